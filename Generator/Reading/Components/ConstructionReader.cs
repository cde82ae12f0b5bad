using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Chooses how kernels build a frame, and finds whether spans may write its memory instead.</summary>
internal sealed class ConstructionReader(StructMembers members, IReadOnlyList<ISymbol> components)
{
    private readonly Builders _builders = new(members, components);

    public (Construction Construction, VectorForms Forms) Read()
    {
        if (components.FirstOrDefault(component => !CanRead(component)) is { } hidden)
        {
            throw new DeclarationException(
                DeclarationRules.NotVisible,
                hidden.Place,
                $"Kernels cannot read the component '{members.Type.Name}.{hidden.Name}'. "
                    + "Make it public or internal, and not obsolete as an error."
            );
        }

        (Builder builder, VectorForms forms) = members.Layout is { } layout ? ChooseStored(layout) : Choose();
        Construction construction = _builders.Describe(
            builder,
            new Dictionary<ISymbol, ISymbol>(SymbolEqualityComparer.Default)
        );
        Copying? copying = members.IsOfOtherAssembly
            ? null
            : new CopyReader(members, components, _builders).Read(builder);
        return (construction with { Copying = copying }, forms);
    }

    /// <summary>A way that runs none of the user's code comes first, unless it would bypass a guard.</summary>
    public (Builder Builder, VectorForms Forms) Choose()
    {
        if (_builders.Copying.FirstOrDefault() is { } copying)
        {
            return (copying, PlainForms());
        }

        if (_builders.Initializer is not { } initializer)
        {
            return (ByName(), VectorForms.None);
        }

        // What 1.1.0 ran stays unless it is plainly wrong, and what it bypassed runs only if it is plainly a limit.
        Builder? guard = _builders.Guarding.FirstOrDefault(each =>
            _builders.EffectOf(each) is { Converts: false, NeedsMore: false }
        )
            ?? _builders.Bypassed.FirstOrDefault(each =>
                _builders.EffectOf(each) is { KeepsAll: true, RunsOtherCode: false }
            );
        return guard is null ? (initializer, PlainForms()) : (guard, VectorForms.None);
    }

    private static bool HasParameters(IMethodSymbol method, IEnumerable<string> names) =>
        method.Parameters.Select(parameter => parameter.Name).SequenceEqual(names);

    private bool CanRead(ISymbol component) =>
        _builders.IsUsable(component)
        && (component is not IPropertySymbol property || _builders.IsUsable(property.GetMethod));

    private VectorForms PlainForms()
    {
        if (!components.All(members.IsPlain))
        {
            return VectorForms.None;
        }

        return members.IsDense(components) ? VectorForms.All : VectorForms.Columns;
    }

    // The recorded forms hold for the constructor that the frame's own kernels call, which may be hidden from here.
    // One that we call in its place may do work, so spans then go through it too.
    private (Builder, VectorForms) ChooseStored(StoredLayout layout)
    {
        List<Builder> alike = [.. _builders.WithParameters(layout.Parameters)];
        if (alike.FirstOrDefault(builder => IsRecorded(builder, layout)) is { } recorded)
        {
            return (recorded, layout.Forms);
        }

        if (alike is [var other, ..])
        {
            return (other, VectorForms.None);
        }

        return _builders.Initializer is { } initializer ? (initializer, layout.Forms) : (ByName(), VectorForms.None);
    }

    // Format 1 does not tell overloads apart, but only a record's primary constructor has a Deconstruct made for it.
    private bool IsRecorded(Builder builder, StoredLayout layout)
    {
        if (layout.Constructor is { } parameters)
        {
            return HasParameters(builder.Constructor, parameters);
        }

        IEnumerable<string> names = builder.Constructor.Parameters.Select(parameter => parameter.Name);
        return members
            .Type.GetMembers(WellKnownMemberNames.DeconstructMethodName)
            .OfType<IMethodSymbol>()
            .Any(method => HasParameters(method, names) && names.All(name => members.Named(name) is not null));
    }

    private Builder ByName()
    {
        if ((_builders.ByName.FirstOrDefault() ?? _builders.Guarding.FirstOrDefault()) is { } builder)
        {
            return builder;
        }

        string name = members.Type.Name;
        IEnumerable<string> parameters = components.Select(each =>
            $"{each.ValueType} {Names.Uncapitalised(each.Name)}"
        );
        throw new DeclarationException(
            DeclarationRules.CannotConstruct,
            members.Type.Place,
            $"Kernels cannot build '{name}'. Give it a public or internal constructor "
                + $"{name}({string.Join(", ", parameters)}), or let its components be set."
        );
    }
}
