using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Generator.Reading;

/// <summary>Reads what the user's code around a declaration leaves to generated code.</summary>
internal static class SurroundingsReader
{
    public static Surroundings Read(GeneratorAttributeSyntaxContext context)
    {
        Compilation compilation = context.SemanticModel.Compilation;
        Toolbox toolbox = ToolboxReader.Of(compilation);
        if (context.TargetSymbol is INamedTypeSymbol frame)
        {
            return new Surroundings(
                toolbox,
                AllowsReadOnly(frame, compilation),
                [],
                [.. new ClaimReader(frame, compilation).Read()]
            );
        }

        IEnumerable<string> attributes = context.TargetSymbol.GetAttributes().Select(each => $"{each.AttributeClass}");
        return new Surroundings(toolbox, AllowsReadOnly: false, [.. attributes], []);
    }

    // A readonly member would copy the struct before it called a getter that is not readonly.
    private static bool AllowsReadOnly(INamedTypeSymbol type, Compilation compilation)
    {
        IEnumerable<Component> components = FrameCatalog.Of(compilation).FindStruct(type)?.Components ?? [];
        IEnumerable<IPropertySymbol> properties = components
            .SelectMany(component => type.GetMembers(component.Name))
            .OfType<IPropertySymbol>();
        return ((CSharpCompilation)compilation).LanguageVersion >= LanguageVersion.CSharp8
            && (type.IsReadOnly || properties.All(property => property.GetMethod is { IsReadOnly: true }));
    }
}
