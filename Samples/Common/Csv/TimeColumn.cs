using nietras.SeparatedValues;

namespace Samples.Common;

/// <summary>A column that seems to be the time. The user has not asked for it, so a bad cell is no error.</summary>
internal sealed class TimeColumn(int index, string name, NumberReader numbers)
{
    private readonly bool _isNamed = TimeHeading.SaysTime(name);
    private bool _hasOnlyRisen = true;

    public int Index => index;

    public string Name => name;

    /// <summary>Whether it can label a plot.</summary>
    public bool IsNamedAndRising => _isNamed && _hasOnlyRisen;

    public double Last { get; private set; } = double.NegativeInfinity;

    /// <summary>The column that is headed as the time, or else the first, where simulators put it.</summary>
    public static TimeColumn? Find(CsvLayout layout, char? decimalMark)
    {
        foreach ((int index, string name) in layout.Headings.SelectMany(cells => cells.Index()))
        {
            if (TimeHeading.SaysTime(name))
            {
                return new TimeColumn(index, name, new NumberReader(decimalMark));
            }
        }

        return layout.Wanted.Contains(0) ? null : new TimeColumn(0, layout.Names[0], new NumberReader(decimalMark));
    }

    /// <summary>Reads a row's cell, and returns whether the column still seems to be the time.</summary>
    public bool Advance(SepReader.Row row)
    {
        double before = Last;
        bool isNumber = numbers.Read(Cells.At(row, index), out double time) is null;
        Last = time;
        _hasOnlyRisen &= time > before;

        // Without a name, a first column may as well count the rows or hold a setting.
        return isNumber && (_isNamed || (time > before && time != before + 1));
    }
}
