// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace RightLimits;
class Pi { float s; public float Min, Max; public float Step(float e) => Math.Clamp(2 * e + (s += 0.1f * e), Min, Max); public float Step(float e, float lim) { s = Math.Clamp(s + 0.1f * e, -lim, lim); return 2 * e + s; } }
class S {
float ld, lq, psi, rs, dt, w; Dq integ, acc; float xd, xq; Pi pd = new(), pq = new();
static float Sat(float x, float m) => Math.Clamp(x, -m, m);
Dq A1(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Sat(v.D, m); float r = Sqrt(m * m - d * d); return new(d, Sat(v.Q, r)); }
Dq A2(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Math.Clamp(v.D, -m, m); m = Sqrt(m * m - d * d); return new(d, Math.Clamp(v.Q, -m, m)); }
Dq A3(Dq v, float bus) { float m = Dq.MaximumLength(bus) * 0.7071f; return new(Sat(v.D, m), Sat(v.Q, m)); }
Dq A4(Dq v, float bus) { float m = Dq.MaximumLength(bus); m /= Sqrt(2); return new(Sat(v.D, m), Sat(v.Q, m)); }
Dq A5(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new Dq(Sat(v.D, m), Sat(v.Q, m)).LimitLength(m); }
Dq A6(Dq v, float bus) { float m = Dq.MaximumLength(bus); return Circle(new Dq(Sat(v.D, m), Sat(v.Q, m)), m); } static Dq Circle(Dq v, float m) => v.LimitLength(m);
Dq A7(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Sat(v.D, m), q = Sat(v.Q, m); float n = Sqrt(d * d + q * q); return n > m ? new(d * m / n, q * m / n) : new(d, q); }
Dq A8(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Sat(v.D, m), q = Sat(v.Q, m); float n = float.Hypot(d, q); return new Dq(d, q) * Min(1, m / n); }
Dq A9(Dq v, float bus, bool dFirst) { float m = Dq.MaximumLength(bus); if (dFirst) { float d = Sat(v.D, m); return new(d, Sat(v.Q, Sqrt(m * m - d * d))); } float q = Sat(v.Q, m); return new(Sat(v.D, Sqrt(m * m - q * q)), q); }
Dq A10(Dq v, float bus, bool onD) { float m = Dq.MaximumLength(bus); return onD ? new(Math.Clamp(v.D, -m, m), 0) : new(0, Math.Clamp(v.Q, -m, m)); }
void A11(Dq e, float bus) { float m = Dq.MaximumLength(bus); xd = Math.Clamp(xd + e.D * dt, -m, m); xq = Math.Clamp(xq + e.Q * dt, -m, m); }
void A12(Dq e, float bus) { float m = Dq.MaximumLength(bus); acc += dt * e; acc = new(Math.Clamp(acc.D, -m, m), Math.Clamp(acc.Q, -m, m)); }
Dq A13(Dq e, float bus) { float m = Dq.MaximumLength(bus); return new(pd.Step(e.D, m), pq.Step(e.Q, m)); }
Map A16(Dq v, float bus) { float m = Dq.MaximumLength(bus); return new(100 * Math.Clamp(v.D, -m, m) / m, 100 * Math.Clamp(v.Q, -m, m) / m); } // plot
Dq A17(Dq v, float bus) { float m = Dq.MaximumLength(bus); Dq c = new(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); float n = c.Length(); if (n > m) c *= m / n; return c; }
Dq A18(Dq v, float bus) { float m = Dq.MaximumLength(bus); return 0.7f * new Dq(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); }
Dq A19(Dq v, float bus) { float m = Dq.MaximumLength(bus / Sqrt(2)); return new Dq(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); }
Dq A20(Dq v, float bus) { float m = Dq.MaximumLength(bus); float d = Math.Clamp(v.D, -m, m); float q = Math.Clamp(v.Q, -m, m); float room = m - Abs(d); return new(d, Math.Clamp(q, -room, room)); }
Dq C1(Dq i) => new(ld * i.D + psi, lq * i.Q);
Dq C2(Dq i) => new(-w * lq * i.Q, w * (ld * i.D + psi));
Dq C3(Dq v, Dq i) => new((v.D - rs * i.D + w * lq * i.Q) / ld, (v.Q - rs * i.Q - w * (ld * i.D + psi)) / lq);
Dq C4(Dq e, float bw) => new(bw * ld * e.D, bw * lq * e.Q);
Dq C5(Dq i) => new(w * lq / ld * i.Q, -w * ld / lq * i.D);
Dq C6(Dq flux, Dq i) => flux - new Dq(lq * i.D, lq * i.Q);
Dq C7(Dq v, Dq i, Dq di) => new(v.D - rs * i.D - ld * di.D + w * lq * i.Q, v.Q - rs * i.Q - ld * di.Q - w * lq * i.D);
Dq C8(Dq di) => new(ld * di.D / dt, ld * di.Q / dt); // extended-EMF derivative term in its own helper
Dq C9(Dq i) => new(-w * lq * i.Q, w * lq * i.D);
Dq C10(Dq e, float bw) => new(bw * ld * e.D, bw * ld * e.Q); // extended-EMF observer gains
float C11(Dq i) => 1.5f * 4 * ((ld * i.D + psi) * i.Q - lq * i.Q * i.D);
float C12(Dq i) => 6 * (psi * i.Q + ld * i.D * i.Q - lq * i.D * i.Q);
Dq C13(Dq i, float ldq) => new(ld * i.D + ldq * i.Q, lq * i.Q + ldq * i.D);
Dq C14(Dq flux, float det) => new(lq * flux.D / det, ld * flux.Q / det); // inverse by adjugate
Dq C15(Dq v, float ldq, float det) => new((lq * v.D - ldq * v.Q) / det, (ld * v.Q - ldq * v.D) / det);
Dq C16(Dq i, bool surface) => surface ? new(ld * i.D + psi, ld * i.Q) : new(ld * i.D + psi, lq * i.Q);
Dq C17(Dq i) { if (ld == lq) return new(-w * ld * i.Q, w * ld * i.D); return new(-w * lq * i.Q, w * ld * i.D); }
Dq C18(Dq i) => new(ld * i.D, lq * i.Q - psi);
Dq C19(Dq flux) => new((flux.D - psi) / ld, flux.Q / lq);
Dq C20(Dq i) { float saliency = ld - lq; return new(psi + saliency * i.D, saliency * i.Q); }
Dq C21(Dq i) => new(ld * ld * i.D + ld * psi, lq * lq * i.Q);
Dq C22(Dq flux) => new(2 * ld * flux.D, 2 * lq * flux.Q);
Dq C23(Dq v) => new(w * ld * v.Q, -w * lq * v.D); // gradient of |v|^2 for field weakening: Z^T v
Dq C24(Dq v) => new(rs * v.D + w * ld * v.Q, rs * v.Q - w * lq * v.D); // Z^T v
Dq C25(Dq v, float det) => new((rs * v.D + w * lq * v.Q) / det, (rs * v.Q - w * ld * v.D) / det);
Dq C26(Dq i) => new(psi - lq * i.D + ld * i.D, 0);
Dq C28(Dq i, Dq flux) => new(flux.Q - ld * i.Q, lq * i.D - flux.D); // auxiliary flux, J*psi - L*J*i
Dq C29(Dq flux, Dq i) => new(-flux.Q + ld * i.Q, flux.D - lq * i.D); // torque gradient
Dq C30(Dq i, float active) => new(lq * i.D + active, lq * i.Q);
Dq C31(Dq i, float activeFlux) => new(lq * i.D + activeFlux, lq * i.Q);
Dq C32(Dq i, float psiA) => new(lq * i.D + psiA, lq * i.Q);
Dq C33(Dq e, float kp) => new(kp * ld * e.D - w * lq * e.Q, kp * lq * e.Q + w * ld * e.D);
Dq C34(Dq v, float xd, float xq, Dq i) => new(v.D - xq * i.Q, v.Q + xd * i.D);
Dq C35(Dq v, float xd, float xq, Dq i) => new(v.D - xq * i.Q, v.Q + xq * i.D);
Ab C36(Ab v, Ab i, Ab di) => new(v.Alpha - ld * di.Alpha, v.Beta - ld * di.Beta);
Dq C37(Dq i, float lmd, float lmq) => new(lmd * i.D, lmq * i.Q);
Dq C38(Dq i, Dq last, Dq v) { float ed = v.D - ld * (i.D - last.D) / dt; float eq = v.Q - ld * (i.Q - last.Q) / dt; return new(ed + w * lq * i.Q, eq - w * lq * i.D); }
}
class B1 { float ld; public Dq Flux(Dq i, float psi) => new(ld * i.D + psi, ld * i.Q); } // surface magnet, no Lq
class B2(float Ld) { float Lq => Ld; public Dq Flux(Dq i, float psi) => new(Ld * i.D + psi, Ld * i.Q); }
class B3 { float ld, lq; public Dq Gains(Dq e) => new(ld * e.D, lq * e.Q); }
class B4 { public Dq Observer(Dq x, Dq e, float ld, float lq) => new(x.D + ld * e.D, x.Q + lq * e.Q); }
class B5 { float max; Dq v; public void Bus(float bus) => max = Dq.MaximumLength(bus); Dq Regulate(Dq e) => new(Math.Clamp(2 * e.D, -max, max), Math.Clamp(2 * e.Q, -max, max)); public Dq Step(Dq e) => Regulate(e).LimitLength(max); }
class B6 { public Dq Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); return Box(2 * e, m).LimitLength(m, Axis.X); } static Dq Box(Dq v, float m) => new(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); }
class B7 { Dq v; public void Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); v = new(Math.Clamp(2 * e.D, -m, m), Math.Clamp(2 * e.Q, -m, m)); CircleLimit(m); } void CircleLimit(float m) => v = v.LimitLength(m); }
class B8 { Dq est; public void Step(Dq raw, float bus) { float m = Dq.MaximumLength(bus); est = new(Math.Clamp(raw.D, -m, m), Math.Clamp(raw.Q, -m, m)); } } // bounds a disturbance estimate
class B9 { float ui_d, ui_q; public void Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); ui_d += e.D; ui_q += e.Q; ui_d = Math.Clamp(ui_d, -m, m); ui_q = Math.Clamp(ui_q, -m, m); } }
class B10 { Dq state; public void Preload(Dq v, float bus) { float m = Dq.MaximumLength(bus); state = new(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m)); } public Dq Step(Dq e, float bus) => (2 * e + (state += 0.1f * e)).LimitLength(Dq.MaximumLength(bus)); }
class B11 { Dq x; public void Step(Dq e, float bus) { float m = Dq.MaximumLength(bus); Dq next = x + 0.1f * e; x = new(Math.Clamp(next.D, -m, m), Math.Clamp(next.Q, -m, m)); } }
