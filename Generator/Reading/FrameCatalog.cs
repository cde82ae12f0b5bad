using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>The frames of one compilation, each read once. The generator and the analyzers both ask it.</summary>
public sealed class FrameCatalog
{
    private static readonly ConditionalWeakTable<Compilation, FrameCatalog> Catalogs = new();

    private readonly ConcurrentDictionary<ITypeSymbol, Entry> _entries = new(SymbolEqualityComparer.Default);

    private FrameCatalog(Compilation compilation)
    {
        Compilation = compilation;
        HasSpans = compilation.GetTypesByMetadataName("System.ReadOnlySpan`1").Any(span => span.DeclaredAccessibility == Accessibility.Public);
    }

    public Compilation Compilation { get; }

    public bool HasSpans { get; }

    public static FrameCatalog Of(Compilation compilation) => Catalogs.GetValue(compilation, static key => new FrameCatalog(key));

    public static bool IsDeclaredFrame(ITypeSymbol type) => Symbols.FrameAttributesOf(type).Any();

    /// <summary>The frame that a type is, or null if it is none or has an error.</summary>
    public Frame? Find(ITypeSymbol? type) => type is INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } named ? Read(named).Frame : null;

    /// <summary>The parent that a frame's attribute names.</summary>
    public static INamedTypeSymbol? ParentOf(INamedTypeSymbol type) =>
        Symbols.FrameAttributesOf(type).FirstOrDefault()?.ConstructorArguments is [{ Kind: TypedConstantKind.Type, Value: INamedTypeSymbol parent }, ..] ? parent : null;

    /// <summary>The frame that a declaration names. An error in a frame of another assembly is repeated at <paramref name="place"/>, where the user can see it.</summary>
    internal Frame Require(INamedTypeSymbol type, Location place)
    {
        Entry entry = Read(type);
        return entry.Frame ?? throw (type.ContainingAssembly.Is(Compilation.Assembly) ? new DeclarationException()
            : new DeclarationException(
                entry.Error?.Descriptor ?? DeclarationRules.ParentIsNoFrame,
                place,
                $"The frame '{type.Name}' of the assembly {type.ContainingAssembly.Name} cannot be used here. {entry.Error?.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}"));
    }

    // A loop and no recursion: a chain of any length, or a cycle, must not overflow the compiler's stack.
    internal Entry Read(INamedTypeSymbol type)
    {
        if (_entries.TryGetValue(type, out Entry known))
        {
            return known;
        }

        List<INamedTypeSymbol> unread = [];
        HashSet<INamedTypeSymbol> seen = new(SymbolEqualityComparer.Default);
        INamedTypeSymbol? next = type;
        for (; next is not null && !_entries.ContainsKey(next) && seen.Add(next); next = ParentOf(next))
        {
            unread.Add(next);
        }

        int cycleStart = unread.FindIndex(member => member.Is(next));
        for (int index = unread.Count - 1; index >= 0; index--)
        {
            _entries.TryAdd(unread[index], cycleStart >= 0 && index >= cycleStart ? InCycle(unread[index]) : TryRead(unread[index]));
        }

        return _entries[type];
    }

    private static Entry InCycle(INamedTypeSymbol type) => new(null, Diagnostic.Create(
        DeclarationRules.Cycle,
        Symbols.PlaceOf(Symbols.FrameAttributesOf(type).First()),
        $"'{type.Name}' follows from itself: its parent '{ParentOf(type)!.Name}' is part of a cycle. Every frame must lead back to a [Phases], [LineToLine] or [Cartesian] root."));

    private static void CheckShape(INamedTypeSymbol type, List<AttributeData> attributes)
    {
        string? problem = type.TypeKind != TypeKind.Struct ? "is not a struct. Declare it as a partial struct or a partial record struct"
            : type.IsRefLikeType ? "is a ref struct, which cannot be the element of a span. Remove 'ref'"
            : type.SelfAndContainers().Any(HostReader.IsFileLocal) ? "is file-local, and its kernels are in another file. Use 'internal' in place of 'file'"
            : null;
        if (problem is not null)
        {
            throw new DeclarationException(DeclarationRules.NotAStruct, type.Place, $"The frame '{type.Name}' {problem}.");
        }

        if (attributes.Count > 1)
        {
            throw new DeclarationException(
                DeclarationRules.TwoFrameAttributes, Symbols.PlaceOf(attributes[1]), $"'{type.Name}' has more than one frame attribute. Keep one, and give the other step a struct of its own.");
        }

        if (attributes[0].AttributeConstructor is null || attributes[0].ConstructorArguments.Length != attributes[0].AttributeConstructor!.Parameters.Length)
        {
            throw new DeclarationException();
        }
    }

    private static void CheckLimits(Frame frame, Location place)
    {
        IReadOnlyList<Frame> lineage = frame.Lineage;
        int angles = lineage.Select(step => step.Step.Angle?.Key).OfType<string>().Distinct().Count();
        string? problem = lineage.Count - 1 > Frame.MaximumSteps ? Invariant($"is {lineage.Count - 1} steps from its root, past the limit of {Frame.MaximumSteps}. Merge some steps")
            : angles > Frame.MaximumAngles ? Invariant($"turns with {angles} run-time angles, past the limit of {Frame.MaximumAngles}. Let frames that turn together name the same Angle")
            : null;
        if (problem is not null)
        {
            throw new DeclarationException(DeclarationRules.PastLimit, place, $"'{frame.Name}' {problem}.");
        }
    }

    private Entry TryRead(INamedTypeSymbol type)
    {
        try
        {
            return new Entry(IsDeclaredFrame(type) ? ReadFrame(type) : null, null);
        }
        catch (DeclarationException problem)
        {
            return new Entry(null, problem.Diagnostic);
        }
    }

    private Frame ReadFrame(INamedTypeSymbol declared)
    {
        INamedTypeSymbol type = declared.IsUnboundGenericType ? declared.OriginalDefinition : declared;
        List<AttributeData> attributes = [.. Symbols.FrameAttributesOf(type)];
        CheckShape(type, attributes);
        AttributeData attribute = attributes[0];
        Frame? parent = StepReader.HasParent(attribute) ? ReadParent(type, attribute) : null;
        FrameKind kind = StepReader.KindOf(attribute, parent);
        TypeName name = NameOf(type);
        Step step = new StepReader(attribute, name, parent, inSingles: parent?.Number == NumberType.Float32).Read();

        var members = new StructMembers(type, Compilation);
        List<ISymbol> components = members.Components();
        var binder = new ComponentBinder(members, components, kind, parent);
        NumberType number = binder.Number();
        EquatableArray<Component> bound = binder.Bind(step is ScaledStep);
        (Construction construction, VectorForms forms) = new ConstructionReader(members, components, Compilation).Read();

        var frame = new Frame(name, parent, step, kind, number, bound, construction, forms);
        CheckLimits(frame, Symbols.PlaceOf(attribute));
        return frame;
    }

    private Frame ReadParent(INamedTypeSymbol type, AttributeData attribute)
    {
        INamedTypeSymbol? parent = ParentOf(type);
        string? problem = parent is null || !IsDeclaredFrame(parent)
            ? $"{(attribute.ConstructorArguments[0] is { Kind: TypedConstantKind.Type, Value: ITypeSymbol named } ? $"'{named}'" : "null")} is no frame. Name a struct that has a frame attribute, such as [Phases]"
            : parent.SelfAndContainers().Any(part => part.IsUnboundGenericType || part.TypeArguments.Any(argument => argument.TypeKind == TypeKind.TypeParameter))
            ? $"'{parent}' has open type parameters, so kernels cannot name it. Give it type arguments, or move it out of the generic type"
            : null;
        return problem is null
            ? Require(parent!, Symbols.PlaceOf(attribute))
            : throw new DeclarationException(DeclarationRules.ParentIsNoFrame, Symbols.PlaceOf(attribute), $"The parent of '{type.Name}': {problem}.");
    }

    private TypeName NameOf(INamedTypeSymbol type)
    {
        string qualified = type.Qualified;
        bool isGeneric = type.SelfAndContainers().Any(part => part.Arity > 0);
        bool isVisible = type.SelfAndContainers().All(part => part.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal && !part.IsForbidden)
            && Compilation.IsSymbolAccessibleWithin(type, Compilation.Assembly);
        return new TypeName(
            $"{type.ContainingAssembly.Name}:{qualified}", type.Name, qualified, !isVisible ? null : isGeneric ? type.OriginalDefinition.ConstructUnboundGenericType().Qualified : qualified);
    }

    /// <summary>A frame, or the error that keeps a type from being one. With neither, it is no frame or the error is elsewhere.</summary>
    internal sealed record Entry(Frame? Frame, Diagnostic? Error);
}
