namespace Transforms.Analyzers.Mirrors;

/// <summary>Reports three phases of which two are the same one: <c>new Abc(v.A, v.B, v.B)</c>.</summary>
internal sealed class PhaseCheck(DeclaredLabels labels, List<Finding> found)
{
    private const int Phases = 3;

    public void Check(Term creation)
    {
        if (
            creation.Method is not { MethodKind: MethodKind.Constructor } constructor
            || labels.FrameOf(constructor.ContainingType) is not { Frame: { Kind.IsPhaseFrame: true, Axes: Phases } }
            || creation.Parts.Length != Phases
            || !Array.TrueForAll(creation.Parts, part => part.Kind == TermKind.Variable)
        )
        {
            return;
        }

        List<FrameValue?> given = [.. creation.Parts.Select(part => labels.ComponentOf(part.Symbol!))];
        bool haveOneSource = creation.Parts.Select(part => part.Receiver?.Syntax.ToString()).Distinct().Count() == 1;
        if (!haveOneSource || !given.TrueForAll(IsOneOfThreePhases))
        {
            return;
        }

        // With one phase in the wrong place and two in the right ones, it is plain what was meant.
        List<int> wrong = [.. Enumerable.Range(0, Phases).Where(index => AxisOf(given[index]) != PlaceOf(index))];
        if (
            wrong is [var place]
            && PlaceOf(place) is { } axis
            && given[place]!.Frame.Frame.ComponentOn(axis) is { } meant
            && !Intent.IsTie(creation.Syntax)
        )
        {
            Term twice = creation.Parts[place];
            Term? other = Array.Find(creation.Parts, part => part != twice && part.Symbol!.Is(twice.Symbol));
            Report(twice, other ?? creation, meant.Name);
        }

        int? PlaceOf(int index) => AxisOf(labels.ComponentOf(constructor.Parameters[index]));
    }

    private static int? AxisOf(FrameValue? component) => component?.Axis?.Axis;

    private static bool IsOneOfThreePhases(FrameValue? component) =>
        component is { Frame.Frame: { Kind.IsPhaseFrame: true, Axes: Phases } };

    private void Report(Term twice, Term other, string meant)
    {
        string message =
            $"{twice.Quoted} is given twice and {meant} not at all: the phases are unbalanced. Use '{meant}' here.";
        var finding = new Finding(AxisRules.PhaseTwice, twice.Syntax, message) { Evidence = [other.Syntax] };
        found.Add(twice.Identifier is { } name ? finding.Replacing(name.GetLocation(), meant) : finding);
    }
}
