using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Generator.Reading;

/// <summary>Finds how code inside a frame makes a value with new components and its independent fields kept.</summary>
internal sealed class CopyReader(StructMembers members, IReadOnlyList<ISymbol> components, Builders builders)
{
    private IEnumerable<ISymbol> Others =>
        members.Values.Where(member => !components.Any(member.Is) && !member.IsForbidden);

    private IEnumerable<ISymbol> Stored => Others.Where(member => members.StorageOf(member) is not null);

    /// <param name="usual">How kernels build the frame.</param>
    /// <returns>The way, or null if the frame has no other fields.</returns>
    public Copying? Read(Builder usual)
    {
        bool hasOtherFields = members.Fields.Any(field => !components.Any(each => field.Is(members.StorageOf(each))));
        if (!hasOtherFields && !usual.Others.Any())
        {
            return null;
        }

        // A member that some constructor takes as it is belongs to the caller, whatever default another gives it.
        List<Builder> ways = [usual, .. builders.Keeping.Where(other => CanStandIn(other, usual))];
        List<ISymbol> worked =
        [
            .. Stored.Where(member => !ways.Any(way => way.Others.Any(each => Copies(each, member)))),
        ];
        Builder best = ways.OrderByDescending(way => Derived(way, worked).Count)
            .ThenByDescending(way => way.Others.Count(each => HolderOf(each) is not null))
            .First();

        // A copy would skip what a constructor does, and leave stale what it works out from the components.
        List<ISymbol> caches = [.. ConstructorTrace.CachesOf(members)];
        bool doesWork = usual.Parameters.Count > 0 && !builders.Copying.Any();
        bool needsWith = components.Any(component => component is IPropertySymbol { SetMethod.IsInitOnly: true });
        bool hasWith = ((CSharpCompilation)members.Compilation).LanguageVersion >= LanguageVersion.CSharp10;
        if (doesWork || Derived(best, worked).Count > 0 || !components.All(IsSettable) || (needsWith && !hasWith))
        {
            return Rebuilt(best, [.. Derived(best, worked), .. caches]);
        }

        EquatableArray<string> cleared = [.. caches.Select(cache => cache.Name)];
        return needsWith ? new CopyByWith(cleared) : new CopyByAssignment(cleared);
    }

    private static bool IsSettable(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: not null };

    // One that skips the usual limits will not do, and nor will one that needs a value which is not kept.
    private bool CanStandIn(Builder other, Builder usual) =>
        (builders.EffectOf(other).Limits || builders.EffectOf(usual).Results.All(each => each == Traced.Input))
        && other.Others.All(each => each.IsOptional || HolderOf(each) is not null);

    private bool Copies(IParameterSymbol parameter, ISymbol member) =>
        parameter.Type.Is(member.ValueType) && members.Trace(parameter).Read(member) == Traced.Input;

    private List<ISymbol> Derived(Builder builder, IEnumerable<ISymbol> among) =>
        [.. among.Where(member => builder.Parameters.Any(parameter => members.Trace(parameter).Read(member).Follows))];

    /// <summary>The member that has what a parameter was given: a copy, or one that depends on it and is named so.</summary>
    private ISymbol? HolderOf(IParameterSymbol parameter) =>
        Others.FirstOrDefault(member => Copies(parameter, member))
        ?? Others.FirstOrDefault(member =>
            parameter.Type.Is(member.ValueType)
            && members.Trace(parameter).Read(member).Follows
            && member.Name.EndsWith(parameter.Name, StringComparison.OrdinalIgnoreCase)
        );

    private CopyByConstruction Rebuilt(Builder builder, List<ISymbol> fresh)
    {
        Dictionary<ISymbol, ISymbol> kept = new(SymbolEqualityComparer.Default);
        foreach (IParameterSymbol parameter in builder.Others)
        {
            if (HolderOf(parameter) is { } holder)
            {
                kept[parameter] = holder;
            }
        }

        // Where a component's way into the fields cannot be followed, any of them may hold it.
        bool isFollowed =
            components.All(members.IsPlain) || builders.EffectOf(builder).Results.All(each => each.Follows);
        ILookup<bool, ISymbol> byNeedOfConstructor = Stored
            .Where(member =>
                isFollowed && !fresh.Any(member.Is) && member is not IFieldSymbol { IsFixedSizeBuffer: true }
            )
            .Where(member => !builder.Others.Any(parameter => Copies(parameter, member)))
            .ToLookup(member => !IsSettable(member) || !members.IsSequential);
        byNeedOfConstructor[false].ToList().ForEach(member => kept[member] = member);

        IEnumerable<ISymbol> overlapped = members.IsSequential ? [] : fresh.Concat(components.Where(members.IsPlain));
        return new CopyByConstruction(builders.Describe(builder, kept))
        {
            KeptInside = [.. byNeedOfConstructor[true].Select(member => member.Name)],
            Restored = [.. overlapped.Select(member => member.Name)],
            SetsRequired = builder.SetsRequired,
        };
    }
}
