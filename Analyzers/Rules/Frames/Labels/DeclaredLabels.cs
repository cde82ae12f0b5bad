using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Transforms.Analyzers.Frames;

/// <summary>The labels that declarations give: a frame's components, <c>[InFrame]</c> and <c>[AngleOf]</c>. One serves a compilation.</summary>
public sealed class DeclaredLabels(FrameCatalog catalog)
{
    private readonly ConcurrentDictionary<ITypeSymbol, FrameRows?> _frames = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Label?> _labels = new(SymbolEqualityComparer.Default);

    public FrameRows? FrameOf(ITypeSymbol? type)
    {
        if (type is not { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None })
        {
            return null;
        }

        type = type.OriginalDefinition;
        return _frames.TryGetValue(type, out FrameRows? known) ? known : _frames.GetOrAdd(type, ReadFrame(type));
    }

    /// <summary>The frame that a member was generated for. One that the user wrote may do anything.</summary>
    public FrameRows? GeneratedIn(ISymbol member) =>
        FrameOf(member.ContainingType) is { } frame
        && member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "GeneratedCodeAttribute")
            ? frame
            : null;

    /// <summary>The label of a field, a property, a parameter, or what a method returns.</summary>
    public Label? Of(ISymbol symbol)
    {
        // A local has no attributes, and to remember one would keep its whole method alive.
        if (symbol.Kind == SymbolKind.Local)
        {
            return null;
        }

        if (_labels.TryGetValue(symbol, out Label? known))
        {
            return known;
        }

        return IsPlainParameter(symbol) ? null : _labels.GetOrAdd(symbol, Read(symbol));
    }

    /// <summary>The component that a member or a constructor's parameter is, if its type is a frame.</summary>
    public FrameValue? ComponentOf(ISymbol symbol)
    {
        if (FrameOf(symbol.ContainingType) is not { } rows || symbol.ValueType?.ComponentNumber != rows.Frame.Number)
        {
            return null;
        }

        Component? component = symbol switch
        {
            IFieldSymbol or IPropertySymbol => rows.Frame.Components.FirstOrDefault(each => each.Name == symbol.Name),
            IParameterSymbol { ContainingSymbol: IMethodSymbol method } when BuildsOrTakesApart(method) => ComponentFor(
                symbol.Name,
                rows.Frame
            ),
            _ => null,
        };
        return component is null ? null : new FrameValue(rows, rows.Axes[component.Axis]);
    }

    /// <summary>The component that a member multiplies, if it is an entry of a <c>[MatrixOn]</c> struct.</summary>
    public FrameValue? ColumnOf(ISymbol member) =>
        FrameCatalog.ParentOf(member.ContainingType) is { } type
        && catalog.FindStruct(member.ContainingType) is FrameMatrix { IsCovariance: false } matrix
        && matrix.Components.FirstOrDefault(each => each.Name == member.Name) is { } entry
        && FrameOf(type) is { } rows
            ? new FrameValue(rows, rows.Axes[matrix.Cells[entry.Axis].Column.Axis])
            : null;

    /// <summary>Reads one <c>[InFrame]</c> or <c>[AngleOf]</c>. A label that names a frame with an error of its own is neither valid nor a problem.</summary>
    public Label? Read(AttributeData attribute, out string? problem)
    {
        problem = null;
        if (
            attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Type } argument, ..]
            || argument.Value is IErrorTypeSymbol { IsUnboundGenericType: false }
        )
        {
            return null;
        }

        var type = argument.Value as ITypeSymbol;
        if (FrameOf(type) is not { } rows)
        {
            if (type is null || !FrameCatalog.IsDeclaredFrame(type.OriginalDefinition))
            {
                problem =
                    $"'{type?.ToString() ?? "null"}' is no frame, so this label checks nothing. "
                    + "Name a struct that has a frame attribute, such as [Park].";
            }

            return null;
        }

        if (attribute.AttributeClass!.Name == "AngleOfAttribute")
        {
            return ReadAngle(rows, out problem);
        }

        return attribute.ConstructorArguments is [_, var name]
            ? ReadComponent(rows, name, out problem)
            : new FrameValue(rows, Axis: null);
    }

    private static Angle? ReadAngle(FrameRows rows, out string? problem)
    {
        problem = rows.Frame.NearestAngle is null
            ? $"'{rows.Frame.Name}' does not turn with a run-time angle, so this label checks nothing. "
                + "Name a [Park] frame, or a [Rotation] frame with no constant."
            : null;
        return problem is null ? new Angle(rows) : null;
    }

    private static FrameValue? ReadComponent(FrameRows rows, TypedConstant name, out string? problem)
    {
        Component? component = rows.Frame.Components.FirstOrDefault(each => each.Name == name.Value as string);
        problem =
            component is null && name.Kind != TypedConstantKind.Error
                ? $"'{name.Value}' is no component of '{rows.Frame.Name}', so this label checks nothing. "
                    + $"Name one of {string.Join(", ", rows.Frame.Components.Select(each => each.Name))}."
                : null;
        return component is null ? null : new FrameValue(rows, rows.Axes[component.Axis]);
    }

    private static bool BuildsOrTakesApart(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Constructor } or { Name: WellKnownMemberNames.DeconstructMethodName };

    // Most parameters are such, and remembering each would cost more than it saves.
    private static bool IsPlainParameter(ISymbol symbol) =>
        symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Ordinary } method }
        && !BuildsOrTakesApart(method)
        && method.ContainingType?.AttitudeOwner is null
        && symbol.GetAttributes().IsEmpty;

    private static Component? ComponentFor(string parameter, Frame frame) =>
        frame.Construction.Arguments.FirstOrDefault(slot => slot.Name == parameter) is { Component: { } place }
            ? frame.Components[place]
            : frame.Components.FirstOrDefault(each =>
                string.Equals(each.Name, parameter, StringComparison.OrdinalIgnoreCase)
            );

    // A yaw is as much the angle of a heading frame as of the attitude, so it belongs to no frame.
    private static Label? OfAttitude(ISymbol symbol) =>
        symbol switch
        {
            _ when symbol.ContainingType?.AttitudeOwner is null => null,
            IParameterSymbol { ContainingSymbol.Name: "FromYawPitchRoll" } => new Angle(Frame: null),
            IPropertySymbol { IsStatic: true } => new Constant(0),
            IPropertySymbol or IFieldSymbol => Trigonometric.Some,
            _ => null,
        };

    private FrameRows? ReadFrame(ITypeSymbol type) => catalog.Find(type) is { } frame ? new FrameRows(frame) : null;

    private Label? Read(ISymbol symbol) =>
        ComponentOf(symbol) ?? Attributed(symbol) ?? SizeOf(symbol) ?? OfAttitude(symbol) ?? Borrowed(symbol);

    private FrameValue? SizeOf(ISymbol symbol)
    {
        bool isLength = symbol is IMethodSymbol { Name: "Length" or "MaximumLength" };
        return isLength && FrameOf(symbol.ContainingType) is { } rows ? new FrameValue(rows, Axis: null).Size : null;
    }

    private Label? Borrowed(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => Of(property),
            IParameterSymbol
            {
                Name: "value",
                ContainingSymbol: IMethodSymbol { AssociatedSymbol: IPropertySymbol property }
            } => Of(property),

            // On a record's parameter, an attribute with no target lands on the parameter alone.
            IPropertySymbol { ContainingType: { IsValueType: true } or { IsRecord: true } } => symbol
                .ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
                .Where(parameter => parameter.Name == symbol.Name)
                .Select(Attributed)
                .FirstOrDefault(),
            _ => null,
        };

    private Label? Attributed(ISymbol symbol)
    {
        ImmutableArray<AttributeData> attributes = symbol is IMethodSymbol method
            ? method.GetReturnTypeAttributes()
            : symbol.GetAttributes();
        if ((attributes.Ours("InFrameAttribute") ?? attributes.Ours("AngleOfAttribute")) is not { } attribute)
        {
            return null;
        }

        // The name of a labelled angle may still say that it is in degrees, or mechanical.
        Label? label = Read(attribute, out _);
        return label is Angle angle && NameHints.Of(symbol.Name) is Angle hint
            ? hint with
            {
                Frame = angle.Frame,
            }
            : label;
    }
}
