using Transforms.Tests.Windings;

namespace Transforms.Tests.Matrices;

[Rotation(typeof(Ned), Axis.X)]
internal readonly partial record struct Rolled(double X, double Y, double Z);

[Rotation(typeof(Ned), Axis.Z)]
internal readonly partial record struct Yawed(double X, double Y, double Z);

[CovarianceOf(typeof(Ned))]
internal readonly partial record struct InWorld(
    double Nn,
    double Ne,
    double Nd,
    double En,
    double Ee,
    double Ed,
    double Dn,
    double De,
    double Dd
);

[CovarianceOf(typeof(Rolled))]
internal readonly partial record struct InRolled(
    double Xx,
    double Xy,
    double Xz,
    double Yx,
    double Yy,
    double Yz,
    double Zx,
    double Zy,
    double Zz
);

[CovarianceOf(typeof(Yawed))]
internal readonly partial record struct InYawed(
    double P11,
    double P12,
    double P13,
    double P21,
    double P22,
    double P23,
    double P31,
    double P32,
    double P33
);

internal static partial class Routes
{
    [Transform]
    public static partial InWorld FromRolled(InRolled value, double roll);

    [Transform]
    public static partial InWorld FromYawed(InYawed value, double yaw);
}
