namespace Transforms.Analyzers.Flow;

/// <summary>A value that is taken apart, as in <c>var (q, d) = value</c>, with what each variable gets and its name.</summary>
internal sealed record Deconstruction(Operand Source, Label?[] Parts, string[] Names, SyntaxNode Statement);

/// <summary>Checks that each variable of a deconstruction gets what it is named for.</summary>
internal static class DeconstructionCheck
{
    public static void CheckFrame(Deconstruction taken, FrameRows rows, Observations observed)
    {
        Frame frame = rows.Frame;
        int?[] stated = rows.AxesNamedBy(taken.Names);
        string order = string.Join(", ", taken.Parts.Select(part => (part as FrameValue)?.Axis?.Name ?? "_"));
        string opening = $"{taken.Source.Quoted} comes apart as ({order})";

        // In var (x, z) = flat and in var (c, d) = i, a letter is just a name.
        bool areAxes =
            stated.All(axis => axis < stated.Length)
            || (frame.Kind != FrameKind.Cartesian && !taken.Names.Any(IsOtherLetter));
        if (!frame.Kind.IsPhaseFrame && areAxes && taken.Names.Where(GetsAnotherAxis).FirstOrDefault() is { } wrong)
        {
            observed.Add(
                MismatchRules.WrongOrder,
                taken.Statement,
                $"{opening}, so '{wrong}' gets another {rows.Axes[0].Noun} than its name says. Put the variables in that order."
            );
        }
        else if (
            frame.Kind != FrameKind.Cartesian
            && !stated.Any(IsInPlane)
            && (FrameRows.AreElectrical(taken.Names) || (!frame.Kind.IsPhaseFrame && NamePhases(taken.Names)))
        )
        {
            observed.Add(
                MismatchRules.ForeignComponent,
                taken.Statement,
                $"{opening} but the variables are named ({string.Join(", ", taken.Names)}): "
                    + "no transform has been applied. Convert it first."
            );
        }

        bool IsOtherLetter(string name) => name is [not '_'] && rows.AxesNamedBy([name]) is [null];

        // Past the first plane of a frame with many axes, tools disagree on the names.
        bool GetsAnotherAxis(string name, int index) =>
            stated[index] is { } axis
            && taken.Parts[index] is FrameValue { Axis: { } given }
            && given.Axis != axis
            && (frame.AxisNames.Count <= FrameKind.Phases.AxisNames.Count || IsInPlane(axis));
    }

    /// <summary>Checks <c>var (cos, sin) = angle</c>.</summary>
    public static void CheckSinCos(Deconstruction taken, Observations observed)
    {
        if (
            taken.Parts is [Trigonometric { IsSine: true }, Trigonometric { IsSine: false }]
            && taken.Names is [var first, var second]
            && NameHints.Of(first) is Trigonometric { IsSine: false }
            && NameHints.Of(second) is Trigonometric { IsSine: true }
        )
        {
            observed.Add(
                MismatchRules.SineForCosine,
                taken.Statement,
                $"{taken.Source.Quoted} comes apart as (sine, cosine), so '{first}' gets the sine and '{second}' the "
                    + "cosine: the frame turns backwards, from 90°. Swap the two."
            );
        }
    }

    private static bool IsInPlane(int? axis) => axis is 0 or 1;

    // Plain a, b and c are anybody's names. Behind a prefix, as in (ia, ib, ic), they are phases.
    private static bool NamePhases(IReadOnlyList<string> names) =>
        names.All(name => name.Length > 1)
        && RoleNames.Of(names, FrameKind.Phases).OfType<int>().Distinct().Count() == FrameKind.Phases.AxisNames.Count;
}
