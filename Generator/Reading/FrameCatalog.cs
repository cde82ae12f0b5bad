using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>The frames and matrices of one compilation, each read once. The generator and the analyzers both ask it.</summary>
public sealed class FrameCatalog
{
    private static readonly ConditionalWeakTable<Compilation, FrameCatalog> Catalogs = new();

    private readonly ConcurrentDictionary<ITypeSymbol, Entry> _entries = new(SymbolEqualityComparer.Default);

    private FrameCatalog(Compilation compilation)
    {
        Compilation = compilation;
        HasSpans = compilation
            .GetTypesByMetadataName("System.ReadOnlySpan`1")
            .Any(span => span.DeclaredAccessibility == Accessibility.Public);
    }

    public Compilation Compilation { get; }

    public bool HasSpans { get; }

    public static FrameCatalog Of(Compilation compilation) =>
        Catalogs.GetValue(compilation, static key => new FrameCatalog(key));

    public static bool IsDeclaredFrame(ITypeSymbol type) => Symbols.FrameAttributesOf(type).Any();

    /// <summary>Whether it is declared as a frame or as a matrix.</summary>
    public static bool IsDeclared(ITypeSymbol type) => Symbols.StructAttributesOf(type).Any();

    /// <summary>How a message names a declared type, as in "frame 'Dq'".</summary>
    internal static string Describe(ITypeSymbol type) =>
        $"{(IsDeclaredFrame(type) ? "frame" : "matrix")} '{type.Name}'";

    /// <summary>The frame that a type is, or null if it is none or has an error.</summary>
    public Frame? Find(ITypeSymbol? type) => FindStruct(type) as Frame;

    /// <summary>The same for a frame or a matrix.</summary>
    public UserStruct? FindStruct(ITypeSymbol? type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } named
            ? Read(named).Struct
            : null;

    /// <summary>The parent that a frame's attribute names, or the frame that a matrix's does.</summary>
    public static INamedTypeSymbol? ParentOf(INamedTypeSymbol type) =>
        Symbols.StructAttributesOf(type).FirstOrDefault()?.ConstructorArguments
            is [{ Kind: TypedConstantKind.Type, Value: INamedTypeSymbol parent }, ..]
            ? parent
            : null;

    /// <summary>
    /// The frame or matrix that a declaration names. An error in one of another assembly is repeated at
    /// <paramref name="place"/>, where the user can see it.
    /// </summary>
    internal UserStruct Require(INamedTypeSymbol type, Location place)
    {
        Entry entry = Read(type);
        if (entry.Struct is { } frame)
        {
            return frame;
        }

        if (type.ContainingAssembly.Is(Compilation.Assembly))
        {
            throw new DeclarationException();
        }

        throw new DeclarationException(
            entry.Error?.Descriptor ?? DeclarationRules.ParentIsNoFrame,
            place,
            $"The {Describe(type)} of the assembly {type.ContainingAssembly.Name} cannot be used here. "
                + entry.Error?.GetMessage(CultureInfo.InvariantCulture)
        );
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

        // Parents first. A walk that came back to one of its own types has found a cycle from that type on.
        HashSet<INamedTypeSymbol> cycle = new(
            unread.SkipWhile(member => !member.Is(next)),
            SymbolEqualityComparer.Default
        );
        foreach (INamedTypeSymbol member in Enumerable.Reverse(unread))
        {
            _entries.TryAdd(member, cycle.Contains(member) ? InCycle(member) : TryRead(member));
        }

        return _entries[type];
    }

    private static Entry InCycle(INamedTypeSymbol type)
    {
        Location place = Symbols.PlaceOf(Symbols.StructAttributesOf(type).First());
        string message =
            $"'{type.Name}' follows from itself: its parent '{ParentOf(type)!.Name}' is part of a cycle. "
            + "Every frame must lead back to a [Phases], [LineToLine] or [Cartesian] root.";
        return new Entry(Struct: null, Diagnostic.Create(DeclarationRules.Cycle, place, message));
    }

    private Entry TryRead(INamedTypeSymbol type)
    {
        try
        {
            return new Entry(IsDeclared(type) ? FrameReader.Read(this, type) : null, Error: null);
        }
        catch (DeclarationException problem)
        {
            return new Entry(Struct: null, problem.Diagnostic);
        }
    }

    /// <summary>
    /// A frame, or the error that keeps a type from being one. With neither, it is no frame or the error is elsewhere.
    /// </summary>
    internal sealed record Entry(UserStruct? Struct, Diagnostic? Error);
}
