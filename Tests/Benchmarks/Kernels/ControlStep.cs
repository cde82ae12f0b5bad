using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>
/// One step of a current loop, from two currents and an angle to three duties: Park, a proportional controller,
/// decoupling, a limit with d first, the inverse and space-vector modulation.
/// </summary>
internal static partial class ControlStep
{
    private const float Gain = 12;
    private const float Inductance = 0.002f;

    // Fields, so that the JIT folds them for neither entrant.
    private static float s_bus;
    private static float s_speed;
    private static Dq s_target;

    public static IEnumerable<Contest> All()
    {
        s_bus = 24;
        s_speed = 300;
        s_target = new Dq(0, 0.3f);

        Buffers<float> b = WithRisingAngles(new(Length, inputs: 2, outputs: 3));
        yield return b.Contest(
            "A control step",
            10 * Tolerance,
            Each<Ours>("Transforms"),
            Each<ByHand>("By hand, over MathF.SinCos"),
            Each<ByHandWithOurSine>("By hand, over SinCosF")
        );

        Entrant Each<TStep>(string name)
            where TStep : IStep<Sensors, float, Abc> =>
            b.Structs(name, () =>
                UserLoops.Each<TStep, Sensors, float, Abc>(b.Source<Sensors>(), b.Theta, b.Destination<Abc>())
            );
    }

    [Transform]
    private static partial Abc ToPhases(Dq value, SinCosF theta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Abc StepByHand(Sensors sensors, float sin, float cos)
    {
        float currentBeta = 0.577350269f * (sensors.A + sensors.B + sensors.B);
        float currentD = (sensors.A * cos) + (currentBeta * sin);
        float currentQ = (currentBeta * cos) - (sensors.A * sin);
        float d = (Gain * (s_target.D - currentD)) - (s_speed * Inductance * currentQ);
        float q = (Gain * (s_target.Q - currentQ)) + (s_speed * Inductance * currentD);

        (d, q) = HandControl.LimitDFirst(d, q, 0.577350269f * s_bus);

        float a = (d * cos) - (q * sin);
        float beta = 0.866025404f * ((d * sin) + (q * cos));
        float b = beta - (0.5f * a);
        float c = -beta - (0.5f * a);
        (float highest, float lowest) = HandControl.Ends(a, b, c);
        float perVolt = 1 / s_bus;
        float offset = 0.5f - (0.5f * (highest + lowest) * perVolt);
        return new(Duty(a), Duty(b), Duty(c));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        float Duty(float voltage) => HandControl.Clamp((voltage * perVolt) + offset, 0, 1);
    }

    // Each step is a call, as it is in an interrupt.
    private struct Ours : IStep<Sensors, float, Abc>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Abc Apply(Sensors value, float angle)
        {
            SinCosF rotor = SinCosF.FromRadians(angle);
            Dq current = Dq.FromSensors(value, rotor);
            Dq wanted = ((s_target - current) * Gain) + Dq.SpeedVoltage(current * Inductance, s_speed);
            Dq voltage = wanted.LimitLength(Dq.MaximumLength(s_bus), Axis.X);
            return ToPhases(voltage, rotor).SpaceVectorDuty(s_bus);
        }
    }

    private struct ByHand : IStep<Sensors, float, Abc>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Abc Apply(Sensors value, float angle)
        {
            (float sin, float cos) = MathF.SinCos(angle);
            return StepByHand(value, sin, cos);
        }
    }

    private struct ByHandWithOurSine : IStep<Sensors, float, Abc>
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Abc Apply(Sensors value, float angle)
        {
            (float sin, float cos) = SinCosF.FromRadians(angle);
            return StepByHand(value, sin, cos);
        }
    }
}
