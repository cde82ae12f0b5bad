namespace Transforms.Tests.Oracle;

/// <summary>Draws which axes a frame stores, what it calls them, and in which order.</summary>
internal static class RandomComponents
{
    private static readonly string[] PhaseNames =
    [
        "A B C",
        "Ia Ib Ic",
        "U V W",
        "i_u i_v i_w",
        "PhaseR PhaseS PhaseT",
        "I1 I2 I3",
        "L1 L2 L3",
        "I0 I1 I2",
        "Red Yellow Blue",
        "Brown Black Grey",
    ];

    // Each line voltage, and after the slash the same one named the other way round.
    private static readonly string[] LineNames =
    [
        "Ab/Ba Bc/Cb Ca/Ac",
        "Vab/Vba Vbc/Vcb Vca/Vac",
        "U12/U21 U23/U32 U31/U13",
        "Vuv/Vvu Vvw/Vwv Vwu/Vuw",
    ];

    private static readonly string[] StationaryNames = ["Alpha Beta Zero", "IAlpha IBeta I0", "Alfa Beta Homopolar"];
    private static readonly string[] RotatingNames =
    [
        "D Q Zero",
        "Vds Vqs Vos",
        "Id1 Iq1 I0",
        "Direct Quadrature Zero",
    ];

    public static void Draw(Random random, TextbookFrame frame)
    {
        int[] axes = StoredAxes(random, frame);
        bool hasRoles = frame.Axes == 3 && !(frame.IsPhaseFrame && frame.StatesPhases) && HasUsualAxes(frame);
        frame.Components = hasRoles ? ByRole(random, frame.Kind, axes) : [.. axes.Select(WithoutRole)];
        if (random.Next(3) == 0 || (!hasRoles && axes[^1] >= axes.Length))
        {
            random.Shuffle(frame.Components);
            frame.IsMarked = !hasRoles;
        }

        // Without marks, a pair of sensors that names no phases would be taken for its parent's pair.
        frame.IsMarked |= !hasRoles && frame.IsPhaseFrame && axes.Length < frame.Axes;
    }

    private static bool HasUsualAxes(TextbookFrame frame) => frame.IsPhaseFrame || frame.Planes is [0];

    private static int[] StoredAxes(Random random, TextbookFrame frame)
    {
        int[] all = [.. Enumerable.Range(0, frame.Axes)];
        if (random.Next(3) > 0)
        {
            return all;
        }

        if (!frame.IsPhaseFrame)
        {
            return all[..random.Next(2, Math.Max(frame.Axes, 2))];
        }

        bool mayLackOne = frame.Axes == 3 && (frame.Parent is not null || !frame.StatesPhases);
        return mayLackOne ? [.. all.Except([random.Next(3)])] : all;
    }

    private static TextbookComponent WithoutRole(int axis) => new($"Value{axis}", axis);

    private static TextbookComponent[] ByRole(Random random, TextbookKind kind, int[] axes)
    {
        string[] families = kind switch
        {
            // Without I0, the names I1 and I2 would count from 1.
            TextbookKind.Phases => axes[0] == 0 ? PhaseNames : [.. PhaseNames.Where(names => !names.Contains('0'))],
            TextbookKind.Lines => LineNames,
            TextbookKind.Stationary => StationaryNames,
            TextbookKind.Rotating => RotatingNames,
            _ => ["X Y Z"],
        };
        string[] names = random.Pick(families).Split(' ');
        return [.. axes.Select(axis => Either(random, names[axis].Split('/'), axis))];
    }

    private static TextbookComponent Either(Random random, string[] spellings, int axis) =>
        spellings is [_, var reversed] && random.Next(3) == 0 ? new(reversed, axis, Sign: -1) : new(spellings[0], axis);
}
