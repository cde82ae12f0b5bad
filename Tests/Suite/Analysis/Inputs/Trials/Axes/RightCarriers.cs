// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Threading;
using System.Threading.Tasks;
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Right1;
class A1 { Pid dLoop = new(), qLoop = new(); Dq Step(Dq r, Dq i) { dLoop.Setpoint = r.D; qLoop.Setpoint = r.Q; return new(dLoop.Update(i.D), qLoop.Update(i.Q)); } }
class A2 { Pid dLoop = new(), qLoop = new(); Dq Step(Dq e, float max) { float vd = dLoop.Step(e.D); qLoop.Limit = Sqrt(max * max - vd * vd); return new(vd, qLoop.Step(e.Q)); } }
class A3 { Pid dLoop = new(), qLoop = new(); Dq Step(Dq e, float max) { float vd = dLoop.Step(e.D); qLoop.SetLimit(max - Abs(vd)); return new(vd, qLoop.Step(e.Q)); } }
class A4 { Pid dLoop = new(), qLoop = new(); void Step(Dq emfFlux, float w) { dLoop.SetFeedForward(-w * emfFlux.Q); qLoop.SetFeedForward(w * emfFlux.D); } }
class A5 { Pid dLoop = new(), qLoop = new(); void StepPu(Dq psi) { dLoop.FeedForward = -psi.Q; qLoop.FeedForward = psi.D; } }
class A6 { Pid dLoop = new(), qLoop = new(); void Tune(Dq l, float r, float bw) { dLoop.SetGains(l.D * bw, r * bw); qLoop.SetGains(l.Q * bw, r * bw); } }
class A7 { Pid dLoop = new(), qLoop = new(); void Tune(Dq kp) { dLoop.Kp = kp.D; qLoop.Kp = dLoop.Kp; qLoop.Ki = dLoop.Ki; qLoop.Limit = dLoop.Limit; } }
class A8 { Pid pLoop = new(), qLoop = new(), dLoop = new(); Grid Step(float p, float q, Grid v, Grid i) => new(pLoop.Step(p - Grid.ActivePower(v, i)), -qLoop.Step(q - Grid.ReactivePower(v, i))); }
class A9 { Pid pLoop = new(), qLoop = new(); Dq Dfig(float pErr, float qErr) => new(qLoop.Step(qErr), pLoop.Step(pErr)); }
class A10 { Pid pLoop = new(), qLoop = new(), idLoop = new(), iqLoop = new(); void Dfig(float pErr, float qErr, Dq i) { idLoop.Setpoint = qLoop.Step(qErr); iqLoop.Setpoint = pLoop.Step(pErr); idLoop.Update(i.D); iqLoop.Update(i.Q); } }
class A11 { Pid vqLoop = new(), vdLoop = new(), idLoop = new(), iqLoop = new(); void Weaken(Dq v, float most) { idLoop.Setpoint = Min(0, vqLoop.Step(most - v.Q)); } }
class A12 { Pid fw = new(), dLoop = new(), qLoop = new(); void Weaken(Dq r, Dq i) { dLoop.SetTarget(fw.Step(i.Q - r.Q)); qLoop.SetTarget(r.Q); } }
class A13 { Pid dLoop = new(), qLoop = new(); float Mtpa(float x) => -0.1f * x * x; void Set(Dq r) { qLoop.SetTarget(r.Q); dLoop.SetTarget(Mtpa(r.Q)); } }
class A14 { Pid dLoop = new(), qLoop = new(); void Mtpa45(Dq r) { qLoop.SetTarget(r.Q); dLoop.SetTarget(Abs(r.Q)); } }
class A15 { Pid dLoop = new(), qLoop = new(); bool Sat(Dq v, float m) => Abs(dLoop.Output) + Abs(qLoop.Output) > m || dLoop.Output > qLoop.Output; }
class A16 { Pid dLoop = new(), qLoop = new(); void Flip(Dq v) { dLoop.Reset(-v.Q); qLoop.Reset(v.D); } }
class A17 { Pid dLoop = new(), qLoop = new(); void Handover(Dq v, float s, float c) { dLoop.Reset(v.D * c + v.Q * s); qLoop.Reset(v.Q * c - v.D * s); } }
class A18 { Pid dLoop = new(), qLoop = new(); void Handover(Grid openLoop) { dLoop.Reset(); qLoop.Reset(openLoop.Length()); } }
class A19 { Pid dLoop = new(), qLoop = new(); Dq Step(Dq e, Dq i, float x) => new(dLoop.Step(e.D, -x * i.Q), qLoop.Step(e.Q, x * i.D)); }
class A20 { Pid dLoop = new(), qLoop = new(); Grid Harmonic(Grid vErr) => new(dLoop.Step(vErr.Q), -qLoop.Step(vErr.D)); }
class A21 { Pid dLoop = new(), qLoop = new(); Grid Statcom(Grid v, float vRef, float dcErr) => new(dLoop.Step(dcErr), qLoop.Step(v.D - vRef)); }
class A22 { Pid dcLoop = new(), vdLoop = new(), vqLoop = new(); Grid Statcom(Grid v, float vRef, float dcErr) => new(dcLoop.Step(dcErr), vdLoop.Step(v.D - vRef)); }
class A23 { Lpf dFilter = new(), qFilter = new(); float Pll(Grid v) => Atan2(qFilter.Next(v.Q), dFilter.Next(v.D)); }
class A24 { Lpf dFilter = new(), pFilter = new(); float last; float Pid(Dq e) { float u = e.Q + dFilter.Next(e.Q - last); last = e.Q; return u; } }
class A25 { Lpf pFilter = new(), qFilter = new(); Grid Droop(Grid v, Grid i, float v0, float n) => new(v0 - n * qFilter.Next(Grid.ReactivePower(v, i)), 0); }
class A26 { Lpf pFilter = new(), qFilter = new(), dFilter = new(); void Meter(Dq v, Dq i) { pFilter.Next(v.Q * i.Q); qFilter.Next(v.Q * i.D); } }
class A27 { Pid xLoop = new(), yLoop = new(); Car Servo(Map pixelError) => new(xLoop.Step(pixelError.Y), yLoop.Step(pixelError.X)); }
class A28 { Pid xPid = new(), yPid = new(); Body Tilt(Body e) => new(-yPid.Step(e.Y), xPid.Step(e.X), 0); }
class A29 { Pid xPid = new(), yPid = new(); Car Chase(Map e, float heading) => Car.FromMap(new Map(xPid.Step(e.X), yPid.Step(e.Y)), heading); }
class A30 { Pid dLoop = new(), qLoop = new(); Dq Step(Dq i, Grid startup, bool open) { dLoop.Feedback = open ? startup.D : i.D; qLoop.Feedback = open ? startup.Q : i.Q; return i; } }
class A31 { Pid dLoop = new(), qLoop = new(); void Align(Dq r) { dLoop.Setpoint = r.Length(); qLoop.Setpoint = 0; } void Limits(Dq most) { dLoop.Limit = most.D; qLoop.Limit = most.Q; } }
class A32 { Pid dLoop = new(), qLoop = new(); void Step(Dq v, float most) { qLoop.Limit = most - dLoop.Output; dLoop.Limit = most; } }
class A33 { Pid dLoop = new(), qLoop = new(); void Init(Grid v) { dLoop.SetLimit(v.D); qLoop.SetLimit(v.D); } }
class A34 { Lut ldMap = new(), lqMap = new(); class Lut { public float At(float x) => x; public float At(float x, float y) => x; } Dq Flux(Dq i) => new(ldMap.At(i.Q) * i.D, lqMap.At(i.Q) * i.Q); }
class A35 { Lut idTable = new(), iqTable = new(); class Lut { float[] t = new float[9]; int last; public float Lookup(float x) { last = (int)x; return t[last]; } } Dq Mtpa(Dq r) => new(idTable.Lookup(r.Q), r.Q); }
class A36 { Func<float,float> idOfIq = x => -x; Dq Mtpa(Dq r) => new(idOfIq(r.Q), r.Q); }
class A37 { Func<float,float> idCurve = x => -x * x, iqCurve = x => x; Dq Mtpa(Dq r) => new(idCurve(r.Q), r.Q); }
class A38 { float GetId(float iq) => -0.1f * iq * iq; float GetIq(float torque) => torque * 3; Dq Ref(Dq r) => new(GetId(r.Q), r.Q); }
class A39 { Drive m = new(); void Set(Dq r) { m.SetId(r.D); m.SetIq(r.Q); m.SetIqLimit(Sqrt(100 - r.D * r.D)); } Dq Get() => new(m.GetId(), m.GetIq()); }
class A40 { Drive m = new(); Dq Decouple(float wl) => new(-wl * m.GetIq(), wl * m.GetId()); Dq Turn() => new(-m.GetIq(), m.GetId()); }
class A41 { Drive m = new(); void Set(Dq r, float most) { m.SetIqLimit(most + r.D); } bool Weak(Dq r) => -m.GetId() > m.GetIq(); }
class A42 { Drive m = new(); void Sweep(Dq p) { m.SetId(0); m.SetIq(0); Thread.Sleep(9); m.SetIq(p.Q); Thread.Sleep(9); m.SetIq(-p.Q); Thread.Sleep(9); m.SetIq(0); } }
class A43 { Drive m = new(); void Step(Dq p) { m.SetIq(p.Q); Thread.Sleep(9); m.SetIq(p.Q); } }
class A45 { class Row { public int GetId() => 1; public float GetIq() => 2; } float Log(Row r, Dq i, float[] sums) => sums[r.GetId()] += i.Q - r.GetIq(); }
class A46 { Dictionary<Channel, Pid> loops = new(); Dq Step(Dq e) => new(loops[Channel.D].Step(e.D), loops[Channel.Q].Step(e.Q)); }
class A47 { Dictionary<Pw, float> power = new(); void Put(Dq i) { power[Pw.P] = i.Q; power[Pw.Q] = i.D; } }
class A48 { Dictionary<Key, float> held = new(); Dq Jog(Dq r) => new(r.D + held[Key.Q] - held[Key.E], r.Q + held[Key.D] - held[Key.A]); }
class A49 { Dictionary<Term, float> parts = new(); float last; float Pid(Dq e) { parts[Term.P] = e.Q; parts[Term.D] = e.Q - last; last = e.Q; return parts[Term.P] + parts[Term.D]; } }
class A50 { Dictionary<Channel, float> coupling = new(); void Put(Dq i, float wl) { coupling[Channel.D] = -wl * i.Q; coupling[Channel.Q] = wl * i.D; } }
class A51 { Dictionary<Channel, float> crossTalk = new(); void Put(Channel excited, Dq i) { if (excited == Channel.D) crossTalk[Channel.D] = i.Q; else crossTalk[Channel.Q] = i.D; } }
class A52 { float[,] l = new float[2,2]; void Put(Dq byD, Dq byQ) { l[(int)Channel.D, (int)Channel.D] = byD.D; l[(int)Channel.Q, (int)Channel.D] = byD.Q; l[(int)Channel.D, (int)Channel.Q] = byQ.D; l[(int)Channel.Q, (int)Channel.Q] = byQ.Q; } }
class A53 { Dictionary<Channel, Dq> response = new(); float Mutual() => (response[Channel.D].Q + response[Channel.Q].D) / 2; float Saliency() => response[Channel.D].D - response[Channel.Q].Q; }
class A54 { Dictionary<Channel, float> l = new(); float Torque(Dq i, float psi) => 6 * i.Q * (psi + (l[Channel.D] - l[Channel.Q]) * i.D); }
class A55 { Dictionary<Channel, float> peak = new(); float Worst(Dq i) => Max(peak[Channel.D], peak[Channel.Q]); float Mean(Dq i) => (peak[Channel.D] + peak[Channel.Q]) / 2; }
class A56 { float[] log = new float[9]; void Put(Dq i, Dq v) { log[(int)Sig.Id] = i.D; log[(int)Sig.Iq] = i.Q; log[(int)Sig.Vd] = v.D; log[(int)Sig.Vq] = v.Q; } }
class A57 { Dictionary<Channel, float> gain = new(); Dq Step(Dq e) { gain[Channel.Q] = gain[Channel.D]; return new(gain[Channel.D] * e.D, gain[Channel.Q] * e.Q); } }
class A58 { enum Pin { A, B, C, D, Q } Dictionary<Pin, float> dac = new(); enum Dac { A, B, C, D } float[] o = new float[4]; void Scope(Dq r, Dq i) { o[(int)Dac.A] = r.D; o[(int)Dac.B] = r.Q; o[(int)Dac.C] = i.D; o[(int)Dac.D] = i.Q; } }
class A59 { enum Col { Time, Id, Iq } void Put(float[] row, Dq i) { row[(int)Col.Id + 1] = i.Q; row[(int)Col.Id] = i.D; } }
class A60 { Dq Go(float[] idq) => new(idq[0], idq[1]); Dq GoQd(float[] iqd) => new(iqd[1], iqd[0]); }
class A61 { Dq Go(float[] idq, int k) => new(idq[2 * k], idq[2 * k + 1]); Dq One(float[] idq, int k) => new(idq[k - 1], idq[k]); }
class A62 { Dq Matlab(float[] idq) => new(idq[1], idq[2]); }
class A63 { Dq Zero(float[] i0dq) => new(i0dq[1], i0dq[2]); Dq Odq(float[] i_odq) => new(i_odq[1], i_odq[2]); }
class A64 { float Rate(Dq[] idq, float dt) => (idq[1].D - idq[0].D) / dt + (idq[1].Q - idq[0].Q) / dt * 0; }
class A65 { float[] idqMag = new float[2]; float Rate(Dq i) { idqMag[1] = idqMag[0]; idqMag[0] = i.Length(); return idqMag[0] - idqMag[1]; } }
class A66 { float Saliency(float[] ldq, Dq i) => (ldq[0] - ldq[1]) * i.D * i.Q; float Avg(float[] Ldq, Dq i) => 0.5f * (Ldq[0] + Ldq[1]); }
class A67 { Dq Cross(float[] idq, float wl) => new(-wl * idq[1], wl * idq[0]); Dq J(float[] psiDq) => new(-psiDq[1], psiDq[0]); }
class A68 { float[] dq = new float[6]; void Jog(Map e, World w) { dq[0] = w.Z; dq[1] = e.X; dq[2] = e.Y; } }
class A69 { float Joint(float[] q, float[] dq, Dq i) => dq[0] + dq[1] + i.Q; void Integrate(float[] dq, Dq[] m) { dq[0] += m[0].Q; dq[1] += m[1].Q; } }
class A70 { float[] dqRef = new float[2]; Dq Joint0(float[] dq, float kd) => new(0, kd * (dqRef[0] - dq[0])); }
class A71 { float[] dqLimits = { -10, 10 }; Dq Clamp(Dq v) => new(Math.Clamp(v.D, dqLimits[0], dqLimits[1]), Math.Clamp(v.Q, dqLimits[0], dqLimits[1])); }
class A72 { (float, float) idqRange = (-10, 10); bool Ok(Dq i) => i.D > idqRange.Item1 && i.D < idqRange.Item2 && i.Q > idqRange.Item1 && i.Q < idqRange.Item2; }
class A73 { (float Min, float Max) dqLimit = (-10, 10); bool Ok(Dq i) => i.Q > dqLimit.Min && i.D < dqLimit.Max; }
class A74 { (float Kp, float Ki) dqGains; float s; float Go(Dq e) => dqGains.Kp * e.Q + (s += dqGains.Ki * e.Q); }
class A75 { (float Mag, float Angle) vdqPolar; Dq Go() { var (m, a) = vdqPolar; return new(m * Cos(a), m * Sin(a)); } Dq OnQ() => new(0, vdqPolar.Mag); }
class A76 { Dq Go((float Q, float D) idq) => new(idq.D, idq.Q); }
class A77 { Dq Go(float[][] idq, int k) => new(idq[k][0], idq[k][1]); float Diff(float[][] idq, Dq r) => r.Q - idq[0][1]; }
class A78 { Dq Go(float[,] idq, int k) => new(idq[0, k], idq[1, k]); Dq First(float[,] idq) => new(idq[0, 0], idq[0, 1]); }
class A79 { Ab Go(float[] vab, float[] vbc) => Ab.FromAbc(new Abc((2 * vab[1] + vbc[1]) / 3, (vbc[1] - vab[1]) / 3, -(vab[1] + 2 * vbc[1]) / 3)); float Slope(float[] vab, Ab v) => vab[1] - vab[0] + v.Alpha * 0; }
class A80 { void Plot(float[] xy, Dq i) { xy[0] = i.Q; xy[1] = -i.D; } (float, float) Plot2(Dq i) { var xy = (i.Q, i.D); return xy; } }
class A81 { Map Side(World p) { float[] xy = { p.X, p.Z }; return new(xy[0], xy[1]); } }
class A82 { float[] dqHistory = new float[3]; void Push(Dq i) { dqHistory[2] = dqHistory[1]; dqHistory[1] = dqHistory[0]; dqHistory[0] = i.Q; } }
class A83 { float[] Mdq = new float[4]; Dq Mul(Dq i) => new(Mdq[0] * i.D + Mdq[1] * i.Q, Mdq[2] * i.D + Mdq[3] * i.Q); }
class A84 { Dq Go(Dq i) { Func<float, float> sat = x => Math.Clamp(x, -1, 1); return new(sat(i.D), sat(i.Q)); } }
class A85 { float Rms(Dq[] a, Func<Dq, float> f) => a.Average(f); float Ratio(Dq[] a) => Rms(a, x => x.D) / Rms(a, x => x.Q); float Both(Dq[] a) => Rms(a, x => x.D * x.D) + Rms(a, x => x.Q * x.Q); }
class A86 { Dq Mean(Dq[] a) => new(a.Average(x => x.D), a.Average(x => x.Q)); float Span(Dq[] a) => Max(a.Max(x => x.D) - a.Min(x => x.D), a.Max(x => x.Q) - a.Min(x => x.Q)); }
class A87 { float IdAtPeak(Dq[] a, Dq r) => r.D - a.MaxBy(x => x.Q).D; float Sorted(Dq[] a, Dq r) => r.D - a.OrderBy(x => x.Q).Select(x => x.D).First(); }
class A88 { float Ripple(Dq[] a) => (a.Max(x => x.D) - a.Min(x => x.D)) + (a.Max(x => x.Q) - a.Min(x => x.Q)); }
class A89 { void Test(Dq[] a) { Assert.True(a.Max(x => x.D) < a.Max(x => x.Q)); Assert.True(a.Average(x => x.D) < 0.05f * a.Average(x => x.Q)); } }
class A90 { void Test(Ab[] a) { Assert.Equal(a.Max(x => x.Alpha), a.Max(x => x.Beta)); Assert.True(Abs(a.Max(x => x.Alpha) - a.Max(x => x.Beta)) < 0.01f); } }
class A91 { float Unbalance(Ab[] a) => a.Max(x => x.Alpha) - a.Max(x => x.Beta); }
class A92 { float Check(Ab[] a, Dq i) => a.Max(x => x.Alpha) - i.Q; void Peak(Abc[] a, Dq i) => Assert.Equal(i.Q, a.Max(x => x.A)); }
class A93 { Dq Ref(float[] grid, Func<float,float> cost, Dq r) => new(grid.MinBy(id => cost(id) + r.Q), r.Q); }
class A94 { float Solve(Func<float,float> f) => 0; Dq Ref(Dq r, float t) => new(Solve(id => r.Q * (1 - id) - t), r.Q); Dq Ref2(Dq r, Func<float,float> iqAt) => new(Solve(id => iqAt(id) - r.Q), r.Q); }
class A95 { Dictionary<string, Func<Dq, float>> probes = new() { ["id"] = x => x.D, ["iq"] = x => x.Q, ["torque"] = x => x.Q }; }
class A96 { Action<float> setId = _ => { }, setIq = _ => { }; Func<float> getId = () => 0, getIq = () => 0; void Go(Dq r) { setId(r.D - getId()); setIq(r.Q - getIq()); } }
class A97 { float id, iq; void Go(Dq r) { iq = r.Q; iq = Math.Clamp(iq, -5, 5); } }
class A98 { float id, iq; void Go(Dq r, bool brake) { iq = r.Q; if (brake) iq = -r.Q; } }
class A99 { Dq Go(Dq r, float most) { Dq o = r; o.Q = Min(r.Q, most); o.Q = Max(o.Q, -most); return o; } }
class A100 { Dq Go(Dq r, float most) { Dq o = r; o.Q = Sqrt(most * most - r.D * r.D); o.Q = CopySign(o.Q, r.Q); return o; } }
class A101 { float vd, vq; void Go(Dq e, Dq i, float kp, float w, float ld, float psi) { vq = kp * e.Q; vq += w * ld * i.D; vq += w * psi; } }
class A102 { float vd, vq; void Go(Dq e, Dq i, float kp, float x) { vq = kp * e.Q; vq = vq + x * i.D; } }
class A103 { float idRef, iqRef; void Go(Dq r) { iqRef = 0; iqRef = r.Q; } }
class A104 { float idRef, iqRef; void Tick() { } void Go(Dq r) { iqRef = r.Q; Tick(); iqRef = -r.Q; Tick(); } }
class A105 { float idRef, iqRef; async Task Go(Dq r) { iqRef = r.Q; await Task.Delay(5); iqRef = 2 * r.Q; } IEnumerable<int> Script(Dq r) { iqRef = r.Q; yield return 1; iqRef = 2 * r.Q; yield return 2; } }
class A106 { public float IdRef { get; set; } public float IqRef { get; set; } void Go(Dq r, Func<float> read) { IqRef = r.Q; try { IqRef = read(); } catch { } } }
class A107 { float idF, iqF; void Go(Dq i, float a) { idF = (1 - a) * idF + a * i.D; iqF += a * (i.Q - iqF); } }
class A108 { float idF, iqF; void Go(Dq i) { idF = 0.9f * idF + 0.1f * i.D; iqF = float.Lerp(iqF, i.Q, 0.1f); } }
class A109 { float idRef, iqRef; void Go(Dq r) { idRef = 0.95f * idRef - 0.05f * Abs(r.Q); iqRef = 0.95f * iqRef + 0.05f * r.Q; } }
class A110 { Dq Turn(Dq i) => new(0.8f * i.D + 0.6f * i.Q, 0.8f * i.Q - 0.6f * i.D); float Diag(Dq i) => 0.5f * i.D + 0.5f * i.Q; }
class A111 { float Load(Dq i) => 0.2f * i.D + 0.8f * i.Q; float Cost(Dq e, float w) => w * Abs(e.D) + (1 - w) * Abs(e.Q); }
class A113 { Ab Voltage(Ab psi, Ab v, float a) => new(a * psi.Alpha + (1 - a) * v.Beta, a * psi.Beta - (1 - a) * v.Alpha); }
class A114 { float psiD, psiQ; void Go(Dq i, float a, float slip) { psiD = (1 - a) * psiD + a * i.D + slip * psiQ; psiQ = (1 - a) * psiQ + a * i.Q - slip * psiD; } }
class A115 { Abc Lerp(Abc v, float k) => new((1 - k) * v.A + k * v.B, (1 - k) * v.B + k * v.C, (1 - k) * v.C + k * v.A); }
class A116 { float Pick(Dq i, bool q) => q ? i.Q : i.D; float Err(Dq r, Dq i, bool q) => (q ? r.Q : r.D) - (q ? i.Q : i.D); }
class A117 { float Err(Dq r, Dq i, Channel c) { float m; if (c == Channel.D) m = i.D; else m = i.Q; return c == Channel.D ? r.D - m : r.Q - m; } }
class A118 { Dq Inject(float v, bool onD) => onD ? new(v, 0) : new(0, v); Dq Start(Dq r, bool align) => align ? new Dq(r.Q, 0) : new Dq(0, r.Q); }
class A119 { Dq Start(Dq r, bool aligning) => new(aligning ? r.Q : r.D, aligning ? 0 : r.Q); }
class A120 { Dq Conv(Dq r, bool synRm) => new(synRm ? -r.Q : r.D, synRm ? r.D : r.Q); }
class A121 { Ab Quad(Ab v, int k) => k switch { 0 => v, 1 => new(-v.Beta, v.Alpha), 2 => new(-v.Alpha, -v.Beta), _ => new(v.Beta, -v.Alpha) }; }
class A122 { Ab Octant(Ab v) { float a = Abs(v.Alpha), b = Abs(v.Beta); return a > b ? new(a, b) : new(b, a); } float Mag(Dq i) { float d = Abs(i.D), q = Abs(i.Q); return d > q ? 0.96f * d + 0.4f * q : 0.96f * q + 0.4f * d; } }
class A123 { Pid pi = new(); float Tune(Dq e, bool q) { if (q) return pi.Step(e.Q); else return pi.Step(e.D); } }
class A124 { Pid pi = new(); Dq Each(Dq e) { float d = pi.Step(e.D); pi.Reset(); float q = pi.Step(e.Q); return new(d, q); } }
class A125 { Pid dLoop = new(), qLoop = new(); void Test(Dq e) { Assert.Equal(dLoop.Step(e.D), qLoop.Step(e.D)); } }
class A126 { Pid dLoop = new(), qLoop = new(); Dq Step(Dq e, bool dFirst, float m) { var (first, second) = dFirst ? (dLoop, qLoop) : (qLoop, dLoop); var (e1, e2) = dFirst ? (e.D, e.Q) : (e.Q, e.D); float a = first.Step(e1), b = second.Step(e2); return dFirst ? new(a, b) : new(b, a); } }
class A127 { Pid fluxLoop = new(), torqueLoop = new(); Dq Dtc(Dq psi, float psiRef, float tErr) => new(fluxLoop.Step(psiRef - psi.D), torqueLoop.Step(tErr)); }
class A128 { Pid activeLoop = new(), reactiveLoop = new(); Dq Go(Dq e) => new(reactiveLoop.Step(e.D), activeLoop.Step(e.Q)); }
class A129 { Pid dPi = new(), qPi = new(), dCross = new(), qCross = new(); Dq ComplexPi(Dq e) => new(dPi.Step(e.D) - dCross.Step(e.Q), qPi.Step(e.Q) + qCross.Step(e.D)); }
class A130 { Pid dPi = new(), qPi = new(), dInt = new(), qInt = new(); Dq ComplexPi(Dq e, float w) => new(dPi.Step(e.D) - w * qInt.Step(e.Q), qPi.Step(e.Q) + w * dInt.Step(e.D)); }
class A131 { Lpf alphaSogi = new(), betaSogi = new(); Ab Pos(Ab v) { float qa = alphaSogi.Next(v.Alpha), qb = betaSogi.Next(v.Beta); return new(0.5f * (v.Alpha - qb), 0.5f * (v.Beta + qa)); } }
class A132 { class Sogi { public float D, Q; public void Update(float x) { D += x - Q; Q += D; } public float GetD() => D; public float GetQ() => Q; } Sogi sogiAlpha = new(), sogiBeta = new(); Ab Pos(Ab v) { sogiAlpha.Update(v.Alpha); sogiBeta.Update(v.Beta); return new(0.5f * (sogiAlpha.GetD() - sogiBeta.GetQ()), 0.5f * (sogiAlpha.GetQ() + sogiBeta.GetD())); } }
class A133 { class Sogi { float a, b; public void Update(float x) { a += x - b; b += a; } public float GetDirect() => a; public float GetQuadrature() => b; } Sogi s = new(); Ab Single(float v) { s.Update(v); return new(s.GetDirect(), s.GetQuadrature()); } }
class A134 { Lpf alphaFilter = new(), betaDelay = new(); Ab Single(Ab v) => new(alphaFilter.Next(v.Alpha), betaDelay.Next(v.Alpha)); }
class A135 { Lpf alphaLpf = new(), betaLpf = new(); Ab Flux(Ab emf) { alphaLpf.Next(emf.Alpha); betaLpf.Next(emf.Beta); return new(alphaLpf.Value + betaLpf.Value, betaLpf.Value - alphaLpf.Value); } }
class A136 { class Chart { public void Add(float x, float y) { } public void SetX(float x) { } public void SetY(float y) { } } Chart c = new(); void Go(Dq i) { c.SetX(i.Q); c.SetY(i.D); } void Top(World p) { c.SetX(p.X); c.SetY(p.Z); } }
class A137 { class Notch { public float GetQ() => 1; public void SetQ(float q) { } public float GetD() => 1; public void SetD(float d) { } } Notch n = new(); float Go(Dq i) => i.D / n.GetQ() + i.Q * n.GetD(); }
class A138 { class Tuner { public void SetP(float x) { } public void SetI(float x) { } public void SetD(float x) { } public void SetQ(float x) { } } void Go(Tuner qLoop, Dq kp, Dq kd) { qLoop.SetP(kp.Q); qLoop.SetD(kd.Q); } }
class A139 { class Plant { public float GetP() => 0; public float GetQ() => 0; public void SetP(float x) { } public void SetQ(float x) { } } void PerUnit(Plant p, Dq i) { p.SetP(i.Q); p.SetQ(i.D); } Dq Ref(Plant p) => new(p.GetQ(), p.GetP()); }
class A140 { class Motor { public float GetLd() => 1; public float GetLq() => 2; } float T(Motor m, Dq i) => (m.GetLd() - m.GetLq()) * i.D * i.Q; Dq Ff(Motor m, Dq i, float w) => new(-w * m.GetLq() * i.Q, w * m.GetLd() * i.D); }
