// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using Transforms;
namespace RightQuantities;

[Phases(RealTime = true)] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);

public class VectorPi(float kp, float ki)
{
    Dq sum;
    public Dq Output { get; private set; }
    public Dq Update(Dq error) { sum += ki * error; return Output = kp * error + sum; }
}

public class Drive
{
    const float Rs = 0.1f, Ls = 3e-4f, Lq = 4e-4f, Ts = 5e-5f, Kp = 2, Ki = 0.1f;
    static readonly PwmTimer Timer = new(4200);
    readonly VectorPi currentLoop = new(2, 0.1f), voltageLoop = new(0.2f, 0.01f);
    Dq _currentIntegral, _voltageIntegral;
    AlphaBeta _flux;
    float busVoltage = 48, maxCurrent = 30;

    public Abc Latest(Abc currentVoltage) => currentVoltage.SpaceVectorDuty(busVoltage);
    public Abc LatestCommand(Dq currentCommand, Dq previousCommand, float theta) => (0.5f * (currentCommand + previousCommand)).LimitLength(Dq.MaximumLength(busVoltage)).ToAbc(theta).SpaceVectorDuty(busVoltage);
    public Dq SlewVoltage(Dq current, Dq target, float maxVoltageStep) => current + (target - current).LimitLength(maxVoltageStep);
    public Dq LatestLimit(Dq voltage, float currentBusVoltage) => voltage.LimitLength(Dq.MaximumLength(currentBusVoltage));
    public Dq VoltageChange(Dq currentVoltage, Dq lastVoltage) => currentVoltage - lastVoltage;
    public PwmCounts LoopOutput(Dq currentError, float theta) => currentLoop.Update(currentError).ToAbc(theta).SpaceVectorCounts(busVoltage, Timer);
    public Dq LoopPlusFeedForward(Dq emfVoltage) => currentLoop.Output + emfVoltage;
    public Dq NamedAfterItsLoop(Dq currentPiOut, Dq decouplingVoltage) => (currentPiOut + decouplingVoltage).LimitLength(Dq.MaximumLength(busVoltage));
    public Dq OuterLoop(Dq voltageError, Dq loadCurrent) => (voltageLoop.Update(voltageError) + loadCurrent).LimitLength(maxCurrent);

    public Dq InnerIntegrator(Dq currentError, Dq feedForwardVoltage)
    {
        _currentIntegral = (_currentIntegral + Ki * currentError).LimitLength(Dq.MaximumLength(busVoltage));
        return _currentIntegral + feedForwardVoltage + Kp * currentError;
    }

    public Dq OuterIntegrator(Dq voltageError, Dq gridCurrent)
    {
        _voltageIntegral = (_voltageIntegral + Ki * voltageError).LimitLength(maxCurrent);
        return gridCurrent + _voltageIntegral;
    }

    public Dq IntegralTerm(Dq vP, Dq iTerm, Dq vFf) => vP + iTerm + vFf;
    public Dq PidParts(Dq p, Dq i, Dq v_ff) => (p + i + v_ff).LimitLength(Dq.MaximumLength(busVoltage));
    public Abc EstimatedCurrentMode(Dq currentSetpoint, float phaseResistance, float theta) => (currentSetpoint * phaseResistance).ToAbc(theta).SineDuty(busVoltage);
    public Dq StallLimit(Dq voltage) => voltage.LimitLength(maxCurrent * Rs);
    public Dq ReachableCurrent(Dq current, float impedance) => current.LimitLength(Dq.MaximumLength(busVoltage) / impedance);
    public Dq PowerLimit(Dq current, float watts, Dq voltage) => current.LimitLength(watts / (1.5f * voltage.Length()));
    public Dq FluxLimit(Dq flux, float speed) => flux.LimitLength(Dq.MaximumLength(busVoltage) / MathF.Abs(speed));
    public Dq LowBusDerating(Dq current, float nominalVoltage) => current.LimitLength(maxCurrent * MathF.Min(1, busVoltage / nominalVoltage));
    public Dq NamedAfterItsCause(Dq current, float voltageLimitedCurrent, float currentAtMaxVoltage) => current.LimitLength(MathF.Min(voltageLimitedCurrent, currentAtMaxVoltage));
    public Dq BackEmf(Dq voltage, Dq current, Dq lastCurrent) => voltage - Rs * current - Ls / Ts * (current - lastCurrent);
    public Dq Deadbeat(Dq iRef, Dq i, Dq emf) => (iRef - i) * (Ls / Ts) + Rs * i + emf;
    public Dq Predict(Dq i, Dq v, Dq emf) => i + Ts / Ls * (v - Rs * i - emf);
    public Dq AntiWindup(Dq currentError, Dq voltage, Dq wantedVoltage) => currentError + (voltage - wantedVoltage) / Kp;
    public void VoltageModel(AlphaBeta v, AlphaBeta i) => _flux += (v - Rs * i) * Ts;
    public AlphaBeta ActiveFlux(AlphaBeta statorFlux, AlphaBeta current) => statorFlux - Lq * current;
    public AlphaBeta Gopinath(AlphaBeta voltageModel, AlphaBeta currentModel, float blend) => voltageModel + blend * (currentModel - voltageModel);
    public float MrasError(AlphaBeta fluxFromCurrent, AlphaBeta fluxFromVoltage) => (fluxFromVoltage - fluxFromCurrent).Length();
    public float ModelTorque(AlphaBeta voltageModelFlux, AlphaBeta statorCurrent) => AlphaBeta.Torque(voltageModelFlux, statorCurrent, 2);
    public float TorqueOfFluxCurrent(Dq psi, float fluxCurrent, float torqueCurrent) => Dq.Torque(psi, new Dq(fluxCurrent, torqueCurrent), 4);
    public float InductionTorque(Dq statorCurrent, Dq rotorCurrent, float lm) => lm * Dq.Torque(rotorCurrent, statorCurrent, 2);
    public float MagnetisingTorque(Dq magnetisingCurrent, Dq statorCurrent, float lm) => Dq.Torque(lm * magnetisingCurrent, statorCurrent, 2);
    public float NamedArguments(Dq current, Dq flux) => Dq.Torque(current: current, flux: flux, polePairs: 4);
    public float CopperLoss(Dq current) => Rs * Dq.ActivePower(current, current);
    public float PowerCommutes(Dq current, Dq voltage) => Dq.ActivePower(current, voltage);

    public Abc DeadTime(Abc voltage, Abc current, float lost) =>
        (voltage + lost * new Abc(MathF.Sign(current.A), MathF.Sign(current.B), MathF.Sign(current.C))).SpaceVectorDuty(busVoltage);

    public Abc InPlace(Dq currentRef, Dq current, float theta)
    {
        Dq x = currentRef - current;
        x *= Kp;
        x = x.LimitLength(Dq.MaximumLength(busVoltage));
        return x.ToAbc(theta).BottomClampedDuty(busVoltage);
    }
}

public class Converter
{
    public Dq VirtualImpedance(Dq eRef, Dq iOut, float rv, float lv, float w) => eRef - rv * iOut - Dq.SpeedVoltage(lv * iOut, w);
    public Dq CapacitorDecoupling(Dq gridCurrent, Dq capacitorVoltage, float cf, float w) => gridCurrent + Dq.SpeedVoltage(cf * capacitorVoltage, w);
    public Dq CapacitorCurrent(Dq inverterCurrent, Dq vc, float omegaC) => inverterCurrent - Dq.SpeedVoltage(vc, omegaC);
    public Dq InductorDrop(Dq gridVoltage, Dq current, float reactance) => gridVoltage + Dq.SpeedVoltage(current, reactance);
    public Dq ActiveDamping(Dq voltage, Dq capacitorCurrent, float kd) => voltage - kd * capacitorCurrent;
    public float Droop(Dq v, Dq i, float nominal, float n) => nominal - n * Dq.ReactivePower(v, i);
    public float CapacitorVars(Dq vCap, float b) => Dq.ReactivePower(vCap, Dq.SpeedVoltage(vCap, b));
    public float VirtualFluxPower(AlphaBeta virtualFlux, AlphaBeta iGrid, float w) => w * AlphaBeta.Torque(virtualFlux, iGrid, 1);
    public float InverterSide(Dq vInv, Dq iVsi) => Dq.ReactivePower(vInv, iVsi);
    public (Dq Forward, Dq Backward) WavesPerUnit(Dq voltagePu, Dq currentPu) => (0.5f * (voltagePu + currentPu), 0.5f * (voltagePu - currentPu));
}
