namespace Transforms.Analyzers.Mirrors;

/// <summary>Finds a value that is worked out for one axis and never read, while its twin serves both axes.</summary>
internal sealed class UnusedTwinCheck(Outlines outlines, StoredValues stores, List<Finding> found)
{
    public void Check(Routine routine)
    {
        List<ISymbol> tagged =
        [
            .. routine.Symbols.Where(symbol => symbol is ILocalSymbol && Spelling.Of(symbol.Name).Readings.Length > 0),
        ];
        if (tagged.Count < 2 || !tagged.Exists(local => MayBeOnlyWritten(local, routine)))
        {
            return;
        }

        List<Term> statements =
        [
            .. routine
                .Compounds.Where(term => term.Kind == TermKind.Block)
                .SelectMany(block => block.Parts)
                .Where(each => each.Kind is TermKind.Store or TermKind.Call),
        ];
        HashSet<Term> targets =
        [
            .. routine
                .Compounds.Where(term => term is { Kind: TermKind.Store, IsCompound: false })
                .Select(store => store.Target),
        ];
        ILookup<ISymbol?, Term> reads = routine
            .Terms.Where(term => term.Symbol is ILocalSymbol && !targets.Contains(term))
            .ToLookup(term => term.Symbol, SymbolEqualityComparer.Default);
        foreach (ISymbol unused in tagged.Where(local => !reads.Contains(local) && stores.Of(local).Any(IsWorkedOut)))
        {
            if (
                outlines.Tags.Of(unused) is { Twin: { } name, IsGeometric: false, IsBare: false } tag
                && tagged.Find(local => local.Name == name && local.ContainingSymbol.Is(unused.ContainingSymbol))
                    is { } twin
                && reads[twin].Take(3).ToList() is [var first, var second]
                && (AxisAround(first), AxisAround(second)) is ({ } one, { } other)
                && one.Crosses(other)
                && one.Family == tag.Family
            )
            {
                (Term culprit, Term right) = one.Axis == tag.Axis ? (first, second) : (second, first);
                found.Add(MirrorMessages.Unused(culprit, right, unused.Name));
            }
        }

        AxisTag? AxisAround(Term read) =>
            statements.FindLast(each => each.Syntax.Span.Contains(read.Syntax.Span)) is { } statement
            && (statement.Kind == TermKind.Store ? statement.Target : statement.Receiver) is { } owner
                ? outlines[owner].Tag
                : null;
    }

    // This look costs nothing, and most members end here. A long one is looked at in full.
    private bool MayBeOnlyWritten(ISymbol local, Routine routine) =>
        routine.Terms.Count >= 1000
        || routine.Terms.Count(term => ReferenceEquals(term.Symbol, local)) <= stores.Of(local).Count;

    // A vector that is taken apart may well have a part to spare.
    private static bool IsWorkedOut(Term value) => value.Unsigned.Kind is TermKind.Product or TermKind.Sum;
}
