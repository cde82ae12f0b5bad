namespace Transforms.Generator.Planning.Members;

/// <summary>Products and quotients of numbers that are given as their parts: one, or the real and the imaginary.</summary>
internal static class Scalars
{
    public static Node[] Product(this MemberBuilder member, Node[] left, Node[] right) =>
        (left, right) is ([var a, var b], [var c, var d])
            ?
            [
                member.Subtract(member.Multiply(a, c), member.Multiply(b, d)),
                member.Add(member.Multiply(b, c), member.Multiply(a, d)),
            ]
            : [member.Multiply(left[0], right[0])];

    /// <summary>Each of several numbers over one divisor.</summary>
    public static Node[] Quotients(this MemberBuilder member, IEnumerable<Node[]> dividends, Node[] divisor)
    {
        if (divisor is not [var c, var d])
        {
            return [.. dividends.Select(dividend => member.Divide(dividend[0], divisor[0]))];
        }

        // Smith's method, as Complex has it: it divides by the larger part, so no square overflows.
        Node isMostlyReal = member.Less(member.Absolute(d), member.Absolute(c));
        return member.Branch(isMostlyReal, Over(c, d, isByReal: true), Over(d, c, isByReal: false));

        List<Node> Over(Node larger, Node smaller, bool isByReal)
        {
            Node ratio = member.Divide(smaller, larger).Named("ratio");
            Node scale = member.Add(larger, member.Multiply(smaller, ratio)).Named("scale");
            return
            [
                .. dividends.SelectMany(each => Turned(each[0], each[1])).Select(part => member.Divide(part, scale)),
            ];

            Node[] Turned(Node a, Node b) =>
                isByReal
                    ? [member.Add(a, member.Multiply(b, ratio)), member.Subtract(b, member.Multiply(a, ratio))]
                    : [member.Add(b, member.Multiply(a, ratio)), member.Subtract(member.Multiply(b, ratio), a)];
        }
    }

    /// <summary>A struct's parts, component by component.</summary>
    public static List<Node[]> ByComponent(this UserStruct owner, Node[] parts)
    {
        int size = parts.Length / owner.Components.Count;
        return [.. owner.Components.Select((_, index) => parts.Skip(index * size).Take(size).ToArray())];
    }
}
