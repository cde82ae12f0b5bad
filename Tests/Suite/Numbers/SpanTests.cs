using System.Runtime.InteropServices;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Numbers;

/// <summary>The arguments of span kernels, the block forms and allocation. The consumers check every length at each vector width.</summary>
public partial class SpanTests
{
    [Transform]
    private static partial void Steady(ReadOnlySpan<AbcQ15> source, double startAngle, double step, Span<DqF> destination);

    [Transform]
    private static partial void Block(ReadOnlySpan<AbcQ15> source, SinCosF theta, Span<DqF> destination);

    [Transform]
    private static partial void TwoAngles(ReadOnlySpan<Dq0F> source, ReadOnlySpan<float> from, ReadOnlySpan<float> to, Span<DqF> destination);

    private static Span<T> At<T>(float[] memory, int start, int length)
        where T : struct => MemoryMarshal.Cast<float, T>(memory.AsSpan(start))[..length];

    public static TheoryData<string, Action<float[]>> BadArguments => new()
    {
        { "differ in length", m => Dq0F.FromAbcF(At<AbcF>(m, 0, 20), m.AsSpan(100, 19), At<Dq0F>(m, 200, 20)) },
        { "differ in length", m => Dq0F.FromAbcF(At<AbcF>(m, 0, 20), m.AsSpan(100, 21), At<Dq0F>(m, 200, 21)) },
        { "differ in length", m => DqF.FromAbcF(m.AsSpan(0, 20), m.AsSpan(20, 20), m.AsSpan(40, 19), m.AsSpan(60, 20), m.AsSpan(80, 20), m.AsSpan(100, 20)) },
        { "differ in length", m => TwoAngles(At<Dq0F>(m, 0, 20), m.AsSpan(100, 20), m.AsSpan(120, 19), At<DqF>(m, 200, 20)) },
        { "has room for 19", m => Dq0F.FromAbcF(At<AbcF>(m, 0, 20), m.AsSpan(100, 20), At<Dq0F>(m, 200, 19)) },
        { "has room for 19", m => Dq0F.FromAbcF(At<AbcF>(m, 0, 20), 0, 0.1, At<Dq0F>(m, 200, 19)) },
        { "has room for 19", m => DqF.ToAbcF(m.AsSpan(0, 20), m.AsSpan(20, 20), m.AsSpan(40, 20), m.AsSpan(60, 20), m.AsSpan(80, 20), m.AsSpan(100, 19)) },
        { "partly overlaps", m => Dq0F.FromAbcF(At<AbcF>(m, 0, 20), m.AsSpan(200, 20), At<Dq0F>(m, 59, 20)) },
        { "partly overlaps", m => Dq0F.FromAbcF(At<AbcF>(m, 59, 20), SinCosF.FromTurns(0), At<Dq0F>(m, 0, 20)) },
        { "partly overlaps", m => DqF.FromAbcF(At<AbcF>(m, 0, 20), m.AsSpan(200, 20), At<DqF>(m, 0, 20)) },
        { "partly overlaps", m => Dq0F.FromAbcF(At<AbcF>(m, 0, 20), m.AsSpan(100, 20), At<Dq0F>(m, 100, 20)) },
        { "partly overlaps", m => TwoAngles(At<Dq0F>(m, 0, 20), m.AsSpan(100, 20), m.AsSpan(239, 20), At<DqF>(m, 200, 20)) },
        { "partly overlaps", m => DqF.FromAbcF(m.AsSpan(0, 20), m.AsSpan(20, 20), m.AsSpan(40, 20), m.AsSpan(100, 20), m.AsSpan(200, 20), m.AsSpan(59, 20)) },
        { "columns overlap", m => DqF.FromAbcF(m.AsSpan(0, 20), m.AsSpan(20, 20), m.AsSpan(40, 20), m.AsSpan(60, 20), m.AsSpan(80, 20), m.AsSpan(80, 20)) },
    };

    [Theory]
    [MemberData(nameof(BadArguments), DisableDiscoveryEnumeration = true)]
    public void Bad_arguments_throw_before_anything_is_written(string cause, Action<float[]> call)
    {
        float[] memory = [.. Enumerable.Range(0, 300).Select(index => (float)index)], before = [.. memory];
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => call(memory)).Message);
        Assert.Equal(before, memory);
    }

    [Fact]
    public void Spans_may_touch_and_a_long_destination_may_reach_over_an_input()
    {
        float[] memory = [9, 9, 9, 1, -0.5f, -0.5f, 0];
        Dq0F.FromAbcF(At<AbcF>(memory, 3, 1), memory.AsSpan(6), At<Dq0F>(memory, 0, 2));
        Assert.Equal([1, 0, 0, 1, -0.5f, -0.5f, 0], memory);
    }

    [Fact]
    public void A_steady_frequency_does_not_drift_over_a_hundred_million_samples()
    {
        // In place, so that one buffer of 800 MB is enough.
        const double Start = 0.25, Step = 2 * Math.PI * 50 / 20_000;
        var samples = new StatorF[100_000_000];
        samples.AsSpan().Fill(new StatorF(1, 0));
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
        const double Start = -1e5, Step = 0.377;
        var phases = new Abc[100_003];
        Cmsis.ToAbc(Enumerable.Repeat(new Cmsis(1, 0), phases.Length).ToArray(), Start, Step, phases);
        for (int index = phases.Length - 1; index >= 0; index -= 101)
        {
            Near.Equal(3.4e-16, (0, (double)(Exact.SinCos(Exact.Of(Start) + (index * Exact.Of(Step))).Cos - Exact.Of(phases[index].A))));
        }

        var back = new Cmsis[phases.Length];
        Cmsis.FromAbc(phases, Start, Step, back);
        Assert.All(back, value => Near.Equal(8 * Math.ScaleB(1, -52), (1, value.D), (0, value.Q)));
    }

    [Fact]
    public void Transforms_have_the_block_forms_too()
    {
        AbcQ15[] adc = [.. Enumerable.Repeat(new AbcQ15(16384, -8192, -8192), 40)];
        DqF[] steady = new DqF[40], block = new DqF[40];
        Steady(adc, 1, 0.5, steady);
        Block(adc, SinCosF.FromRadians(2), block);
        Assert.All(Enumerable.Range(0, 40), index => Near.Equal(2.4e-7, (0.5 * Math.Cos(1 + (0.5 * index)), steady[index].D), (-0.5 * Math.Sin(2), block[index].Q)));

        Steady(adc, 1, double.PositiveInfinity, steady);
        Assert.All(steady, value => Assert.Equal(float.NaN, value.D));
    }

    [Fact]
    public void No_kernel_allocates()
    {
        (AbcF[] phases, Dq0F[] rotor, DqF[] other, float[][] columns) = (new AbcF[99], new Dq0F[99], new DqF[99], [.. Enumerable.Range(0, 4).Select(_ => new float[99])]);
        (AbcQ15[] counts, DqQ15[] fixedRotor, short[] binary, Abc[] wide, Cmsis[] wideRotor) = (new AbcQ15[99], new DqQ15[99], new short[99], new Abc[99], new Cmsis[99]);
        columns[3][50] = 1e30f;
        long allocated = 0;
        for (int pass = 0; pass < 2; pass++)
        {
            // The first pass loads the types.
            allocated = GC.GetAllocatedBytesForCurrentThread();
            phases[0] = Dq0F.FromAbcF(phases[1], 1e30f).LimitLength(1).ToAbcF(SinCosF.FromDegrees(30));
            Dq0F.FromAbcF(phases, columns[3], rotor);
            Dq0F.ToAbcF(rotor, SinCosF.FromTurns(0.1), phases);
            Dq0F.ToAbcF(rotor, 0, 0.1, phases);
            Dq0F.FromAbcF(columns[0], columns[1], columns[2], columns[3], columns[0], columns[1], columns[2]);
            TwoAngles(rotor, columns[3], columns[3], other);
            DqQ15.FromAbcQ15(counts, binary, fixedRotor);
            Cmsis.FromAbc(wide, SinCos.FromRadians(1), wideRotor);
            Angles.Sweep(0, 1, columns[0]);
            binary[0] = (short)DqQ31.FromSensorsQ31(default, 5).D;
            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        }

        Assert.Equal(0, allocated);
    }
}

[Clarke(typeof(AbcF), Scaling.PowerVariant)] public readonly partial record struct StatorF(float Alpha, float Beta);
[Park(typeof(StatorF))] public readonly partial record struct RotorF(float D, float Q);
