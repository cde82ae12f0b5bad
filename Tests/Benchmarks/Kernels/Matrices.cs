using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>A matrix in another frame, against two general products that are unrolled and allocate nothing.</summary>
internal static partial class Matrices
{
    private const double Half = 0.5;
    private const double Root = 0.86602540378443865;

    public static IEnumerable<Contest> All()
    {
        yield return Job<Full, Coils, Rotor>("A matrix from abc to dq0", inputs: 9, outputs: 9);
        yield return Job<Diagonal, Coils, Inductances>("A matrix from abc to Ld, Lq and L0", inputs: 9, outputs: 3);
        yield return Job<Spread, Noise, RotorNoise>("A covariance matrix from abc to dq0", inputs: 6, outputs: 6);
    }

    [Transform]
    private static partial Rotor ToRotor(Coils coils, SinCos theta);

    [Transform]
    private static partial Inductances ToInductances(Coils coils, SinCos theta);

    [Transform]
    private static partial RotorNoise ToRotor(Noise noise, SinCos theta);

    private static Contest Job<TJob, TSource, TResult>(string name, int inputs, int outputs)
        where TJob : IJob<TSource, TResult>
        where TSource : struct
        where TResult : struct
    {
        var b = new Buffers<double>(Length, inputs, outputs);
        SinCos[] angles = Array.ConvertAll(b.Theta.ToArray(), SinCos.FromRadians);
        return b.Contest(
            name,
            Tolerance,
            UserLoops.Entrant<TJob, TSource, SinCos, TResult>(b, "Transforms", angles),
            UserLoops.Entrant<General<TJob, TSource, TResult>, TSource, SinCos, TResult>(
                b,
                "Two general products",
                angles
            )
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Square InversePark(SinCos theta)
    {
        (double sin, double cos) = (theta.Sin, theta.Cos);
        return new(
            new(cos, -sin, 1),
            new((Root * sin) - (Half * cos), (Half * sin) + (Root * cos), 1),
            new(-(Root * sin) - (Half * cos), (Half * sin) - (Root * cos), 1)
        );
    }

    private interface IJob<TSource, TResult> : IStep<TSource, SinCos, TResult>
    {
        static abstract bool IsCovariance { get; }

        static abstract Square Unpack(TSource value);

        static abstract TResult Pack(Square value);
    }

    private readonly record struct Triple(double X, double Y, double Z)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple operator *(double factor, Triple row) =>
            new(factor * row.X, factor * row.Y, factor * row.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple operator *(Triple row, Square m) =>
            new(
                (row.X * m.A.X) + (row.Y * m.B.X) + (row.Z * m.C.X),
                (row.X * m.A.Y) + (row.Y * m.B.Y) + (row.Z * m.C.Y),
                (row.X * m.A.Z) + (row.Y * m.B.Z) + (row.Z * m.C.Z)
            );
    }

    private readonly record struct Square(Triple A, Triple B, Triple C)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Square operator *(Square left, Square right) =>
            new(left.A * right, left.B * right, left.C * right);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Square Transposed() => new(new(A.X, B.X, C.X), new(A.Y, B.Y, C.Y), new(A.Z, B.Z, C.Z));
    }

    private struct General<TJob, TSource, TResult> : IStep<TSource, SinCos, TResult>
        where TJob : IJob<TSource, TResult>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TResult Apply(TSource value, SinCos angle)
        {
            Square back = InversePark(angle);
            Square rows = back.Transposed();
            var park = new Square(2.0 / 3 * rows.A, 2.0 / 3 * rows.B, 1.0 / 3 * rows.C);
            return TJob.Pack(park * TJob.Unpack(value) * (TJob.IsCovariance ? park.Transposed() : back));
        }
    }

    private struct Full : IJob<Coils, Rotor>
    {
        public static bool IsCovariance => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Rotor Apply(Coils value, SinCos angle) => ToRotor(value, angle);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Square Unpack(Coils value) =>
            new(
                new(value.Aa, value.Ab, value.Ac),
                new(value.Ba, value.Bb, value.Bc),
                new(value.Ca, value.Cb, value.Cc)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Rotor Pack(Square value) =>
            new(value.A.X, value.A.Y, value.A.Z, value.B.X, value.B.Y, value.B.Z, value.C.X, value.C.Y, value.C.Z);
    }

    private struct Diagonal : IJob<Coils, Inductances>
    {
        public static bool IsCovariance => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Inductances Apply(Coils value, SinCos angle) => ToInductances(value, angle);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Square Unpack(Coils value) => Full.Unpack(value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Inductances Pack(Square value) => new(value.A.X, value.B.Y, value.C.Z);
    }

    private struct Spread : IJob<Noise, RotorNoise>
    {
        public static bool IsCovariance => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RotorNoise Apply(Noise value, SinCos angle) => ToRotor(value, angle);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Square Unpack(Noise value) =>
            new(
                new(value.Aa, value.Ab, value.Ac),
                new(value.Ab, value.Bb, value.Bc),
                new(value.Ac, value.Bc, value.Cc)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RotorNoise Pack(Square value) =>
            new(value.A.X, value.A.Y, value.A.Z, value.B.Y, value.B.Z, value.C.Z);
    }

    [MatrixOn(typeof(AbcDouble))]
    private readonly partial record struct Coils(
        double Aa,
        double Ab,
        double Ac,
        double Ba,
        double Bb,
        double Bc,
        double Ca,
        double Cb,
        double Cc
    );

    [MatrixOn(typeof(Dq0Double))]
    private readonly partial record struct Rotor(
        double Dd,
        double Dq,
        double D0,
        double Qd,
        double Qq,
        double Q0,
        double Zd,
        double Zq,
        double Zz
    );

    [MatrixOn(typeof(Dq0Double))]
    private readonly partial record struct Inductances(double Ld, double Lq, double L0);

    [CovarianceOf(typeof(AbcDouble))]
    private readonly partial record struct Noise(double Aa, double Ab, double Ac, double Bb, double Bc, double Cc);

    [CovarianceOf(typeof(Dq0Double))]
    private readonly partial record struct RotorNoise(double Dd, double Dq, double D0, double Qq, double Q0, double Zz);
}
