// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace RightWrap;
class Pi { float s; public float Step(float e) => s += 0.1f * e; public float Value => s; }
static class U { public static float WrapPi(float a) { while (a > PI) a -= Tau; while (a < -PI) a += Tau; return a; } public static void WrapInPlace(ref float a) { if (a > PI) a -= Tau; else if (a < -PI) a += Tau; } public static float Normalized(this float a) => IEEERemainder(a, Tau); }
class S {
float prev, speed, theta, turns, total, offset, dt = 1e-4f; readonly Pi pi = new(); const float TwoPi = 6.2831853f;
float A1(Ab v) { float a = v.Angle(), d = a - prev; prev = a; if (d > PI) d -= TwoPi; if (d < -PI) d += TwoPi; return d / dt; }
float A2(Ab a, Ab b) => U.WrapPi(a.Angle() - b.Angle()) / dt;
float A3(Ab a, Ab b) { float d = a.Angle() - b.Angle(); U.WrapInPlace(ref d); return d / dt; }
float A4(Ab a, Ab b) => (a.Angle() - b.Angle()).Normalized() / dt;
float A5(Ab a, Ab b) { float d = a.Angle() - b.Angle(); return (d - Tau * Round(d / Tau)) / dt; }
float A6(Ab a, Ab b) { float d = a.Angle() - b.Angle(); d -= TwoPi * Floor(d * 0.15915494f + 0.5f); return d / dt; }
float A7(Ab a, Ab b) { float d = a.Angle() - b.Angle(); return Atan2(Sin(d), Cos(d)) / dt; }
float A8(Ab a, Ab b) => ((a.Angle() - b.Angle() + 3 * PI) % Tau - PI) / dt;
float A9(Ab a, Ab b) { float d = a.Angle() - b.Angle(); return d switch { > PI => d - Tau, < -PI => d + Tau, _ => d } / dt; }
float A10(Ab a, Ab b) { float d = a.Angle() - b.Angle(); if (Abs(d) > PI) return speed; return d / dt; }
float A11(Ab a, Ab b) { float x = a.Angle(), y = b.Angle(); if (x < y) x += Tau; return (x - y) / dt; }
float A12(Ab a, Ab b) { float x = a.Angle(), y = b.Angle(); if (x - y > PI) y += Tau; else if (y - x > PI) x += Tau; return (x + y) / 2; }
float A13(Ab a, Ab b) { short d = (short)(int)((a.Angle() - b.Angle()) * (32768 / PI)); return d * (PI / 32768) / dt; }
float A14(Ab a, Ab b) { short d = (short)(int)((a.Angle() - b.Angle()) * 10430.378f); return d; }
float A15(Ab a, Ab b) { float d = (a.Angle() - b.Angle()) / Tau; d -= Round(d); return d / dt; }
float A16(Ab a, Ab b) { float d = (a.Angle() - b.Angle()) * 180 / PI; if (d > 180) d -= 360; else if (d < -180) d += 360; return d / dt; }
float A17(Ab v, Ab i) => v.Length() * i.Length() * Cos(v.Angle() - i.Angle());
float A18(Ab a, Ab b, int polePairs) => Angles.Wrap(polePairs * (a.Angle() - b.Angle()));
float A19(long count, float zero, float polePairs) => Angles.Wrap(((float)Angles.FromEncoder(count, 4096, 1) - (float)Angles.FromEncoder(100, 4096, 1)) * polePairs);
float A20(Ab v) { float angle = v.Angle(); if (angle < 0) angle += Tau; int sector = (int)(angle / (PI / 3)); return (angle - sector * PI / 3) * 0.3f; }
float A21(Ab a, Ab b) { float d = a.Angle() - b.Angle(); float raw = d / dt; if (Abs(raw) < 3000) speed = raw; return speed; }
float A22(Ab a, Ab b) { float w = (a.Angle() - b.Angle()) / dt; float nyquist = PI / dt; if (w > nyquist) w -= 2 * nyquist; else if (w < -nyquist) w += 2 * nyquist; return w; }
float A23(Ab a, Ab b) => IEEERemainder((a.Angle() - b.Angle()) / dt, Tau / dt);
float A24(Ab a, Ab b) { float d = Abs(a.Angle() - b.Angle()); return Min(d, Tau - d) / dt; }
float A25(Ab a, Ab b) { float x = a.Angle(), y = b.Angle(); if (Abs(x - y) < PI) return (x - y) / dt; return speed; }
float A26(Ab a, Ab b) { float x = a.Angle(), y = b.Angle(); float m = 0.5f * (x + y); if (Abs(x - y) > PI) m += PI; return m; }
float A28(Ab a, Ab b) => 2 * a.Length() * Abs(Sin((a.Angle() - b.Angle()) / 2)); // chord
float A29(Ab a, Ab b) { float s = Sin(0.5f * (a.Angle() - b.Angle())); return s * s; }
float A30(Ab a, Ab b) => Tan((a.Angle() - b.Angle()) / 2);
float A31(Ab a, Ab b, int wraps) => (a.Angle() - b.Angle() + wraps * Tau) / dt;
float A32(Ab a, Ab b) { float d = a.Angle() - b.Angle(); float k = d > PI ? -Tau : d < -PI ? Tau : 0; return (d + k) / dt; }
float A33(Ab a, Ab b) { float d = a.Angle() - b.Angle(); if (Abs(d) > PI) d -= CopySign(Tau, d); return pi.Step(d); }
float A34(Ab a, Ab b) { float d = a.Angle() - b.Angle(); return 0.7f * Wrap(d); static float Wrap(float x) => x - Tau * Round(x / Tau); }
float A35(Ab a, Ab b, Func<float, float> wrap) => wrap(a.Angle() - b.Angle()) / dt;
float A36(Map a, Map b, float r) { float sweep = b.Angle() - a.Angle(); if (sweep < 0) sweep += Tau; return r * sweep; }
float A37(Map a, Map b, float r, bool cw) { float a0 = a.Angle(), a1 = b.Angle(); if (cw && a1 > a0) a1 -= Tau; if (!cw && a1 < a0) a1 += Tau; return r * (a1 - a0); }
float A38(Map hip, Map knee) { float q = knee.Angle() - hip.Angle(); return Angles.Wrap(q) * 50; }
float A39(Dq a, Dq b) => (a.Angle() - b.Angle()) * 0.3f;
float A40(Dq15 a, Dq15 b) => (short)(a.Angle() - b.Angle()) / dt;
float A41(Ab a, Ab b) { const float RadToDeg = 57.29578f; return (a.Angle() - b.Angle()) * RadToDeg; }
float A42(Ab a, Ab b) => float.RadiansToDegrees(a.Angle() - b.Angle());
float A43(Ab a, Ab b, float direction) => Angles.Wrap(direction * (a.Angle() - b.Angle()));
float A44(Ab a, Ab b, bool reversed) => Angles.Wrap((reversed ? -1f : 1f) * (a.Angle() - b.Angle()));
float A45(Ab a, Ab b, float harmonic) => Cos(harmonic * (a.Angle() - b.Angle()));
float A46(Ab a, Ab b, float[] table) => table[(int)((a.Angle() - b.Angle()) * (256 / Tau)) & 255];
float A47(Ab a, Ab b, float[] table) => table[(int)((a.Angle() - b.Angle()) / Tau * table.Length) & (table.Length - 1)];
float A48(Ab a, Ab b, float omega) { float delay = (a.Angle() - b.Angle()) / omega; if (delay < 0) delay += Tau / omega; return delay; }
int A49(Ab a, Ab b) => ((int)Round((a.Angle() - b.Angle()) / (PI / 6)) + 12) % 12; // transformer clock number
int A50(Ab a, Ab b, int cpr) => ((int)Round((a.Angle() - b.Angle()) * cpr / Tau) + cpr) % cpr;
float A51(Ab[] s) { float sum = 0; for (int k = 1; k < s.Length; k++) sum += Angles.Wrap(s[k].Angle() - s[k - 1].Angle()); return sum / (s.Length * dt); }
float A52(Ab a, Ab b) { double d = a.Angle() - b.Angle(); d = (d + Math.PI) / (2 * Math.PI); d = (d - Math.Floor(d)) * 2 * Math.PI - Math.PI; return (float)d / dt; }
float A53(Ab a, Ab b) { float x = a.Angle(); return x + 0.25f * Angles.Wrap(b.Angle() - x); }
float A54(Ab a, Ab b) { float d = a.Angle() - b.Angle(); return d is > -0.5f and < 0.5f ? d * 30 : 0; }
float A55(Ab a, Ab b) { float d = a.Angle() - b.Angle(); d += d > PI ? -Tau : d < -PI ? Tau : 0; return d / dt; }
float A56(Ab a, Ab b) { float x = a.Angle(), y = b.Angle(); return x >= y ? (x - y) / dt : (x - y + Tau) / dt; }
float A57(Ab a, Ab b) { float x = a.Angle(), y = b.Angle(); if (x > y) speed = (x - y) / dt; return speed; }
float A58(Ab a, Ab b) { float d = a.Angle() - b.Angle(); if (d > 0) speed = d / dt; return speed; }
}
class B1 { float last, unwrapped, speed; public void Step(Ab v, float dt) { float now = v.Angle(); float d = Angles.Wrap(now - last); unwrapped += d; last = now; speed += 0.01f * (d / dt - speed); } }
class B2 { float last, delta; public float Step(Ab v, float dt) { float now = v.Angle(); delta = now - last; Normalise(); last = now; return delta / dt; } void Normalise() { if (delta > PI) delta -= Tau; if (delta < -PI) delta += Tau; } }
class B3 { float theta, w; public void Step(Ab v, float dt) { float e = Sin(v.Angle() - theta); w += 900 * e * dt; theta = Angles.Wrap(theta + (w + 60 * e) * dt); } }
class B4 { float last; int turns; float pos; public float Step(long c, float dt) { float a = (float)Angles.FromEncoder(c, 4096, 1); if (a - last > PI) turns--; else if (a - last < -PI) turns++; last = a; float p = a + Tau * turns; float w = (p - pos) / dt; pos = p; return w; } }
class B5 { float error; float Error { get => error; set => error = Angles.Wrap(value); } public float Step(Ab a, Ab b) { Error = a.Angle() - b.Angle(); return 30 * Error; } }
readonly record struct Rad(float Value) { public static implicit operator Rad(float x) => new(Angles.Wrap(x)); public static float operator *(Rad a, float k) => a.Value * k; }
class B6 { public float Step(Ab a, Ab b) { Rad e = a.Angle() - b.Angle(); return e * 30.5f; } }
class B7 { float last; public float Step(Ab v, float dt) { float a = v.Angle(); while (a - last > PI) last += Tau; while (a - last < -PI) last -= Tau; float w = (a - last) / dt; last = a; return w; } }
class HeadingPid { float i; public float Update(float error) { error = Angles.Wrap(error); i += 0.01f * error; return 2.5f * error + i; } }
class B8 { readonly HeadingPid pid = new(); public float Step(Ab a, Ab b) => pid.Update(a.Angle() - b.Angle()); }
class ContinuousPid { public bool Continuous = true; float i; public float Update(float sp, float pv) { float e = sp - pv; if (Continuous) e = IEEERemainder(e, Tau); i += 0.01f * e; return 2.5f * e + i; } }
class B9 { readonly ContinuousPid pid = new(); public float Step(Ab a, Ab b) => pid.Update(a.Angle(), b.Angle()); }
class B10 { readonly float pp = 7; float zero; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public Dq Step(Abc i, long c) => Dq.FromAbc(i, ((float)Angles.FromEncoder(c, 4096, 1) - zero) * pp); }
class B11 { float zero; public float Poles = 8; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public Dq Step(Abc i, long c) => Dq.FromAbc(i, ((float)Angles.FromEncoder(c, 4096, 1) - zero) * Poles / 2); }
class B12 { float zero; public int Poles = 8; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public Dq Step(Abc i, long c) => Dq.FromAbc(i, 0.5f * Poles * ((float)Angles.FromEncoder(c, 4096, 1) - zero)); }
class B13 { float zero; const int Teeth = 50; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public Dq Step(Abc i, long c) => Dq.FromAbc(i, Teeth * ((float)Angles.FromEncoder(c, 4096, 1) - zero)); }
class B14 { float zero; public float Zp = 4; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public Dq Step(Abc i, long c) => Dq.FromAbc(i, Zp * ((float)Angles.FromEncoder(c, 4096, 1) - zero)); }
class B15 { float zero; public float SensorDirection = -1; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 4); public Dq Step(Abc i, long c) => Dq.FromAbc(i, SensorDirection * ((float)Angles.FromEncoder(c, 4096, 4) - zero)); }
class B16 { float zero; public void Align(long c) => zero = (float)Angles.FromEncoder(c, 4096, 1); public float Cogging(long c) => 0.02f * Sin(84 * ((float)Angles.FromEncoder(c, 4096, 1) - zero)); }
class B17 { float last, speed; public void Step(Ab v, float dt) { float a = v.Angle(); bool wrapped = Abs(a - last) > PI; if (!wrapped) speed = (a - last) / dt; last = a; } }
class B19 { static readonly float DegPerRad = 180 / PI; public string Show(Ab v, Ab i) => $"{(v.Angle() - i.Angle()) * DegPerRad:F1}"; }
class B20 { static float Deg(float r) => r * 180 / PI; public float Show(Ab v, Ab i) => IEEERemainder(Deg(v.Angle() - i.Angle()), 360); }
class B21 { float theta; public void Step(Ab v, float w, float dt) { float old = theta; float next = theta + w * dt; float mid = (old + next) / 2; theta = Angles.Wrap(next); Dq.FromAb(v, mid); } }
class B22 { float theta; public float Step(float w, float dt) { theta = Angles.Wrap(theta); float old = theta; theta += w * dt; return (theta - old) / dt; } }
class B23 { float last; public float Step(Ab v, float dt) { float a = v.Angle(); last = a - Angles.Wrap(a - last); float w = (a - last) / dt; last = a; return w; } }
class B24 { float last; public float Step(Ab v, float dt) { float a = v.Angle(); Unwrap(a); float w = (a - last) / dt; last = a; return w; } void Unwrap(float a) { if (a - last > PI) last += Tau; else if (last - a > PI) last -= Tau; } }
class B25 { public float Sync(Ab grid, Ab gen) { float d = grid.Angle() - gen.Angle(); if (!Locked(d)) return 0; return 12.5f * d; } static bool Locked(float d) => Abs(d) < 0.2f; }
class B26 { public float Limit(Ab a, Ab b) { float d = a.Angle() - b.Angle(); int k = (int)Round(d / Tau); return d / 1e-4f - k * Tau / 1e-4f; } }
class B27 { float first; int turns; public void Start(Ab v) => first = v.Angle(); public float Frequency(Ab v, float seconds) => (turns + (v.Angle() - first) / Tau) / seconds; }
class B29 { public float Vernier(long a, long b) { float d = (float)Angles.FromEncoder(a, 4096, 1) - (float)Angles.FromEncoder(b, 4096, 1); if (d < 0) d += Tau; return d * 31.5f; } }
class B30 { float theta; public float Ratio { get; init; } = 2; float zero; public void Zero(Ab resolver) => zero = resolver.Angle(); public float Electrical(Ab resolver) => Angles.Wrap(Ratio * (resolver.Angle() - zero)); }
