// Members that users wrote because 1.0.0 had none. They stay theirs when a release generates the same names.
using System.Numerics;

namespace Library.OwnMembers;

[Phases]
public partial record struct Abc(float A, float B, float C)
{
    public readonly Abc SpaceVectorDuty(float bus) => this / bus;

    public readonly float SineDuty => A;
}

[Park(typeof(Abc), Scaling.PowerVariant)]
public partial record struct Dq(float D, float Q)
{
    public const float MaximumLength = 12;

    public readonly int Direction => Math.Sign(Q);

    public static float Torque(Dq flux, Dq current, int polePairs) => polePairs * flux.D * current.Q;

    public static Dq FromVector2(Vector2 vector) => new(vector.X, vector.Y);

    public readonly float Length() => Math.Abs(D);
}

[Phases]
public partial record struct AbcQ15(short A, short B, short C);

[Park(typeof(AbcQ15), Scaling.PowerVariant)]
public partial record struct DqQ15(short D, short Q)
{
    public static DqQ15 operator +(DqQ15 left, DqQ15 right) =>
        new((short)(left.D + right.D), (short)(left.Q + right.Q));

    public static DqQ15 operator *(DqQ15 value, int factor) =>
        new((short)(value.D * factor), (short)(value.Q * factor));

    public readonly int Length() => Math.Abs((int)D);

    public readonly DqQ15 LimitLength(int maximum) => new((short)Math.Min(D, maximum), Q);
}
