using System.Numerics;

namespace Transforms.Tests.Attitudes;

[Cartesian]
public readonly partial record struct Ned(float North, float East, float Down);

[Attitude(typeof(Ned))]
public readonly partial record struct Frd(float Front, float Right, float Down);

[Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)]
public readonly partial record struct Enu(float East, float North, float Up);

[Scaled(typeof(Frd), 1, -1, -1)]
public readonly partial record struct Flu(float Front, float Left, float Up);

// Unity's axes: a mirror image of the two above.
[Linear(typeof(Frd), 0, 1, 0, 0, 0, -1, 1, 0, 0)]
public readonly partial record struct Ruf(float Right, float Up, float Forward);

[Linear(typeof(Ned), 0, 1, 0, 0, 0, -1, 1, 0, 0)]
public readonly partial record struct Eun(float East, float Up, float North);

[Rotation(typeof(Flu), Axis.Y, Degrees = 25)]
public readonly partial record struct Tilted(float X, float Y, float Z);

[Rotation(typeof(Frd), Axis.Z)]
public readonly partial record struct Turret(float X, float Y, float Z);

[Attitude(typeof(Turret))]
public readonly partial record struct Camera(float X, float Y, float Z);

[CovarianceOf(typeof(Flu))]
public readonly partial record struct BodyNoise(float Xx, float Yy, float Zz);

[CovarianceOf(typeof(Enu))]
public readonly partial record struct MapNoise(float Xx, float Xy, float Xz, float Yy, float Yz, float Zz);

[Cartesian]
public readonly partial record struct World(double X, double Y, double Z);

[Attitude(typeof(World))]
public readonly partial record struct Body(double X, double Y, double Z);

[Cartesian(RealTime = true)]
public readonly partial record struct Ground(float X, float Y, float Z);

[Attitude(typeof(Ground))]
public readonly partial record struct Board(float X, float Y, float Z);

public static partial class Routes
{
    [Transform]
    public static partial Enu ToEnu(Flu value, Frd.Attitude attitude);

    [Transform]
    public static partial Flu ToFlu(Enu value, Frd.Attitude attitude);

    [Transform]
    public static partial MapNoise ToMap(BodyNoise noise, Frd.Attitude attitude);

    [Transform(Axial = true)]
    public static partial Flu RateToRos(Ruf rate);

    [Transform(Axial = true)]
    public static partial Ned RateToNed(Ruf rate, Frd.Attitude attitude);

    [Transform(Axial = true)]
    public static partial Eun RateToScene(Ruf rate, Frd.Attitude attitude);

    [Transform(From = typeof(Flu), To = typeof(Enu))]
    public static partial Quaternion ToRos(Frd.Attitude attitude);

    [Transform(From = typeof(Ruf), To = typeof(Eun))]
    public static partial Quaternion ToUnity(Frd.Attitude attitude);

    [Transform(From = typeof(Enu), To = typeof(Tilted))]
    public static partial Quaternion MapToTilted(Frd.Attitude attitude);
}
