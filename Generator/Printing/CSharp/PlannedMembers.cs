using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>
/// Writes member plans as methods and operators. None is a property, so that serializers and a record's ToString see
/// only the user's own members.
/// </summary>
internal sealed class PlannedMembers(MemberWriter members, Frame frame)
{
    private static readonly Dictionary<string, (string Symbol, string MetadataName)> Operators = new()
    {
        ["Add"] = ("+", "op_Addition"),
        ["Subtract"] = ("-", "op_Subtraction"),
        ["Negate"] = ("-", "op_UnaryNegation"),
        ["Scale"] = ("*", "op_Multiply"),
        ["Divide"] = ("/", "op_Division"),
    };

    /// <summary>The expression of each parameter, inside the member.</summary>
    public static IReadOnlyList<string> Arguments(MemberPlan member) =>
        [
            .. member.Kind == MemberKind.Instance ? ["this"] : Array.Empty<string>(),
            .. Declared(member).Select(port => Names.Escape(port.Name)),
        ];

    public Signature SignatureOf(MemberPlan member)
    {
        Spelling spelling = members.Spelling;
        string name = member.Kind == MemberKind.Operator ? "operator " + Operators[member.Name].Symbol : member.Name;
        IEnumerable<Formal> parameters = Declared(member)
            .Select(port => new Formal(
                spelling.Of(port.Quantity),
                Names.Escape(port.Name),
                spelling.AngleOf(port.Angle)
            ));
        return new Signature(spelling.Of(member.Result), name, [.. parameters])
        {
            IsStatic = member.Kind != MemberKind.Instance,
        };
    }

    /// <summary>Writes a member, unless it gives way to the user's code.</summary>
    public void Write(MemberPlan member)
    {
        string name = member.Kind == MemberKind.Operator ? Operators[member.Name].MetadataName : member.Name;
        if (!IsClaimed(name, Declared(member).Count()))
        {
            Write(member, SignatureOf(member));
        }
    }

    public void Write(MemberPlan member, Signature signature)
    {
        IEnumerable<string> formula = member.Kind == MemberKind.Operator ? [] : XmlDocs.Formula(member);
        IReadOnlyList<string> arguments = Arguments(member);
        members.WithBlock(signature, [.. XmlDocs.Summary(member.Summary), .. formula], () =>
            new MemberBody(members.Code, member).Write(arguments, new Names(arguments))
        );
    }

    public bool IsClaimed(string name, int arguments) =>
        AddedMembers.Includes(frame, name, arguments)
        && members.Code.Surroundings.Claims.Any(claim => claim.Covers(name, arguments));

    private static IEnumerable<Port> Declared(MemberPlan member) =>
        member.Parameters.Skip(member.Kind == MemberKind.Instance ? 1 : 0);
}
