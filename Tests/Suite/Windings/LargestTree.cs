using System.Globalization;

namespace Transforms.Tests.Windings;

/// <summary>The largest tree that the limits allow: 18 phases, and by turns a Park step and a dense matrix.</summary>
internal static class LargestTree
{
    public const int Phases = 18;
    public const int Steps = 16;

    /// <summary>The frames F0 to F16. The entries of each matrix are within a half of the identity's.</summary>
    /// <param name="number">The components' type. Fixed point is narrow.</param>
    public static IEnumerable<string> Frames(string number)
    {
        const string Turns = "Multiples = new[] { 1, 2, 3, 4, 5, 6, 7, 8 }";
        var random = new Random(1);
        string components = string.Join(", ", Enumerable.Range(0, Phases).Select(index => $"{number} V{index}"));
        return Enumerable
            .Range(0, Steps + 1)
            .Select(step =>
                $"using Transforms; [{Attribute(step)}] public partial record struct F{step}({components});"
            );

        string Attribute(int step) =>
            step switch
            {
                0 => "Phases(Count = 18, Narrow = true)",
                1 =>
                    $"Park(typeof(F0), Scaling.PowerInvariant, Harmonics = new[] {{ 1, 2, 3, 4, 5, 6, 7, 8, 0, 9 }}, {Turns})",
                _ when step % 2 == 1 => $"Park(typeof(F{step - 1}), {Turns})",
                _ =>
                    $"Linear(typeof(F{step - 1}), {string.Join(", ", Enumerable.Range(0, Phases * Phases).Select(Entry))})",
            };

        string Entry(int index) =>
            ((index % (Phases + 1) == 0 ? 0.5 : -0.5) + random.NextDouble()).ToString(
                "F6",
                CultureInfo.InvariantCulture
            );
    }
}
