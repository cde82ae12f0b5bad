using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Checks a frame's components and binds each to an axis: by <c>[Component]</c>, by the role in its name, or by its place.</summary>
internal sealed class ComponentBinder(StructMembers members, IReadOnlyList<ISymbol> components, FrameKind kind, Frame? parent)
{
    private INamedTypeSymbol Type => members.Type;

    private string Listed => string.Join(", ", components.Select(component => component.Name));

    private IEnumerable<string> Roles => kind.AxisNames.Select(Printing.Names.Capitalised);

    public NumberType Number()
    {
        if (components.Count is < Frame.Axes - 1 or > Frame.Axes)
        {
            throw new DeclarationException(DeclarationRules.ComponentCount, Type.Place, Invariant(
                $"'{Type.Name}' has {components.Count} component{(components.Count == 1 ? "" : "s")}{(components.Count == 0 ? "" : $" ({Listed})")}, but a frame has two or three, such as ({string.Join(", ", Roles)}). ")
                + (components.Count > Frame.Axes ? "To keep other fields, mark the components with [Component(Axis.X)] and so on." : "Components are public or internal fields and properties."));
        }

        ISymbol first = components[0];
        foreach (ISymbol component in components)
        {
            string described = $"'{Type.Name}.{component.Name}' is {component.ValueType}";
            string? problem = component.ValueType!.Number is not { } number ? $"{described}, but a component is float, double, short (Q15) or int (Q31). If it is no component, mark the others with [Component]."
                : number != first.ValueType!.Number ? $"{described} but '{first.Name}' is {first.ValueType}. Give all components one number type, or mark the real ones with [Component]."
                : parent is not null && number != parent.Number ? $"{described} but the parent '{parent.Name}' is {parent.Number.Keyword}. Use the parent's type; a [Transform] between two phase roots can change it."
                : null;
            if (problem is not null)
            {
                throw new DeclarationException(DeclarationRules.NumberTypes, component.Place, problem);
            }
        }

        return first.ValueType!.Number!;
    }

    /// <param name="isScaled">Whether the frame has its parent's axes, which for two phases need not be the first two.</param>
    public EquatableArray<Component> Bind(bool isScaled)
    {
        List<AttributeData?> marks = [.. components.Select(members.Mark)];
        int?[] stated = marks.All(mark => mark is not null) ? [.. marks.Select(mark => (int?)MarkedAxis(mark!))] : RoleNames.Of([.. components.Select(component => component.Name)], kind);
        int[] inOrder = isScaled && parent!.Components.Count == components.Count
            ? [.. parent.Components.Select(component => component.Axis).OrderBy(axis => axis)]
            : [.. Enumerable.Range(0, components.Count)];

        int misfit = Array.IndexOf(stated, RoleNames.Reversed);
        if (misfit >= 0)
        {
            throw Doubt($"'{components[misfit].Name}' reads as the negative of a line-to-line component");
        }

        if (stated.Any(axis => axis is null))
        {
            misfit = Array.FindIndex(inOrder, axis => stated[Array.IndexOf(inOrder, axis)] is { } role && role != axis);
            return misfit >= 0 ? throw Doubt($"'{components[misfit].Name}' states the role {Roles.ElementAt(stated[misfit]!.Value)} but stands in another's place, and not every name states a role")
                : members.Layout is null && members.IsSplit(components) ? throw Doubt("they are declared in several parts of the struct, which have no order")
                : Bound(inOrder);
        }

        int[] axes = [.. stated.Select(axis => axis!.Value)];
        return axes.Distinct().Count() < axes.Length ? throw Doubt("two of them have the same role")
            : !kind.IsPhaseFrame && axes.Length < Frame.Axes && axes.Contains(Frame.Axes - 1) ? throw Doubt($"only {Roles.Last()} may be left out")
            : Bound(axes);
    }

    private static int MarkedAxis(AttributeData mark) =>
        mark.ConstructorArguments is [var axis] ? StepReader.Enum(axis, Frame.Axes, Symbols.PlaceOf(mark)) : throw new DeclarationException();

    private EquatableArray<Component> Bound(int[] axes) => [.. components.Zip(axes, (component, axis) => new Component(component.Name, axis))];

    private DeclarationException Doubt(string cause) => new(
        DeclarationRules.RolesInDoubt,
        Type.Place,
        $"The roles of '{Type.Name}' ({Listed}) are in doubt: {cause}. Name them ({string.Join(", ", Roles.Take(components.Count))}), "
        + $"or mark them with {string.Join(", ", "XYZ".Take(components.Count).Select(axis => $"[Component(Axis.{axis})]"))}.");
}
