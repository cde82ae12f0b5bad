using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

/// <summary>512-bit vectors, on AVX-512.</summary>
internal readonly unsafe partial struct Simd512<T> : ISimd<Vector512<T>>
    where T : unmanaged
{
    public static int Count => Vector512<T>.Count;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Constant(float value) => Vector512.Create(value).As<float, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Constant(double value) => Vector512.Create(value).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Constant(int value) => Vector512.Create(value).As<int, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> LongConstant(long value) => Vector512.Create(value).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> TopBits(long bits) =>
        sizeof(T) == 4 ? Vector512.Create((int)(bits >> 32)).As<int, T>() : Vector512.Create(bits).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Load(void* source) => Vector512.Load((T*)source);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> LoadIntoAll(void* source) => Vector512.Create(*(T*)source);

    [MethodImpl(AggressiveInlining)]
    public void Store(void* destination, Vector512<T> value) => value.Store((T*)destination);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Add(Vector512<T> left, Vector512<T> right) => left + right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Subtract(Vector512<T> left, Vector512<T> right) => left - right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Negate(Vector512<T> value) =>
        typeof(T) == typeof(int) || typeof(T) == typeof(long) ? -value : value ^ TopBits(long.MinValue);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Multiply(Vector512<T> left, Vector512<T> right) => left * right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ShiftLeft(Vector512<T> value, int count) => value << count;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ShiftRight(Vector512<T> value, int count) => value >> count;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ShiftRightUnsigned(Vector512<T> value, int count) => value >>> count;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Clamp(Vector512<T> value, Vector512<T> negativeLimit, Vector512<T> limit) =>
        Vector512.Min(Vector512.Max(value, negativeLimit), limit);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ZeroWhereNaN(Vector512<T> value) => value & Vector512.Equals(value, value);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> And(Vector512<T> left, Vector512<T> right) => left & right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Xor(Vector512<T> left, Vector512<T> right) => left ^ right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> AddBits(Vector512<T> left, Vector512<T> right) =>
        sizeof(T) == 4
            ? (left.AsInt32() + right.AsInt32()).As<int, T>()
            : (left.AsInt64() + right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> SubtractBits(Vector512<T> left, Vector512<T> right) =>
        sizeof(T) == 4
            ? (left.AsInt32() - right.AsInt32()).As<int, T>()
            : (left.AsInt64() - right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> BitsToNumber(Vector512<T> bits) =>
        sizeof(T) == 4
            ? Vector512.ConvertToSingle(bits.AsInt32()).As<float, T>()
            : Vector512.ConvertToDouble(bits.AsInt64()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public bool AnyGreater(Vector512<T> left, Vector512<T> right) => Vector512.GreaterThanAny(left, right);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplyAdd(Vector512<T> left, Vector512<T> right, Vector512<T> addend) =>
        sizeof(T) == 4
            ? Avx512F.FusedMultiplyAdd(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
            : Avx512F.FusedMultiplyAdd(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplySubtract(Vector512<T> left, Vector512<T> right, Vector512<T> subtrahend) =>
        sizeof(T) == 4
            ? Avx512F.FusedMultiplySubtract(left.AsSingle(), right.AsSingle(), subtrahend.AsSingle()).As<float, T>()
            : Avx512F.FusedMultiplySubtract(left.AsDouble(), right.AsDouble(), subtrahend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplyHigh(Vector512<T> left, Vector512<T> right)
    {
        if (sizeof(T) == 8)
        {
            return MultiplyHigh(left.AsInt64(), right.AsInt64()).As<long, T>();
        }

        Vector512<long> even = Avx512F.Multiply(left.AsInt32(), right.AsInt32());
        Vector512<long> odd = Avx512F.Multiply((left.AsInt64() >>> 32).AsInt32(), (right.AsInt64() >>> 32).AsInt32());
        Vector512<int> highHalves = Vector512.Create(1, 17, 3, 19, 5, 21, 7, 23, 9, 25, 11, 27, 13, 29, 15, 31);
        return Avx512F.PermuteVar16x32x2(even.AsInt32(), highHalves, odd.AsInt32()).As<int, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplyHalves(Vector512<T> left, Vector512<T> right) =>
        Avx512F.Multiply(left.AsInt32(), right.AsInt32()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Select(Vector512<T> selector, Vector512<T> ifSet, Vector512<T> otherwise)
    {
        if (sizeof(T) == 4)
        {
            Vector512<int> isSet = Vector512.LessThan(selector.AsInt32(), Vector512<int>.Zero);
            return Avx512F.BlendVariable(otherwise.AsInt32(), ifSet.AsInt32(), isSet).As<int, T>();
        }
        else
        {
            Vector512<long> isSet = Vector512.LessThan(selector.AsInt64(), Vector512<long>.Zero);
            return Avx512F.BlendVariable(otherwise.AsInt64(), ifSet.AsInt64(), isSet).As<long, T>();
        }
    }

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> LoadHalves(void* source) =>
        sizeof(T) == 4
            ? Avx512F.ConvertToVector512Int32(Vector256.Load((short*)source)).As<int, T>()
            : Avx512F.ConvertToVector512Int64(Vector256.Load((int*)source)).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public void StoreHalves(void* destination, Vector512<T> value)
    {
        if (sizeof(T) == 4)
        {
            Avx512F.ConvertToVector256Int16WithSaturation(value.AsInt32()).Store((short*)destination);
        }
        else
        {
            Avx512F.ConvertToVector256Int32WithSaturation(value.AsInt64()).Store((int*)destination);
        }
    }

    // The schoolbook product of unsigned halves. A negative factor was read 2⁶⁴ too large, which the last line undoes.
    [MethodImpl(AggressiveInlining)]
    private static Vector512<long> MultiplyHigh(Vector512<long> a, Vector512<long> b)
    {
        Vector512<uint> aHigh = (a >>> 32).AsUInt32();
        Vector512<uint> bHigh = (b >>> 32).AsUInt32();
        Vector512<ulong> first =
            Avx512F.Multiply(aHigh, b.AsUInt32()) + (Avx512F.Multiply(a.AsUInt32(), b.AsUInt32()) >>> 32);
        Vector512<ulong> second =
            Avx512F.Multiply(a.AsUInt32(), bHigh) + (first & Vector512.Create((ulong)uint.MaxValue));
        Vector512<long> high = (Avx512F.Multiply(aHigh, bHigh) + (first >>> 32) + (second >>> 32)).AsInt64();
        return high - ((a >> 63) & b) - ((b >> 63) & a);
    }
}
