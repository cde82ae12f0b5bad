using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>Finds which members of a struct are its components, and how they are stored.</summary>
internal sealed class StructMembers
{
    private readonly List<ISymbol> _values;
    private readonly List<IFieldSymbol> _fields;

    public StructMembers(INamedTypeSymbol type, Compilation compilation)
    {
        Type = type;
        _fields = [.. type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic)];
        _values = [.. type.GetMembers().Where(member => member is { IsStatic: false, CanBeReferencedByName: true } and (IFieldSymbol { IsImplicitlyDeclared: false } or IPropertySymbol { GetMethod: not null }))];
        Layout = type.ContainingAssembly.Is(compilation.Assembly) ? null : type.GetAttributes().FirstOrDefault(
            attribute => attribute is { AttributeClass: { Name: "FrameLayoutAttribute", ContainingNamespace.Name: "CompilerServices" }, ConstructorArguments.Length: 2 });
    }

    public INamedTypeSymbol Type { get; }

    /// <summary>What the generator recorded, for a frame of another assembly.</summary>
    public AttributeData? Layout { get; }

    public ISymbol? Named(string? name) => _values.FirstOrDefault(member => member.Name == name);

    /// <summary>The components, in declaration order.</summary>
    public List<ISymbol> Components()
    {
        if (Layout is not null)
        {
            return [.. Layout.ConstructorArguments[1].Values.Select(name => Named(name.Value as string) ?? throw new DeclarationException(
                DeclarationRules.NotVisible, Location.None, $"The component '{name.Value}' of '{Type.Name}' is not visible outside its assembly. Make it public."))];
        }

        List<ISymbol> found = [.. _values.Where(member => Mark(member) is not null)];
        if (found.Count == 0)
        {
            List<ISymbol> visible = [.. _values.Where(member => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal)];
            List<ISymbol> stored = [.. visible.Where(member => StorageOf(member) is not null)];

            // A constructor that names computed properties alone, such as a magnitude and a phase, builds the frame another way.
            found = Type.InstanceConstructors
                .Select(constructor => visible.Where(member => constructor.Parameters.Any(parameter => SameName(parameter, member))).ToList())
                .Where(named => named.Count > stored.Count && stored.All(named.Contains))
                .OrderByDescending(named => named.Count).FirstOrDefault() ?? stored;
        }

        IMethodSymbol? positional = Type.IsRecord ? Type.InstanceConstructors.FirstOrDefault(IsPrimary) : null;
        return [.. found.OrderBy(member => positional?.Parameters.FirstOrDefault(parameter => parameter.Name == member.Name)?.Ordinal ?? int.MaxValue)];
    }

    /// <summary>The <c>[Component]</c> on a member, on its backing field, or on the constructor parameter that names it.</summary>
    public AttributeData? Mark(ISymbol member) => member.OurAttribute("ComponentAttribute")
        ?? StorageOf(member)?.OurAttribute("ComponentAttribute")
        ?? Type.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => SameName(parameter, member) && member.DeclaredAccessibility != Accessibility.Private)
            .Select(parameter => parameter.OurAttribute("ComponentAttribute")).FirstOrDefault(mark => mark is not null);

    /// <summary>Whether reading and writing a member does nothing but that.</summary>
    public bool IsPlain(ISymbol member) => StorageOf(member) is not null && member.DeclaringSyntaxReferences.All(reference =>
        reference.GetSyntax() is not PropertyDeclarationSyntax property
        || (property.AccessorList is { } list && member.DeclaringSyntaxReferences.Length == 1 && !property.Modifiers.Any(modifier => modifier.Text == "partial")
            && list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null })));

    /// <summary>Whether the struct is provably its components, in order, and nothing else.</summary>
    public bool IsDense(IReadOnlyList<ISymbol> components) =>
        _fields.SequenceEqual(components.Select(StorageOf), SymbolEqualityComparer.Default)
        && !IsSplit(components)
        && Type.GetAttributes().All(attribute => attribute is not { AttributeClass.Name: "StructLayoutAttribute", ConstructorArguments: [{ Value: not (0 or (short)0) }] });

    /// <summary>Whether the members stand in several parts of the struct, between which C# defines no order.</summary>
    public bool IsSplit(IReadOnlyList<ISymbol> members) => Type.DeclaringSyntaxReferences.Count(
        part => members.Any(member => member.Place.SourceTree == part.SyntaxTree && part.Span.Contains(member.Place.SourceSpan))) > 1;

    public static bool IsPrimary(IMethodSymbol constructor) => constructor.DeclaringSyntaxReferences is [var reference] && reference.GetSyntax() is TypeDeclarationSyntax;

    public static bool SameName(IParameterSymbol parameter, ISymbol member) => string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase);

    private IFieldSymbol? StorageOf(ISymbol member) => member as IFieldSymbol ?? _fields.FirstOrDefault(field => field.Name == $"<{member.Name}>k__BackingField");
}
