namespace Samples.Common;

/// <summary>COMTRADE's marks for a missing sample, in a file that has no configuration to say that it is one.</summary>
internal sealed class StrayMarks(string path, CsvLayout layout)
{
    private const int FirstChannel = 2;

    private readonly bool _isComtradeData = ComtradeFiles.IsData(path) && layout is { Separator: ',', LinesAbove: 0 };
    private string? _firstMark;

    /// <summary>Whether a cell is a gap. In any other table the same digits may be a true value.</summary>
    public bool IsGap(ReadOnlySpan<char> cell, int column, long line)
    {
        bool isMark = cell.TrimStart("+0") is "99999" or "999999";
        if (isMark && !_isComtradeData)
        {
            _firstMark ??= $"{path}, line {line} has {cell}";
        }

        return _isComtradeData && column >= FirstChannel && (isMark || cell.IsEmpty);
    }

    public IEnumerable<string> Warnings()
    {
        if (_isComtradeData && !layout.Wanted.Contains(0))
        {
            yield return $"if {path} is COMTRADE, these are counts without their gains. "
                + "Put its .cfg beside it, under the same name.";
        }

        if (_firstMark is not null)
        {
            yield return $"{_firstMark}, which is read as a number. "
                + "In COMTRADE it marks a missing sample: if it does here, give the .cfg.";
        }
    }
}
