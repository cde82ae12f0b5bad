namespace Transforms.Analyzers.Formulas;

/// <summary>What a transform gives for some inputs, as one vector that can be fitted to another.</summary>
internal sealed class Samples(IEnumerable<double> values)
{
    /// <summary>Constants of three digits are off by up to 0.5%, and a term may have two of them.</summary>
    private const double Tolerance = 0.0075;

    private readonly double[] _values = [.. values];

    public Samples Magnitudes => new(_values.Select(Math.Abs));

    public double Largest => _values.Select(Math.Abs).DefaultIfEmpty().Max();

    public static bool AreClose(double left, double right) => Math.Abs(left - right) <= Tolerance * Math.Abs(right);

    /// <summary>The gain that makes another's samples these, if there is one.</summary>
    public double? Over(Samples other)
    {
        double gain = Dot(other) / other.Dot(other);
        return IsAbout(index => gain * other._values[index]) ? gain : null;
    }

    /// <summary>Whether these are a sum of multiples of two others.</summary>
    public bool IsMixOf(Samples first, Samples second)
    {
        double overlap = first.Dot(second);
        double determinant = (first.Dot(first) * second.Dot(second)) - (overlap * overlap);
        double ofFirst = ((Dot(first) * second.Dot(second)) - (Dot(second) * overlap)) / determinant;
        double ofSecond = ((Dot(second) * first.Dot(first)) - (Dot(first) * overlap)) / determinant;
        return IsAbout(index => (ofFirst * first._values[index]) + (ofSecond * second._values[index]));
    }

    private double Dot(Samples other) => _values.Zip(other._values, (left, right) => left * right).Sum();

    private bool IsAbout(Func<int, double> fitted)
    {
        double allowed = Tolerance * Largest;
        return allowed > 0
            && Enumerable.Range(0, _values.Length).All(index => Math.Abs(_values[index] - fitted(index)) <= allowed);
    }
}
