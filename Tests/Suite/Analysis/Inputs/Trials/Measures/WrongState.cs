// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace WrongMore;
class X1 { Abc F(Dq e, float bus, float th) { float m = Dq.MaximumLength(bus); float vd = 2 * e.D, vq = 2 * e.Q; vd = Math.Clamp(vd, -m, m); vq = Math.Clamp(vq, -m, m); return new Dq(vd, vq).ToAbc(th).SpaceVectorDuty(bus); } } // flag
class X2 { Abc F(Dq e, float bus, float th) { float m = Dq.MaximumLength(bus); Dq v = 2 * e; v.D = Math.Clamp(v.D, -m, m); v.Q = Math.Clamp(v.Q, -m, m); return v.ToAbc(th).SpaceVectorDuty(bus); } } // flag
class X3 { Dq F(Dq e, Dq ff, float bus) { float m = Dq.MaximumLength(bus); return new(Math.Clamp(2 * e.D + ff.D, -m, m), Math.Clamp(2 * e.Q + ff.Q, -m, m)); } } // flag
class X4 { float intD, intQ; Dq F(Dq e, float bus) { float m = Dq.MaximumLength(bus); intD += e.D; intQ += e.Q; return new(Math.Clamp(2 * e.D + intD, -m, m), Math.Clamp(2 * e.Q + intQ, -m, m)); } } // flag
class X5 { class Pi { float s; public float Step(float e, float lim) => Math.Clamp(2 * e + (s += e), -lim, lim); } Pi d = new(), q = new(); Dq F(Dq e, float bus) { float m = Dq.MaximumLength(bus); return new(d.Step(e.D, m), q.Step(e.Q, m)); } } // flag
class X6 { Dq F(Dq current, Dq emf) => current - emf; } // flag
class X7 { Ab flux; void F(Ab voltage) => flux += voltage; } // flag
class X8 { Dq F(Dq flux, Dq current, float w) { Dq e = Dq.SpeedVoltage(flux, w); return current - e; } } // flag
class X9 { static Dq Park(Abc i, float theta) => Dq.FromAbc(i, theta); Dq F(Abc i, float mechanicalAngle) => Park(i, mechanicalAngle); } // flag
class X10 { static Dq Park(Abc i, float theta) => Dq.FromAbc(i, theta); Dq F(Abc i, float omega) => Park(i, omega); } // flag
class X11 { static Dq Park(Abc i, float angle) => Dq.FromAbc(i, angle); Dq F(Abc i, float omega) => Park(i, omega); } // flag
class X12 { static Dq Park(Abc i, float th) => Dq.FromAbc(i, th); Dq F(Abc i, float omega) => Park(i, omega); } // flag
class X13 { float theta; void S(float mechanicalAngle) => theta = mechanicalAngle; Dq F(Abc i) => Dq.FromAbc(i, theta); } // flag
class X15 { float th, offset; void F(Ab v, float dt) { float e = v.Angle() - PI / 2 - th; th = Angles.Wrap(th + 50 * e * dt); } } // flag
class X16 { float last; float F(Ab emf, float dt) { float a = emf.Angle() - PI / 2; float w = (a - last) / dt; last = a; return w; } } // flag
class X17 { float last; float F(Ab emf, float dt) { float a = Atan2(-emf.Alpha, emf.Beta); float w = (a - last) / dt; last = a; return w; } } // flag
class X18 { Dq F(Abc i, long c) => Dq.FromAbc(i, (float)Angles.FromEncoder(c, 4096, 4) * 180 / PI); } // flag
