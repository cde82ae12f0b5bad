namespace Transforms.Tests.Windings;

[Phases(0, 120, 240, 30, 150, 270)]
public readonly partial record struct Dual(double A1, double B1, double C1, double A2, double B2, double C2);

[Clarke(typeof(Dual), Scaling.PowerVariant, Harmonics = new[] { 1, 5, 3 })]
public readonly partial record struct Vsd(double Alpha, double Beta, double X, double Y, double Z1, double Z2);

[Park(typeof(Vsd), Multiples = new[] { 1, 5 })]
public readonly partial record struct DualDq(double D, double Q, double X, double Y);

[Phases]
public readonly partial record struct FirstSet(double A, double B, double C);

[Park(typeof(FirstSet), Scaling.PowerVariant)]
public readonly partial record struct FirstDq(double D, double Q);

[Phases(30, 150, 270)]
public readonly partial record struct SecondSet(double A, double B, double C);

[Park(typeof(SecondSet), Scaling.PowerVariant)]
public readonly partial record struct SecondDq(double D, double Q);

[Cartesian]
public readonly partial record struct Ned(double North, double East, double Down);

[Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)]
public readonly partial record struct Enu(double East, double North, double Up);

[Rotation(typeof(Ned), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")]
public readonly partial record struct Body(double Front, double Right, double Down);

[Linear(typeof(Body), 1, 0, 0, 0, -1, 0, 0, 0, -1)]
public readonly partial record struct RosBody(double Front, double Left, double Up);

[Cartesian]
public readonly partial record struct Ecef(double X, double Y, double Z);

[Rotation(typeof(Ecef), Axis.Z, Axis.X, Angle = "aroundPole, fromPole")]
public readonly partial record struct Local(double East, double North, double Up);
