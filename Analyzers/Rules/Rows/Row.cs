using Transforms.Generator.Algebra;

namespace Transforms.Analyzers.Rows;

/// <summary>A row of a folded matrix.</summary>
public sealed class Row
{
    // A gain that was typed with a float's digits still matches the exact one.
    private const double Tolerance = 1e-6;

    private readonly double[] _entries;

    public Row(Matrix matrix, int row)
        : this([.. Enumerable.Range(0, matrix.Size).Select(column => matrix[row, column].High)])
    {
    }

    private Row(double[] entries)
    {
        _entries = entries;
        Length = Math.Sqrt(entries.Sum(entry => entry * entry));
    }

    public double Length { get; }

    /// <summary>What the row gives for a set of phases that has no zero sequence.</summary>
    public Row Balanced => new([.. _entries.Select(entry => entry - _entries.Average())]);

    public static bool IsOne(double factor) => Math.Abs(factor - 1) <= Tolerance;

    public static Row Mean(IReadOnlyList<Row> rows) => new([.. rows[0]._entries.Select((_, column) => rows.Average(row => row._entries[column]))]);

    public bool IsCloseTo(Row other) => Over(other) is { } factor && IsOne(factor);

    /// <summary>This row over another, if they are parallel. A row of zeros says nothing, and so matches any.</summary>
    public double? Over(Row other)
    {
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
