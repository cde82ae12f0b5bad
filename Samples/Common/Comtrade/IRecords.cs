namespace Samples.Common;

/// <summary>The samples of a COMTRADE recording as they are stored, one record at a time.</summary>
internal interface IRecords
{
    /// <summary>The record's own sample number.</summary>
    long Number { get; }

    /// <summary>Its time stamp, or NaN.</summary>
    double Stamp { get; }

    /// <summary>Goes on to the next record. At the end, or at a last one that is cut short, it returns false.</summary>
    bool MoveNext();

    /// <summary>The number that is stored for an analog channel, or NaN if there is none.</summary>
    double Stored(int channel);
}
