namespace Transforms.Generator.Planning;

/// <summary>Adds up several sums. While two terms stand together in more than one, they are added only once.</summary>
internal static class SharedSums
{
    /// <summary>The total of each list, or null for an empty one. The lists are used up.</summary>
    public static Term?[] Add(Graph graph, List<Term>[] sums)
    {
        while (MostSharedPair(sums) is { } uses)
        {
            foreach ((List<Term> sum, Term first, Term second) in uses)
            {
                Term pair = graph.Add(new Term(first.Node), second.Times(first.IsNegative));
                sum.Remove(first);
                sum.Remove(second);
                sum.Add(pair.Times(first.IsNegative));
            }
        }

        return [.. sums.Select(graph.Sum)];
    }

    // Among pairs that are shared equally often, the one that is met first wins.
    private static List<Use>? MostSharedPair(List<Term>[] sums)
    {
        List<Use>? best = null;
        foreach (IGrouping<long, Use> pair in sums.SelectMany(PairsIn).GroupBy(use => use.Key))
        {
            int count = pair.Count();
            if (count > (best?.Count ?? 1) && pair.Select(use => use.Sum).Distinct().Count() == count)
            {
                best = [.. pair];
            }
        }

        return best;
    }

    private static IEnumerable<Use> PairsIn(List<Term> sum)
    {
        foreach (Term first in sum)
        {
            foreach (Term second in sum)
            {
                if (first.Node.Id < second.Node.Id)
                {
                    yield return new Use(sum, first, second);
                }
            }
        }
    }

    private sealed record Use(List<Term> Sum, Term First, Term Second)
    {
        /// <summary>The same for the same two nodes with the same relative sign.</summary>
        public long Key =>
            ((long)First.Node.Id << 32) + (First.IsNegative == Second.IsNegative ? Second.Node.Id : -Second.Node.Id);
    }
}
