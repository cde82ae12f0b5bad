[Phases] public readonly partial record struct Phasors(Complex A, Complex B, Complex C);
[LineToLine] public readonly partial record struct LinePhasors(Complex Ab, Complex Bc, Complex Ca);
[Phases(Winding = "low")] public readonly partial record struct LowPhasors(Complex A, Complex B, Complex C);
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public readonly partial record struct Seq(Complex Zero, Complex Positive, Complex Negative);
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public readonly partial record struct SeqI(Complex I1, Complex I2, Complex I0);
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public readonly partial record struct SeqV(Complex V0, Complex V1, Complex V2);
[Sequences(typeof(Phasors), Scaling.PowerInvariant)] public readonly partial record struct UnitarySeq(Complex Zero, Complex Positive, Complex Negative);
[Sequences(typeof(LinePhasors), Scaling.PowerVariant)] public readonly partial record struct LineSeq(Complex Positive, Complex Negative);
[Sequences(typeof(LowPhasors), Scaling.PowerVariant)] public readonly partial record struct LowSeq(Complex Zero, Complex Positive, Complex Negative);
[Scaled(typeof(Seq), 0.01)] public readonly partial record struct SeqPu(Complex Zero, Complex Positive, Complex Negative);
[Clarke(typeof(Phasors), Scaling.PowerVariant)] public readonly partial record struct Modal(Complex Alpha, Complex Beta, Complex Zero);

[MatrixOn(typeof(Phasors))] public readonly partial record struct Wires(Complex Aa, Complex Ab, Complex Ac, Complex Bb, Complex Bc, Complex Cc);
[MatrixOn(typeof(Seq))] public readonly partial record struct SeqZ(Complex Z0, Complex Z1, Complex Z2);
[MatrixOn(typeof(Seq))] public readonly partial record struct CoupledZ(Complex Z00, Complex Z01, Complex Z02, Complex Z10, Complex Z11, Complex Z12, Complex Z20, Complex Z21, Complex Z22);

[Phases] public readonly partial record struct Abc(double A, double B, double C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Stator(double Alpha, double Beta);
[Park(typeof(Stator), Angle = "rotor")] public readonly partial record struct Dq(double D, double Q);
[Park(typeof(Stator), Angle = "estimate")] public readonly partial record struct EstimatedDq(double D, double Q);
[Park(typeof(Stator), Angle = "grid")] public readonly partial record struct GridDq(double D, double Q);
[Park(typeof(Stator), Angle = "grid", Harmonic = -1)] public readonly partial record struct BackwardDq(double D, double Q);

[MatrixOn(typeof(Abc))] public readonly partial record struct Coils(double Aa, double Ab, double Ac, double Bb, double Bc, double Cc);
[MatrixOn(typeof(Dq))] public readonly partial record struct Inductance(double Ld, double Lq);
[MatrixOn(typeof(Dq))] public readonly partial record struct DqMatrix(double Dd, double Dq, double Qd, double Qq);
[MatrixOn(typeof(Stator))] public readonly partial record struct StatorMatrix(double Aa, double Ab, double Ba, double Bb);
[CovarianceOf(typeof(Abc))] public readonly partial record struct SensorNoise(double A, double B, double C);
[CovarianceOf(typeof(Dq))] public readonly partial record struct DqCovariance(double Dd, double Dq, double Qq);
[CovarianceOf(typeof(Stator))] public readonly partial record struct StatorCovariance(double Aa, double Ab, double Bb);

[Cartesian] public readonly partial record struct World(double X, double Y, double Z);
[Rotation(typeof(World), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")] public readonly partial record struct Body(double X, double Y, double Z);
[MatrixOn(typeof(Body))] public readonly partial record struct Inertia(double Xx, double Xy, double Xz, double Yy, double Yz, double Zz);

public static partial class Routes
{
    [Transform] public static partial SeqZ ToSequences(this Wires z);
    [Transform] public static partial CoupledZ ToCoupled(this Wires z);
    [Transform] public static partial Wires ToWires(this SeqZ z);
    [Transform] public static partial Seq ToSeq(this UnitarySeq value);
    [Transform] public static partial Inductance ToRotor(this Coils coils, double rotor);
    [Transform] public static partial StatorMatrix ToStator(this Inductance inductance, double rotor);
    [Transform] public static partial DqCovariance ToRotor(this SensorNoise noise, double rotor);
    [Transform] public static partial StatorCovariance ToStator(this DqCovariance covariance, double rotor);
}
