namespace Transforms.Generator.Planning;

/// <summary>Turns a route into a formula over real numbers.</summary>
internal sealed class RoutePlanner(Route route, Func<Real, double> round)
{
    /// <summary>The cheapest formula among the arrangements of the route's chain, or of a multiple of it.</summary>
    public Formula Plan(Chain chain)
    {
        Formula best = Build(chain);
        IEnumerable<int> forward = Enumerable.Range(0, chain.Turns.Length);
        foreach (int turn in forward.Concat(forward.Reverse().Skip(1)))
        {
            foreach (Chain candidate in chain.Rearrangements(turn).ToList())
            {
                Formula formula = Build(candidate);
                if (formula.Cost < best.Cost)
                {
                    (best, chain) = (formula, candidate);
                }
            }
        }

        return best;
    }

    /// <summary>A frame's components by axis, as the inputs from <paramref name="firstInput"/> on.</summary>
    public static Term?[] Inputs(Graph graph, Frame frame, int firstInput = 0)
    {
        var vector = new Term?[frame.RealAxes];
        int input = firstInput;
        foreach (Component part in frame.Parts)
        {
            vector[frame.RealAxisOf(part)] = new Term(graph.Make(Operation.Input, integer: input++), part.IsNegated);
        }

        return vector;
    }

    private Formula Build(Chain chain)
    {
        var graph = new Graph(round);
        var turns = new TurnPlanner(graph, route, route.Source);
        Term?[] vector = Inputs(graph, route.Source);

        // The angles come first, so that their long dependency chains start early.
        List<Term?> angles = [.. chain.Turns.Select(turn => turn.IsAttitude ? default(Term?) : turns.Total(turn))];
        for (int index = 0; index < chain.Turns.Length; index++)
        {
            Turn turn = chain.Turns[index];
            vector = Named(MatrixProduct.Apply(graph, chain.Constants[index], vector), turn.Before);
            Matrix next = chain.Constants[index + 1];
            vector = angles[index] is { } angle
                ? turns.Rotate(turn.Plane, angle, vector)
                : turns.Orient(turn, vector, axis => OnlyNegates(next, axis));
            vector = Named(vector, turn.After);
        }

        vector = MatrixProduct.Apply(graph, chain.Constants[chain.Turns.Length], vector);
        Frame target = route.Target;
        return new Formula([.. target.Parts.Select(Result)]);

        Node Result(Component part) =>
            graph
                .Resolve(vector[target.RealAxisOf(part)]?.Times(part.IsNegated))
                .Named($"{target.AxisNames[part.Axis]}{part.Part}");
    }

    private static bool OnlyNegates(Matrix matrix, int axis) =>
        Enumerable.Range(0, matrix.Rows).All(row => matrix[row, axis].High <= 0);

    private static Term?[] Named(Term?[] vector, IReadOnlyList<string> names)
    {
        // A turn that has moved through a Clarke transform may have more axes than names.
        for (int axis = 0; axis < Math.Min(vector.Length, names.Count); axis++)
        {
            if (vector[axis] is { IsNegative: false } term)
            {
                term.Node.Name ??= names[axis];
            }
        }

        return vector;
    }
}
