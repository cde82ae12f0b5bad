namespace Transforms.Generator.Planning.Members.RealTime;

/// <summary>
/// Plans duties in float with one division. A number times its rounded reciprocal never rounds to more than 1, and no
/// height passes the span, so no duty needs a clamp.
/// </summary>
internal sealed class FloatDuties(MemberBuilder member, Node[] phases, Node bus)
{
    public Node[] Sine() => Centred(Spread.AroundZero(member, phases, bus));

    public Node[] SpaceVector() => Centred(Spread.Of(member, phases, bus));

    // Adding 0 takes the sign from a −0.
    public Node[] BottomClamped() => Above(member.Number(0), Spread.Of(member, phases, bus));

    private Node[] Centred(Spread spread)
    {
        Node free = member.Subtract(member.Number(1), member.Multiply(spread.Span, PerVolt(spread)));
        return Above(member.Multiply(member.Number(0.5), free).Named("offset"), spread);
    }

    private Node[] Above(Node offset, Spread spread) =>
        [.. spread.Heights.Select(height => member.Add(offset, member.Multiply(height, PerVolt(spread))))];

    private Node PerVolt(Spread spread) =>
        member.Divide(member.Number(1), member.Larger(spread.Span, spread.Bus)).Named("perVolt");
}
