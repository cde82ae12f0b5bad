using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>A constructor and what it takes of a frame's components.</summary>
/// <param name="Constructor">The constructor.</param>
/// <param name="Parameters">Its parameter for each component. With none, an object initializer sets them.</param>
internal sealed record Builder(IMethodSymbol Constructor, IReadOnlyList<IParameterSymbol> Parameters)
{
    public bool Takes(IParameterSymbol parameter) => Parameters.Any(parameter.Is);
}

/// <summary>
/// The ways that this compilation has to build a frame. Each list has the shortest constructor first.
/// </summary>
internal sealed class Builders(StructMembers members, IReadOnlyList<ISymbol> components, Compilation compilation)
{
    /// <summary>The constructors that copy a parameter to each component, and run none of the user's code.</summary>
    public IEnumerable<Builder> Copying => ByBody((body, _, component) => body.Copied(component));

    /// <summary>The constructors whose work on a component an object initializer would bypass.</summary>
    public IEnumerable<Builder> Guarding => ByBody(Guarded);

    /// <summary>The constructors that have a parameter named like each component.</summary>
    public IEnumerable<Builder> ByName => Taking((constructor, index) => Namesake(constructor, components[index]));

    public Builder? Initializer =>
        Constructors.FirstOrDefault() is { Parameters: [] } constructor && components.All(IsSettable)
            ? new Builder(constructor, [])
            : null;

    private IEnumerable<IMethodSymbol> Constructors =>
        members
            .Type.InstanceConstructors.Where(constructor =>
                IsUsable(constructor) && !constructor.Parameters.Any(IsWritten)
            )
            .OrderBy(constructor => constructor.Parameters.Length);

    /// <summary>The constructors that have these parameters for the components.</summary>
    public IEnumerable<Builder> WithParameters(IReadOnlyList<string> names) =>
        Taking(
            (constructor, index) =>
                constructor.Parameters.FirstOrDefault(parameter => parameter.Name == names.ElementAtOrDefault(index))
        );

    public bool IsUsable(ISymbol? member) =>
        member is { IsForbidden: false }
        && member.DeclaredAccessibility switch
        {
            Accessibility.Public => true,
            Accessibility.Internal => member.ContainingAssembly.GivesAccessTo(compilation.Assembly),
            _ => false,
        };

    /// <summary>The construction that a builder stands for.</summary>
    /// <param name="builder">The builder.</param>
    /// <param name="kept">
    /// For parameters and members that are no components, the member whose old value they get.
    /// </param>
    public Construction Describe(Builder builder, IReadOnlyDictionary<ISymbol, ISymbol> kept)
    {
        IMethodSymbol constructor = builder.Constructor;
        List<IParameterSymbol> passed =
        [
            .. constructor.Parameters.Where(parameter =>
                !parameter.IsOptional || kept.ContainsKey(parameter) || builder.Takes(parameter)
            ),
        ];
        IEnumerable<ISymbol> set =
        [
            .. builder.Parameters.Count == 0 ? components : [],
            .. SetsRequired(constructor) ? [] : members.Type.GetMembers().Where(IsRequired),
            .. members.Values.Where(kept.ContainsKey),
        ];
        return new Construction(
            [.. passed.Select(parameter => SlotOf(parameter, builder.Parameters))],
            NamesArguments: passed.Count < constructor.Parameters.Length,
            [.. set.Distinct(SymbolEqualityComparer.Default).Select(member => SlotOf(member, components))]
        )
        {
            Constructor = [.. constructor.Parameters.Select(parameter => parameter.Name)],
        };

        Slot SlotOf(ISymbol symbol, IEnumerable<ISymbol> takers)
        {
            int? component = takers.Select((taker, index) => taker.Is(symbol) ? index : (int?)null).Max();
            string? keeps = kept.TryGetValue(symbol, out ISymbol source) ? source.Name : null;
            return new Slot(symbol.Name, component, symbol.ValueType!.QualifiedIn(compilation), keeps);
        }
    }

    private static bool IsWritten(IParameterSymbol parameter) => parameter.RefKind is RefKind.Ref or RefKind.Out;

    private static bool IsRequired(ISymbol member) =>
        member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true };

    private static bool SetsRequired(IMethodSymbol constructor) =>
        constructor.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "SetsRequiredMembersAttribute");

    private static IParameterSymbol? Namesake(IMethodSymbol constructor, ISymbol component) =>
        constructor.Parameters.FirstOrDefault(parameter => parameter.Name == component.Name)
        ?? constructor.Parameters.FirstOrDefault(parameter => StructMembers.SameName(parameter, component));

    // A member's own initialiser is part of what the member means. Another constructor may as well convert from
    // milliamperes, so it counts only where it limits a member that cannot be assigned afterwards.
    private static IParameterSymbol? Guarded(ConstructorBody body, IMethodSymbol constructor, ISymbol component)
    {
        bool isPrimary = StructMembers.IsPrimary(constructor);
        IParameterSymbol? namesake = body.Mentioned(component)
            .FirstOrDefault(parameter => StructMembers.SameName(parameter, component));
        if (isPrimary && namesake is not null)
        {
            return namesake;
        }

        bool guards =
            body.Limits(component) && (isPrimary || component is IPropertySymbol { SetMethod.IsInitOnly: true });
        return guards ? body.Source(component) : body.Copied(component);
    }

    private bool IsSettable(ISymbol component) =>
        component is IFieldSymbol { IsReadOnly: false }
        || (component is IPropertySymbol property && IsUsable(property.SetMethod));

    private IEnumerable<Builder> ByBody(Func<ConstructorBody, IMethodSymbol, ISymbol, IParameterSymbol?> parameterOf) =>
        Taking(
            (constructor, index) =>
                ConstructorBody.Read(constructor, members) is { } body
                    ? parameterOf(body, constructor, components[index])
                    : null
        );

    // The constructors that have a parameter of its own, and of the right type, for each component.
    private IEnumerable<Builder> Taking(Func<IMethodSymbol, int, IParameterSymbol?> parameterOf)
    {
        foreach (IMethodSymbol constructor in Constructors)
        {
            IEnumerable<IParameterSymbol?> found = components.Select((_, index) => parameterOf(constructor, index));
            List<IParameterSymbol> fitting =
            [
                .. found.OfType<IParameterSymbol>().Where(parameter => parameter.Type.Is(components[0].ValueType)),
            ];
            if (fitting.Select(parameter => parameter.Ordinal).Distinct().Count() == components.Count)
            {
                yield return new Builder(constructor, fitting);
            }
        }
    }
}
