[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Phases] public readonly partial record struct Two(float A, float B);
[LineToLine] public readonly partial record struct Lines(float Ab, float Bc, float Ca);
[Scaled(typeof(Abc), 0.1)] public readonly partial record struct AbcPu(float A, float B, float C);
[Scaled(typeof(Abc), 1)] public partial record struct Duties(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab0(float Alpha, float Beta, float Zero);
[Clarke(typeof(Two), Scaling.PowerVariant)] public partial record struct AbOfTwo(float Alpha, float Beta);
[Clarke(typeof(Lines), Scaling.PowerVariant)] public partial record struct AbOfLines(float Alpha, float Beta);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public partial record struct Ab0Power(float Alpha, float Beta, float Zero);
[Park(typeof(Ab0), Angle = "rotor")] public partial record struct Dq(float D, float Q);
[Park(typeof(Ab0), Angle = "rotor")] public partial record struct Dq0(float D, float Q, float Zero);
[Park(typeof(Ab0), Angle = "rotor")] public partial struct PlainDq { public float D, Q; }
[Park(typeof(Ab0Power), Angle = "rotor")] public partial record struct DqPower(float D, float Q);
[Park(typeof(Ab0), Angle = "rotor", QLags = true)] public partial record struct Lagging(float D, float Q);
[Park(typeof(Ab0), Angle = "rotor", Alignment = Alignment.QOnA)] public partial record struct Qd(float Q, float D);
[Park(typeof(Ab0), Angle = "grid")] public partial record struct GridDq(float D, float Q);
[Park(typeof(Ab0), Angle = "grid", Harmonic = -5)] public partial record struct Fifth(float D, float Q);
[Park(typeof(Ab0), Harmonic = 3)] public partial record struct Shaft(float D, float Q);
[Park(typeof(Ab0))] public partial record struct Own(float D, float Q);

[Phases] public readonly partial record struct AbcWide(double A, double B, double C);
[Park(typeof(AbcWide), Scaling.PowerVariant)] public partial record struct OwnWide(double D, double Q);
[Park(typeof(AbcWide), Scaling.PowerVariant, Angle = "rotor")] public partial record struct DqWide(double D, double Q);
[Phases] public readonly partial record struct Counts(short A, short B);
[Clarke(typeof(Counts), Scaling.PowerVariant)] public partial record struct AbQ15(short Alpha, short Beta);
[Park(typeof(AbQ15))] public partial record struct DqQ15(short D, short Q);

[Phases] public partial record struct Phasors(Complex A, Complex B, Complex C);
[Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct Sequence(Complex Zero, Complex Positive, Complex Negative);

[Cartesian] public partial record struct Earth(float X, float Y, float Z);
[Cartesian] public partial record struct Screen(float X, float Y);
[Rotation(typeof(Earth), Axis.Z, Angle = "heading")] public partial record struct Boat(float X, float Y, float Z);

public static partial class Routes
{
    [Transform] public static partial GridDq ToGrid(this Dq value, float rotor, float grid);
    [Transform] public static partial DqPower ToPower(this Dq value);
}
