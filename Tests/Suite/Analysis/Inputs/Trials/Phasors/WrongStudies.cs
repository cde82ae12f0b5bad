public class Mistakes
{
    Complex Change(Seq now, Seq before) => now.Positive - before.Negative; // flag
    Complex ChangeOfZero(Seq now, Seq before) => now.Zero - before.Negative; // flag
    Complex Differential(SeqI local, SeqI remote) => local.I2 + remote.I1; // flag
    Complex AcrossTypes(SeqI local, Seq remote) => local.I1 + remote.Zero; // flag
    double RealParts(Seq now, Seq before) => now.Positive.Real - before.Negative.Real; // flag
    Complex Conditional(Seq? now, Seq before) => now!.Value.Positive - before.Negative; // flag
    Complex Flow(Seq from, Seq to, SeqZ z) => (from.Negative - to.Positive) / z.Z2; // flag
    Seq Order120(Complex v0, Complex v1, Complex v2) => new(v1, v2, v0); // flag
    SeqI Order012(Complex i0, Complex i1, Complex i2) => new(i0, i1, i2); // flag
    Seq Words(Complex zero, Complex positive, Complex negative) => new(positive, negative, zero); // flag
    Seq Short(Complex vPos, Complex vNeg) => new(0, vNeg, vPos); // flag
    Seq TwoOfThree(Complex v1, Complex v2) => new(v1, v2, 0); // flag
    Seq Copied(SeqI i) => new(i.I1, i.I2, i.I0); // flag
    Seq Exchanged(Seq s) => new(s.Zero, s.Negative, s.Positive); // flag
    Seq Named(Complex v1, Complex v2) => new(Zero: 0, Positive: v2, Negative: v1); // flag
    Seq Initialised(Seq s) => new() { Zero = s.Zero, Positive = s.Negative, Negative = s.Positive }; // flag
    Seq With(Seq s, Seq t) => s with { Negative = t.Positive }; // flag
    Complex Unpacked(Seq s) { var (i1, i2, i0) = s; return i2 / i1; } // flag
    Complex Unpacked120(SeqI s) { var (i0, i1, i2) = s; return i2 / i1; } // flag
    Complex UnpackedInLoop(Seq[] all) { Complex sum = 0; foreach (var (i1, i2, i0) in all) sum += i2 / i1; return sum; } // flag
    Seq Sums(Seq x, Seq y) => new(x.Zero + y.Zero, x.Positive + y.Positive, x.Negative + y.Positive); // flag
    Seq Relabelled(Phasors p) => new(p.A, p.B, p.C); // flag
    Phasors RelabelledBack(Seq s) => new(s.Zero, s.Positive, s.Negative); // flag
    Phasors LinesAsPhases(LinePhasors v) => new(v.Ab, v.Bc, v.Ca); // flag
    Seq ModalAsSequences(Modal m) => new(m.Zero, m.Alpha, m.Beta); // flag
    Seq OtherScaling(UnitarySeq u) => new(u.Zero, u.Positive, u.Negative); // flag
    Complex OtherScalingSum(UnitarySeq u, Seq s) => u.Positive - s.Positive; // flag
    Complex PerUnitSum(SeqPu u, Seq s) => u.Positive - s.Positive; // flag
    Phasors PhaseTwice(Phasors p) => new(p.A, p.B, p.B); // flag
    Seq Cast(Phasors p) => System.Runtime.CompilerServices.Unsafe.As<Phasors, Seq>(ref p); // flag
    Seq CastOrder(SeqI p) => System.Runtime.CompilerServices.Unsafe.As<SeqI, Seq>(ref p); // flag
    Complex PowerExchanged(Seq voltage, Seq current) => Seq.ComplexPower(current, voltage); // flag
    Complex PowerExchangedShort(Phasors v, Phasors i) => Phasors.ComplexPower(i, v); // flag
    Seq VoltsMinusAmps(Seq voltage, Seq current) => voltage - current; // flag
    Complex WiresOnSequences(Wires z, Seq i) => z.Aa * i.Zero + z.Ab * i.Positive + z.Ac * i.Negative; // flag
    Complex SequencesOnPhases(SeqZ z, Phasors i) => z.Z0 * i.A + z.Z1 * i.B + z.Z2 * i.C; // flag
    Phasors DiagonalOnPhases(SeqZ z, Phasors i) => new(z.Z0 * i.A, z.Z1 * i.B, z.Z2 * i.C); // flag
    Complex CoupledOnPhases(CoupledZ z, Phasors i) => z.Z10 * i.A + z.Z11 * i.B + z.Z12 * i.C; // flag
    Stator RotorOnStator(Inductance l, Stator i) => new(l.Ld * i.Alpha, l.Lq * i.Beta); // flag
    Stator FullOnStator(DqMatrix l, Stator i) => new(l.Dd * i.Alpha + l.Dq * i.Beta, l.Qd * i.Alpha + l.Qq * i.Beta); // flag
    double StatorOnRotor(StatorMatrix l, Dq i) => l.Aa * i.D + l.Ab * i.Q; // flag
    double CoilsOnRotor(Coils l, Dq i) => l.Aa * i.D + l.Ab * i.Q; // flag
    double InertiaOnWorld(Inertia j, World w) => j.Xx * w.X + j.Xy * w.Y + j.Xz * w.Z; // flag
    Dq InductancesExchanged(Inductance l, Dq i) => new(l.Lq * i.D, l.Ld * i.Q); // flag
    Dq DecouplingExchanged(Inductance l, Dq i, double w) => new(-w * l.Ld * i.Q, w * l.Lq * i.D); // flag
    Inductance InDegrees(Coils l, double degrees) => l.ToRotor(degrees); // flag
    Inductance BySpeed(Coils l, double omega) => l.ToRotor(omega); // flag
    DqCovariance ByShaft(SensorNoise n, double mechanicalAngle) => n.ToRotor(mechanicalAngle); // flag
    DqCovariance ByGrid(SensorNoise n, [AngleOf(typeof(GridDq))] double theta) => n.ToRotor(theta); // flag
    double ProductAxes(Inductance l, Dq i, Dq flux) => (l * i).D - flux.Q; // flag
    double ProductFrames(Inductance l, Dq i, Stator flux) => (l * i).D - flux.Alpha; // flag
    Complex Labelled(Seq s) => Element(s.Positive); // flag
    static Complex Element([InFrame(typeof(Seq), nameof(Seq.Negative))] Complex input) => input;
    static Complex Ratio(Complex i1, Complex i2) => i2 / i1;
}

public class Slip4 { Complex _prefault; public void Remember(Seq before) { _prefault = before.Positive; } public Complex Change(Seq now) => now.Negative - _prefault; } // flag
public class Slip6 { Complex x, y; public void Remember(Seq v) { x = v.Positive; y = v.Negative; } public Seq Restore() => new(0, y, x); } // flag
public class Slip7 { Seq last; public void Remember(Seq v) { last = v; } public Complex Change(Seq v) => v.Negative - last.Positive; } // flag
public class Slip13 { public Seq Go(Seq x, Seq y) => new(x.Zero - y.Zero, x.Positive - y.Negative, x.Negative - y.Positive); } // flag
public class Slip15 { public Seq Go(Seq i, double scale) => new(scale * i.Zero, scale * i.Negative, scale * i.Positive); } // flag
public class Slip17 { public Complex Go(Seq x, Seq y) { var s = x.Positive; s += y.Negative; return s; } } // flag
public class Slip18 { public Seq Go(Complex ia0, Complex ia1, Complex ia2) => new(ia1, ia2, ia0); } // flag
public class Slip19 { public Seq Go(Complex V0, Complex V1, Complex V2) => new(V1, V2, V0); } // flag
public class Slip20 { public Complex V0 {get;set;} public Complex V1 {get;set;} public Complex V2 {get;set;} public Seq Go() => new(V1, V2, V0); } // flag
public class Slip21 { public Seq Go(Complex e, SeqZ z) { var i1 = e / (z.Z1 + z.Z2); var i2 = -i1; return new(i1, i2, 0); } } // flag
public class Slip22 { public Seq Go(Complex e, SeqZ z, Seq i) { var v1 = e - z.Z1 * i.Positive; var v2 = -z.Z2 * i.Negative; var v0 = -z.Z0 * i.Zero; return new(v1, v2, v0); } } // flag
public class Slip24 { public Stator Go(Inductance l, Stator i) => new Stator { Alpha = i.Alpha * l.Ld, Beta = i.Beta * l.Lq }; } // flag
public class Slip25 { public Stator Go(Inductance l, Stator i) { double x = l.Ld * i.Alpha; double y = l.Lq * i.Beta; return new(x, y); } } // flag
