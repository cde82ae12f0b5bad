namespace Transforms.Generator.Model;

/// <summary>One row of a Clarke matrix before it is scaled: cos hφ or sin hφ over the winding angles φ.</summary>
public readonly record struct ClarkeRow(int Harmonic, bool IsSine);

/// <summary>The one rule that gives every Clarke matrix, for any number of phases.</summary>
public static class ClarkeRule
{
    // Far above the rounding of a double, and far below any winding's real asymmetry.
    private const double Negligible = 1e-9;

    public static IReadOnlyList<int> DefaultHarmonics { get; } = [1, 0];

    /// <summary>The rows of a harmonic that are not all zeros. With both, it is a plane.</summary>
    public static IEnumerable<ClarkeRow> RowsOf(Winding winding, int harmonic)
    {
        ClarkeRow[] both = [new(harmonic, IsSine: false), new(harmonic, IsSine: true)];
        return both.Where(row => winding.Angles.Any(angle => Math.Abs(Estimate(row, angle)) > Negligible));
    }

    public static bool AreOrthogonal(Winding winding, ClarkeRow left, ClarkeRow right) =>
        Math.Abs(winding.Angles.Sum(angle => Estimate(left, angle) * Estimate(right, angle))) < Negligible;

    /// <summary>The rows of the harmonics, up to the first that is not orthogonal to all before it.</summary>
    public static List<ClarkeRow> OrthogonalRows(Winding winding, IEnumerable<int> harmonics)
    {
        List<ClarkeRow> rows = [];
        foreach (ClarkeRow row in harmonics.SelectMany(harmonic => RowsOf(winding, harmonic)))
        {
            if (!rows.All(earlier => AreOrthogonal(winding, earlier, row)))
            {
                break;
            }

            rows.Add(row);
        }

        return rows;
    }

    /// <summary>The pairs of rows that are the cosine and the sine of one harmonic.</summary>
    public static IEnumerable<Plane> PlanesOf(IReadOnlyList<ClarkeRow> rows) =>
        Enumerable
            .Range(1, Math.Max(rows.Count - 1, 0))
            .Where(axis => rows[axis].IsSine && rows[axis].Harmonic == rows[axis - 1].Harmonic)
            .Select(axis => new Plane(axis - 1, axis));

    public static Matrix MatrixOf(Winding winding, ClarkeStep step)
    {
        List<Real[]> rows = [.. step.Rows.Select(row => Scaled(Entries(winding, row), step.Scaling))];
        return new Matrix(rows.Count, winding.Phases, (row, phase) => rows[row][phase]);
    }

    private static double Estimate(ClarkeRow row, WindingAngle angle)
    {
        double radians = row.Harmonic * angle.Degrees % 360 * (Math.PI / 180);
        return row.IsSine ? Math.Sin(radians) : Math.Cos(radians);
    }

    private static Real[] Entries(Winding winding, ClarkeRow row) =>
        [.. winding.Angles.Select(angle => angle.Times(row.Harmonic)).Select(at => row.IsSine ? at.Sin : at.Cos)];

    private static Real[] Scaled(Real[] row, Scaling scaling)
    {
        Real squaredLength = row.Aggregate((Real)0, (sum, entry) => sum + (entry * entry));
        Real divisor = scaling switch
        {
            Scaling.PowerInvariant => Real.Sqrt(squaredLength),
            Scaling.PowerVariant => squaredLength,
            _ => squaredLength * Real.Sqrt(2),
        };
        return [.. row.Select(entry => entry / divisor)];
    }
}
