// A line that ends in a rule's id gets that one warning. No other line gets any.
public unsafe class Stores([InFrame(typeof(Earth), nameof(Earth.X))] float north)
{
    [InFrame(typeof(Dq), nameof(Dq.Q))] float torque;
    [InFrame(typeof(Dq), nameof(Dq.D))] float[] history = [];
    [InFrame(typeof(Boat))] Vector3 Velocity { get; set; }
    [AngleOf(typeof(GridDq))] float pll;
    [AngleOf(typeof(Dq))] float encoder;
    [AngleOf(typeof(Shaft))] float shaft;

    Dq A(GridDq g) => new(Q: g.Q, D: g.D); // TRF108
    PlainDq B(Ab0 s) => new() { D = s.Alpha, Q = s.Beta }; // TRF108
    Lagging C(Dq r) => new(r.D, r.Q); // TRF108
    Abc D(Lines l) => new(l.Ab, l.Bc, l.Ca); // TRF108
    void E(Dq r, Ab0 s) => r.Q = s.Beta; // TRF108
    void F(Dq r, Ab0 s) => (r.D, r.Q, _) = s; // TRF108
    void G(Ab0 s) { var (d, q, _) = s; } // TRF108
    void G(Dq0 r) { var (ia, ib, ic) = r; } // TRF108
    void G(Abc v) { var (alpha, beta, _) = v; } // TRF108
    Dq H(Dq r, Dq t) => new(t.Q - r.Q, t.D - r.D); // TRF109
    Qd I(Qd k) => new(k.D, k.Q); // TRF109
    Dq J(Dq r) => r with { D = r.Q, Q = r.D }; // TRF109
    void K(Qd[] all) { foreach (var (id, iq) in all) { } } // TRF109
    void L(Dq r, Dq t) => (r.D, r.Q) = (t.Q, t.D); // TRF109
    Ab0 L(Ab0 s) => new(s.Alpha, s.Alpha, 0); // TRF109
    bool L(Dq r, Abc i) => MathF.Abs(r.D - i.A) < 0.1f; // TRF101
    Dq L(Abc v) { const float offsetDeg = 2.5f; return Dq.FromAbc(v, offsetDeg); } // TRF114
    Dq M(Abc v) { const float deg30 = 30; return Dq.FromAbc(v, deg30); } // TRF114
    GridDq M(Dq r) => Unsafe.BitCast<Dq, GridDq>(r); // TRF110
    Qd N(Dq r) => *(Qd*)(void*)&r; // TRF110
    Span<Dq> O(Span<Dq0> all) => MemoryMarshal.Cast<Dq0, Dq>(all); // TRF110
    void P(Ab0 s) => history[3] = s.Alpha; // TRF111
    void Q(Earth e) => Velocity = new Vector3(e.X, e.Y, e.Z); // TRF111
    [return: InFrame(typeof(Earth))] Vector3 R() => 2 * Velocity; // TRF111
    [InFrame(typeof(Dq), "D")] float S => torque; // TRF111
    void T(Dq r, [InFrame(typeof(Dq), "D")] out float d) => d = r.Q; // TRF111
    void U(float[] x, float[] y) => Dq.ToAb0(x, history.AsSpan(1), y, x, y, x); // TRF111
    void U(Dq r, Ab0 s, ref Dq t, ref Ab0 u) { t.D = -r.Q; t.Q = r.D; u.Alpha = s.Beta; } // TRF109
    void U(Ab0 s, Abc v, ref Duties d, ref Ab0 u) { d.A = s.Beta / 2 + 0.866f * s.Alpha; d.B = s.Beta; u.Beta = v.B; } // TRF108
    float V() => Velocity.X - north; // TRF101
    float W() => history[^1] - torque; // TRF106
    void X([InFrame(typeof(string))] float a) { } // TRF112
    [InFrame(typeof(Dq), "Zero")] float y; // TRF112
    [AngleOf(typeof(Ab0))] float z; // TRF112

    Abc AA(Dq r) => r.ToAbc(pll); // TRF113
    GridDq AB(Dq r) => r.ToGrid(rotor: encoder, grid: encoder); // TRF113
    void AC() => encoder = pll; // TRF113
    Dq AD(Abc v) => Dq.FromAbc(v, shaft); // TRF113
    Dq AE(Abc v) => Dq.FromAbc(v, new SinCosF(MathF.Sin(pll), MathF.Cos(pll))); // TRF113
    Dq AE2(Abc v, [AngleOf(typeof(GridDq))] int phase) => Dq.FromAbc(v, SinCosF.FromBinaryAngle(phase)); // TRF113
    NarrowSinCosQ15 AE3(SinCosQ15 known, short angle) => NarrowSinCosQ15.FromEvaluated(angle, known.Cos, known.Sin); // TRF116
    Dq AF(Abc v, float theta) => Dq.FromAbc(v, theta * 180 / MathF.PI); // TRF114
    Dq AG(Abc v, float theta) => Dq.FromAbc(v, theta - 120); // TRF114
    SinCosF AH(float theta_deg) => SinCosF.FromRadians(theta_deg); // TRF114
    DqQ15 AI(Counts v, short degrees) => DqQ15.FromCounts(v, degrees); // TRF114
    Dq AJ(Abc v, float thetaMech, float offset) => Dq.FromAbc(v, SinCosF.FromRadians(thetaMech + offset)); // TRF115
    SinCosF AK(SinCosF other) => new(other.Cos, other.Sin); // TRF116
    SinCosF AL(float theta) { var (c, s) = MathF.SinCos(theta); return new(s, c); } // TRF116
    Dq AM(Abc v) { SinCosF none = new(); return Dq.FromAbc(v, none); } // TRF117
    SinCosF AN(SinCosF angle) => angle + default(SinCosF); // TRF117

    Qd ByHand(Dq r) => new(Q: r.D, D: -r.Q);
    Lagging Mended(Dq r) => new(r.D, -r.Q);
    PlainDq TimesJ(Dq r) { PlainDq t; t.D = -r.Q; t.Q = r.D; return t; }
    void OneSector(Ab0 s, ref Duties d) { d.A = s.Beta / 2 + 0.866f * s.Alpha; d.B = s.Beta; d.C = -s.Beta; }
    Dq Align(Dq startUp) => new(startUp.Q, 0);
    Dq ReactiveSupport(Dq v, Dq target) => new() { D = 0, Q = v.D - target.D };
    Dq CrossSaturation(Dq i, float own, float mutual) => own * i + mutual * new Dq(i.Q, i.D);
    Ab0 QuarterPeriodLate(Ab0 now, Ab0 old) => new(now.Alpha, old.Alpha, 0);
    Ab0 AllPass(Ab0 last, float v, float c) => new(v, c * (v - last.Beta) + last.Alpha, 0);
    Ab0 LaggingByHand(Abc i) => new(0.57735f * (i.B - i.C), -i.A, 0);
    bool UnitTest(Abc i) => MathF.Abs(Dq.FromAbc(i, 0f).D - i.A) < 1e-6f;
    bool Spike(Abc v, GridDq locked) => v.A > 1.2f * locked.D;
    const float Deg90 = MathF.PI / 2, ShiftDegrees = 2.0943951f;
    static readonly float SixtyDegrees = MathF.PI / 3;
    Dq NamedTurns(Abc v, float theta) => Dq.FromAbc(v, theta - Deg90 + ShiftDegrees + SixtyDegrees);
    Dq LocalTurn(Abc v) { float quarterInDegrees = MathF.PI / 2; return Dq.FromAbc(v, quarterInDegrees); }
    DqQ15 BinaryTurn(Counts v) { const short rightAngleDeg = 16384; return DqQ15.FromCounts(v, rightAngleDeg); }
    Dq TimesJAgain(Dq r) => r with { D = r.Q, Q = -r.D };
    Abc InverseClarke(Ab0 s) => new(s.Alpha, -0.5f * s.Alpha + 0.866f * s.Beta, -0.5f * s.Alpha - 0.866f * s.Beta);
    Lines LineVoltages(Abc v) => new(v.A - v.B, v.B - v.C, v.C - v.A);
    PlainDq SameFrame(Dq r, Dq0 whole) => Unsafe.As<Dq, PlainDq>(ref Unsafe.As<Dq0, Dq>(ref whole));
    void InPlace(Span<Abc> all, float[] angles) => Dq0.FromAbc(all, angles, MemoryMarshal.Cast<Abc, Dq0>(all));
    void ColumnInPlace(float[] q, float[] angles, float[] zero) => Dq.ToAb0(history, q, angles, history, q, zero);
    void Neutral(Dq r, Abc v) { var (x, y) = r; var (b, a, c) = v; }
    void Neutral(Ab0 s, Abc v) { var (a, b, c) = s; var (va, vb, v0) = s; var (d1, d2, d3) = v; }
    void Start(Dq r) { torque = 0; torque = r.Q; Velocity = Vector3.Zero; pll = (pll + 0.01f) % MathF.Tau; }
    Fifth Shared(Abc v) => Fifth.FromAbc(v, pll);
    Dq Backwards(Abc v) => Dq.FromAbc(v, -pll);
    Dq PolePairs(Abc v) => Dq.FromAbc(v, 3 * shaft);
    Boat NotElectrical(Earth e, float mechanicalAngle) => Boat.FromEarth(e, mechanicalAngle);
    Dq Mutated(Abc v, float degrees) { degrees *= MathF.PI / 180; return Dq.FromAbc(v, degrees); }
    Dq Helper(Abc v, float degrees) { degrees = DegreesToRadians(degrees); return Dq.FromAbc(v, DegreesToRadians(90) + float.DegreesToRadians(30) + degrees); }
    Dq Large(Abc v) => Dq.FromAbc(v, 100f);
    DqQ15 Binary(Counts v) => DqQ15.FromCounts(v, (short)90);
    SinCosF QuarterTurnOn(SinCosF other) => new(other.Cos, -other.Sin);
    Dq MaybeSet(Abc v, bool known) { SinCosF angle = default; if (known) angle = SinCosF.FromRadians(encoder); return Dq.FromAbc(v, angle); }
    static float DegreesToRadians(float value) => value / 57.3f;
}

public class Mountings
{
    public Earth UpsideDown(Earth raw) => new(raw.Y, raw.X, -raw.Z);
    public Earth OnItsSide(Earth raw) => new(-raw.X, raw.Z, raw.Y);
    public Earth Mirrored(Earth raw) => new(raw.Y, raw.X, raw.Z); // TRF109
    public Screen Plot(Screen centre, Dq i, float zoom) => new(centre.X + zoom * i.D, centre.Y - zoom * i.Q);
    public Dq Drag(Screen centre, Screen mouse, float zoom) => new((mouse.X - centre.X) / zoom, (centre.Y - mouse.Y) / zoom);
}
