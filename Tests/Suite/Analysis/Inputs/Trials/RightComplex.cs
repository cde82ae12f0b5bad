// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Right4;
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
class Z {
static Complex E(double t) => Complex.FromPolarCoordinates(1, t);
Dq C1(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, -rotor));
Dq C2(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() / Complex.FromPolarCoordinates(1, rotor));
Dq C3(Ab i, float rotor) { float back = -rotor; return Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, back)); }
Dq C4(Ab i, float minusTheta) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, minusTheta));
Dq C5(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() * Complex.Conjugate(Complex.FromPolarCoordinates(1, rotor)));
Neg C6(Ab i, float grid) => Neg.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, grid));
Neg C7(Grid i, float grid) => Neg.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, 2 * grid));
Ab C8(Dq v, float rotor, float w, float ts) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, rotor + 1.5 * w * ts));
Ab C9(Dq psi, float rotor, float w) => Ab.FromComplex(Complex.ImaginaryOne * w * psi.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Ab C10(Dq i, float rotor) => Ab.FromComplex(new Complex(0.1, 0.4) * i.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Ab C11(Dq i, float rotor, float r, float x) => Ab.FromComplex(new Complex(r, x) * i.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Ab C12(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, grid) * Complex.FromPolarCoordinates(1, Math.PI / 6));
Ab C13(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(Math.Sqrt(2), grid));
Ab C14(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(0.05, -5 * grid));
Ab C15(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, grid) + 0.02 * v.ToComplex() * Complex.FromPolarCoordinates(1, -grid));
Ab NegativeSequence(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(0.02, -grid));
Ab C17(Dq psi, float rotor) => Ab.FromComplex(Complex.ImaginaryOne * psi.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Dq C18(Ab i, float rotor) => Dq.FromComplex(-i.ToComplex() * Complex.FromPolarCoordinates(1, -rotor));
Dq C19(Ab i, float rotor, float l0, float l2) => Dq.FromComplex(l0 * i.ToComplex() * Complex.FromPolarCoordinates(1, -rotor) + l2 * Complex.Conjugate(i.ToComplex()) * Complex.FromPolarCoordinates(1, rotor));
Grid C20(Dq i, float slip) => Grid.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, -slip));
Dq C21(Grid i, float loadAngle) => Dq.FromComplex(i.ToComplex() * Complex.ImaginaryOne * Complex.FromPolarCoordinates(1, -loadAngle));
Ab C22(Ab i, float rotor, float l0, float l2) => Ab.FromComplex(l0 * i.ToComplex() + l2 * Complex.Conjugate(i.ToComplex()) * Complex.FromPolarCoordinates(1, 2 * rotor));
Ab C24(Abc i) { var a = Complex.FromPolarCoordinates(1, Math.Tau / 3); return Ab.FromComplex(2.0 / 3 * (i.A + a * i.B + a * a * i.C)); }
Map C25(Car p, Map at, float heading) => Map.FromComplex(at.ToComplex() + p.ToComplex() * Complex.FromPolarCoordinates(1, heading));
Dq C26(Ab i, SinCosF t) => Dq.FromComplex(i.ToComplex() * new Complex(t.Cos, -t.Sin));
Dq C27(Dq e, float kp, float w) => Dq.FromComplex(e.ToComplex() * new Complex(kp, w));
Ab C28(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, grid) / new Complex(0.05, 0.3));
bool Agree(Dq v, Grid g) => Abs(v.D - g.D) < 0.05f;
}
