using System.Text.RegularExpressions;

namespace Samples.Common;

/// <summary>A channel whose value is its stored number times the gain, plus the offset.</summary>
internal sealed partial record AnalogChannel(string Name, string Unit, double Gain, double Offset)
{
    /// <summary>How long after a row's time it is sampled, in microseconds.</summary>
    public double Skew { get; private init; }

    /// <summary>The lowest number that it stores.</summary>
    public double Minimum { get; private init; }

    /// <summary>The highest number that it stores.</summary>
    public double Maximum { get; private init; }

    /// <summary>The side of the instrument transformer that its values are on: primary, secondary or null.</summary>
    public string? Side { get; private init; }

    /// <summary>That transformer's primary over its secondary.</summary>
    public double Ratio { get; private init; }

    public static AnalogChannel Of(ConfigurationLine line) =>
        new(line[1], line[4], line.Number(5), line.NumberOr(6, 0))
        {
            Skew = line.NumberOr(7, 0),
            Minimum = line.NumberOr(8, 0),
            Maximum = line.NumberOr(9, 0),
            Ratio = line.NumberOr(10, 0) / line.NumberOr(11, 0),
            Side = line[12] switch
            {
                "P" or "p" => "primary",
                "S" or "s" => "secondary",
                _ => null,
            },
        };

    /// <summary>This channel with its values in the unit and on the side of another phase.</summary>
    public AnalogChannel Like(AnalogChannel phase)
    {
        double factor = UnitFactor(phase) * SideFactor(phase);
        return this with { Gain = factor * Gain, Offset = factor * Offset };
    }

    /// <summary>Such as: 'IA' in A, secondary of 400:1.</summary>
    public override string ToString()
    {
        string ratio = Side == "secondary" && HasRatio ? $" of {Ratio:G6}:1" : "";
        return $"'{Name}' in {(Unit is "" ? "no unit" : Unit)}{(Side is null ? "" : ", ")}{Side}{ratio}";
    }

    private bool HasRatio => Ratio > 0 && double.IsFinite(Ratio);

    private double? ToPrimary =>
        Side switch
        {
            "primary" => 1,
            "secondary" when HasRatio => Ratio,
            _ => null,
        };

    private (string Base, double Size) Measure =>
        RestOfUnitName().Replace(Unit, "") switch
        {
            ['k' or 'K' or 'к', _, ..] symbol => (symbol[1..], 1e3),
            ['M', _, ..] symbol => (symbol[1..], 1e6),
            ['m', _, ..] symbol => (symbol[1..], 1e-3),
            var symbol => (symbol, 1),
        };

    private double UnitFactor(AnalogChannel phase) =>
        Measure.Base.Equals(phase.Measure.Base, StringComparison.OrdinalIgnoreCase)
            ? Measure.Size / phase.Measure.Size
            : throw new InputException(
                $"The phases must measure the same thing, but the file has {phase}, and {this}."
            );

    private double SideFactor(AnalogChannel phase)
    {
        // Two transformers have the same voltage or current only on the primary side.
        if (ToPrimary / phase.ToPrimary is { } factor)
        {
            return factor;
        }

        return Side is null || phase.Side is null || Side == phase.Side
            ? 1
            : throw new InputException($"The file has {phase}, and {this}, but no ratio to convert them by.");
    }

    [GeneratedRegex("(?<=v)olts?$|(?<=a)mp(ere)?s?$", RegexOptions.IgnoreCase)]
    private static partial Regex RestOfUnitName();
}
