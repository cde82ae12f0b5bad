namespace Transforms.Generator.Planning;

/// <summary>Plans the run-time turns of one route.</summary>
internal sealed class TurnPlanner(Graph graph, Route route)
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

    /// <summary>The angle that a turn is by.</summary>
    public Term Total(Turn turn) => turn.Terms.Select(term => AngleOf(term)).Aggregate(AddAngles);

    private Term AngleOf(AngleTerm term)
    {
        int parameter = route.Angles.TakeWhile(angle => angle.Key != term.Angle).Count();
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
