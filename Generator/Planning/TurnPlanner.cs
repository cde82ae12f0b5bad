namespace Transforms.Generator.Planning;

/// <summary>Plans the run-time turns of one route.</summary>
/// <param name="graph">The formula so far.</param>
/// <param name="route">The route.</param>
/// <param name="source">What it carries, whose parts are the inputs before those of the attitudes.</param>
internal sealed class TurnPlanner(Graph graph, Route route, UserStruct source)
{
    public (Term Sin, Term Cos) SinCos(Term angle) =>
        (new(graph.Make(Operation.Sin, angle.Node), angle.IsNegative), new(graph.Make(Operation.Cos, angle.Node)));

    public Term?[] Rotate(Plane plane, Term angle, Term?[] vector)
    {
        (Term sin, Term cos) = SinCos(angle);
        Term?[] result = [.. vector];
        result[plane.First] = Mix(vector[plane.First], vector[plane.Second], sin);
        result[plane.Second] = Mix(vector[plane.Second], vector[plane.First], sin.Times(negative: true));
        return result;

        Term? Mix(Term? along, Term? across, Term signedSin) =>
            graph.Sum(Product(along, cos).Concat(Product(across, signedSin)));

        Term[] Product(Term? value, Term factor) => value is { } term ? [graph.Multiply(term, factor)] : [];
    }

    /// <summary>Multiplies a vector by an attitude's matrix, or by its transpose on the way into the frame.</summary>
    /// <param name="turn">The attitude.</param>
    /// <param name="vector">The vector.</param>
    /// <param name="willBeNegated">The axes whose negatives are wanted next, which then cost nothing more.</param>
    public Term?[] Orient(Turn turn, Term?[] vector, Func<int, bool> willBeNegated)
    {
        AngleTerm term = turn.Terms[0];
        IEnumerable<Attitude> earlier = route.Attitudes.TakeWhile(attitude => attitude.Angle.Key != term.Angle);
        int first = source.Parts.Count + earlier.Sum(attitude => attitude.Parts.Count);
        return [.. vector.Select((_, row) => Row(row, willBeNegated(row))?.Times(willBeNegated(row)))];

        Term? Row(int row, bool isNegated) =>
            Dot([
                .. vector.SelectMany(
                    (value, column) =>
                        value is { } known
                            ? [(known.Times(isNegated), Entry(row, column))]
                            : Array.Empty<(Term, Node)>()
                ),
            ]);

        Node Entry(int row, int column) =>
            graph.Make(
                Operation.Input,
                integer: first + (term.Multiple < 0 ? Attitude.EntryAt(row, column) : Attitude.EntryAt(column, row))
            );
    }

    /// <summary>The angle that a turn is by.</summary>
    public Term Total(Turn turn) => turn.Terms.Select(term => AngleOf(term)).Aggregate(AddAngles);

    // A fused sum has its last product's sign, so a positive one goes last. Processors negate a factor for free.
    private Term? Dot(List<(Term Value, Node Entry)> products)
    {
        products = [.. products.OrderByDescending(product => product.Value.IsNegative)];
        if (products is [_, .., ({ IsNegative: true } value, var entry)])
        {
            products[products.Count - 1] = (new Term(graph.Make(Operation.Negate, value.Node)), entry);
        }

        return products.Aggregate((Term?)null, (sum, next) =>
            sum is { } earlier
                ? graph.MultiplyAdd(next.Value, next.Entry, earlier)
                : graph.Multiply(next.Value, new Term(next.Entry))
        );
    }

    private Term AngleOf(AngleTerm term)
    {
        int parameter = route.Angles.TakeWhile(angle => angle.Key != term.Angle).Count(angle => !angle.IsAttitude);
        return new Term(Harmonic(parameter, Math.Abs(term.Multiple)), IsNegative: term.Multiple < 0);
    }

    private Term AddAngles(Term left, Term right)
    {
        Operation operation = left.IsNegative == right.IsNegative ? Operation.AddAngles : Operation.SubtractAngles;
        return new Term(graph.Make(operation, left.Node, right.Node), left.IsNegative);
    }

    // Doubles and adds, so a harmonic needs no more trigonometry.
    private Node Harmonic(int parameter, int multiple)
    {
        if (multiple == 1)
        {
            return graph.Make(Operation.Angle, integer: parameter);
        }

        int part = multiple % 2 == 0 ? multiple / 2 : 1;
        Node larger = Harmonic(parameter, multiple - part);
        Node sum = graph.Make(Operation.AddAngles, larger, part == 1 ? Harmonic(parameter, 1) : larger);
        sum.Name = FormattableString.Invariant($"times{multiple}");
        return sum;
    }
}
