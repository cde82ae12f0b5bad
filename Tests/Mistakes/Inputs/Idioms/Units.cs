// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using Transforms;
namespace RightUnits;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);
[Park(typeof(AlphaBeta), Harmonic = 4)] public readonly partial record struct ShaftDq(float D, float Q);
[Phases] public readonly partial record struct Adc(short A, short B);
[Park(typeof(Adc), Scaling.PowerVariant)] public readonly partial record struct DqQ15(short D, short Q);
[Phases] public readonly partial record struct Adc32(int A, int B);
[Park(typeof(Adc32), Scaling.PowerVariant)] public readonly partial record struct DqQ31(int D, int Q);

public record MotorData(int Poles, float RatedRpm, float RatedHz, float EncoderOffsetDeg)
{
    public float RatedOmega => RatedRpm * MathF.PI / 30 * Poles / 2;
}

public class AngleUnits
{
    const float RadToDeg = 57.29578f, DEG2RAD = 0.017453292f, OneByTwoPi = 0.15915494f;
    float theta;

    public SinCosF Converted(AlphaBeta flux) => SinCosF.FromDegrees(flux.Angle() * 180 / MathF.PI);
    public SinCosF ByConstant(float thetaRad) => SinCosF.FromDegrees(thetaRad * RadToDeg);
    public SinCosF ByDivision(float angleRad) => SinCosF.FromDegrees(angleRad / DEG2RAD);
    public SinCosF ByFramework(float radians) => SinCosF.FromDegrees(float.RadiansToDegrees(radians));
    public SinCosF Turns(AlphaBeta flux) => SinCosF.FromTurns(flux.Angle() * OneByTwoPi);
    public SinCosF TurnsOfEncoder(long count) => SinCosF.FromTurns(Angles.FromEncoder(count, 4096, 4) / MathF.Tau);
    public SinCosF TurnsOfCounts(int count, int polePairs) => SinCosF.FromTurns(count * polePairs % 4096 / 4096f);
    public SinCosF HallSector(int sector) => SinCosF.FromDegrees(60 * sector + 30);
    public SinCosF Offset(MotorData motor, long count) => SinCosF.FromRadians(Angles.FromEncoder(count, 4096, motor.Poles / 2)) - SinCosF.FromDegrees(motor.EncoderOffsetDeg);
    public SinCosF LidarBeam(float radialStep, int beam) => SinCosF.FromDegrees(radialStep * beam - 135);
    public SinCosF RadarMount(float radarBearing) => SinCosF.FromDegrees(radarBearing);
    public SinCosF Slope(float roadGradientAngle) => SinCosF.FromDegrees(roadGradientAngle);
    public SinCosF FromArcCosine(float powerFactor) => SinCosF.FromTurns(float.AcosPi(powerFactor) / 2);

    public SinCosF ConvertedInPlace(AlphaBeta emf)
    {
        float angle = emf.Angle();
        angle *= RadToDeg;
        return SinCosF.FromDegrees(angle);
    }

    public SinCosF FromSetting(float phase, bool inDegrees) => inDegrees ? SinCosF.FromDegrees(phase) : SinCosF.FromRadians(phase);

    public SinCosF Oscillator(float hertz, float dt)
    {
        theta += hertz * dt;
        theta -= MathF.Floor(theta);
        return SinCosF.FromTurns(theta);
    }

    public SinCosF Advance(float omegaRadPerSec, float delay) => SinCosF.FromTurns(omegaRadPerSec * delay / (2 * MathF.PI));
}

public class Speeds
{
    const int PolePairs = 4;
    const float RpmToRadS = 0.10471976f;
    readonly float _kSpeed = PolePairs * MathF.Tau / 60;
    float Electrical(float rpm) => rpm * _kSpeed;

    public Dq OfRpm(Dq flux, float rpm) => Dq.SpeedVoltage(flux, rpm * RpmToRadS * PolePairs);
    public Dq OfErpm(Dq flux, float erpm) => Dq.SpeedVoltage(flux, erpm / 9.5493f);
    public Dq OfStoredFactor(Dq flux, float speedRpm) => Dq.SpeedVoltage(flux, _kSpeed * speedRpm);
    public Dq OfHelper(Dq flux, float shaftRpm) => Dq.SpeedVoltage(flux, Electrical(shaftRpm));
    public Dq OfGrid(Dq current, float inductance, float gridHz) => Dq.SpeedVoltage(inductance * current, MathF.Tau * gridHz);
    public Dq OfPll(Dq flux, float angularFrequency) => Dq.SpeedVoltage(flux, angularFrequency);
    public Dq OfStatorFrequency(Dq flux, float statorFreqRadPerSec) => Dq.SpeedVoltage(flux, statorFreqRadPerSec);
    public Dq OfNameplate(Dq flux, MotorData motor) => Dq.SpeedVoltage(flux, motor.RatedOmega);
    public ShaftDq OfShaft(ShaftDq flux, float mechanicalSpeed) => ShaftDq.SpeedVoltage(flux, mechanicalSpeed);
    public ShaftDq OfShaftRpm(ShaftDq flux, float rpm) => ShaftDq.SpeedVoltage(flux, rpm * RpmToRadS);
    public Dq PolesOutside(Dq flux, float omegaMech) => PolePairs * Dq.SpeedVoltage(flux, omegaMech);
    public Dq PolesInTheFlux(Dq flux, float shaftSpeed) => Dq.SpeedVoltage(flux * PolePairs, shaftSpeed);
    public Dq BackEmfConstant(float voltsPerRpm, float rpm) => Dq.SpeedVoltage(new Dq(voltsPerRpm, 0), rpm);
    public Dq VoltsPerHertz(float vPerHz, float hz) => Dq.SpeedVoltage(new Dq(vPerHz, 0), hz);
    public Dq PerUnit(Dq fluxPu, float rpm, MotorData motor) => Dq.SpeedVoltage(fluxPu, rpm / motor.RatedRpm);
    public Dq PerUnitGrid(Dq currentPu, float reactancePu, float frequencyPu) => Dq.SpeedVoltage(reactancePu * currentPu, frequencyPu);
    public Dq Induction(Dq flux, float omegaMech, float slipSpeed) => Dq.SpeedVoltage(flux, PolePairs * omegaMech + slipSpeed);
    public Dq LinearMotor(Dq flux, float metresPerSecond, float polePitch) => Dq.SpeedVoltage(flux, MathF.PI * metresPerSecond / polePitch);

    public Dq ScaledAfterwards(Dq flux, float turnsPerSecond)
    {
        Dq perRadian = Dq.SpeedVoltage(flux, turnsPerSecond);
        return perRadian * (MathF.Tau * PolePairs);
    }

    public Dq InSteps(Dq flux, float rpm)
    {
        float speed = rpm;
        speed *= RpmToRadS;
        speed *= PolePairs;
        return Dq.SpeedVoltage(flux, speed);
    }
}

public class FixedPoint
{
    const short Half = 1 << 14;
    const short KiTs = 13; // 0.0004: 8 per second at 20 kHz
    const int LeakQ31 = 2147;
    static short Q15(double x) => (short)Math.Round(x * 32767);
    DqQ15 integral;
    DqQ31 wide;

    public DqQ15 Halve(DqQ15 v) => v * Half;
    public DqQ15 Twice(DqQ15 v) => v + v;
    public DqQ15 Derate(DqQ15 v) => v * Q15(0.95);
    public DqQ15 Percent(DqQ15 v, int percent) => v * (short)(percent * 327);
    public DqQ15 Ramp(DqQ15 v, int step) => v * (short)(step << 7);
    public DqQ15 Mute(DqQ15 v, bool enabled) => v * (enabled ? short.MaxValue : (short)0);
    public void Integrate(DqQ15 error) => integral += error * KiTs;
    public void SlowFilter(DqQ15 x) => integral += (x - integral) * (32768 / 256);
    public void Leak() => wide -= wide * LeakQ31;
    public DqQ31 Quarter(DqQ31 v) => v * (1 << 29);
    public DqQ15 Gain(DqQ15 v) => new((short)Math.Clamp(v.D * 2, -32768, 32767), (short)Math.Clamp(v.Q * 2, -32768, 32767));
    public Dq DoubledInFloat(DqQ15 v) => new Dq(v.D, v.Q) * 2 / 32768;
}
