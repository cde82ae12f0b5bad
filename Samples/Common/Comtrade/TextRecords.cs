using System.Globalization;

namespace Samples.Common;

/// <summary>Lines of a number, a stamp, the analog channels and the digital ones, with commas between them.</summary>
internal sealed class TextRecords(FileStream data, Configuration configuration) : IRecords
{
    private const int HeadFields = 2;
    private const string Padding = " \t\0\u001A";

    private readonly IEnumerator<string> _lines = Lines(data).GetEnumerator();

    // The last one takes whatever is too much.
    private readonly Range[] _fields = new Range[
        HeadFields + configuration.Analog.Length + configuration.DigitalCount + 1
    ];
    private string? _next;
    private string _line = "";
    private long _rows;

    public long Number => Field(0) is var number and >= 0 ? (long)number : 0;

    public double Stamp => Field(1);

    public bool MoveNext()
    {
        if ((_next ?? NextLine()) is not { } line)
        {
            return false;
        }

        (_line, _next) = (line, NextLine());
        _rows++;
        int count = line.AsSpan().Split(_fields, ',');
        int expected = _fields.Length - 1;
        if (_next is null && (count < expected || MayBeCutInItsLastNumber()))
        {
            return false;
        }

        if (count < expected || (count > expected && !line.AsSpan(_fields[^1]).Trim(Padding + ",").IsEmpty))
        {
            throw new InputException(
                $"{data.Name}, row {_rows} has {line.Count(',') + 1} fields, but the configuration gives it {expected}."
            );
        }

        return true;
    }

    public double Stored(int channel) => Field(HeadFields + channel);

    private static IEnumerable<string> Lines(Stream data)
    {
        using var text = new StreamReader(data, leaveOpen: true);
        while (text.ReadLine() is { } line && !ComtradeFiles.StartsSection(line))
        {
            if (!line.AsSpan().Trim(Padding + ",").IsEmpty)
            {
                yield return line;
            }
        }
    }

    private string? NextLine() => _lines.MoveNext() ? _lines.Current : null;

    private bool MayBeCutInItsLastNumber()
    {
        data.Seek(-1, SeekOrigin.End);
        return data.ReadByte() is not ('\n' or '\r')
            && _rows < configuration.Samples
            && configuration.DigitalCount == 0;
    }

    private double Field(int index)
    {
        ReadOnlySpan<char> field = _line.AsSpan(_fields[index]).Trim(Padding);
        if (field.IsEmpty)
        {
            return double.NaN;
        }

        return
            double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && !double.IsInfinity(value)
            ? value
            : throw new InputException($"{data.Name}, row {_rows}, field {index + 1}: '{field}' is no number.");
    }
}
