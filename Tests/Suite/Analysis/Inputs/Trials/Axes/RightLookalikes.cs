// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Right3;
class N1 { Dq Go(float[] idq) => new(idq[1], idq[2]); }
class N2 { Dq0 Go(float[] idq0) => new(idq0[0], idq0[1], idq0[2]); }
class N3 { Dq0 Go(float[] i0dq) => new(i0dq[1], i0dq[2], i0dq[0]); }
class N4 { Dq Go(float[] iqd0) => new(iqd0[1], iqd0[0]); }
class N5 { Dq Go(float[] idq) => new(-idq[1], idq[0]); }
class N6 { Dq Go(float[] idq) => new(idq[2], idq[3]); }
class N7 { World Go(float[] xyz) => new(xyz[0], xyz[2], xyz[1]); }
class N8 { Dq Go(float[] idq, bool qFirst) => qFirst ? new(idq[1], idq[0]) : new(idq[0], idq[1]); }
class N9 { Map Go(float[] tXY) => new(tXY[1], tXY[2]); }
class N10 { Dq Go(float[] timeIdq) => new(timeIdq[1], timeIdq[2]); }
class N11 { Ab Go(float[] zeroAlphaBeta) => new(zeroAlphaBeta[1], zeroAlphaBeta[2]); }
class N12 { void Go(float[] i0dq, Dq0 i) { i0dq[0] = i.Zero; i0dq[1] = i.D; i0dq[2] = i.Q; } }
class N13 { void Go(float[] dqFrame, Dq i, float t) { dqFrame[0] = t; dqFrame[1] = i.D; dqFrame[2] = i.Q; } }
class N14 { void Go(float[] dqMatrix, Dq a, Dq b) { dqMatrix[0] = a.D; dqMatrix[1] = b.D; dqMatrix[2] = a.Q; dqMatrix[3] = b.Q; } }
class N16 { float[] dq = new float[2], q = new float[2]; Dq[] r = new Dq[2]; void Pd(float kd) { r[0].Q = -dq[0]; r[1].Q = -dq[1]; } }
class N17 { float Go(float[] dqCov, Dq e) => e.D * e.D * dqCov[0] + 2 * e.D * e.Q * dqCov[1] + e.Q * e.Q * dqCov[2]; }
class N18 { Dq Go(float[] dqGains, Dq e, Dq s) => new(dqGains[0] * e.D + dqGains[1] * s.D, dqGains[0] * e.Q + dqGains[1] * s.Q); }
class N19 { bool Go(float[] dqLimits, Dq i) => i.Q > dqLimits[0] && i.Q < dqLimits[1]; }
class N20 { bool Go(float[] dqTripLevels, Dq i) => Abs(i.D) > dqTripLevels[1] || Abs(i.Q) > dqTripLevels[1]; }
class N21 { void Go(float[] dqLog, Dq r, Dq i) { dqLog[0] = r.D; dqLog[1] = i.D; dqLog[2] = r.Q; dqLog[3] = i.Q; } }
class N22 { (float, float) Go(Dq i) { (float, float) dqRange = (Min(i.D, i.Q), Max(i.D, i.Q)); return dqRange; } }
class N23 { float Go((Dq, Dq) idq) => idq.Item1.Q - idq.Item2.Q; float Pq((float, float) dqPower, Dq i) { var (p, q) = dqPower; return p - i.Q; } }
class N24 { void Go(List<float> idq, Dq r) { Assert.Equal(r.D, idq[0]); Assert.Equal(r.Q, idq[1]); Assert.Equal(r.Q, idq[^1]); } }
class N25 { Ab Go(float[] alphaBetaGains, Ab x, Ab e) => new(x.Alpha + alphaBetaGains[0] * e.Alpha, x.Beta + alphaBetaGains[0] * e.Beta); }
class N26 { Drive m = new(); void TestD(Dq step) { m.SetId(step.D); m.SetIq(step.Q); } void Equal(Dq step) { m.SetIdLimit(step.Q); m.SetIqLimit(step.Q); } }
class N28 { Drive m = new(); void Mtpa(Dq r) { m.SetId(-r.Q); m.SetIq(r.Q); } }
class N30 { Drive m = new(); void Staircase(Dq lo, Dq hi) { m.SetId(lo.D); m.SetId(hi.D); } }
class N31 { Drive m = new(); void Test() { m.SetIq(5); Assert.True(m.GetId() < m.GetIq()); Assert.True(Abs(m.GetId()) < 0.1f * m.GetIq()); } Dq z; }
class N32 { Drive m = new(); float Lead(Dq r) => Atan2(-m.GetId(), m.GetIq()); float Slip(Dq r, float tr) => m.GetIq() / (tr * m.GetId()); }
class N33 { Pid dLoop = new(), qLoop = new(); void Go(Grid v) { dLoop.SetFeedForward(v.D); qLoop.SetFeedForward(v.Q); } Grid Step(Grid e) => new(dLoop.Step(e.D), qLoop.Step(e.Q)); }
class N34 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { qLoop.SetTarget(r.Q); dLoop.SetTarget(-0.3f * r.Q); } }
class N35 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { qLoop.Setpoint = r.Q; dLoop.Setpoint = -0.3f * Abs(r.Q); } }
class N36 { Pid dLoop = new(), qLoop = new(); void Go(Dq r, float tanPhi) { dLoop.Setpoint = r.D; qLoop.Setpoint = tanPhi * r.D; } }
class N37 { Pid dLoop = new(), qLoop = new(); void Go(Dq r, float tanPhi) { dLoop.SetTarget(r.D); qLoop.SetTarget(tanPhi * r.D); } }
class N38 { Pid dLoop = new(), qLoop = new(); void Schedule(Dq i) { dLoop.SetGains(Gain(i.Q), 1); qLoop.SetGains(Gain(i.Q), 1); } float Gain(float x) => 2 - 0.01f * x; }
class N40 { class Ax { float c, s; public void SetCrossCurrent(float x) => c = x; public void SetOther(float x) => c = x; public void SetCoupling(float x) => c = x; public float Step(float e) => s += c + e; } Ax dLoop = new(), qLoop = new(); void Go(Dq i) { dLoop.SetCrossCurrent(i.Q); qLoop.SetCrossCurrent(i.D); } void Go2(Dq i) { dLoop.SetCoupling(i.Q); qLoop.SetCoupling(i.D); } }
class N41 { Pid dLoop = new(), qLoop = new(); void Go(Dq v, Dq i, float x) { dLoop.SetFeedForward(v.D - x * i.Q); qLoop.SetFeedForward(v.Q + x * i.D); } }
class N42 { Pid dLoop = new(), qLoop = new(); void Go(Grid v) { dLoop.Limit = v.D; qLoop.Limit = v.D; } void Go2(Dq rated) { dLoop.SetLimit(rated.Q); qLoop.SetLimit(rated.Q); } }
class N43 { Pid dLoop = new(), qLoop = new(); void Log(Dq i) { Console.WriteLine($"{qLoop.GetOutput()} {dLoop.GetOutput()} {i.Q}"); } float Effort(Dq i) => dLoop.GetOutput() + qLoop.GetOutput(); }
class N44 { Lpf dFilter = new(), qFilter = new(); float AngleError(Dq emf) { dFilter.Next(emf.D); qFilter.Next(emf.Q); return -dFilter.Value / qFilter.Value; } }
class N45 { Pid fluxPi = new(), torquePi = new(); void Go(Dq emf) { torquePi.SetTarget(emf.Q); fluxPi.SetTarget(emf.D); } }
class N47 { enum Ax { X, Y, Z } Dictionary<Ax, float> stick = new(); Body Go() => new(stick[Ax.Y], stick[Ax.X], 0); Car Go2() => new(-stick[Ax.Y], -stick[Ax.X]); }
class N48 { class Joy { public float GetX() => 0; public float GetY() => 0; } Joy j = new(); Car Go() => new(-j.GetY(), -j.GetX()); Car Go2() => new(j.GetY(), j.GetX()); }
class N49 { Dictionary<Channel, float> limit = new(); void Go(Dq rated) { limit[Channel.D] = 0.5f * rated.Q; limit[Channel.Q] = rated.Q; } }
class N50 { Dictionary<Channel, float> scale = new(); void Go(Grid nominal) { scale[Channel.D] = nominal.D; scale[Channel.Q] = nominal.D; } }
class N51 { Dictionary<Channel, float> reference = new(); void Go(Grid r, float tan) { reference[Channel.D] = r.D; reference[Channel.Q] = r.D * tan; } }
class N52 { Dictionary<Channel, float> ff = new(); void PerUnit(Dq psi) { ff[Channel.D] = -psi.Q; ff[Channel.Q] = psi.D; } }
class N53 { enum Scope { A, B, C, D, Q } enum Phasor { I, Q } Dictionary<Phasor, float> t = new(); void Go(Ab v) { t[Phasor.I] = v.Alpha; t[Phasor.Q] = v.Beta; } }
class N54 { enum Tracker { Alpha, Beta } Dictionary<Tracker, float> g = new(); Ab Go(Ab x, Ab e) => new(x.Alpha + g[Tracker.Alpha] * e.Alpha, x.Beta + g[Tracker.Alpha] * e.Beta); }
class N55 { Ab Go(Ab x, Ab m, float alpha) => new(alpha * m.Alpha + (1 - alpha) * x.Alpha, alpha * m.Beta + (1 - alpha) * x.Beta); }
class N56 { Ab Comp(Ab psi, Ab emf, float a, float b) => new(a * psi.Alpha + b * emf.Beta, a * psi.Beta - b * emf.Alpha); }
class N57 { Dq Comp(Dq v, float k) => new((1 - k) * v.D - k * v.Q, (1 - k) * v.Q + k * v.D); }
class N58 { Grid Droop(Grid e, float k) => new(k * e.D + (1 - k) * e.Q, k * e.Q - (1 - k) * e.D); }
class N59 { Dq Feed(Dq e, Dq i) => new(0.9f * e.D - 0.1f * i.Q, 0.9f * e.Q + 0.1f * i.D); }
class N60 { Grid Drop(Grid v, Grid i) => new(0.95f * v.D + 0.05f * i.Q, 0.95f * v.Q - 0.05f * i.D); }
class N61 { Ab Osc(Ab x, Ab old) => new(0.99f * x.Alpha - 0.01f * old.Beta, 0.99f * x.Beta + 0.01f * old.Alpha); }
class N62 { float alpha, beta; Ab Sogi(Ab v, float k) { alpha = (1 - k) * alpha + k * v.Alpha; beta = (1 - k) * beta + k * alpha; return new(alpha, beta); } }
class N63 { float idRef, iqRef; void Weaken(Dq e) { idRef = 0.99f * idRef + 0.01f * e.Q; } }
class N64 { float vdRef, vqRef; void Droop(Grid i, float v0, float a, float x) { vdRef = a * vdRef + (1 - a) * (v0 + x * i.Q); } }
class N65 { float idRef, iqRef; void Mtpa(Dq r, float a, float k) { idRef = (1 - a) * idRef + a * (-k * r.Q); iqRef = (1 - a) * iqRef + a * r.Q; } }
class N66 { float err; void Pll(Grid v, float a) { err = (1 - a) * err + a * v.Q; } float Norm(Grid v) => err / v.D; bool Locked(Grid v) => Abs(err) < 0.02f * v.D; }
class N68 { float Score(Dq track, Dq cross) => 0.7f * track.Q + 0.3f * cross.D; }
class N69 { float yaw; Map Blend(Map odo, Map gps) => new(0.98f * odo.X + 0.02f * gps.X, 0.98f * odo.Y + 0.02f * gps.Y); float Mix(Car v, Body g) => 0.9f * v.Y + 0.1f * g.Z; }
class N70 { Map Screen(Car p, float h) => new(p.X * Cos(h) - p.Y * Sin(h), 600 - (p.X * Sin(h) + p.Y * Cos(h))); }
class N71 { Ab Screen(Abc i, float zoom) => new(200 + zoom * i.A, 200 - zoom * (i.B - i.C) / 1.73205f); }
class N72 { Abc Inverted(Ab v, float bus) => new(0.5f - v.Alpha / bus, 0.5f + (0.5f * v.Alpha - 0.866f * v.Beta) / bus, 0.5f + (0.5f * v.Alpha + 0.866f * v.Beta) / bus); }
class N73 { Abc OneInverted(Ab i) => new(2048 + 100 * i.Alpha, 2048 - 100 * (-0.5f * i.Alpha + 0.866f * i.Beta), 2048 + 100 * (-0.5f * i.Alpha - 0.866f * i.Beta)); }
class N75 { Ab Int(Abc v, Ab psi, float dt) => new(psi.Alpha + dt * v.A, psi.Beta + dt * (v.B - v.C) / 1.73205f); }
class N76 { Ab Dead(Abc i, float vdt) { float a = Sign(i.A), b = Sign(i.B), c = Sign(i.C); return new(vdt * (2 * a - b - c) / 3, vdt * (b - c) / 1.73205f); } }
class N77 { Ab Branch(Abc i, bool invariant) { float k = invariant ? 0.8165f : 2f / 3; return new(k * (i.A - 0.5f * (i.B + i.C)), k * 0.866f * (i.B - i.C)); } }
class N78 { Ab Branch(Abc i, bool invariant) => new(invariant ? 1.2247f * i.A : i.A, invariant ? 0.7071f * (i.B - i.C) : 0.57735f * (i.B - i.C)); }
class N79 { Ab Bad(Abc i, bool bFailed) { float b = bFailed ? -i.A - i.C : i.B; return new(i.A, (b - i.C) * 0.57735f); } }
class N80 { Ab Wired(Abc i, bool swapped) { float b = swapped ? i.C : i.B, c = swapped ? i.B : i.C; return new(i.A, (b - c) * 0.57735f); } }
class N81 { Ab Lost(Abc i, bool lost) { float c = lost ? 0 : i.C; return new((2 * i.A - i.B - c) / 3, (i.B - c) * 0.57735f); } }
class N82 { Ab Pol(Abc i, bool invertA) { float a = invertA ? -i.A : i.A; return new(a, (a + 2 * i.B) * 0.57735f); } }
class N83 { Ab Fault(Abc i, int mode) { float beta; if (mode == 1) beta = 2 * i.B * 0.57735f; else beta = (i.B - i.C) * 0.57735f; return new(mode == 1 ? 0 : i.A, beta); } }
class N84 { Ab Stepper(Abc i, bool twoPhase) => new(i.A, twoPhase ? i.B : (i.A + 2 * i.B) * 0.57735f); }
class N85 { Abc Stepper(Ab v, bool stepper) { float b, c; if (stepper) { b = v.Beta; c = 0; } else { b = -0.5f * v.Alpha + 0.866f * v.Beta; c = -0.5f * v.Alpha - 0.866f * v.Beta; } return new(v.Alpha, b, c); } }
class N86 { Abc Dc(Ab v, bool brushed) { float b, c; if (brushed) { b = -v.Alpha; c = 0; } else { b = -0.5f * v.Alpha + 0.866f * v.Beta; c = -0.5f * v.Alpha - 0.866f * v.Beta; } return new(v.Alpha, b, c); } }
class N87 { Ab Lines(Abc v, bool lineToLine) { float a, b; if (lineToLine) { a = (2 * v.A + v.B) / 3; b = v.B * 0.57735f; } else { a = v.A; b = (v.A + 2 * v.B) * 0.57735f; } return new(a, b); } }
class N88 { Ab Seq(Abc v, int order) { float beta; if (order > 0) beta = (v.B - v.C) * 0.57735f; else beta = (v.C - v.B) * 0.57735f; return new(v.A, beta); } }
class N89 { Ab Dyn(Abc v, bool dyn11) => new(dyn11 ? (v.A - v.B) * 0.57735f : v.A, dyn11 ? -v.C : (v.B - v.C) * 0.57735f); }
class N90 { Ab0 Rms0(Abc v) => new(v.A, (v.B - v.C) * 0.57735f, -(v.A + v.B + v.C)); }
class N91 { Abc Half(Ab0 v) => new(v.Alpha - v.Zero, -v.Alpha / 2 + 0.866f * v.Beta - v.Zero, -v.Alpha / 2 - 0.866f * v.Beta - v.Zero); }
class N92 { Ab0 Z(Abc i) => new(2e-3f * (2 * i.A - i.B - i.C) / 3, 2e-3f * (i.B - i.C) * 0.57735f, 5e-3f * (i.A + i.B + i.C) / 3); }
class N93 { float Ripple(Grid vPos, Neg iNeg, Neg vNeg, Grid iPos) => 1.5f * (Vector2.Dot(vPos.ToVector2(), iNeg.ToVector2()) + Vector2.Dot(vNeg.ToVector2(), iPos.ToVector2())); }
class N94 { float Ripple(Grid vPos, Neg iNeg) => 1.5f * (vPos.D * iNeg.D + vPos.Q * iNeg.Q); }
class N95 { float Heading(Car seen, Map known) { float c = Vector2.Dot(seen.ToVector2(), known.ToVector2()), s = seen.X * known.Y - seen.Y * known.X; return Atan2(s, c); } }
class N96 { float CosTilt(Body accel, World gravity) => Vector3.Dot(accel.ToVector3(), gravity.ToVector3()) / (accel.Length() * gravity.Length()); }
class N97 { bool UpsideDown(Body accel, World gravity) => Vector3.Dot(accel.ToVector3(), gravity.ToVector3()) < 0; }
class N98 { Quaternion Align(Body from, World to) { var a = from.ToVector3(); var b = to.ToVector3(); var axis = Vector3.Cross(a, b); float w = a.Length() * b.Length() + Vector3.Dot(a, b); return Quaternion.Normalize(new(axis, w)); } }
class N99 { Vector3 RotationAxis(Body measured, World reference) => Vector3.Normalize(Vector3.Cross(measured.ToVector3(), reference.ToVector3())); }
class N100 { void Moves(World p, float yaw) { var b = Body.FromWorld(p, yaw); Assert.Equal(2 * Sin(yaw / 2), Vector3.Distance(b.ToVector3(), p.ToVector3())); Assert.Equal(Cos(yaw), Vector3.Dot(b.ToVector3(), p.ToVector3())); } }
class N101 { void Zero(World p) { var b = Body.FromWorld(p, 0f); float d = Vector3.Distance(b.ToVector3(), p.ToVector3()); Assert.True(d < 1e-5f); } }
class N102 { bool Synced(Dq v, Grid g) => Vector2.Distance(v.ToVector2(), g.ToVector2()) < 0.05f; }
class N103 { float Kabsch(Car[] a, Map[] b) { float c = 0, s = 0; for (int k = 0; k < a.Length; k++) { c += Vector2.Dot(a[k].ToVector2(), b[k].ToVector2()); s += a[k].X * b[k].Y - a[k].Y * b[k].X; } return Atan2(s, c); } }
class N104 { Dq Cross(Dq i) => new(1e-4f * i.Q, 1e-4f * i.D); Dq Mutual(Dq i, float m) => new(m * i.Q, m * i.D); }
class N106 { Dq Go(Dq r, float m) { float room = Sqrt(m * m - r.Q * r.Q); return new(Math.Clamp(r.D, -room, room), Math.Clamp(r.Q, -m, m)); } }
class N107 { bool Over(Dq r, float m) => r.Q > Sqrt(m * m - r.Q * r.Q); }
class N108 { float id, iq; void Go(Dq r, float m) { iq = Sqrt(m * m - r.D * r.D); iq = Min(iq, r.Q); } void Go2(Dq r, float k) { id = r.D; id = id - k * r.Q; } }
class N109 { float vd, vq; void Go(Dq e, Dq i, float kp, float x) { vd = kp * e.D; vd -= x * i.Q; } void Go2(Dq e, float kp, float ki) { vd = kp * e.D; vd = Min(vd, ki * e.Q); } }
class N110 { Dq Weaken(Dq r, Dq v, float k, float most) { r.D = 0; r.D = Min(0, k * (most - v.Q)); return r; } Dq Mtpa(Dq r, float k) { Dq o = r; o.D = -k * r.Q * r.Q; o.D = Max(o.D, -20); return o; } }
class N111 { public float IdRef { get; set; } public float IqRef { get; set; } event Action Changed; void Pulse(Dq r) { IdRef = r.D; Changed(); IdRef = 0.1f * r.Q; } }
class N112 { Dq Go(Dq i, float ld, float lq, float w) => new(-w * lq * i.Q, w * lq * i.D); Dq Hfi(Dq v, float ld, float lq) => new Dq(v.D * lq, v.Q * ld) / (ld * lq); }
