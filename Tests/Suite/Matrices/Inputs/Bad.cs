[Sequences(typeof(Abc), Scaling.PowerVariant)] partial record struct S(double Zero, double Positive, double Negative); // TRF008 Name a [Phases] frame of Complex
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(double Zero, double Positive, double Negative); // TRF008 the parent 'Phasors' is Complex
[Sequences(typeof(Sequence), Scaling.PowerVariant)] partial record struct S(Complex Zero, Complex Positive, Complex Negative); // TRF005 is no phase frame
[Phases(0, 90)] partial record struct Two(Complex A, Complex B); [Sequences(typeof(Two), Scaling.PowerVariant)] partial record struct S(Complex Positive, Complex Negative); // TRF005 three phases 120° apart
[Sequences(typeof(Phasors), Scaling.Rms)] partial record struct S(Complex Zero, Complex Positive, Complex Negative); // TRF010 Write Scaling.PowerVariant
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex A, Complex B, Complex C); // TRF013 Name them Zero, Positive and Negative
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex V1, Complex V2, Complex V3); // TRF013 go by name and not by order
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex Zero, Complex Positive, Complex Other); // TRF013 go by name and not by order
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex Zero, Complex Positive); // TRF013 only Zero may be left out. Add a component for negative
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex Zero, Complex Pos, Complex Positive); // TRF013 the same role
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex Positive); // TRF007 (zero, positive, negative)
[Park(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex D, Complex Q); // TRF008 Use [Sequences] or a constant step
[Rotation(typeof(Phasors), Axis.Z)] partial record struct S(Complex X, Complex Y); // TRF008 turns with a run-time angle
[Rotation(typeof(Sequence), Axis.X, Degrees = 30)] partial record struct S(Complex X, Complex Y); // TRF005 multiply by Complex.FromPolarCoordinates
[Scaled(typeof(Sequence), 2, 3)] partial record struct S(Complex Positive, Complex Negative); // TRF030 Give 3 gains
[Clarke(typeof(Abc), Scaling.PowerVariant)] partial record struct S(Complex Alpha, Complex Beta); // TRF008 Phasors need a root of their own
static partial class R { [Transform] public static partial Phasors Go(Abc value); } // TRF020 one holds phasors
[MatrixOn(typeof(Dq))] partial record struct M(double Lq, double Ld); // TRF013 'Lq' does not fit its place, D·D
[MatrixOn(typeof(Qd0))] partial record struct M(double Lq, double Ld, double L0); // TRF013 (D·D, Q·Q, Zero·Zero)
[MatrixOn(typeof(Dq))] partial record struct M(double Ldd, double Lqd, double Ldq, double Lqq); // TRF013 'Lqd' does not fit
[MatrixOn(typeof(Dq))] partial record struct M(double Ldd, double Lqq, double Ldq); // TRF013 the upper triangle by rows: (D·D, D·Q, Q·Q)
[MatrixOn(typeof(Dq))] partial record struct M(double Ld, double Lq, double L0); // TRF013 'Lq' does not fit
[MatrixOn(typeof(Dq))] partial record struct M(double Ld, double Lq, double Flux); // TRF013 'Lq' does not fit
[MatrixOn(typeof(Dq))] partial record struct M(double Lsq, double Lsd); // TRF013 'Lsq' does not fit
[MatrixOn(typeof(Dq))] partial record struct M(double M11, double M21, double M12, double M22); // TRF013 'M21' does not fit
[MatrixOn(typeof(Qd0))] partial record struct M(double Ldd, double Ldq, double Lqq); // TRF013 3 members are the diagonal
[MatrixOn(typeof(Stator))] partial record struct M(double Ld, double Lq); // TRF013 'Ld' does not fit its place, Alpha·Alpha
[MatrixOn(typeof(Stator))] partial record struct M(double BetaBeta, double AlphaAlpha); // TRF013 'BetaBeta' does not fit
[MatrixOn(typeof(Abc))] partial record struct M(double La, double Lb, double Lc, double Mab, double Mbc, double Mca); // TRF013 'Lb' does not fit
[MatrixOn(typeof(Abc))] partial record struct M(double Lu, double Lw, double Lv); // TRF013 'Lw' does not fit
[CovarianceOf(typeof(Body))] partial record struct M(float Xx, float Xy, float Yy, float Xz, float Yz, float Zz); // TRF013 'Yy' does not fit
[CovarianceOf(typeof(Ned))] partial record struct M(float VarEast, float VarNorth, float VarDown); // TRF013 'VarEast' does not fit
[CovarianceOf(typeof(Ned))] partial record struct M(float Ee, float Nn, float Dd); // TRF013 'Ee' does not fit
[MatrixOn(typeof(Sequence))] partial record struct M(Complex Z1, Complex Z2, Complex Z0); // TRF013 'Z1' does not fit its place, Zero·Zero
[MatrixOn(typeof(Dq))] partial record struct M([Component(0)] double Ld, [Component(0)] double Lq); // TRF013 they are marked 0, 0
[MatrixOn(typeof(Dq))] partial struct M { public double One; } partial struct M { public double Two; } // TRF013 several parts
[MatrixOn(typeof(Qd0))] partial record struct M(double Ld, double Lq); // TRF007 all 9 entries by rows, the 6
[MatrixOn(typeof(Dq))] partial record struct M(float Ld, float Lq); // TRF008 the frame 'Dq' is double
[CovarianceOf(typeof(Sequence))] partial record struct M(Complex Z0, Complex Z1, Complex Z2); // TRF008 a covariance is real
[Phases] partial record struct Counts(short A, short B); [MatrixOn(typeof(Counts))] partial record struct M(short A, short B); // TRF008 Name a frame of float or double
[Phases(Count = 7)] partial record struct Seven(double A, double B, double C, double D, double E, double F, double G); [MatrixOn(typeof(Seven))] partial record struct M(double A, double B, double C, double D, double E, double F, double G); // TRF015 limit of 6
[MatrixOn(typeof(Inductance))] partial record struct M(double Ld, double Lq); // TRF004 'Inductance' is no frame
[Park(typeof(Still))] partial record struct S(double D, double Q); // TRF004 'Still' is no frame
[MatrixOn(typeof(M))] partial record struct M(double A, double B); // TRF006 follows from itself
[Phases, MatrixOn(typeof(Dq))] partial record struct M(double A, double B); // TRF003 Declare a struct for each
[MatrixOn(typeof(Dq))] record struct M(double Ld, double Lq); // TRF001 must be partial
[MatrixOn(typeof(Dq))] partial record M(double Ld, double Lq); // TRF002 The matrix 'M' is not a struct
[Cartesian] partial record struct Xy(double X, double Y); [MatrixOn(typeof(Xy))] public partial record struct M(double X, double Y); // TRF016 the same accessibility
static partial class R { [Transform] public static partial RotorNoise Go(Coils value, double theta); } // TRF019 Declare a [MatrixOn] struct for each end
static partial class R { [Transform] public static partial Dq Go(Coils value, double theta); } // TRF019 'Dq' is a frame
static partial class R { [Transform] public static partial void Go(ReadOnlySpan<Noise> source, Span<StatorNoise> destination); } // TRF019 Matrices have no span form
static partial class R { [Transform] public static partial Inductance Go(Coils value); } // TRF021 Inductance Go(Coils value, double theta)
static partial class R { [Transform] public static partial InWorld Go(Noise value); } // TRF020 no route
[Scaled(typeof(Ned), 1e25)] partial record struct Huge(float X, float Y); [Scaled(typeof(Ned), 1e-25)] partial record struct Tiny(float X, float Y); [CovarianceOf(typeof(Huge))] partial record struct M(float X, float Y); [CovarianceOf(typeof(Tiny))] partial record struct N(float X, float Y); static partial class R { [Transform] internal static partial M Go(N value); } // TRF018 too large
[MatrixOn(typeof(Dq))] partial record struct M(double Lqs, double Lds); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M(double Xaq, double Xad); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M(double Xqpp, double Xdpp); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M(double Kpq, double Kpd); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M(double Varq, double Vard); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M(double Lds, double Lqs, double Lm); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M(double D, double Q, double Cov); // TRF013 does not fit its place
[MatrixOn(typeof(Abc))] partial record struct M(double Las, double Lbs, double Lcs, double Labs, double Lbcs, double Lcas); // TRF013 does not fit its place
[MatrixOn(typeof(Abc))] partial record struct M(double Zbn, double Zcn, double Zan); // TRF013 does not fit its place
[MatrixOn(typeof(Sequence))] partial record struct M(Complex Pps, Complex Nps, Complex Zps); // TRF013 does not fit its place
[MatrixOn(typeof(Sequence))] partial record struct M(Complex Line1Z1, Complex Line1Z2, Complex Line1Z0); // TRF013 does not fit its place
[MatrixOn(typeof(Sequence))] partial record struct M(Complex Zplus, Complex Zminus, Complex Z0); // TRF013 does not fit its place
[MatrixOn(typeof(Sequence))] partial record struct M(Complex Direct, Complex Inverse, Complex Homopolar); // TRF013 does not fit its place
[MatrixOn(typeof(Dq))] partial record struct M([Component(1)] double Dq, [Component(2)] double Qd); // TRF013 2 members are the diagonal
[MatrixOn(typeof(Dq))] partial record struct M([Component(0)] double Ld, [Component(1, Negated = true)] double Lq); // TRF010 remove it
[MatrixOn(typeof(Dq))] partial struct M { public double Ld, Lq; [Component(1)] public static double Other; } // TRF026 binds no member
[Sequences(typeof(Phasors), Scaling.PowerVariant)] partial record struct S(Complex I1, Complex I2, Complex ThreeI0); // TRF013 go by name
[Phases] partial record struct S(Complex Zero, Complex Positive, Complex Negative); // TRF023 need [Sequences]
[MatrixOn(typeof(Abc))] partial record struct M(double Mab, double Mbc, double Mca); // TRF013 'Mab' does not fit
