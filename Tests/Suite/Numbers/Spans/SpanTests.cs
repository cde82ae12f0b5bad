using System.Runtime.InteropServices;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Numbers;

/// <summary>The block forms, and allocation.</summary>
public partial class SpanTests
{
    [Fact]
    public void A_steady_frequency_does_not_drift_over_a_hundred_million_samples()
    {
        const double Start = 0.25;
        const double Step = 2 * Math.PI * 50 / 20_000;
        var samples = new StatorF[100_000_000];
        samples.AsSpan().Fill(new StatorF(1, 0));

        // In place, so that one buffer of 800 MB is enough.
        Span<RotorF> results = MemoryMarshal.Cast<StatorF, RotorF>(samples.AsSpan());
        RotorF.FromStatorF(samples, Start, Step, results);
        for (int index = results.Length - 1; index >= 0; index -= 99_991)
        {
            (decimal sin, decimal cos) = Exact.SinCos(Exact.Of(Start) + (index * Exact.Of(Step)));
            Near.Equal(1.5e-7, ((double)cos, results[index].D), (-(double)sin, results[index].Q));
        }
    }

    [Fact]
    public void A_steady_frequency_keeps_the_precision_of_a_double_both_ways()
    {
        const double Start = -1e5;
        const double Step = 0.377;
        var phases = new Abc[100_003];
        Cmsis.ToAbc(Enumerable.Repeat(new Cmsis(1, 0), phases.Length).ToArray(), Start, Step, phases);
        for (int index = phases.Length - 1; index >= 0; index -= 101)
        {
            decimal cos = Exact.SinCos(Exact.Of(Start) + (index * Exact.Of(Step))).Cos;
            Near.Equal(3.4e-16, (0, (double)(cos - Exact.Of(phases[index].A))));
        }

        var back = new Cmsis[phases.Length];
        Cmsis.FromAbc(phases, Start, Step, back);
        Assert.All(back, value => Near.Equal(8 * Math.ScaleB(1, -52), (1, value.D), (0, value.Q)));
    }

    [Fact]
    public void A_steady_frequency_keeps_its_count_from_tile_to_tile()
    {
        // Phase A alone is the vector (2/5, 0).
        FivePhases[] samples = [.. Enumerable.Repeat(new FivePhases(1, 0, 0, 0, 0), 1003)];
        var results = new FiveDq[samples.Length];
        FiveDq.FromFivePhases(samples, startAngle: 1, step: 0.5, results);
        Assert.All(results, (result, index) =>
        {
            (double sin, double cos) = Math.SinCos(1 + (0.5 * index));
            Near.Equal(2e-7, (0.4 * cos, result.D), (-0.4 * sin, result.Q));
        });
    }

    [Fact]
    public void A_steady_frequency_gives_the_same_bits_wherever_the_spans_lie()
    {
        const int Length = 1003;
        var memory = new AbcF[4 * Length];
        Span<AbcF> phases = memory.AsSpan(0, Length);
        phases.Fill(new AbcF(1, -0.25f, -0.5f));
        var expected = new Dq0F[Length];
        Dq0F.FromAbcF(phases, startAngle: 1, step: 0.37, expected);

        // 1,024 of these structs fill three pages, so the results pass through every place in one.
        for (int start = Length; start < Length + 1024; start += 4)
        {
            Span<Dq0F> results = System.Runtime.InteropServices.MemoryMarshal.Cast<AbcF, Dq0F>(
                memory.AsSpan(start, Length)
            );
            Dq0F.FromAbcF(phases, startAngle: 1, step: 0.37, results);
            Assert.Equal(expected, results.ToArray());
        }
    }

    [Fact]
    public void Transforms_have_the_block_forms_too()
    {
        AbcQ15[] adc = [.. Enumerable.Repeat(new AbcQ15(16384, -8192, -8192), 40)];
        var results = new DqF[adc.Length];

        Steady(adc, startAngle: 1, step: 0.5, results);
        Assert.All(results, (result, index) => Near.Equal(2.4e-7, (0.5 * Math.Cos(1 + (0.5 * index)), result.D)));

        Block(adc, SinCosF.FromRadians(2), results);
        Assert.All(results, result => Near.Equal(2.4e-7, (-0.5 * Math.Sin(2), result.Q)));

        Steady(adc, startAngle: 1, step: double.PositiveInfinity, results);
        Assert.All(results, result => Assert.Equal(float.NaN, result.D));
    }

    [Fact]
    public void No_kernel_allocates()
    {
        const int Length = 99;
        var phases = new AbcF[Length];
        var rotor = new Dq0F[Length];
        var other = new DqF[Length];
        var counts = new AbcQ15[Length];
        var fixedRotor = new DqQ15[Length];
        var wide = new Abc[Length];
        var wideRotor = new Cmsis[Length];
        var five = new FivePhases[Length];
        var fiveRotor = new FiveDq[Length];
        short[] binary = new short[Length];
        float[] a = new float[Length];
        float[] b = new float[Length];
        float[] c = new float[Length];
        float[] theta = new float[Length];
        theta[50] = 1e30f;

        // The first pass loads the types.
        CallEveryForm();
        long before = GC.GetAllocatedBytesForCurrentThread();
        CallEveryForm();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void CallEveryForm()
        {
            phases[0] = Dq0F.FromAbcF(phases[1], 1e30f).LimitLength(1).ToAbcF(SinCosF.FromDegrees(30));
            binary[0] = (short)DqQ31.FromSensorsQ31(default, 5).D;
            Dq0F.FromAbcF(phases, theta, rotor);
            Dq0F.ToAbcF(rotor, SinCosF.FromTurns(0.1), phases);
            Dq0F.ToAbcF(rotor, startAngle: 0, step: 0.1, phases);
            Dq0F.FromAbcF(a, b, c, theta, a, b, c);
            TwoAngles(rotor, theta, theta, other);
            DqQ15.FromAbcQ15(counts, binary, fixedRotor);
            Cmsis.FromAbc(wide, SinCos.FromRadians(1), wideRotor);
            FiveDq.FromFivePhases(five, theta, fiveRotor);
            FiveDq.FromFivePhases(a, a, a, a, a, theta, b, c);
            Angles.Sweep(0, 1, a);
        }
    }

    [Transform]
    private static partial void Steady(ReadOnlySpan<AbcQ15> source, double startAngle, double step, Span<DqF> results);

    [Transform]
    private static partial void Block(ReadOnlySpan<AbcQ15> source, SinCosF theta, Span<DqF> results);

    [Transform]
    private static partial void TwoAngles(
        ReadOnlySpan<Dq0F> source,
        ReadOnlySpan<float> from,
        ReadOnlySpan<float> to,
        Span<DqF> results
    );
}
