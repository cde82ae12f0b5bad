using System.Numerics;
using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>More than three phases, and more than one angle.</summary>
internal static class ManyAxes
{
    public static IEnumerable<Contest> All()
    {
        yield return DualThreePhase();
        yield return OneAttitude();
    }

    private static Contest DualThreePhase()
    {
        var b = new Buffers<float>(Length, inputs: 6, outputs: 4);
        return b.Contest(
            "Dual three-phase to dq and xy",
            Tolerance,
            b.Structs(HandLoop, () =>
                UserLoops.Each<HandDual, Dual, float, DualDq>(b.Source<Dual>(), b.Theta, b.Destination<DualDq>())
            ),
            b.Columns("Columns", () =>
                DualDq.FromDual(b.A, b.B, b.C, b.In(3), b.In(4), b.In(5), b.Theta, b.X, b.Y, b.Z, b.Out(3))
            ),
            b.Structs("Structs", () => DualDq.FromDual(b.Source<Dual>(), b.Theta, b.Destination<DualDq>()))
        );
    }

    private static Contest OneAttitude()
    {
        const float Yaw = 0.5f;
        const float Pitch = -0.2f;
        const float Roll = 1.1f;
        Matrix4x4 matrix =
            Matrix4x4.CreateRotationZ(-Yaw) * Matrix4x4.CreateRotationY(-Pitch) * Matrix4x4.CreateRotationX(-Roll);
        SinCosF yaw = SinCosF.FromRadians(Yaw);
        SinCosF pitch = SinCosF.FromRadians(Pitch);
        SinCosF roll = SinCosF.FromRadians(Roll);

        var b = new Buffers<float>(Length);
        return b.Contest(
            "Three Euler angles for many points",
            Tolerance,
            b.Structs("Vector3.TransformNormal", () => Turn(b.Source<Vector3>(), matrix, b.Destination<Vector3>())),
            b.Structs("Transforms", () => Body.FromWorld(b.Source<World>(), yaw, pitch, roll, b.Destination<Body>()))
        );
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Turn(ReadOnlySpan<Vector3> points, Matrix4x4 matrix, Span<Vector3> results)
    {
        results = results[..points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            results[i] = Vector3.TransformNormal(points[i], matrix);
        }
    }

    /// <summary>Each set's own vector, whose sum is αβ and whose difference is xy.</summary>
    private struct HandDual : IStep<Dual, float, DualDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DualDq Apply(Dual value, float angle)
        {
            (float sin, float cos) = MathF.SinCos(angle);
            float alpha1 = (1f / 3) * (value.A1 - (0.5f * (value.B1 + value.C1)));
            float beta1 = 0.288675135f * (value.B1 - value.C1);
            float alpha2 = 0.288675135f * (value.A2 - value.B2);
            float beta2 = (1f / 3) * ((0.5f * (value.A2 + value.B2)) - value.C2);
            (float alpha, float beta) = (alpha1 + alpha2, beta1 + beta2);
            (float x, float y) = (alpha1 - alpha2, beta2 - beta1);
            return new(
                (alpha * cos) + (beta * sin),
                (beta * cos) - (alpha * sin),
                (x * cos) - (y * sin),
                (y * cos) + (x * sin)
            );
        }
    }
}
