using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

/// <summary>128-bit vectors, on any processor that has them. The loops never give them lanes of long.</summary>
internal readonly unsafe partial struct Simd128<T> : ISimd<Vector128<T>>
    where T : unmanaged
{
    public static int Count => Vector128<T>.Count;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Constant(float value) => Vector128.Create(value).As<float, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Constant(double value) => Vector128.Create(value).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Constant(int value) => Vector128.Create(value).As<int, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> LongConstant(long value) => Vector128.Create(value).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> TopBits(long bits) =>
        sizeof(T) == 4 ? Vector128.Create((int)(bits >> 32)).As<int, T>() : Vector128.Create(bits).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Load(void* source) => Vector128.Load((T*)source);

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> LoadIntoAll(void* source) => Vector128.Create(*(T*)source);

    [MethodImpl(AggressiveInlining)]
    public void Store(void* destination, Vector128<T> value) => value.Store((T*)destination);

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Add(Vector128<T> left, Vector128<T> right) => left + right;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Subtract(Vector128<T> left, Vector128<T> right) => left - right;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Negate(Vector128<T> value) =>
        typeof(T) == typeof(int) || typeof(T) == typeof(long) ? -value : value ^ TopBits(long.MinValue);

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Multiply(Vector128<T> left, Vector128<T> right) => left * right;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> ShiftLeft(Vector128<T> value, int count) => value << count;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> ShiftRight(Vector128<T> value, int count) => value >> count;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> ShiftRightUnsigned(Vector128<T> value, int count) => value >>> count;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Clamp(Vector128<T> value, Vector128<T> negativeLimit, Vector128<T> limit) =>
        Vector128.Min(Vector128.Max(value, negativeLimit), limit);

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> ZeroWhereNaN(Vector128<T> value) => value & Vector128.Equals(value, value);

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> And(Vector128<T> left, Vector128<T> right) => left & right;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Xor(Vector128<T> left, Vector128<T> right) => left ^ right;

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> AddBits(Vector128<T> left, Vector128<T> right) =>
        sizeof(T) == 4
            ? (left.AsInt32() + right.AsInt32()).As<int, T>()
            : (left.AsInt64() + right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> SubtractBits(Vector128<T> left, Vector128<T> right) =>
        sizeof(T) == 4
            ? (left.AsInt32() - right.AsInt32()).As<int, T>()
            : (left.AsInt64() - right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> BitsToNumber(Vector128<T> bits) =>
        sizeof(T) == 4
            ? Vector128.ConvertToSingle(bits.AsInt32()).As<float, T>()
            : Vector128.ConvertToDouble(bits.AsInt64()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public bool AnyGreater(Vector128<T> left, Vector128<T> right) => Vector128.GreaterThanAny(left, right);

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> MultiplyAdd(Vector128<T> left, Vector128<T> right, Vector128<T> addend)
    {
        if (Fma.IsSupported)
        {
            return sizeof(T) == 4
                ? Fma.MultiplyAdd(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
                : Fma.MultiplyAdd(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>();
        }

        if (AdvSimd.Arm64.IsSupported)
        {
            return sizeof(T) == 4
                ? AdvSimd.FusedMultiplyAdd(addend.AsSingle(), left.AsSingle(), right.AsSingle()).As<float, T>()
                : AdvSimd.Arm64.FusedMultiplyAdd(addend.AsDouble(), left.AsDouble(), right.AsDouble()).As<double, T>();
        }

        return (left * right) + addend;
    }

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> MultiplySubtract(Vector128<T> left, Vector128<T> right, Vector128<T> subtrahend)
    {
        if (Fma.IsSupported)
        {
            return sizeof(T) == 4
                ? Fma.MultiplySubtract(left.AsSingle(), right.AsSingle(), subtrahend.AsSingle()).As<float, T>()
                : Fma.MultiplySubtract(left.AsDouble(), right.AsDouble(), subtrahend.AsDouble()).As<double, T>();
        }

        return Scalar.HasFma ? MultiplyAdd(left, right, Negate(subtrahend)) : (left * right) - subtrahend;
    }

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> MultiplyHigh(Vector128<T> left, Vector128<T> right)
    {
        Vector128<int> a = left.AsInt32();
        Vector128<int> b = right.AsInt32();
        if (Sse41.IsSupported)
        {
            Vector128<long> odd = Sse41.Multiply((a.AsInt64() >>> 32).AsInt32(), (b.AsInt64() >>> 32).AsInt32());
            return Sse41.Blend((Sse41.Multiply(a, b) >>> 32).AsSingle(), odd.AsSingle(), 0b1010).As<float, T>();
        }

        if (AdvSimd.Arm64.IsSupported)
        {
            Vector128<int> firstTwo = AdvSimd.MultiplyWideningLower(a.GetLower(), b.GetLower()).AsInt32();
            Vector128<int> lastTwo = AdvSimd.MultiplyWideningUpper(a, b).AsInt32();
            return AdvSimd.Arm64.UnzipOdd(firstTwo, lastTwo).As<int, T>();
        }

        Vector128<long> lower = Vector128.WidenLower(a) * Vector128.WidenLower(b);
        Vector128<long> upper = Vector128.WidenUpper(a) * Vector128.WidenUpper(b);
        return Vector128.Narrow(lower >>> 32, upper >>> 32).As<int, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> MultiplyHalves(Vector128<T> left, Vector128<T> right) => throw new NotSupportedException();

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> Select(Vector128<T> selector, Vector128<T> ifSet, Vector128<T> otherwise)
    {
        if (Sse41.IsSupported)
        {
            return sizeof(T) == 4
                ? Sse41.BlendVariable(otherwise.AsSingle(), ifSet.AsSingle(), selector.AsSingle()).As<float, T>()
                : Sse41.BlendVariable(otherwise.AsDouble(), ifSet.AsDouble(), selector.AsDouble()).As<double, T>();
        }

        Vector128<T> isSet =
            sizeof(T) == 4 ? (selector.AsInt32() >> 31).As<int, T>() : (selector.AsInt64() >> 63).As<long, T>();
        return Vector128.ConditionalSelect(isSet, ifSet, otherwise);
    }

    [MethodImpl(AggressiveInlining)]
    public Vector128<T> LoadHalves(void* source)
    {
        Vector128<long> halves = Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<long>(source));
        return sizeof(T) == 4
            ? Vector128.WidenLower(halves.AsInt16()).As<int, T>()
            : Vector128.WidenLower(halves.AsInt32()).As<long, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public void StoreHalves(void* destination, Vector128<T> value)
    {
        Vector128<long> halves = sizeof(T) == 4 ? Saturate(value.AsInt32()) : Saturate(value.AsInt64());
        Unsafe.WriteUnaligned(destination, halves.ToScalar());
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<long> Saturate(Vector128<int> value)
    {
        if (Sse2.IsSupported)
        {
            return Sse2.PackSignedSaturate(value, value).AsInt64();
        }

        value = Vector128.Max(value, Vector128.Create((int)short.MinValue));
        value = Vector128.Min(value, Vector128.Create((int)short.MaxValue));
        return Vector128.Narrow(value, value).AsInt64();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<long> Saturate(Vector128<long> value)
    {
        value = Vector128.Max(value, Vector128.Create((long)int.MinValue));
        value = Vector128.Min(value, Vector128.Create((long)int.MaxValue));
        return Vector128.Narrow(value, value).AsInt64();
    }
}
