namespace Transforms.Generator.Planning;

/// <summary>Multiplies a constant matrix by a vector in few operations.</summary>
/// <remarks>
/// Entries of a row that are equal but for their sign share one product, and a pair of terms that stands in several
/// sums is added once. The graph shares the products that rows have in common. Dual three-phase α and x:
/// <code>
/// α = a/3 − b/6 − c/6 + k·d − k·e        p = a/3 − (b + c)/6        α = p + q
/// x = a/3 − b/6 − c/6 − k·d + k·e        q = k·(d − e)              x = p − q
/// </code>
/// That is three products for ten entries. The order of the operations decides the last bit of a result, so it is part
/// of what a release promises.
/// </remarks>
internal sealed class MatrixProduct(Graph graph, Matrix matrix, Term?[] vector)
{
    private static readonly int[] Signs = [1, -1];

    private readonly List<int> _rows = [.. Enumerable.Range(0, matrix.Rows)];
    private readonly List<int> _inputs = [.. Enumerable.Range(0, matrix.Columns).Where(at => vector[at] is not null)];

    /// <summary>The product. A null term is 0.</summary>
    public static Term?[] Apply(Graph graph, Matrix matrix, Term?[] vector) =>
        matrix.IsIdentity ? vector : new MatrixProduct(graph, matrix, vector).Plan();

    private Term?[] Plan()
    {
        if (Shortcuts().FirstOrDefault() is not { } shortcut)
        {
            return Multiply(_rows);
        }

        Term?[] result = Multiply(_rows.Where(row => row != shortcut.Row));
        result[shortcut.Row] = graph.Add(shortcut.Input, result[shortcut.Other]!.Value.Times(shortcut.IsSubtracted));
        return result;
    }

    private IEnumerable<Shortcut> Shortcuts() =>
        from row in _rows.Where(NeedsSeveralProducts)
        from other in _rows
        where other != row && Signs.Any(sign => DifferInOneAtMost(row, other, sign))
        from input in _inputs
        from sign in Signs
        from inputSign in Signs
        where DifferByInput(row, other, sign, input, inputSign)
        select new Shortcut(row, other, sign < 0, vector[input]!.Value.Times(inputSign < 0));

    private bool NeedsSeveralProducts(int row) =>
        _inputs.Count(column => graph.Round(matrix[row, column].Magnitude) is not (0 or 1)) > 1;

    private bool DifferInOneAtMost(int row, int other, int sign) =>
        !_inputs.Where(column => !(matrix[row, column] - (sign * matrix[other, column])).IsCloseTo(0)).Skip(1).Any();

    private bool DifferByInput(int row, int other, int sign, int input, int inputSign)
    {
        foreach (int column in _inputs)
        {
            Real difference = matrix[row, column] - (sign * matrix[other, column]);
            if (!difference.IsCloseTo(column == input ? inputSign : 0))
            {
                return false;
            }
        }

        return true;
    }

    private Term?[] Multiply(IEnumerable<int> rows)
    {
        List<EqualEntries> groups = [.. rows.SelectMany(GroupsOf)];
        Term?[] sums = SharedSums.Add(graph, [.. groups.Select(group => group.Terms)]);

        List<Term>[] products = [.. _rows.Select(_ => new List<Term>())];
        for (int index = 0; index < groups.Count; index++)
        {
            if (graph.Doubling == Doubling.Nested && HalfOf(groups, index) is int half)
            {
                sums[half] = graph.Add(graph.Scale(2, sums[index]!.Value), sums[half]!.Value);
            }
            else
            {
                products[groups[index].Row].Add(graph.Scale(groups[index].Magnitude, sums[index]!.Value));
            }
        }

        return SharedSums.Add(graph, products);
    }

    private int? HalfOf(List<EqualEntries> groups, int index) =>
        groups.FindIndex(index + 1, other =>
            other.Row == groups[index].Row && graph.Round(2 * other.Magnitude) == graph.Round(groups[index].Magnitude)
        )
            is >= 0
                and int half
            ? half
            : null;

    private IEnumerable<EqualEntries> GroupsOf(int row)
    {
        IEnumerable<int> used = _inputs.Where(column => graph.Round(matrix[row, column]) != 0);
        if (graph.Doubling == Doubling.Nested)
        {
            used = used.OrderByDescending(column => matrix[row, column].Magnitude.High);
        }

        foreach (IGrouping<double, int> columns in used.GroupBy(column => graph.Round(matrix[row, column].Magnitude)))
        {
            List<Term> terms = [.. columns.Select(column => vector[column]!.Value.Times(matrix[row, column].High < 0))];
            yield return new EqualEntries(row, matrix[row, columns.First()].Magnitude, terms);
        }
    }

    /// <summary>A row that is an input plus or minus another row, as power-variant α is a − zero.</summary>
    private sealed record Shortcut(int Row, int Other, bool IsSubtracted, Term Input);

    /// <summary>The inputs that one row multiplies by one magnitude, each with its entry's sign.</summary>
    private sealed record EqualEntries(int Row, Real Magnitude, List<Term> Terms);
}
