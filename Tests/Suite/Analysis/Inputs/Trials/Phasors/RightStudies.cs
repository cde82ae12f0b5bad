public static class Rotor120
{
    public static readonly Complex A = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3), A2 = A * A, J = Complex.ImaginaryOne;
}

public static class FaultStudy
{
    static readonly Complex a = Rotor120.A, a2 = Rotor120.A2;

    public static Seq ThreePhase(Complex e, SeqZ z, Complex zf) => new(0, e / (z.Z1 + zf), 0);
    public static Seq LineToGround(Complex e, SeqZ z, Complex zf) { var i1 = e / (z.Z0 + z.Z1 + z.Z2 + 3 * zf); return new Seq(i1, i1, i1); }
    public static Seq LineToLine(Complex e, SeqZ z, Complex zf) { var i1 = e / (z.Z1 + z.Z2 + zf); var i2 = -i1; return new Seq(0, i1, i2); }
    public static Seq DoubleLineToGround(Complex e, SeqZ z)
    {
        Complex i1 = e / (z.Z1 + z.Z2 * z.Z0 / (z.Z2 + z.Z0));
        Complex i2 = -i1 * z.Z0 / (z.Z2 + z.Z0);
        Complex i0 = -(i1 + i2);
        return new Seq(i0, i1, i2);
    }
    public static Seq Voltages(Complex e, SeqZ z, Seq i) => new(-z.Z0 * i.Zero, e - z.Z1 * i.Positive, -z.Z2 * i.Negative);
    public static Seq VoltagesOfLine(Complex e, SeqZ z, Seq i) => new(-z.Z0 * i.Zero, e - z.Z1 * i.Positive, -z.Z1 * i.Negative);
    public static Seq VoltagesAtDoubleFault(Complex e, SeqZ z, Seq i) { var v1 = e - z.Z1 * i.Positive; var v2 = v1; var v0 = v1; return new(v0, v1, v2); }
    public static Seq CurrentsFromVoltage(Seq v, SeqZ z, Complex e) => new(-v.Positive / z.Z0, (e - v.Positive) / z.Z1, -v.Positive / z.Z2);
    public static Seq GroundFaultVoltage(Seq v) => v with { Positive = -(v.Zero + v.Negative) };
    public static Seq PhaseFaultCurrent(Seq i) => i with { Negative = -i.Positive, Zero = 0 };
    public static Seq PhaseFaultVoltage(Seq v) => v with { Negative = v.Positive };
    public static Seq PhaseFaultVoltage(Seq v, Seq i, Complex zf) => new(0, v.Positive, v.Positive - zf * i.Positive);
    public static Complex FaultImpedance(Seq v, Seq i) => (v.Positive - v.Negative) / i.Positive;
    public static Complex GroundImpedance(Seq v, Seq i) => (v.Zero - v.Positive) / (3 * i.Zero);
    public static bool IsGroundFault(Seq i) => (i.Positive - i.Negative).Magnitude < 1e-6 && (i.Zero - i.Negative).Magnitude < 1e-6;
    public static bool IsGroundFault(Seq i, Seq load) => (i.Positive - load.Positive - i.Negative).Magnitude < 0.1 * i.Negative.Magnitude;
    public static Complex PhaseAChange(Seq during, Seq before) => during.Positive - before.Positive + during.Negative + during.Zero;
    public static Seq Superpose(Seq load, Seq fault) => new(fault.Zero, load.Positive + fault.Positive, fault.Negative);
    public static Complex PhaseAWithLoad(Seq load, Seq fault) => load.Positive + fault.Positive + fault.Negative + fault.Zero;
    public static Seq OnPhaseB(Seq i) => new(i.Zero, a * i.Positive, a2 * i.Negative);
    public static Phasors Relabel(Phasors i) => new(i.B, i.C, i.A);
    public static Phasors PhaseFault(Complex ib) => new(0, ib, -ib);
    public static Phasors Bolted(Phasors v) { var mean = (v.B + v.C) / 2; return new(v.A, mean, mean); }
    public static Phasors Balanced(Phasors v) => new(v.A, a2 * v.A, a * v.A);
    public static Phasors PositivePart(Seq s) => new(s.Positive, a2 * s.Positive, a * s.Positive);
    public static Phasors ZeroPart(Seq s) => new(s.Zero, s.Zero, s.Zero);
    public static Phasors WithoutZero(Phasors i, Seq s) => new(i.A - s.Zero, i.B - s.Zero, i.C - s.Zero);
    public static Phasors ByHand(Seq s) => new(s.Zero + s.Positive + s.Negative, s.Zero + a2 * s.Positive + a * s.Negative, s.Zero + a * s.Positive + a2 * s.Negative);
    public static Seq ByHand(Phasors p) => new((p.A + p.B + p.C) / 3, (p.A + a * p.B + a2 * p.C) / 3, (p.A + a2 * p.B + a * p.C) / 3);
    public static Seq GroundFaultFromPhase(Phasors i) => new(i.A / 3, i.A / 3, i.A / 3);
    public static Phasors GroundFaultToPhase(Seq i) => new(3 * i.Positive, 0, 0);
    public static Phasors PhaseFaultToPhase(Seq i) => new(0, -Rotor120.J * Math.Sqrt(3) * i.Positive, Rotor120.J * Math.Sqrt(3) * i.Positive);
    public static Seq BalancedSource(Phasors e) => new(0, e.A, 0);
    public static Complex NegativeFromPhaseA(Phasors p, Seq s) => p.A - s.Positive - s.Zero;
    public static Complex Deviation(Phasors p) => p.A - Seq.FromPhasors(p).Positive;
    public static Seq OpenConductor(Complex e, SeqZ z) { var i1 = e / (z.Z1 + z.Z0 * z.Z2 / (z.Z0 + z.Z2)); return new(-i1 * z.Z2 / (z.Z0 + z.Z2), i1, -i1 * z.Z0 / (z.Z0 + z.Z2)); }
    public static Seq Distribute(Seq fault, Complex c0, Complex c1) => new(c0 * fault.Zero, c1 * fault.Positive, c1 * fault.Negative);
    public static Seq DistributeGroundFault(Seq fault, double c0, double c1) => new(c0 * fault.Positive, c1 * fault.Positive, c1 * fault.Positive);
    public static Seq Measure(Phasors p, bool reversed) { var s = Seq.FromPhasors(p); return reversed ? new Seq(s.Zero, s.Negative, s.Positive) : s; }
    public static Seq MeasureAcb(Phasors p) => Seq.FromPhasors(new Phasors(p.A, p.C, p.B));
    public static Complex Dominant(Seq s) => s.Positive.Magnitude > s.Negative.Magnitude ? s.Positive : s.Negative;
    public static Seq SagTypeC(Complex e, Complex v) => new(0, (e + v) / 2, (e - v) / 2);
    public static (Complex, Complex) Characteristic(Seq v) => (v.Positive - v.Negative, v.Positive + v.Negative);
    public static Modal ToModal(Seq s) => new(s.Positive + s.Negative, -Rotor120.J * (s.Positive - s.Negative), s.Zero);
    public static Seq FromModal(Modal m) => new(m.Zero, (m.Alpha + Rotor120.J * m.Beta) / 2, (m.Alpha - Rotor120.J * m.Beta) / 2);
    public static Complex PhaseA(Modal m) => m.Alpha + m.Zero;
    public static Seq Parallel(Complex v1, Complex v2, Complex z1, Complex z2) => new(0, (v1 * z2 + v2 * z1) / (z1 + z2), 0);
}

public sealed class DistanceRelay(SeqZ line, double reach)
{
    readonly Complex k0 = (line.Z0 - line.Z1) / (3 * line.Z1);
    Complex memory;
    Seq before;

    public Complex GroundLoop(Phasors v, Phasors i) => v.A / (i.A + k0 * 3 * Seq.FromPhasors(i).Zero);
    public Complex GroundDrop(Phasors i, Seq s) => line.Z1 * i.A + (line.Z0 - line.Z1) * s.Zero;
    public Complex GroundDrop(Phasors i) => line.Z1 * i.A + (line.Z0 - line.Z1) * (i.A + i.B + i.C) / 3;
    public Complex GroundDropSplit(Phasors i, Seq s) => line.Z1 * (i.A - s.Zero) + line.Z0 * s.Zero;
    public Complex GroundDropByPhases(Phasors i) { var mean = (i.A + i.B + i.C) / 3; return line.Z0 * mean + line.Z1 * (i.A - mean); }
    public Complex SequenceDrop(Seq i) => line.Z1 * (i.Positive + i.Negative) + line.Z0 * i.Zero;
    public Complex ModalDrop(Modal i) => line.Z1 * i.Alpha + line.Z0 * i.Zero;
    public Modal ModalDrops(Modal i) => new(line.Z1 * i.Alpha, line.Z2 * i.Beta, line.Z0 * i.Zero);
    public Complex PhaseLoop(Phasors v, Phasors i) => (v.B - v.C) / (i.B - i.C);
    public Complex PhaseLoop(LinePhasors v, Phasors i) => v.Bc - reach * line.Z1 * (i.B - i.C);
    public Complex PhaseLoop(Seq v, Seq i) => (v.Positive - v.Negative) / (i.Positive - i.Negative);
    public void Remember(Seq v, Seq i) { memory = 0.9 * memory + 0.1 * v.Positive; before = i; }
    public bool Mho(Phasors v, Phasors i) => ((reach * line.Z1 * i.A - v.A) * Complex.Conjugate(memory)).Real > 0;
    public Complex MixedPolarising(Phasors v) => 0.8 * v.A + 0.2 * memory;
    public Complex PhaseChange(Phasors v) => v.A - memory;
    public Complex CurrentChange(Phasors i) => i.A - before.Positive;
    public double Takagi(Phasors v, Phasors i, Seq s) => (v.A * Complex.Conjugate(s.Negative)).Imaginary / (line.Z1 * (i.A + 3 * k0 * s.Zero) * Complex.Conjugate(s.Negative)).Imaginary;
    public Complex TwoEnded(Seq vs, Seq vr, Seq local, Seq remote) => (vs.Negative - vr.Negative + line.Z1 * remote.Negative) / (line.Z1 * (local.Negative + remote.Negative));
    public double Z2(SeqV v, SeqI i) => (v.V2 * Complex.Conjugate(i.I2 * line.Z1 / line.Z1.Magnitude)).Real / (i.I2.Magnitude * i.I2.Magnitude);
    public bool Enabled(SeqI i) => i.I2.Magnitude > 0.1 * i.I1.Magnitude && 3 * i.I0.Magnitude > 0.5;
    public bool FuseFailure(SeqV v, SeqI i) => v.V2.Magnitude > 10 && i.I2.Magnitude < 0.1 || v.V0.Magnitude > 10 && i.I0.Magnitude < 0.1;
    public double SelectorAngle(SeqI i) => Angles.Wrap(i.I0.Phase - i.I2.Phase);
    public double SelectorDegrees(Seq i) => Angles.Wrap(i.Negative.Phase - (i.Positive - before.Positive).Phase) * 180 / Math.PI;
    public bool SelectsPhaseA(Seq i) => Math.Abs((i.Negative / (i.Positive - before.Positive)).Phase) < Math.PI / 3;
    public double Thermal(SeqI i, double k) => Math.Sqrt(Math.Pow(i.I1.Magnitude, 2) + k * Math.Pow(i.I2.Magnitude, 2));
    public Complex Composite(SeqI i) => i.I2 - 0.2 * i.I1;
    public Complex Summation(Seq local, Seq remote) => local.Positive + 6 * local.Negative + remote.Positive + 6 * remote.Negative;
    public Complex CompositeSum(Seq local, Seq remote) => local.Positive + local.Negative + (remote.Positive + remote.Negative);
    public Complex CompositeDifference(Seq now) => (now.Positive - now.Negative) - (before.Positive - before.Negative);
    public Complex Polarising(Seq i) => i.Zero.Magnitude > 0.1 ? i.Zero : i.Negative;
    public Complex MeanPolarising(SeqI i) => (i.I0 + i.I2) / 2;
    public double Torque(Seq v, Seq i) => -v.Negative.Real * i.Negative.Real - v.Negative.Imaginary * i.Negative.Imaginary;
    public double Cross(Seq i) => i.Zero.Real * i.Negative.Imaginary - i.Zero.Imaginary * i.Negative.Real;
    public Complex Residual(Phasors i, Seq s) => i.A + i.B + i.C - 3 * s.Zero;
    public Complex Mutual(Phasors i, Seq own, Seq other, Complex km) => i.A + 3 * k0 * own.Zero + 3 * km * other.Zero;
}

public sealed class TwoTerminalLine
{
    Complex i1, i2, v1, v2;
    public Complex Z;

    // Here 1 and 2 count the line's ends.
    public void Sample(Seq sendingV, Seq sendingI, Seq receivingV, Seq receivingI) { v1 = sendingV.Positive; i1 = sendingI.Positive; v2 = receivingV.Positive; i2 = receivingI.Positive; }
    public Complex Differential() => i1 + i2;
    public Complex Series() => (v1 * v1 - v2 * v2) / (v2 * i1 - v1 * i2);
    public Seq Flow() => new(0, (v1 - v2) / Z, 0);
    public static Complex Flow(Seq bus1, Seq bus2, Complex z) { Complex v1 = bus1.Positive, v2 = bus2.Positive; return (v1 - v2) / z; }
    public static Complex NegativeSum(Seq end1, Seq end2) { var i1 = end1.Negative; var i2 = end2.Negative; return i1 + i2; }
    public static Seq Receiving(Complex v1, Complex i1, Complex z) { Complex v2 = v1 - z * i1; return new Seq(0, v2, 0); }
    public static Seq Secondary(Seq primary, double ratio) { Complex v1 = primary.Positive; Complex v2 = v1 / ratio; return primary with { Positive = v2 }; }
    public static Seq Interpolate(Seq first, Seq last, double t) { Complex v0 = first.Positive, v1 = last.Positive; return first with { Positive = v0 + t * (v1 - v0) }; }
    public static Complex Iterate(Seq start, Complex s, Complex z) { Complex v0 = start.Positive, v1 = v0; for (int n = 0; n < 9; n++) v1 = v0 - z * Complex.Conjugate(s / v1); return v1 - start.Positive; }
    public static Complex Thevenin(Seq va, Seq ia, Seq vb, Seq ib) { var (v1, i1) = (va.Negative, ia.Negative); var (v2, i2) = (vb.Negative, ib.Negative); return (v2 - v1) / (i1 - i2); }
    public static Seq Mean(Seq s1, Seq s2) => new((s1.Zero + s2.Zero) / 2, (s1.Positive + s2.Positive) / 2, (s1.Negative + s2.Negative) / 2);
    public static Complex NeutralShift(Seq v, Complex vn, Complex vp) => v.Zero - vn;
    public static Complex ToNominal(Seq v, Complex vp, Complex vn) => v.Positive - vn;
    public static Complex EndError(Seq measured, Complex v1, Complex v2) => measured.Positive - v2;
    public static Seq FromWinding(Complex i1, Complex i2, double ratio) => new(0, i1 + i2 / ratio, 0);
}

public static class Transformers
{
    static Complex Shift(int clock) => Complex.FromPolarCoordinates(1, -clock * Math.PI / 6);
    public static LowSeq Dyn(Seq high, int clock, double ratio) => new(0, high.Positive * Shift(clock) / ratio, high.Negative * Shift(-clock) / ratio);
    public static Seq SameType(Seq high, int clock) => new(0, high.Positive * Shift(clock), high.Negative * Complex.Conjugate(Shift(clock)));
    public static Seq Yy6(Seq s) => new(-s.Zero, -s.Positive, -s.Negative);
    public static Seq Ninety(Seq s) => new(0, Rotor120.J * s.Positive, -Rotor120.J * s.Negative);
    public static Phasors Compensate(Phasors i) => new((i.A - i.B) / Math.Sqrt(3), (i.B - i.C) / Math.Sqrt(3), (i.C - i.A) / Math.Sqrt(3));
    public static LinePhasors Lines(Phasors v) => new(v.A - v.B, v.B - v.C, v.C - v.A);
    public static Phasors FromDelta(LinePhasors i) => new(i.Ab - i.Ca, i.Bc - i.Ab, i.Ca - i.Bc);
    public static Phasors Star(LinePhasors v) => new((v.Ab - v.Ca) / 3, (v.Bc - v.Ab) / 3, (v.Ca - v.Bc) / 3);
    public static LowPhasors Windings(LinePhasors v, double n) => new(v.Ab / n, v.Bc / n, v.Ca / n);
    public static Complex Differential(Seq high, LowSeq low, double n) => high.Negative + low.Negative * Shift(1) / n;
    public static Complex SameVoltage(LineSeq lines, Seq phases) => lines.Positive - phases.Positive;
    public static Seq Join(LineSeq lines, Complex brokenDelta) => new(brokenDelta / 3, lines.Positive, lines.Negative);
    public static Seq Reorder(SeqI i) => new(i.I0, i.I1, i.I2);
    public static SeqI Reorder(Seq i) { var (i0, i1, i2) = i; return new(i1, i2, i0); }
    public static SeqPu PerUnit(Seq v, double basis) => new(v.Zero / basis, v.Positive / basis, v.Negative / basis);
    public static Seq Fortescue(UnitarySeq u) => new(u.Zero / Math.Sqrt(3), u.Positive / Math.Sqrt(3), u.Negative / Math.Sqrt(3));
    public static Complex Power(Seq v, Seq i) => 3 * (v.Zero * Complex.Conjugate(i.Zero) + v.Positive * Complex.Conjugate(i.Positive) + v.Negative * Complex.Conjugate(i.Negative));
    public static Complex OscillatingPower(Seq v, Seq i) => 3 * (v.Positive * i.Negative + v.Negative * i.Positive + v.Zero * i.Zero);
    public static double ActivePowerPerUnit(SeqPu v, SeqPu i) => v.Positive.Real * i.Positive.Real + v.Positive.Imaginary * i.Positive.Imaginary;
    public static double AirGapTorque(Seq e, Seq i, double w) => 3 * ((e.Positive * Complex.Conjugate(i.Positive)).Real - (e.Negative * Complex.Conjugate(i.Negative)).Real) / w;
    public static Seq ConstantPower(Seq voltage, Seq current) => current with { Negative = -voltage.Negative * current.Positive / voltage.Positive };
    public static Complex MeanPower(Seq voltage, Seq current) => Seq.ComplexPower(voltage, current) / 2;
    public static Complex Loss(SeqZ z, Seq current) => Seq.ComplexPower(z * current, current);
    public static Complex LossOfWires(Wires z, Phasors current) { Phasors drop = z * current; return Phasors.ComplexPower(drop, current); }
    public static Complex SquaredVoltage(Phasors voltage) => Phasors.ComplexPower(voltage, voltage);
    public static Complex ShuntPower(Wires admittance, Phasors voltage) => Phasors.ComplexPower(voltage, admittance * voltage);
    public static Seq FromPll(GridDq forward, BackwardDq backward) => new(0, forward.ToComplex(), Complex.Conjugate(backward.ToComplex()));
    public static Seq FromPllParts(GridDq forward, BackwardDq backward) => new(0, new Complex(forward.D, forward.Q), new Complex(backward.D, -backward.Q));
    public static BackwardDq ToBackward(Seq s) => new(s.Negative.Real, -s.Negative.Imaginary);
    public static GridDq ToForward(Seq s) => GridDq.FromComplex(s.Positive);
    public static Abc Instant(Phasors p, double angle) { var now = p * Complex.FromPolarCoordinates(Math.Sqrt(2), angle); return new(now.A.Real, now.B.Real, now.C.Real); }
    public static Stator SpaceVector(Seq s, Complex turn) => Stator.FromComplex(s.Positive * turn + Complex.Conjugate(s.Negative * turn));
    public static Stator AtStart(Seq s) => new(s.Positive.Real + s.Negative.Real, s.Positive.Imaginary - s.Negative.Imaginary);
    public static Phasors Analytic(Abc now, Abc quarterAgo) => new(new(now.A, quarterAgo.A), new(now.B, quarterAgo.B), new(now.C, quarterAgo.C));
    public static Phasors Fourier(Abc[] cycle)
    {
        Phasors sum = default;
        for (int n = 0; n < cycle.Length; n++) sum += new Phasors(cycle[n].A, cycle[n].B, cycle[n].C) * Complex.FromPolarCoordinates(2.0 / cycle.Length, -2 * Math.PI * n / cycle.Length);
        return sum;
    }
    public static Complex Drift(Seq measured, GridDq pll) => measured.Positive - pll.ToComplex();
    public static double DriftOfD(Seq measured, GridDq pll) => measured.Positive.Real - pll.D;
}

public static class Networks
{
    public static Phasors Sweep(Phasors source, Wires z, Phasors load)
    {
        Phasors voltage = source;
        for (int n = 0; n < 20; n++)
        {
            Phasors current = new(Complex.Conjugate(load.A / voltage.A), Complex.Conjugate(load.B / voltage.B), Complex.Conjugate(load.C / voltage.C));
            voltage = source - z * current;
        }
        return voltage;
    }
    public static Phasors Drop(Wires z, Phasors i) => new(z.Aa * i.A + z.Ab * i.B + z.Ac * i.C, z.Ab * i.A + z.Bb * i.B + z.Bc * i.C, z.Ac * i.A + z.Bc * i.B + z.Cc * i.C);
    public static Phasors SinglePhaseDrop(Wires z, Phasors i) => new(z.Aa * i.A, z.Ab * i.A, z.Ac * i.A);
    public static Seq Drop(CoupledZ z, Seq i) => new(z.Z00 * i.Zero + z.Z01 * i.Positive + z.Z02 * i.Negative, z.Z10 * i.Zero + z.Z11 * i.Positive + z.Z12 * i.Negative, z.Z20 * i.Zero + z.Z21 * i.Positive + z.Z22 * i.Negative);
    public static SeqV Drop(SeqZ z, SeqI i) => new(z.Z0 * i.I0, z.Z1 * i.I1, z.Z2 * i.I2);
    public static Complex UnitaryDrop(SeqZ z, UnitarySeq i) => z.Z0 * i.Zero + z.Z1 * i.Positive + z.Z2 * i.Negative;
    public static Complex PerUnitDrop(SeqZ z, SeqPu i) => z.Z0 * i.Zero + z.Z1 * i.Positive + z.Z2 * i.Negative;
    public static LowSeq LowDrop(SeqZ z, LowSeq i) => new(z.Z0 * i.Zero, z.Z1 * i.Positive, z.Z2 * i.Negative);
    public static Seq Transposed(Wires z, Seq i) => new((z.Aa + 2 * z.Ab) * i.Zero, (z.Aa - z.Ab) * i.Positive, (z.Aa - z.Ab) * i.Negative);
    public static Complex ZeroDrop(Wires z, Seq i) => z.Aa * i.Zero + z.Ab * i.Zero + z.Ac * i.Zero;
    public static Complex TransposedPhaseA(Wires z, Phasors i, Seq s) => (z.Aa - z.Ab) * i.A + 3 * z.Ab * s.Zero;
    public static SeqZ Average(Wires z) { Complex self = (z.Aa + z.Bb + z.Cc) / 3, mutual = (z.Ab + z.Bc + z.Ac) / 3; return new(self + 2 * mutual, self - mutual, self - mutual); }
    public static Wires Transpose(Wires z) => new(z.Bb, z.Bc, z.Ab, z.Cc, z.Ac, z.Aa);
    public static SeqZ Grounded(SeqZ z, Complex zn) => z with { Z0 = z.Z0 + 3 * zn };
    public static SeqZ Passive(Complex z1, Complex z0) => new(z0, z1, z1);
    public static SeqZ Measured(Seq v, Seq i) => new(v.Zero / i.Zero, v.Negative / i.Negative, v.Negative / i.Negative);
    public static SeqZ Inverse(SeqZ z) => new(1 / z.Z0, 1 / z.Z1, 1 / z.Z2);
    public static Seq Motor(Seq v, Func<double, Complex> z, double slip) => new(0, v.Positive / z(slip), v.Negative / z(2 - slip));
    static Complex Across(Complex z, Complex i) => z * i;
    public static Seq ByHelper(SeqZ z, Seq i) => new(Across(z.Z0, i.Zero), Across(z.Z1, i.Positive), Across(z.Z1, i.Negative));
    public static Complex[] AsArray(Seq s) => [s.Zero, s.Positive, s.Negative];
    public static double Largest(Seq a, Seq b) => new[] { a.Zero - b.Zero, a.Positive - b.Positive, a.Negative - b.Negative }.Max(x => x.Magnitude);
    public static Complex Pick(Seq s, int k) => k switch { 0 => s.Zero, 1 => s.Positive, _ => s.Negative };
    public static Complex Total(Seq[] feeders) { Complex sum = 0; foreach (var f in feeders) { sum += f.Zero; sum += f.Positive; sum += f.Negative; } return sum; }
    public static Complex PhaseAAt(Seq[] buses, int k) => buses[k].Zero + buses[k].Positive + buses[k].Negative;
    public static Complex PhaseAAtFault(Seq v, Seq i, SeqZ z) { var v0 = v.Zero - z.Z0 * i.Zero; var v1 = v.Positive - z.Z1 * i.Positive; var v2 = v.Negative - z.Z2 * i.Negative; return v0 + v1 + v2; }
    public static Complex PhaseAOfMixed(LineSeq lines, Seq phases) => lines.Positive + lines.Negative + phases.Zero;
}

public sealed class SequenceMeter
{
    Complex zero, positive, negative;
    public void Add(Seq s) { zero += 0.1 * (s.Zero - zero); positive += 0.1 * (s.Positive - positive); negative += 0.1 * (s.Negative - negative); }
    public Complex PhaseA => zero + positive + negative;
    public Complex Characteristic => positive - negative;
    public Seq Value => new(zero, positive, negative);
    public double Unbalance => negative.Magnitude / positive.Magnitude;
}

public sealed class CurrentFilter(Inductance l, double r, double dt, double magnet)
{
    Dq x;
    DqCovariance p;

    public void Predict(Dq voltage, double speed, DqCovariance q)
    {
        var f = new DqMatrix(1 - dt * r / l.Ld, dt * speed * l.Lq / l.Ld, -dt * speed * l.Ld / l.Lq, 1 - dt * r / l.Lq);
        x = f * x + new Dq(dt * voltage.D / l.Ld, dt * (voltage.Q - speed * magnet) / l.Lq);
        double dd = f.Dd * p.Dd + f.Dq * p.Dq, dq = f.Dd * p.Dq + f.Dq * p.Qq, qd = f.Qd * p.Dd + f.Qq * p.Dq, qq = f.Qd * p.Dq + f.Qq * p.Qq;
        p = new DqCovariance(dd * f.Dd + dq * f.Dq, dd * f.Qd + dq * f.Qq, qd * f.Qd + qq * f.Qq) + q;
    }
    public void Update(Abc measured, SensorNoise noise, double rotor)
    {
        DqCovariance s = p + noise.ToRotor(rotor);
        double det = s.Dd * s.Qq - s.Dq * s.Dq;
        var inverse = new DqMatrix(s.Qq / det, -s.Dq / det, -s.Dq / det, s.Dd / det);
        var k = new DqMatrix(p.Dd * inverse.Dd + p.Dq * inverse.Qd, p.Dd * inverse.Dq + p.Dq * inverse.Qq, p.Dq * inverse.Dd + p.Qq * inverse.Qd, p.Dq * inverse.Dq + p.Qq * inverse.Qq);
        Dq innovation = Dq.FromAbc(measured, rotor) - x;
        x += k * innovation;
        p = new((1 - k.Dd) * p.Dd - k.Dq * p.Dq, (1 - k.Dd) * p.Dq - k.Dq * p.Qq, (1 - k.Qq) * p.Qq - k.Qd * p.Dq);
    }
    public double Mahalanobis(Dq e) => (p.Qq * e.D * e.D - 2 * p.Dq * e.D * e.Q + p.Dd * e.Q * e.Q) / (p.Dd * p.Qq - p.Dq * p.Dq);
    public static Dq Solve(DqMatrix m, Dq v) { double det = m.Dd * m.Qq - m.Dq * m.Qd; return new((m.Qq * v.D - m.Dq * v.Q) / det, (m.Dd * v.Q - m.Qd * v.D) / det); }
    public static DqMatrix Adjugate(DqMatrix m) => new(m.Qq, -m.Dq, -m.Qd, m.Dd);
    public static DqMatrix Flip(DqMatrix m) => new(m.Dd, m.Qd, m.Dq, m.Qq);
    public static Dq ApplyFlipped(DqMatrix m, Dq v) => new(m.Dd * v.D + m.Qd * v.Q, m.Dq * v.D + m.Qq * v.Q);
    public static DqMatrix FromColumns(Dq first, Dq second) => new(first.D, second.D, first.Q, second.Q);
    public static Dq Row(DqMatrix m) => new(m.Dd, m.Dq);
    public static Dq Column(DqMatrix m) => new(m.Dq, m.Qq);
    public static DqCovariance Outer(Dq e) => new(e.D * e.D, e.D * e.Q, e.Q * e.Q);
    public static Dq Deviations(DqCovariance c) => new(Math.Sqrt(c.Dd), Math.Sqrt(c.Qq));
    public static double Tilt(DqCovariance c) => 0.5 * Math.Atan2(2 * c.Dq, c.Dd - c.Qq);
    public static double TraceChange(DqCovariance c, StatorCovariance s) => c.Dd + c.Qq - (s.Aa + s.Bb);
    public static Dq Sample(DqCovariance c, double n1, double n2) { double l11 = Math.Sqrt(c.Dd), l21 = c.Dq / l11, l22 = Math.Sqrt(c.Qq - l21 * l21); return new(l11 * n1, l21 * n1 + l22 * n2); }
    public static DqCovariance Isotropic(StatorCovariance s) => new(s.Aa, 0, s.Aa);
    public static double VarianceOfPhaseA(DqCovariance c, SinCos t) => c.Dd * t.Cos * t.Cos - 2 * c.Dq * t.Cos * t.Sin + c.Qq * t.Sin * t.Sin;
    public static double AlongAxis(DqCovariance c, Dq h) => h.D * (c.Dd * h.D + c.Dq * h.Q) + h.Q * (c.Dq * h.D + c.Qq * h.Q);
}

public static class Machines
{
    public static double Torque(Inductance l, Dq i, double magnet, int pairs) => 1.5 * pairs * (magnet * i.Q + (l.Ld - l.Lq) * i.D * i.Q);
    public static Dq Steady(Inductance l, Dq i, double r, double w, double magnet) => new(r * i.D - w * l.Lq * i.Q, r * i.Q + w * (l.Ld * i.D + magnet));
    public static Dq Voltage(Inductance l, Dq current, double r, double speed) => r * current + Dq.SpeedVoltage(l * current, speed);
    public static double Torque(Inductance l, Dq current) => Dq.Torque(l * current, current, 4);
    public static Dq Control(DqMatrix gain, Dq targetCurrent, Dq current, Dq voltage) => voltage + gain * (targetCurrent - current);
    public static Stator ActiveFlux(Stator flux, Stator i, Inductance l) => new(flux.Alpha - l.Lq * i.Alpha, flux.Beta - l.Lq * i.Beta);
    public static Stator ExtendedEmf(Stator v, Stator i, Stator slope, Inductance l, double w) => new(v.Alpha - l.Ld * slope.Alpha - w * (l.Ld - l.Lq) * i.Beta, v.Beta - l.Ld * slope.Beta + w * (l.Ld - l.Lq) * i.Alpha);
    public static Stator ExtendedEmfSpread(Stator v, Stator i, Stator slope, Inductance l, double w) => new(v.Alpha - l.Ld * slope.Alpha - w * l.Ld * i.Beta + w * l.Lq * i.Beta, v.Beta - l.Ld * slope.Beta + w * l.Ld * i.Alpha - w * l.Lq * i.Alpha);
    public static EstimatedDq EstimatedFlux(Inductance l, EstimatedDq i) => new(l.Ld * i.D, l.Lq * i.Q);
    public static EstimatedDq SaturatedFlux(DqMatrix l, EstimatedDq i) => new(l.Dd * i.D + l.Dq * i.Q, l.Qd * i.D + l.Qq * i.Q);
    public static Stator Salient(Inductance l, Stator i, double rotor)
    {
        double c = Math.Cos(rotor), s = Math.Sin(rotor);
        return new((l.Ld * c * c + l.Lq * s * s) * i.Alpha + (l.Ld - l.Lq) * s * c * i.Beta, (l.Ld - l.Lq) * s * c * i.Alpha + (l.Ld * s * s + l.Lq * c * c) * i.Beta);
    }
    public static double SalientAlpha(Inductance l, Stator i, double c, double s) => l.Ld * c * (c * i.Alpha + s * i.Beta) - l.Lq * s * (c * i.Beta - s * i.Alpha);
    public static double SalientAlphaSpread(Inductance l, Stator i, double c, double s) => l.Ld * c * c * i.Alpha + l.Lq * s * s * i.Alpha + l.Ld * s * c * i.Beta - l.Lq * s * c * i.Beta;
    public static StatorMatrix ByHand(Inductance l, double rotor) { double mean = (l.Ld + l.Lq) / 2, half = (l.Ld - l.Lq) / 2; return new(mean + half * Math.Cos(2 * rotor), half * Math.Sin(2 * rotor), half * Math.Sin(2 * rotor), mean - half * Math.Cos(2 * rotor)); }
    public static double Position(StatorMatrix l) => 0.5 * Math.Atan2(l.Ab + l.Ba, l.Aa - l.Bb);
    public static Inductance Identify(Dq flux, Dq i) => new(flux.D / i.D, flux.Q / i.Q);
    public static Inductance IdentifyFromVoltage(Dq v, Dq i, double w) => new(v.Q / (w * i.D), -v.D / (w * i.Q));
    public static Inductance Round(Inductance l) => new(l.Lq, l.Lq);
    public static DqMatrix Impedance(Inductance l, double r, double w) => new(r, -w * l.Lq, w * l.Ld, r);
    public static Dq AuxiliaryFlux(Inductance l, Dq i, double magnet) => new(magnet + (l.Ld - l.Lq) * i.D, -(l.Ld - l.Lq) * i.Q);
    public static Dq TorqueGradient(DqMatrix l, Dq flux, Dq i) => new(l.Dd * i.Q - l.Qd * i.D - flux.Q, flux.D + l.Dq * i.Q - l.Qq * i.D);
    public static double Energy(Inductance l, Dq i) => 0.75 * (l.Ld * i.D * i.D + l.Lq * i.Q * i.Q);
    public static Dq Slope(Inductance l, Dq v) => new(v.D / l.Ld, v.Q / l.Lq);
    public static Stator RoundRotorFlux(Coils l, Stator i) => new((l.Aa - l.Ab) * i.Alpha, (l.Aa - l.Ab) * i.Beta);
    public static Stator RoundRotorFluxSpread(Coils l, Stator i) => new(l.Aa * i.Alpha - l.Ab * i.Alpha, l.Aa * i.Beta - l.Ab * i.Beta);
    public static GridDq Filter(StatorMatrix isotropic, GridDq i) => new(isotropic.Aa * i.D, isotropic.Aa * i.Q);
    public static Body Gyroscopic(Inertia j, Body w) { Body h = j * w; return new(w.Y * h.Z - w.Z * h.Y, w.Z * h.X - w.X * h.Z, w.X * h.Y - w.Y * h.X); }
    public static Body Euler(Inertia j, Body w) => new((j.Yy - j.Zz) * w.Y * w.Z / j.Xx, (j.Zz - j.Xx) * w.Z * w.X / j.Yy, (j.Xx - j.Yy) * w.X * w.Y / j.Zz);
    public static Inertia Offset(Inertia j, Body c, double m) => j + m * new Inertia(c.Y * c.Y + c.Z * c.Z, -c.X * c.Y, -c.X * c.Z, c.X * c.X + c.Z * c.Z, -c.Y * c.Z, c.X * c.X + c.Y * c.Y);
}

public class Idiom1 { public Complex Go(Seq x, Seq y) { var s = x + y; return s.Zero + s.Positive + s.Negative; } }
public class Idiom2 { public Complex Go(Seq x, Seq y) => (x.Zero + y.Zero) + (x.Positive + y.Positive) + (x.Negative + y.Negative); }
public class Idiom4 { public Complex Go(Seq load, Seq fault) { var i1 = load.Positive + fault.Positive; return fault.Zero + i1 + fault.Negative; } }
public class Idiom5 { public Phasors Go(Seq load, Seq fault, Complex a) { var i0 = fault.Zero; var i1 = load.Positive + fault.Positive; var i2 = fault.Negative; return new(i0 + i1 + i2, i0 + a * a * i1 + a * i2, i0 + a * i1 + a * a * i2); } }
public class Idiom7 { public Seq Now { get; set; } public Complex Go() => Now.Zero + Now.Positive + Now.Negative; }
public class Idiom8 { public Complex Go(Seq? s) => s!.Value.Zero + s.Value.Positive + s.Value.Negative; }
public class Idiom9 { public Complex Go(System.Collections.Generic.Dictionary<string, Seq> s) => s["x"].Zero + s["x"].Positive + s["x"].Negative; }
public class Idiom12 { public Complex Go(Seq[] all) { Complex i0 = 0, i1 = 0, i2 = 0; foreach (var s in all) { i0 += s.Zero; i1 += s.Positive; i2 += s.Negative; } return i0 + i1 + i2; } }
public class Idiom13 { public Complex Go(Seq[] all) => all.Select(s => s.Zero + s.Positive + s.Negative).Aggregate(Complex.Add); }
public class Idiom14 { public Complex Go(Seq s, bool grounded) => s.Positive + s.Negative + (grounded ? s.Zero : Complex.Zero); }
public class Idiom15 { public Complex Go(Seq now, Seq before) => (now.Positive - before.Positive) - (now.Negative - before.Negative); }
public class Idiom17 { public Complex Go(Seq e, Seq drop) => e.Positive - drop.Positive - drop.Negative - drop.Zero; }
public class Idiom18 { public Complex Go(Seq e, Seq drop) => e.Positive - (drop.Positive + drop.Negative + drop.Zero); }
public class Idiom19 { public Complex Go(Seq fault, Seq load) => fault.Zero + fault.Positive + fault.Negative + load.Positive; }
public class Idiom20 { public Complex Go(Seq fault, Seq load) => fault.Zero + fault.Negative + fault.Positive + load.Positive; }
public class Idiom21 { public Complex Go(Seq fault, Seq load) => fault.Zero + (fault.Positive + load.Positive) + fault.Negative; }
public class Idiom22 { public Complex Go(Seq s, Seq r) { Complex a = s.Zero + s.Positive + s.Negative, b = r.Zero + r.Positive + r.Negative; return a - b; } }
public class Idiom23 { public Complex Go(Seq s, Phasors p) => p.A - (s.Zero + s.Positive + s.Negative); }
public class Idiom26 { public Seq Go(Complex e1, Complex e2, SeqZ z) => new(0, e2, 0); }
public class Idiom27 { public (Seq, Seq) Go(Complex e1, Complex e2) => (new Seq(0, e1, 0), new Seq(0, e2, 0)); }
public class Idiom28 { public (Seq, Seq) Go(Complex v1, Complex v2) => (new Seq(Zero: 0, Positive: v1, Negative: 0), new Seq { Positive = v2 }); }
public class Idiom30 { public Seq Go(Complex i1, Complex i2, Complex i3, Complex a) => new((i1 + i2 + i3) / 3, (i1 + a * i2 + a * a * i3) / 3, (i1 + a * a * i2 + a * i3) / 3); }
public class Idiom31 { public Seq Go(Complex v1, Complex v2, Complex v3) => Seq.FromPhasors(new Phasors(v1, v2, v3)); }
public class Idiom32 { public Complex Go(Phasors p) { var (v1, v2, v3) = p; return v1 - v2 + v3; } }
public class Idiom33 { public Seq Go(Complex ip, Complex @in) => new(@in / 3, ip, 0); }
public class Idiom34 { public Seq Go(Complex i1, Complex i2, Complex iN) => new(iN / 3, i1, i2); }
public class Idiom35 { public Seq Go(Complex v1, Complex v2, Complex vn) => new(vn, v1, v2); }
public class Idiom38 { public Seq Go(Complex ih, int h) => (h % 3) switch { 0 => new(ih, 0, 0), 1 => new(0, ih, 0), _ => new(0, 0, ih) }; }
public class Idiom40 { public Seq Go(Seq i) => new(i.Positive, i.Positive, i.Positive); }
public class Idiom41 { public Seq Go(Complex i1, Complex i2) => new(-i1 - i2, i1, i2); }
public class Idiom42 { public Seq Go(Complex i0, Complex i2) => new(i0, -i0 - i2, i2); }
public class Idiom43 { public Seq Go(Seq v, Seq i, Complex zf) => new(v.Positive + 3 * zf * i.Zero, v.Positive, v.Positive); }
public class Idiom47 { public Complex Go(Seq v, Seq i, Seq pre, SeqZ z) => z.Z0 * i.Zero + z.Z1 * (i.Positive + i.Negative) + v.Zero; }
public class Idiom48 { public double Go(Seq v, Seq w) => Math.Abs(v.Positive.Magnitude - w.Negative.Magnitude) + Complex.Abs(v.Zero) - Complex.Abs(w.Positive); }
public class Idiom49 { public Phasors Go(SeqZ z, Phasors i) { var k = (z.Z0 - z.Z1) / 3 * (i.A + i.B + i.C); return new(z.Z1 * i.A + k, z.Z1 * i.B + k, z.Z1 * i.C + k); } }
public class Idiom50 { public Complex Go(SeqZ z, Phasors i) => (z.Z0 * i.A + z.Z0 * i.B + z.Z0 * i.C + 2 * z.Z1 * i.A - z.Z1 * i.B - z.Z1 * i.C) / 3; }
public class Idiom51 { public Complex Go(SeqZ z, Phasors i, Complex a) => (z.Z0 * i.A + z.Z1 * i.A + z.Z2 * i.A) / 3; }
public class Idiom54 { public Complex Go(Wires z, Seq i, Complex a) => z.Aa * i.Positive + z.Ab * a * a * i.Positive + z.Ac * a * i.Positive; }
public class Idiom55 { public Complex Go(Wires z, Seq i, Complex a) => z.Aa * (i.Zero + i.Positive + i.Negative) + z.Ab * (i.Zero + a * a * i.Positive + a * i.Negative); }
public class Idiom56 { public Complex Go(Wires z, Seq i) => z.Aa * i.Zero + 2 * z.Ab * i.Zero + z.Aa * i.Positive - z.Ab * i.Positive + z.Aa * i.Negative - z.Ab * i.Negative; }
public class Idiom59 { public Complex Go(Seq voltage, Seq current, SeqZ z) => Seq.ComplexPower(voltage - z * current, current); }
public class Idiom60 { public Seq Go(Seq voltage, Seq current, SeqZ admittance) => current - admittance * voltage; }
public class Idiom61 { public Seq Go(Seq voltage, Seq current, Complex z) { var drop = current * z; return voltage - drop; } }
public class Idiom62 { public Complex Go(SeqV v, SeqI i) => v.V2 / i.I2 - v.V0 / i.I0; }
public class Idiom63 { public Complex Go(Seq v, Seq i) { Complex z1 = v.Negative / i.Negative, z2 = z1, z0 = v.Zero / i.Zero; return z0 + z1 + z2; } }
public class Idiom64 { public Complex Go(Seq v, Seq i) { var s1 = v.Positive * Complex.Conjugate(i.Positive); var s2 = v.Negative * Complex.Conjugate(i.Negative); return s1 + s2; } }
public class Idiom65 { public Complex Go(Seq a, Seq b) { var v1 = (a.Positive + b.Positive) / 2; var v2 = (a.Negative + b.Negative) / 2; return v1 + v2; } }
public class Idiom67 { Complex i0, i1, i2; public void Add(Seq a, Seq b) { i0 = a.Zero + b.Zero; i1 = a.Positive + b.Positive; i2 = a.Negative + b.Negative; } public Complex A => i0 + i1 + i2; }
public class Idiom68 { static Complex Sum(Complex x, Complex y, Complex z) => x + y + z; public Complex Go(Seq s) => Sum(s.Zero, s.Positive, s.Negative); }
public class Idiom69 { class Lp { Complex s; public Complex Step(Complex x) => s += 0.1 * (x - s); } Lp f0 = new(), f1 = new(), f2 = new(); public Complex Go(Seq s) => f0.Step(s.Zero) + f1.Step(s.Positive) + f2.Step(s.Negative); }
public class Idiom70 { public Complex Go(Seq s, Seq offset) => (s.Positive - offset.Positive) / (s.Negative - offset.Negative); }
public class Idiom71 { public Seq Go(Seq v, Complex vf) => new(v.Zero, vf - v.Zero - v.Negative, v.Negative); }
public class Idiom72 { public Complex Go(Seq v, Seq pre) => pre.Positive - v.Positive + v.Negative; }
public class Idiom73 { public Complex Go(Seq v, Seq pre) => v.Positive + v.Negative - pre.Positive; }
public class Idiom74 { public Complex Go(Seq v, Seq pre) { var dv1 = v.Positive - pre.Positive; return dv1 + v.Negative + v.Zero; } }
public class Style2 { public Complex Go(Seq s) { var (v0, v1, v2) = s; return v0 + v1 + v2; } }
public class Style8 { public Complex Go(Seq s) { var (_, i1, i2) = s; return i1 - i2; } }
public class Style10 { Complex i0, i1, i2; public void Set(Phasors p) { (i0, i1, i2) = Seq.FromPhasors(p); } public Complex Ia => i0 + i1 + i2; }
public class Style12 { public Complex Go(Phasors p) { var s = Seq.FromPhasors(p); Complex i0 = s.Zero, i1 = s.Positive, i2 = s.Negative; return i0 + i1 + i2; } }
public class Style13 { public Complex Go(Seq s, bool delta) { var i0 = delta ? 0 : s.Zero; var i1 = s.Positive; var i2 = s.Negative; return i0 + i1 + i2; } }
public class Style15 { public Complex Go(Seq s, double ct) { var i1 = s.Positive / ct; var i2 = s.Negative / ct; var i0 = s.Zero / ct; return i0 + i1 + i2; } }
public class Style16 { public Complex Go(Seq s) => -s.Zero - s.Positive - s.Negative; }
public class Style17 { public double Go(Seq s) => s.Zero.Real + s.Positive.Real + s.Negative.Real; }
public class Style18 { public Complex Go(Seq s) => Complex.Conjugate(s.Negative) + s.Positive; }
public class Style19 { public Complex Go(in Seq s, ReadOnlySpan<Seq> t, int k) => t[k + 1].Zero + t[k + 1].Positive + t[k + 1].Negative + s.Zero; }
public class Style20 { public record Bus(Seq V); public Complex Go(Bus b) => b.V.Zero + b.V.Positive + b.V.Negative; }
public class Style23 { public Complex Go(Seq v, Seq i, SeqZ z) { var e1 = v.Positive - z.Z1 * i.Positive; return e1 + v.Negative; } }
public class Style24 { public Seq Go(Seq near, Seq far) { var i1 = near.Positive + far.Positive; return new(i1, i1, i1); } }
public class Style25 { public Seq Go(Seq near, Seq far) { var i1 = near.Positive + far.Positive; return new(0, i1, -i1); } }
public class Style26 { public Seq Go(Seq pre, Seq drop) { var v1 = pre.Positive - drop.Positive; return new(0, v1, v1); } }
public class Style27 { public Seq Go(Seq pre, SeqZ z) { var i = pre.Positive / (z.Z0 + z.Z1 + z.Z2); return new(i, i, i); } }
public class Style28 { public Seq Go(Seq pre) => new(0, pre.Positive / 2, pre.Positive / 2); }
public class Style29 { public Seq Go(Seq pre) => new(-pre.Positive / 3, 2 * pre.Positive / 3, -pre.Positive / 3); }
public class Style30 { public Seq Go(Seq s) { var i0 = s.Zero; return new Seq { Zero = i0, Positive = i0, Negative = i0 }; } }
public class Style31 { public Seq Go(Complex i2) => new(0, -i2, i2); }
public class Style32 { public Seq Go(Complex i1, Complex i0) => new(i0, i1, i0); }
public class Style33 { public Seq Go(Seq load, Complex i0) => new(i0, load.Positive + i0, i0); }
public class Style34 { public Seq Go(Complex i1, Complex i2, Complex i0, bool acb) { if (acb) (i1, i2) = (i2, i1); return new(i0, i1, i2); } }
public class Style35 { public Seq Go(Seq s, bool acb) { if (acb) return new(s.Zero, s.Negative, s.Positive); return s; } }
public class Style38 { public Seq Go(Complex e1, Complex e2, bool second) => new(0, second ? e2 : e1, 0); }
public class Style39 { public Seq Go(Complex v0, Complex v1, double t) => new(0, v0 + t * (v1 - v0), 0); }
public class Style40 { public Seq[] Go(Complex v0, Complex v1, Complex v2) => [new(0, v0, 0), new(0, v1, 0), new(0, v2, 0)]; }
public class Style41 { public Seq Go(Complex v1, Complex v2) { var source = new Seq(0, v2, 0); return source; } }
public class Style42 { public Seq Go(Complex e0, Complex i2, Complex z) => new(0, e0, -z * i2); }
public class Style43 { public Seq Go(Complex v1, Complex v2, Complex vn) => new(Zero: vn, Positive: v1, Negative: v2); }
public class Style46 { public Dq Go(Coils l, Abc i, double rotor) => Dq.FromAbc(new Abc(l.Aa * i.A + l.Ab * i.B + l.Ac * i.C, l.Ab * i.A + l.Bb * i.B + l.Bc * i.C, l.Ac * i.A + l.Bc * i.B + l.Cc * i.C), rotor); }
public class Style47 { public Stator Go(DqMatrix l, Stator i, double rotor) { var x = Dq.FromStator(i, rotor); return new Dq(l.Dd * x.D + l.Dq * x.Q, l.Qd * x.D + l.Qq * x.Q).ToStator(rotor); } }
public class Style48 { public Dq Go(DqMatrix l, Stator i, SinCos t) => new((l.Dd * t.Cos - l.Dq * t.Sin) * i.Alpha + (l.Dd * t.Sin + l.Dq * t.Cos) * i.Beta, 0); }
public class Style50 { public Stator Go(Inductance l, Stator i, Stator slope, double w) => new(l.Ld * slope.Alpha + w * (l.Lq * i.Beta), l.Ld * slope.Beta - w * (l.Lq * i.Alpha)); }
public class Style51 { public Stator Go(Inductance l, Stator i, Stator slope, double w) => new(l.Ld * slope.Alpha + (l.Ld * i.Beta - l.Lq * i.Beta) * w, l.Ld * slope.Beta - (l.Ld * i.Alpha - l.Lq * i.Alpha) * w); }
public class Style52 { public (double, double) Go(Inductance l, Stator i) => (Math.Sqrt(Math.Pow(l.Ld * i.Alpha, 2) + Math.Pow(l.Ld * i.Beta, 2)), Math.Sqrt(Math.Pow(l.Lq * i.Alpha, 2) + Math.Pow(l.Lq * i.Beta, 2))); }
public class Style53 { public Stator Go(Inductance l, Stator i, Stator flux, bool active) => active ? new(flux.Alpha - l.Lq * i.Alpha, flux.Beta - l.Lq * i.Beta) : new(flux.Alpha - l.Ld * i.Alpha, flux.Beta - l.Ld * i.Beta); }
public class Style54 { public Phasors Go(SeqZ z, Phasors i) => new(z.Z1 * i.A + (z.Z0 - z.Z1) / 3 * (i.A + i.B + i.C), z.Z1 * i.B + (z.Z0 - z.Z1) / 3 * (i.A + i.B + i.C), z.Z1 * i.C + (z.Z0 - z.Z1) / 3 * (i.A + i.B + i.C)); }
public class Style55 { public Complex Go(SeqZ z, Phasors i) => (z.Z0 * (i.A + i.B + i.C) + z.Z1 * (2 * i.A - i.B - i.C)) / 3; }
public class Style58 { public Complex Go(SeqZ z, Phasors i) => z.Z1 * i.B + (z.Z0 * i.A + z.Z0 * i.B + z.Z0 * i.C - z.Z1 * i.A - z.Z1 * i.B - z.Z1 * i.C) / 3; }
public class Style59 { public Complex Go(Wires z, Modal i) => (z.Aa - z.Ab) * i.Alpha + z.Aa * i.Zero + 2 * z.Ab * i.Zero; }
public class Style60 { public Complex Go(Wires z, Seq i) => z.Aa * i.Zero + z.Aa * i.Positive + z.Aa * i.Negative + z.Ab * (2 * i.Zero - i.Positive - i.Negative); }
public class Style61 { public Dq Go(Inductance l, Dq i, double psi) => l * i + new Dq(psi, 0); }
public class Style62 { public double Go(Inductance l, Dq flux) => 1.5 * (flux.D * flux.Q / l.Lq - flux.Q * flux.D / l.Ld); }
public class Style63 { public Dq Go(DqMatrix l, Dq i, double w) => new(-w * (l.Qd * i.D + l.Qq * i.Q), w * (l.Dd * i.D + l.Dq * i.Q)); }
public class Style64 { public Dq Go(DqCovariance p, Dq h) { var ph = new Dq(p.Dd * h.D + p.Dq * h.Q, p.Dq * h.D + p.Qq * h.Q); return ph / (h.D * ph.D + h.Q * ph.Q + 1); } }
public class Style65 { public Dq Go(Inductance l, Dq e) => new(l.Lq * e.D / (l.Ld * l.Lq), l.Ld * e.Q / (l.Ld * l.Lq)); }
public class Style66 { public Dq Go(DqMatrix l, Dq flux) { double det = l.Dd * l.Qq - l.Dq * l.Qd; return new Dq(l.Qq * flux.D - l.Dq * flux.Q, l.Dd * flux.Q - l.Qd * flux.D) / det; } }
public class Style68 { public DqCovariance Go(DqCovariance p, Dq e, double k) => (1 - k) * p + k * new DqCovariance(e.D * e.D, e.D * e.Q, e.Q * e.Q); }
public class Style69 { public Dq Go(DqMatrix gain, Dq voltage, Dq current) => current + gain * voltage; }
public class Style70 { public Dq Go(Inductance inductance, Dq flux, Dq current) { var error = flux - inductance * current; return error; } }
public class Style72 { public DqCovariance Go(DqCovariance currentCovariance, DqCovariance voltageNoise) => currentCovariance + voltageNoise; }
public class Style80 { public double Go(Inductance l, Stator i, double c, double s) => l.Ld * i.Alpha * c * c + l.Lq * i.Alpha * s * s + l.Ld * i.Beta * s * c - l.Lq * i.Beta * s * c; }

public static class Increments
{
    public static bool IsPhaseFault(Seq during, Seq before) { var change = during.Positive - before.Positive; return (change + during.Negative).Magnitude < 0.1 * change.Magnitude; }
    public static Seq ForAcbRotation(Seq s) => new(s.Zero, s.Negative, s.Positive);
    public static Complex PhaseAOf(Phasors p) => Seq.FromPhasors(p).Zero + Seq.FromPhasors(p).Positive + Seq.FromPhasors(p).Negative;
    public static Complex PhaseAOfSum(Seq x, Seq y) { Complex i0 = x.Zero + y.Zero, i1 = x.Positive + y.Positive, i2 = x.Negative + y.Negative; return i0 + i1 + i2; }
}
public class Idiom3 { public Complex Go(Seq x, Seq y) { var i0 = x.Zero - y.Zero; var i1 = x.Positive - y.Positive; var i2 = x.Negative - y.Negative; return i0 + i1 + i2; } }
public class Idiom6 { Seq Read() => default; public Complex Go() => Read().Zero + Read().Positive + Read().Negative; }
public class Idiom10 { public Complex Go(Phasors p) { var (i0, i1, i2) = Seq.FromPhasors(p); return i0 + i1 + i2; } }
public class Idiom11 { public Complex Go(Seq s) => s is { Zero: var z, Positive: var p, Negative: var n } ? z + p + n : 0; }
public class Idiom16 { public Complex Go(Seq now, Seq before) { var d1 = now.Positive - before.Positive; var d2 = now.Negative - before.Negative; return d1 + d2; } }
public class Idiom24 { public Complex Go(Seq v, SeqZ z, Seq i) => (z * i).Zero + (z * i).Positive + (z * i).Negative; }
public class Idiom25 { public Complex Go(SeqI i, Seq load) { var pure = i.I1 - load.Positive; return pure - i.I2; } }
public class Idiom44 { public Seq Go(Seq pre, Seq drop) => new(-drop.Zero, pre.Positive - drop.Positive, pre.Positive - drop.Positive); }
public class Idiom45 { public Seq Go(Seq i, Seq load) => new(i.Zero, load.Positive + i.Zero, i.Zero); }
public class Idiom46 { public Seq Go(Seq fault, Seq load) => new(0, load.Positive - fault.Negative, fault.Negative); }
public class Style1 { public Phasors Go(Phasors p, Complex a) { var (v0, v1, v2) = Seq.FromPhasors(p); return new(v0 + v1 + v2, v0 + a * a * v1 + a * v2, v0 + a * v1 + a * a * v2); } }
public class Style3 { public Complex Go(Seq[] all) { Complex t = 0; foreach (var (v0, v1, v2) in all) t += v0 + v1 + v2; return t; } }
public class Style4 { public Complex Go(SeqZ z, Seq i) { var (v0, v1, v2) = z * i; return v0 + v1 + v2; } }
public class Style5 { public Complex Go(Seq source, SeqZ z, Seq i) { var (v0, v1, v2) = source - z * i; return v0 + v1 + v2; } }
public class Style6 { public Complex Go(Seq s) => s switch { (var v0, var v1, var v2) => v0 + v1 + v2 }; }
public class Style7 { Seq Solve() => default; public Complex Go() { var (i0, i1, i2) = Solve(); return i1 + i2; } }
public class Style11 { public Complex Go(Phasors p) { Complex i0, i1, i2; (i0, i1, i2) = Seq.FromPhasors(p); return i0 + i1 + i2; } }
public class Style14 { public Complex Go(Seq s, Seq t, bool local) { var i1 = local ? s.Positive : t.Positive; var i2 = local ? s.Negative : t.Negative; return i1 + i2; } }
public class Style21 { public Complex Go(System.Collections.Generic.List<Seq> l) => l.Last().Positive + l.Last().Negative; }
public class Style22 { public Complex Go(Seq now, Seq before) { Complex d1 = now.Positive - before.Positive, d2 = now.Negative - before.Negative; return d2 / (d1 + d2); } }
public class Style36 { public Seq Reverse(Seq s) => new(s.Zero, s.Negative, s.Positive); }
public class Style37 { public Seq SwapRotation(Seq s) => s with { Positive = s.Negative, Negative = s.Positive }; }
public class Style45 { public Complex Go(Seq s) { var (a0, a1, a2) = s; var (b0, b1, b2) = s * 2; return a0 + b0 + a1 + b1 + a2 + b2; } }
