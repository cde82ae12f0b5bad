using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Generator.Reading;

/// <summary>Finds how code inside a frame makes a value with new components and all its other fields kept.</summary>
internal sealed class CopyReader(
    StructMembers members,
    IReadOnlyList<ISymbol> components,
    Builders builders,
    Compilation compilation
)
{
    private IEnumerable<ISymbol> Others => members.Values.Where(member => !components.Any(member.Is));

    /// <param name="builder">How kernels build the frame.</param>
    /// <returns>The way, or null if the frame has no other fields.</returns>
    public Copying? Read(Builder builder)
    {
        bool hasOtherFields = members.Fields.Any(field => !components.Any(each => field.Is(members.StorageOf(each))));
        if (!hasOtherFields && builder.Constructor.Parameters.Length == builder.Parameters.Count)
        {
            return null;
        }

        // A copy would skip what the constructor does, and leave stale what it works out from the components.
        bool mustConstruct = DoesWork(builder) || Others.Any(member => IsDerived(member, builder));
        if (!mustConstruct && components.All(IsAssignable))
        {
            return new CopyByAssignment();
        }

        bool hasWith = ((CSharpCompilation)compilation).LanguageVersion >= LanguageVersion.CSharp10;
        return !mustConstruct && hasWith && components.All(IsSettable) ? new CopyByWith() : Rebuilt(builder);
    }

    private static bool IsSettable(ISymbol member) =>
        !member.IsForbidden
        && member
            is IFieldSymbol { IsReadOnly: false, IsFixedSizeBuffer: false }
                or IPropertySymbol { SetMethod: not null };

    private static bool IsAssignable(ISymbol member) =>
        IsSettable(member) && member is not IPropertySymbol { SetMethod.IsInitOnly: true };

    private static bool IsNamedLike(ISymbol member, IParameterSymbol parameter)
    {
        string name = member.Name is ['m', '_', ..] ? member.Name.Substring(2) : member.Name.TrimStart('_');
        return string.Equals(name, parameter.Name, StringComparison.OrdinalIgnoreCase);
    }

    private bool DoesWork(Builder builder) =>
        builder.Parameters.Count > 0 && !builders.Copying.Any(plain => plain.Constructor.Is(builder.Constructor));

    private bool IsDerived(ISymbol member, Builder builder) =>
        ConstructorBody.Read(builder.Constructor, members)?.Mentioned(member).Any(builder.Takes) == true;

    // The constructor that passes on the most. One that skips the usual constructor's work will not do.
    private CopyByConstruction Rebuilt(Builder usual)
    {
        IEnumerable<Builder> candidates = [usual, .. builders.Copying, .. builders.ByName];
        Builder best = candidates
            .Where(builder => DoesWork(builder) || !DoesWork(usual))
            .OrderByDescending(builder => Kept(builder).Count)
            .First();
        return new CopyByConstruction(builders.Describe(best, Kept(best)));
    }

    private Dictionary<ISymbol, ISymbol> Kept(Builder builder)
    {
        Dictionary<ISymbol, ISymbol> kept = new(SymbolEqualityComparer.Default);
        ConstructorBody? body = ConstructorBody.Read(builder.Constructor, members);
        foreach (IParameterSymbol parameter in builder.Constructor.Parameters.Where(each => !builder.Takes(each)))
        {
            List<ISymbol> ofType =
            [
                .. Others.Where(member => parameter.Type.Is(member.ValueType) && !member.IsForbidden),
            ];
            ISymbol? holder = ofType.FirstOrDefault(member => parameter.Is(body?.Copied(member)))
                ?? ofType.FirstOrDefault(member => IsNamedLike(member, parameter));
            if (holder is not null)
            {
                kept[parameter] = holder;
            }
        }

        foreach (
            ISymbol member in Others
                .Where(member => IsFree(member, builder))
                .Except(kept.Values, SymbolEqualityComparer.Default)
                .ToList()
        )
        {
            kept[member] = member;
        }

        return kept;
    }

    // Behind a computed component, any field that the code hides or that the component reads may hold its value.
    private bool IsFree(ISymbol member, Builder builder)
    {
        bool mayHoldComponent =
            !components.All(members.IsPlain)
            && (member.DeclaredAccessibility == Accessibility.Private || components.Any(each => Reads(each, member)));
        return IsSettable(member) && members.IsPlain(member) && !IsDerived(member, builder) && !mayHoldComponent;
    }

    private static bool Reads(ISymbol component, ISymbol member) =>
        component.DeclaringSyntaxReferences.Any(part =>
            part.GetSyntax().DescendantTokens().Any(token => token.ValueText == member.Name)
        );
}
