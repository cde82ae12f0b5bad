namespace Transforms.Tests.Oracle;

/// <summary>The steps between two frames, applied one by one.</summary>
internal sealed class TextbookRoute
{
    private readonly List<TextbookFrame> _up, _down;

    public TextbookRoute(TextbookFrame source, TextbookFrame target)
    {
        (Source, Target) = (source, target);
        _up = [.. source.Lineage.Except(target.Lineage)];
        _down = [.. target.Lineage.Except(source.Lineage)];
        Angles = [.. _up.Concat(_down).Where(frame => frame.AngleKey is not null).DistinctBy(frame => frame.AngleKey).Where(frame => Matters(frame.AngleKey))];
    }

    public TextbookFrame Source { get; }

    public TextbookFrame Target { get; }

    /// <summary>A frame for each angle that the result depends on, in the order of the parameters.</summary>
    public List<TextbookFrame> Angles { get; }

    /// <summary>The units of Harmonic on the way, by which the promised error is multiplied.</summary>
    public int Units => Math.Max(1, _up.Concat(_down).Where(frame => Angles.Any(angle => angle.AngleKey == frame.AngleKey)).Sum(frame => Math.Abs(frame.Harmonic)));

    /// <summary>Whether every step treats all axes alike, to within the factor 2 of a scaling's zero row.</summary>
    public bool IsWellConditioned => _up.Concat(_down).All(frame => (!frame.IsScaled || frame.Gains.DistinctBy(Math.Abs).Count() == 1) && !frame.IsLines);

    /// <summary>The result's components, and the length that it would have had with nothing dropped.</summary>
    public (decimal[] Components, double Length) Apply(IReadOnlyList<decimal> components, Func<string, decimal> angle)
    {
        decimal[] v = Source.Keep([.. Enumerable.Range(0, 3).Select(axis => Source.Axes.Contains(axis) ? components[Array.IndexOf(Source.Axes, axis)] : 0)]), whole = v;
        double length = 0;
        foreach (TextbookFrame frame in Enumerable.Reverse(_up))
        {
            (v, whole) = (frame.Leave(v, angle), frame.Leave(whole, angle));
            v = frame.Parent?.Keep(v) ?? v;
        }

        foreach (TextbookFrame frame in _down)
        {
            (v, whole) = (frame.Keep(frame.Enter(v, angle)), frame.Enter(whole, angle));
        }

        foreach (decimal[] vector in new[] { v, whole })
        {
            length = Math.Max(length, Math.Sqrt(vector.Sum(value => (double)value * (double)value)));
        }

        return ([.. Target.Axes.Select(axis => v[axis])], length);
    }

    private bool Matters(string key)
    {
        decimal[] input = [0.31m, -0.57m, 0.83m];
        decimal Usual(string other) => 0.7m + (_up.Concat(_down).TakeWhile(frame => frame.AngleKey != other).Count() * 0.4321m);
        return Apply(input, Usual).Components.Zip(Apply(input, other => Usual(other) + (other == key ? 1.2345m : 0)).Components).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-20m);
    }
}
