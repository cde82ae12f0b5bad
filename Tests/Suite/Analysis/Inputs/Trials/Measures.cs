// Appended to each trial in the Measures folder.
[Phases] public partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab(float Alpha, float Beta);
[Park(typeof(Ab), Angle = "rotor")] public partial record struct Dq(float D, float Q);
[Phases] public partial record struct Abc15(short A, short B, short C);
[Park(typeof(Abc15), Scaling.PowerVariant)] public partial record struct Dq15(short D, short Q);
[Phases] public partial record struct Abc31(int A, int B, int C);
[Park(typeof(Abc31), Scaling.PowerVariant)] public partial record struct Dq31(int D, int Q);
[Cartesian] public partial record struct Map(float X, float Y);
[Rotation(typeof(Map), Axis.Z, Angle = "heading")] public partial record struct Body(float X, float Y);
