using System.Globalization;
using System.Text.RegularExpressions;

namespace Samples.Common;

/// <summary>Reads the numbers of one file, which has one decimal mark throughout.</summary>
/// <param name="declaredMark">The mark, if the user has said. The other one then groups thousands.</param>
internal sealed partial class NumberReader(char? declaredMark)
{
    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    private char? _mark;
    private bool _isMarkCertain, _hasSmallWholeNumber;
    private string? _firstMarked;

    /// <summary>A cell such as 1,234, if the whole file would read as well with that mark grouping thousands.</summary>
    public string? Ambiguous(char separator) => declaredMark is null && !_isMarkCertain && _hasSmallWholeNumber && (_mark == ',' || separator == ';') ? _firstMarked : null;

    /// <summary>Returns why a cell is no number, or null.</summary>
    public string? Read(ReadOnlySpan<char> cell, out double value)
    {
        if (cell is ['−', .. var magnitude])
        {
            return Read(string.Concat("-", magnitude), out value);
        }

        int place = cell.IndexOfAny('.', ',');
        char mark = declaredMark ?? (place < 0 ? '.' : cell[place]);
        NumberStyles styles = NumberStyles.Float | (declaredMark is not null && cell.IndexOf(mark == ',' ? '.' : ',') >= 0 && IsGrouped(cell, mark) ? NumberStyles.AllowThousands : 0);
        if (!double.TryParse(cell, styles, mark == ',' ? Comma : NumberFormatInfo.InvariantInfo, out value) || !double.IsFinite(value))
        {
            return declaredMark is null && (IsGrouped(cell, '.') || IsGrouped(cell, ',')) ? "groups its thousands. Name the decimal mark with --decimal point or --decimal comma" : "is no number";
        }

        if (place < 0 || declaredMark is not null)
        {
            _hasSmallWholeNumber |= value != 0 && Math.Abs(value) < 1000;
        }
        else if (mark != (_mark ??= mark))
        {
            return $"has another decimal mark than the '{_mark}' of the cells before it. If one groups thousands, name the other with --decimal point or --decimal comma";
        }
        else if (!_isMarkCertain)
        {
            _firstMarked ??= cell.ToString();
            _isMarkCertain = !IsGrouped(cell, mark == ',' ? '.' : ',');
        }

        return null;
    }

    private static bool IsGrouped(ReadOnlySpan<char> cell, char decimalMark) => (decimalMark == '.' ? GroupedByCommas() : GroupedByPoints()).IsMatch(cell);

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$")]
    private static partial Regex GroupedByCommas();

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$")]
    private static partial Regex GroupedByPoints();
}
