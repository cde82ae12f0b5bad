[MatrixOn(typeof(Dq))] partial record struct Good0(double A, double B, double C, double D);
[MatrixOn(typeof(Dq))] partial record struct Good1(double A, double B, double C);
[MatrixOn(typeof(Dq))] partial record struct Good2(double M1, double M2, double M3, double M4);
[MatrixOn(typeof(Dq))] partial record struct Good3(double M00, double M01, double M10, double M11);
[MatrixOn(typeof(Dq))] partial record struct Good4(double Xx, double Xy, double Yy);
[MatrixOn(typeof(Dq))] partial record struct Good5(double Ldd, double Lqd, double Lqq);
[MatrixOn(typeof(Dq))] partial record struct Good6(double Xd, double Xq);
[MatrixOn(typeof(Dq))] partial record struct Good7(double Direct, double Quadrature);
[MatrixOn(typeof(Dq))] partial record struct Good8(double DVariance, double QVariance);
[MatrixOn(typeof(Dq))] partial record struct Good9(double First, double Second);
[MatrixOn(typeof(Dq))] partial record struct Good10(double Ld, double Mdq, double Mqd, double Lq);
[MatrixOn(typeof(Qd0))] partial record struct Good11(double Ld, double Lq, double Leakage);
[MatrixOn(typeof(Qd0))] partial record struct Good12(double L1, double L2, double L0);
[MatrixOn(typeof(Qd0))] partial record struct Good13(double E0, double E1, double E2, double E3, double E4, double E5, double E6, double E7, double E8);
[MatrixOn(typeof(Stator))] partial record struct Good14(double Lαα, double Lαβ, double Lββ);
[MatrixOn(typeof(Stator))] partial record struct Good15(double La, double Lb);
[MatrixOn(typeof(Abc))] partial record struct Good16(double La, double Mab, double Mca, double Lb, double Mbc, double Lc);
[MatrixOn(typeof(Abc))] partial record struct Good17(double Ra, double Rb, double Rc);
[MatrixOn(typeof(Abc))] partial record struct Good18(double Lr, double Ls, double Lt);
[MatrixOn(typeof(Abc))] partial record struct Good19(double M11, double M12, double M13, double M22, double M23, double M33);
[CovarianceOf(typeof(Ned))] partial record struct Good20(float VarX, float CovXY, float CovXZ, float VarY, float CovYZ, float VarZ);
[CovarianceOf(typeof(Ned))] partial record struct Good21(float North, float East, float Down);
[MatrixOn(typeof(Body))] partial record struct Good22(float Zx, float Zy, float Zz);
[MatrixOn(typeof(Body))] partial record struct Good23(float Ixx, float Iyy, float Izz);
[MatrixOn(typeof(Sequence))] partial record struct Good24(Complex Zero, Complex Positive, Complex Negative);
[MatrixOn(typeof(Sequence))] partial record struct Good25(Complex Z11, Complex Z12, Complex Z13, Complex Z22, Complex Z23, Complex Z33);
[MatrixOn(typeof(Sequence))] partial record struct Good26(Complex M0, Complex M1, Complex M2, Complex M3, Complex M4, Complex M5);
[MatrixOn(typeof(Phasors))] partial record struct Good27(Complex Za, Complex Zb, Complex Zc);
[MatrixOn(typeof(Dq))] public partial struct Fields { public double Ld, Lq; }
[MatrixOn(typeof(Dq))] public partial record struct OwnProduct(double Ld, double Lq) { public static Dq operator *(OwnProduct l, Dq i) => i; }
[Clarke(typeof(Phasors), Scaling.PowerVariant)] partial record struct Modes(Complex Alpha, Complex Beta);
[Park(typeof(Modes), Harmonic = 0, OffsetDegrees = 30)] partial record struct Offset(Complex D, Complex Q);
[Phases(RealTime = true)] partial struct Keywords { public Complex @in, @out; }
[CovarianceOf(typeof(Dq))] partial record struct Process(double Q11, double Q12, double Q22);
[MatrixOn(typeof(Dq))] partial record struct Jacobian(double D_dd, double D_dq, double D_qd, double D_qq);
[MatrixOn(typeof(Abc))] partial record struct State(double A0, double A1, double A2, double A3, double A4, double A5);
