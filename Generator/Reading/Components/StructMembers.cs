using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>Finds which members of a struct are its components, and how they are stored.</summary>
internal sealed class StructMembers
{
    private const string ComponentAttribute = "ComponentAttribute";

    private readonly List<IFieldSymbol> _fields;
    private readonly Dictionary<ISymbol, AttributeData> _marks = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, ConstructorTrace> _traces = new(SymbolEqualityComparer.Default);

    public StructMembers(INamedTypeSymbol type, Compilation compilation)
    {
        Type = type;
        Compilation = compilation;
        _fields = [.. type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic)];
        Values = [.. type.GetMembers().Where(IsValue)];
        IsOfOtherAssembly = !type.ContainingAssembly.Is(compilation.Assembly);
        Layout = IsOfOtherAssembly ? StoredLayout.Of(type) : null;

        foreach (ISymbol member in Values)
        {
            if (FindMark(member) is { } mark)
            {
                _marks[member] = mark;
            }
        }

        if (Layout is null)
        {
            FollowMarkedParameters();
        }
    }

    public INamedTypeSymbol Type { get; }

    public Compilation Compilation { get; }

    /// <summary>The instance fields and properties that can be read.</summary>
    public IReadOnlyList<ISymbol> Values { get; }

    public bool IsOfOtherAssembly { get; }

    /// <summary>What the generator recorded, for a frame of another assembly.</summary>
    public StoredLayout? Layout { get; }

    public IReadOnlyList<IFieldSymbol> Fields => _fields;

    /// <summary>Whether its fields lie in their order, so that none overlaps another.</summary>
    public bool IsSequential => !Type.GetAttributes().Any(ReordersFields);

    private IEnumerable<IParameterSymbol> Parameters =>
        Type.InstanceConstructors.SelectMany(constructor => constructor.Parameters);

    public static bool IsPrimary(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences is [var reference] && reference.GetSyntax() is TypeDeclarationSyntax;

    public static bool SameName(IParameterSymbol parameter, ISymbol member) =>
        string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>What a mark's Negated says, or null if it is not set.</summary>
    public static bool? NegatedBy(AttributeData mark) =>
        mark.NamedArguments.FirstOrDefault(option => option.Key == "Negated").Value.Value as bool?;

    public ISymbol? Named(string? name) => Values.FirstOrDefault(member => member.Name == name);

    /// <summary>What the members get from a constructor's parameter.</summary>
    public ConstructorTrace Trace(IParameterSymbol input) =>
        _traces.TryGetValue(input, out ConstructorTrace known) ? known : _traces[input] = new(input, this);

    /// <summary>The components, in declaration order.</summary>
    public List<ISymbol> Components()
    {
        if (Layout is not null)
        {
            return [.. Layout.Names.Select(Recorded)];
        }

        IEnumerable<ISymbol> found = _marks.Count > 0 ? Values.Where(_marks.ContainsKey) : Unmarked();
        IMethodSymbol? positional = Type.IsRecord ? Type.InstanceConstructors.FirstOrDefault(IsPrimary) : null;
        return [.. found.OrderBy(Position)];

        int Position(ISymbol member) =>
            positional?.Parameters.FirstOrDefault(parameter => parameter.Name == member.Name)?.Ordinal ?? int.MaxValue;
    }

    /// <summary>
    /// The <c>[Component]</c> on a member, its backing field, or the constructor parameter that sets it.
    /// </summary>
    public AttributeData? Mark(ISymbol member) => _marks.TryGetValue(member, out AttributeData mark) ? mark : null;

    /// <summary>
    /// The marks that bind nothing: on a static member, or on a parameter that leads to no component.
    /// </summary>
    public IEnumerable<(ISymbol Symbol, AttributeData Mark)> IdleMarks()
    {
        foreach (ISymbol symbol in Type.GetMembers().Concat(Parameters))
        {
            if (symbol.OurAttribute(ComponentAttribute) is { } mark && !Binds(symbol, mark))
            {
                yield return (symbol, mark);
            }
        }
    }

    /// <summary>Whether reading and writing a member does nothing but that.</summary>
    public bool IsPlain(ISymbol member)
    {
        List<PropertyDeclarationSyntax> parts =
        [
            .. member.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<PropertyDeclarationSyntax>(),
        ];
        return StorageOf(member) is not null && (parts is [] || (parts is [var only] && IsAutomatic(only)));
    }

    /// <summary>Whether the struct is provably its components, in order, and nothing else.</summary>
    public bool IsDense(IReadOnlyList<ISymbol> components) =>
        _fields.SequenceEqual(components.Select(StorageOf), SymbolEqualityComparer.Default)
        && !IsSplit(components)
        && IsSequential;

    /// <summary>Whether the members stand in several parts of the struct, between which C# defines no order.</summary>
    public bool IsSplit(IReadOnlyList<ISymbol> members) =>
        Type.DeclaringSyntaxReferences.Count(part => members.Any(member => IsIn(member.Place, part))) > 1;

    public IFieldSymbol? StorageOf(ISymbol member) =>
        member as IFieldSymbol ?? _fields.FirstOrDefault(field => field.Name == $"<{member.Name}>k__BackingField");

    private static bool IsValue(ISymbol member) =>
        member is { IsStatic: false, CanBeReferencedByName: true }
        && member is IFieldSymbol { IsImplicitlyDeclared: false } or IPropertySymbol { GetMethod: not null };

    private static bool IsVisible(ISymbol member) =>
        member.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal;

    private static bool IsIn(Location place, SyntaxReference part) =>
        place.SourceTree == part.SyntaxTree && part.Span.Contains(place.SourceSpan);

    private static bool IsAutomatic(PropertyDeclarationSyntax property) =>
        property.AccessorList is { } list
        && !property.Modifiers.Any(modifier => modifier.Text == "partial")
        && list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null });

    private static bool ReordersFields(AttributeData attribute) =>
        attribute is { AttributeClass.Name: nameof(StructLayoutAttribute), ConstructorArguments: [var kind] }
        && kind.Value is not ((int)LayoutKind.Sequential or (short)LayoutKind.Sequential);

    private ISymbol Recorded(string name) =>
        Named(name)
        ?? throw new DeclarationException(
            DeclarationRules.NotVisible,
            Location.None,
            $"The component '{name}' of '{Type.Name}' is not visible outside its assembly. Make it public."
        );

    // The stored members, and computed ones where a constructor names them as well. A constructor that names
    // computed properties alone, such as a magnitude and a phase, builds the frame another way.
    private List<ISymbol> Unmarked()
    {
        List<ISymbol> visible = [.. Values.Where(IsVisible)];
        List<ISymbol> stored = [.. visible.Where(member => StorageOf(member) is not null)];
        IEnumerable<List<ISymbol>> wider = Type
            .InstanceConstructors.Select(NamedBy)
            .Where(named => named.Count > stored.Count && stored.All(named.Contains));
        return wider.OrderByDescending(named => named.Count).FirstOrDefault() ?? stored;

        List<ISymbol> NamedBy(IMethodSymbol constructor) =>
            [.. visible.Where(member => constructor.Parameters.Any(parameter => SameName(parameter, member)))];
    }

    private AttributeData? FindMark(ISymbol member)
    {
        IEnumerable<ISymbol?> namesakes =
            member.DeclaredAccessibility == Accessibility.Private
                ? []
                : Parameters.Where(parameter => SameName(parameter, member));
        IEnumerable<ISymbol?> bearers = [member, StorageOf(member), .. namesakes];
        return bearers
            .Select(bearer => bearer?.OurAttribute(ComponentAttribute))
            .FirstOrDefault(mark => mark is not null);
    }

    // A marked parameter also binds the member that it is copied to, whatever their names.
    private void FollowMarkedParameters()
    {
        Dictionary<ISymbol, AttributeData> followed = new(SymbolEqualityComparer.Default);
        foreach ((ISymbol symbol, AttributeData mark) in IdleMarks())
        {
            if (symbol is IParameterSymbol parameter && CopyOf(parameter) is { } member && !_marks.ContainsKey(member))
            {
                followed[member] = mark;
            }
        }

        // 1.0.0 ignored these marks, so they may move the components of a valid frame but not change which they are.
        List<ISymbol> before = Components();
        bool wasValid = before.Count is 2 or 3 && before.All(member => member.ValueType!.Is(before[0].ValueType));
        bool keepsComponents = _marks.Count == 0 && followed.Count == before.Count && before.All(followed.ContainsKey);
        if (wasValid && !keepsComponents)
        {
            return;
        }

        foreach (KeyValuePair<ISymbol, AttributeData> pair in followed)
        {
            _marks[pair.Key] = pair.Value;
        }
    }

    private ISymbol? CopyOf(IParameterSymbol parameter)
    {
        ConstructorBody? body = ConstructorBody.Read((IMethodSymbol)parameter.ContainingSymbol, this);
        List<ISymbol> copies = [.. Values.Where(member => IsVisible(member) && parameter.Is(body?.Source(member)))];
        return copies is [var only] ? only : null;
    }

    // A second mark on a component, such as one on each constructor's parameter, is not idle.
    private bool Binds(ISymbol bearer, AttributeData mark) =>
        _marks.ContainsValue(mark)
        || _marks.Keys.Any(member =>
            bearer is IParameterSymbol parameter
                ? SameName(parameter, member) || member.Is(CopyOf(parameter))
                : bearer.Is(StorageOf(member))
        );
}
