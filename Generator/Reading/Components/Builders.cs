using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>A constructor and what it takes of a frame's components.</summary>
/// <param name="Constructor">The constructor.</param>
/// <param name="Parameters">Its parameter for each component. With none, an object initializer sets them.</param>
internal sealed record Builder(IMethodSymbol Constructor, IReadOnlyList<IParameterSymbol> Parameters)
{
    /// <summary>The parameters that take no component.</summary>
    public IEnumerable<IParameterSymbol> Others => Constructor.Parameters.Where(each => !Parameters.Any(each.Is));

    public bool SetsRequired =>
        Constructor.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "SetsRequiredMembersAttribute");
}

/// <summary>
/// The ways that this compilation has to build a frame. Each list has the shortest constructor first.
/// </summary>
internal sealed class Builders(StructMembers members, IReadOnlyList<ISymbol> components)
{
    /// <summary>The constructors that copy a parameter to each component, and run none of the user's code.</summary>
    public IEnumerable<Builder> Copying => ByBody((body, _, component) => body.Copied(component));

    /// <summary>The constructors that 1.1.0 took for guards of the components, by how they are written.</summary>
    public IEnumerable<Builder> Guarding => ByBody(Guarded);

    /// <summary>The constructors that give each component a parameter's value, if need be within bounds.</summary>
    public IEnumerable<Builder> Keeping =>
        Taking(
            (constructor, index) =>
                constructor.Parameters.FirstOrDefault(each => members.Trace(each).Read(components[index]).IsKept)
        );

    /// <summary>
    /// Those that may be limits which an initializer would bypass. Where callers can choose a bound, it is theirs and
    /// not the frame's.
    /// </summary>
    public IEnumerable<Builder> Bypassed =>
        Keeping.Any(each => EffectOf(each).Settings.Any())
            ? []
            : Keeping.Concat(ByName).Where(each => EffectOf(each).MayGuard);

    /// <summary>The constructors that have a parameter named like each component.</summary>
    public IEnumerable<Builder> ByName => Taking((constructor, index) => Namesake(constructor, components[index]));

    public Builder? Initializer =>
        Constructors.FirstOrDefault() is { Parameters: [] } constructor && components.All(IsSettable)
            ? new Builder(constructor, [])
            : null;

    private IEnumerable<IMethodSymbol> Constructors =>
        members
            .Type.InstanceConstructors.Where(constructor =>
                IsUsable(constructor) && !constructor.Parameters.Any(each => each.IsWritten)
            )
            .OrderBy(constructor => constructor.Parameters.Length);

    /// <summary>The constructors that have these parameters for the components.</summary>
    public IEnumerable<Builder> WithParameters(IReadOnlyList<string> names) =>
        Taking(
            (constructor, index) =>
                constructor.Parameters.FirstOrDefault(parameter => parameter.Name == names.ElementAtOrDefault(index))
        );

    public ConstructorEffect EffectOf(Builder builder) => new(builder, members, components);

    public bool IsUsable(ISymbol? member) =>
        member is { IsForbidden: false }
        && member.DeclaredAccessibility switch
        {
            Accessibility.Public => true,
            Accessibility.Internal => member.ContainingAssembly.GivesAccessTo(members.Compilation.Assembly),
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
                !parameter.IsOptional || kept.ContainsKey(parameter) || builder.Parameters.Any(parameter.Is)
            ),
        ];
        IEnumerable<ISymbol> set =
        [
            .. members.Values.Where(kept.ContainsKey),
            .. builder.Parameters.Count == 0 ? components : [],
            .. builder.SetsRequired ? [] : members.Type.GetMembers().Where(IsRequired),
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
            return new Slot(symbol.Name, component, symbol.ValueType!.QualifiedIn(members.Compilation), keeps);
        }
    }

    private static bool IsRequired(ISymbol member) =>
        member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true };

    private static IParameterSymbol? Namesake(IMethodSymbol constructor, ISymbol component) =>
        constructor.Parameters.FirstOrDefault(parameter => parameter.Name == component.Name)
        ?? constructor.Parameters.FirstOrDefault(parameter => StructMembers.SameName(parameter, component));

    private static IParameterSymbol? Guarded(ConstructorBody body, IMethodSymbol constructor, ISymbol component)
    {
        IParameterSymbol? namesake = body.Mentioned(component)
            .FirstOrDefault(parameter => StructMembers.SameName(parameter, component));
        if (StructMembers.IsPrimary(constructor) && namesake is not null)
        {
            return namesake;
        }

        return body.Limits(component) && ConstructorEffect.Protects(constructor, component)
            ? body.Source(component)
            : body.Copied(component);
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
