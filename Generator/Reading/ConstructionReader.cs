using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Finds how to build a frame from its components, and prefers a way that runs none of the user's code.</summary>
internal sealed class ConstructionReader(StructMembers members, IReadOnlyList<ISymbol> components, Compilation compilation)
{
    public (Construction Construction, VectorForms Forms) Read()
    {
        if (components.FirstOrDefault(component => !IsUsable(component) || (component is IPropertySymbol property && !IsUsable(property.GetMethod))) is { } hidden)
        {
            throw new DeclarationException(
                DeclarationRules.NotVisible, hidden.Place, $"Kernels cannot read the component '{members.Type.Name}.{hidden.Name}'. Make it public or internal, and not obsolete as an error.");
        }

        List<IMethodSymbol> constructors = [.. members.Type.InstanceConstructors.Where(IsUsable).OrderBy(constructor => constructor.Parameters.Length)];
        if ((First(constructors, Copied) ?? ByInitializer(constructors)) is { } direct)
        {
            return (direct, members.Layout is { } layout ? (VectorForms)(int)layout.ConstructorArguments[0].Value!
                : !components.All(members.IsPlain) ? VectorForms.None
                : members.IsDense(components) ? VectorForms.All
                : VectorForms.Columns);
        }

        string example = string.Join(", ", components.Select(component => $"{component.ValueType} {Printing.Names.Uncapitalised(component.Name)}"));
        return (First(constructors, ByName) ?? throw new DeclarationException(
            DeclarationRules.CannotConstruct,
            members.Type.Place,
            $"Kernels cannot build '{members.Type.Name}'. Give it a public or internal constructor {members.Type.Name}({example}), or let its components be set."), VectorForms.None);
    }

    private static bool IsRequired(ISymbol member) => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true };

    private bool IsUsable(ISymbol? member) =>
        member is not null && !member.IsForbidden && (member.DeclaredAccessibility == Accessibility.Public
            || (member.DeclaredAccessibility == Accessibility.Internal && member.ContainingAssembly.GivesAccessTo(compilation.Assembly)));

    private IEnumerable<string?>? Copied(IMethodSymbol constructor) => members.Layout is { } layout
        ? layout.NamedArguments.Where(option => option.Key == "Parameters").Select(option => option.Value.Values.Select(name => name.Value as string)).FirstOrDefault()
        : ConstructorBody.Copies(constructor, members, components) is { } copies ? components.Select(component => copies.TryGetValue(component.Name, out string name) ? name : null)
        : null;

    private IEnumerable<string?> ByName(IMethodSymbol constructor) => components.Select(component =>
        (constructor.Parameters.FirstOrDefault(parameter => parameter.Name == component.Name) ?? constructor.Parameters.FirstOrDefault(parameter => StructMembers.SameName(parameter, component)))?.Name);

    // The first constructor that has a parameter of the right type for each component.
    private Construction? First(List<IMethodSymbol> constructors, Func<IMethodSymbol, IEnumerable<string?>?> parameterNames)
    {
        foreach (IMethodSymbol constructor in constructors.Where(constructor => constructor.Parameters.All(parameter => parameter.RefKind is not (RefKind.Ref or RefKind.Out))))
        {
            List<string?> names = [.. parameterNames(constructor) ?? []];
            if (constructor.Parameters.Count(parameter => names.Contains(parameter.Name) && parameter.Type.Is(components[0].ValueType)) == components.Count)
            {
                List<IParameterSymbol> passed = [.. constructor.Parameters.Where(parameter => names.Contains(parameter.Name) || !parameter.IsOptional)];
                return new Construction(
                    [.. passed.Select(parameter => Slot(parameter, names.IndexOf(parameter.Name)))], passed.Count < constructor.Parameters.Length, Initializers(constructor, []));
            }
        }

        return null;
    }

    private Construction? ByInitializer(List<IMethodSymbol> constructors) =>
        constructors.FirstOrDefault() is { Parameters.Length: 0 } constructor
        && components.All(component => component is IFieldSymbol { IsReadOnly: false } || (component is IPropertySymbol property && IsUsable(property.SetMethod)))
            ? new Construction([], NamesArguments: false, Initializers(constructor, components))
            : null;

    private EquatableArray<Slot> Initializers(IMethodSymbol constructor, IEnumerable<ISymbol> wanted)
    {
        bool setsRequired = constructor.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "SetsRequiredMembersAttribute");
        IEnumerable<ISymbol> all = wanted.Union(setsRequired ? [] : members.Type.GetMembers().Where(IsRequired), SymbolEqualityComparer.Default);
        return [.. all.Select(member => Slot(member, components.ToList().FindIndex(component => component.Is(member))))];
    }

    private static Slot Slot(ISymbol symbol, int componentIndex) => new(symbol.Name, componentIndex, componentIndex < 0 ? symbol.ValueType!.Qualified : "");
}
