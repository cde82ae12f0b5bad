namespace Transforms.Generator.Planning.Matrices;

/// <summary>An entry of a matrix on its way along a route: a sum of multiples that has not been planned yet.</summary>
internal sealed class Entry(IEnumerable<Multiple> multiples)
{
    public static readonly Entry Zero = new([]);

    private readonly List<Multiple> _multiples =
    [
        .. multiples.Where(each => !each.Coefficient.IsCloseTo(0)).OrderBy(each => each.Atom.Id),
    ];

    public bool IsZero => _multiples.Count == 0;

    public static Entry operator *(Real factor, Entry entry) => new(Multiple.Scale(factor, entry._multiples));

    public static Entry operator +(Entry left, Entry right) => new(Multiple.Sum(left._multiples, right._multiples));

    public static Entry operator -(Entry left, Entry right) => left + (-1 * right);

    public static Entry Of(Term? term) => term is { } known ? new([new(known.IsNegative ? -1 : 1, known.Node)]) : Zero;

    /// <summary>For each entry, the first that is equal to it but for its sign, and whether the sign differs.</summary>
    public static List<(int Place, bool IsNegated)> Originals(IReadOnlyList<Entry> entries)
    {
        return [.. entries.Select(OriginalOf)];

        (int, bool) OriginalOf(Entry entry, int own)
        {
            int place = entries.Take(own).TakeWhile(other => !other.Is(entry, 1) && !other.Is(entry, -1)).Count();
            return (place, place < own && !entries[place].Is(entry, 1));
        }
    }

    /// <summary>Plans some entries together, so that they share their products. A null term is 0.</summary>
    public static Term?[] Plan(Graph graph, IReadOnlyList<Entry> entries)
    {
        List<(int Place, bool IsNegated)> originals = Originals(entries);
        List<int> rows = [.. originals.Select(original => original.Place).Distinct()];
        List<Node> atoms =
        [
            .. entries
                .SelectMany(entry => entry._multiples)
                .Select(each => each.Atom)
                .Distinct()
                .OrderBy(atom => atom.Id),
        ];
        var matrix = new Matrix(rows.Count, atoms.Count, (row, column) =>
            entries[rows[row]]._multiples.Find(each => each.Atom == atoms[column]).Coefficient
        );
        Term?[] terms = MatrixProduct.Apply(graph, matrix, [.. atoms.Select(atom => new Term(atom))]);
        return [.. originals.Select(original => terms[rows.IndexOf(original.Place)]?.Times(original.IsNegated))];
    }

    private bool Is(Entry other, int sign) =>
        _multiples.Count == other._multiples.Count
        && _multiples
            .Zip(other._multiples, (own, its) =>
                own.Atom == its.Atom && own.Coefficient.IsCloseTo(sign * its.Coefficient)
            )
            .All(same => same);
}
