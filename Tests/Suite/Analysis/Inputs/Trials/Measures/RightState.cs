// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace RightMore;
class PiA { float integral; public float Step(float error, float limit) { integral = Math.Clamp(integral + 0.1f * error, -limit, limit); return 2 * error + integral; } }
class M1 { readonly PiA d = new(), q = new(); public Dq Regulate(Dq e, float bus) { float m = Dq.MaximumLength(bus); return new(d.Step(e.D, m), q.Step(e.Q, m)); } }
class M2 { readonly PiA d = new(), q = new(); Dq Regulate(Dq e, float bus) { float m = Dq.MaximumLength(bus); return new(d.Step(e.D, m), q.Step(e.Q, m)); } public Dq Step(Dq e, float bus) => Regulate(e, bus).LimitLength(Dq.MaximumLength(bus)); }
class M3 { readonly PiA d = new(), q = new(); public Dq Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); return new Dq(d.Step(e.D, m), q.Step(e.Q, m)).LimitLength(m); } }
class M4 { Dq integral; public Dq Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); Dq next = integral + 0.1f * e; integral = new(Math.Clamp(next.D, -m, m), Math.Clamp(next.Q, -m, m)); return 2 * e + integral; } }
class M5 { Dq sum; public void Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); Dq next = sum + 0.1f * e; sum = new(Math.Clamp(next.D, -m, m), Math.Clamp(next.Q, -m, m)); } }
class M6 { public Dq Step(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Math.Clamp(v.D, -m, m); float q = Math.Clamp(v.Q, -m, m); return Modulator.Limit(new(d, q), m); } }
static class Modulator { public static Dq Limit(Dq v, float m) => v.LimitLength(m); }
class M7 { public Dq Step(Dq v, float bus, int axis) { float m = Dq.MaximumLength(bus); Dq u = default; if (axis == 0) u.D = Math.Clamp(v.D, -m, m); else u.Q = Math.Clamp(v.Q, -m, m); return u; } }
class M8 { public Dq Step(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Math.Clamp(v.D, -m, m); float mq = Remaining(m, d); return new(d, Math.Clamp(v.Q, -mq, mq)); } static float Remaining(float m, float x) => Sqrt(m * m - x * x); }
class M9 { public Dq Step(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new(Take(v.D, ref m), Take(v.Q, ref m)); } static float Take(float x, ref float budget) { x = Math.Clamp(x, -budget, budget); budget = Sqrt(budget * budget - x * x); return x; } }
class M10 { float ld, lq, psi; public Dq Model(Dq i, Dq v, float w, float ts) { float invLd = 1 / ld, invLq = 1 / lq; return new(i.D + ts * invLd * (v.D + w * lq * i.Q), i.Q + ts * invLq * (v.Q - w * ld * i.D - w * psi)); } }
class M11 { public Dq Mtpa(Dq i, float ld, float lq, float psi) => new(ld * i.Q - lq * i.Q, psi + ld * i.D - lq * i.D); }
class M12 { public Dq Eemf(Dq v, Dq i, Dq di, float ld, float lq, float w) => v - Drop(di, ld) - new Dq(-w * lq * i.Q, w * lq * i.D); static Dq Drop(Dq di, float ld) => new(ld * di.D, ld * di.Q); }
class M13 { float ld, lq, rs; Dq last; Dq Inductive(Dq i, float fs) => new(ld * (i.D - last.D) * fs, ld * (i.Q - last.Q) * fs); Dq Cross(Dq i, float w) => new(-w * lq * i.Q, w * lq * i.D); public Dq ExtendedEmf(Dq v, Dq i, float w) => v - rs * i - Inductive(i, 1e4f) - Cross(i, w); }
class M14 { float ld, lq; public Dq Hf(Dq dv, float ts) { float k = ts / (ld * lq); return new(k * lq * dv.D, k * ld * dv.Q); } }
class M15 { public Dq CrossSaturated(Dq flux, float ld, float lq, float ldq) { float det = ld * lq - ldq * ldq; return new((lq * flux.D - ldq * flux.Q) / det, (ld * flux.Q - ldq * flux.D) / det); } }
class M16 { float ld, lq, ldq, invDet; public void Set(float d, float q, float m) { ld = d; lq = q; ldq = m; invDet = 1 / (ld * lq - ldq * ldq); } public Dq Current(Dq flux) => new(invDet * (lq * flux.D - ldq * flux.Q), invDet * (ld * flux.Q - ldq * flux.D)); }
class M17 { public Dq AuxiliaryFlux(Dq flux, Dq i, float ld, float lq) => new(-flux.Q + ld * i.Q, flux.D - lq * i.D); }
class M18 { public Dq MtpvAuxiliaryCurrent(Dq flux, Dq i, float ld, float lq) => new(-i.Q + flux.Q / ld, i.D - flux.D / lq); }
class M19 { public float Power(Dq v, Dq i, float ld, float lq, float w, float psi) => w * (psi * i.Q + ld * i.Q * i.D - lq * i.D * i.Q); }
class M20 { public float FieldWeakeningGain(Dq v, float ld, float lq, float w, Dq di) => w * ld * v.Q * di.D - w * lq * v.D * di.Q; }
class N1 { public float Check(Abc current, float currentU, float currentV, float currentW) => Abs(current.A - currentU) + Abs(current.B - currentV) + Abs(current.C - currentW); }
class N2 { public Dq Read(float currentU, float currentV, float th) { float currentW = -currentU - currentV; return Dq.FromAbc(new(currentU, currentV, currentW), th); } }
class N3 { public Dq Err(Dq currentRef, float currentU, float currentV, float currentW, float th) => currentRef - Dq.FromAbc(new(currentU, currentV, currentW), th); }
class N4 { public Dq Err(Dq iRef, float iU, float iV, float iW, float th) => iRef - Dq.FromAbc(new(iU, iV, iW), th); }
class N5 { public Dq Err(Dq iRef, float i_u, float i_v, float th) => iRef - Dq.FromAbc(new(i_u, i_v, -i_u - i_v), th); }
class N6 { public Dq Err(Dq iRef, float u, float v, float w, float th) => iRef - Dq.FromAbc(new(u, v, w), th); }
class N7 { public Dq Err(Dq iRef, float phaseU, float phaseV, float phaseW, float th) => iRef - Dq.FromAbc(new(phaseU, phaseV, phaseW), th); }
class N8 { public Dq Err(Dq iRef, float rawU, float rawV, float rawW, float th) => iRef - Dq.FromAbc(new(rawU, rawV, rawW), th); }
class N9 { public Dq Err(Dq iRef, float uPhaseCurrent, float vPhaseCurrent, float wPhaseCurrent, float th) => iRef - Dq.FromAbc(new(uPhaseCurrent, vPhaseCurrent, wPhaseCurrent), th); }
class N10 { public Dq Err(Dq iRef, float uCurrent, float vCurrent, float th) => iRef - Dq.FromAbc(new(uCurrent, vCurrent, -uCurrent - vCurrent), th); }
class N11 { public Abc Off(Abc current, float offsetU, float offsetV, float offsetW) => current - new Abc(offsetU, offsetV, offsetW); }
class N12 { public bool Trip(Abc current, float uMax, float vMax, float wMax) => current.A > uMax || current.B > vMax || current.C > wMax; }
class N13 { public Dq Ctl(Dq iRef, Dq iMeas, Dq vGrid) { Dq err = iRef - iMeas; Dq pOut = 2 * err; iOut += 0.1f * err; return pOut + iOut + vGrid; } Dq iOut; }
class N14 { Dq iErr; public Dq Ctl(Dq vRef, Dq vMeas) { iErr += vRef - vMeas; return 0.1f * iErr; } }
class N15 { Dq iError; public Dq Ctl(Dq voltageRef, Dq voltage) { Dq error = voltageRef - voltage; iError += error; return 2 * error + 0.1f * iError; } }
class N16 { public Ab Rk(Ab us, Ab iS, Ab psi, float rs, float dt) { Ab dPsi = us - rs * iS; return psi + dt * dPsi; } }
class N17 { public Dq Rk(Dq us, Dq iS, Dq psi, float rs, float w) { Dq dPsi = us - rs * iS; dPsi -= Dq.SpeedVoltage(psi, w); return dPsi; } }
class N18 { Dq last; public Dq Volt(Dq psi, float w, float dt) { Dq dPsi = (psi - last) / dt; last = psi; return dPsi + Dq.SpeedVoltage(psi, w); } }
class N19 { public Dq Volt(Dq dPsiDt, Dq psi, float w) => dPsiDt + Dq.SpeedVoltage(psi, w); }
class N20 { public Dq Volt(Dq dpsi, Dq psi, float w) => dpsi + Dq.SpeedVoltage(psi, w); }
class N21 { public Ab Emf(Ab fluxVoltage, Ab fluxCurrent) => fluxVoltage - fluxCurrent; }
class N22 { public Dq Go(Dq psi_u, Dq psi_i) => psi_u - psi_i; public Ab Go(Ab psiV, Ab psiI) => psiV - psiI; public Dq Go2(Dq fluxV, Dq fluxI) => fluxV - fluxI; }
class N23 { public Dq Go(Dq u_i, Dq u_p, Dq u_ff) => u_i + u_p + u_ff; public Dq Go2(Dq i_v, Dq i_ref) => i_v + i_ref; }
class N24 { public Dq Go(Dq current, Dq capacitorVoltage, float omegaC) { Dq capacitorCurrent = Dq.SpeedVoltage(capacitorVoltage, omegaC); return current - capacitorCurrent; } }
class N25 { public Dq Go(Dq current, Dq capacitorVoltage, float w, float c) { Dq charge = c * capacitorVoltage; return current - Dq.SpeedVoltage(charge, w); } }
class N26 { public Dq Go(Dq iRef, Dq iMeas, float w) { Dq decouple = Dq.SpeedVoltage(iMeas, w); return 100 * (iRef - iMeas) + decouple; } }
class N27 { public Dq Go(Dq flux, float w) { Dq dFlux = -Dq.SpeedVoltage(flux, w); return flux + 1e-4f * dFlux; } }
class N28 { public Dq Go(Dq flux, float dTheta) => flux - Dq.SpeedVoltage(flux, dTheta); }
class N29 { public float Mras(Ab flux, Ab fluxEstimate) => Ab.ReactivePower(flux, fluxEstimate); public float Mras2(Ab currentEstimate, Ab current) => Ab.ReactivePower(currentEstimate, current); }
class N30 { public float Loss(Dq current, float r) => r * Dq.ActivePower(current, current); public float Iron(Dq voltage, float g) => g * Dq.ActivePower(voltage, voltage); }
class N31 { public float T(Dq flux, Dq current) => -Dq.Torque(current, flux, 4); }
class N32 { public float T(Dq psiR, Dq psiS) => Dq.Torque(psiR, psiS, 2) / 0.01f; public float U(Dq psiR, Dq psiS, float k) { float t = Dq.Torque(psiR, psiS, 2); return k * t; } }
class N33 { public Dq Go(Dq voltage, Dq currentBest) => voltage.Length() < currentBest.Length() ? voltage : currentBest; }
class N34 { public float Peak(Dq[] xs) { float currentMax = 0; foreach (Dq voltage in xs) currentMax = Max(currentMax, voltage.Length()); return currentMax; } }
class N35 { public float Peak(Dq voltage, float currentPeak) => Max(currentPeak, voltage.Length()); }
class N36 { float currentAmplitude; public Dq SoftStart(float targetVoltage, float step) { currentAmplitude = Min(currentAmplitude + step, targetVoltage); return new Dq(currentAmplitude, 0); } public Abc Duty(float th, float bus) => new Dq(currentAmplitude, 0).ToAbc(th).SpaceVectorDuty(bus); }
class N37 { Dq currentSetpoint; public Dq Slew(Dq targetVoltage) => currentSetpoint += (targetVoltage - currentSetpoint).LimitLength(0.1f); }
class N38 { public Dq Sum(IEnumerable<Dq> xs) => xs.Aggregate(default(Dq), (current, voltage) => current + voltage); }
class N39 { public Dq Sum(IEnumerator<Dq> voltages) { Dq voltage = default; while (voltages.MoveNext()) voltage += voltages.Current; return voltage; } }
class N40 { public Dq Lim(Dq iRef, float vMax, float w, float l) { float vLimit = vMax / (w * l); return iRef.LimitLength(vLimit); } }
class N41 { public Dq Lim(Dq flux, float vMax, float w) { float voltageLimit = vMax / Abs(w); return flux.LimitLength(voltageLimit); } }
class N42 { public Dq Lim(Dq voltage, float iMax, float rs) { float currentLimit = iMax * rs; return voltage.LimitLength(currentLimit); } }
class P1 { float zero; int direction = 1, polePairs = 7; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public Dq Go(Abc i, long c) => Dq.FromAbc(i, direction * polePairs * ((float)Angles.FromEncoder(c, 4096, 1) - zero)); }
class P2 { double zero; int dir = 1; public void Align(long c) => zero = Angles.FromEncoder(c, 4096, 4); public SinCosF Go(long c) => SinCosF.FromRadians(dir * (Angles.FromEncoder(c, 4096, 4) - zero)); }
class P3 { double zero; int p = 4; public void Align(long c) => zero = Angles.FromEncoder(c, 4096, 1); public SinCosF Go(long c) => SinCosF.FromRadians(p * (Angles.FromEncoder(c, 4096, 1) - zero)); }
class P4 { double zero; int poles = 8; public void Align(long c) => zero = Angles.FromEncoder(c, 4096, 1); public SinCosF Go(long c) => SinCosF.FromRadians(poles / 2 * (Angles.FromEncoder(c, 4096, 1) - zero)); }
class P5 { public float Go(Ab v, Ab i, int h) => Cos(h * (v.Angle() - i.Angle())); public float Go2(Ab v, Ab i, float sign) => Sin(sign * (v.Angle() - i.Angle())); }
class P6 { public float Go(Ab v, Ab i) { float phi = v.Angle() - i.Angle(); return 0.5f * Sin(2 * phi); } }
class P7 { public float Phi(Ab v, Ab i) => v.Angle() - i.Angle(); public float Pf(Ab v, Ab i) => 100 * Cos(Phi(v, i)); }
class P8 { public float Go(Ab flux, Ab emf) { float lag = flux.Angle() - emf.Angle(); return Angles.Wrap(lag + 0.5f * PI) * 0.1f; } }
class P9 { float th; public void Go(Ab v, float w) { float e = Angles.Wrap(v.Angle() - th); th = Angles.Wrap(th + 0.1f * e); } public float Both(Ab v) => Angles.Wrap(th + Angles.Wrap(v.Angle() - th) / 2); }
class P10 { public float Go(Ab v) { float a = Atan2(Abs(v.Beta), Abs(v.Alpha)), b = Atan2(Abs(v.Alpha), Abs(v.Beta)); return 0.3f * (a - b); } }
class P11 { float last; public float Go(Ab v, float dt) { float a = Atan2(v.Beta, Abs(v.Alpha)); float w = (a - last) / dt; last = a; return w; } } // never wraps
class P12 { public float Go(Ab a, Ab b) { float lead = Angles.Wrap(a.Angle() - b.Angle()); float want = Angles.Wrap(0.3f); return 2.5f * (want - lead); } }
class P13 { float lastError; public float Pd(Ab v, float th, float dt) { float error = Angles.Wrap(v.Angle() - th); float d = (error - lastError) / dt; lastError = error; return 2 * error + 0.1f * d; } }
class P14 { float lastError; public float Heading(float target, float heading, float dt) { float error = Angles.Wrap(target - heading); float d = (error - lastError) / dt; lastError = error; return 2 * error + 0.1f * d; } public Body B(Map m, float heading) => Body.FromMap(m, heading); }
class P15 { float filtered; public float Go(Ab v, Ab i) { float phi = Angles.Wrap(v.Angle() - i.Angle()); filtered += 0.01f * (phi - filtered); return filtered; } }
class P16 { public float Go(Ab a, Ab b, float th) { float e1 = Angles.Wrap(a.Angle() - th), e2 = Angles.Wrap(b.Angle() - th); return 0.5f * (e1 + e2); } }
class P17 { float last; public float Accel(Ab v, float prev, float dt) { float step = Angles.Wrap(v.Angle() - prev); float a = (step - last) / (dt * dt); last = step; return a; } }
class P18 { public float Blend(Ab a, Ab b, float k) { float x = a.Angle(), y = x + Angles.Wrap(b.Angle() - x); return (1 - k) * x + k * y; } }
class P19 { public float Mid(Ab a, Ab b) { float x = a.Angle(), y = x + Angles.Wrap(b.Angle() - x); return (x + y) / 2; } }
class P20 { float cont, last; public float Go(Ab v, float dt) { cont += Angles.Wrap(v.Angle() - cont); float w = (cont - last) / dt; last = cont; return w; } }
class P21 { public Dq15 Go(Dq15 v) { short duty = 10; return v * (short)(duty * 327); } public Dq15 Inv(Dq15 v) => v * short.MinValue; }
class P22 { public Abc Go(Dq v, float theta, float omega) { float lead = omega; lead *= 1.5e-4f; return v.ToAbc(theta + lead); } }
class P23 { float offset; public void Cal(float shaftAngle) => offset = 4 * shaftAngle; public Dq Go(Abc i, float shaftAngle) { float a = 4 * shaftAngle - offset; return Dq.FromAbc(i, a); } }
class P24 { float last; public float Go(Ab v, float dt) { float a = v.Angle(); float d = a - last; last = a; if (Jumped(d)) return 0; return d / dt; } static bool Jumped(float d) => Abs(d) > PI; }
