namespace Transforms.Generator.Planning.Matrices;

/// <summary>The entries of a matrix on its way along a route.</summary>
internal sealed class Grid(int rows, int columns, Func<int, int, Entry> entry)
{
    private readonly Entry[] _entries =
    [
        .. Enumerable.Range(0, rows * columns).Select(place => entry(place / columns, place % columns)),
    ];

    public int Rows => rows;

    public int Columns => columns;

    public Grid Transpose => new(columns, rows, (row, column) => this[column, row]);

    public Entry this[int row, int column]
    {
        get => _entries[(row * columns) + column];
        set => _entries[(row * columns) + column] = value;
    }

    public static Grid operator *(Matrix left, Grid right) =>
        new(left.Rows, right.Columns, (row, column) =>
            Enumerable
                .Range(0, left.Columns)
                .Where(inner => !left[row, inner].IsZero)
                .Aggregate(Entry.Zero, (sum, inner) => sum + (left[row, inner] * right[inner, column]))
        );

    /// <summary>This times the transpose of a matrix.</summary>
    public Grid WithColumnsThrough(Matrix matrix) => (matrix * Transpose).Transpose;

    /// <summary>The same values, each as one node.</summary>
    public Grid Planned(Graph graph)
    {
        Term?[] terms = Entry.Plan(graph, _entries);
        return new Grid(rows, columns, (row, column) => Entry.Of(terms[(row * columns) + column]));
    }

    /// <summary>The same values, with the zeros and the repeats that another form of them shows.</summary>
    public Grid WithSymmetriesOf(Grid other)
    {
        List<(int Place, bool IsNegated)> originals = Entry.Originals(other._entries);
        return new Grid(rows, columns, (row, column) =>
            (other[row, column].IsZero, originals[(row * columns) + column]) switch
            {
                (true, _) => Entry.Zero,
                (_, var original) => (original.IsNegated ? -1 : 1) * _entries[original.Place],
            }
        );
    }
}
