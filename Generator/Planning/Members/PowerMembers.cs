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

        foreach (MemberPlan member in frame.Winding is { } winding ? CrossProducts(frame, winding) : [])
        {
            yield return member;
        }
    }

    private static IEnumerable<MemberPlan> CrossProducts(Frame frame, Winding winding)
    {
        if (PowerPlanner.Of(frame, winding.CrossProduct) is not { } cross)
        {
            return [];
        }

        const string Reactive = "ReactivePower";
        if (
            !winding.IsRound
            && winding.ReactivePower is { } form
            && PowerPlanner.Of(frame, form) is { } power
            && PowerPlanner.Of(frame, -1 * form.Transpose) is { } torque
        )
        {
            return
            [
                Power(
                    frame,
                    Reactive,
                    power,
                    "The instantaneous reactive power: Σ i·v′ over the phases, with v′ a quarter turn behind v."
                ),
                Torque(frame, torque, "The machine's torque: p·Σ i·dψ/dθ over the phases."),
            ];
        }

        // A released member stays even where it cannot be right, and an analyzer warns of each call.
        string flaw = winding.IsRound
            ? ""
            : " On this asymmetric winding the true one swings with the angle: use a frame that stands still.";
        string factor = ClosedForm.Describe((Real)winding.Phases / 2);
        return
        [
            Power(
                frame,
                Reactive,
                cross,
                $"The instantaneous reactive power: {factor}·(vβ·iα − vα·iβ) in power-variant terms.{flaw}"
            ),
            Torque(
                frame,
                cross,
                $"The machine's torque: {factor}·p·(ψd·iq − ψq·id) in power-variant terms, and the same in any other.{flaw}"
            ),
        ];
    }

    // ψ × i is the reactive power's i × v, with the flux in the current's place and the current in the voltage's.
    private static MemberPlan Torque(Frame frame, Formula reactivePower, string summary)
    {
        var member = new MemberBuilder(frame, "Torque", MemberKind.Static);
        Node[] flux = member.TakeFrame("flux");
        Node[] current = member.TakeFrame("current");
        Node polePairs = member.Take("polePairs", new CountValue());
        Node cross = member.Graph.Repeat(reactivePower.Results[0], [.. current, .. flux]);
        return member.GiveNumber(member.Multiply(polePairs, cross), summary);
    }

    private static MemberPlan Power(Frame frame, string name, Formula formula, string summary)
    {
        var member = new MemberBuilder(frame, name, MemberKind.Static);
        member.TakeFrame("voltage");
        member.TakeFrame("current");
        return member.Give(new NumberValue(frame.Number), formula, summary);
    }
}
