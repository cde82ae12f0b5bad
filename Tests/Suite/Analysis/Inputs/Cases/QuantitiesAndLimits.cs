// Mistakes of the kinds that people report, restated by a model. Only the flagged lines get a TRF warning.
using System;
using Transforms;
namespace ReportsQuantitiesAndLimits;

[Phases(RealTime = true)] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);

public class MotorState
{
    public Dq Idq, Vdq;
    public AlphaBeta i_ab, v_ab, psi_ab;
    public float v_bus, voltage_limit, current_limit;
}

public class QuantitySlips
{
    static readonly PwmTimer Timer = new(4200);
    readonly MotorState state = new();
    public Dq GridVoltage { get; set; }
    public Dq GridCurrent { get; set; }

    public float Vars()
    {
        return Dq.ReactivePower(GridCurrent, GridVoltage); // flag
    }

    public float TorqueEstimate()
    {
        return AlphaBeta.Torque(state.i_ab, state.psi_ab, 7); // flag
    }

    public float TorqueFromTerminals()
    {
        return AlphaBeta.Torque(state.v_ab, state.i_ab, 7); // flag
    }

    public Abc Modulate(Dq currentSetpoint, float theta)
    {
        Abc phases = currentSetpoint.ToAbc(theta);
        return phases.SpaceVectorDuty(state.v_bus); // flag
    }

    public PwmCounts Isr(Dq iRef, float theta)
    {
        state.Vdq = 2 * (iRef - state.Idq);
        return state.Idq.ToAbc(theta).SpaceVectorCounts(state.v_bus, Timer); // flag
    }

    public Dq VelocityLoopOutput(Dq current_sp)
    {
        return current_sp.LimitLength(state.voltage_limit); // flag
    }

    public Dq Target(Dq targetCurrent)
    {
        float max = Dq.MaximumLength(state.v_bus);
        return targetCurrent.LimitLength(max, Axis.X); // flag
    }

    public Dq Output(Dq voltage)
    {
        return voltage.LimitLength(state.current_limit); // flag
    }

    public AlphaBeta ObserverWithoutResistance(float dt)
    {
        AlphaBeta emf = state.v_ab - state.i_ab; // flag
        return state.psi_ab + dt * emf;
    }

    public Dq FeedForwardTooEarly(Dq currentRef, Dq flux, float we)
    {
        return currentRef + Dq.SpeedVoltage(flux, we); // flag
    }

    public AlphaBeta RotorFlux(AlphaBeta statorFlux, AlphaBeta statorCurrent)
    {
        return statorFlux - statorCurrent; // flag
    }
}

public class LimitSlips
{
    static readonly PwmTimer Timer = new(4200, 0, 4000);
    float vbus = 24;
    float VoltageLimit => Dq.MaximumLength(vbus);
    static float constrain(float x, float low, float high) => x < low ? low : x > high ? high : x;

    public Abc PerAxis(Dq v, float theta)
    {
        float max = Dq.MaximumLength(vbus);
        Dq limited = new(Math.Clamp(v.D, -max, max), Math.Clamp(v.Q, -max, max)); // flag
        return limited.ToAbc(theta).SpaceVectorDuty(vbus);
    }

    public Dq ArduinoStyle(Dq u)
    {
        float Ud = constrain(u.D, -VoltageLimit, VoltageLimit);
        float Uq = constrain(u.Q, -VoltageLimit, VoltageLimit); // flag
        return new Dq(Ud, Uq);
    }

    public AlphaBeta Stationary(AlphaBeta v)
    {
        float m = AlphaBeta.MaximumLength(vbus, Timer);
        return new AlphaBeta(MathF.Max(-m, MathF.Min(m, v.Alpha)), MathF.Max(-m, MathF.Min(m, v.Beta))); // flag
    }

    public Dq WithMargin(Dq v)
    {
        float max_v_mag = 0.95f * Dq.MaximumLength(vbus);
        return v with { D = float.Clamp(v.D, -max_v_mag, max_v_mag), Q = float.Clamp(v.Q, -max_v_mag, max_v_mag) }; // flag
    }

    public Dq RemainderNeverUsed(float vd, float vq)
    {
        float maxV = Dq.MaximumLength(vbus);
        vd = Math.Clamp(vd, -maxV, maxV);
        float maxVq = MathF.Sqrt(maxV * maxV - vd * vd);
        vq = Math.Clamp(vq, -maxV, maxV); // flag
        return new Dq(vd, vq);
    }
}

public class InductanceSlips
{
    public float Ld = 2e-4f, Lq = 5e-4f, Psi = 0.01f, R = 0.1f;
    float motor_l_d = 2e-4f, motor_l_q = 5e-4f;
    public float InductanceD { get; set; }
    public float InductanceQ { get; set; }

    public Dq Flux(Dq i)
    {
        return new Dq(Ld * i.D + Psi, Ld * i.Q); // flag
    }

    public Dq FluxExchanged(Dq i)
    {
        return new Dq(Lq * i.D + Psi, Ld * i.Q); // flag
    }

    public Dq Decoupling(Dq i, float we)
    {
        float dec_vd = -we * motor_l_d * i.Q; // flag
        float dec_vq = we * motor_l_d * i.D;
        return new Dq(dec_vd, dec_vq + we * Psi);
    }

    public Dq DecouplingExchanged(Dq i, float we)
    {
        return new Dq(-we * motor_l_d * i.Q, we * (motor_l_q * i.D + Psi)); // flag
    }

    public Dq Plant(Dq v, Dq i, float w)
    {
        float did = (v.D - R * i.D + w * Lq * i.Q) / Ld;
        float diq = (v.Q - R * i.Q - w * (Ld * i.D + Psi)) / Ld; // wrong, but beyond reach
        return new Dq(did, diq);
    }

    public Dq Proportional(Dq error, float bandwidth)
    {
        float vd = bandwidth * InductanceD * error.D;
        float vq = bandwidth * InductanceD * error.Q; // wrong, but beyond reach
        return new Dq(vd, vq);
    }

    public Dq Currents(Dq psi)
    {
        float id = (psi.D - Psi) / Lq; // wrong, but beyond reach
        float iq = psi.Q / Lq;
        return new Dq(id, iq);
    }

    public float FluxSquared(float id, float iq)
    {
        float psiD = Ld * id + Psi;
        float psiQ = Ld * iq; // flag
        return psiD * psiD + psiQ * psiQ;
    }
}
