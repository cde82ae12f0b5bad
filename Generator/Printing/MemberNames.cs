using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>How the user's struct has a member. The C header asks too, to leave out those that the user wrote.</summary>
internal static class MemberNames
{
    private static readonly Dictionary<string, (string Symbol, string MetadataName)> Operators = new()
    {
        ["Add"] = ("+", "op_Addition"),
        ["Subtract"] = ("-", "op_Subtraction"),
        ["Negate"] = ("-", "op_UnaryNegation"),
        ["Scale"] = ("*", "op_Multiply"),
        ["Multiply"] = ("*", "op_Multiply"),
        ["Divide"] = ("/", "op_Division"),
    };

    public static string InCode(MemberPlan member) =>
        member.Kind == MemberKind.Operator ? "operator " + SymbolOf(member) : member.Name;

    public static string SymbolOf(MemberPlan member) => Operators[member.Name].Symbol;

    public static string InMetadata(MemberPlan member) =>
        member.Kind == MemberKind.Operator ? Operators[member.Name].MetadataName : member.Name;
}
