[Sequences(typeof(Abc), Scaling.PowerVariant)] public partial record struct B01(Complex Zero, Complex Positive, Complex Negative); // TRF008
[Sequences(typeof(Abc), Scaling.PowerVariant)] public partial record struct B02(double Zero, double Positive, double Negative); // TRF008
[Sequences(typeof(Phasors), Scaling.Rms)] public partial record struct B03(Complex Zero, Complex Positive, Complex Negative); // TRF010
[Sequences(typeof(Phasors), (Scaling)9)] public partial record struct B04(Complex Zero, Complex Positive, Complex Negative); // TRF011
[Sequences(typeof(Modal), Scaling.PowerVariant)] public partial record struct B05(Complex Zero, Complex Positive, Complex Negative); // TRF005
[Sequences(typeof(Seq), Scaling.PowerVariant)] public partial record struct B06(Complex Zero, Complex Positive, Complex Negative); // TRF005
[Sequences(typeof(Wires), Scaling.PowerVariant)] public partial record struct B07(Complex Zero, Complex Positive, Complex Negative); // TRF004
[Sequences(null!, Scaling.PowerVariant)] public partial record struct B08(Complex Zero, Complex Positive, Complex Negative); // TRF004
[Sequences(typeof(B09), Scaling.PowerVariant)] public partial record struct B09(Complex Zero, Complex Positive, Complex Negative); // TRF006
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B10(Complex Positive); // TRF007
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B11(Complex? Zero, Complex Positive, Complex Negative); // TRF008
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B12(double Zero, Complex Positive, Complex Negative); // TRF008
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B13([Component(1)] Complex Zero, [Component(1)] Complex Positive, [Component(2)] Complex Negative); // TRF013
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B14([Component(1)] Complex V1, [Component(2)] Complex V2, [Component(3)] Complex V0); // TRF011
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B16([Component(0)] Complex Positive, [Component(1)] Complex Negative); // TRF013
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B17(Complex Zero, Complex Positive, Complex Negative, double Frequency); // TRF007
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record B18(Complex Zero, Complex Positive, Complex Negative); // TRF002
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public record struct B19(Complex Zero, Complex Positive, Complex Negative); // TRF001
[Park(typeof(Phasors), Scaling.PowerVariant)] public partial record struct B20(Complex D, Complex Q); // TRF008
[Park(typeof(Seq))] public partial record struct B21(Complex D, Complex Q); // TRF005
[Clarke(typeof(Seq), Scaling.PowerVariant)] public partial record struct B22(Complex Alpha, Complex Beta); // TRF005
[Rotation(typeof(Seq), Axis.Z, Degrees = 30)] public partial record struct B23(Complex Zero, Complex Positive, Complex Negative); // TRF005
[Rotation(typeof(Modal), Axis.Z)] public partial record struct B24(Complex X, Complex Y); // TRF008
[Phases(0, 90)] public partial record struct TwoCoils(Complex A, Complex B); [Sequences(typeof(TwoCoils), Scaling.PowerVariant)] public partial record struct B29(Complex Positive, Complex Negative); // TRF005
[Phases(0, 100, 240)] public partial record struct Uneven(Complex A, Complex B, Complex C); [Sequences(typeof(Uneven), Scaling.PowerVariant)] public partial record struct B30(Complex Positive, Complex Negative); // TRF005
[Scaled(typeof(Seq), 2)] public partial record struct B31(Complex First, Complex Second, Complex Third); // TRF013
[Scaled(typeof(LineSeq), 2, 3)] public partial record struct B32(Complex Positive, Complex Negative); // TRF030
[Linear(typeof(Seq), 1, 1, 1, -1)] public partial record struct B33(Complex Positive, Complex Negative); // TRF030
[MatrixOn(typeof(Dq))] public partial record struct B40(double L); // TRF007
[MatrixOn(typeof(Dq))] public partial record struct B41(); // TRF007
[MatrixOn(typeof(Dq))] public partial record struct B42(float Ld, float Lq); // TRF008
[MatrixOn(typeof(Dq))] public partial record struct B43(Complex Zd, Complex Zq); // TRF008
[MatrixOn(typeof(Phasors))] public partial record struct B44(double Ra, double Rb, double Rc); // TRF008
[MatrixOn(typeof(Inductance))] public partial record struct B45(double Ld, double Lq); // TRF004
[MatrixOn(typeof(B46))] public partial record struct B46(double Ld, double Lq); // TRF006
[MatrixOn(typeof(int[]))] public partial record struct B47(double Ld, double Lq); // TRF004
[MatrixOn(null!)] public partial record struct B48(double Ld, double Lq); // TRF004
[MatrixOn(typeof(Dq)), CovarianceOf(typeof(Dq))] public partial record struct B49(double Ld, double Lq); // TRF003
[MatrixOn(typeof(Dq)), Cartesian] public partial record struct B50(double X, double Y); // TRF003
[CovarianceOf(typeof(Phasors))] public partial record struct B51(Complex A, Complex B, Complex C); // TRF008
[CovarianceOf(typeof(Phasors))] public partial record struct B52(double A, double B, double C); // TRF008
[MatrixOn(typeof(Dq))] public partial record struct B54([Component(0)] double Ld, [Component(0)] double Lq); // TRF013
[MatrixOn(typeof(Dq))] public partial struct B59 { public double[] Entries; } // TRF008
[MatrixOn(typeof(Dq))] public partial struct B60 { public readonly double Ld, Lq; } // TRF014
[MatrixOn(typeof(Dq))] public ref partial struct B61 { public double Ld, Lq; } // TRF002
[MatrixOn(typeof(Dq))] public partial record struct B62<T>(T Ld, T Lq); // TRF008
[MatrixOn(typeof(Dq))] public partial record struct B63(Dq Row1, Dq Row2); // TRF008
[MatrixOn(typeof(Dq))] public unsafe partial struct B64 { public fixed double M[4]; } // TRF008
[Scaled(typeof(Inductance), 1000)] public partial record struct B66(double Ld, double Lq); // TRF004
[Phases] public partial record struct Counts(short A, short B, short C); [MatrixOn(typeof(Counts))] public partial record struct B67(short A, short B, short C); // TRF008
[Phases(Count = 7)] public partial record struct Seven(double A, double B, double C, double D, double E, double F, double G); [CovarianceOf(typeof(Seven))] public partial record struct B68(double A, double B, double C, double D, double E, double F, double G); // TRF015
[Cartesian] internal partial record struct Hidden(double X, double Y); [MatrixOn(typeof(Hidden))] public partial record struct B69(double X, double Y); // TRF016
public static partial class B70 { [Transform] public static partial DqCovariance Go(Coils m, double rotor); } // TRF019
public static partial class B71 { [Transform] public static partial Dq Go(Coils m, double rotor); } // TRF019
public static partial class B72 { [Transform] public static partial Inductance Go(Abc m, double rotor); } // TRF019
public static partial class B73 { [Transform] public static partial Inductance Go(Coils m); } // TRF021
public static partial class B74 { [Transform] public static partial SeqZ Go(Wires m, double theta); } // TRF021
public static partial class B75 { [Transform] public static partial SeqZ Go(Coils m); } // TRF020
public static partial class B76 { [Transform] public static partial Inertia Go(Coils m); } // TRF020
public static partial class B77 { [Transform] public static partial void Go(ReadOnlySpan<Wires> m, Span<SeqZ> result); } // TRF019
public static partial class B78 { [Transform] public static partial Inductance Go(Coils m, short rotor); } // TRF021
public static partial class B79 { [Transform] public static partial Inductance Go(Coils m, Complex rotor); } // TRF021
public static partial class B80 { [Transform] public static partial Inductance? Go(Coils m, double rotor); } // TRF019
public static partial class B81 { [Transform] public static partial void Go(Coils m, double rotor, out Inductance result); } // TRF019
public static partial class B82 { [Transform] public static partial Abc Go(Seq m); } // TRF020
public static partial class B83 { [Transform] public static partial Seq Go(Dq m, double rotor); } // TRF020
public static partial class B84 { [Transform] public static partial LowSeq Go(Seq m); } // TRF020
public static partial class B86 { [Transform] public static partial void Go(ReadOnlySpan<Phasors> m, double startAngle, double step, Span<Seq> result); } // TRF021
[MatrixOn(typeof(Dq))] public partial record struct B91(double Ld, double Lq) { public double Ld { get; init; } = Math.Tanh(Ld); } // TRF029
[CovarianceOf(typeof(Dq))] public partial record struct B94(double Dd, double Dq, double Qq, double Time); // TRF013
[CovarianceOf(typeof(Dq))] public partial record struct B95(double Id, double Iq, double Speed, double Angle); // TRF013
public static partial class B96 { [Transform] public static partial Inductance Go(Coils m, double degrees); } // TRF021
[MatrixOn(typeof(Dq))] public partial record struct B97(double Ld, double Lq, int PolePairs); // TRF008
[MatrixOn(typeof(Seq))] public partial record struct B98(Complex Z1, Complex Z0); // TRF007
[MatrixOn(typeof(Dq))] public partial record struct B179(double Lq, double Ld); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B180(double Ld, double Lq, double Ldq); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B181(double Ldd, double Lqd, double Ldq, double Lqq); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B182(double M11, double M21, double M12, double M22); // TRF013
[CovarianceOf(typeof(Dq))] public partial record struct B189(double VarD, double VarQ, double Cov); // TRF013
[MatrixOn(typeof(Abc))] public partial record struct B190(double La, double Lb, double Lc, double Mab, double Mbc, double Mca); // TRF013
[MatrixOn(typeof(Seq))] public partial record struct B193(Complex Z1, Complex Z2, Complex Z0); // TRF013
[Phases] public partial record struct B28(Complex Zero, Complex Positive, Complex Negative); // TRF023
[MatrixOn(typeof(Dq))] public partial record struct B57([Component(0)] double Ld, [Component(1, Negated = true)] double Ldq, [Component(2)] double Lq); // TRF010
[MatrixOn(typeof(Dq))] public partial struct B92 { public double Ld; [Component(1)] public static double Lq; public double Lqq; } // TRF026
[CovarianceOf(typeof(Dq))] public partial record struct B93(double D, double Q, double Theta); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B183(double Lqs, double Lds); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B184(double Xaq, double Xad); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B185(double Xqpp, double Xdpp); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B186(double Kpq, double Kpd); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct B187(double Lds, double Lqs, double Lm); // TRF013
[CovarianceOf(typeof(Dq))] public partial record struct B188(double D, double Q, double Cov); // TRF013
[MatrixOn(typeof(Abc))] public partial record struct B191(double Las, double Lbs, double Lcs, double Labs, double Lbcs, double Lcas); // TRF013
[MatrixOn(typeof(Abc))] public partial record struct B192(double Zbn, double Zcn, double Zan); // TRF013
[MatrixOn(typeof(Seq))] public partial record struct B194(Complex Pps, Complex Nps, Complex Zps); // TRF013
[MatrixOn(typeof(Seq))] public partial record struct B195(Complex Line1Z1, Complex Line1Z2, Complex Line1Z0); // TRF013
[MatrixOn(typeof(Seq))] public partial record struct B196(Complex Zplus, Complex Zminus, Complex Z0); // TRF013
[MatrixOn(typeof(Dq))] public partial record struct CrossOnly([Component(1)] double Dq, [Component(2)] double Qd); // TRF013
[MatrixOn(typeof(Abc))] public partial record struct MutualOnly([Component(1)] double Ab, [Component(2)] double Ac, [Component(5)] double Bc); // TRF013
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct WithResidual(Complex I1, Complex I2, Complex ThreeI0); // TRF013
