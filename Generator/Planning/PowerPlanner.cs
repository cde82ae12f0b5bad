namespace Transforms.Generator.Planning;

/// <summary>Carries a bilinear form of the phases, such as active power, over to a frame's components.</summary>
internal static class PowerPlanner
{
    /// <summary>The way from a frame to the phases of its nearest phase frame, if it has one.</summary>
    private static Chain? ToPhases(Frame frame) =>
        frame.NearestPhaseFrame is { } phases
            ? Route.Between(frame, phases).Chain.Then(StepAlgebra.ToPhases(phases))
            : null;

    /// <summary>Σ v·i over the phases, or null if the frame has no phases or the result needs an angle.</summary>
    public static Formula? Active(Frame frame) =>
        ToPhases(frame) is { } toPhases ? Plan(frame, toPhases, Matrix.Identity(toPhases.Size)) : null;

    /// <summary>A form of two sets of phase values, or null if there is none or the result needs an angle.</summary>
    public static Formula? Of(Frame frame, Matrix? form) =>
        form is not null && ToPhases(frame) is { } toPhases ? Plan(frame, toPhases, form) : null;

    /// <summary>The formula over the voltage's components, then the current's, or null if it needs an angle.</summary>
    private static Formula? Plan(Frame frame, Chain toPhases, Matrix formOfPhases)
    {
        if (toPhases.Angles.Any(angle => toPhases.Varies(angle, Carried)))
        {
            return null;
        }

        Matrix form = Carried(toPhases.At(_ => 0));
        var graph = new Graph(KernelPlan.Rounding(frame.Number));
        Term?[] voltage = RoutePlanner.Inputs(graph, frame);
        Term?[] current = RoutePlanner.Inputs(graph, frame, frame.Parts.Count);

        Real factor = CommonFactor(form);
        Term?[] weighted = MatrixProduct.Apply(graph, 1 / factor * form.Transpose, voltage);
        Term? sum = graph.Sum(Products(graph, weighted, current));
        var formula = new Formula([graph.Resolve(sum is { } total ? graph.Scale(factor, total) : null)]);
        return KernelPlan.ConstantsFit(formula, frame.Number) ? formula : null;

        Matrix Carried(Matrix phases) => phases.Transpose * (formOfPhases * phases);
    }

    // The first entry is usually every entry's factor, such as 3/2.
    private static Real CommonFactor(Matrix form)
    {
        IEnumerable<int> axes = Enumerable.Range(0, form.Rows);
        IEnumerable<Real> entries = axes.SelectMany(row => axes.Select(column => form[row, column].Magnitude));
        return entries.Where(entry => !entry.IsZero).DefaultIfEmpty(1).First();
    }

    private static IEnumerable<Term> Products(Graph graph, Term?[] left, Term?[] right)
    {
        for (int axis = 0; axis < left.Length; axis++)
        {
            if (left[axis] is { } first && right[axis] is { } second)
            {
                yield return graph.Multiply(first, second);
            }
        }
    }
}
