using Transforms.Generator.Algebra;

namespace Transforms.Analyzers.Frames;

/// <summary>A row of a folded matrix.</summary>
public sealed class Row
{
    // A gain that was typed with a float's digits still matches the exact one.
    private const double Tolerance = 1e-6;

    // What is left of a sum that should cancel, as a part of the row's length.
    private const double Noise = 1e-12;

    private readonly double[] _entries;

    public Row(Matrix matrix, int row)
        : this([.. Enumerable.Range(0, matrix.Columns).Select(column => matrix[row, column].High)]) { }

    private Row(double[] entries)
    {
        _entries = entries;
        Length = Math.Sqrt(entries.Sum(entry => entry * entry));
    }

    public double Length { get; }

    public static bool IsOne(double factor) => Math.Abs(factor - 1) <= Tolerance;

    public static Row Mean(IReadOnlyList<Row> rows) =>
        new([.. rows[0]._entries.Select((_, column) => rows.Average(row => row._entries[column]))]);

    public Row Times(int sign) => sign == 1 ? this : new([.. _entries.Select(entry => entry * sign)]);

    /// <summary>What the row gives for a balanced set of the fundamental, at 0° and at 90°.</summary>
    public Row OnBalanced(Winding winding)
    {
        List<double> radians = [.. winding.AxesByAngle.Select(axis => winding.Angles[axis].Degrees * Math.PI / 180)];

        // A row of phasors goes on to their imaginary parts, which are the same wave a quarter turn later.
        radians.AddRange([.. radians.Select(angle => angle + (Math.PI / 2))]);
        return new([Response(Math.Cos), Response(Math.Sin)]);

        double Response(Func<double, double> wave)
        {
            double sum = _entries.Zip(radians, (entry, angle) => entry * wave(angle)).Sum();
            return Math.Abs(sum) < Noise * Length ? 0 : sum;
        }
    }

    public bool IsCloseTo(Row other) => Over(other) is { } factor && IsOne(factor);

    /// <summary>This row over another, if they are parallel. A row of zeros says nothing, and so matches any.</summary>
    public double? Over(Row other)
    {
        if (_entries.Length != other._entries.Length)
        {
            return null;
        }

        if (!(Length > 0 && other.Length > 0))
        {
            return 1;
        }

        double dot = 0;
        for (int column = 0; column < _entries.Length; column++)
        {
            dot += _entries[column] / Length * (other._entries[column] / other.Length);
        }

        return 1 - Math.Abs(dot) > Tolerance * Tolerance ? null : Math.Sign(dot) * Length / other.Length;
    }
}
