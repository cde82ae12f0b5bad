using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Transforms.Analyzers.Labels;

/// <summary>The labels that declarations give: a frame's components, <c>[InFrame]</c> and <c>[AngleOf]</c>. One serves a compilation.</summary>
public sealed class DeclaredLabels(FrameCatalog catalog)
{
    private readonly ConcurrentDictionary<ITypeSymbol, FrameRows?> _frames = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Label?> _labels = new(SymbolEqualityComparer.Default);

    public FrameRows? FrameOf(ITypeSymbol? type) => type is not { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } ? null
        : _frames.TryGetValue(type, out FrameRows? known) ? known
        : _frames.GetOrAdd(type, catalog.Find(type.OriginalDefinition) is not { } frame ? null : type.Is(type.OriginalDefinition) ? new FrameRows(frame) : FrameOf(type.OriginalDefinition));

    /// <summary>The label of a field, a property, a parameter, or what a method returns.</summary>
    public Label? Of(ISymbol symbol) => _labels.TryGetValue(symbol, out Label? known) ? known
        : symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Ordinary, Name: not WellKnownMemberNames.DeconstructMethodName } } && symbol.GetAttributes().IsEmpty ? null
        : _labels.GetOrAdd(symbol, Read(symbol));

    /// <summary>The component that a member or a constructor's parameter is, if its type is a frame.</summary>
    public Quantity? ComponentOf(ISymbol symbol)
    {
        if (FrameOf(symbol.ContainingType) is not { } rows || symbol.ValueType?.Number != rows.Frame.Number)
        {
            return null;
        }

        Frame frame = rows.Frame;
        Component? component = symbol switch
        {
            IFieldSymbol or IPropertySymbol => frame.Components.FirstOrDefault(each => each.Name == symbol.Name),
            IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } or IMethodSymbol { Name: WellKnownMemberNames.DeconstructMethodName } } =>
                frame.Construction.Arguments.FirstOrDefault(slot => slot.Name == symbol.Name) is { ComponentIndex: >= 0 } slot ? frame.Components[slot.ComponentIndex]
                : frame.Components.FirstOrDefault(each => string.Equals(each.Name, symbol.Name, StringComparison.OrdinalIgnoreCase)),
            _ => null,
        };
        return component is null ? null : new Quantity(rows, rows.Axes[component.Axis]);
    }

    /// <summary>Reads one <c>[InFrame]</c> or <c>[AngleOf]</c>. A label that names a frame with an error of its own is neither valid nor a problem.</summary>
    public Label? Read(AttributeData attribute, out string? problem)
    {
        problem = null;
        if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Type } argument, ..] || argument.Value is IErrorTypeSymbol { IsUnboundGenericType: false })
        {
            return null;
        }

        var type = argument.Value as ITypeSymbol;
        if (FrameOf(type?.OriginalDefinition) is not { } rows)
        {
            problem = type is not null && FrameCatalog.IsDeclaredFrame(type.OriginalDefinition) ? null
                : $"'{type?.ToString() ?? "null"}' is no frame, so this label checks nothing. Name a struct that has a frame attribute, such as [Park].";
            return null;
        }

        if (attribute.AttributeClass!.Name == "AngleOfAttribute")
        {
            problem = rows.Frame.NearestAngle is null ? $"'{rows.Frame.Name}' does not turn with a run-time angle, so this label checks nothing. Name a [Park] frame, or a [Rotation] frame with no constant." : null;
            return problem is null ? new Angle(rows) : null;
        }

        if (attribute.ConstructorArguments is not [_, var name])
        {
            return new Quantity(rows, null);
        }

        Component? component = rows.Frame.Components.FirstOrDefault(each => each.Name == name.Value as string);
        problem = component is null && name.Kind != TypedConstantKind.Error
            ? $"'{name.Value}' is no component of '{rows.Frame.Name}', so this label checks nothing. Name one of {string.Join(", ", rows.Frame.Components.Select(each => each.Name))}."
            : null;
        return component is null ? null : new Quantity(rows, rows.Axes[component.Axis]);
    }

    private Label? Read(ISymbol symbol) => ComponentOf(symbol) ?? Attributed(symbol) ?? symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => Of(property),
        IParameterSymbol { Name: "value", ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property } } => Of(property),

        // On a record's parameter, an attribute with no target lands on the parameter alone.
        IPropertySymbol { ContainingType.IsValueType: true } or IPropertySymbol { ContainingType.IsRecord: true } => symbol.ContainingType.InstanceConstructors
            .SelectMany(constructor => constructor.Parameters).Where(parameter => parameter.Name == symbol.Name).Select(Attributed).FirstOrDefault(),
        _ => null,
    };

    private Label? Attributed(ISymbol symbol)
    {
        ImmutableArray<AttributeData> attributes = symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol.GetAttributes();
        Label? label = (attributes.Ours("InFrameAttribute") ?? attributes.Ours("AngleOfAttribute")) is { } attribute ? Read(attribute, out _) : null;
        return label is Angle angle && NameHints.Of(symbol.Name) is Angle hint ? hint with { Frame = angle.Frame } : label;
    }
}
