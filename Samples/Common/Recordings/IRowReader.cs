namespace Samples.Common;

/// <summary>Streams the wanted columns of a file in one format.</summary>
internal interface IRowReader : IDisposable
{
    /// <summary>How much of the file has been read, from 0 to 1.</summary>
    double Progress { get; }

    /// <summary>Where the last row stands, for a message.</summary>
    string Place { get; }

    /// <summary>The last row's time as the file has it, or NaN.</summary>
    double Time { get; }

    /// <summary>What the file says of that time. Whole once a row has been read.</summary>
    TimeHeading TimeHeading { get; }

    /// <summary>A wanted column's name and what else the file says of it. Whole once a row has been read.</summary>
    IEnumerable<string> Heading(int wanted);

    /// <summary>Reads the next row, or returns false at the end. A missing sample is NaN.</summary>
    bool Read(Span<double> values);

    /// <summary>What casts doubt on the rows, once all have been read.</summary>
    IEnumerable<string> Warnings();
}
