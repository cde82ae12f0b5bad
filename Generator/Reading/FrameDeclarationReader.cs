using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Reads a frame that this compilation declares, with what is doubtful in it.</summary>
internal static class FrameDeclarationReader
{
    public static ReadResult Read(GeneratorAttributeSyntaxContext context)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type)
        {
            return ReadResult.Nothing;
        }

        // A struct with two frame attributes comes here twice.
        if (
            Symbols.FrameAttributesOf(type).FirstOrDefault() is not { } attribute
            || !context.Attributes.Contains(attribute)
        )
        {
            return ReadResult.Nothing;
        }

        FrameCatalog catalog = FrameCatalog.Of(context.SemanticModel.Compilation);
        FrameCatalog.Entry entry = catalog.Read(type);
        try
        {
            return entry.Frame is { } frame ? Read(type, frame, attribute, catalog) : ReadResult.Failed(entry.Error);
        }
        catch (DeclarationException problem)
        {
            return ReadResult.Failed(problem.Diagnostic);
        }
    }

    private static ReadResult Read(INamedTypeSymbol type, Frame frame, AttributeData attribute, FrameCatalog catalog)
    {
        Compilation compilation = catalog.Compilation;
        List<Diagnostic> warnings = [.. FrameDoubts.Find(type, frame, compilation)];
        var declaration = new FrameDeclaration(
            DocumentationCommentId.CreateDeclarationId(type),
            HostReader.Read(type, compilation, withMembers: true),
            frame,
            [.. new AncestorReader(type, compilation, Symbols.PlaceOf(attribute)).Read(frame, warnings)],
            catalog.HasSpans
        );
        return new ReadResult(declaration, [.. warnings]);
    }
}
