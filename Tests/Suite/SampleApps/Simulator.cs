using System.Text;

namespace Transforms.Tests.SampleApps;

/// <summary>A simulator whose steps vary from 0.1 to 0.9 ms.</summary>
internal static class Simulator
{
    public static IEnumerable<double> Times(double seconds)
    {
        var random = new Random(1);
        for (double time = 0; time < seconds; time += 5e-4 + random.Within(4e-4))
        {
            yield return time;
        }
    }

    /// <summary>Three balanced phases with a peak of 100, from the time 2.01 s on, in aligned columns.</summary>
    public static string Output(double hertz, double seconds)
    {
        var text = new StringBuilder("Test case\n");
        foreach (double time in Times(seconds))
        {
            double[] phases =
            [
                .. new[] { 0, 1, 2 }.Select(k => 100 * Math.Cos(Math.Tau * ((hertz * time) - (k / 3.0)))),
            ];
            text.AppendLine($"{2.01 + time, 24:E14}{phases[0], 24:E14}{phases[1], 24:E14}{phases[2], 24:E14}");
        }

        return text.ToString();
    }
}
