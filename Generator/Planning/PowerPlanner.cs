namespace Transforms.Generator.Planning;

/// <summary>Carries a bilinear form of the phases, such as active power, over to a frame's own components.</summary>
internal static class PowerPlanner
{
    /// <summary>The way from a frame to the phases of its nearest phase frame, if it has one.</summary>
    public static Chain? ToPhases(Frame frame) =>
        frame.NearestPhaseFrame is { } phases ? Route.Between(frame, phases).Chain.Then(StepAlgebra.ToPhases(phases)) : null;

    /// <summary>The formula over the voltage's components and then the current's, or null if the result needs an angle.</summary>
    public static Formula? Plan(Frame frame, Chain toPhases, Matrix formOfPhases)
    {
        if (toPhases.Angles.Any(angle => toPhases.Varies(angle, Carried)))
        {
            return null;
        }

        Matrix form = Carried(toPhases.At(_ => 0));
        var graph = new Graph(KernelPlan.Rounding(frame.Number));
        Term?[] voltage = RoutePlanner.Inputs(graph, frame), current = RoutePlanner.Inputs(graph, frame, frame.Components.Count);

        // The first entry is usually every entry's factor, such as 3/2.
        IEnumerable<int> axes = Enumerable.Range(0, Frame.Axes);
        Real factor = axes.SelectMany(row => axes.Select(column => form[row, column].Magnitude)).Where(entry => !entry.IsZero).DefaultIfEmpty(1).First();
        Term?[] weighted = MatrixProduct.Apply(graph, 1 / factor * form.Transpose, voltage);
        Term? sum = graph.Sum(axes.Where(axis => weighted[axis] is not null && current[axis] is not null)
            .Select(axis => graph.Multiply(weighted[axis]!.Value, current[axis]!.Value)));
        var formula = new Formula([graph.Resolve(sum is { } total ? graph.Scale(factor, total) : null)]);
        return KernelPlan.ConstantsFit(formula, frame.Number) ? formula : null;

        Matrix Carried(Matrix phases) => phases.Transpose * (formOfPhases * phases);
    }
}
