using System.Numerics;
using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>Vectors that are turned by quaternions, against System.Numerics.</summary>
internal static partial class Attitudes
{
    public static IEnumerable<Contest> All()
    {
        var b = new Buffers<float>(Length);
        Frd.Attitude[] attitudes =
        [
            .. b.Theta.ToArray().Select(angle => Frd.Attitude.FromYawPitchRoll(angle, angle / 3, 1 - angle)),
        ];
        Quaternion[] quaternions = Array.ConvertAll(attitudes, attitude => attitude.ToQuaternion());
        yield return b.Contest(
            "Quaternion: one for all points",
            Tolerance,
            b.Structs("Transforms, a block", () => Frd.ToNed(b.Source<Frd>(), attitudes[0], b.Destination<Ned>())),
            b.Structs("Transforms, single values", () => WithOne<Ours, Frd, Frd.Attitude, Ned>(b, attitudes[0])),
            b.Structs("Vector3.Transform", () => WithOne<Numerics, Vector3, Quaternion, Vector3>(b, quaternions[0]))
        );
        yield return b.Contest(
            "Quaternion: one for each point",
            Tolerance,
            UserLoops.Entrant<Ours, Frd, Frd.Attitude, Ned>(b, "Transforms, FRD to NED", attitudes),
            UserLoops.Entrant<Ours, Flu, Frd.Attitude, Enu>(b, "Transforms, FLU to ENU", attitudes) with
            {
                Results = null,
            },
            UserLoops.Entrant<Numerics, Vector3, Quaternion, Vector3>(b, "Vector3.Transform", quaternions)
        );
        yield return b.Contest(
            "Quaternion: a log's, used once",
            Tolerance,
            UserLoops.Entrant<Ours, Frd, Quaternion, Ned>(b, "Transforms, with FromQuaternion", quaternions),
            UserLoops.Entrant<Numerics, Vector3, Quaternion, Vector3>(b, "Vector3.Transform", quaternions),
            UserLoops.Entrant<Normalising, Vector3, Quaternion, Vector3>(b, "The same, with Normalize", quaternions)
        );
    }

    [Transform]
    private static partial Enu ToEnu(Flu value, Frd.Attitude attitude);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WithOne<TStep, TSource, TTurn, TResult>(Buffers<float> b, TTurn turn)
        where TStep : IStep<TSource, TTurn, TResult>
        where TSource : struct
        where TResult : struct
    {
        Span<TSource> points = b.Source<TSource>();
        Span<TResult> results = b.Destination<TResult>()[..points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            results[i] = TStep.Apply(points[i], turn);
        }
    }

    private struct Ours : IStep<Frd, Frd.Attitude, Ned>, IStep<Flu, Frd.Attitude, Enu>, IStep<Frd, Quaternion, Ned>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Ned Apply(Frd value, Frd.Attitude angle) => value.ToNed(angle);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Enu Apply(Flu value, Frd.Attitude angle) => ToEnu(value, angle);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Ned Apply(Frd value, Quaternion angle) => value.ToNed(Frd.Attitude.FromQuaternion(angle));
    }

    private struct Numerics : IStep<Vector3, Quaternion, Vector3>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector3 Apply(Vector3 value, Quaternion angle) => Vector3.Transform(value, angle);
    }

    private struct Normalising : IStep<Vector3, Quaternion, Vector3>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector3 Apply(Vector3 value, Quaternion angle) =>
            Vector3.Transform(value, Quaternion.Normalize(angle));
    }
}

[Cartesian]
internal readonly partial record struct Ned(float North, float East, float Down);

[Attitude(typeof(Ned))]
internal readonly partial record struct Frd(float Front, float Right, float Down);

[Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)]
internal readonly partial record struct Enu(float East, float North, float Up);

[Scaled(typeof(Frd), 1, -1, -1)]
internal readonly partial record struct Flu(float Front, float Left, float Up);
