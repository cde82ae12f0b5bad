// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace Wrong;
class Pi { float s; public float Step(float e) => 2 * e + (s += 0.1f * e); }
record Motor(int PolePairs, float Ld, float Lq, float Psi);
class W1 { float F(Ab a, Ab b, float dt) => (a.Angle() - b.Angle()) / dt; } // flag
class W2 { float last; float F(Ab v, float dt) { float a = v.Angle(); float w = (a - last) / dt; last = a; return w; } } // flag
class W3 { float last, w; void F(Ab v, float fs) { float a = Atan2(v.Beta, v.Alpha); w = (a - last) * fs; last = a; } } // flag
class W4 { double last; double F(long c, double dt) { double a = Angles.FromEncoder(c, 4096, 4); double w = (a - last) / dt; last = a; return w; } } // flag
class W5 { float F(Ab a, Ab b) => (a.Angle() + b.Angle()) / 2; } // flag
class W6 { float F(Ab a, Ab b) => 0.5f * a.Angle() + 0.5f * b.Angle(); } // flag
class W7 { float F(Ab a, Ab b, float k) => (1 - k) * a.Angle() + k * b.Angle(); } // flag
class W8 { float F(Ab a, Ab b, float k) => float.Lerp(a.Angle(), b.Angle(), k); } // flag
class W9 { float th; void F(Ab v) => th += 0.1f * (v.Angle() - th); } // flag
class W10 { float th; void F(Ab v) => th = Angles.Wrap(th + 0.1f * (v.Angle() - th)); } // flag
class W11 { float th; void F(Ab v) => th = 0.9f * th + 0.1f * v.Angle(); } // flag
class W12 { float th, w; void F(Ab v, float dt) { float e = v.Angle() - th; w += 900 * e * dt; th = Angles.Wrap(th + (w + 60 * e) * dt); } } // flag
class W13 { float th; readonly Pi pi = new(); void F(Ab v, float dt) { th = Angles.Wrap(th + pi.Step(v.Angle() - th) * dt); } } // flag
class W14 { float F(Ab a, Ab b, float dt) => Angles.Wrap((a.Angle() - b.Angle()) / dt); } // flag
class W15 { float F(Ab a, Ab b, float dt) { float d = a.Angle() - b.Angle(); d /= dt; return d; } } // flag
class W16 { float F(Ab a, Ab b, float dt) { float d = a.Angle(); d -= b.Angle(); return d / dt; } } // flag
class W17 { float F(Ab a, Ab b, float dt) { float d = a.Angle() - b.Angle(); Angles.Wrap(d); return d / dt; } } // flag
class W18 { float Last { get; set; } float F(Ab v, float dt) { float a = v.Angle(); float w = (a - Last) / dt; Last = a; return w; } } // flag
class W21 { float last = float.NaN; float F(Ab v, float dt) { float a = v.Angle(); float w = (a - last) / dt; last = a; return w; } void Reset() => last = 0; } // flag
class W22 { float F(Ab[] s, float dt) { float sum = 0; for (int k = 1; k < s.Length; k++) sum += (s[k].Angle() - s[k - 1].Angle()) / dt; return sum; } } // flag
class W23 { float F(Ab[] s, float dt) { float last = 0, w = 0; foreach (var v in s) { float a = v.Angle(); w = (a - last) / dt; last = a; } return w; } } // flag
class W24 { static float Rate(float a, float b, float dt) => (a - b) / dt; float F(Ab a, Ab b) => Rate(a.Angle(), b.Angle(), 1e-4f); } // flag
class W26 { Ab flux; float last; float Theta => flux.Angle(); float F(float dt) { float w = (Theta - last) / dt; last = Theta; return w; } } // flag
class W27 { float F(Ab a, Ab b, float dt) => (a.Angle() - b.Angle()) / (Tau * dt); } // flag
class W28 { float F(Ab a, Ab b, float dt) => (a.Angle() - b.Angle()) / Tau / dt; } // flag
class W29 { float F(Ab a, Ab b) => (a.Angle() - b.Angle()) * 10000; } // flag
class W31 { float F(Map goal, Map nose, float kp) => kp * (goal.Angle() - nose.Angle()); } // flag
class W32 { float heading; float F(Map goal, float kp) => kp * (goal.Angle() - heading); void G(float w) => heading = Angles.Wrap(heading + w * 0.01f); } // flag
class W33 { float F(Ab a, Ab b, float dt) { var (x, y) = (a.Angle(), b.Angle()); return (x - y) / dt; } } // flag
class W34 { double F(Ab a, Ab b, double dt) => (Math.Atan2(a.Beta, a.Alpha) - Math.Atan2(b.Beta, b.Alpha)) / dt; } // flag
class W35 { float F(Ab a, Ab b, float dt) => (float.Atan2(a.Beta, a.Alpha) - float.Atan2(b.Beta, b.Alpha)) / dt; } // flag
class W36 { float F(Ab a, Ab b, float dt) => Math.Clamp((a.Angle() - b.Angle()) / dt, -3000, 3000); } // flag
class W37 { float last, w; void F(Ab v, float dt) { float a = v.Angle(); w += 0.01f * ((a - last) / dt - w); last = a; } } // flag
class W38 { SinCosF F(Ab v) => SinCosF.FromDegrees(v.Angle()); } // flag
class W39 { SinCosF F(Ab v) => SinCosF.FromTurns(v.Angle()); } // flag
class W40 { SinCosF F(float degrees) => SinCosF.FromTurns(degrees); } // flag
class W41 { SinCosF F(float thetaRad) => SinCosF.FromDegrees(thetaRad); } // flag
class W42 { SinCosF F(float turns) => SinCosF.FromRadians(turns); } // flag
class W43 { SinCosF F(float angleDeg) => SinCosF.FromRadians(angleDeg); } // flag
class W44 { SinCosF F(long c) => SinCosF.FromTurns(Angles.FromEncoder(c, 4096, 4)); } // flag
class W45 { SinCosF F(Ab v) => SinCosF.FromDegrees(v.Angle() + 30); } // flag
class W46 { SinCosF F(float x) => SinCosF.FromDegrees(x * PI / 180); } // flag
class W47 { SinCosF F() => SinCosF.FromDegrees(PI / 2); } // flag
class W48 { SinCosF F(float hz, float t) => SinCosF.FromTurns(Tau * hz * t); } // flag
class W49 { SinCosF F(float x) => SinCosF.FromDegrees(float.DegreesToRadians(x)); } // flag
class W50 { float th; void G(float w) => th = Angles.Wrap(th + w * 1e-4f); SinCosF F() => SinCosF.FromDegrees(th); } // flag
class W52 { Dq F(Abc i, float turns) => Dq.FromAbc(i, turns); } // flag
class W53 { SinCosF F(Ab v) => SinCosF.FromDegrees(degrees: v.Angle()); } // flag
class W54 { Dq F(Dq flux, float rpm) => Dq.SpeedVoltage(flux, rpm); } // flag
class W55 { Dq F(Dq flux, float speedRpm) => Dq.SpeedVoltage(speed: speedRpm, flux: flux); } // flag
class W56 { Dq F(Dq flux, float frequencyHz) => Dq.SpeedVoltage(flux, frequencyHz); } // flag
class W57 { Dq F(Dq flux, float omegaMech) => Dq.SpeedVoltage(flux, omegaMech); } // flag
class W58 { Dq F(Dq flux, float shaftSpeed) { float w = shaftSpeed; return Dq.SpeedVoltage(flux, w); } } // flag
class W59 { Dq F(Dq flux, float rpm) => Dq.SpeedVoltage(flux, -rpm); } // flag
class W60 { Dq F(Dq flux, float rpm, int polePairs) => Dq.SpeedVoltage(flux, polePairs * rpm); } // flag
class W62 { float w; void Set(float rpm) => w = rpm; Dq F(Dq flux) => Dq.SpeedVoltage(flux, w); } // flag
class W65 { Dq15 F(Dq15 v) => v * 2; } // flag
class W66 { Dq15 F(Dq15 v) => -1 * v; } // flag
class W67 { Dq15 F(Dq15 v) { v *= 2; return v; } } // flag
class W68 { Dq31 F(Dq31 v) => 3 * v; } // flag
class W69 { const short Kp = 2; Dq15 F(Dq15 e) => Kp * e; } // flag
class W70 { Dq15 F(Dq15 a, Dq15 b) => a - b * 2; } // flag
class W71 { Dq15 F(Dq15 a, Dq15 b) => (a - b) * -1; } // flag
class W74 { Dq F(Dq voltage, Dq current) => voltage - current; } // flag
class W75 { Dq F(Dq targetCurrent, Abc phaseVoltages, float th) => targetCurrent - Dq.FromAbc(phaseVoltages, th); } // flag
class W76 { Dq F(Dq iRef, Dq vDq) => iRef - vDq; } // flag
class W77 { Dq F(Dq i_ref, Dq v_dq) => i_ref - v_dq; } // flag
class W78 { float F(Dq current, float voltageRef) => voltageRef - current.D; } // flag
class W79 { float F(Dq voltage, float iqRef) => iqRef - voltage.Q; } // flag
class W80 { float F(Dq voltage, Dq current) => Dq.ReactivePower(current, voltage); } // flag
class W81 { float F(Dq voltage, Dq current) => Dq.ReactivePower(current: voltage, voltage: current); } // flag
class W82 { float F(Dq flux, Dq current) => Dq.Torque(current, flux, 4); } // flag
class W83 { float F(Dq voltage, Dq current) => Dq.Torque(voltage, current, 4); } // flag
class W84 { Abc F(Dq current, float th, float bus) => current.ToAbc(th).SpaceVectorDuty(bus); } // flag
class W85 { Abc F(Abc voltage, float busCurrent) => voltage.SineDuty(busCurrent); } // flag
class W86 { Dq F(Dq voltage, float maxCurrent) => voltage.LimitLength(maxCurrent); } // flag
class W87 { Dq F(Dq targetCurrent, float bus) => targetCurrent.LimitLength(Dq.MaximumLength(bus)); } // flag
class W88 { bool F(Dq current, float VoltageLimit) => current.Length() > VoltageLimit; } // flag
class W89 { float F(Dq current, float maxVoltage) => Math.Clamp(current.Q, -maxVoltage, maxVoltage); } // flag
class W90 { Dq F(Dq voltage, Dq flux) => voltage + flux; } // flag
class W91 { Ab flux; void F(Ab voltage, Ab current) => flux += voltage - 0.1f * current; } // flag
class W92 { Dq F(Dq flux, Dq current, float w) => current + Dq.SpeedVoltage(flux, w); } // flag
class W93 { Dq F(Dq voltage, Dq current, float w) => voltage + Dq.SpeedVoltage(current, w); } // flag
class W94 { Dq meas; void S(Abc voltages, float th) => meas = Dq.FromAbc(voltages, th); Dq F(Dq currentRef) => currentRef - meas; } // flag
class W96 { Dq F(Dq statorCurrent, Dq backEmf) => statorCurrent - backEmf; } // flag
class W97 { Dq F(Dq amps, Dq volts) => amps - volts; } // flag
class W98 { Dq F(Dq psi, Dq iDq) => psi - iDq; } // flag
class W99 { Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); } } // flag
class W100 { Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); v.D = float.Clamp(v.D, -m, m); v.Q = float.Clamp(v.Q, -m, m); return v; } } // flag
class W101 { Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new(Max(-m, Min(m, v.D)), Max(-m, Min(m, v.Q))); } } // flag
class W102 { Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); return v with { D = Math.Clamp(v.D, -m, m), Q = Math.Clamp(v.Q, -m, m) }; } } // flag
class W103 { static float Sat(float x, float m) => Math.Clamp(x, -m, m); Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new(Sat(v.D, m), Sat(v.Q, m)); } } // flag
class W104 { float m; void B(float bus) => m = Dq.MaximumLength(bus); Dq F(Dq v) => new(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); } // flag
class W105 { Dq F(Dq v, float bus) { float m = 0.95f * Dq.MaximumLength(bus); return new(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); } } // flag
class W107 { Ab F(Ab v, float bus) { float m = Ab.MaximumLength(bus); return new(Math.Clamp(v.Alpha, -m, m), Math.Clamp(v.Beta, -m, m)); } } // flag
class W108 { Dq F(Dq e, float bus) { float m = Dq.MaximumLength(bus); float vd = Math.Clamp(2 * e.D, -m, m); float vq = Math.Clamp(2 * e.Q, -m, m); return new(vd, vq); } } // flag
class W109 { Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Math.Clamp(v.D, -m, m); float r = Sqrt(m * m - v.Q * v.Q); return new(d, Math.Clamp(v.Q, -r, r)); } } // flag
class W110 { Dq F(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Math.Clamp(v.D, -m, m); float r = Sqrt(m * m - d * d); return new(d, Math.Clamp(v.Q, -m, m)); } } // flag
class W111 { Dq15 F(Dq15 v, short bus) { short m = Dq15.MaximumLength(bus); return new(Math.Clamp(v.D, (short)-m, m), Math.Clamp(v.Q, (short)-m, m)); } } // flag
class W112 { float bus; float Most => Dq.MaximumLength(bus); Dq F(Dq v) => new(Math.Clamp(v.D, -Most, Most), Math.Clamp(v.Q, -Most, Most)); } // flag
class W113 { Dq integral; Dq F(Dq e, float bus) { float m = Dq.MaximumLength(bus); integral += 0.1f * e; return new(Math.Clamp(2 * e.D + integral.D, -m, m), Math.Clamp(2 * e.Q + integral.Q, -m, m)); } } // flag
class W114 { Dq F(Dq i, float w, float ld, float lq) => new(-w * ld * i.Q, w * lq * i.D); } // flag
class W115 { Dq F(Dq i, float w, float ld, float lq) => new(-w * ld * i.Q, w * ld * i.D); } // flag
class W116 { Dq F(Dq i, Motor m) => new(m.Lq * i.D + m.Psi, m.Ld * i.Q); } // flag
class W117 { Dq F(Dq i, Motor m) => new(m.Ld * i.D + m.Psi, m.Ld * i.Q); } // flag
class W118 { Dq F(Dq i, Motor m) => new(m.Lq * i.D + m.Psi, m.Lq * i.Q); } // flag
class W119 { float _ld, _lq, _psi; Dq F(Dq i, float w) { float vd = -w * _ld * i.Q; float vq = w * (_lq * i.D + _psi); return new(vd, vq); } } // flag
class W120 { const float L_d = 1, L_q = 2; Dq F(Dq i) => new(L_q * i.D, L_d * i.Q); } // flag
class W121 { float inductanceD, inductanceQ; Dq F(Dq i) => new(inductanceQ * i.D, inductanceD * i.Q); } // flag
class W122 { float Lsd, Lsq; Dq F(Dq i) => new(Lsq * i.D, Lsd * i.Q); } // flag
class W123 { float ld, lq; Dq F(Dq v, Dq i, float w) { v.D -= w * ld * i.Q; v.Q += w * lq * i.D; return v; } } // flag
class W124 { float ld, lq; Dq F(float id, float iq, float w) => new(-w * ld * iq, w * lq * id); } // flag
class W127 { float ld, lq, magnetFlux; Dq F(Dq i, float w) => new(-w * lq * i.Q, w * lq * i.D + w * magnetFlux); } // flag
class W128 { float ld, lq; Dq F(Dq i) => new() { D = i.D * lq, Q = i.Q * ld }; } // flag
class W129 { Dq F(Abc i, float shaftAngle) { float a = shaftAngle; return Dq.FromAbc(i, a); } } // flag
class W130 { Dq F(Abc i, float thetaMech) => Dq.FromAbc(i, Angles.Wrap(thetaMech)); } // flag
class W131 { Dq F(Abc i, float thetaMech) { var sc = SinCosF.FromRadians(thetaMech); return Dq.FromAbc(i, sc); } } // flag
class W132 { static Dq Park(Abc i, float a) => Dq.FromAbc(i, a); Dq F(Abc i, float mechanicalAngle) => Park(i, mechanicalAngle); } // flag
class W133 { float th; void S(float mechanicalAngle) => th = mechanicalAngle; Dq F(Abc i) => Dq.FromAbc(i, th); } // flag
class W134 { Dq F(Abc i, float thetaMech, float offset) => Dq.FromAbc(i, thetaMech - offset); } // flag
class W135 { Dq F(Abc i, float a, int polePairs) { float e = a * polePairs; Console.WriteLine(e); return Dq.FromAbc(i, a); } } // flag
class W136 { Dq F(Abc i, float omega) { float a = omega; return Dq.FromAbc(i, a); } } // flag
class W137 { static Dq Park(Abc i, float a) => Dq.FromAbc(i, a); Dq F(Abc i, float omega) => Park(i, omega); } // flag
class W138 { static Dq Step(Abc i, float theta, float omega) => Dq.SpeedVoltage(Dq.FromAbc(i, theta), omega); Dq F(Abc i, float angle, float speed) => Step(i, speed, angle); } // flag
class W139 { float th, x; Dq F(Abc i, float dt) { th += x * dt; Dq.FromAbc(i, th); return Dq.FromAbc(i, x); } } // flag
class W140 { Dq F(Abc i, float omega) => Dq.FromAbc(i, SinCosF.FromRadians(omega)); } // flag
class W141 { Dq F(Abc i, float omega) { Dq Local(float a) => Dq.FromAbc(i, a); return Local(omega); } } // flag
