namespace Samples.Common;

/// <summary>COMTRADE's marks for a missing sample, in a file that has no configuration to say that it is one.</summary>
internal sealed class StrayMarks(string path, CsvLayout layout)
{
    private const int FirstChannel = 2;

    private bool _isComtradeData = ComtradeFiles.IsData(path) && layout is { Separator: ',', LinesAbove: 0 };
    private string? _firstMark;

    /// <summary>Takes note of a row. Counts have no decimals.</summary>
    public void See(ReadOnlySpan<char> row) => _isComtradeData = _isComtradeData && !row.Contains('.');

    public bool IsEmptyGap(ReadOnlySpan<char> cell, int column) => cell.IsEmpty && HoldsCounts(column);

    /// <summary>A number, or NaN if it is a gap. In any other table the same digits may be a true value.</summary>
    public double Checked(double number, int column, long line)
    {
        bool isMark = MissingMarks.MayBe(number);
        if (isMark && !_isComtradeData)
        {
            _firstMark ??= $"{path}, line {line} has {number}";
        }

        return isMark && HoldsCounts(column) ? double.NaN : number;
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

    private bool HoldsCounts(int column) => _isComtradeData && column >= FirstChannel;
}
