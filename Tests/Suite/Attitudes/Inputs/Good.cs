using Pose = Frd.Attitude;

public class Attitude;

[Attitude(typeof(Ned))]
public partial record struct Hull(float X, float Y, float Z)
{
    [Transform] public partial Enu ToEnu(Attitude attitude);

    [Transform(From = typeof(Hull), To = typeof(Enu))] public static partial Quaternion InEnu(in Attitude attitude);

    // The user's own kernel wins, and the block still has a formula.
    public static Hull FromNed(Ned value, Attitude attitude) => default;
}

[Attitude(typeof(Ned))]
public partial struct Flat { public float X, Y; }

[Scaled(typeof(Ned), 100)] public partial record struct NedCm(float North, float East, float Down);
[Scaled(typeof(Frd), 100)] public partial record struct FrdCm(float Front, float Right, float Down);

[Rotation(typeof(Frd), Axis.X, Angle = "attitude")]
public partial record struct Namesake(float X, float Y, float Z);

[Attitude(typeof(Ned))] internal partial record struct Hidden(float X, float Y, float Z);
[Scaled(typeof(Hidden), 2)] public partial record struct Shown(float X, float Y, float Z);

public partial class Fleet<T>
{
    [Attitude(typeof(Ned))] public partial record struct Member(float X, float Y, float Z);
}

public static partial class Others
{
    [Attitude(typeof(Ned))] private partial record struct Secret(float X, float Y, float Z);

    [Transform] public static partial Enu ByAlias(Flu value, Pose pose);
    [Transform] public static partial Hull Between(Flu value, Hull.Attitude to, Frd.Attitude from);
    [Transform] public static partial void Between(ReadOnlySpan<Camera> source, SinCosF pan, Camera.Attitude gimbal, Frd.Attitude craft, Span<Enu> destination);
    [Transform] public static partial Enu OfMember(Fleet<int>.Member value, Fleet<int>.Member.Attitude attitude);
    [Transform] private static partial Enu OfSecret(Secret value, Secret.Attitude attitude);
    [Transform(Axial = true)] public static partial void Rates(ReadOnlySpan<Ruf> source, Span<Flu> destination);
    [Transform(From = typeof(FrdCm), To = typeof(NedCm))] public static partial Quaternion Same(this Frd.Attitude attitude);
    [Transform(From = typeof(Hull), To = typeof(Ned))] public static partial Quaternion Same(this Hull.Attitude attitude);
}
