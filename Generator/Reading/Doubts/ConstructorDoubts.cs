using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Finds a constructor that kernels may be wrong to run, or to bypass.</summary>
internal static class ConstructorDoubts
{
    private const string Unclear =
        "but its body does not show whether it limits the components or converts from other units. If every value must "
        + "go through it, make the components get-only and name its parameters like them. If not, make it a static method.";

    private const string Converts =
        "since they have no other way to build it, and it converts what it is given. "
        + "Move the conversion to a static method, or to a [Scaled] frame.";

    public static Diagnostic? Find(StructMembers members, IReadOnlyList<ISymbol> components)
    {
        var builders = new Builders(members, components);
        if (builders.Copying.Any() || !components.All(members.IsPlain))
        {
            return null;
        }

        Builder used = new ConstructionReader(members, components).Choose().Builder;
        return builders.EffectOf(used) switch
        {
            { Results: [] } when builders.Bypassed.FirstOrDefault() is { } other => Warning(other, "bypass", Unclear),
            { Converts: true, NeedsMore: false } => Warning(used, "run", Converts),
            { IsUnclear: true } when builders.Initializer is not null => Warning(used, "run", Unclear),
            _ => null,
        };

        Diagnostic Warning(Builder builder, string verb, string reason) =>
            Diagnostic.Create(
                DoubtRules.Constructor,
                builder.Constructor.Place,
                $"Kernels {verb} this constructor of '{members.Type.Name}', {reason}"
            );
    }
}
