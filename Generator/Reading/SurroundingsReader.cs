using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>Reads what the user's code around a declaration leaves to generated code.</summary>
internal static class SurroundingsReader
{
    private static readonly ConditionalWeakTable<Compilation, List<IMethodSymbol>> Extensions = new();

    public static Surroundings Read(GeneratorAttributeSyntaxContext context)
    {
        Compilation compilation = context.SemanticModel.Compilation;
        Toolbox toolbox = ToolboxReader.Of(compilation);
        if (context.TargetSymbol is INamedTypeSymbol frame)
        {
            return new Surroundings(toolbox, AllowsReadOnly(frame, compilation), [], [.. Claims(frame, compilation)]);
        }

        IEnumerable<string> attributes = context.TargetSymbol.GetAttributes().Select(each => $"{each.AttributeClass}");
        return new Surroundings(toolbox, AllowsReadOnly: false, [.. attributes], []);
    }

    // A readonly member would copy the struct before it called a getter that is not readonly.
    private static bool AllowsReadOnly(INamedTypeSymbol type, Compilation compilation)
    {
        IEnumerable<Component> components = FrameCatalog.Of(compilation).Find(type)?.Components ?? [];
        IEnumerable<IPropertySymbol> properties = components
            .SelectMany(component => type.GetMembers(component.Name))
            .OfType<IPropertySymbol>();
        return ((CSharpCompilation)compilation).LanguageVersion >= LanguageVersion.CSharp8
            && (type.IsReadOnly || properties.All(property => property.GetMethod is { IsReadOnly: true }));
    }

    private static IEnumerable<Claim> Claims(INamedTypeSymbol frame, Compilation compilation)
    {
        IEnumerable<Claim> own = AddedMethods(frame).Select(method => ClaimOf(method, receivers: 0));
        IEnumerable<Claim> extensions = Extensions
            .GetValue(compilation, static key => [.. ExtensionsIn(key.Assembly.GlobalNamespace)])
            .Where(method => Extends(method, frame))
            .Select(method => method.IsExtensionMethod ? ClaimOf(method, receivers: 1) : new Claim(NameOf(method)));
        return own.Concat(extensions).Concat(NamesInUse(frame, compilation).Select(name => new Claim(name)));
    }

    private static IEnumerable<IMethodSymbol> AddedMethods(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IMethodSymbol>().Where(method => AddedMembers.Names.Contains(NameOf(method)));

    private static string NameOf(IMethodSymbol method) =>
        method.Name.StartsWith("get_", StringComparison.Ordinal) ? method.Name.Substring("get_".Length) : method.Name;

    private static IEnumerable<IMethodSymbol> ExtensionsIn(INamespaceSymbol space)
    {
        // What an extension block declares is implicit in its class.
        IEnumerable<IMethodSymbol> here = space
            .GetTypeMembers()
            .Where(type => type.MightContainExtensionMethods)
            .SelectMany(AddedMethods)
            .Where(method => method.IsExtensionMethod || method.IsImplicitlyDeclared);
        return here.Concat(space.GetNamespaceMembers().SelectMany(ExtensionsIn));
    }

    private static bool Extends(IMethodSymbol method, INamedTypeSymbol frame)
    {
        if (!method.IsExtensionMethod)
        {
            IEnumerable<ITypeSymbol> mentioned = method.Parameters.Select(each => each.Type).Append(method.ReturnType);
            return mentioned.Any(type => frame.Is(type.OriginalDefinition));
        }

        return method.ReduceExtensionMethod(frame) is not null
            || frame.Is(method.Parameters[0].Type.OriginalDefinition);
    }

    private static Claim ClaimOf(IMethodSymbol method, int receivers)
    {
        int fewest = method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
        int most = method.Parameters.Any(parameter => parameter.IsParams) ? int.MaxValue : method.Parameters.Length;
        return new Claim(NameOf(method), fewest - receivers, most - receivers);
    }

    // Inside the struct, a method Direction would hide the user's enum in Direction.Forward.
    private static IEnumerable<string> NamesInUse(INamedTypeSymbol frame, Compilation compilation) =>
        frame
            .DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name => AddedMembers.Names.Contains(name.Identifier.ValueText) && StartsExpression(name))
            .Where(name => MeansSomethingOutside(name, frame, compilation))
            .Select(name => name.Identifier.ValueText);

    private static bool StartsExpression(IdentifierNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Expression == name,
            MemberBindingExpressionSyntax or NameEqualsSyntax or NameColonSyntax => false,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } setting => setting.Left != name,
            _ => !SyntaxFacts.IsInTypeOnlyContext(name),
        };

    private static bool MeansSomethingOutside(
        IdentifierNameSyntax name,
        INamedTypeSymbol frame,
        Compilation compilation
    )
    {
        ISymbol? meaning = compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name).Symbol;
        return meaning is not null && !frame.Is(meaning.ContainingType);
    }
}
