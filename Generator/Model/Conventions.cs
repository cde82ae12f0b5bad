using static System.FormattableString;

namespace Transforms.Generator.Model;

/// <summary>Says in words what a step does, for docs and diagnostics.</summary>
public static class Conventions
{
    public static string Describe(Scaling scaling) =>
        scaling switch
        {
            Scaling.PowerInvariant => "power-invariant",
            Scaling.PowerVariant => "power-variant",
            _ => "RMS-scaled",
        };

    public static string Describe(Step step) =>
        step switch
        {
            ClarkeStep clarke => $"Clarke ({Options(clarke)})",
            SequencesStep sequences => $"symmetrical components ({Describe(sequences.Scaling)})",
            ParkStep park => $"Park ({Options(park)})",
            TurningStep { Turns: [var only] } => $"a turn about {Letter(only.Axis)}",
            TurningStep turning =>
                $"turns about {string.Join(", then ", turning.Turns.Select(turn => Letter(turn.Axis)))}",
            FixedRotationStep rotation => $"a turn about {Letter(rotation.Axis)} by {Amount(rotation)}",
            ScaledStep { Gains: var gains } =>
                $"a scaling by {List(gains.Distinct().Count() == 1 ? [gains[0]] : gains)}",
            AttitudeStep => "a turn by an attitude",
            LinearStep => "a constant matrix",
            _ => "a root",
        };

    /// <summary>For example: <c>the winding "rotor" at 0°, 120°, 240°</c>.</summary>
    public static string Describe(Winding winding)
    {
        string name = winding.Name is null ? "" : $" \"{winding.Name}\"";
        return $"the winding{name} at {string.Join(", ", winding.Angles.Select(angle => Number(angle.Degrees) + "°"))}";
    }

    public static string Alignment(ParkStep park)
    {
        string axis = park.QOnA ? "q" : "d";
        string lag = park.QLags ? ", q lagging" : "";
        string offset = park.OffsetDegrees == 0 ? "" : $", offset {Number(park.OffsetDegrees)}°";
        return $"{axis} on phase A at θ = 0{lag}{offset}";
    }

    public static char Letter(int axis) => "XYZ"[axis];

    public static string List(IEnumerable<int> numbers) => List(numbers.Select(number => (double)number));

    public static string List(IEnumerable<double> numbers) => string.Join(", ", numbers.Select(Number));

    private static string Options(ClarkeStep clarke)
    {
        List<int> harmonics = [.. clarke.Rows.Select(row => row.Harmonic).Distinct()];
        bool isDefault = harmonics.SequenceEqual(ClarkeRule.DefaultHarmonics.Take(harmonics.Count));
        return isDefault ? Describe(clarke.Scaling) : $"{Describe(clarke.Scaling)}, harmonics {List(harmonics)}";
    }

    private static string Options(ParkStep park)
    {
        string clarke = park.FromPhases is null ? "" : Options(park.FromPhases) + ", ";
        string multiples = park.Multiples switch
        {
            [1] => "",
            [_] => $", harmonic {List(park.Multiples)}",
            _ => $", planes turned by {List(park.Multiples)} times θ",
        };
        return clarke + Alignment(park) + multiples;
    }

    private static string Amount(FixedRotationStep rotation) =>
        Number(rotation.Amount) + (rotation.InDegrees ? "°" : " rad");

    private static string Number(double value) => Invariant($"{value:G7}");
}
