using static System.Buffers.Binary.BinaryPrimitives;

namespace Samples.Common;

/// <summary>Records of a number, a stamp, the analog channels, and the digital ones in words of 16 bits.</summary>
internal sealed class BinaryRecords : IRecords
{
    private const int HeadBytes = 8;
    private const double StampRange = 1L << 32;

    private readonly Stream _data;
    private readonly DataFormat _format;
    private readonly byte[] _record;
    private double _wrapped;

    public BinaryRecords(Stream data, Configuration configuration)
    {
        _data = data;
        _format = configuration.Format;
        int digitalWords = (configuration.DigitalCount + 15) / 16;
        _record = new byte[HeadBytes + (ValueBytes * configuration.Analog.Length) + (2 * digitalWords)];
    }

    public long Number => ReadUInt32LittleEndian(_record);

    public double Stamp { get; private set; }

    private int ValueBytes => _format == DataFormat.Binary ? 2 : 4;

    public bool MoveNext()
    {
        bool isWhole = _data.ReadAtLeast(_record, _record.Length, throwOnEndOfStream: false) == _record.Length;

        // In nanoseconds a stamp overflows after four seconds.
        uint stamp = ReadUInt32LittleEndian(_record.AsSpan(4));
        _wrapped += Stamp - (_wrapped + stamp) > StampRange / 2 ? StampRange : 0;
        Stamp = stamp == uint.MaxValue ? double.NaN : _wrapped + stamp;

        // DOS pads a file with Ctrl-Z.
        return isWhole && _record.AsSpan().ContainsAnyExcept((byte)0x1A);
    }

    public double Stored(int channel)
    {
        ReadOnlySpan<byte> bytes = _record.AsSpan(HeadBytes + (ValueBytes * channel));
        return _format switch
        {
            DataFormat.Binary => ReadInt16LittleEndian(bytes),
            DataFormat.Binary32 => ReadInt32LittleEndian(bytes),
            _ => (double)ReadSingleLittleEndian(bytes),
        };
    }
}
