using System.Runtime.CompilerServices;

namespace Transforms.Benchmarks;

// What a good engineer writes by hand: folded constants over the framework's sine and cosine.
internal struct HandFromSinCos : IStep<Abc, SinCosF, Dq0>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0 Apply(Abc value, SinCosF angle)
    {
        float zero = (1f / 3) * (value.A + value.B + value.C);
        float alpha = value.A - zero;
        float beta = 0.577350269f * (value.B - value.C);
        return new((alpha * angle.Cos) + (beta * angle.Sin), (beta * angle.Cos) - (alpha * angle.Sin), zero);
    }
}

internal struct HandPark : IStep<Abc, float, Dq0>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0 Apply(Abc value, float angle)
    {
        (float sin, float cos) = MathF.SinCos(angle);
        return HandFromSinCos.Apply(value, new SinCosF(sin, cos));
    }
}

internal struct HandInverse : IStep<Dq0, float, Abc>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Abc Apply(Dq0 value, float angle)
    {
        (float sin, float cos) = MathF.SinCos(angle);
        float alpha = (value.D * cos) - (value.Q * sin);
        float beta = 0.866025404f * ((value.D * sin) + (value.Q * cos));
        float middle = value.Zero - (0.5f * alpha);
        return new(alpha + value.Zero, middle + beta, middle - beta);
    }
}

internal struct HandClarke : IStep<Abc, float, AlphaBeta0>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AlphaBeta0 Apply(Abc value, float angle)
    {
        float zero = (1f / 3) * (value.A + value.B + value.C);
        return new(value.A - zero, 0.577350269f * (value.B - value.C), zero);
    }
}

internal struct HandSensors : IStep<Sensors, float, Dq>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq Apply(Sensors value, float angle)
    {
        (float sin, float cos) = MathF.SinCos(angle);
        float beta = 0.577350269f * (value.A + value.B + value.B);
        return new((value.A * cos) + (beta * sin), (beta * cos) - (value.A * sin));
    }
}

internal struct HandRotation : IStep<Abc, float, Turned>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Turned Apply(Abc value, float angle)
    {
        (float sin, float cos) = MathF.SinCos(angle);
        return new((value.A * cos) + (value.B * sin), (value.B * cos) - (value.A * sin), value.C);
    }
}

internal struct HandFifth : IStep<Abc, float, Dq0>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0 Apply(Abc value, float angle) => HandPark.Apply(value, -5 * angle);
}

internal struct HandDouble : IStep<AbcDouble, double, Dq0Double>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0Double Apply(AbcDouble value, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        double zero = (1.0 / 3) * (value.A + value.B + value.C);
        double alpha = value.A - zero;
        double beta = 0.57735026918962576 * (value.B - value.C);
        return new((alpha * cos) + (beta * sin), (beta * cos) - (alpha * sin), zero);
    }
}
