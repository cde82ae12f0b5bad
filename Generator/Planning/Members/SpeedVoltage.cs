namespace Transforms.Generator.Planning.Members;

/// <summary>
/// Plans the voltage that a flux makes because its frame turns. With ψ = T(θ)·ψ₀, the voltage T·dψ₀/dt is
/// dψ/dt − ω·T′·T⁻¹·ψ. So the member multiplies by −T′·T⁻¹, which holds every sign, multiple and gain of the frame.
/// </summary>
internal static class SpeedVoltage
{
    public static IEnumerable<MemberPlan> Of(Frame frame)
    {
        if (frame.Number.IsFixed || Coupling(frame) is not { } coupling)
        {
            yield break;
        }

        var member = new MemberBuilder(frame, "SpeedVoltage", MemberKind.Static);
        member.TakeFrame("flux");
        Term speed = new(member.TakeNumber("speed"));

        Graph graph = member.Graph;
        Term?[] turned = MatrixProduct.Apply(graph, coupling, RoutePlanner.Inputs(graph, frame));
        MemberPlan plan = member.GiveFrame(
            frame.Components.Select(component => graph.Resolve(TimesSpeed(component))),
            "The voltage that a flux makes because the frame turns, which a current loop adds to decouple its axes. "
                + "The speed is the rate of the frame's angle parameter, in radians a second."
        );
        if (KernelPlan.ConstantsFit(plan.Code, frame.Number))
        {
            yield return plan;
        }

        Term? TimesSpeed(Component component) =>
            turned[component.Axis] is { } flux ? graph.Multiply(speed, flux).Times(component.IsNegated) : null;
    }

    /// <summary>−T′·T⁻¹, or null unless the frame turns with one angle and that does not depend on it.</summary>
    private static Matrix? Coupling(Frame frame)
    {
        Chain chain = StepAlgebra.FromRoot(frame).WithoutIdleAngles();
        if (chain.Angles.ToList() is not [var angle] || chain.Turns.Any(turn => turn.IsAttitude))
        {
            return null;
        }

        Matrix coupling = CouplingAt(chain, turns: 0);
        return coupling.IsCloseTo(CouplingAt(chain, Chain.Probe(angle))) ? coupling : null;
    }

    // Each turn adds its own derivative, which all that follows it then carries along.
    private static Matrix CouplingAt(Chain chain, double turns)
    {
        Matrix sum = new(chain.Size, (_, _) => 0);
        for (int index = 0; index < chain.Turns.Length; index++)
        {
            Turn turn = chain.Turns[index];
            int multiple = turn.Terms.Sum(term => term.Multiple);
            Matrix derivative = turn.Plane.Derivative(chain.Size);
            Matrix added = new(chain.Size, (row, column) => sum[row, column] - (multiple * derivative[row, column]));

            Matrix rotation = turn.Plane.Rotation(chain.Size, ConstantAngle.FromTurns(new Real(turns) * multiple));
            Matrix onward = chain.Constants[index + 1] * rotation;
            sum = onward * added * onward.Invert();
        }

        return sum;
    }
}
