// Wrapping, units and quantities, beside the right code that looks most like each mistake.
public class Wrapping
{
    class LowPass { float y; public float Add(float x) => y += 0.1f * (x - y); }
    class Pid { float sum; public float Step(float error) => 2.5f * error + (sum += 0.1f * error); }
    class Heading { public float Step(float error) => 2.5f * Angles.Wrap(error); }

    readonly LowPass filter = new();
    readonly Pid pid = new();
    readonly Heading heading = new();
    const float Kp = 4;
    float theta, lastError;

    float Rate(Ab0 now, Ab0 before, float dt) => (now.Angle() - before.Angle()) / dt; // TRF136
    float Mean(Ab0 a, Ab0 b) => (a.Angle() + b.Angle()) / 2; // TRF136
    float Blend(Ab0 a, Ab0 b, float k) => k * a.Angle() + (1 - k) * b.Angle(); // TRF136
    float Lerp(Ab0 a, Ab0 b) => float.Lerp(a.Angle(), b.Angle(), 0.2f); // TRF136
    float Smooth(Ab0 v) => theta = 0.9f * theta + 0.1f * v.Angle(); // TRF136
    float Filtered(Ab0 v) => filter.Add(v.Angle()); // TRF136
    float Controlled(Screen goal, Screen ahead) => pid.Step(goal.Angle() - ahead.Angle()); // TRF136
    float WholeGain(Screen goal, Screen ahead) => Kp * (goal.Angle() - ahead.Angle()); // TRF136
    float InPlace(Ab0 a, Ab0 b, float dt) { float step = a.Angle() - b.Angle(); step /= dt; return step; } // TRF136
    float ByArctangent(Ab0 v, float lastAngle, float dt) => (MathF.Atan2(v.Beta, v.Alpha) - lastAngle) / dt; // TRF136

    float WrapsInside(Screen goal, Screen ahead) => heading.Step(goal.Angle() - ahead.Angle());
    float OfErrors(float goal, float now, float dt) { float error = Angles.Wrap(goal - now), rate = (error - lastError) / dt; lastError = error; return rate; }
    float Steady(Dq goal, Dq flux) => 0.3f * (goal.Angle() - flux.Angle());
    float Electrical(Ab0 a, Ab0 b, int polePairs) => Angles.Wrap(polePairs * (a.Angle() - b.Angle()));
    float InDegrees(Ab0 a, Ab0 b) => (a.Angle() - b.Angle()) * 180 / MathF.PI;
    float Dropped(Ab0 a, Ab0 b, float dt) { float step = a.Angle() - b.Angle(); return MathF.Abs(step) < 3 ? step / dt : 0; }
    float Tilt(Earth now, Earth before, float dt) => (MathF.Atan2(now.X, now.Z) - MathF.Atan2(before.X, before.Z)) / dt;
    float Joint(float raw, float targetAngle) => 0.3f * (targetAngle - Angles.Wrap(raw));
}

public class UnitsByUse
{
    const float Dt = 1e-4f;
    float th, w, sensor;

    void Advance(int polePairs) => th = Angles.Wrap(th + w * Dt);
    float Electrical(int polePairs) => polePairs * sensor;
    Abc Apply(Dq v, float angle) => v.ToAbc(angle + 1.5f * Dt * w);

    Dq Measure(Abc i) => Dq.FromAbc(i, th);
    Dq AtSpeed(Abc i) => Dq.FromAbc(i, w); // TRF125
    Dq AtShaft(Abc i) => Dq.FromAbc(i, sensor); // TRF115
    Shaft WithHarmonic(Abc i) => Shaft.FromAbc(i, sensor);
    SinCosF AsDegrees() => SinCosF.FromDegrees(th); // TRF137
    Abc SpeedByHelper(Dq v, float omega) => Apply(v, omega); // TRF125
    Abc ShaftByHelper(Dq v, float shaftAngle) => Apply(v, shaftAngle); // TRF115
    Abc DegreesByHelper(Dq v, float degrees) => Apply(v, degrees); // TRF137
    Abc PhaseByHelper(Dq v, float time) { float omega = 314 * time; return Apply(v, omega); }
}

public class Units
{
    const short Ki = 9;

    SinCosF TurnsAsDegrees(float turns) => SinCosF.FromDegrees(turns); // TRF137
    SinCosF DegreesAsTurns(float degrees) => SinCosF.FromTurns(degrees); // TRF137
    Dq TurnsAsRadians(Abc i, float turns) => Dq.FromAbc(i, turns); // TRF137
    SinCosF ConvertedTwice(float x) => SinCosF.FromDegrees(x * MathF.PI / 180); // TRF137
    SinCosF Reused(float radians) { radians *= 57.3f; return SinCosF.FromDegrees(radians); }
    Dq AngleAsSpeed(Dq flux, Ab0 v) => Dq.SpeedVoltage(flux, v.Angle()); // TRF137
    Dq SmallTurn(Dq v, float stepRadians) => v + Dq.SpeedVoltage(v, stepRadians);
    Dq RadiansPerSecond(Dq flux, float we_rps, float omega_m) => Dq.SpeedVoltage(flux, we_rps) + Dq.SpeedVoltage(flux, omega_m);
    Shaft HasPolePairs(Shaft flux, float shaftSpeed) => Shaft.SpeedVoltage(flux, shaftSpeed);
    DqQ15 Tenfold(DqQ15 v) => 10 * v; // TRF137
    DqQ15 SlowIntegral(DqQ15 error) => error * Ki;
}

public class Quantities
{
    Dq Turned(Abc amps, Dq voltage, float rotor) => voltage + Dq.FromAbc(amps, rotor); // TRF138
    float OneAxis(Dq current, float voltageLimit) => Math.Clamp(current.Q, -voltageLimit, voltageLimit); // TRF138
    Abc Modulated(Dq targetCurrent, float rotor) => targetCurrent.ToAbc(rotor).SpaceVectorDuty(24); // TRF138
    float Symbols(Dq v, Dq i) => Dq.ReactivePower(i, v); // TRF138
    Dq NoInductance(Dq voltage, Dq amps, float speed) => voltage + Dq.SpeedVoltage(amps, speed); // TRF138

    float Generating(Dq v, Dq i) => -Dq.ReactivePower(i, v);
    Dq Slewed(Dq current, Dq targetVoltage) => targetVoltage - current;
    Dq InForce(Dq currentCommand, float bus) => currentCommand.LimitLength(Dq.MaximumLength(bus));
    Dq AnyVector(Dq v, float currentLimit) => v.LimitLength(currentLimit);
    Abc CurrentSource(Abc amps, float linkCurrent) => amps.SpaceVectorDuty(linkCurrent);
    AbcPu PerUnit(AbcPu voltage, AbcPu current) => voltage - current;
    float NoFrame(float busVoltage, float loadCurrent) => busVoltage - loadCurrent;
}
