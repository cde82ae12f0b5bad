using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transforms.Generator.Printing;

namespace Transforms.Generator.Reading;

/// <summary>Reads a <c>[Transform]</c> method: whether it can be given a body, and what the body must repeat of it.</summary>
internal static class TransformReader
{
    public static ReadResult Read(GeneratorAttributeSyntaxContext context)
    {
        if (context.TargetSymbol is not IMethodSymbol method)
        {
            return ReadResult.Nothing;
        }

        TransformDeclaration? stub = null;
        try
        {
            stub = ReadHeader(method, context.TargetNode as MethodDeclarationSyntax);
            return new ReadResult(stub with { Binding = new TransformBinder(method, FrameCatalog.Of(context.SemanticModel.Compilation)).Bind() }, []);
        }
        catch (DeclarationException problem)
        {
            return ReadResult.Failed(problem.Diagnostic, stub);
        }
    }

    private static TransformDeclaration ReadHeader(IMethodSymbol method, MethodDeclarationSyntax? syntax)
    {
        string? problem = syntax is not { Body: null, ExpressionBody: null } || !method.IsPartialDefinition || method.PartialImplementationPart is not null
            ? $"must be a partial method with no body, such as 'public static partial Target {method.Name}(Source value, float theta);'"
            : method.Arity > 0 ? "cannot have type parameters"
            : method.ContainingType.SelfAndContainers().Any(HostReader.IsFileLocal) ? "is in a file-local type, and its body is in another file. Use 'internal' in place of 'file'"
            : null;
        if (problem is not null)
        {
            throw new DeclarationException(DeclarationRules.BadSignature, method.Place, $"The transform '{method.Name}' {problem}.");
        }

        // Where the compiler has an error on the signature, a second copy of it would only add more.
        string id = DocumentationCommentId.CreateDeclarationId(method);
        if (syntax!.ContainsDiagnostics || method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(IsUnresolved)
            || !method.Is(method.ContainingType.GetMembers(method.Name).First(other => DocumentationCommentId.CreateDeclarationId(other).Split('~')[0] == id.Split('~')[0])))
        {
            throw new DeclarationException();
        }

        string returned = (method.ReturnsByRefReadonly ? "ref readonly " : method.ReturnsByRef ? "ref " : "") + method.ReturnType.Qualified;
        return new TransformDeclaration(
            id,
            method.Name,
            HostReader.Read(method.ContainingType, withMembers: false),
            $"{Modifiers(syntax.Modifiers)}{returned} {Names.Escape(method.Name)}",
            [.. method.Parameters.Zip(syntax.ParameterList.Parameters, (parameter, written) => new Parameter(
                parameter.Name, Modifiers(written.Modifiers) + parameter.Type.Qualified, parameter.OurAttribute("AngleOfAttribute") is not null))],
            Binding: null);
    }

    private static bool IsUnresolved(ITypeSymbol type) => type.TypeKind == TypeKind.Error || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsUnresolved));

    private static string Modifiers(SyntaxTokenList modifiers) => string.Concat(modifiers.Select(modifier => modifier.Text + " "));
}
