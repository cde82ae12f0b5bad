using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>
/// A whole tick of a drive, from an encoder count and three ADC counts to three timer counts: the best two shunts,
/// Park, two PI controllers, a limit with d first, the inverse, and space-vector modulation within a window.
/// </summary>
internal static class RealTimeStep
{
    private const int CountsPerTurn = 4000;
    private const int PolePairs = 7;
    private const int AdcOffset = 2048;
    private const float AmpsPerCount = 1 / 128f;
    private const float Gain = 3;
    private const float Rate = 0.02f;
    private const int Period = 4200;
    private const int Lowest = 50;
    private const int Highest = 4100;
    private const float Window = (float)(Highest - Lowest) / Period;
    private const float Middle = (Lowest + Highest) / 2f;

    private static readonly PwmTimer Pwm = new(Period, Lowest, Highest);

    // Fields, so that the JIT folds them for no entrant.
    private static float s_bus;
    private static float s_targetD;
    private static float s_targetQ;

    // What a tick leaves for the next. Each waits for the last one's counts.
    private static float s_integralD;
    private static float s_integralQ;
    private static PwmCounts s_pwmCounts;
    private static Counts s_counts;

    public static IEnumerable<Contest> All()
    {
        (s_bus, s_targetD, s_targetQ) = (24, -1, 3);
        int[] encoder = [.. Enumerable.Range(0, Length).Select(tick => 4 * tick % CountsPerTurn)];
        Counts[] adc = [.. encoder.Select(Shunts)];
        var results = new Counts[Length];
        yield return new Contest(
            "Real-time step, from ADC counts to timer counts",
            Length,
            Tolerance: 1,
            () => Array.Clear(results),
            Each<Ours>("RealTime"),
            Each<ByHand>("By hand, over MathF.SinCos"),
            Each<Default>("Default frames"),
            Each<ByHandWithOurSine>("By hand, over SinCosF")
        );

        Entrant Each<TStep>(string name)
            where TStep : IStep<Counts, int, Counts> =>
            new(
                name,
                () =>
                {
                    (s_integralD, s_integralQ, s_pwmCounts, s_counts) = (0, 0, default, default);
                    UserLoops.Each<TStep, Counts, int, Counts>(adc, encoder, results);
                },
                () => results.SelectMany(counts => new double[] { counts.A, counts.B, counts.C })
            );
    }

    // The q current swings about its target, which takes the voltage in and out of the limit. The three readings sum
    // to zero, so entrants that differ by a count and rebuild different phases still agree.
    private static Counts Shunts(int encoder, int tick)
    {
        double q = s_targetQ + (2 * Math.Sin(tick / 100.0));
        (int a, int b) = (Phase(0), Phase(1));
        return new(AdcOffset + a, AdcOffset + b, AdcOffset - a - b);

        int Phase(int phase)
        {
            double angle = Math.Tau * (((double)encoder * PolePairs / CountsPerTurn) - (phase / 3.0));
            return (int)Math.Round(((s_targetD * Math.Cos(angle)) - (q * Math.Sin(angle))) / AmpsPerCount);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Amps(int count) => AmpsPerCount * (count - AdcOffset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Output(float error, float integral) => (Gain * error) + integral;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Follow(float d, float q)
    {
        s_integralD += Rate * (d - s_integralD);
        s_integralQ += Rate * (q - s_integralQ);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (float A, float B) BestTwoByHand(Counts adc)
    {
        (int a, int b, int c) = s_counts;
        return a >= b && a >= c ? (-Amps(adc.B) - Amps(adc.C), Amps(adc.B))
            : b >= c ? (Amps(adc.A), -Amps(adc.A) - Amps(adc.C))
            : (Amps(adc.A), Amps(adc.B));
    }

    // The limit has made the vector fit. The clamp keeps a count in the window on a dead bus or a NaN.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountByHand(float count) =>
        float.ConvertToIntegerNative<int>(HandControl.Clamp(count, Lowest, Highest));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Counts StepByHand(Counts adc, float sin, float cos)
    {
        (float currentA, float currentB) = BestTwoByHand(adc);
        float currentBeta = 0.577350269f * (currentA + currentB + currentB);
        float d = Output(s_targetD - ((currentA * cos) + (currentBeta * sin)), s_integralD);
        float q = Output(s_targetQ - ((currentBeta * cos) - (currentA * sin)), s_integralQ);
        (d, q) = HandControl.LimitDFirst(d, q, 0.577350269f * Window * s_bus);
        Follow(d, q);

        float a = (d * cos) - (q * sin);
        float beta = 0.866025404f * ((d * sin) + (q * cos));
        float b = beta - (0.5f * a);
        float c = -beta - (0.5f * a);
        (float top, float bottom) = HandControl.Ends(a, b, c);
        float perVolt = Period / s_bus;
        float offset = Middle + 0.5f - (0.5f * perVolt * (top + bottom));
        return s_counts = new(
            CountByHand((a * perVolt) + offset),
            CountByHand((b * perVolt) + offset),
            CountByHand((c * perVolt) + offset)
        );
    }

    private readonly record struct Counts(int A, int B, int C);

    // Each step is a call, as it is in an interrupt.
    private struct Ours : IStep<Counts, int, Counts>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Counts Apply(Counts adc, int encoder)
        {
            SinCosF rotor = SinCosF.FromBinaryAngle(Angles.BinaryFromEncoder(encoder, CountsPerTurn, PolePairs));
            var shunts = new RealTimeAbc(Amps(adc.A), Amps(adc.B), Amps(adc.C));
            RealTimeDq current = RealTimeDq.FromRealTimeAbc(shunts.WithBestTwo(s_pwmCounts), rotor);
            var wanted = new RealTimeDq(
                Output(s_targetD - current.D, s_integralD),
                Output(s_targetQ - current.Q, s_integralQ)
            );
            RealTimeDq voltage = wanted.LimitLength(RealTimeDq.MaximumLength(s_bus, Pwm), Axis.X);
            Follow(voltage.D, voltage.Q);
            PwmCounts counts = s_pwmCounts = voltage.ToRealTimeAbc(rotor).SpaceVectorCounts(s_bus, Pwm);
            return new(counts.A, counts.B, counts.C);
        }
    }

    // Default frames know no timer, so the shunts and the counts are by hand.
    private struct Default : IStep<Counts, int, Counts>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Counts Apply(Counts adc, int encoder)
        {
            SinCosF rotor = SinCosF.FromRadians((float)Angles.FromEncoder(encoder, CountsPerTurn, PolePairs));
            (float a, float b) = BestTwoByHand(adc);
            DefaultDq current = DefaultDq.FromAbc(new Abc(a, b, -a - b), rotor);
            var wanted = new DefaultDq(
                Output(s_targetD - current.D, s_integralD),
                Output(s_targetQ - current.Q, s_integralQ)
            );
            DefaultDq voltage = wanted.LimitLength(DefaultDq.MaximumLength(Window * s_bus), Axis.X);
            Follow(voltage.D, voltage.Q);
            Abc duty = voltage.ToAbc(rotor).SpaceVectorDuty(s_bus);
            return s_counts = new(Count(duty.A), Count(duty.B), Count(duty.C));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int Count(float duty) => CountByHand((duty * Period) + (Middle + 0.5f - (Period / 2f)));
    }

    private struct ByHand : IStep<Counts, int, Counts>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Counts Apply(Counts adc, int encoder)
        {
            (float sin, float cos) = MathF.SinCos(encoder * PolePairs % CountsPerTurn * (MathF.Tau / CountsPerTurn));
            return StepByHand(adc, sin, cos);
        }
    }

    private struct ByHandWithOurSine : IStep<Counts, int, Counts>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Counts Apply(Counts adc, int encoder)
        {
            const int StepsPerCount = (int)((1L << 32) / CountsPerTurn);
            (float sin, float cos) = SinCosF.FromBinaryAngle(encoder * PolePairs % CountsPerTurn * StepsPerCount);
            return StepByHand(adc, sin, cos);
        }
    }
}
