[Phases]
public readonly partial record struct Plain(float A, float B, float C);

[Phases]
public readonly partial record struct Stamped(
    long Time,
    [Component(Axis.X)] float A,
    [Component(Axis.Y)] float B,
    [Component(Axis.Z)] float C
);

[Park(typeof(Plain), Scaling.PowerVariant)]
public readonly partial record struct PlainDq(float D, float Q);

[Park(typeof(Plain), Scaling.PowerVariant)]
public readonly partial record struct NotedDq(string Note, [Component(Axis.X)] float D, [Component(Axis.Y)] float Q);

[Park(typeof(Stamped), Scaling.PowerVariant)]
public readonly partial record struct StampedDq([Component(Axis.X)] float D, byte Flag, [Component(Axis.Y)] float Q);

[Park(typeof(Plain), Scaling.PowerVariant)]
[StructLayout(LayoutKind.Explicit)]
public partial record struct Swapped
{
    [FieldOffset(4)]
    public float D;

    [FieldOffset(0)]
    public float Q;
}

[Phases(Count = 4)]
[StructLayout(LayoutKind.Explicit)]
public partial record struct Shuffled
{
    [FieldOffset(0)]
    public float A;

    [FieldOffset(4)]
    public float B;

    [FieldOffset(12)]
    public float C;

    [FieldOffset(8)]
    public float D;
}

[Park(typeof(Shuffled), Scaling.PowerVariant)]
public readonly partial record struct Clamped
{
    public Clamped(float d, float q) => (D, Q) = (Math.Clamp(d, -1, 1), q / 2);

    public float D { get; }

    public float Q { get; }
}

[Rotation(typeof(PlainDq), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")]
public readonly partial record struct Body(float X, float Y, float Z);

/// <summary>Structs that are not just their components in order, and routes with several angles.</summary>
public static partial class Shapes
{
    public static void Check()
    {
        Func<float[], Plain> plain = row => new(row[0], row[1], row[2]);
        Func<float[], Stamped> stamped = row => new(long.MaxValue, row[0], row[1], row[2]);
        Func<float[], Shuffled> shuffled = row =>
            new()
            {
                A = row[0],
                B = row[1],
                C = row[2],
                D = row[3],
            };

        Compare(3, plain, dq => [dq.D, dq.Q], (abc, theta) => NotedDq.FromPlain(abc, theta), NotedDq.FromPlain);
        Compare(3, plain, dq => [dq.D, dq.Q], (abc, theta) => Swapped.FromPlain(abc, theta), Swapped.FromPlain);
        Compare(
            3,
            stamped,
            dq => [dq.D, dq.Q],
            (abc, theta) => StampedDq.FromStamped(abc, theta),
            StampedDq.FromStamped
        );
        Compare(3, stamped, dq => [dq.D, dq.Q], (abc, theta) => ToPlainDq(abc, theta), ToPlainDq);
        Compare(
            4,
            shuffled,
            dq => [dq.D, dq.Q],
            (abc, theta) => Clamped.FromShuffled(abc, theta),
            Clamped.FromShuffled
        );
        Compare(
            2,
            row => new Swapped { D = row[0], Q = row[1] },
            abc => [abc.A, abc.B, abc.C],
            (dq, theta) => dq.ToPlain(theta),
            Swapped.ToPlain
        );
        Compare(
            2,
            row => new Clamped(row[0], row[1]),
            abc => [abc.A, abc.B, abc.C, abc.D],
            (dq, theta) => dq.ToShuffled(theta),
            Clamped.ToShuffled
        );
        CheckFourAngles(plain);
    }

    private static void CheckFourAngles(Func<float[], Plain> plain)
    {
        Func<Body, float[]> split = body => [body.X, body.Y, body.Z];
        SinCosF[] block = [.. new[] { 0.3f, -2, 1, 5 }.Select(SinCosF.FromRadians)];
        Compare(
            3,
            plain,
            split,
            (abc, _) => Body.FromPlain(abc, block[0], block[1], block[2], block[3]),
            (abc, _, results) => Body.FromPlain(abc, block[0], block[1], block[2], block[3], results)
        );

        // The huge angles come in the last column.
        Compare(
            3,
            plain,
            split,
            (abc, theta) => Body.FromPlain(abc, MathF.Sin(theta), MathF.Cos(theta), MathF.Atan(theta), theta),
            (abc, theta, results) =>
                Body.FromPlain(
                    abc,
                    Map(theta, MathF.Sin),
                    Map(theta, MathF.Cos),
                    Map(theta, MathF.Atan),
                    theta,
                    results
                )
        );

        static float[] Map(ReadOnlySpan<float> angles, Func<float, float> map) => [.. angles.ToArray().Select(map)];
    }

    private static void Compare<TSource, TResult>(
        int inputs,
        Func<float[], TSource> join,
        Func<TResult, float[]> split,
        Func<TSource, float, TResult> single,
        OverStructs<float, TSource, TResult> structs
    )
        where TSource : struct
        where TResult : struct => new Twins<float, TSource, TResult>(inputs, join, split, single, structs).Check();

    [Transform]
    private static partial PlainDq ToPlainDq(Stamped value, float theta);

    [Transform]
    private static partial void ToPlainDq(
        ReadOnlySpan<Stamped> source,
        ReadOnlySpan<float> theta,
        Span<PlainDq> results
    );
}
