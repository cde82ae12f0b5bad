using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Reads a frame or a matrix that this compilation declares, with what is doubtful in it.</summary>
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
            Symbols.StructAttributesOf(type).FirstOrDefault() is not { } attribute
            || !context.Attributes.Contains(attribute)
        )
        {
            return ReadResult.Nothing;
        }

        FrameCatalog catalog = FrameCatalog.Of(context.SemanticModel.Compilation);
        FrameCatalog.Entry entry = catalog.Read(type);
        try
        {
            return entry.Struct switch
            {
                Frame frame => Read(type, frame, attribute, catalog),
                FrameMatrix matrix => Read(type, matrix, attribute, catalog.Compilation),
                _ => ReadResult.Failed(entry.Error),
            };
        }
        catch (DeclarationException problem)
        {
            return ReadResult.Failed(problem.Diagnostic);
        }
    }

    private static ReadResult Read(
        INamedTypeSymbol type,
        FrameMatrix matrix,
        AttributeData attribute,
        Compilation compilation
    )
    {
        Host host = HostReader.Read(type, compilation, withMembers: true);
        if (!matrix.IsCovariance)
        {
            new AncestorReader(type, compilation, Symbols.PlaceOf(attribute)).CheckOperand();
        }

        return new ReadResult(
            new MatrixDeclaration(DocumentationCommentId.CreateDeclarationId(type), host, matrix),
            [.. FrameDoubts.OfMatrix(new StructMembers(type, compilation))]
        );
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
