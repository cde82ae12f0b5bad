using Samples.Common;

namespace Samples.Replay;

/// <summary>Where rows come from: the phases a, b and c, and then the angle if there is a column for it.</summary>
internal interface IRowSource
{
    double Progress { get; }

    /// <summary>The time of the last row, where the rows have one.</summary>
    double Time { get; }

    /// <summary>The seconds since the first row, or null if the rows come at a steady rate.</summary>
    double? UnevenSeconds { get; }

    bool Read(Span<double> row);
}

/// <summary>A 230 V, 50 Hz grid with 5% of fifth harmonic, whose phase A sags to 40% for a tenth of a second.</summary>
internal sealed class SimulatedSag : IRowSource
{
    public const double Frequency = 50;
    public const double Rate = 5000;
    private const int Rows = 1500;

    private int _index;

    public double Progress => (double)_index / Rows;

    public double Time => (_index - 1) / Rate;

    public double? UnevenSeconds => null;

    public bool Read(Span<double> row)
    {
        double time = _index / Rate;
        for (int phase = 0; phase < 3; phase++)
        {
            double angle = 2 * Math.PI * ((Frequency * time) - (phase / 3.0));
            bool sags = phase == 0 && time is >= 0.1 and < 0.2;
            double peak = 230 * Math.Sqrt(2) * (sags ? 0.4 : 1);
            row[phase] = peak * (Math.Cos(angle) + (0.05 * Math.Cos(5 * angle)));
        }

        return _index++ < Rows;
    }
}

/// <summary>A recording, with its angle column in radians.</summary>
/// <param name="recording">The recording.</param>
/// <param name="angleUnit">What the user says of the angle column: radians, degrees or nothing.</param>
internal sealed class RecordedRows(Recording recording, string? angleUnit) : IRowSource
{
    private const int AngleColumn = 3;

    private double? _radiansPerUnit;

    public double Progress => recording.Progress;

    public double Time => recording.Time;

    public double? UnevenSeconds => recording.HasOwnSeconds ? recording.Elapsed : null;

    public bool Read(Span<double> row)
    {
        bool hasRow = recording.Read(row);
        if (hasRow && row.Length > AngleColumn)
        {
            row[AngleColumn] *= _radiansPerUnit ??= RadiansPerUnit();
        }

        return hasRow;
    }

    private double RadiansPerUnit()
    {
        if (angleUnit is null && recording.Heading(AngleColumn).FirstOrDefault(SaysDegrees) is { } heading)
        {
            throw new InputException(
                $"The angle column is headed '{heading}', but angles are read as radians. "
                    + "Add --angle-unit degrees or --angle-unit radians."
            );
        }

        return angleUnit == "degrees" ? Math.PI / 180 : 1;
    }

    private static bool SaysDegrees(string heading) =>
        heading.Contains("deg", StringComparison.OrdinalIgnoreCase) || heading.Contains('°');
}
