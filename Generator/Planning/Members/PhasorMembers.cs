namespace Transforms.Generator.Planning.Members;

/// <summary>Plans the power and the unbalance of a frame of phasors.</summary>
internal static class PhasorMembers
{
    public static IEnumerable<MemberPlan> Of(Frame frame)
    {
        // The imaginary part of V·conj(I) is the dot product of V with j·I.
        if (
            PowerPlanner.Active(frame) is { } active
            && PowerPlanner.Of(frame, Phasors.QuarterTurn(frame.Winding!.Phases)) is { } reactive
        )
        {
            yield return ComplexPower(frame, active, reactive);
        }

        if (frame.Kind == FrameKind.Sequences)
        {
            yield return Unbalance(frame);
        }
    }

    private static MemberPlan ComplexPower(Frame frame, Formula active, Formula reactive)
    {
        var member = new MemberBuilder(frame, "ComplexPower", MemberKind.Static);
        Node[] inputs = [.. member.TakeFrame("voltage"), .. member.TakeFrame("current")];
        return member.Give(
            new NumberValue(frame.Number),
            new Formula([
                member.Graph.Repeat(active.Results[0], inputs),
                member.Graph.Repeat(reactive.Results[0], inputs),
            ]),
            "The complex power P + jQ: Σ V·conj(I) over the phases. Of phasors that are peak values, take half."
        );
    }

    private static MemberPlan Unbalance(Frame frame)
    {
        var member = new MemberBuilder(frame, "Unbalance", MemberKind.Instance);
        List<Node[]> sequences = frame.ByComponent(member.TakeFrame("value"));
        return member.GiveNumber(
            member.Divide(Size(axis: 2), Size(axis: 1)),
            "The unbalance factor |negative|/|positive|, as a fraction."
        );

        Node Size(int axis) =>
            member.Call(Routines.Length2, sequences[frame.Components.ToList().IndexOf(frame.ComponentOn(axis)!)]);
    }
}
