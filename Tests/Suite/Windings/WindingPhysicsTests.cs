using System.Globalization;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Windings;

/// <summary>What must hold of any machine, whatever its matrix looks like.</summary>
public class WindingPhysicsTests
{
    private const double Tolerance = 1e-14;

    private static readonly double[] DualDegrees = [0, 120, 240, 30, 150, 270];
    private static readonly string[] Scalings = ["PowerInvariant", "PowerVariant", "Rms"];

    public static TheoryData<int> Machines => [.. Enumerable.Range(0, TextbookMachine.Others.Count)];

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.7)]
    [InlineData(-2.9)]
    public void A_fifth_harmonic_stands_still_in_the_second_plane_of_a_dual_winding(double theta)
    {
        double[] set = Balanced(DualDegrees, harmonic: 5, theta);
        var phases = new Dual(set[0], set[1], set[2], set[3], set[4], set[5]);
        DualDq turned = DualDq.FromDual(phases, theta);
        Vsd still = Vsd.FromDual(phases);
        Near.Equal(Tolerance, (0, turned.D), (0, turned.Q), (1, turned.X), (0, turned.Y), (0, still.Z1), (0, still.Z2));
    }

    // The harmonic 5 is the harmonic 5 − n of n even phases, and turns backward in the plane of n − 5.
    [Theory]
    [InlineData(6, "1, 2, 0, 3", "-5", 0)]
    [InlineData(7, "1, 3, 5, 0", "1, 3, 5", 4)]
    [InlineData(7, "1, 2, 3, 0", "1, -5", 2)]
    [InlineData(9, "1, 2, 3, 4, 0", "1, 0, 0, -5", 6)]
    public void A_fifth_harmonic_appears_in_one_plane_alone(int phases, string harmonics, string multiples, int axis)
    {
        string options = $"Harmonics = new[] {{ {harmonics} }}, Multiples = new[] {{ {multiples} }}";
        var frames = new Compiled(
            Compiled.Frame($"Phases(Count = {phases})", "Coils", phases),
            Compiled.Frame($"Park(typeof(Coils), Scaling.PowerVariant, {options})", "Turned", phases)
        );
        double[] degrees = [.. Enumerable.Range(0, phases).Select(phase => 360.0 * phase / phases)];
        double[] expected = new double[phases];
        expected[axis] = 1;
        foreach (double theta in new[] { 0.3, -1.9 })
        {
            double[] turned = frames.Convert("Coils", "Turned", Balanced(degrees, harmonic: 5, theta), theta);
            Near.Equal(Tolerance, [.. expected.Zip(turned)]);
        }
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void Power_is_the_same_in_every_scaling(int index)
    {
        TextbookMachine machine = TextbookMachine.Others[index];
        double[] degrees = [.. machine.Degrees.Select(angle => (double)angle)];
        string angles = string.Join(", ", degrees.Select(angle => angle.ToString(CultureInfo.InvariantCulture)));
        string options = $"Harmonics = new[] {{ {string.Join(", ", machine.Harmonics)} }}, QLags = true";
        var frames = new Compiled([
            Compiled.Frame($"Phases({angles})", "Coils", degrees.Length),
            .. Scalings.Select(name =>
                Compiled.Frame($"Park(typeof(Coils), Scaling.{name}, {options})", name, degrees.Length)
            ),
        ]);

        var random = new Random(index);
        double[] voltage = [.. degrees.Select(_ => random.Within(1))];
        double[] current = [.. degrees.Select(_ => random.Within(1))];
        double active = voltage.Zip(current, (v, i) => v * i).Sum();

        // Each phase of a balanced load that lags by 0.4 rad takes half of sin 0.4.
        double[] supply = Balanced(degrees, harmonic: 1, 1.1);
        double[] load = Balanced(degrees, harmonic: 1, 1.1 - 0.4);
        double reactive = degrees.Length * Math.Sin(0.4) / 2;
        Near.Equal(Tolerance, (reactive, frames.Power("Coils", "ReactivePower", supply, load)));
        foreach (string frame in Scalings)
        {
            Near.Equal(
                Tolerance,
                (active, frames.Power(frame, "ActivePower", In(frame, voltage), In(frame, current))),
                (reactive, frames.Power(frame, "ReactivePower", In(frame, supply), In(frame, load)))
            );
        }

        double[] In(string frame, double[] phases) => frames.Convert("Coils", frame, phases, 0.6);
    }

    // Each phase links cos(θ − φ) of a magnet, and pulls by its current times the derivative of that.
    [Theory]
    [InlineData(true, 72, 144, 216, 288)]
    [InlineData(true, 120, 240)]
    [InlineData(false, 0, 110, 240)]
    [InlineData(false, 120, 240, 30, 150, 270, 15)]
    public void Torque_and_reactive_power_of_an_asymmetric_winding_are_sums_over_its_phases(
        bool hasClarke,
        params int[] angles
    )
    {
        const double Theta = 0.4;
        double[] degrees = [.. angles.Select(angle => (double)angle)];
        var frames = new Compiled(
            Compiled.Frame($"Phases({string.Join(", ", angles)})", "Coils", angles.Length),
            hasClarke ? Compiled.Frame("Clarke(typeof(Coils), Scaling.PowerInvariant)", "Stator", 2) : ""
        );
        var random = new Random(angles.Length);
        double[] current = [.. degrees.Select(_ => random.Within(1))];
        double[] flux = Balanced(degrees, harmonic: 1, Theta);
        double torque =
            3 * current.Zip(Balanced(degrees, harmonic: 1, Theta + (Math.PI / 2)), (i, slope) => i * slope).Sum();
        double reactive = current
            .Zip(Balanced(degrees, harmonic: 1, Theta - (Math.PI / 2)), (i, late) => i * late)
            .Sum();

        foreach (string frame in hasClarke ? ["Coils", "Stator"] : new[] { "Coils" })
        {
            Near.Equal(
                Tolerance,
                (torque, frames.Power(frame, "Torque", In(frame, flux), In(frame, current), 3)),
                (reactive, frames.Power(frame, "ReactivePower", In(frame, flux), In(frame, current)))
            );
        }

        double[] In(string frame, double[] phases) =>
            frame == "Coils" ? phases : frames.Convert("Coils", frame, phases);
    }

    [Fact]
    public void The_mean_of_two_sets_dq_is_the_dual_three_phase_dq()
    {
        const double Theta = 0.8;
        FirstDq first = FirstDq.FromFirstSet(new FirstSet(0.9, -0.2, 0.4), Theta);
        SecondDq second = SecondDq.FromSecondSet(new SecondSet(-0.3, 0.7, 0.1), Theta);
        DualDq both = DualDq.FromDual(new Dual(0.9, -0.2, 0.4, -0.3, 0.7, 0.1), Theta);
        Near.Equal(Tolerance, ((first.D + second.D) / 2, both.D), ((first.Q + second.Q) / 2, both.Q));
    }

    [Fact]
    public void Length_and_angle_are_the_first_planes()
    {
        var value = new Vsd(3, 4, 5, 6, 7, 8);
        Near.Equal(Tolerance, (5, value.Length()), (Math.Atan2(4, 3), value.Angle()));
        Assert.Equal(new Vsd(1.5, 2, 5, 6, 7, 8), value.LimitLength(2.5));
    }

    [Fact]
    public void Each_plane_has_the_speed_voltage_of_its_multiple() =>
        Assert.Equal(new DualDq(-20, 10, -200, 150), DualDq.SpeedVoltage(new DualDq(1, 2, 3, 4), 10));

    private static double[] Balanced(double[] degrees, int harmonic, double theta) =>
        [.. degrees.Select(angle => Math.Cos(harmonic * (theta - double.DegreesToRadians(angle))))];
}
