// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Wrong3;
class Pi1 { float sum; public float Target; public void SetTarget(float t) => Target = t; public float Step(float e) => sum += 0.1f * e; }
[Phases] public partial record struct AbcD(double A, double B, double C);
[Clarke(typeof(AbcD), Scaling.PowerVariant)] public partial record struct AbD(double Alpha, double Beta);
[Park(typeof(AbD), Angle = "rotor")] public partial record struct DqD(double D, double Q);
class Y1 { readonly Pi1 dLoop = new(), qLoop = new(); Dq Go(Dq e) => new(dLoop.Step(e.Q), qLoop.Step(e.D)); } // flag
class Y2 { readonly Pi1 dLoop = new(), qLoop = new(); void Go(Dq r) { dLoop.SetTarget(r.Q); qLoop.SetTarget(r.D); } } // flag
class Y3 { readonly Pi1 dLoop = new(), qLoop = new(); Dq Go(Dq r, Dq i) => new(dLoop.Step(r.Q - i.Q), qLoop.Step(r.D - i.D)); } // flag
class Y5 { readonly Pi1 idPi = new(), iqPi = new(); Dq Go(Dq error) { float vd = idPi.Step(error.Q); float vq = iqPi.Step(error.D); return new(vd, vq); } } // flag
class Y6 { readonly Pi1 dLoop = new(), qLoop = new(); Dq Go(Dq e) => new(qLoop.Step(e.Q), dLoop.Step(e.D)); } // flag
class Y7 { DqD Go(AbD i, double rotor) { var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, rotor); return new(z.Real, z.Imaginary); } } // flag
class Y8 { AbD Go(DqD i, double rotor) { Complex z = new Complex(i.D, i.Q) * Complex.Exp(new Complex(0, -rotor)); return new AbD(z.Real, z.Imaginary); } } // flag
class Y9 { AbD Go(AbcD i) { var a = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3); var z = (i.A + a * i.B + a * i.C) * 2 / 3; return new(z.Real, z.Imaginary); } } // flag
class Y10 { DqD Go(AbD i, double rotor) => new((new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, rotor)).Real, (new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, rotor)).Imaginary); } // flag
class Y11 { DqD Go(AbD i, double rotor) { var z = i.ToComplex() * Complex.FromPolarCoordinates(1, rotor); return new(z.Real, z.Imaginary); } } // flag
class Y12 { DqD Go(AbD i, double rotor) => DqD.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, rotor)); } // flag
class Y13 { Dq Go(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, rotor)); } // flag
class Y14 { Dq Go(Ab i, float rotor) { var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, rotor); return new((float)z.Real, (float)z.Imaginary); } } // flag
class Y15 { Ab Go(Abc counts) => new(0.02f * counts.A, 0.02f * (counts.A + counts.B) * 0.57735f); } // flag
class Y16 { const float AmpsPerCount = 0.02f; Ab Go(Abc counts) => new(AmpsPerCount * counts.A, AmpsPerCount * (counts.B - counts.C) / 3); } // flag
class Y17 { const float Bus = 24; Ab Go(Abc d) => new(Bus * (2 * d.A - d.B - d.C) / 3, Bus * (d.B - d.C) / 3); } // flag
class Y18 { Abc Go(Ab v) => new(0.5f + v.Alpha / 24, 0.5f + (-0.5f * v.Alpha + 0.866f * v.Beta) / 24, 0.5f + (0.5f * v.Alpha - 0.866f * v.Beta) / 24); } // flag
class Y19 { Ab Go(Abc i, bool three) => new(i.A, three ? (i.B - i.C) / 1.73205f : (i.A + i.B) / 1.73205f); } // flag
class Y21 { Ab Go(Abc i, bool three) { float b; if (three) b = (i.B - i.C) / 3; else b = (i.A + 2 * i.B) / 1.73205f; return new(i.A, b); } } // flag
class Y22 { Dq Go(Ab i, float rotor, float g) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(g, rotor)); } // flag
class Y23 { Dq Go(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(0.5, rotor)); } // flag
class Y25 { Dq Go(Dq v, float m) { float r = Sqrt(m * m - v.Q * v.Q); return new(v.D, Math.Clamp(v.Q, -r, r)); } } // flag
class Y27 { Dq Go(float[] idq, Dq r) => new(r.D - idq[0], r.Q - idq[0]); } // flag
