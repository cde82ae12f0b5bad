using System.Globalization;
using System.Text.RegularExpressions;

namespace Samples.Common;

/// <summary>Reads the numbers of one file, which has one decimal mark throughout.</summary>
/// <param name="declaredMark">The mark, if the user has said. The other one then groups thousands.</param>
internal sealed partial class NumberReader(char? declaredMark)
{
    public const string MarkOptions = "--decimal point or --decimal comma";
    private const string NoNumber = "is no number";

    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    private char? _mark;
    private bool _isMarkCertain;
    private bool _hasSmallWholeNumber;
    private string? _firstMarked;

    /// <summary>A cell such as 1,234, if the whole file would read as well with that mark grouping thousands.</summary>
    public string? Ambiguous(char separator)
    {
        bool markOftenGroups = _mark == ',' || separator == ';';
        return markOftenGroups && _hasSmallWholeNumber && !_isMarkCertain ? _firstMarked : null;
    }

    /// <summary>Returns why a cell is no number, or null.</summary>
    public string? Read(ReadOnlySpan<char> cell, out double value)
    {
        if (cell is ['−', .. var magnitude])
        {
            return Read(string.Concat("-", magnitude), out value);
        }

        if (declaredMark is not { } mark)
        {
            return ReadAndLearnMark(cell, out value);
        }

        bool hasGroups = cell.Contains(Other(mark)) && IsGrouped(cell, mark);
        NumberStyles styles = hasGroups ? NumberStyles.Float | NumberStyles.AllowThousands : NumberStyles.Float;
        return TryParse(cell, styles, mark, out value) ? null : NoNumber;
    }

    private string? ReadAndLearnMark(ReadOnlySpan<char> cell, out double value)
    {
        int place = cell.IndexOfAny('.', ',');
        char mark = place < 0 ? '.' : cell[place];
        if (!TryParse(cell, NumberStyles.Float, mark, out value))
        {
            bool hasGroups = IsGrouped(cell, '.') || IsGrouped(cell, ',');
            return hasGroups ? $"groups its thousands. Name the decimal mark with {MarkOptions}" : NoNumber;
        }

        if (place < 0)
        {
            _hasSmallWholeNumber |= value != 0 && Math.Abs(value) < 1000;
            return null;
        }

        _mark ??= mark;
        if (mark != _mark)
        {
            return $"has another decimal mark than the '{_mark}' of the cells before it. "
                + $"If one groups thousands, name the other with {MarkOptions}";
        }

        _firstMarked ??= cell.ToString();
        _isMarkCertain = _isMarkCertain || !IsGrouped(cell, Other(mark));
        return null;
    }

    private static bool TryParse(ReadOnlySpan<char> cell, NumberStyles styles, char mark, out double value)
    {
        NumberFormatInfo format = mark == ',' ? Comma : NumberFormatInfo.InvariantInfo;
        return double.TryParse(cell, styles, format, out value) && double.IsFinite(value);
    }

    private static char Other(char mark) => mark == ',' ? '.' : ',';

    private static bool IsGrouped(ReadOnlySpan<char> cell, char decimalMark) =>
        (decimalMark == '.' ? GroupedByCommas() : GroupedByPoints()).IsMatch(cell);

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$")]
    private static partial Regex GroupedByCommas();

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$")]
    private static partial Regex GroupedByPoints();
}
