using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Samples.Common;

/// <summary>A column whose heading says that it is the time.</summary>
internal sealed partial class TimeColumn(int index, string name, NumberReader numbers)
{
    public string Name => name;

    public double Last { get; private set; } = double.NegativeInfinity;

    public static TimeColumn? Find(CsvLayout layout, char? decimalMark)
    {
        foreach ((int index, string name) in layout.Headings.SelectMany(cells => cells.Index()))
        {
            if (TimeWord().IsMatch(name))
            {
                return new TimeColumn(index, name, new NumberReader(decimalMark));
            }
        }

        return null;
    }

    /// <summary>Reads a row's time, and returns whether it is a number that is later than the last.</summary>
    public bool Advance(SepReader.Row row)
    {
        bool isLater = numbers.Read(Cells.At(row, index), out double time) is null && time > Last;
        Last = time;
        return isLater;
    }

    [GeneratedRegex(@"(^|[^a-z])time($|[^a-z])|^t($|[_ (\[])", RegexOptions.IgnoreCase)]
    private static partial Regex TimeWord();
}
