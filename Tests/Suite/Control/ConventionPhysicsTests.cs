using System.Globalization;

namespace Transforms.Tests.Control;

/// <summary>Random conventions must all give the torque, the induced voltage and the line voltages of the phases.</summary>
public class ConventionPhysicsTests
{
    private const int Conventions = 40;

    private static readonly Lazy<List<Convention>> Drawn = new(Draw);

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, Conventions)];

    [Theory]
    [MemberData(nameof(Indices))]
    public void Torque_is_that_of_the_phases(int index)
    {
        Convention frame = Drawn.Value[index];
        var random = new Random(index);
        double theta = random.Within(3);
        double[] flux = Balanced(random);
        double[] current = Balanced(random);

        // Each phase's current meets the flux a quarter turn behind its winding.
        double expected = 4 * Phases.Sum(k => current[k] * (flux[(k + 2) % 3] - flux[(k + 1) % 3]) / Math.Sqrt(3));
        double actual = frame.Call<double>("Torque", frame.From(flux, theta), frame.From(current, theta), 4);
        Near.Equal(1e-12, (expected * frame.PhaseGain * frame.PhaseGain, actual));
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void Speed_voltage_is_what_a_turning_flux_induces_in_the_phases(int index)
    {
        const double Speed = 300;
        const double Step = 1e-6;
        Convention frame = Drawn.Value[index];
        var random = new Random(index);
        double theta = random.Within(3);
        object flux = frame.From(Balanced(random), theta);

        double[] before = frame.ToPhases(flux, theta - Step);
        double[] after = frame.ToPhases(flux, theta + Step);
        double[] voltage = frame.ToPhases(frame.Call<object>("SpeedVoltage", flux, Speed), theta);
        Near.Equal(1e-5, [.. Phases.Select(k => (Speed * (after[k] - before[k]) / (2 * Step), voltage[k]))]);
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void The_longest_vector_makes_line_voltages_that_peak_at_the_bus(int index)
    {
        const double Bus = 48;
        Convention frame = Drawn.Value[index];
        if (!frame.IsRound)
        {
            Assert.Null(frame.Type.GetMethod("MaximumLength"));
            return;
        }

        double length = frame.Call<double>("MaximumLength", Bus);
        double peak = 0;
        for (int degrees = 0; degrees < 360; degrees++)
        {
            (double sin, double cos) = Math.SinCos(degrees * Math.PI / 180);
            double[] v = frame.ToPhases(frame.New(length * cos, length * sin), theta: 0);
            Numbers.Abc duty = new Numbers.Abc(v[0], v[1], v[2]).SpaceVectorDuty(Bus);
            Near.Equal(1e-12, (v[0] - v[1], Bus * (duty.A - duty.B)), (v[1] - v[2], Bus * (duty.B - duty.C)));
            peak = Math.Max(peak, Math.Max(duty.A, Math.Max(duty.B, duty.C)));
        }

        Near.Equal(1e-12, (1, peak));
    }

    [SkippableFact]
    public void Speed_voltage_is_UltraZohms_decoupling()
    {
        string[] lines = File.ReadAllLines(Places.Outside("data/peers/ultrazohm_decoupling.csv"))[1..];
        Assert.NotEmpty(lines);
        foreach (string line in lines)
        {
            double[] row = [.. line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            (double speed, double ld, double lq, double magnet) = (row[0], row[1], row[2], row[3]);
            Numbers.Cmsis voltage = Numbers.Cmsis.SpeedVoltage(new((ld * row[4]) + magnet, lq * row[5]), speed);
            Near.Equal(tolerance: row[8], (row[6], voltage.D), (row[7], voltage.Q));
        }
    }

    private static int[] Phases => [0, 1, 2];

    private static double[] Balanced(Random random)
    {
        double a = random.Within(1);
        double b = random.Within(1);
        return [a, b, -a - b];
    }

    private static List<Convention> Draw()
    {
        var random = new Random(14);
        List<Options> drawn = [.. Enumerable.Range(0, Conventions).Select(index => Options.Draw(random, index))];
        const string Root = "[Phases] public partial record struct Abc(double A, double B, double C);";
        System.Reflection.Assembly assembly = Build.Of([Root, .. drawn.Select(each => each.Source)]).Load();
        return [.. drawn.Select(each => new Convention(assembly.GetType(each.Name), each.PhaseGain, each.IsRound))];
    }

    private sealed record Options(string Name, string Source, double PhaseGain, bool IsRound)
    {
        public static Options Draw(Random random, int index)
        {
            double phaseGain = random.Pick(1, 1, 0.25);
            (double d, double q) = random.Pick((1.0, 1.0), (1.0, 1.0), (0.125, 0.125), (3.0, -3.0), (2.0, 5.0));
            string components = random.Pick(
                "double D, double Q",
                "double Q, double D",
                "double Q, double D, double Zero"
            );
            string source = string.Create(
                CultureInfo.InvariantCulture,
                $"""
                [Scaled(typeof(Abc), {phaseGain})] public partial record struct S{index}(double A, double B, double C);
                [Park(
                    typeof(S{index}),
                    Scaling.{random.Pick("PowerVariant", "PowerInvariant", "Rms")},
                    Alignment = Alignment.{random.Pick("DOnA", "QOnA")},
                    QLags = {random.Pick("false", "true")},
                    Harmonic = {random.Pick(1, 1, -1, 4, -5)},
                    OffsetDegrees = {random.Pick(0, 30, -17)})]
                public partial record struct P{index}(double D, double Q, double Zero);
                [Scaled(typeof(P{index}), {d}, {q})] public partial record struct F{index}({components});
                """
            );
            return new Options($"F{index}", source, phaseGain, IsRound: Math.Abs(d) == Math.Abs(q));
        }
    }

    /// <param name="Type">The frame.</param>
    /// <param name="PhaseGain">The gain of its nearest phase frame, in whose units power and torque are.</param>
    /// <param name="IsRound">Whether it treats d and q alike.</param>
    private sealed record Convention(Type Type, double PhaseGain, bool IsRound)
    {
        public T Call<T>(string name, params object[] arguments) =>
            (T)Type.GetMethod(name, [.. arguments.Select(each => each.GetType())]).Invoke(null, arguments);

        public object From(double[] phases, double theta) =>
            Call<object>("FromAbc", Activator.CreateInstance(Type.Assembly.GetType("Abc"), [.. phases]), theta);

        public object New(double d, double q)
        {
            object value = Activator.CreateInstance(Type);
            Type.GetProperty("D").SetValue(value, d);
            Type.GetProperty("Q").SetValue(value, q);
            return value;
        }

        public double[] ToPhases(object value, double theta)
        {
            object phases = Type.GetMethod("ToAbc", [typeof(double)]).Invoke(value, [theta]);
            return [.. "ABC".Select(name => (double)phases.GetType().GetProperty($"{name}").GetValue(phases))];
        }
    }
}
