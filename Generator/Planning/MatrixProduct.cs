namespace Transforms.Generator.Planning;

/// <summary>Multiplies a constant matrix by a vector in few operations: equal entries of a row share a product, and rows share sums.</summary>
internal static class MatrixProduct
{
    private static readonly int[] Signs = [1, -1];

    /// <summary>The product. A null term is 0.</summary>
    public static Term?[] Apply(Graph graph, Matrix matrix, Term?[] vector)
    {
        if (matrix.IsIdentity)
        {
            return vector;
        }

        // A row that is one input less another row, as power-variant α is a − zero, needs no product of its own.
        IEnumerable<int> indices = Enumerable.Range(0, matrix.Size);
        var shortcuts =
            from row in indices
            where indices.Count(column => vector[column] is not null && graph.Round(matrix[row, column].Magnitude) is not (0 or 1)) > 1
            from other in indices
            from input in indices
            where other != row && vector[input] is not null
            from sign in Signs
            from inputSign in Signs
            where indices.All(column => vector[column] is null || (matrix[row, column] - (sign * matrix[other, column])).IsCloseTo(column == input ? inputSign : 0))
            select (row, other, sign, input: vector[input]!.Value.Times(inputSign < 0));
        if (shortcuts.FirstOrDefault() is not { sign: not 0 } shortcut)
        {
            return Multiply(graph, matrix, vector, skipped: -1);
        }

        Term?[] result = Multiply(graph, matrix, vector, shortcut.row);
        result[shortcut.row] = graph.Add(shortcut.input, result[shortcut.other]!.Value.Times(shortcut.sign < 0));
        return result;
    }

    private static Term?[] Multiply(Graph graph, Matrix matrix, Term?[] vector, int skipped)
    {
        var groups = (
            from row in Enumerable.Range(0, matrix.Size)
            where row != skipped
            from column in Enumerable.Range(0, matrix.Size)
            where vector[column] is not null && graph.Round(matrix[row, column]) != 0
            let entry = matrix[row, column]
            group (entry.Magnitude, Term: vector[column]!.Value.Times(entry.High < 0)) by (Row: row, graph.Round(entry.Magnitude))).ToList();

        Term?[] sums = ShareSums(graph, [.. groups.Select(same => same.Select(entry => entry.Term).ToList())]);
        List<Term>[] rows = [.. vector.Select(_ => new List<Term>())];
        for (int index = 0; index < groups.Count; index++)
        {
            rows[groups[index].Key.Row].Add(graph.Scale(groups[index].First().Magnitude, sums[index]!.Value));
        }

        return ShareSums(graph, rows);
    }

    // While two terms stand together in several sums, with the same relative sign, they are added once.
    private static Term?[] ShareSums(Graph graph, List<Term>[] sums)
    {
        while (true)
        {
            var best = (
                from sum in sums
                where sum.Count > 1
                from first in sum
                from second in sum
                where first.Node.Id < second.Node.Id
                group (sum, first, second) by (first.Node, second.Node, first.IsNegative == second.IsNegative) into uses
                let count = uses.Select(use => use.sum).Distinct().Count()
                where count > 1 && count == uses.Count()
                orderby count descending
                select uses).FirstOrDefault();
            if (best is null)
            {
                return [.. sums.Select(graph.Sum)];
            }

            foreach ((List<Term> sum, Term first, Term second) in best)
            {
                sum.Remove(first);
                sum.Remove(second);
                sum.Add(graph.Add(new Term(first.Node), second.Times(first.IsNegative)).Times(first.IsNegative));
            }
        }
    }
}
