namespace Transforms.Tests.Oracle;

/// <summary>A winding, and the harmonics that the literature splits it into.</summary>
/// <param name="Degrees">The winding angles.</param>
/// <param name="Harmonics">A list with a row for each phase, the fundamental first.</param>
/// <param name="IsEven">Whether the phases are evenly spaced from 0, so that they can be counted.</param>
internal sealed record TextbookMachine(decimal[] Degrees, int[] Harmonics, bool IsEven = false)
{
    public static TextbookMachine ThreePhase { get; } = Even(3, 1, 0);

    public static IReadOnlyList<TextbookMachine> Others { get; } =
    [
        new([0, 120, 240, 30, 150, 270], [1, 5, 3]),
        Even(5, 1, 3, 0),
        new([0, 90], [1]),
        new([0, 120, 240, 20, 140, 260, 40, 160, 280], [1, 3, 5, 7, 9]),
        Even(6, 1, 2, 0, 3),
        Even(7, 1, 3, 5, 0),
        new([-17.25m, 102.75m, 222.75m], [1, 0]),
        Even(4, 1, 0, 2),
        new([0, 120, 240, -30, 90, 210], [1, -5, 3]),
        new([0, 120, 240, 15, 135, 255, 30, 150, 270, 45, 165, 285], [1, 5, 7, 11, 3, 9]),
    ];

    private static TextbookMachine Even(int phases, params int[] harmonics) =>
        new([.. Enumerable.Range(0, phases).Select(phase => 360m * phase / phases)], harmonics, IsEven: true);
}
