using static System.FormattableString;

namespace Transforms.Generator.Model;

/// <summary>Says in words what a step does, for docs and diagnostics.</summary>
public static class Conventions
{
    public static string Describe(Scaling scaling) => scaling switch
    {
        Scaling.PowerInvariant => "power-invariant",
        Scaling.PowerVariant => "power-variant",
        _ => "RMS-scaled",
    };

    public static string Describe(Step step) => step switch
    {
        ClarkeStep clarke => $"Clarke ({Describe(clarke.Scaling)})",
        ParkStep park => $"Park ({(park.Scaling is { } scaling ? Describe(scaling) + ", " : "")}{Alignment(park)}{(park.Harmonic == 1 ? "" : Invariant($", harmonic {park.Harmonic}"))})",
        TurningStep turning => $"a turn about {"XYZ"[turning.Axis]}",
        FixedRotationStep rotation => Invariant($"a turn about {"XYZ"[rotation.Axis]} by {rotation.Amount:G7}{(rotation.InDegrees ? "°" : " rad")}"),
        ScaledStep scaled => $"a scaling by {string.Join(", ", (scaled.Gains.Distinct().Count() == 1 ? scaled.Gains.Take(1) : scaled.Gains).Select(gain => Invariant($"{gain:G7}")))}",
        _ => "a root",
    };

    public static string Alignment(ParkStep park) =>
        $"{(park.QOnA ? "q" : "d")} on phase A at θ = 0{(park.QLags ? ", q lagging" : "")}{(park.OffsetDegrees == 0 ? "" : Invariant($", offset {park.OffsetDegrees:G7}°"))}";
}
