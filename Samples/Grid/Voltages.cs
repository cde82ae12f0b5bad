using Samples.Common;

namespace Samples.Grid;

/// <summary>The phase voltages that the sample runs on.</summary>
internal static class Voltages
{
    private const double Third = Math.Tau / 3;

    /// <summary>One second of a 230 V grid that runs 0.4% fast. From 0.4 s to 0.7 s, phase C is at 40%.</summary>
    public static IEnumerable<(double Time, Abc Voltage)> SimulatedFault(double nominalHertz, double rate)
    {
        for (int sample = 0; sample < rate; sample++)
        {
            double time = sample / rate;
            double angle = (Math.Tau * 1.004 * nominalHertz * time) + 1;
            double leftOfC = time is >= 0.4 and < 0.7 ? 0.4 : 1;
            var perUnit = new Abc(Math.Cos(angle), Math.Cos(angle - Third), leftOfC * Math.Cos(angle + Third));
            yield return (time, 230 * Math.Sqrt(2) * perUnit);
        }
    }

    public static IEnumerable<(double Time, Abc Voltage)> Recorded(Recording recording)
    {
        double[] row = new double[3];
        while (recording.Read(row))
        {
            yield return (recording.Time, new Abc(row[0], row[1], row[2]));
        }
    }
}
