// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Right2;
static class K { public const float R3 = 1.7320508f; }
class B {
Ab C1(Abc i) { float m = (i.A + i.B + i.C) / 3; return new(i.A - m, (i.B - i.C) / K.R3); }
Ab C2(Abc raw, float off, float g) => new(g * (raw.A - off), g * (raw.A + 2 * raw.B - 3 * off) / K.R3);
Ab C3(Abc d, float bus) => new(bus * (2 * d.A - d.B - d.C) / 3, bus * (d.B - d.C) / K.R3);
Ab C4(Abc d, float bus) => new(bus / 3 * (2 * d.A - d.B - d.C), bus / K.R3 * (d.B - d.C));
Abc C5(Ab v, float bus) => new(0.5f + v.Alpha / bus, 0.5f + (-0.5f * v.Alpha + 0.866f * v.Beta) / bus, 0.5f + (-0.5f * v.Alpha - 0.866f * v.Beta) / bus);
Abc C6(Ab v, float cm) => new(v.Alpha + cm, -0.5f * v.Alpha + 0.866f * v.Beta + cm, -0.5f * v.Alpha - 0.866f * v.Beta + cm);
Abc C7(Ab v) => new(1.5f * v.Alpha + 0.866f * v.Beta, 1.732f * v.Beta, 0);
Abc C8(Ab v) => new(0, -1.5f * v.Alpha + 0.866f * v.Beta, -1.5f * v.Alpha - 0.866f * v.Beta);
Abc Svm(Ab v, int s) => s switch { 0 => new(1.5f * v.Alpha + 0.866f * v.Beta, 1.732f * v.Beta, 0), 1 => new(0, -1.5f * v.Alpha + 0.866f * v.Beta, -1.5f * v.Alpha - 0.866f * v.Beta), _ => new(1.5f * v.Alpha - 0.866f * v.Beta, 0, -1.732f * v.Beta) };
Abc SvmDuty(Ab v, float bus) { float t1 = (1.5f * v.Alpha - 0.866f * v.Beta) / bus, t2 = 1.732f * v.Beta / bus, t0 = 1 - t1 - t2; return new(t1 + t2 + t0 / 2, t2 + t0 / 2, t0 / 2); }
Abc SvmVesc(Ab v, float top) { float t1 = (v.Alpha - 0.57735f * v.Beta) * top, t2 = 1.1547f * v.Beta * top; float a = (top - t1 - t2) / 2, b = a + t1, c = b + t2; return new(a, b, c); }
Abc SvmTi(Ab v) { float t1 = v.Beta, t2 = v.Beta / 2 + 0.866f * v.Alpha, t3 = t2 - t1; return new(t2, t1 - t3, -t2); }
Abc SvmRefs(Ab v) => new(v.Beta, (-v.Beta + K.R3 * v.Alpha) / 2, (-v.Beta - K.R3 * v.Alpha) / 2);
Ab Shunts(Abc i, int skip) { if (skip == 0) return new(-i.B - i.C, (i.B - i.C) / K.R3); if (skip == 1) return new(i.A, (-i.A - 2 * i.C) / K.R3); return new(i.A, (i.A + 2 * i.B) / K.R3); }
Ab Shunts2(Abc i, bool three) => new(three ? (2 * i.A - i.B - i.C) / 3 : i.A, three ? (i.B - i.C) / K.R3 : (i.A + 2 * i.B) / K.R3);
Ab Reverse(Abc i, bool reversed) => new(i.A, reversed ? (i.C - i.B) / K.R3 : (i.B - i.C) / K.R3);
Ab Wiring(Abc i, bool acb) { if (acb) return new(i.A, (i.C - i.B) / K.R3); return new(i.A, (i.B - i.C) / K.R3); }
Ab Dir(Abc i, int direction) { float beta = (i.B - i.C) / K.R3; if (direction < 0) beta = -beta; return new(i.A, beta); }
Ab Sign(Abc i, float sign) => new(i.A, sign * (i.B - i.C) / K.R3);
Ab OpenA(Abc i, bool openA) => openA ? new(0, 2 * i.B / K.R3) : new(i.A, (i.B - i.C) / K.R3);
Ab OpenC(Abc i, bool openC) => openC ? new(i.A, -i.A / K.R3) : new(i.A, (i.B - i.C) / K.R3);
Ab OpenB(Abc i, bool openB) => new(i.A, openB ? i.A / K.R3 : (i.B - i.C) / K.R3);
Ab Delta(Abc i, bool delta) => delta ? new((i.A - i.C) , (2 * i.B - i.A - i.C) / K.R3) : new(i.A, (i.B - i.C) / K.R3);
Ab Lines(Abc v) { float ab = v.A - v.B, bc = v.B - v.C; return new((2 * ab + bc) / 3, bc / K.R3); }
Ab Lag90(Abc v) => new((v.B - v.C) / K.R3, -(2 * v.A - v.B - v.C) / 3);
Ab0 Z1(Abc i) => new((2 * i.A - i.B - i.C) / 3, (i.B - i.C) / K.R3, 0);
Ab0 Z2(Abc i) => new((2 * i.A - i.B - i.C) / 3, (i.B - i.C) / K.R3, i.A + i.B + i.C);
Ab0 Z3(Abc i, float neutral) => new((2 * i.A - i.B - i.C) / 3, (i.B - i.C) / K.R3, -neutral / 3);
Ab0 Z4(Abc i, bool fourWire) => new((2 * i.A - i.B - i.C) / 3, (i.B - i.C) / K.R3, fourWire ? (i.A + i.B + i.C) / 3 : 0);
Ab0 Z5(Abc v, float bus) => new((2 * v.A - v.B - v.C) / 3, (v.B - v.C) / K.R3, (v.A + v.B + v.C) / 3 - bus / 2);
Ab0 Z6(Abc v, float l, float l0) => new(l * (2 * v.A - v.B - v.C) / 3, l * (v.B - v.C) / K.R3, l0 * (v.A + v.B + v.C) / 3);
Ab0 Z7(Abc v) => new((2 * v.A - v.B - v.C) / 3, (v.B - v.C) / K.R3, -(Max(v.A, Max(v.B, v.C)) + Min(v.A, Min(v.B, v.C))) / 2);
Pi0 Z8(Abc i) => new(Sqrt(2f / 3) * (i.A - i.B / 2 - i.C / 2), Sqrt(2f / 3) * (K.R3 / 2 * (i.B - i.C)), Sqrt(2f / 3) * (i.A + i.B + i.C) / Sqrt(2));
Abc Z9(Ab0 v) => new(v.Alpha + v.Zero, -v.Alpha / 2 + K.R3 / 2 * v.Beta + v.Zero, -v.Alpha / 2 - K.R3 / 2 * v.Beta + v.Zero);
Abc Z10(Ab0 v) => new(v.Alpha, -v.Alpha / 2 + K.R3 / 2 * v.Beta, -v.Alpha / 2 - K.R3 / 2 * v.Beta);
Abc Z11(Ab0 v) { float a = v.Alpha + v.Zero, b = -v.Alpha / 2 + K.R3 / 2 * v.Beta + v.Zero; return new(a, b, 3 * v.Zero - a - b); }
Abc FourSwitch(Ab v, float bus) => new(0.5f + (1.5f * v.Alpha + 0.866f * v.Beta) / bus, 0.5f + 1.732f * v.Beta / bus, 0.5f);
Abc Unbalanced(Ab v, float sag) => new(sag * v.Alpha, -0.5f * v.Alpha + 0.866f * v.Beta, -0.5f * v.Alpha - 0.866f * v.Beta);
Abc Sag(Ab v, float t) => new(t > 0.1f ? 0.5f * v.Alpha : v.Alpha, -0.5f * v.Alpha + 0.866f * v.Beta, -0.5f * v.Alpha - 0.866f * v.Beta);
Abc Sag2(Ab v, bool sag) { float a = v.Alpha, b = -0.5f * v.Alpha + 0.866f * v.Beta, c = -0.5f * v.Alpha - 0.866f * v.Beta; if (sag) a *= 0.7f; return new(a, b, c); }
Abc Swap(Ab v, bool reverse) { float b = -0.5f * v.Alpha + 0.866f * v.Beta, c = -0.5f * v.Alpha - 0.866f * v.Beta; return reverse ? new(v.Alpha, c, b) : new(v.Alpha, b, c); }
Abc Gains(Ab v, Abc g, Abc o) => new(g.A * v.Alpha + o.A, g.B * (-0.5f * v.Alpha + 0.866f * v.Beta) + o.B, g.C * (-0.5f * v.Alpha - 0.866f * v.Beta) + o.C);
Abc Adc(Ab i) => new(2048 + 100 * i.Alpha, 2048 + 100 * (-0.5f * i.Alpha + 0.866f * i.Beta), 2048 + 100 * (-0.5f * i.Alpha - 0.866f * i.Beta));
Abc AdcMismatch(Ab i) => new(2051 + 100 * i.Alpha, 2044 + 102 * (-0.5f * i.Alpha + 0.866f * i.Beta), 2048 + 97 * (-0.5f * i.Alpha - 0.866f * i.Beta));
Ab Emf(Abc v, Ab i, float r) => new((2 * v.A - v.B - v.C) / 3 - r * i.Alpha, (v.B - v.C) / K.R3 - r * i.Beta);
Dq P1(Ab i, float t) => new(i.Alpha * Cos(t) + i.Beta * Sin(t), i.Beta * Cos(t) - i.Alpha * Sin(t));
Dq P2(Ab i, float t) { var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, -t); return new((float)z.Real, (float)z.Imaginary); }
Dq P3(Ab i, float t) { var z = new Complex(i.Alpha, i.Beta) / Complex.FromPolarCoordinates(1, t); return new((float)z.Real, (float)z.Imaginary); }
Dq P4(Ab i, float t) { var z = new Complex(i.Alpha, i.Beta) * Complex.Conjugate(new Complex(Cos(t), Sin(t))); return new((float)z.Real, (float)z.Imaginary); }
Dq P5(Ab i, float t) { var z = new Complex(i.Alpha, i.Beta) * Complex.Exp(-Complex.ImaginaryOne * t); return new((float)z.Real, (float)z.Imaginary); }
Neg P6(Ab i, float t) { var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, t); return new((float)z.Real, (float)z.Imaginary); }
Ab P7(Dq v, float t, float adv) { var z = new Complex(v.D, v.Q) * Complex.FromPolarCoordinates(1, t) * Complex.FromPolarCoordinates(1, adv); return new((float)z.Real, (float)z.Imaginary); }
Ab P8(Dq psi, float t, float w) { var z = Complex.ImaginaryOne * w * new Complex(psi.D, psi.Q) * Complex.FromPolarCoordinates(1, t); return new((float)z.Real, (float)z.Imaginary); }
Ab P9(Dq i, float t, float r, float x) { var z = new Complex(r, x) * new Complex(i.D, i.Q) * Complex.FromPolarCoordinates(1, t); return new((float)z.Real, (float)z.Imaginary); }
Ab P10(Dq i, float t) { var z = new Complex(0.1, 0.4) * new Complex(i.D, i.Q) * Complex.FromPolarCoordinates(1, t); return new((float)z.Real, (float)z.Imaginary); }
Dq P11(Ab i, float t) { float minus = -t; var z = new Complex(i.Alpha, i.Beta) * Complex.FromPolarCoordinates(1, minus); return new((float)z.Real, (float)z.Imaginary); }
Dq P12(Ab i, Complex back) { var z = new Complex(i.Alpha, i.Beta) * back; return new((float)z.Real, (float)z.Imaginary); }
Dq P13(Ab i, float t) { var z = new Complex(i.Alpha, i.Beta); z *= Complex.FromPolarCoordinates(1, t); z *= Complex.FromPolarCoordinates(1, -2 * t); return new((float)z.Real, (float)z.Imaginary); }
Dq P14(Ab i, float t) { var u = Complex.FromPolarCoordinates(1, t); u = Complex.Conjugate(u); var z = new Complex(i.Alpha, i.Beta) * u; return new((float)z.Real, (float)z.Imaginary); }
Ab P15(Abc i) { var a = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3); var z = 2.0 / 3 * (i.A + a * i.B + a * a * i.C); return new((float)z.Real, (float)z.Imaginary); }
Abc P16(Ab v) { var a = new Complex(-0.5, Math.Sqrt(3) / 2); var z = new Complex(v.Alpha, v.Beta); return new((float)z.Real, (float)(z * a * a).Real, (float)(z * a).Real); }
Ab P17(Ab v, float w) { var z = new Complex(v.Alpha, v.Beta) * Complex.FromPolarCoordinates(1, w); return new((float)z.Real, (float)z.Imaginary); }
Dq P18(Dq i, float r, float x) { var z = new Complex(i.D, i.Q) * new Complex(r, x); return new((float)z.Real, (float)z.Imaginary); }
Dq P19(Dq i, float t) { var z = new Complex(i.Q, -i.D) * Complex.ImaginaryOne; return new((float)z.Real, (float)z.Imaginary); }
Ab P20(Dq i, float t) { var z = new Complex(i.Q, -i.D) * Complex.FromPolarCoordinates(1, t + PI / 2); return new((float)z.Real, (float)z.Imaginary); }
Ab P21(Grid p, Neg n, float t) { var u = Complex.FromPolarCoordinates(1, t); var z = new Complex(p.D, p.Q) * u + new Complex(n.D, n.Q) * Complex.Conjugate(u); return new((float)z.Real, (float)z.Imaginary); }
Neg P22(Grid p, float t) { var z = new Complex(p.D, p.Q) * Complex.FromPolarCoordinates(1, 2 * t); return new((float)z.Real, (float)z.Imaginary); }
Dq P23(Grid p, float grid, float rotor) { var z = new Complex(p.D, p.Q) * Complex.FromPolarCoordinates(1, grid - rotor); return new((float)z.Real, (float)z.Imaginary); }
Dq P24(Grid p, float delta) { var z = new Complex(p.D, p.Q) * Complex.FromPolarCoordinates(1, delta); return new((float)z.Real, (float)z.Imaginary); }
Dq P25(Ab i, Ab psi) { var z = new Complex(i.Alpha, i.Beta) * Complex.Conjugate(new Complex(psi.Alpha, psi.Beta)) / psi.Length(); return new((float)z.Real, (float)z.Imaginary); }
Ab P26(Dq v, float t) { var z = new Complex(v.D, v.Q) * Complex.FromPolarCoordinates(1, t) * Complex.FromPolarCoordinates(1, Math.PI / 6); return new((float)z.Real, (float)z.Imaginary); }
Ab P27(Dq v, float t) { var z = new Complex(v.D, v.Q) * Complex.FromPolarCoordinates(1, t + Math.PI / 6); return new((float)z.Real, (float)z.Imaginary); }
Dq P28(Ab i, float t, bool reverse) { float s = reverse ? -Sin(t) : Sin(t), c = Cos(t); return new(i.Alpha * c + i.Beta * s, i.Beta * c - i.Alpha * s); }
Dq P29(Ab i, float t, bool flipped) { float s = Sin(t), c = Cos(t); if (flipped) { s = -s; c = -c; } return new(i.Alpha * c + i.Beta * s, i.Beta * c - i.Alpha * s); }
Dq P30(Ab i, float t, float ld, float lq, float psi) => new(ld * (i.Alpha * Cos(t) + i.Beta * Sin(t)) + psi, lq * (i.Beta * Cos(t) - i.Alpha * Sin(t)));
Dq P31(Ab i, float t) => new(2e-4f * (i.Alpha * Cos(t) + i.Beta * Sin(t)) + 0.01f, 5e-4f * (i.Beta * Cos(t) - i.Alpha * Sin(t)));
Dq P32(Ab i, float t, Dq r) => new(r.D - (i.Alpha * Cos(t) + i.Beta * Sin(t)), r.Q - (i.Beta * Cos(t) - i.Alpha * Sin(t)));
Dq P33(Ab i, float t, float w, float l) => new(-w * l * (i.Beta * Cos(t) - i.Alpha * Sin(t)), w * l * (i.Alpha * Cos(t) + i.Beta * Sin(t)));
Ab P34(Dq v, float t) => new(-v.Q * Sin(t), v.Q * Cos(t));
Ab P35(Dq v, float t, bool idZero) => idZero ? new(-v.Q * Sin(t), v.Q * Cos(t)) : new(v.D * Cos(t) - v.Q * Sin(t), v.D * Sin(t) + v.Q * Cos(t));
Grid P38(Ab v, float t) => new(0, v.Beta * Cos(t) - v.Alpha * Sin(t));
Grid P39(Abc v, float t) => new(2 * v.A * Cos(t), -2 * v.A * Sin(t));
Dq P40(Abc i, float t) => new(2f / 3 * (i.A * Cos(t) + i.B * Cos(t - Tau / 3) + i.C * Cos(t + Tau / 3)), -2f / 3 * (i.A * Sin(t) + i.B * Sin(t - Tau / 3) + i.C * Sin(t + Tau / 3)));
Map R1(Car p, Map at, float h) => new(at.X + p.X * Cos(h) - p.Y * Sin(h), at.Y + p.X * Sin(h) + p.Y * Cos(h));
Car R2(Map p, Map at, float h) => new((p.X - at.X) * Cos(h) + (p.Y - at.Y) * Sin(h), (p.Y - at.Y) * Cos(h) - (p.X - at.X) * Sin(h));
Map R3(Car p, float h, float zoom) => new(400 + zoom * (p.X * Cos(h) - p.Y * Sin(h)), 300 - zoom * (p.X * Sin(h) + p.Y * Cos(h)));
World R4(Body v, float yaw, float dt, World p) => new(p.X + dt * (v.X * Cos(yaw) - v.Y * Sin(yaw)), p.Y + dt * (v.X * Sin(yaw) + v.Y * Cos(yaw)), p.Z + dt * v.Z);
World R5(Body v, float yaw) => new(v.X * Cos(yaw) - v.Y * Sin(yaw), v.X * Sin(yaw) + v.Y * Cos(yaw), v.Z - 9.81f);
World R6(Body v, float yaw) => new(5 * (v.X * Cos(yaw) - v.Y * Sin(yaw)), 5 * (v.X * Sin(yaw) + v.Y * Cos(yaw)), 2 * v.Z);
World R7(Body v, float yaw, float speed) => new(speed * (v.X * Cos(yaw) - v.Y * Sin(yaw)), speed * (v.X * Sin(yaw) + v.Y * Cos(yaw)), v.Z);
float V1(World a, World b) => Vector3.Dot(a.ToVector3(), b.ToVector3()) + Vector3.Distance(a.ToVector3(), b.ToVector3());
float V2(Body a, World b, float yaw) => Vector3.Dot(a.ToWorld(yaw).ToVector3(), b.ToVector3());
float V3(Body a, World b, Quaternion q) => Vector3.Dot(Vector3.Transform(a.ToVector3(), q), b.ToVector3());
float V4(Body measured, World reference) => Acos(Vector3.Dot(Vector3.Normalize(measured.ToVector3()), Vector3.Normalize(reference.ToVector3())));
Quaternion V5(Body measured, World reference) => new(Vector3.Cross(measured.ToVector3(), reference.ToVector3()), 1 + Vector3.Dot(measured.ToVector3(), reference.ToVector3()));
float V6(Ab s, Dq r) => Atan2(r.D * s.Beta - r.Q * s.Alpha, Vector2.Dot(s.ToVector2(), r.ToVector2()));
float V7(Car seen, Map known) => Acos(Vector2.Dot(seen.ToVector2(), known.ToVector2()) / (seen.Length() * known.Length()));
float V8(Dq v, Dq i) => 1.5f * Vector2.Dot(v.ToVector2(), i.ToVector2());
float V9(Dq psi, Dq i) => 6 * Vector2.Dot(new Vector2(-psi.Q, psi.D), i.ToVector2());
float V10(Dq psi, Dq i) => 6 * Vector2.Dot(new Vector2(psi.D, -psi.Q), new Vector2(i.Q, i.D));
float V11(Ab psi, Ab i) => 6 * Vector3.Cross(new Vector3(psi.Alpha, psi.Beta, 0), new Vector3(i.Alpha, i.Beta, 0)).Z;
Dq V12(Ab i, SinCosF t) => new(Vector2.Dot(i.ToVector2(), new(t.Cos, t.Sin)), Vector2.Dot(i.ToVector2(), new(-t.Sin, t.Cos)));
Body V13(World p, World fwd, World left, World up) => new(Vector3.Dot(p.ToVector3(), fwd.ToVector3()), Vector3.Dot(p.ToVector3(), left.ToVector3()), Vector3.Dot(p.ToVector3(), up.ToVector3()));
World V14(Body p, Body row0, Body row1, Body row2) => new(Vector3.Dot(row0.ToVector3(), p.ToVector3()), Vector3.Dot(row1.ToVector3(), p.ToVector3()), Vector3.Dot(row2.ToVector3(), p.ToVector3()));
float V15(World p, Map goal) => Vector2.Distance(new Vector2(p.X, p.Y), goal.ToVector2());
float V16(World p, Map goal) => Vector2.Distance(new Vector2(p.X, p.Z), goal.ToVector2());
float V17(Dq a, Ab b) => Vector2.Dot(a.ToVector2(), a.ToVector2()) - Vector2.Dot(b.ToVector2(), b.ToVector2());
void V18(Ab i) => Assert.True(Vector2.Distance(Dq.FromAb(i, 0f).ToVector2(), i.ToVector2()) < 1e-5f);
void V19(World p, float yaw) => Assert.True(Vector3.Distance(Body.FromWorld(p, Tau).ToVector3(), p.ToVector3()) < 1e-5f);
void V20(World p) => Assert.Equal(0, Vector3.Dot(Body.FromWorld(p, PI / 2).ToVector3(), p.ToVector3()));
Vector2 V21(Dq a, Dq b, float k) => Vector2.Lerp(a.ToVector2(), b.ToVector2(), k);
Vector3 V23(Body r, World spinAboutZ) => Vector3.Cross(new Vector3(0, 0, spinAboutZ.Z), r.ToVector3());
float V24(Abc v, Abc i) => Vector3.Dot(new(v.A, v.B, v.C), new(i.A, i.B, i.C));
float V25(Abc v, Abc i) => Vector3.Dot(new(v.B - v.C, v.C - v.A, v.A - v.B), new(i.A, i.B, i.C)) / K.R3;
float V26(Abc v, Abc i) => (Vector3.Dot(new(v.B, v.C, v.A), new(i.A, i.B, i.C)) - Vector3.Dot(new(v.C, v.A, v.B), new(i.A, i.B, i.C))) / K.R3;
float V27(Dq i, float ld, float lq) => Vector2.Dot(new Vector2(ld, lq), i.ToVector2() * i.ToVector2());
float V28(Ab psi, Ab i) => Vector2.Dot(new Vector2(psi.Beta, psi.Alpha), new Vector2(-i.Alpha, i.Beta));
float V29(World size) => 2 * Vector3.Dot(size.ToVector3(), new Vector3(size.Y, size.Z, size.X));
float V30(Grid p, Neg n) => 1.5f * Vector2.Dot(p.ToVector2(), n.ToVector2());
float V31(Body b, World w, Matrix4x4 m) { var v = b.ToVector3(); v = Vector3.TransformNormal(v, m); return Vector3.Distance(v, w.ToVector3()); }
float V32(Ab v, Ab qv) => Vector2.Distance(new(v.Alpha, v.Beta), new(-qv.Beta, qv.Alpha));
Dq L1(Dq v, float bus) { float m = Dq.MaximumLength(bus), d = Math.Clamp(v.D, -m, m), r = Sqrt(m * m - d * d); return new(d, Math.Clamp(v.Q, -r, r)); }
Dq L2(Dq v, float bus, bool qFirst) { float m = Dq.MaximumLength(bus), d = v.D, q = v.Q; if (qFirst) { q = Math.Clamp(q, -m, m); float r = Sqrt(m * m - q * q); d = Math.Clamp(d, -r, r); } else { d = Math.Clamp(d, -m, m); float r = Sqrt(m * m - d * d); q = Math.Clamp(q, -r, r); } return new(d, q); }
Dq L3(Dq v, float m) { float room = Sqrt(m * m - v.Q * v.Q); return new(Math.Clamp(v.D, -room, room), v.Q); }
Dq L4(Dq r, Dq i, float m) { float room = Sqrt(m * m - i.Q * i.Q); return new(Max(r.D, -room), Min(r.Q, m)); }
Dq L5(Dq r, Dq load, float m) { float spare = m - Abs(load.Q); return new(r.D, Math.Clamp(r.Q, -spare, spare)); }
Dq L6(Dq extra, Dq used, float m) { float room = Sqrt(m * m - used.D * used.D - used.Q * used.Q); return new(Min(extra.D, room), Min(extra.Q, room)); }
Grid L7(Grid support, Grid load, float m) { float room = Sqrt(m * m - load.Q * load.Q); return new(support.D, Min(support.Q, room)); }
Dq L8(Dq v, float m) { float d = v.D, q = v.Q; float dMax = Sqrt(m * m - q * q), qMax = Sqrt(m * m - d * d); return new(Min(d, dMax), Min(q, qMax)); }
Dq G1(Dq e, float ld, float lq, float bw) { float kpD = ld * bw, kpQ = lq * bw; Console.WriteLine(kpD); return new(kpD * e.D, kpQ * e.Q); }
Dq G2(Dq e, float ld, float lq, float bw) { float kpD = ld * bw, kpQ = lq * bw, kp = Min(kpD, kpQ); return new(kp * e.D, kp * e.Q); }
Dq G3(Dq i, float ld, float lq, float w, bool spm) => spm ? new(-w * ld * i.Q, w * ld * i.D) : new(-w * lq * i.Q, w * ld * i.D);
Dq G4(Dq psi, float ld, float lq, float m) => new((psi.D - m) / ld, psi.Q / lq);
Dq G5(Dq i, Dq v, float ld, float lq, float w, float t) => new(i.D + t / ld * (v.D + w * lq * i.Q), i.Q + t / lq * (v.Q - w * ld * i.D));
Dq G6(Dq adj, float ld, float lq) => new(lq * adj.D / (ld * lq), ld * adj.Q / (ld * lq));
Dq S1(Dq i, float scale) => new(-scale * i.Q, scale * i.D);
Dq S2(Dq i, float ldq) => new(ldq * i.Q, ldq * i.D);
Dq S4(Dq i) { const float Mutual = 2e-5f; return new(Mutual * i.Q, Mutual * i.D); }
Dq TorqueGradient(Dq i) => new(-0.0018f * i.Q, -0.0018f * i.D);
Body Inertia(Body s) => new((s.Y * s.Y + s.Z * s.Z) / 12, (s.X * s.X + s.Z * s.Z) / 12, (s.X * s.X + s.Y * s.Y) / 12);
Map Wing(Map size) => new(0.5f * size.Y, 0.5f * size.X);
}
