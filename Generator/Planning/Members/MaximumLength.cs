namespace Transforms.Generator.Planning.Members;

/// <summary>
/// Plans the longest vector that space-vector duties make in every direction. Three balanced phases whose squares sum
/// to s have line voltages that peak at √(2s), and the bus bounds those. So the length is bus/√(2s), with the s of a
/// unit vector: 1 if the frame is power-invariant, and 3/2 if it is power-variant.
/// </summary>
internal static class MaximumLength
{
    private const int Phases = 3;

    public static IEnumerable<MemberPlan> Of(Frame frame)
    {
        if (SquaresOfUnitVector(frame) is not { } squares)
        {
            yield break;
        }

        var member = new MemberBuilder(frame, "MaximumLength", MemberKind.Static);
        Real gain = 1 / Real.Sqrt(2 * squares);
        Node bus = member.Call(Routines.Positive, member.TakeNumber("busVoltage"));
        Node length = member.Graph.Scale(gain, new Term(bus)).Node;
        string summary =
            "The longest vector that SpaceVectorDuty makes in every direction, in this frame's scaling. "
            + $"The bus is in the units of {frame.Root.Name}.";

        MemberPlan plan = member.GiveNumber(frame.Number.IsFixed ? Times(gain, bus, member, frame) : length, summary);
        if (KernelPlan.ConstantsFit(plan.Code, frame.Number))
        {
            yield return plan with
            {
                Mathematics = new Formula([length]),
            };
        }
    }

    // The constant gets the most bits with which a product still fits. A gain too large for that saturates anyway.
    private static Node Times(Real gain, Node bus, MemberBuilder member, Frame frame)
    {
        double largest = (1L << frame.Number.Bits) - 1;
        double scaled = gain.High;
        int point = 0;
        for (; 2 * scaled <= largest && point < (2 * frame.Number.Bits) - 2; point++)
        {
            scaled *= 2;
        }

        long constant = (long)Math.Min(Math.Round(scaled), largest);
        Node factor = member.Graph.Make(Operation.IntegerConstant, integer: constant, value: gain);
        return member.ShiftRight(member.Multiply(factor, bus), point).Named("length");
    }

    /// <summary>The sum of the balanced phases' squares, or null unless it is the same in every direction.</summary>
    private static Real? SquaresOfUnitVector(Frame frame)
    {
        bool isOfThreePhases = frame.Winding is { IsThreePhase: true };
        if (!isOfThreePhases || GeometryMembers.VectorOf(frame) is not [var first, var second])
        {
            return null;
        }

        Chain toPhases = Route.Between(frame, frame.Root).Chain.Then(StepAlgebra.ToPhases(frame.Root));
        if (toPhases.Angles.Any(angle => toPhases.Varies(angle, Products)))
        {
            return null;
        }

        Matrix products = Products(toPhases.At(_ => 0));
        bool isRound = products[0, 0].IsCloseTo(products[1, 1]) && products[0, 1].IsZero;
        return isRound && !products[0, 0].IsZero ? products[0, 0] : null;

        // The dot products of the balanced phases that the two axes stand for.
        Matrix Products(Matrix matrix)
        {
            Matrix withoutMean = new(Phases, (row, column) => (row == column ? 1 : 0) - ((Real)1 / Phases));
            Matrix all = matrix.Transpose * (withoutMean * matrix);
            int[] axes = [first.Axis, second.Axis];
            return new Matrix(axes.Length, (row, column) => all[axes[row], axes[column]]);
        }
    }
}
