namespace Transforms.Tests.Oracle;

/// <summary>A run-time angle.</summary>
/// <param name="AngleName">The name that frames share it by, or null.</param>
/// <param name="Key">Tells it from all others.</param>
internal sealed record TextbookAngle(string AngleName, string Key)
{
    /// <summary>The type of its parameter, if it is an attitude.</summary>
    public string AttitudeType { get; init; }
}

/// <summary>One formula of the textbooks, and its way back. It shares no code with the generator.</summary>
internal abstract record TextbookStep
{
    /// <summary>Whether it treats all directions alike, to within the factor 2 of a scaling's zero row.</summary>
    public virtual bool IsWellConditioned => true;

    /// <summary>What it turns by at run time, if anything.</summary>
    public TextbookAngle Angle { get; init; }

    public int Multiple { get; init; } = 1;

    public abstract decimal[] Enter(decimal[] values, Func<string, decimal> radians);

    public abstract decimal[] Leave(decimal[] values, Func<string, decimal> radians);
}

/// <summary>Picks a root's phases from its circuit's.</summary>
internal sealed record OrderStep(int[] PhaseOfAxis) : TextbookStep
{
    public override decimal[] Enter(decimal[] values, Func<string, decimal> radians) =>
        [.. PhaseOfAxis.Select(phase => values[phase])];

    public override decimal[] Leave(decimal[] values, Func<string, decimal> radians) =>
        [.. values.Select((_, phase) => values[Array.IndexOf(PhaseOfAxis, phase)])];
}

/// <summary>Between phases and the differences of phases.</summary>
internal sealed record LinesStep(bool EntersLines) : TextbookStep
{
    public override bool IsWellConditioned => false;

    public override decimal[] Enter(decimal[] values, Func<string, decimal> radians) =>
        EntersLines ? Lines(values) : Phases(values);

    public override decimal[] Leave(decimal[] values, Func<string, decimal> radians) =>
        EntersLines ? Phases(values) : Lines(values);

    private static decimal[] Lines(decimal[] v) => [v[0] - v[1], v[1] - v[2], v[2] - v[0]];

    private static decimal[] Phases(decimal[] v) => [(v[0] - v[2]) / 3, (v[1] - v[0]) / 3, (v[2] - v[1]) / 3];
}

/// <summary>Splits the phases into the waves cos hφ and sin hφ around the air gap, and adds those up again.</summary>
internal sealed record WavesStep(decimal[][] Waves, string Scaling) : TextbookStep
{
    public override bool IsWellConditioned => Waves.Length == Waves[0].Length;

    /// <summary>The waves of one harmonic that the windings see at all.</summary>
    public static decimal[][] WavesOf(decimal[] degrees, int harmonic)
    {
        (decimal Sin, decimal Cos)[] at = [.. degrees.Select(angle => Exact.SinCosOfDegrees(harmonic * angle))];
        decimal[][] both =
        [
            [.. at.Select(each => each.Cos)],
            [.. at.Select(each => each.Sin)],
        ];
        return [.. both.Where(wave => Exact.Dot(wave, wave) > 1e-20m)];
    }

    public override decimal[] Enter(decimal[] values, Func<string, decimal> radians) =>
        [.. Waves.Select(wave => Exact.Dot(wave, values) / Exact.Dot(wave, wave) * UnitsOfAmplitude(wave))];

    public override decimal[] Leave(decimal[] values, Func<string, decimal> radians)
    {
        decimal[] amplitudes = [.. values.Zip(Waves, (value, wave) => value / UnitsOfAmplitude(wave))];
        return [.. Waves[0].Select((_, phase) => Exact.Dot(amplitudes, Waves.Select(wave => wave[phase])))];
    }

    private decimal UnitsOfAmplitude(decimal[] wave) =>
        Scaling switch
        {
            "PowerInvariant" => Exact.Sqrt(Exact.Dot(wave, wave)),
            "Rms" => 1 / Exact.Sqrt(2),
            _ => 1,
        };
}

/// <summary>Turns two axes, from the first toward the second.</summary>
internal sealed record TurnStep(int First, int Second) : TextbookStep
{
    public decimal OffsetRadians { get; init; }

    public bool QOnA { get; init; }

    public bool QLags { get; init; }

    public static TurnStep About(int axis) => new((axis + 1) % 3, (axis + 2) % 3);

    public override decimal[] Enter(decimal[] values, Func<string, decimal> radians)
    {
        (decimal[] d, decimal[] q) = Directions(radians);
        decimal[] plane = [values[First], values[Second]];
        return With(values, Exact.Dot(d, plane), Exact.Dot(q, plane));
    }

    public override decimal[] Leave(decimal[] values, Func<string, decimal> radians)
    {
        (decimal[] d, decimal[] q) = Directions(radians);
        decimal[] plane = [values[First], values[Second]];
        return With(values, Exact.Dot([d[0], q[0]], plane), Exact.Dot([d[1], q[1]], plane));
    }

    private (decimal[] D, decimal[] Q) Directions(Func<string, decimal> radians)
    {
        (decimal sin, decimal cos) = Exact.SinCos((Angle is null ? 0 : Multiple * radians(Angle.Key)) + OffsetRadians);
        decimal[] along = [cos, sin];
        decimal[] ahead = [-sin, cos];
        decimal[] behind = [sin, -cos];
        return QOnA ? (QLags ? ahead : behind, along) : (along, QLags ? behind : ahead);
    }

    private decimal[] With(decimal[] values, decimal first, decimal second)
    {
        decimal[] result = [.. values];
        (result[First], result[Second]) = (first, second);
        return result;
    }
}

/// <summary>Gains, or any other matrix.</summary>
internal sealed record MatrixStep(decimal[][] Rows) : TextbookStep
{
    /// <summary>The reading that a set of three phases lacks, if it lacks one.</summary>
    public int? MissingPhase { get; init; }

    public override bool IsWellConditioned =>
        MissingPhase is null && Rows.Index().All(row => IsGainAlone(row.Item, row.Index, Math.Abs(Rows[0][0])));

    public override decimal[] Enter(decimal[] values, Func<string, decimal> radians) =>
        [.. Rows.Select(row => Exact.Dot(row, values))];

    // Each reading is an equation for the currents. In place of a missing one stands Kirchhoff's: they sum to zero.
    public override decimal[] Leave(decimal[] values, Func<string, decimal> radians) =>
        Exact.Solve([
            .. Rows.Select(decimal[] (row, axis) => axis == MissingPhase ? [1, 1, 1, 0] : [.. row, values[axis]]),
        ]);

    private static bool IsGainAlone(decimal[] row, int axis, decimal gain) =>
        Math.Abs(row[axis]) == gain && row.Sum(Math.Abs) == gain;
}
