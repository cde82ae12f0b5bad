using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Finds an angle parameter whose name says a unit that kernels do not take.</summary>
internal static class AngleUnits
{
    /// <param name="name">The name of a parameter that is a number or a span of them, if it has one.</param>
    /// <param name="number">That number's type.</param>
    /// <param name="place">Where to report.</param>
    public static Diagnostic? Doubt(string? name, NumberType number, Location place)
    {
        if (name is null || UnitIn(name) is not { } unit)
        {
            return null;
        }

        string taken = number.IsFixed ? "a binary angle, whose whole range is one turn" : "radians";
        string wayOut = number.IsFixed
            ? "Rename it, and convert before the call."
            : $"Rename it, and pass radians or {number.SinCosName}.From{Names.Capitalised(unit)}(angle).";
        return Diagnostic.Create(
            DoubtRules.AngleUnit,
            place,
            $"The name '{name}' says {unit}, but the kernel reads it as {taken}. {wayOut}"
        );
    }

    private static string? UnitIn(string name)
    {
        IReadOnlyList<string> words = RoleReader.Words(name);
        if (words.Any(word => word is "rad" or "rads" or "radian" or "radians"))
        {
            return null;
        }

        string[] degrees = ["deg", "degs", "degree", "degrees"];
        if (words.Any(word => degrees.Any(unit => word.EndsWith(unit, StringComparison.Ordinal))))
        {
            return "degrees";
        }

        return words.Any(word => word is "turns" or "revs" or "revolutions") ? "turns" : null;
    }
}
