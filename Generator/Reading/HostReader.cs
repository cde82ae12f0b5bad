using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transforms.Generator.Printing;

namespace Transforms.Generator.Reading;

/// <summary>Reads the partial type that generated members go into.</summary>
internal static class HostReader
{
    private static readonly Dictionary<string, string> Operators = new()
    {
        [WellKnownMemberNames.AdditionOperatorName] = "operator +",
        [WellKnownMemberNames.SubtractionOperatorName] = "operator -",
        [WellKnownMemberNames.UnaryNegationOperatorName] = "operator -",
        [WellKnownMemberNames.MultiplyOperatorName] = "operator *",
        [WellKnownMemberNames.DivisionOperatorName] = "operator /",
    };

    /// <param name="type">The type.</param>
    /// <param name="withMembers">Whether generated members must keep clear of the user's.</param>
    public static Host Read(INamedTypeSymbol type, bool withMembers)
    {
        foreach (INamedTypeSymbol part in type.SelfAndContainers())
        {
            // Two types of one name already have the compiler's error, and would give two files of one name.
            if (part.Name.Length == 0 || !part.Is(((INamespaceOrTypeSymbol)part.ContainingSymbol).GetTypeMembers(part.Name, part.Arity).FirstOrDefault()))
            {
                throw new DeclarationException();
            }

            if (Parts(part).FirstOrDefault(syntax => !syntax.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } whole)
            {
                throw new DeclarationException(
                    DeclarationRules.NotPartial,
                    whole.Identifier.GetLocation(),
                    $"'{part.Name}' must be partial, so that kernels can be added to {(part.Is(type) ? "it" : $"'{type.Name}' inside it")}. Add the modifier 'partial'.");
            }
        }

        return new Host(
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.Qualified.Substring("global::".Length),
            [.. type.SelfAndContainers().Reverse().Select(Header)],
            type.Qualified,
            withMembers ? [.. Members(type)] : []);
    }

    public static bool IsFileLocal(INamedTypeSymbol type) => Parts(type).Any(syntax => syntax.Modifiers.Any(modifier => modifier.Text == "file"));

    private static IEnumerable<TypeDeclarationSyntax> Parts(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        IEnumerable<string> parameters = type.TypeParameters.Select(
            parameter => parameter.Variance switch { VarianceKind.In => "in ", VarianceKind.Out => "out ", _ => "" } + Names.Escape(parameter.Name));
        return $"partial {keyword} {(SyntaxFacts.GetContextualKeywordKind(type.Name) == SyntaxKind.None ? Names.Escape(type.Name) : "@" + type.Name)}{(type.Arity == 0 ? "" : $"<{string.Join(", ", parameters)}>")}";
    }

    // A member may not share its name with its type or a type parameter either.
    private static IEnumerable<string> Members(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => !member.IsImplicitlyDeclared && member is not IMethodSymbol { MethodKind: not (MethodKind.Ordinary or MethodKind.UserDefinedOperator) } and not IMethodSymbol { Arity: > 0 })
        .Select(member => member is IMethodSymbol method
            ? Host.Signature(Operators.TryGetValue(method.Name, out string name) ? name : method.Name, method.Parameters.Select(parameter => parameter.Type.Qualified))
            : member.Name)
        .Concat(type.TypeParameters.Select(parameter => parameter.Name))
        .Append(type.Name);
}
