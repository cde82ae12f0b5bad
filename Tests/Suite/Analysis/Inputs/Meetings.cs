// A line that ends in a rule's id gets that one warning. No other line gets any.
public class Meetings
{
    float A(Dq r, Ab0 s) => r.Q + s.Beta; // TRF101
    float B(Dq r, Ab0 s, float k) => k * r.Q - s.Beta / k; // TRF101
    float C(Dq r, GridDq g) => r.Q - g.Q; // TRF102
    float D(Dq r, GridDq g) => 2 * r.Q - 3 * g.Q; // TRF102
    bool E(Dq r, DqPower p) => r.D <= p.D; // TRF103
    float F(Abc raw, AbcPu scaled) => raw.A - scaled.B; // TRF103
    float G(Abc v, Ab0Power s) => v.A - s.Zero; // TRF103
    float H(Dq r, Lagging l) => r.Q - l.Q; // TRF104
    float I(Dq r, Lagging l) => r.Q + l.Q; // TRF104
    float J(Abc v, Ab0 s) => v.B - s.Beta; // TRF104
    float K(GridDq g, Fifth f) => g.D - f.D; // TRF105
    float L(Ab0 x, Ab0 y) => x.Alpha - y.Beta; // TRF106
    bool M(Dq target, Dq r) => target.D < r.Q; // TRF106
    float N(Ab0 s, Screen centre) => s.Alpha - centre.X; // TRF107
    double O(Dq r, DqPower p) => Math.Atan2(r.Q, p.D); // TRF103
    float P(Dq r, Ab0 s) => float.Max(r.D, s.Alpha); // TRF101
    int Q(DqQ15 r, AbQ15 s) => r.D - (s.Alpha >> 1); // TRF101
    double R(DqWide wide, GridDq g) => wide.D - g.D; // TRF102
    void S(PlainDq r, Ab0 s) => r.D += s.Alpha; // TRF101
    float T(Dq r, Ab0 s, float offset) => offset + r.D + 1 - (float)(double)-s.Alpha; // TRF101
    int U(Dq r, Ab0 s) => r.D.CompareTo(s.Alpha); // TRF101
    Dq V(Dq target, Dq r) => new(
        target.D - r.Q, // TRF106
        target.Q - r.D); // TRF106

    Ab0 PositiveSequence(Ab0 v, Ab0 lagged) => new((v.Alpha - lagged.Beta) / 2, (lagged.Alpha + v.Beta) / 2, 0);
    Dq EighthOfATurn(Dq r) { float d = r.D + r.Q, q = -r.D + r.Q; return new(0.7071f * d, 0.7071f * q); }
    float SameAxisOfTwoConventions(Dq r, Qd k, Lagging l) => r.D - k.Q + l.D;
    float SignMended(Dq r, Lagging l) => r.Q - -l.Q;
    float Zeros(Dq0 r, Ab0 s, Abc v) => r.Zero - s.Zero;
    float OtherRoots(Ab0 three, AbOfTwo two, AbOfLines lines) => three.Beta - two.Beta + lines.Beta;
    double Twins(Own narrow, OwnWide wide, Dq r, DqWide w) => (narrow.D - wide.D) * (r.Q - w.Q);
    float Vertical(Earth e, Boat b) => e.Z - b.Z;
    float Norm(Dq r) => MathF.Abs(r.D) + MathF.Abs(r.Q);
    bool Sector(Ab0 s) => s.Alpha > s.Beta || s.Beta > 1.732f * s.Alpha;
    float Phases(Abc v, Two t, Lines l, Ab0 s) => (v.A - v.B + t.B) * (l.Ab + v.B) * (v.C - s.Zero) * (v.A - s.Alpha) * (s.Alpha + s.Zero);
    float Slope(Dq r, Dq other, Abc v, Ab0 s) => MathF.Atan2(r.D, other.Q) + MathF.Atan2(s.Beta, v.A);
    float Cost(Boat b, Earth e) => 2 * MathF.Abs(b.X) + 3 * MathF.Abs(e.Z);
    float Squares(Dq r, Ab0 s) => r.D * r.D + r.Q * r.Q - s.Alpha * s.Alpha - s.Beta * s.Beta;
    float Ratio(Dq r, Ab0 s) => r.Q / r.D - s.Beta / s.Alpha;
    string Text(Dq r, Ab0 s) => "d " + r.D + s.Alpha;

    float ByHandInSteps(Dq r, Ab0 s, float theta)
    {
        var (sine, other) = MathF.SinCos(theta);
        float gain = 2 * other, error = r.D - s.Alpha * gain;
        error -= s.Beta * sine;
        return error;
    }

    Dq WhatIsLeft(Dq v, float maximum)
    {
        float left = maximum - MathF.Abs(v.D), q = v.Q;
        if (q > left) q = left;
        return new Dq(v.D, Math.Clamp(q, -v.D, v.D));
    }
}

public class Agreements
{
    const float Tolerance = 1e-3f;
    public bool Converged(Dq real, GridDq estimated) => MathF.Abs(real.Q - estimated.Q) < 0.05f;
    public bool AtZero(Ab0 s, Dq r) => MathF.Abs(r.D - s.Alpha) < Tolerance && 1e-3 > Math.Abs(r.Q - s.Beta);
    public float Beats(Dq real, GridDq other) => MathF.Abs(real.Q - other.Q); // TRF102
    public (float, float) Phasor(GridDq forward, Fifth backward) => (forward.D + backward.D, forward.Q - backward.Q);
    public float Ripples(GridDq forward, Fifth backward) => forward.D + backward.D; // TRF105
}
