using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>
/// Reads a <c>[Transform]</c> method: whether it can have a body, and what the body must repeat of it.
/// </summary>
internal static class TransformReader
{
    public static ReadResult Read(GeneratorAttributeSyntaxContext context)
    {
        if (context.TargetSymbol is not IMethodSymbol method)
        {
            return ReadResult.Nothing;
        }

        Compilation compilation = context.SemanticModel.Compilation;
        TransformDeclaration? stub = null;
        try
        {
            FrameCatalog catalog = FrameCatalog.Of(compilation);
            stub = ReadHeader(method, Checked(method, context.TargetNode, catalog), compilation);
            List<Diagnostic> warnings = [];
            var quaternion = new QuaternionBinder(method, catalog);
            TransformBinding binding = quaternion.IsMeant
                ? quaternion.Bind()
                : new TransformBinder(method, catalog, warnings).Bind();
            return new ReadResult(stub with { Binding = binding }, [.. warnings]);
        }
        catch (DeclarationException problem)
        {
            return ReadResult.Failed(problem.Diagnostic, stub);
        }
    }

    private static MethodDeclarationSyntax Checked(IMethodSymbol method, SyntaxNode node, FrameCatalog catalog)
    {
        bool awaitsBody = method is { IsPartialDefinition: true, PartialImplementationPart: null };
        if (node is not MethodDeclarationSyntax { Body: null, ExpressionBody: null } syntax || !awaitsBody)
        {
            string example = $"public static partial Target {method.Name}(Source value, float theta);";
            throw Error($"must be a partial method with no body, such as '{example}'");
        }

        if (method.Arity > 0)
        {
            throw Error("cannot have type parameters");
        }

        if (method.ContainingType.SelfAndContainers().Any(HostReader.IsFileLocal))
        {
            throw Error("is in a file-local type, and its body is in another file. Use 'internal' in place of 'file'");
        }

        // Where the compiler has an error on the signature, a second copy of it would only add more.
        IEnumerable<ITypeSymbol> types = method
            .Parameters.Where(parameter => catalog.Find(AttitudeTypes.OwnerOf(parameter)) is null)
            .Select(parameter => parameter.Type)
            .Append(method.ReturnType);
        if (types.Any(type => type is IErrorTypeSymbol { Name: Attitude.OwnName, ContainingType: null }))
        {
            throw Error("must name an attitude with its frame, as in 'Frd.Attitude'");
        }

        bool hasError =
            syntax.ContainsDiagnostics || types.Any(type => IsUnresolved(type, catalog)) || IsDuplicate(method);
        return hasError ? throw new DeclarationException() : syntax;

        DeclarationException Error(string problem) =>
            new(DeclarationRules.BadSignature, method.Place, $"The transform '{method.Name}' {problem}.");
    }

    private static TransformDeclaration ReadHeader(
        IMethodSymbol method,
        MethodDeclarationSyntax syntax,
        Compilation compilation
    )
    {
        string byReference = method.RefKind switch
        {
            RefKind.Ref => "ref ",
            RefKind.RefReadOnly => "ref readonly ",
            _ => "",
        };
        string returned = byReference + method.ReturnType.QualifiedIn(compilation);
        return new TransformDeclaration(
            DocumentationCommentId.CreateDeclarationId(method),
            method.Name,
            HostReader.Read(method.ContainingType, compilation, withMembers: false),
            $"{Modifiers(syntax.Modifiers)}{returned} {Names.Escape(method.Name)}",
            [.. method.Parameters.Zip(syntax.ParameterList.Parameters, ReadParameter)],
            Binding: null
        )
        {
            IsDocumented = syntax
                .GetLeadingTrivia()
                .Any(trivia => trivia.ToFullString() is ['/', '/', '/', ..] or ['/', '*', '*', ..]),
        };

        Parameter ReadParameter(IParameterSymbol parameter, ParameterSyntax written) =>
            new(
                parameter.Name,
                Modifiers(written.Modifiers) + AttitudeTypes.TypeOf(parameter, compilation),
                IsLabelled: parameter.OurAttribute("AngleOfAttribute") is not null
            );
    }

    private static bool IsDuplicate(IMethodSymbol method)
    {
        string signature = WithoutReturnType(method);
        return !method.Is(
            method.ContainingType.GetMembers(method.Name).First(other => WithoutReturnType(other) == signature)
        );

        static string WithoutReturnType(ISymbol member) =>
            DocumentationCommentId.CreateDeclarationId(member).Split('~')[0];
    }

    private static bool IsUnresolved(ITypeSymbol type, FrameCatalog catalog) =>
        (type.TypeKind == TypeKind.Error && catalog.Find(type.AttitudeOwner) is null)
        || (type is INamedTypeSymbol named && named.TypeArguments.Any(each => IsUnresolved(each, catalog)));

    private static string Modifiers(SyntaxTokenList modifiers) =>
        string.Concat(modifiers.Select(modifier => modifier.Text + " "));
}
