namespace Transforms.Generator.Planning.Matrices;

/// <summary>Plans T·M·Uᵀ along a route: U is T for a covariance, and the transposed way back for a map.</summary>
/// <remarks>
/// Constants cost nothing until an entry is planned. To plan late folds more of them together, and to plan early shares
/// more sums. Which is cheaper depends on the route, so each way is tried.
/// </remarks>
internal sealed class MatrixPlanner
{
    // Folding both sides gives a constant for each pair of numbers, and past this many it takes long and gains nothing.
    private const int MostFoldedConstants = 36 * 21;

    private readonly Route _route;
    private readonly Graph _graph;
    private readonly Timing _timing;
    private readonly TurnPlanner _angles;
    private readonly GridTurns _turns;

    private MatrixPlanner(FrameMatrix source, Route route, Graph graph, Timing timing, bool doublesAngle)
    {
        _route = route;
        _graph = graph;
        _timing = timing;
        _angles = new TurnPlanner(_graph, route, source);
        _turns = new GridTurns(_graph, _angles, doublesAngle);
    }

    /// <summary>When entries are planned, besides where a turn or the result needs them.</summary>
    private enum Timing
    {
        AfterEachSide,
        AfterEachTurn,
        Never,
    }

    /// <summary>The formula, or null if its constants do not fit.</summary>
    public static Formula? Plan(FrameMatrix source, FrameMatrix target, Route route, Func<Real, double> round)
    {
        Timing[] timings =
            source.Parts.Count * target.Parts.Count > MostFoldedConstants ? [Timing.AfterEachSide]
            : route.Angles.Count == 0 ? [Timing.AfterEachSide, Timing.Never]
            : [Timing.AfterEachSide, Timing.AfterEachTurn, Timing.Never];
        bool[] forms = route.Angles.Count == 0 ? [false] : [false, true];
        IEnumerable<Formula?> candidates =
            from timing in timings
            from form in forms
            from doubling in new[] { Doubling.Sum, Doubling.Nested }
            select Try(timing, form, doubling);
        return candidates.OfType<Formula>().OrderBy(formula => formula.Cost).FirstOrDefault();

        // Folding squares a gain, which may take it out of the type's range.
        Formula? Try(Timing timing, bool doublesAngle, Doubling doubling)
        {
            bool fits = true;
            Formula formula = new MatrixPlanner(
                source,
                route,
                new Graph(Checked) { Doubling = doubling },
                timing,
                doublesAngle
            ).Build(source, target);
            return fits ? formula : null;

            double Checked(Real constant)
            {
                double rounded = round(constant);
                fits &= constant.IsZero || Math.Abs(rounded) is > 0 and <= double.MaxValue;
                return rounded;
            }
        }
    }

    private static string NameOf(Cell cell, Frame frame) =>
        (frame.AxisNames[cell.Row.Axis], frame.AxisNames[cell.Column.Axis]) switch
        {
            ([_] row, [_] column) => row + column,
            var (row, column) => row + Names.Capitalised(column),
        };

    private Formula Build(FrameMatrix source, FrameMatrix target)
    {
        IReadOnlyList<Cell> cells = target.Cells;
        Grid grid = Along(Inputs(source), _route.Chain, _route.ColumnChain!);
        List<Entry> entries = [.. target.Parts.Select(Held)];
        var formula = new Formula([.. Entry.Plan(_graph, entries).Select(_graph.Resolve)]);

        // A name makes a local, and the JIT inlines no method that has more than 32.
        foreach ((Node result, Component part) in formula.Results.Zip(target.Parts, ValueTuple.Create))
        {
            result.Name ??= formula.IsShared(result) ? $"{NameOf(cells[part.Axis], target.Frame)}{part.Part}" : null;
        }

        return formula;

        // A complex entry stands in its real column, with its imaginary part in the imaginary row.
        Entry Held(Component part)
        {
            Cell cell = cells[part.Axis];
            return (cell.IsNegated ? -1 : 1)
                * grid[target.Frame.RealAxisOf(cell.Row with { Part = part.Part }), cell.Column.Axis];
        }
    }

    private Grid Inputs(FrameMatrix source)
    {
        Frame frame = source.Frame;
        List<Node[]> entries = Members.Scalars.ByComponent(
            source,
            [.. source.Parts.Select((_, index) => _graph.Make(Operation.Input, integer: index))]
        );
        var grid = new Grid(frame.RealAxes, frame.RealAxes, (_, _) => Entry.Zero);
        foreach (Component row in frame.Parts)
        {
            foreach (Component column in frame.Parts)
            {
                var cell = new Cell(row with { Part = null }, column with { Part = null });
                if (source.EntryIn(cell) is { } entry)
                {
                    // x + jy multiplies as the block (x, −y; y, x).
                    bool isMinusY = (row.Part, column.Part) is (ComplexPart.Real, ComplexPart.Imaginary);
                    Term value = new(entries[entry][row.Part == column.Part ? 0 : 1], cell.IsNegated != isMinusY);
                    grid[frame.RealAxisOf(row), frame.RealAxisOf(column)] = Entry.Of(value);
                }
            }
        }

        return grid;
    }

    private Grid Along(Grid grid, Chain rows, Chain columns)
    {
        (int row, int column) = (0, 0);
        grid = Through(grid, rows.Constants[0], columns.Constants[0]);
        while (row < rows.Turns.Length || column < columns.Turns.Length)
        {
            (Turn? left, Turn? right) = (rows.Turns.ElementAtOrDefault(row), columns.Turns.ElementAtOrDefault(column));
            if (left is not null && right is not null && GridTurns.Partner(left, right) is { } plane)
            {
                grid = _turns.OfBoth(grid, left.Plane, plane, _angles.Total(left));
                grid = Through(AfterTurn(grid), rows.Constants[++row], columns.Constants[++column]);
            }
            else if (rows.Turns.Length - row > columns.Turns.Length - column)
            {
                // An attitude has no partner, and the way back may have folded its turns in another order.
                grid = rows.Constants[++row] * AfterTurn(_turns.OfRows(grid, left!));
            }
            else
            {
                grid = _turns.OfRows(grid.Transpose, right!).Transpose;
                grid = AfterTurn(grid).WithColumnsThrough(columns.Constants[++column]);
            }
        }

        return grid;
    }

    private Grid AfterTurn(Grid grid) => _timing == Timing.Never ? grid : grid.Planned(_graph);

    private Grid Through(Grid grid, Matrix left, Matrix right)
    {
        Grid half = left * grid;
        Grid folded = half.WithColumnsThrough(right);
        return _timing == Timing.AfterEachSide
            ? half.Planned(_graph).WithColumnsThrough(right).WithSymmetriesOf(folded)
            : folded;
    }
}
