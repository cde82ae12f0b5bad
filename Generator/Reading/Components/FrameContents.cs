using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>All that a frame's members say about it.</summary>
/// <param name="Number">The components' type.</param>
/// <param name="Components">The components, in declaration order.</param>
/// <param name="Construction">How to build it.</param>
/// <param name="Forms">Which span forms may bypass that.</param>
/// <param name="Step">Its step, in terms of the axes and not of components that hold their negatives.</param>
internal sealed record FrameContents(
    NumberType Number,
    EquatableArray<Component> Components,
    Construction Construction,
    VectorForms Forms,
    Step Step
)
{
    public static FrameContents Read(INamedTypeSymbol type, Compilation compilation, FrameAxes axes)
    {
        var members = new StructMembers(type, compilation);
        List<ISymbol> components = members.Components();
        NumberType number = new ComponentCheck(type, components, axes).Number();
        EquatableArray<Component> bound = new AxisBinder(members, components, axes).Bind();
        (Construction construction, VectorForms forms) = new ConstructionReader(members, components).Read();
        return new FrameContents(number, bound, construction, forms, WithoutReversals(axes, bound));
    }

    // A gain of −1 from Vbc to Vcb says the same as the names do. It is not a second reversal.
    private static Step WithoutReversals(FrameAxes axes, EquatableArray<Component> components)
    {
        if (axes.Step is not ScaledStep scaled)
        {
            return axes.Step;
        }

        HashSet<int> reversed =
        [
            .. components.Where(each => each.IsNegated != axes.ParentNegates(each.Axis)).Select(each => each.Axis),
        ];
        return scaled with
        {
            Gains = [.. scaled.Gains.Select((gain, axis) => reversed.Contains(axis) ? Math.Abs(gain) : gain)],
        };
    }
}
