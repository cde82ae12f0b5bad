// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Wrong1;
class W1 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { dLoop.Setpoint = r.Q; qLoop.Setpoint = r.D; } } // flag
class W2 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { dLoop.SetTarget(r.D); qLoop.SetTarget(r.D); } } // flag
class W3 { Pid dLoop = new(), qLoop = new(); void Go(Dq r) { dLoop.SetTarget(r.D); dLoop.SetTarget(r.Q); } } // flag
class W4 { Pid dLoop = new(), qLoop = new(); Dq Go() => new(qLoop.GetOutput(), dLoop.GetOutput()); } // flag
class W5 { Pid dLoop = new(), qLoop = new(); Dq Go() => new(dLoop.Output, dLoop.Output); } // flag
class W6 { Pid piD = new(), piQ = new(); Dq Go(Dq e) => new(piQ.Step(e.D), piD.Step(e.Q)); } // flag
class W8 { Pid regD = new(), regQ = new(); void Go(Dq i) { regD.Feedback = i.D; regQ.Feedback = i.D; } } // flag
class W13 { Drive m = new(); void Go(Dq r) { m.SetIq(r.D); } } // flag
class W14 { Drive m = new(); float Go(Dq r) => r.D - m.GetIq(); } // flag
class W15 { Drive m = new(); Dq Go() => new(m.GetIq(), m.GetId()); } // flag
class W16 { Drive m = new(); void Go(Dq r) { m.SetId(r.D); m.SetId(r.Q); } } // flag
class W17 { Dq i; public float GetId() => i.D; public float GetIq() => i.D; } // flag
class W18 { Dq r; public void SetId(float x) => r.D = x; public void SetIq(float x) => r.D = x; } // flag
class W19 { Dq i; public float Id => i.D; public float Iq => i.D; } // flag
class W20 { float ReadId() => 0; float ReadIq() => 1; Dq Go() => new(ReadIq(), ReadId()); } // flag
class W21 { Dictionary<Channel, float> t = new(); void Go(Dq i) { t[Channel.D] = i.Q; t[Channel.Q] = i.D; } } // flag
class W22 { Dictionary<Channel, float> t = new(); Dq Go() => new(t[Channel.Q], t[Channel.D]); } // flag
class W23 { Dictionary<Channel, Pid> t = new(); Dq Go(Dq e) => new(t[Channel.D].Step(e.D), t[Channel.D].Step(e.Q)); } // flag
class W24 { float[] t = new float[5]; void Go(Dq i) { t[(int)Sig.Id] = i.D; t[(int)Sig.Iq] = i.D; } } // flag
class W25 { Dictionary<Channel, float> Go(Dq i) => new() { [Channel.D] = i.Q, [Channel.Q] = i.D }; } // flag
class W29 { Dq Go(Dq[] a) => new(a.Average(x => x.Q), a.Average(x => x.D)); } // flag
class W30 { Dq Go(Dq[] a) => new(a.Average(x => x.D), a.Average(x => x.D)); } // flag
class W34 { IEnumerable<Dq> Go(Dq[] a) => a.Select(x => new Dq(x.Q, x.D)); } // flag
class W36 { Dq Go(float[] idq) => new(idq[1], idq[0]); } // flag
class W37 { Dq Go(float[] idq) => new(idq[0], idq[0]); } // flag
class W38 { float Go(ReadOnlySpan<float> i_dq, Dq r) => r.Q - i_dq[0]; } // flag
class W39 { void Go(float[] vdq, Dq v) { vdq[0] = v.Q; vdq[1] = v.D; } } // flag
class W40 { float[] Go(Dq i) { float[] idq = [i.Q, i.D]; return idq; } } // flag
class W41 { float[] Go(Dq i) { var idq = new[] { i.Q, i.D }; return idq; } } // flag
class W42 { Dq Go((float, float) idq) => new(idq.Item2, idq.Item1); } // flag
class W43 { float Go((float, float) idq, Dq r) { var (iq, id) = idq; return r.D - id + iq * 0; } } // flag
class W44 { Ab Go(float[] iAlphaBeta) => new(iAlphaBeta[1], iAlphaBeta[0]); } // flag
class W45 { (float d, float q) Go(Dq i) => (i.Q, i.D); } // flag
class W46 { float Go(Dq i) { var (iq, id) = i; return iq - 2 * id; } } // flag
class W47 { float idF, iqF; void Go(Dq i, float a) { idF = (1 - a) * idF + a * i.D; iqF = (1 - a) * iqF + a * i.D; } } // flag
class W48 { float idF, iqF; void Go(Dq i, float a) { idF += a * (i.D - idF); iqF = (1 - a) * iqF + a * i.D; } } // flag
class W49 { float idF, iqF; void Go(Dq i) { idF = 0.9f * idF + 0.1f * i.D; iqF = 0.9f * idF + 0.1f * i.Q; } } // flag
class W51 { Dq f; void Go(Dq i) { f.Q = float.Lerp(f.Q, i.D, 0.1f); } } // flag
class W52 { float vd, vq; void Go(Dq e, float kp, float ff) { vd = kp * e.D; vd = kp * e.Q + ff; } } // flag
class W53 { Dq Go(Dq e, float kp, float ff) { Dq v = default; v.D = kp * e.D; v.D = kp * e.Q + ff; return v; } } // flag
class W55 { float Go(Dq r, Dq i, bool on) => r.Q - (on ? i.D : 0); } // flag
class W56 { Dq Go(Dq r, Dq s, bool on) => new(on ? r.D : s.D, on ? r.Q : s.D); } // flag
class W57 { Dq Go(Dq r, Dq s, bool on) { float d, q; if (on) { d = r.D; q = r.Q; } else { d = s.Q; q = s.D; } return new(d, q); } } // flag
class W58 { float id_ref, iq_ref; float Go(Dq i) => iq_ref - i.D; } // flag
class W59 { float idref, iqref; float Go(Dq i) => iqref - i.D; } // flag
class W61 { float IDS, IQS; void Go(Dq i) { IDS = i.Q; IQS = i.D; } } // flag
class W62 { float fIdFbk, fIqFbk; void Go(Dq i) { fIqFbk = i.D; } } // flag
class W63 { float ud1, uq1; Dq Go() => new(uq1, ud1); } // flag
class W64 { Dq Go(Dq i, float scale) => new(scale * i.Q, scale * i.D); } // flag
class W65 { Dq Go(Dq i) => new(i.Q / 1000, i.D / 1000); } // flag
class W67 { float Go(Body a, World b) => Vector3.Dot(a.ToVector3(), b.ToVector3()); } // flag
class W68 { Vector3 Go(Body a, World b) => Vector3.Cross(a.ToVector3(), b.ToVector3()); } // flag
class W69 { float Go(Body a, World b) => Vector3.Distance(new(a.X, a.Y, a.Z), new(b.X, b.Y, b.Z)); } // flag
class W70 { Vector3 Go(Body a, World b) => Vector3.Lerp(a.ToVector3(), b.ToVector3(), 0.1f); } // flag
class W71 { float Go(Dq v, Ab i) => Vector2.Dot(v.ToVector2(), i.ToVector2()); } // flag
class W72 { float Go(Car a, Map b) => Vector2.DistanceSquared(a.ToVector2(), b.ToVector2()); } // flag
class W73 { float Go(Body a, World b) => Vector3.Dot(Vector3.Normalize(a.ToVector3()), b.ToVector3()); } // flag
class W74 { float Go(Body a, World b, World c) => Vector3.Dot(a.ToVector3(), b.ToVector3() - c.ToVector3()); } // flag
class W75 { bool Go(Body a, World b) => Vector3.Distance(a.ToVector3(), b.ToVector3()) < 0.5f; } // flag
class W76 { Dq Go(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new(Min(Max(v.D, -m), m), Min(Max(v.Q, -m), m)); } } // flag
class W77 { Dq Go(Dq v, float m) { float r = Sqrt(m * m - v.Q * v.Q); return new(v.D, Math.Clamp(v.Q, -r, r)); } } // flag
class W78 { Dq Go(Dq v, float m) { float r = Sqrt(m * m - Pow(v.Q, 2)); return new(v.D, Math.Clamp(v.Q, -r, r)); } } // flag
class W79 { Dq Go(Dq v, float m) { float r = Sqrt(Max(0, m * m - v.Q * v.Q)); v.Q = Min(v.Q, r); return v; } } // flag
class W80 { Dq Go(Dq i, float w, float Ld, float Lq) => new(-w * Ld * i.Q, w * Ld * i.D); } // flag
class W81 { Dq Go(Dq i, float Ld, float Lq, float psi) => new(Lq * i.D + psi, Ld * i.Q); } // flag
class W84 { Ab Go(Abc i, bool three) => three ? new((2 * i.A - i.B - i.C) / 3, (i.B - i.C) / 1.73205f) : new(i.A, (i.A + i.B) / 1.73205f); } // flag
class W85 { Ab Go(Abc i, bool three) { float b; if (three) b = (i.B - i.C) / 1.73205f; else b = (2 * i.A + i.B) / 1.73205f; return new(i.A, b); } } // flag
class W86 { Ab Go(Abc d, float bus) => new(bus * (2 * d.A - d.B - d.C) / 3, bus * (d.B - d.C) / 3); } // flag
class W87 { Abc Go(Ab v, float bus) => new(0.5f + v.Alpha / bus, 0.5f + (-0.5f * v.Alpha + 0.866f * v.Beta) / bus, 0.5f + (0.5f * v.Alpha - 0.866f * v.Beta) / bus); } // flag
class W88 { Abc Go(Ab v, float cm) => new(v.Alpha + cm, -0.5f * v.Alpha + 0.577f * v.Beta + cm, -0.5f * v.Alpha - 0.577f * v.Beta + cm); } // flag
class W89 { Ab0 Go(Abc i) => new((2 * i.A - i.B - i.C) / 3, (i.B - i.C) / 1.73205f, (i.A + i.B + i.C) / 2); } // flag
class W90 { Pi0 Go(Abc i) => new(0.8165f * (i.A - (i.B + i.C) / 2), 0.7071f * (i.B - i.C), (i.A + i.B + i.C) / 3); } // flag
class W92 { Dq Go(Ab i, float rotor) { var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, rotor); return new((float)z.Real, (float)z.Imaginary); } } // flag
class W93 { Ab Go(Dq v, float rotor) { var z = new Complex(v.D, v.Q) * Complex.Exp(-Complex.ImaginaryOne * rotor); return new((float)z.Real, (float)z.Imaginary); } } // flag
class W94 { Dq Go(Ab i, SinCosF t) { var z = new Complex(i.Alpha, i.Beta) * new Complex(t.Cos, t.Sin); return new((float)z.Real, (float)z.Imaginary); } } // flag
class W95 { Ab Go(Abc i) { var a = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3); var z = 2.0 / 3 * (i.A + a * i.B + a * i.C); return new((float)z.Real, (float)z.Imaginary); } } // flag
class W96 { Dq Go(Ab i, float t, float g) => new(g * (i.Alpha * Cos(t) + i.Beta * Sin(t)), g * (i.Beta * Cos(t) + i.Alpha * Sin(t))); } // flag
class W99 { Ab Go(Abc i, int s) => s switch { 0 => new(-i.B - i.C, (i.B - i.C) / 1.73205f), _ => new(i.A, (i.A - 2 * i.B) / 1.73205f) }; } // flag
