namespace Transforms.CompilerServices;

/// <summary>
/// The operations of <typeparamref name="TSinCos"/> on a vector of angles. Each class that this one chooses from
/// repeats the operations of its single-value twin in the same order, and so gives the same bits.
/// </summary>
internal static class LaneAngles<TSinCos, T, TVector, TSimd>
    where TSinCos : struct
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> Reduce(TVector angle)
    {
        if (typeof(T) == typeof(float))
        {
            return FloatLaneAngles<TVector, TSimd>.Reduce(angle);
        }

        if (typeof(T) == typeof(double))
        {
            return DoubleLaneAngles<TVector, TSimd>.Reduce(angle);
        }

        return FixedLaneAngles<T, TVector, TSimd>.Reduce(angle);
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Evaluate(ReducedLanes<TVector> angle)
    {
        if (typeof(T) == typeof(float))
        {
            return FloatLaneAngles<TVector, TSimd>.Evaluate(angle.Quarters, angle.Rest);
        }

        if (typeof(T) == typeof(double))
        {
            return DoubleLaneAngles<TVector, TSimd>.Evaluate(angle.Quarters, angle.Rest);
        }

        if (typeof(TSinCos) == typeof(NarrowSinCosQ15))
        {
            return NarrowLaneAngles<TVector, TSimd>.EvaluateQ15(angle.Quarters, angle.Rest);
        }

        if (typeof(TSinCos) == typeof(NarrowSinCosQ31))
        {
            return NarrowLaneAngles<TVector, TSimd>.EvaluateQ31(angle.Quarters, angle.Rest);
        }

        if (typeof(TSinCos) == typeof(SinCosQ15))
        {
            return FixedLaneAngles<T, TVector, TSimd>.EvaluateQ15(angle.Quarters, angle.Rest);
        }

        return FixedLaneAngles<T, TVector, TSimd>.EvaluateQ31(angle.Quarters, angle.Rest);
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Add(LaneAngle<TVector> a, LaneAngle<TVector> b)
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            TSimd m = default;
            TVector sin = m.MultiplyAdd(a.Sin, b.Cos, m.Multiply(a.Cos, b.Sin));
            TVector cos = m.MultiplySubtract(a.Cos, b.Cos, m.Multiply(a.Sin, b.Sin));
            return new(sin, cos);
        }

        return FixedLaneAngles<T, TVector, TSimd>.Add(a, b);
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Subtract(LaneAngle<TVector> a, LaneAngle<TVector> b) =>
        Add(a, new(default(TSimd).Negate(b.Sin), b.Cos));
}
