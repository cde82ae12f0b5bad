[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct Seq120(Complex I1, Complex I2, Complex I0);
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct Pair(Complex Positive, Complex Negative);
[Sequences(typeof(Phasors), Scaling.PowerInvariant)] public partial record struct Unitary(Complex Zero, Complex Positive, Complex Negative);
[Clarke(typeof(Phasors), Scaling.PowerVariant)] public partial record struct Modes(Complex Alpha, Complex Beta, Complex Zero);
[MatrixOn(typeof(Dq))] public partial record struct Inductance(float Ld, float Lq);
[MatrixOn(typeof(Ab0))] public partial record struct Resistance(float Alpha, float Beta, float Zero);
[MatrixOn(typeof(Boat))] public partial record struct Drag(float Xx, float Yy, float Zz);
[MatrixOn(typeof(Sequence))] public partial record struct Line(Complex Z0, Complex Z1, Complex Z2);
[MatrixOn(typeof(Phasors))] public partial record struct Wires(Complex Aa, Complex Ab, Complex Ac, Complex Bb, Complex Bc, Complex Cc);

class MixedSequences
{
    Complex Sum(Sequence near, Sequence far) => near.Positive - far.Negative; // TRF106
    Complex Earth(Sequence near, Sequence far) => near.Zero + far.Positive; // TRF106
    Complex Orders(Sequence near, Seq120 far) => near.Positive - far.I2; // TRF106
    double Parts(Sequence near, Pair far) => near.Positive.Real - far.Negative.Real; // TRF106
    Complex Scalings(Sequence near, Unitary far) => near.Positive - far.Positive; // TRF103
    bool Sizes(Sequence near, Unitary far) => near.Negative.Magnitude > far.Negative.Magnitude; // TRF103
    Complex Phase(Phasors near, Unitary far) => near.A - far.Positive; // TRF103
    Sequence Swap(Sequence s) => new(s.Zero, s.Negative, s.Positive); // TRF109
    Sequence SwapAtFault(Sequence s) => new(s.Zero, s.Negative, s.Positive); // TRF109
    Sequence OtherOrder(Seq120 s) => new(s.I1, s.I2, s.I0); // TRF109
    Sequence Copied(Sequence s) => new(s.Zero, s.Positive, s.Positive); // TRF109
    Sequence First(Sequence s) => new(s.Positive, 0, 0); // TRF109
    Sequence Named(Complex v0, Complex v1, Complex v2) => new(v1, v2, v0); // TRF109
    Sequence AtFault(Complex i0, Complex i1, Complex i2) => new(i1, i2, i0); // TRF109
    Sequence Impedances(Seq120 z) => new(z.I1, z.I2, z.I0); // TRF109
    Sequence Spelled(Complex positive, Complex negative) => new(positive, negative, 0); // TRF109
    Sequence Untransformed(Phasors p) => new(p.A, p.B, p.C); // TRF108
    Phasors NotBack(Sequence s) => new(s.Zero, s.Negative, s.Positive); // TRF108
    Complex Exchanged(Sequence voltage, Sequence current) => Sequence.ComplexPower(current, voltage); // TRF138
    void Apart(Sequence s) { var (i1, i2, i0) = s; } // TRF109
    void Labelled(Sequence s) => Polarise(s.Positive); // TRF111
    void Polarise([InFrame(typeof(Sequence), "Negative")] Complex value) { }
}

class KeptSequences
{
    Complex first, second;
    void Keep(Sequence s) { first = s.Positive; second = s.Negative; }
    Pair Get() => new(second, first); // TRF121
    Pair GetRight() => new(first, second);
    Complex Change(Sequence now) => now.Negative - first; // TRF121
    Sequence OneLine() => new(first, first, first);
    Sequence TwoLines() => new(0, first, -first);
}

class Superposition
{
    Complex before;
    void Keep(Sequence s) => before = s.Positive;
    Complex PhaseA(Sequence change) => before + change.Zero + change.Positive + change.Negative;
}

class FaultStudy
{
    static readonly Complex a = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3);

    Complex PhaseA(Sequence s) => s.Zero + s.Positive + s.Negative;
    Complex Superposed(Sequence before, Sequence change) => before.Positive + change.Zero + change.Positive + change.Negative;
    Complex Residual(Phasors p, Sequence s) => p.B - s.Zero;
    Complex Balanced(Phasors p, Sequence s) => p.A - s.Positive;
    Complex SameZero(Modes m, Sequence s) => m.Zero - s.Zero;
    Phasors ByHand(Sequence s) => new(s.Zero + s.Positive + s.Negative, s.Zero + a * a * s.Positive + a * s.Negative, s.Zero + a * s.Positive + a * a * s.Negative);
    Sequence ByHand(Phasors p) => new((p.A + p.B + p.C) / 3, (p.A + a * p.B + a * a * p.C) / 3, (p.A + a * a * p.B + a * p.C) / 3);
    Phasors Source(Sequence s) => new(s.Positive, a * a * s.Positive, a * s.Positive);
    Sequence OneLine(Sequence i) => new(i.Positive, i.Positive, i.Positive);
    Sequence TwoLines(Sequence i) => new(0, i.Positive, -i.Positive);
    Sequence TwoLinesVoltage(Sequence v) => new(0, v.Positive, v.Positive);
    Sequence EvenLine(Sequence z) => new(z.Zero, z.Positive, z.Positive);
    Complex Loop(Sequence zLine, Sequence zSource) => zLine.Positive + zSource.Negative;
    Seq120 Reordered(Sequence s) => new(s.Positive, s.Negative, s.Zero);
    Sequence Named(Complex v0, Complex v1, Complex v2) => new(v0, v1, v2);
    Seq120 Counted(Complex item0, Complex item1, Complex item2) => new(item0, item1, item2);
    Sequence Networks(Complex e, Sequence z, Sequence i) => new(-z.Zero * i.Zero, e - z.Positive * i.Positive, -z.Positive * i.Negative);
    Pair Drops(Sequence w, Sequence i) => new(w.Positive * i.Positive, w.Positive * i.Negative);
    bool Unbalanced(Sequence i, Sequence rated) => i.Negative.Magnitude > 0.1 * rated.Positive.Magnitude || i.Zero.Magnitude > rated.Positive.Magnitude;
    double Active(Sequence voltage, Sequence current) => Sequence.ComplexPower(current, voltage).Real;
    double Power(Sequence v, Sequence i) => 3 * (v.Positive.Real * i.Positive.Real + v.Positive.Imaginary * i.Positive.Imaginary);
    DqWide AsVector(Sequence s) => new(s.Positive.Real, s.Positive.Imaginary);
    AbcWide AtZero(Phasors p) => new(p.A.Real, p.B.Real, p.C.Real);
    Sequence FromFrames(Dq forward, Fifth backward) => new(0, forward.ToComplex(), Complex.Conjugate(backward.ToComplex()));
    void Apart(Sequence s, Seq120 t) { var (i0, i1, i2) = s; var (v1, v2, _) = t; var (x, y, z) = s; }
}

class ForeignVectors
{
    Ab0 Still(Inductance l, Ab0 i) => new(l.Ld * i.Alpha, l.Lq * i.Beta, 0); // TRF101
    Dq Turning(Resistance r, Dq i) => new(r.Alpha * i.D, r.Beta * i.Q); // TRF101
    Qd Aligned(Inductance l, Qd i) => new(l.Lq * i.Q, l.Ld * i.D); // TRF104
    float Earthbound(Drag d, Earth v) => v.X * d.Xx + v.Y * d.Yy; // TRF101
    Phasors OfPhases(Line z, Phasors i) => new(z.Z0 * i.A, z.Z1 * i.B, z.Z2 * i.C); // TRF104
    Complex OfSequences(Wires z, Sequence i) => z.Aa * i.Zero + z.Ab * i.Positive + z.Ac * i.Negative; // TRF104
}

class OwnVectors
{
    Dq Own(Inductance l, Dq i) => new(l.Ld * i.D, l.Lq * i.Q);
    DqPower Rescaled(Inductance l, DqPower i) => new(l.Ld * i.D, l.Lq * i.Q);
    Lagging Mirrored(Inductance l, Lagging i) => new(l.Ld * i.D, l.Lq * i.Q);
    GridDq Estimated(Inductance l, GridDq i) => new(l.Ld * i.D, l.Lq * i.Q);
    Ab0 ActiveFlux(Inductance l, Ab0 flux, Ab0 i) => new(flux.Alpha - l.Lq * i.Alpha, flux.Beta - l.Lq * i.Beta, 0);
    Dq ByHand(Inductance l, Ab0 i, float cos, float sin) => new(l.Ld * i.Alpha * cos + l.Ld * i.Beta * sin, l.Lq * i.Beta * cos - l.Lq * i.Alpha * sin);
    Complex Distance(Line z, Phasors i, Sequence s) => z.Z1 * i.B + (z.Z0 - z.Z1) * s.Zero;
    Complex EvenLine(Wires z, Sequence i) => z.Aa * i.Positive - z.Ab * i.Positive;
}
