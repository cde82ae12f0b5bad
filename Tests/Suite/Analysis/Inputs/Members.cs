// A line that ends in a rule's id gets that one warning. No other line gets any.
public class Members
{
    [AngleOf(typeof(GridDq))] float pll;

    bool Lengths(Dq r, DqPower p) => r.Length() > p.Length(); // TRF103
    bool Reach(Dq r, float bus) => r.Length() > DqPower.MaximumLength(bus); // TRF103
    bool Sizes(Ab0 s, DqPower p) => MathF.Abs(s.Alpha) > MathF.Abs(p.Q); // TRF103
    float Limited(Dq r, Dq t) => t.D - r.LimitLength(1, Axis.X).Q; // TRF106
    float Decoupled(Dq flux, Ab0 s) => s.Alpha + Dq.SpeedVoltage(flux, 100).D; // TRF101
    float Vector(Dq r, Dq t) => t.D - r.ToVector2().Y; // TRF106
    float Imaginary(Dq r, Dq t) => t.D - (float)r.ToComplex().Imaginary; // TRF106
    Complex ComplexSum(Dq r, GridDq g) => r.ToComplex() + g.ToComplex(); // TRF102
    Dq Skipped(AbOfTwo s) => Dq.FromVector2(s.ToVector2()); // TRF111
    Dq Mirrored(Dq r) => Dq.FromComplex(new Complex(r.Q, r.D)); // TRF111
    Dq Wrapped(Abc v) => Dq.FromAbc(v, Angles.Wrap(pll)); // TRF113
    float CosineFirst(SinCosF angle) { var (cos, sin) = angle; return cos - sin; } // TRF116
    float Parts(Dq r, Dq t) { var (_, second) = Pair(r); return t.D - second; } // TRF106

    bool SizesOfAnyAxis(Dq r, Ab0 s, GridDq g) => MathF.Abs(r.Q) + MathF.Abs(g.D) < s.Length();
    bool PhaseAgainstLength(Abc v, DqPower p) => MathF.Abs(v.A) > p.Length();
    Dq TurnedAsComplex(AbOfTwo s, Complex turn) => Dq.FromComplex(s.ToComplex() * turn);
    Dq TurnedAsVector(AbOfTwo s, Matrix3x2 turn) => Dq.FromVector2(Vector2.Transform(s.ToVector2(), turn));
    DqQ15 SaturatedQuarterTurn(DqQ15 flux) => new(Saturate(-flux.Q), flux.D);
    bool IsSane(Dq r, Ab0 s) => float.IsFinite(r.D + s.Beta);

    [return: InFrame(typeof(Dq))] static (float D, float Q) Pair(Dq r) => (r.D, r.Q);
    static short Saturate(int value) => (short)Math.Clamp(value, -32767, 32767);
}
