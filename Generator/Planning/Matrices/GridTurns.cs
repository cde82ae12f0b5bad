namespace Transforms.Generator.Planning.Matrices;

/// <summary>Turns the rows and the columns of a matrix.</summary>
/// <param name="graph">The formula so far.</param>
/// <param name="turns">Its angles.</param>
/// <param name="doublesAngle">Which of two equal forms a block takes. Either may fold better with the constants.</param>
internal sealed class GridTurns(Graph graph, TurnPlanner turns, bool doublesAngle)
{
    /// <summary>The plane that a turn of the columns takes the same way as one of the rows, if their angles are one.</summary>
    public static Plane? Partner(Turn ofRows, Turn ofColumns) =>
        ofRows.IsAttitude ? null
        : HaveOneAngle(ofRows, ofColumns) ? ofColumns.Plane
        : HaveOneAngle(ofRows, ofColumns.Reverse) ? new Plane(ofColumns.Plane.Second, ofColumns.Plane.First)
        : null;

    /// <summary>R·M.</summary>
    public Grid OfRows(Grid grid, Turn turn)
    {
        if (!turn.IsAttitude)
        {
            return OfRows(grid, turn.Plane, turns.Total(turn));
        }

        List<Term?[]> columns = [.. Enumerable.Range(0, grid.Columns).Select(Turned)];
        return new Grid(grid.Rows, grid.Columns, (row, column) => Entry.Of(columns[column][row]));

        Term?[] Turned(int column) =>
            turns.Orient(
                turn,
                Entry.Plan(graph, [.. Enumerable.Range(0, grid.Rows).Select(row => grid[row, column])]),
                willBeNegated: _ => false
            );
    }

    /// <summary>R·M, but for the columns of a plane, which stay as they are.</summary>
    public Grid OfRows(Grid grid, Plane plane, Term angle, Plane? spared = null)
    {
        List<int> columns = [.. Enumerable.Range(0, grid.Columns).Where(column => spared?.Contains(column) != true)];
        Term?[] pairs = Entry.Plan(
            graph,
            [.. columns.SelectMany(column => new[] { grid[plane.First, column], grid[plane.Second, column] })]
        );
        var result = new Grid(grid.Rows, grid.Columns, (row, column) => grid[row, column]);
        for (int index = 0; index < columns.Count; index++)
        {
            Term?[] turned = turns.Rotate(new Plane(0, 1), angle, [pairs[2 * index], pairs[(2 * index) + 1]]);
            result[plane.First, columns[index]] = Entry.Of(turned[0]);
            result[plane.Second, columns[index]] = Entry.Of(turned[1]);
        }

        return result;
    }

    /// <summary>R·M·Rᵀ. Where the two planes cross, the trace and the skew part stay, and the rest turns twice.</summary>
    public Grid OfBoth(Grid grid, Plane rows, Plane columns, Term angle)
    {
        Grid result = OfRows(
            OfRows(grid, rows, angle, spared: columns).Transpose,
            columns,
            angle,
            spared: rows
        ).Transpose;
        (Entry a, Entry b) = (grid[rows.First, columns.First], grid[rows.First, columns.Second]);
        (Entry c, Entry d) = (grid[rows.Second, columns.First], grid[rows.Second, columns.Second]);

        (Term sin, Term cos) = turns.SinCos(angle);
        Term squared = Named(graph.Multiply(sin, sin), "sinSquared");
        Term crossed = Named(graph.Multiply(sin, cos), "sinCos");
        (Entry along, Entry across) = doublesAngle
            ? ByDoubleAngle(a - d, b + c, squared, crossed)
            : Mixed(d - a, b + c, squared, crossed);

        result[rows.First, columns.First] = a + along;
        result[rows.First, columns.Second] = b + across;
        result[rows.Second, columns.First] = c + across;
        result[rows.Second, columns.Second] = d - along;
        return result;
    }

    private static bool HaveOneAngle(Turn one, Turn other) => new HashSet<AngleTerm>(one.Terms).SetEquals(other.Terms);

    private static Term Named(Term term, string name) => term with { Node = term.Node.Named(name) };

    private (Entry, Entry) ByDoubleAngle(Entry difference, Entry sum, Term squared, Term crossed)
    {
        Term cos = Named(
            graph.Add(new Term(graph.Constant(1)), graph.Add(squared, squared).Times(negative: true)),
            "cos2"
        );
        Term sin = Named(graph.Add(crossed, crossed), "sin2");
        Real half = (Real)1 / 2;
        (Entry along, Entry across) = Mixed(half * difference, half * sum, cos, sin);
        return (along - (half * difference), (-1 * across) - (half * sum));
    }

    /// <summary>x·p + y·q and x·q − y·p.</summary>
    private (Entry, Entry) Mixed(Entry x, Entry y, Term p, Term q)
    {
        Term?[] terms = Entry.Plan(graph, [x, y]);
        return (Dot(p, q), Dot(q, p.Times(negative: true)));

        Entry Dot(params Term[] factors) =>
            Entry.Of(
                graph.Sum(
                    terms
                        .Zip(factors, (term, factor) => term is { } known ? graph.Multiply(known, factor) : term)
                        .OfType<Term>()
                )
            );
    }
}
