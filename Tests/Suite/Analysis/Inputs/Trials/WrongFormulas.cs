// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Wrong3;
[Phases] public partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab(float Alpha, float Beta);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab0(float Alpha, float Beta, float Zero);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public partial record struct Pi0(float Alpha, float Beta, float Zero);
[Park(typeof(Ab), Angle = "rotor")] public partial record struct Dq(float D, float Q);
[Park(typeof(Ab0), Angle = "rotor")] public partial record struct Dq0(float D, float Q, float Zero);
[Park(typeof(Ab), Angle = "grid")] public partial record struct Grid(float D, float Q);
[Park(typeof(Ab), Angle = "grid", Harmonic = -1)] public partial record struct Neg(float D, float Q);
[Cartesian] public partial record struct World(float X, float Y, float Z);
[Rotation(typeof(World), Axis.Z, Angle = "yaw")] public partial record struct Body(float X, float Y, float Z);
[Cartesian] public partial record struct Map(float X, float Y);
[Rotation(typeof(Map), Axis.Z, Angle = "heading")] public partial record struct Car(float X, float Y);
public class Pid { float sum; public float Kp, Ki; public float Setpoint { get; set; } public float Feedback { get; set; } public float FeedForward { get; set; } public float Limit { get; set; } public float Output { get; private set; } public float Integral => sum; public void SetTarget(float t) => Setpoint = t; public void SetLimit(float l) => Limit = l; public void SetFeedForward(float f) => FeedForward = f; public void SetGains(float p, float i) { Kp = p; Ki = i; } public float GetOutput() => Output; public void Reset(float x = 0) => sum = x; public float Update(float measured) { float e = Setpoint - measured; sum += Ki * e; return Output = Math.Clamp(Kp * e + sum + FeedForward, -Limit, Limit); } public float Step(float e) { sum += Ki * e; return Output = Kp * e + sum; } public float Step(float e, float ff) => Step(e) + ff; }
public class Lpf { float y; public float Value => y; public float Next(float x) => y += 0.1f * (x - y); }
public class Drive { float a, b; public float GetId() => a; public float GetIq() => b; public void SetId(float v) => a = v; public void SetIq(float v) => b = v; public float GetVd() => a; public float GetVq() => b; public void SetVd(float v) => a = v; public void SetVq(float v) => b = v; public void SetIqLimit(float v) { } public void SetIdLimit(float v) { } }
public enum Channel { D, Q } public enum Sig { Id, Iq, Vd, Vq, Speed } public enum Pw { P, Q } public enum Key { W, A, S, D, Q, E } public enum Term { P, I, D }
public static class Assert { public static void Equal(float a, float b, float t = 1e-4f) { } public static void True(bool b) { } }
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
