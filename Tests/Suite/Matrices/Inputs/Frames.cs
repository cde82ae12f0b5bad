[Phases] public partial record struct Abc(double A, double B, double C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Stator(double Alpha, double Beta);
[Park(typeof(Stator))] public partial record struct Dq(double D, double Q);
[Park(typeof(Abc), Scaling.PowerInvariant)] public partial record struct Qd0(double Q, double D, double Zero);
[Cartesian] public partial record struct Ned(float North, float East, float Down);
[Rotation(typeof(Ned), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")] public partial record struct Body(float X, float Y, float Z);
[Phases] public partial record struct Phasors(Complex A, Complex B, Complex C);
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct Sequence(Complex Zero, Complex Positive, Complex Negative);

[MatrixOn(typeof(Abc))] public partial record struct Coils(double Aa, double Ab, double Ac, double Ba, double Bb, double Bc, double Ca, double Cb, double Cc);
[MatrixOn(typeof(Stator))] public partial record struct Still(double AlphaAlpha, double AlphaBeta, double BetaBeta);
[MatrixOn(typeof(Dq))] public partial record struct Inductance(double Ld, double Lq);
[MatrixOn(typeof(Qd0))] public partial record struct Whole(double Dd, double Dq, double D0, double Qd, double Qq, double Q0, double Zd, double Zq, double Zz);
[MatrixOn(typeof(Phasors))] public partial record struct Wires(Complex Aa, Complex Ab, Complex Ac, Complex Bb, Complex Bc, Complex Cc);
[MatrixOn(typeof(Sequence))] public partial record struct Line(Complex Z0, Complex Z1, Complex Z2);
[CovarianceOf(typeof(Abc))] public partial record struct Noise(double A, double B, double C);
[CovarianceOf(typeof(Stator))] public partial record struct StatorNoise(double Aa, double Ab, double Bb);
[CovarianceOf(typeof(Dq))] public partial record struct RotorNoise(double Dd, double Dq, double Qq);
[CovarianceOf(typeof(Body))] public partial record struct InBody(float Xx, float Xy, float Xz, float Yy, float Yz, float Zz);
[CovarianceOf(typeof(Ned))] public partial record struct InWorld(float Nn, float Ne, float Nd, float Ee, float Ed, float Dd);

public static partial class Routes
{
    [Transform] public static partial Inductance ToRotor(Coils value, SinCos theta);
    [Transform] public static partial Coils ToCoils(Inductance value, SinCos theta);
    [Transform] public static partial Still ToStill(Inductance value, SinCos theta);
    [Transform] public static partial Whole ToWhole(Coils value, SinCos theta);
    [Transform] public static partial StatorNoise ToStator(Noise value);
    [Transform] public static partial RotorNoise Turn(StatorNoise value, SinCos theta);
    [Transform] public static partial InWorld ToWorld(InBody value, SinCosF yaw, SinCosF pitch, SinCosF roll);
    [Transform] public static partial Line ToLine(Wires value);
    [Transform] public static partial Wires ToWires(Line value);
}
