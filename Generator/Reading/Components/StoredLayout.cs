using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>What the generator recorded in <c>[FrameLayout]</c> on a frame of another assembly.</summary>
/// <param name="Forms">Which span forms may bypass the construction that its own kernels use.</param>
/// <param name="Names">The components' names, in declaration order.</param>
/// <param name="Parameters">
/// The constructor's parameter for each component, or none if an initializer sets them.
/// </param>
internal sealed record StoredLayout(VectorForms Forms, IReadOnlyList<string> Names, IReadOnlyList<string> Parameters)
{
    /// <summary>The components with their axes. Format 1 has none, and is bound again by the rules of 1.0.0.</summary>
    public EquatableArray<Component>? Binding { get; private init; }

    /// <summary>All the parameters of that constructor, which tell it from its overloads. Format 1 has none.</summary>
    public IReadOnlyList<string>? Constructor { get; private init; }

    public static StoredLayout? Of(INamedTypeSymbol type)
    {
        if (
            type.GetAttributes().FirstOrDefault(IsLayout) is not { ConstructorArguments: [var forms, var names] } stored
        )
        {
            return null;
        }

        var layout = new StoredLayout(
            (VectorForms)(forms.Value as int? ?? 0),
            Items<string>(names),
            Items<string>(Option("Parameters"))
        );
        List<int> axes = Items<int>(Option("Axes"));
        if (Option("Format").Value is not >= 2 || axes.Count != layout.Names.Count)
        {
            return layout;
        }

        List<string> negated = Items<string>(Option("Negated"));
        List<string> constructor = Items<string>(Option("Constructor"));
        return layout with
        {
            Binding = [.. layout.Names.Zip(axes, (name, axis) => new Component(name, axis, negated.Contains(name)))],
            Constructor = constructor.Count > 0 ? constructor : layout.Parameters,
        };

        TypedConstant Option(string name) => stored.NamedArguments.FirstOrDefault(option => option.Key == name).Value;
    }

    private static bool IsLayout(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "FrameLayoutAttribute", ContainingNamespace.Name: "CompilerServices" };

    private static List<T> Items<T>(TypedConstant array) =>
        array is { Kind: TypedConstantKind.Array, IsNull: false }
            ? [.. array.Values.Select(item => item.Value).OfType<T>()]
            : [];
}
