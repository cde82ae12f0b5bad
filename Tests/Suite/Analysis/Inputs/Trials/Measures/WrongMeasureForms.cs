// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace WrongFix;
[Phases] public partial record struct AbcD(double A, double B, double C);
[Clarke(typeof(AbcD), Scaling.PowerVariant)] public partial record struct AbD(double Alpha, double Beta);
class F1 { float F(Ab a, Ab b, float dt) => (a.Angle() - b.Angle()) / dt; } // flag
class F2 { float F(Ab a, Ab b) => (a.Angle() + b.Angle()) / 2; } // flag
class F3 { float F(Ab a, Ab b, float dt) { float d = a.Angle(); d -= b.Angle(); return d / dt; } } // flag
class F4 { float F(Ab a, Ab b, float dt) => (-b.Angle() + a.Angle()) / dt; } // flag
class F12 { float[] Angles = new float[2]; float F(Ab a, Ab b, float dt) => (a.Angle() - b.Angle()) / dt; } // flag
class F13 { double F(AbD a, Ab b, double dt) => (a.Angle() - b.Angle()) / dt; } // flag
class F14 { float F(Ab a, Ab b, float dt) => (float)(Math.Atan2(a.Beta, a.Alpha) - b.Angle()) / dt; } // flag
class F17 { float F(Ab a, Ab b, float dt) { var d = /* x */ a.Angle() /* y */ - b.Angle(); return d / dt + d * 30.5f; } } // flag
class F18 { float th; void F(Ab v) => th += 0.1f * (v.Angle() - th); } // flag
class F19 { string F(Ab a, Ab b, float dt) => $"{(a.Angle() - b.Angle()) / dt:F1}"; } // flag
class F21 { SinCosF F(Ab v) => SinCosF.FromDegrees(degrees: v.Angle()); } // flag
class F22 { SinCosF F(Ab v) => SinCosF.FromDegrees(v.Angle() + 30); } // flag
class F24 { SinCosF F(Ab v) => SinCosF.FromTurns(v.Angle() + 0.25f); } // flag
class F25 { SinCosF F(float degrees) => SinCosF.FromTurns(turns: degrees); } // flag
class F26 { Dq F(Abc i, float turns) => Dq.FromAbc(i, turns); } // flag
class F27 { SinCosF F(float turns) => SinCosF.FromRadians(turns); } // flag
class F28 { Dq15 F(Dq15 a, Dq15 b) => a - b * 2; } // flag
class F29 { Dq15 F(Dq15 a, Dq15 b) => (a - b) * -1; } // flag
class F30 { Dq15 F(Dq15 a, Dq15 b) => a - -1 * b; } // flag
class F31 { Dq15 F(Dq15 a, Dq15 b) => a-b*-1; } // flag
class F32 { Dq15 F(Dq15 a) => -a * -1; } // flag
class F33 { Dq15 F(Dq15 a) => a * 2 * 16384; } // flag
class F34 { Dq15 F(Dq15 a) => a * 16384 * 2; } // flag
class F35 { Dq15 F(Dq15 a) { a *= 2; return a; } } // flag
class F36 { Dq15 F(Dq15 a) { a *= -1; return a; } } // flag
class F37 { Dq15 F(Queue<Dq15> q) => q.Dequeue() * 2; } // flag
class F38 { Dq15 F(Dq15[] q, int k) => q[k++] * 2; } // flag
class F39 { const short Kp = 2; Dq15 F(Dq15 e) => Kp * e; } // flag
class F40 { short F(Dq15 a) => (a * 2).D; } // flag
class F41 { float F(Dq voltage, Dq current) => Dq.ReactivePower(current, voltage); } // flag
class F42 { float F(Dq voltage, Dq current) => Dq.ReactivePower(current: voltage, voltage: current); } // flag
class F43 { float F(Dq voltage, Dq current) => Dq.ReactivePower(voltage: current, voltage); } // flag
class F44 { float F(Dq flux, Dq current) => Dq.Torque(polePairs: 4, current: flux, flux: current); } // flag
class F47 { Dq F(Dq i, float w, float ld, float lq) => new(-w * ld * i.Q, w * lq * i.D); } // flag
class F48 { Dq F(Dq i, float w, float ld, float lq) => new(-w * ld * i.Q, w * ld * i.D); } // flag
class F49 { float ld, lq; Dq F(Dq i, float w) => new(-w * this.ld * i.Q, w * lq * i.D); } // flag
class F50 { float ld, lq; Dq F(Dq i, Dq di, float w) => new(ld * di.D - w * ld * i.Q, lq * di.Q + w * lq * i.D); } // flag
class F51 { float ld, lq; Dq F(Dq i, Dq di, float w) => new(lq * di.D - w * ld * i.Q, ld * di.Q + w * lq * i.D); } // flag
class F52 { float ld, lq; Dq F(Dq i, Dq di, float w) => new(ld * di.D - w * ld * i.Q, lq * di.Q + w * ld * i.D); } // flag
class F53 { record M(float Ld, float Lq); Dq F(Dq i, M? m) => new(m!.Ld * i.D, m.Ld * i.Q); } // flag
class F54 { class M { public float Ld; private float Lq; } Dq F(Dq i, M m) => new(m.Ld * i.D, m.Ld * i.Q); } // flag
class F55 { float lq; static Dq F(Dq i, float ld) => new(ld * i.D, ld * i.Q); }
class F56 { float ld; double lq; Dq F(Dq i) => new(ld * i.D, ld * i.Q); } // flag
class F57 { Dq F(Dq i, float ld) { Dq f = new(ld * i.D, ld * i.Q); float lq = 2 * ld; return f * lq; } } // flag
class F59 { float ld, lq; Dq F(Dq i, Dq v, float w, float ts) => new(i.D + ts / ld * (v.D + w * ld * i.Q), i.Q + ts / lq * (v.Q - w * lq * i.D)); } // flag
