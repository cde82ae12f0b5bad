namespace Samples.Common;

/// <summary>
/// Tells whether a table may be cut inside its last number. Many whole files end without a line break, so that number
/// must also be shorter than all above it.
/// </summary>
internal sealed class CutCheck(FileStream file)
{
    // Among fewer rows, the last is often the shortest by chance.
    private const int LeastRows = 10;

    private int _shortestAbove = int.MaxValue;
    private int _last = int.MaxValue;
    private long _rows;

    public bool SeemsCut => _rows >= LeastRows && _last < _shortestAbove && !EndsWithLineBreak();

    public void Add(ReadOnlySpan<char> lastCell)
    {
        _shortestAbove = Math.Min(_shortestAbove, _last);
        _last = lastCell.TrimStart("+-").Length;
        _rows++;
    }

    private bool EndsWithLineBreak()
    {
        // A character has up to four bytes.
        Span<byte> end = stackalloc byte[4];
        RandomAccess.Read(file.SafeFileHandle, end, file.Length - end.Length);
        return end.ContainsAny("\r\n"u8);
    }
}
