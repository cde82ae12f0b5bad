using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>What a constructor does to the components that a kernel would give it.</summary>
internal sealed class ConstructorEffect(Builder builder, StructMembers members, IReadOnlyList<ISymbol> components)
{
    /// <summary>What each component gets from its own parameter.</summary>
    public IReadOnlyList<Traced> Results { get; } =
    [.. builder.Parameters.Zip(components, (parameter, component) => members.Trace(parameter).Read(component))];

    public bool Converts => Results.Any(result => result.IsConverted);

    public bool KeepsAll => Results.All(result => result.IsKept);

    public bool Limits => Results.Any(result => result.IsLimited);

    public bool IsUnclear => Results.Any(result => result.IsUnclear);

    public bool RunsOtherCode => members.Trace(builder.Parameters[0]).RunsOtherCode;

    /// <summary>Whether it needs a gain or a bound from its caller, for which kernels have no value.</summary>
    public bool NeedsMore => Settings.Any(setting => !setting.IsOptional);

    /// <summary>The other parameters that a component depends on.</summary>
    public IEnumerable<IParameterSymbol> Settings =>
        builder.Others.Where(other => components.Any(component => members.Trace(other).Read(component).Follows));

    /// <summary>Whether it changes components in a way that may be a limit, and that an initializer would bypass.</summary>
    public bool MayGuard =>
        components.Where((_, index) => Results[index].IsLimited || Results[index].IsUnclear).ToList() is [_, ..] changed
        && changed.All(component => members.IsPlain(component) && Protects(builder.Constructor, component))
        && !Converts
        && !Settings.Any();

    /// <summary>A limit on a member that anyone may assign protects nothing, unless it is the member's own.</summary>
    public static bool Protects(IMethodSymbol constructor, ISymbol component) =>
        StructMembers.IsPrimary(constructor) || component is IPropertySymbol { SetMethod.IsInitOnly: true };
}
