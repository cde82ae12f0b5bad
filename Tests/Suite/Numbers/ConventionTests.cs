namespace Transforms.Tests.Numbers;

[Park(typeof(Abc), Scaling.PowerVariant)]
public readonly partial record struct Cmsis(double D, double Q);

[Park(typeof(Abc), Scaling.AmplitudeInvariant, Alignment = Alignment.QOnA)]
public readonly partial record struct Krause(double Q, double D, double Zero);

[Park(typeof(Abc), Scaling.PowerInvariant)]
public readonly partial record struct Simscape(double D, double Q);

[Park(typeof(Abc), Scaling.PowerInvariant, Alignment = Alignment.QOnA)]
public readonly partial record struct SimscapeQ(double D, double Q);

[Park(typeof(Abc), Scaling.PowerInvariant, QLags = true)]
public readonly partial record struct Machowski(double D, double Q);

[Park(typeof(Abc), Scaling.Rms)]
public readonly partial record struct Pyleecan(double D, double Q);

[Park(typeof(Abc), Scaling.PowerVariant, Harmonic = -1)]
public readonly partial record struct NegativeSequence(double D, double Q);

[Clarke(typeof(TwoSensors), Scaling.PowerVariant)]
public readonly partial record struct TwoSensorStator(double Alpha, double Beta);

[Scaled(typeof(TwoSensorStator), 1, -1)]
public readonly partial record struct StStator(double Alpha, double Beta);

[Park(typeof(TwoSensorStator), Alignment = Alignment.QOnA)]
public readonly partial record struct StRotor(double Q, double D);

[Scaled(typeof(Variant), 1, 1, 1.4142135623730951)]
public readonly partial record struct LinuxCnc(double Alpha, double Beta, double Zero);

[LineToLine]
public readonly partial record struct Lines(double Ab, double Bc, double Ca);

[Park(typeof(Lines), Scaling.PowerVariant)]
public readonly partial record struct LinesDq(double D, double Q);

/// <summary>What other libraries and textbooks compute, and the inputs that broke them.</summary>
public partial class ConventionTests
{
    private const double Theta = Math.PI / 6;
    private const double Digits = 5e-8;
    private static readonly Abc Probe = new(0.5, -0.1, -0.4);

    [Transform]
    private static partial StRotor ToRotor(StStator value, double theta);

    [Fact]
    public void One_input_tells_the_conventions_apart()
    {
        Near.Equal(Digits, (0.5, Variant.FromAbc(Probe).Alpha), (0.1732051, Variant.FromAbc(Probe).Beta));

        Cmsis cmsis = Cmsis.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.5196152, cmsis.D), (-0.1, cmsis.Q));

        Krause krause = Krause.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.1, krause.D), (0.5196152, krause.Q));

        Simscape simscape = Simscape.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.6363961, simscape.D), (-0.1224745, simscape.Q));

        SimscapeQ simscapeQ = SimscapeQ.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.1224745, simscapeQ.D), (0.6363961, simscapeQ.Q));

        Machowski machowski = Machowski.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.6363961, machowski.D), (0.1224745, machowski.Q));

        Pyleecan pyleecan = Pyleecan.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.3674235, pyleecan.D), (-0.0707107, pyleecan.Q));

        NegativeSequence negative = NegativeSequence.FromAbc(Probe, Theta);
        Near.Equal(Digits, (0.3464102, negative.D), (0.4, negative.Q));
    }

    [Fact]
    public void Two_sensors_see_a_zero_sequence_as_part_of_the_vector()
    {
        TwoSensorStator two = TwoSensorStator.FromTwoSensors(new(1.1, -0.4));
        Variant three = Variant.FromAbc(new(1.1, -0.4, -0.4));
        Near.Equal(Digits, (1.1, two.Alpha), (0.1732051, two.Beta), (1, three.Alpha), (0, three.Beta));
    }

    [Fact]
    public void ST_negates_beta_and_puts_q_first()
    {
        StStator stator = StStator.FromTwoSensors(new(0.5, -0.1));
        (double q, double d) = ToRotor(stator, Theta);
        Near.Equal(Digits, (-0.1732051, stator.Beta), (0.5196152, q), (0.1, d));
    }

    [Fact]
    public void LinuxCNC_has_its_own_zero_gain() =>
        Near.Equal(
            1e-15,
            (Math.Sqrt(2) / 3 * 0.3, LinuxCnc.FromAbc(new(1.1, -0.4, -0.4)).Zero),
            (1, LinuxCnc.FromAbc(new(1.1, -0.4, -0.4)).Alpha)
        );

    [Fact]
    public void Line_to_line_values_are_the_same_vector() =>
        Near.Equal(
            Digits,
            (0.5196152, LinesDq.FromLines(new(0.6, 0.3, -0.9), Theta).D),
            (-0.1, LinesDq.FromLines(new(0.6, 0.3, -0.9), Theta).Q)
        );

    [Fact]
    public void Angles_come_in_degrees_turns_and_binary()
    {
        Near.Equal(
            Digits,
            (0.5196152, Cmsis.FromAbc(Probe, SinCos.FromDegrees(30)).D),
            (0.5196152, Cmsis.FromAbc(Probe, SinCos.FromTurns(1.0 / 12)).D)
        );
        Near.Equal(3, (0.5196152 * 32768, DqQ15.FromAbcQ15(new(16384, -3277, -13107), (short)5461).D));
    }

    [Fact]
    public void A_product_does_not_wrap_before_the_sum()
    {
        const double FullScale = 1L << 31;
        var sensors = new SensorsQ31((int)(-0.45 * FullScale), (int)(0.9 * FullScale));
        Near.Equal(5e-5, (0.7794, StatorQ31.FromSensorsQ31(sensors).Beta / FullScale));
    }

    [Fact]
    public void A_sum_does_not_overflow_before_its_gain() =>
        Assert.Equal(29491, StatorQ15.FromAbcQ15(new(29491, -29491, 0)).Alpha);

    [Fact]
    public void Minus_one_squared_saturates() =>
        Assert.Equal(new DqQ31(int.MaxValue, 0), DqQ31.FromStatorQ31(new(int.MinValue, 0), int.MinValue));

    [Fact]
    public void The_inverse_Park_transform_saturates() =>
        Assert.Equal(new StatorQ15(0, short.MaxValue), new DqQ15(30000, 30000).ToStatorQ15((short)8192));

    [Fact]
    public void Angles_that_broke_tables_are_right()
    {
        Assert.Equal(short.MaxValue, SinCosQ15.FromBinaryAngle(16384).Sin);
        Near.Equal(5e-7, (0.004102, SinCosQ31.FromBinaryAngle(-1070938165).Cos / (double)(1L << 31)));
        Near.Equal(1e-8, (-1.6e-7, SinCosF.FromRadians(BitConverter.UInt32BitsToSingle(0xbfc90fdc)).Cos));
        Near.Equal(Digits, (-0.0998334, SinCosF.FromRadians(-0.1f).Sin));
    }

    [Fact]
    public void A_50_Hz_angle_has_not_drifted_after_an_hour()
    {
        float[] angles = new float[3_600_006];
        Angles.Sweep(0, 2 * Math.PI * 50 / 1000, angles);
        Near.Equal(1.2e-7, (0, angles[3_600_000]), (Math.PI / 2, angles[3_600_005]));
    }

    [Fact]
    public void The_inverse_has_its_own_gain() => Assert.Equal(new Abc(1, -0.5, -0.5), new Cmsis(1, 0).ToAbc(0));
}
