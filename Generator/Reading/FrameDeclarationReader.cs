using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Reads a frame that this compilation declares, and decides which ancestors it gets kernels for.</summary>
internal static class FrameDeclarationReader
{
    public static ReadResult Read(GeneratorAttributeSyntaxContext context)
    {
        // A struct with two frame attributes comes here twice.
        if (context.TargetSymbol is not INamedTypeSymbol type || Symbols.FrameAttributesOf(type).FirstOrDefault() is not { } attribute || !context.Attributes.Contains(attribute))
        {
            return ReadResult.Nothing;
        }

        FrameCatalog catalog = FrameCatalog.Of(context.SemanticModel.Compilation);
        FrameCatalog.Entry entry = catalog.Read(type);
        if (entry.Frame is not { } frame)
        {
            return ReadResult.Failed(entry.Error);
        }

        try
        {
            Host host = HostReader.Read(type, withMembers: true);
            List<Diagnostic> warnings = [];
            List<Ancestor> ancestors = Ancestors(type, frame, catalog.Compilation, Symbols.PlaceOf(attribute), warnings);
            return new ReadResult(new FrameDeclaration(DocumentationCommentId.CreateDeclarationId(type), host, frame, [.. ancestors], catalog.HasSpans), [.. warnings]);
        }
        catch (DeclarationException problem)
        {
            return ReadResult.Failed(problem.Diagnostic);
        }
    }

    private static List<Ancestor> Ancestors(INamedTypeSymbol type, Frame frame, Compilation compilation, Location place, List<Diagnostic> warnings)
    {
        List<Ancestor> ancestors = [];
        INamedTypeSymbol symbol = type;
        for (Frame? ancestor = frame.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            symbol = FrameCatalog.ParentOf(symbol)!;
            if (KernelAccessibility(symbol, type, compilation) is not { } accessibility)
            {
                // A farther ancestor that the frame may not name is somebody's private detail.
                if (ReferenceEquals(ancestor, frame.Parent))
                {
                    throw new DeclarationException(
                        DeclarationRules.NotVisible, place, $"'{type.Name}' is visible where its parent '{symbol.Name}' is not, so no kernel can name both. Make '{symbol.Name}' internal or public.");
                }
            }
            else if (ancestors.Any(nearer => nearer.Frame.Name == ancestor.Name) || ancestor.Name == nameof(String))
            {
                warnings.Add(Diagnostic.Create(
                    DeclarationRules.NameClash,
                    place,
                    $"'{type.Name}' gets no kernels for its ancestor '{symbol}', since the name To{ancestor.Name} is taken. Rename that frame, or declare [Transform] methods for it."));
            }
            else
            {
                ancestors.Add(new Ancestor(ancestor, accessibility));
            }
        }

        return ancestors;
    }

    /// <summary>The widest accessibility of a member of the frame that names the ancestor, or null if not even internal will do.</summary>
    private static string? KernelAccessibility(INamedTypeSymbol ancestor, INamedTypeSymbol frame, Compilation compilation)
    {
        bool inObsolete = frame.SelfAndContainers().Any(part => part.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute)));
        List<INamedTypeSymbol> restricted = [.. Mentioned(ancestor).Where(part => part.DeclaredAccessibility != Accessibility.Public)];
        return !compilation.IsSymbolAccessibleWithin(ancestor, frame) || (!inObsolete && Mentioned(ancestor).Any(part => part.IsForbidden)) || !restricted.All(IsAsNarrow) ? null
            : restricted.Count == 0 || frame.SelfAndContainers().Any(part => part.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private) ? "public"
            : "internal";

        bool IsAsNarrow(INamedTypeSymbol limit) =>
            limit.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal
            || frame.SelfAndContainers().Any(part => part.DeclaredAccessibility == Accessibility.Private
                ? compilation.IsSymbolAccessibleWithin(limit, part.ContainingType)
                : part.DeclaredAccessibility == limit.DeclaredAccessibility && limit.ContainingType.Is(part.ContainingType));
    }

    private static IEnumerable<INamedTypeSymbol> Mentioned(INamedTypeSymbol type) =>
        type.SelfAndContainers().SelectMany(part => part.TypeArguments.OfType<INamedTypeSymbol>().SelectMany(Mentioned).Prepend(part));
}
