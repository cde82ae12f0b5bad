[Phases] partial record struct P(float A, float B, float C); [Attitude(typeof(P))] partial record struct S(float X, float Y, float Z); // TRF005 follows from phases
[Cartesian] partial record struct P(short X, short Y, short Z); [Attitude(typeof(P))] partial record struct S(short X, short Y, short Z); // TRF008 float or double
[Cartesian] partial record struct P(Complex X, Complex Y); [Attitude(typeof(P))] partial record struct S(Complex X, Complex Y); // TRF008 float or double
[Attitude(typeof(Ned))] partial record struct S(double X, double Y, double Z); // TRF008 the parent 'Ned' is float
[Attitude(typeof(int))] partial record struct S(float X, float Y, float Z); // TRF004 is no frame
[Attitude(typeof(Ned))] partial record struct S(float W, float X, float Y, float Z); // TRF007 2 or 3
[Attitude(typeof(Ned))] partial record struct Attitude(float X, float Y, float Z); // TRF037 Rename
[Attitude(typeof(Ned))] partial record struct S(float X, float Y, float Z) { public static int Attitude => 0; } [Scaled(typeof(S), 2)] partial record struct C(float X, float Y, float Z); // TRF037 Rename
[Attitude(typeof(Ned))] partial record struct S(float X, float Y, float Z) { public struct Attitude { } } // TRF037 Rename
[Attitude(typeof(Ned))] record struct S(float X, float Y, float Z); [Scaled(typeof(S), 2)] partial record struct C(float X, float Y, float Z); static partial class R { [Transform] private static partial Ned Go(S value, S.Attitude attitude); } // TRF001 must be partial
static partial class R { [Transform] public static partial Enu Go(Flu value); } // TRF021 Enu Go(Flu value, Frd.Attitude attitude)
static partial class R { [Transform] public static partial Enu Go(Flu value, float theta); } // TRF021 The attitude of 'Frd' is missing
static partial class R { [Transform] public static partial Enu Go(Flu value, Quaternion attitude); } // TRF021 The attitude of 'Frd' is missing
static partial class R { [Transform] public static partial Enu Go(Flu value, Camera.Attitude attitude); } // TRF021 The attitude of 'Frd' is missing
static partial class R { [Transform] public static partial Ruf Go(Flu value, Frd.Attitude attitude); } // TRF021 one too many
static partial class R { [Transform] public static partial void Go(ReadOnlySpan<Flu> source, ReadOnlySpan<Frd.Attitude> each, Span<Enu> destination); } // TRF021 source, Frd.Attitude attitude, Span<Enu>
static partial class R { [Transform] public static partial void Go(ReadOnlySpan<Turret> source, Frd.Attitude attitude, float theta, Span<Enu> destination); } // TRF021 SinCosF theta
static partial class R { [Transform] public static partial Enu Go(Flu value, Attitude attitude); } // TRF019 as in 'Frd.Attitude'
static partial class R { [Transform] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF019 From and To go together
static partial class R { [Transform(From = typeof(Flu))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF019 From and To go together
static partial class R { [Transform(From = typeof(Flu), To = typeof(Enu))] public static partial Enu Go(Flu value, Frd.Attitude attitude); } // TRF019 From and To go together
static partial class R { [Transform(From = typeof(Flu), To = typeof(Enu), Axial = true)] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF019 no Axial
static partial class R { [Transform(From = typeof(int), To = typeof(Enu))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF019 is no frame
static partial class R { [Transform(From = typeof(BodyNoise), To = typeof(MapNoise))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF019 is no frame
static partial class R { [Transform(From = typeof(Flu), To = typeof(World))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF020 unrelated
static partial class R { [Transform(From = typeof(Flu), To = typeof(Enu))] public static partial Quaternion Go(Camera.Attitude attitude); } // TRF021 Go(Frd.Attitude attitude)
static partial class R { [Transform(From = typeof(Flu), To = typeof(Enu))] public static partial Quaternion Go(); } // TRF021 Go(Frd.Attitude attitude)
static partial class R { [Transform(From = typeof(Ruf), To = typeof(Enu))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF038 mirrors
static partial class R { [Transform(From = typeof(Flu), To = typeof(Frd))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF038 it has none
static partial class R { [Transform(From = typeof(Turret), To = typeof(Ned))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF038 the angle of 'Turret'
[Scaled(typeof(Ned), 100)] partial record struct S(float North, float East, float Down); static partial class R { [Transform(From = typeof(Frd), To = typeof(S))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF038 scales
[Scaled(typeof(Ned), 2, 0.5, 1)] partial record struct S(float North, float East, float Down); static partial class R { [Transform(From = typeof(Frd), To = typeof(S))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF038 scales
[Scaled(typeof(Ned), 1)] partial record struct S(float North, float East); static partial class R { [Transform(From = typeof(Frd), To = typeof(S))] public static partial Quaternion Go(Frd.Attitude attitude); } // TRF038 drops an axis
[Phases] partial record struct P(float A, float B, float C); static partial class R { [Transform(Axial = true)] public static partial P Go(P value); } // TRF010 directions in space
