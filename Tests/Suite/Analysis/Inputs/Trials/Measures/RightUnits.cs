// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace RightUnits;
record Motor(int PolePairs, float P, float Ld, float Lq, float Psi, float Rs);
class S {
const float RpmToRadPerSec = Tau / 60; const int PolePairs = 4; float pp = 4; Motor m = null!;
Dq A1(Dq flux, float rpm) => Dq.SpeedVoltage(flux, rpm * RpmToRadPerSec * PolePairs);
Dq A2(Dq flux, float omegaMech) => PolePairs * Dq.SpeedVoltage(flux, omegaMech);
Dq A3(Dq flux, float omegaMech) => Dq.SpeedVoltage(PolePairs * flux, omegaMech);
Dq A4(Dq flux, float hz) => Tau * Dq.SpeedVoltage(flux, hz);
Dq A5(Dq voltsPerRpm, float rpm) => Dq.SpeedVoltage(voltsPerRpm, rpm);
Dq A6(float ke, float shaftSpeed) => Dq.SpeedVoltage(new Dq(ke, 0), shaftSpeed);
Dq A7(Dq flux, float rpm) { rpm *= RpmToRadPerSec * pp; return Dq.SpeedVoltage(flux, rpm); }
Dq A8(Dq flux, float angularFrequency) => Dq.SpeedVoltage(flux, angularFrequency);
Dq A9(Dq flux, float slipFrequency, float rotorSpeed) => Dq.SpeedVoltage(flux, slipFrequency + rotorSpeed);
Dq A10(Dq flux, float frequencyPu) => Dq.SpeedVoltage(flux, frequencyPu);
Dq A11(Dq flux, float rpm, float ratedRpm) => Dq.SpeedVoltage(flux, rpm / ratedRpm);
Dq A12(Dq flux, float shaftSpeedPu) => Dq.SpeedVoltage(flux, shaftSpeedPu);
Dq A13(Dq flux) { const float Omega50Hz = 314.159f; return Dq.SpeedVoltage(flux, Omega50Hz); }
Dq A14(Dq flux, float omegaAt3000Rpm) => Dq.SpeedVoltage(flux, omegaAt3000Rpm);
float ElectricalSpeedFromRpm(float rpm) => rpm * RpmToRadPerSec * pp;
Dq A15(Dq flux, float rpm) => Dq.SpeedVoltage(flux, ElectricalSpeedFromRpm(rpm));
static float FromRpm(float x) => x * Tau / 60 * 4;
Dq A16(Dq flux, float n) => Dq.SpeedVoltage(flux, FromRpm(n));
static float Hz(float f) => Tau * f;
Dq A17(Dq flux) => Dq.SpeedVoltage(flux, Hz(50));
static float Rpm(float n) => n * Tau / 60 * PolePairs;
Dq A18(Dq flux) => Dq.SpeedVoltage(flux, Rpm(3000));
static float Degrees(float x) => x * PI / 180;
SinCosF A19() => SinCosF.FromRadians(Degrees(30));
SinCosF A20(Ab v) => SinCosF.FromDegrees(v.Angle() * 180 / PI + 30);
SinCosF A21(Ab v) { float a = v.Angle(); a *= 57.29578f; return SinCosF.FromDegrees(a); }
SinCosF A22(Ab v) => SinCosF.FromDegrees(float.RadiansToDegrees(v.Angle()));
SinCosF A23(float hz, float t) => SinCosF.FromTurns(hz * t);
SinCosF A24(float theta) => SinCosF.FromTurns(theta);
SinCosF A25(float turnAngle) => SinCosF.FromRadians(turnAngle);
SinCosF A26(float turn) => SinCosF.FromRadians(turn);
SinCosF A27() { const float QuarterTurn = PI / 2; return SinCosF.FromRadians(QuarterTurn); }
SinCosF A28() { float halfTurn = 180; return SinCosF.FromDegrees(halfTurn); }
SinCosF A29(float radarBearing) => SinCosF.FromDegrees(radarBearing);
SinCosF A30(float radialAngle) => SinCosF.FromDegrees(radialAngle);
SinCosF A31(float anglePerTurn, int k) => SinCosF.FromRadians(anglePerTurn * k);
SinCosF A32(float angle, bool inDegrees) => inDegrees ? SinCosF.FromDegrees(angle) : SinCosF.FromRadians(angle);
SinCosF A33(int k) => SinCosF.FromDegrees(3 * k);
SinCosF A34() => SinCosF.FromDegrees(1.5f);
SinCosF A35(Ab v) { float a = v.Angle(); ToTurns(ref a); return SinCosF.FromTurns(a); } static void ToTurns(ref float a) => a /= Tau;
SinCosF A36(float turns) => SinCosF.FromRadians(turns * Tau);
SinCosF A37(Ab v) => SinCosF.FromTurns(float.Atan2Pi(v.Beta, v.Alpha) / 2);
Dq15 A38(Dq15 v) => v * 16384;
Dq15 A39(Dq15 v) => v * 0;
Dq15 A40(Dq15 err) { const short Ki = 12; return err * Ki; }
Dq15 A41(Dq15 err) { const short KiTs = 3; return err * KiTs; }
Dq15 A42(Dq15 err) => err * (32768 >> 11);
Dq15 A43(Dq15 err) => err * (short)(0.0004 * 32768);
Dq15 A44(Dq15 y, Dq15 x) => y + (x - y) * 16;
Dq31 A45(Dq31 y, Dq31 x) { const int AlphaQ31 = 43; return y + (x - y) * AlphaQ31; }
Dq15 A46(Dq15 v) { short ramp = 1; for (int k = 0; k < 100; k++) ramp += 100; return v * ramp; }
Dq15 A47(Dq15 v) => v * (1 << 14);
Dq A48(Dq flux, float mechanicalSpeed, float slip) => Dq.SpeedVoltage(flux, m.PolePairs * mechanicalSpeed + slip);
Dq A49(Abc i, float thetaMech) { thetaMech *= PolePairs; return Dq.FromAbc(i, thetaMech); }
Dq A50(Abc i, long c) { float a = (float)Angles.FromEncoder(c, 4096, 1); a *= PolePairs; return Dq.FromAbc(i, a); }
Dq A51(Abc i, float thetaMech) { float a = thetaMech; a = Angles.Wrap(a * m.P); return Dq.FromAbc(i, a); }
float Electrical(float x) => x * pp;
Dq A52(Abc i, float shaftAngle) => Dq.FromAbc(i, Electrical(shaftAngle));
static float Advance(float theta, float omega) => theta + 1.5e-4f * omega;
Abc A53(Dq v, float theta, float omega) => v.ToAbc(Advance(theta, omega));
Dq A54(Abc i, float omega, float t) { float x = omega; x *= t; return Dq.FromAbc(i, x); }
Dq A55(Abc i, float theta, float speedPerTick) => Dq.FromAbc(i, theta + speedPerTick);
Dq A56(Abc i, float omega, float ts) { float step = omega * ts; return Dq.FromAbc(i, step); }
Dq A57(Abc i, float mechanicalAngle, float[] lut) => Dq.FromAbc(i, lut[(int)(mechanicalAngle * 100)]);
Dq A58(Abc i, float shaftAngle) { float a = shaftAngle; if (PolePairs != 1) a *= PolePairs; return Dq.FromAbc(i, a); }
Dq A59(Abc i, float shaftAngle) { var one = SinCosF.FromRadians(shaftAngle); var e = one; for (int k = 1; k < PolePairs; k++) e += one; return Dq.FromAbc(i, e); }
Dq A60(Abc i, float shaftAngle) { var one = SinCosF.FromRadians(shaftAngle); return Dq.FromAbc(i, one + one); }
Body A61(Map p, float shaftAngle) { float a = shaftAngle; return Body.FromMap(p, a); }
Dq A62(Dq flux, float electricalRadPerSecFromRpm) => Dq.SpeedVoltage(flux, electricalRadPerSecFromRpm);
Dq A63(Dq flux, float wm) => Dq.SpeedVoltage(flux, wm) * m.PolePairs;
Dq A64(Dq flux, float shaftSpeed) { Dq emf = Dq.SpeedVoltage(flux, shaftSpeed); return pp * emf; }
}
class B1 { readonly Integ phase = new(); public Dq Step(Abc v, float omega) => Dq.FromAbc(v, phase.Step(omega)); }
class Integ { float s; public float Step(float x) => s = Angles.Wrap(s + 1e-4f * x); }
class B2 { float phase; public Dq Step(Abc v, float freq) { phase += freq; return Dq.FromAbc(v, phase); } }
class B3 { float w; public float Rpm { get => w * 60 / Tau / 4; set => w = value * Tau / 60 * 4; } public Dq Emf(Dq flux) => Dq.SpeedVoltage(flux, w); }
class B4 { float a; public float AngleDegrees { set => a = value * PI / 180; } public Dq Go(Abc i) => Dq.FromAbc(i, a); }
class B5 { float speed; public void Set(float rpm) { speed = rpm; speed *= Tau / 15; } public Dq Emf(Dq flux) => Dq.SpeedVoltage(flux, speed); }
class B6 { float angle; public void Read(float shaftAngle) { angle = shaftAngle; ToElectrical(); } void ToElectrical() => angle *= 4; public Dq Go(Abc i) => Dq.FromAbc(i, angle); }
class B7 { short gain = 1; public void Tune(short g) => gain = g; public Dq15 Go(Dq15 v) => v * gain; }
class B8 { public short Ki { get; set; } = 2; public Dq15 Go(Dq15 v) => v * Ki; }
class B9 { float theta; public Dq Step(Abc v, float omega, float dt) { theta = Next(omega, dt); return Dq.FromAbc(v, theta); } float Next(float omega, float dt) => Angles.Wrap(theta + omega * dt); }
class B10 { float Lowpass(float x) => 0.5f * x; float Pass(float x) => float.IsFinite(x) ? x : 0; public Dq Step(Abc v, float omega, float theta) { var w = Pass(omega); var t = Pass(theta); return Dq.SpeedVoltage(Dq.FromAbc(v, t), w); } }
class B11 { (float angle, float speed) Observe(float theta, float omega) => (theta + omega * 1e-4f, omega); public Dq Go(Abc v, float theta, float omega) { var (a, s) = Observe(theta, omega); return Dq.SpeedVoltage(Dq.FromAbc(v, a), s); } }
class B12 { float est; public Dq Go(Abc v, float loadAngle, float theta) { est = theta + loadAngle; return Dq.FromAbc(v, est); } }
class B13 { float theta; const int PolePairs = 4; public float Shaft => theta / PolePairs; public Dq Go(Abc v) => Dq.FromAbc(v, theta); }
class B14 { float offset; const int PolePairs = 4; public Dq Go(Abc v, float theta) => Dq.FromAbc(v, theta); public float Cog(float theta) => Sin(theta * PolePairs); }
class B15 { static float Pick(bool sensorless, float a, float b) => sensorless ? a : b; public Dq Go(Abc v, bool s, float thetaObs, float thetaEnc, float omegaObs, float omegaEnc) => Dq.SpeedVoltage(Dq.FromAbc(v, Pick(s, thetaObs, thetaEnc)), Pick(s, omegaObs, omegaEnc)); }
class B16 { float th; public void Pll(float error) { th += error; } public Dq Go(Abc v, float thetaMeas) { float delta = Angles.Wrap(thetaMeas - th); th += 0.1f * delta; return Dq.FromAbc(v, th) + Dq.FromAbc(v, thetaMeas); } }
class B17 { float thetaE; public Dq Go(Ab v, float omega, float dt) { float dTheta = omega * dt; thetaE += dTheta; return Dq.FromAb(v, dTheta); } }
class B18 { public Dq Go(Abc i, float shaftAngle, int polePairs) => polePairs == 1 ? Rot(i, shaftAngle) : Rot(i, polePairs * shaftAngle); static Dq Rot(Abc i, float a) => Dq.FromAbc(i, a); }
class B19 { public SinCosF Go(Ab v) => Make(v.Angle(), false); static SinCosF Make(float a, bool degrees) => degrees ? SinCosF.FromDegrees(a) : SinCosF.FromRadians(a); }
class B20 { public Dq Go(Abc i, float shaftAngle) => Rot(i, shaftAngle, true); static Dq Rot(Abc i, float a, bool mechanical) { if (mechanical) a *= 4; return Dq.FromAbc(i, a); } }
class Lookup { readonly float[] t = new float[64]; public float At(float x) => t[(int)x & 63]; }
class B21 { readonly Lookup advance = new(); public Abc Go(Dq v, float theta, float rpm) => v.ToAbc(theta + advance.At(rpm)); }
class B22 { float PhaseLag(float omega) => Atan(omega * 1e-3f); float LagAtSpeed(float omega) => Atan2(omega, 100); public Dq Go(Ab v, float omega) => Dq.FromAb(v, PhaseLag(omega)) + Dq.FromAb(v, LagAtSpeed(omega)); }
class B23 { float IntegrateSpeed(float w) => theta += w * 1e-4f; float theta; public Dq Go(Ab v, float omega) { float x = IntegrateSpeed(omega); return Dq.FromAb(v, x); } }
class B24 { float FromMechanical(float a) => 4 * a; public Dq Go(Ab v, float a) { float x = FromMechanical(a); return Dq.FromAb(v, x); } }
class B25 { float ReadShaftEncoder() => (float)Angles.FromEncoder(1, 4096, 4); public Dq Go(Ab v) { float x = ReadShaftEncoder(); return Dq.FromAb(v, x); } }
