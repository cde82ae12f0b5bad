// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Wrong2;
class X1 { Dq Go(float[] idq) => new(idq[1], idq[0]); } // flag
class X2 { Dq Go(float[] idq) { return new Dq(idq[1], idq[0]); } } // flag
class X3 { float[] idq = new float[2]; Dq Go(Dq r) => r - new Dq(idq[1], idq[0]); } // flag
class X4 { float Go(float[] idq, Dq r) => r.Q - idq[0]; } // flag
class X5 { float Go(ReadOnlySpan<float> idq, Dq r) => r.Q - idq[0]; } // flag
class X6 { float Go(List<float> idq, Dq r) => r.Q - idq[0]; } // flag
class X7 { float Go(float[] i_dq, Dq r) => r.Q - i_dq[0]; } // flag
class X8 { void Go(Span<float> idq, Dq i) { idq[0] = i.Q; idq[1] = i.D; } } // flag
class X9 { Dq Go(ReadOnlySpan<float> idq) => new(idq[1], idq[0]); } // flag
class X10 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { qLoop.Setpoint = r.D; } } // flag
class X11 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { qLoop.SetTarget(r.D); } } // flag
class X12 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { dLoop.SetTarget(r.Q); qLoop.SetTarget(r.D); } } // flag
class X13 { Pid dLoop = new(), qLoop = new(); Dq Go(Dq r, Dq i) { dLoop.Setpoint = r.Q; qLoop.Setpoint = r.D; return new(dLoop.Update(i.D), qLoop.Update(i.Q)); } } // flag
class X14 { Pid dLoop = new(), qLoop = new(); Dq Go(Dq e) => new(qLoop.Step(e.D), dLoop.Step(e.Q)); } // flag
class X15 { Pid dLoop = new(), qLoop = new(); Dq Go(Dq e) => new(dLoop.Step(e.Q), qLoop.Step(e.D)); } // flag
class X17 { Pid dLoop = new(), qLoop = new(); Dq Go(Dq i) => new(dLoop.Update(i.Q), qLoop.Update(i.D)); } // flag
class X18 { float Go(Body a, World b) => Vector3.Distance(new Vector3(a.X, a.Y, a.Z), new Vector3(b.X, b.Y, b.Z)); } // flag
class X19 { float Go(Body a, World b) { var u = a.ToVector3(); var w = b.ToVector3(); return Vector3.Distance(u, w); } } // flag
class X20 { float Go(Body a, World b) => (a.ToVector3() - b.ToVector3()).Length(); } // flag
class X21 { Dq Go(Ab i, float rotor) => new(i.Alpha * Cos(rotor) - i.Beta * Sin(rotor), i.Beta * Cos(rotor) + i.Alpha * Sin(rotor)); } // flag
class X22 { Dq Go(Ab i, float rotor) { Complex z = new Complex(i.Alpha, i.Beta) * new Complex(Math.Cos(rotor), Math.Sin(rotor)); return new Dq((float)z.Real, (float)z.Imaginary); } } // flag
class X23 { Dq Go(Ab i, float rotor) { Complex z = new Complex(i.Alpha, i.Beta) * new Complex(Math.Sin(rotor), Math.Cos(rotor)); return new Dq((float)z.Real, (float)z.Imaginary); } } // flag
class X24 { Ab Go(Abc i) { var a = new Complex(-0.5, 0.866025); var z = 2.0 / 3 * (i.A + a * i.B + a * i.C); return new((float)z.Real, (float)z.Imaginary); } } // flag
class X25 { Ab Go(Abc i) { var a = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3); var z = 2.0 / 3 * (i.A + a * a * i.B + a * i.C); return new((float)z.Real, (float)z.Imaginary); } } // flag
class X26 { Dq Go(Ab i, float rotor) { var z = new Complex(i.Beta, i.Alpha) * Complex.FromPolarCoordinates(1, -rotor); return new((float)z.Real, (float)z.Imaginary); } } // flag
class X27 { Dq Go(Ab i, float rotor) { var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, -rotor); return new((float)z.Imaginary, (float)z.Real); } } // flag
class X28 { Dq Go(Dq v, float m) { float r = Sqrt(m * m - v.Q * v.Q); v.Q = Math.Clamp(v.Q, -r, r); return v; } } // flag
class X29 { Dq Go(Dq v, float m) { float r = Sqrt(Max(0, m * m - v.Q * v.Q)); return new(v.D, Math.Clamp(v.Q, -r, r)); } } // flag
class X30 { Dq Go(Dq v, float m) { float r = Sqrt(m * m - v.Q * v.Q); return new(v.D, Min(v.Q, r)); } } // flag
class X31 { Dq Go(Dq e, float ld, float lq, float bw) { float kpD = ld * bw; float kpQ = lq * bw; float vd = kpD * e.D; float vq = kpD * e.Q; return new(vd, vq); } } // flag
class X33 { Map Go(Car p, float h) => new(p.X * Cos(h) + p.Y * Sin(h), p.X * Sin(h) + p.Y * Cos(h)); } // flag
class X35 { Ab Go(Abc raw) { float a = raw.A - 2048, b = raw.B - 2048; return new(a, (a + b) / 1.73205f); } } // flag
class X36 { Dq Go(Dq[] a) { float d = a.Average(x => x.Q), q = a.Average(x => x.D); return new(d, q); } } // flag
class X37 { float Go(Dq[] a, Dq r) => r.Q - a.Average(x => x.D); } // flag
class X39 { Dq Go(Dq i) => new(i.Q * 0.001f, i.D * 0.001f); } // flag
class X41 { float vd, vq; Dq Go(Dq e, float kp, float ff) { vd = kp * e.D; vd = kp * e.Q + ff; return new(vd, vq); } } // flag
class X42 { Dq Go(Dq e, float kp, float ff) { Dq v = default; v.Q = kp * e.D; v.Q = kp * e.Q + ff; return v; } } // flag
class X44 { Abc Go(Ab v, float bus) => new(0.5f + v.Alpha / bus, 0.5f + (-0.5f * v.Alpha + 0.577f * v.Beta) / bus, 0.5f + (-0.5f * v.Alpha - 0.577f * v.Beta) / bus); } // flag
class X45 { Ab Go(Abc i, float g, float off) => new(g * i.A + off, g * (i.B - i.C) / 3 + off); } // flag
class X46 { Ab Go(Abc i) => new(0.02f * i.A, 0.02f * (i.A + i.B) * 0.57735f); } // flag
