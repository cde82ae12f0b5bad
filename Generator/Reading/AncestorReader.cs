using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Decides which ancestors a frame gets kernels for, and how visible those are.</summary>
internal sealed class AncestorReader(INamedTypeSymbol type, Compilation compilation, Location place)
{
    private bool IsObsolete =>
        type.SelfAndContainers()
            .SelectMany(part => part.GetAttributes())
            .Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));

    private bool StaysInAssembly =>
        type.SelfAndContainers()
            .Any(part => part.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private);

    public List<Ancestor> Read(Frame frame, List<Diagnostic> warnings)
    {
        List<Ancestor> ancestors = [];
        INamedTypeSymbol symbol = type;

        // A kernel also names the attitude of each frame on its way.
        List<INamedTypeSymbol> attitudes = [];
        for (Frame? ancestor = frame.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            symbol = FrameCatalog.ParentOf(symbol)!;
            if (!attitudes.Append(symbol).All(CanName))
            {
                // A farther ancestor that the frame may not name is somebody's private detail.
                if (ReferenceEquals(ancestor, frame.Parent))
                {
                    throw HiddenParent(symbol);
                }
            }
            else if (ancestors.Any(nearer => nearer.Frame.Name == ancestor.Name) || ancestor.Name == nameof(String))
            {
                warnings.Add(NameTaken(symbol));
            }
            else
            {
                ancestors.Add(
                    new Ancestor(ancestor, attitudes.Append(symbol).All(MayBePublic) ? "public" : "internal")
                );
            }

            if (ancestor.Step is AttitudeStep)
            {
                attitudes.Add(symbol);
            }
        }

        return ancestors;
    }

    /// <summary>Refuses a matrix whose product cannot name its frame, since an operator is always public.</summary>
    public void CheckOperand()
    {
        INamedTypeSymbol frame = FrameCatalog.ParentOf(type)!;
        if (!CanName(frame) || !MayBePublic(frame))
        {
            string message =
                $"'{type.Name}' is visible where its frame '{frame.Name}' is not, so no operator can multiply "
                + "them. Give both the same accessibility.";
            throw new DeclarationException(DeclarationRules.NotVisible, place, message);
        }
    }

    private bool MayBePublic(INamedTypeSymbol named) => !Restricted(named).Any() || StaysInAssembly;

    private static IEnumerable<INamedTypeSymbol> Mentioned(INamedTypeSymbol named) =>
        named
            .SelfAndContainers()
            .SelectMany(part => part.TypeArguments.OfType<INamedTypeSymbol>().SelectMany(Mentioned).Prepend(part));

    private static IEnumerable<INamedTypeSymbol> Restricted(INamedTypeSymbol named) =>
        Mentioned(named).Where(part => part.DeclaredAccessibility != Accessibility.Public);

    /// <summary>Whether an internal member of the frame may have the ancestor in its signature.</summary>
    private bool CanName(INamedTypeSymbol ancestor) =>
        compilation.IsSymbolAccessibleWithin(ancestor, type)
        && (IsObsolete || !Mentioned(ancestor).Any(part => part.IsForbidden))
        && Restricted(ancestor).All(IsVisibleWhereFrameIs);

    private bool IsVisibleWhereFrameIs(INamedTypeSymbol restricted) =>
        restricted.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal
        || type.SelfAndContainers().Any(part => IsAsNarrow(part, restricted));

    private bool IsAsNarrow(INamedTypeSymbol part, INamedTypeSymbol restricted) =>
        part.DeclaredAccessibility == Accessibility.Private
            ? compilation.IsSymbolAccessibleWithin(restricted, part.ContainingType)
            : part.DeclaredAccessibility == restricted.DeclaredAccessibility
                && restricted.ContainingType.Is(part.ContainingType);

    private DeclarationException HiddenParent(INamedTypeSymbol parent) =>
        new(
            DeclarationRules.NotVisible,
            place,
            $"'{type.Name}' is visible where its parent '{parent.Name}' is not, so no kernel can name both. "
                + $"Make '{parent.Name}' internal or public."
        );

    private Diagnostic NameTaken(INamedTypeSymbol ancestor) =>
        Diagnostic.Create(
            DeclarationRules.NameClash,
            place,
            $"'{type.Name}' gets no kernels for its ancestor '{ancestor}', since the name To{ancestor.Name} is taken. "
                + "Rename that frame, or declare [Transform] methods for it."
        );
}
