using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Checks that a frame has a fitting number of components, all of one number type.</summary>
internal sealed class ComponentCheck(INamedTypeSymbol type, IReadOnlyList<ISymbol> components, FrameAxes axes)
{
    public NumberType Number()
    {
        axes.CheckCount?.Invoke(components.Count);
        if (components.Count < axes.Fewest || components.Count > axes.Count)
        {
            throw new DeclarationException(
                DeclarationRules.ComponentCount,
                type.Place,
                $"'{type.Name}' has {Found()}, but {Expected()}. {CountAdvice()}"
            );
        }

        foreach (ISymbol component in components)
        {
            if (TypeProblem(component) is { } problem)
            {
                throw new DeclarationException(
                    DeclarationRules.NumberTypes,
                    component.Place,
                    $"'{type.Name}.{component.Name}' is {component.ValueType}, but {problem}."
                );
            }
        }

        return components[0].ValueType!.ComponentNumber!;
    }

    private string Found() =>
        components switch
        {
            [] => "0 components",
            [var only] => $"1 component ({only.Name})",
            _ => Invariant(
                $"{components.Count} components ({string.Join(", ", components.Select(each => each.Name))})"
            ),
        };

    private string Expected()
    {
        string range = (axes.Count - axes.Fewest) switch
        {
            0 => Invariant($"{axes.Count}"),
            1 => Invariant($"{axes.Fewest} or {axes.Count}"),
            _ => Invariant($"from {axes.Fewest} to {axes.Count}"),
        };
        return $"its attribute gives it {range}, for the axes ({string.Join(", ", axes.Names)})";
    }

    private string CountAdvice()
    {
        bool isWinding = axes is { Kind: FrameKind.Phases, Parent: null };
        if (components.Count < axes.Fewest)
        {
            return "Components are public or internal fields and properties."
                + (isWinding && axes.BindsByOrder ? " Declare one for each winding." : "");
        }

        const string Mark = "To keep other fields, mark the components with [Component(Axis.X)] and so on.";
        if (isWinding && components.Count > Winding.MaximumPhases)
        {
            return Invariant($"{Mark} They cannot all be phases: a winding has a limit of {Winding.MaximumPhases}.");
        }

        if (isWinding)
        {
            // A neutral is no phase, and two sets of three are not evenly spaced in their order.
            bool mayBeEven = ComponentNames.AreOneRun([.. components.Select(each => each.Name)]);
            string even = Invariant(
                $", or write [Phases(Count = {components.Count})] if they are evenly spaced in this order"
            );
            return $"{Mark} If each is a phase, list their winding angles{(mayBeEven ? even : "")}.";
        }

        bool hasMorePlanes = axes.Step is ClarkeStep && axes.Parent?.Axes > axes.Count;
        return hasMorePlanes ? $"{Mark} For further planes, list their Harmonics." : Mark;
    }

    private string? TypeProblem(ISymbol component)
    {
        ISymbol first = components[0];
        if (component.ValueType?.ComponentNumber is not { } number)
        {
            return "a component is float, double, short (Q15), int (Q31) or Complex. "
                + "If it is no component, mark the others with [Component]";
        }

        if (number != first.ValueType?.ComponentNumber)
        {
            return $"'{first.Name}' is {first.ValueType}. "
                + "Give all components one number type, or mark the real ones with [Component]";
        }

        return axes.Parent is { } parent && number != parent.Number
            ? $"the parent '{parent.Name}' is {parent.Number.Name}. "
                + (
                    number.IsComplex || parent.Number.IsComplex
                        ? "Phasors need a root of their own, whose components are Complex"
                        : "Use the parent's type; a [Transform] between two phase roots can change it"
                )
            : null;
    }
}
