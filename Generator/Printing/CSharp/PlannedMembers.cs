using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>
/// Writes member plans as methods and operators. None is a property, so that serializers and a record's ToString see
/// only the user's own members.
/// </summary>
internal sealed class PlannedMembers(MemberWriter members, UserStruct owner)
{
    /// <summary>The expression of each parameter, inside the member.</summary>
    public static IReadOnlyList<string> Arguments(MemberPlan member) =>
        [
            .. member.Kind == MemberKind.Instance ? ["this"] : Array.Empty<string>(),
            .. member.DeclaredParameters.Select(port => Names.Escape(port.Name)),
        ];

    public Signature SignatureOf(MemberPlan member)
    {
        Spelling spelling = members.Spelling;
        IEnumerable<Formal> parameters = member.DeclaredParameters.Select(port => new Formal(
            spelling.Of(port.Quantity),
            Names.Escape(port.Name),
            spelling.AngleOf(port.Angle)
        ));
        return new Signature(spelling.Of(member.Result), MemberNames.InCode(member), [.. parameters])
        {
            IsStatic = member.Kind != MemberKind.Instance,
        };
    }

    /// <summary>Writes a member, unless it gives way to the user's code.</summary>
    public void Write(MemberPlan member)
    {
        Signature signature = SignatureOf(member);
        if (!IsClaimed(MemberNames.InMetadata(member), signature))
        {
            Write(member, signature);
        }
    }

    public void Write(MemberPlan member, Signature signature)
    {
        IEnumerable<string> formula = member.IsElementwise ? [] : XmlDocs.Formula(member);
        IReadOnlyList<string> arguments = Arguments(member);
        members.WithBlock(signature, [.. XmlDocs.Summary(member.Summary), .. formula], () =>
            new MemberBody(members.Code, member).Write(arguments, new Names(arguments))
        );
    }

    public bool IsClaimed(string name, Signature member)
    {
        int arguments = member.Parameters.Count;
        string header = Claim.HeaderOf(member.IsStatic, member.ReturnType, member.Parameters.Select(each => each.Type));
        return owner is Frame frame
            && AddedMembers.Includes(frame, name, arguments)
            && members.Code.Surroundings.Claims.Any(claim => claim.Covers(name, arguments, header));
    }
}
