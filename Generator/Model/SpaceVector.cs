namespace Transforms.Generator.Model;

/// <summary>Finds the axes that hold a frame's vector, from its matrix and not from the name of its last step.</summary>
internal static class SpaceVector
{
    // An angle that was typed with a float's digits still levels a frame.
    private const double Negligible = 1e-6;

    // And one that was typed to a tenth of a degree leaves a length right to a float's last digits.
    private const double Rounding = 2e-3;

    // An axis that is declared as the zero sequence stays so while it is mostly that.
    private const double CrossTalk = 0.25;

    /// <summary>The axes that the first plane of the nearest phase frame reaches. Without phases, all axes.</summary>
    public static IReadOnlyList<int> AxesOf(Frame frame) => AxesOf(frame, Negligible);

    /// <summary>The same without a zero sequence that a rounded angle or some cross-talk has mixed a little.</summary>
    public static IReadOnlyList<int> LengthAxesOf(Frame frame)
    {
        bool keepsZeroAxis = frame
            .Lineage.Reverse()
            .TakeWhile(step => !Tilts(step.Step))
            .Any(step => step.Kind.HasZeroAxis || (step.Step is LinearStep && !step.Kind.IsPhaseFrame));
        IReadOnlyList<int> axes =
            frame.VectorAxes.Count == 3 ? AxesOf(frame, keepsZeroAxis ? CrossTalk : Rounding) : [];
        return axes.Count == 2 ? axes : frame.VectorAxes;
    }

    private static bool Tilts(Step step) =>
        step is FixedRotationStep { Axis: < 2 }
        || (step is TurningStep turning && turning.Turns.Any(turn => turn.Axis < 2));

    private static IReadOnlyList<int> AxesOf(Frame frame, double negligible)
    {
        IReadOnlyList<int> all = [.. Enumerable.Range(0, frame.Axes)];
        if (frame.Kind.IsPhaseFrame || frame.Number.IsComplex || frame.Winding is not { } winding)
        {
            return all;
        }

        List<Frame> steps = [.. frame.Lineage.SkipWhile(step => step.Kind.IsPhaseFrame)];
        if (steps[0].Step.Clarke is not null && steps[0].Planes is [var first, ..] && steps.All(KeepsPlanes))
        {
            return [first.First, first.Second];
        }

        List<int> reached = Reached(steps, winding, negligible);
        if (reached.Count != 2 && frame.Axes > 3 && steps[0].Step.Clarke is not null && frame.Planes.Count > 0)
        {
            // Cross-talk into a further plane does not make that plane part of the vector.
            return [frame.Planes[0].First, frame.Planes[0].Second];
        }

        // A frame that stores less than a plane of the vector still has the length of what it stores.
        return reached.Count(frame.Stores) < 2 ? all : reached;
    }

    private static bool KeepsPlanes(Frame frame) => frame.Step is ClarkeStep or ParkStep or ScaledStep;

    private static List<int> Reached(List<Frame> steps, Winding winding, double negligible)
    {
        Chain chain = steps.Select(StepAlgebra.OfStep).Aggregate((earlier, next) => earlier.Then(next));
        Matrix rows = chain.At(Chain.Probe);
        Matrix response = rows * FirstPlane(steps[0], winding);
        return [.. Enumerable.Range(0, rows.Rows).Where(axis => Peak(response, axis) > negligible * Peak(rows, axis))];
    }

    /// <summary>Two sets of phase values, as columns, that span the first plane.</summary>
    private static Matrix FirstPlane(Frame afterPhases, Winding winding)
    {
        if (afterPhases.Step.Clarke is not { } clarke || afterPhases.Planes is not [var plane, ..])
        {
            return winding.Fundamental;
        }

        var planeAlone = new ClarkeStep(Scaling.PowerInvariant, [clarke.Rows[plane.First], clarke.Rows[plane.Second]]);
        return ClarkeRule.MatrixOf(winding, planeAlone).Transpose;
    }

    private static double Peak(Matrix matrix, int row) =>
        Enumerable.Range(0, matrix.Columns).Max(column => Math.Abs(matrix[row, column].High));
}
