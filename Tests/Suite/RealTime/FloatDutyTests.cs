using static Transforms.Tests.RealTime.Draws;

namespace Transforms.Tests.RealTime;

/// <summary>Duties in float alone, against their definitions in double.</summary>
public class FloatDutyTests
{
    [Fact]
    public void Duties_keep_their_bound_at_every_size()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 100_000; trial++)
        {
            float[] v = random.OfOneSize(6);
            float bus = Math.Abs(random.Next(4) == 0 ? random.OfOneSize(1)[0] : v[5]);
            AssertDuties(v[..3], bus);
            AssertDuties(v[..5], bus);
        }
    }

    [Fact]
    public void Every_edge_gives_duties_in_range_and_a_bad_one_gives_no_voltage()
    {
        foreach ((float a, float b, float c) in Numbers.Steps.Triples(Edges))
        {
            foreach (float bus in Edges)
            {
                AssertDuties([a, b, c], bus);
            }

            AssertDuties([1, a, 2, b, c], bus: 12);
        }
    }

    private static void AssertDuties(float[] phases, float bus)
    {
        float[][] found = Modulate(phases, bus);
        Assert.True(found.All(duties => duties.All(duty => duty <= 1 && !float.IsNegative(duty))));
        if (!(bus > 0 && phases.Append(bus).All(float.IsFinite)))
        {
            Assert.True(found.All(duties => duties.All(duty => duty == duties[0])));
            return;
        }

        (double top, double bottom) = (phases.Max(), phases.Min());
        double range = Math.Max(bus, top - bottom);
        double sineRange = Math.Max(bus, 2 * Math.Max(top, -bottom));
        for (int phase = 0; phase < phases.Length; phase++)
        {
            double v = phases[phase];
            Near.Equal(
                Bound,
                (0.5 + ((v - ((top + bottom) / 2)) / range), found[0][phase]),
                (0.5 + (v / sineRange), found[1][phase]),
                ((v - bottom) / range, found[2][phase])
            );
        }
    }

    private static float[][] Modulate(float[] v, float bus)
    {
        if (v.Length == 3)
        {
            var three = new PhasesF(v[0], v[1], v[2]);
            PhasesF[] duties = [three.SpaceVectorDuty(bus), three.SineDuty(bus), three.BottomClampedDuty(bus)];
            return [.. duties.Select(duty => new[] { duty.A, duty.B, duty.C })];
        }

        var five = new FiveF(v[0], v[1], v[2], v[3], v[4]);
        FiveF[] all = [five.SpaceVectorDuty(bus), five.SineDuty(bus), five.BottomClampedDuty(bus)];
        return [.. all.Select(duty => new[] { duty.A, duty.B, duty.C, duty.D, duty.E })];
    }
}
