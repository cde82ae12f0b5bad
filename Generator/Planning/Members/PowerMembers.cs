namespace Transforms.Generator.Planning.Members;

/// <summary>Plans the physical quantities whose factors and signs depend on a frame's convention.</summary>
internal static class PowerMembers
{
    public static IEnumerable<MemberPlan> Of(Frame frame)
    {
        if (frame.Number.IsFixed)
        {
            yield break;
        }

        if (PowerPlanner.Active(frame) is { } active)
        {
            yield return Power(frame, "ActivePower", active, "The instantaneous active power: Σ v·i over the phases.");
        }

        if (PowerPlanner.Reactive(frame) is { } reactive)
        {
            string summary =
                $"The instantaneous reactive power: {Factor(frame)}·(vβ·iα − vα·iβ) in power-variant terms.";
            yield return Power(frame, "ReactivePower", reactive, summary);
            yield return Torque(frame, reactive);
        }
    }

    // ψ × i is the reactive power's i × v, with the flux in the current's place and the current in the voltage's.
    private static MemberPlan Torque(Frame frame, Formula reactivePower)
    {
        var member = new MemberBuilder(frame, "Torque", MemberKind.Static);
        Node[] flux = member.TakeFrame("flux");
        Node[] current = member.TakeFrame("current");
        Node polePairs = member.Take("polePairs", new CountValue());
        Node cross = member.Graph.Repeat(reactivePower.Results[0], [.. current, .. flux]);
        return member.GiveNumber(
            member.Multiply(polePairs, cross),
            $"The machine's torque: {Factor(frame)}·p·(ψd·iq − ψq·id) in power-variant terms, and the same in any other."
        );
    }

    private static string Factor(Frame frame) => ClosedForm.Describe((Real)frame.Winding!.Phases / 2);

    private static MemberPlan Power(Frame frame, string name, Formula formula, string summary)
    {
        var member = new MemberBuilder(frame, name, MemberKind.Static);
        member.TakeFrame("voltage");
        member.TakeFrame("current");
        return member.Give(new NumberValue(frame.Number), formula, summary);
    }
}
