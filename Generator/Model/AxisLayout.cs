using static System.FormattableString;

namespace Transforms.Generator.Model;

/// <summary>The axes of a frame, whether it stores them or not.</summary>
/// <param name="Names">What a reader would call each.</param>
/// <param name="Planes">The pairs that a Park step turns, in order.</param>
public sealed record AxisLayout(EquatableArray<string> Names, EquatableArray<Plane> Planes)
{
    public static AxisLayout Of(FrameKind kind, Step step, Frame? parent)
    {
        if (parent is null)
        {
            return step is RootStep { Winding: { } winding } && kind == FrameKind.Phases
                ? OfPhases(winding.Phases)
                : new AxisLayout([.. kind.AxisNames], kind.IsPhaseFrame ? [] : [Plane.About(2)]);
        }

        AxisLayout before = step.Clarke is { } clarke ? Of(clarke) : parent.Layout;
        return step switch
        {
            SequencesStep => new AxisLayout([.. kind.AxisNames], []),
            ParkStep => before.Parked(),
            TurningStep or FixedRotationStep or AttitudeStep => before.Rotated(),
            _ => before,
        };
    }

    public static AxisLayout OfPhases(int phases) =>
        new([.. Enumerable.Range('a', phases).Select(letter => ((char)letter).ToString())], []);

    /// <summary>α and β, then x and y for each further plane, and zero for each row that stands alone.</summary>
    public static AxisLayout Of(ClarkeStep clarke)
    {
        List<Plane> planes = [.. ClarkeRule.PlanesOf(clarke.Rows)];
        string[] names = new string[clarke.Rows.Count];
        for (int index = 0; index < planes.Count; index++)
        {
            string number = planes.Count > 2 ? Invariant($"{index}") : "";
            names[planes[index].First] = index == 0 ? "alpha" : "x" + number;
            names[planes[index].Second] = index == 0 ? "beta" : "y" + number;
        }

        foreach (int axis in Enumerable.Range(0, names.Length).Where(axis => names[axis] is null))
        {
            int harmonic = Math.Abs(clarke.Rows[axis].Harmonic);
            names[axis] = NameOfLoneRow(harmonic, isOnlyOne: names.Length == (2 * planes.Count) + 1);
        }

        return new AxisLayout([.. names], [.. planes]);
    }

    private static string NameOfLoneRow(int harmonic, bool isOnlyOne) =>
        harmonic == 0 || isOnlyOne ? "zero" : Invariant($"harmonic{harmonic}");

    private AxisLayout Parked()
    {
        if (Names.Count == 3 && Planes is [{ First: 0 }])
        {
            return this with { Names = [.. FrameKind.Rotating.AxisNames] };
        }

        string[] names = [.. Names];
        (names[Planes[0].First], names[Planes[0].Second]) = ("d", "q");
        return this with { Names = [.. names] };
    }

    private AxisLayout Rotated()
    {
        IEnumerable<string> names =
            Names.Count <= 3
                ? FrameKind.Cartesian.AxisNames.Take(Names.Count)
                : Enumerable.Range(1, Names.Count).Select(number => Invariant($"x{number}"));
        return new AxisLayout([.. names], Planes.Count == 0 ? [Plane.About(2)] : Planes);
    }
}
