using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>Reads the partial type that generated members go into.</summary>
internal static class HostReader
{
    /// <param name="type">The type.</param>
    /// <param name="compilation">Its compilation.</param>
    /// <param name="withMembers">Whether generated members must keep clear of the user's.</param>
    public static Host Read(INamedTypeSymbol type, Compilation compilation, bool withMembers)
    {
        foreach (INamedTypeSymbol part in type.SelfAndContainers())
        {
            CheckPartial(part, type);
        }

        INamespaceSymbol space = type.ContainingNamespace;
        return new Host(
            space.IsGlobalNamespace ? null : space.Qualified.Substring("global::".Length),
            [.. type.SelfAndContainers().Reverse().Select(Header)],
            type.Qualified,
            withMembers ? [.. Members(type, compilation)] : []
        );
    }

    public static bool IsFileLocal(INamedTypeSymbol type) =>
        Parts(type).Any(syntax => syntax.Modifiers.Any(modifier => modifier.Text == "file"));

    private static void CheckPartial(INamedTypeSymbol part, INamedTypeSymbol host)
    {
        // Two types of one name already have the compiler's error, and would give two files of one name.
        var container = (INamespaceOrTypeSymbol)part.ContainingSymbol;
        if (part.Name.Length == 0 || !part.Is(container.GetTypeMembers(part.Name, part.Arity).FirstOrDefault()))
        {
            throw new DeclarationException();
        }

        if (Parts(part).FirstOrDefault(syntax => !syntax.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } whole)
        {
            string target = part.Is(host) ? "it" : $"'{host.Name}' inside it";
            throw new DeclarationException(
                DeclarationRules.NotPartial,
                whole.Identifier.GetLocation(),
                $"'{part.Name}' must be partial, so that kernels can be added to {target}. Add the modifier 'partial'."
            );
        }
    }

    private static IEnumerable<TypeDeclarationSyntax> Parts(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        bool isContextualKeyword = SyntaxFacts.GetContextualKeywordKind(type.Name) != SyntaxKind.None;
        string name = isContextualKeyword ? "@" + type.Name : Names.Escape(type.Name);
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(Declared))}>";
        return $"partial {keyword} {name}{parameters}";
    }

    private static string Declared(ITypeParameterSymbol parameter)
    {
        string variance = parameter.Variance switch
        {
            VarianceKind.In => "in ",
            VarianceKind.Out => "out ",
            _ => "",
        };
        return variance + Names.Escape(parameter.Name);
    }

    // A member may not share its name with its type or a type parameter either.
    private static IEnumerable<string> Members(INamedTypeSymbol type, Compilation compilation)
    {
        IEnumerable<string> declared = type.GetMembers().Where(MayClash).Select(Described);
        return [.. declared, .. type.TypeParameters.Select(parameter => parameter.Name), type.Name];

        string Described(ISymbol member) =>
            member is IMethodSymbol method
                ? Host.Signature(
                    NameInCode(method),
                    method.Parameters.Select(each => AttitudeTypes.TypeOf(each, compilation))
                )
                : member.Name;
    }

    private static bool MayClash(ISymbol member) =>
        member switch
        {
            { IsImplicitlyDeclared: true } => false,
            IMethodSymbol method => method
                is { MethodKind: MethodKind.Ordinary or MethodKind.UserDefinedOperator, Arity: 0 },
            _ => true,
        };

    private static string NameInCode(IMethodSymbol method) =>
        method.Name switch
        {
            WellKnownMemberNames.AdditionOperatorName => "operator +",
            WellKnownMemberNames.SubtractionOperatorName or WellKnownMemberNames.UnaryNegationOperatorName =>
                "operator -",
            WellKnownMemberNames.MultiplyOperatorName => "operator *",
            WellKnownMemberNames.DivisionOperatorName => "operator /",
            _ => method.Name,
        };
}
