using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

/// <summary>256-bit vectors, on AVX2 with FMA.</summary>
internal readonly unsafe partial struct Simd256<T> : ISimd<Vector256<T>>
    where T : unmanaged
{
    public static int Count => Vector256<T>.Count;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Constant(float value) => Vector256.Create(value).As<float, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Constant(double value) => Vector256.Create(value).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Constant(int value) => Vector256.Create(value).As<int, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> LongConstant(long value) => Vector256.Create(value).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> TopBits(long bits) =>
        sizeof(T) == 4 ? Vector256.Create((int)(bits >> 32)).As<int, T>() : Vector256.Create(bits).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Load(void* source) => Vector256.Load((T*)source);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> LoadIntoAll(void* source) => Vector256.Create(*(T*)source);

    [MethodImpl(AggressiveInlining)]
    public void Store(void* destination, Vector256<T> value) => value.Store((T*)destination);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Add(Vector256<T> left, Vector256<T> right) => left + right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Subtract(Vector256<T> left, Vector256<T> right) => left - right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Negate(Vector256<T> value) =>
        typeof(T) == typeof(int) || typeof(T) == typeof(long) ? -value : value ^ TopBits(long.MinValue);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Multiply(Vector256<T> left, Vector256<T> right) => left * right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ShiftLeft(Vector256<T> value, int count) => value << count;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ShiftRight(Vector256<T> value, int count)
    {
        if (sizeof(T) == 4 || Avx512F.VL.IsSupported)
        {
            return value >> count;
        }

        // AVX2 shifts no sign into 64-bit lanes, so the sign bit is spread from where it lands.
        Vector256<long> sign = Vector256.Create(long.MinValue >>> count);
        return (((value.AsInt64() >>> count) ^ sign) - sign).As<long, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ShiftRightUnsigned(Vector256<T> value, int count) => value >>> count;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Clamp(Vector256<T> value, Vector256<T> negativeLimit, Vector256<T> limit) =>
        Vector256.Min(Vector256.Max(value, negativeLimit), limit);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ZeroWhereNaN(Vector256<T> value) => value & Vector256.Equals(value, value);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> And(Vector256<T> left, Vector256<T> right) => left & right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Xor(Vector256<T> left, Vector256<T> right) => left ^ right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> AddBits(Vector256<T> left, Vector256<T> right) =>
        sizeof(T) == 4
            ? (left.AsInt32() + right.AsInt32()).As<int, T>()
            : (left.AsInt64() + right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> SubtractBits(Vector256<T> left, Vector256<T> right) =>
        sizeof(T) == 4
            ? (left.AsInt32() - right.AsInt32()).As<int, T>()
            : (left.AsInt64() - right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> BitsToNumber(Vector256<T> bits) =>
        sizeof(T) == 4
            ? Vector256.ConvertToSingle(bits.AsInt32()).As<float, T>()
            : Vector256.ConvertToDouble(bits.AsInt64()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public bool AnyGreater(Vector256<T> left, Vector256<T> right) =>
        Vector256.GreaterThan(left, right).ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplyAdd(Vector256<T> left, Vector256<T> right, Vector256<T> addend) =>
        sizeof(T) == 4
            ? Fma.MultiplyAdd(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
            : Fma.MultiplyAdd(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplySubtract(Vector256<T> left, Vector256<T> right, Vector256<T> subtrahend) =>
        sizeof(T) == 4
            ? Fma.MultiplySubtract(left.AsSingle(), right.AsSingle(), subtrahend.AsSingle()).As<float, T>()
            : Fma.MultiplySubtract(left.AsDouble(), right.AsDouble(), subtrahend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplyHigh(Vector256<T> left, Vector256<T> right)
    {
        if (sizeof(T) == 8)
        {
            return MultiplyHigh(left.AsInt64(), right.AsInt64()).As<long, T>();
        }

        Vector256<long> even = Avx2.Multiply(left.AsInt32(), right.AsInt32());
        Vector256<long> odd = Avx2.Multiply((left.AsInt64() >>> 32).AsInt32(), (right.AsInt64() >>> 32).AsInt32());
        return Avx2.Blend(Avx2.Shuffle(even.AsInt32(), 0b11_11_01_01), odd.AsInt32(), 0b1010_1010).As<int, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplyHalves(Vector256<T> left, Vector256<T> right) =>
        Avx2.Multiply(left.AsInt32(), right.AsInt32()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Select(Vector256<T> selector, Vector256<T> ifSet, Vector256<T> otherwise) =>
        sizeof(T) == 4
            ? Avx.BlendVariable(otherwise.AsSingle(), ifSet.AsSingle(), selector.AsSingle()).As<float, T>()
            : Avx.BlendVariable(otherwise.AsDouble(), ifSet.AsDouble(), selector.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> LoadHalves(void* source) =>
        sizeof(T) == 4
            ? Avx2.ConvertToVector256Int32((short*)source).As<int, T>()
            : Avx2.ConvertToVector256Int64((int*)source).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public void StoreHalves(void* destination, Vector256<T> value)
    {
        if (sizeof(T) == 4)
        {
            Sse2.PackSignedSaturate(value.AsInt32().GetLower(), value.AsInt32().GetUpper()).Store((short*)destination);
            return;
        }

        Vector256<long> clamped = Vector256.Max(value.AsInt64(), Vector256.Create((long)int.MinValue));
        clamped = Vector256.Min(clamped, Vector256.Create((long)int.MaxValue));
        Vector256<int> lowHalves = Vector256.Create(0, 2, 4, 6, 0, 0, 0, 0);
        Avx2.PermuteVar8x32(clamped.AsInt32(), lowHalves).GetLower().Store((int*)destination);
    }

    // The schoolbook product of unsigned halves. A negative factor was read 2⁶⁴ too large, which the last line undoes.
    [MethodImpl(AggressiveInlining)]
    private static Vector256<long> MultiplyHigh(Vector256<long> a, Vector256<long> b)
    {
        Vector256<uint> aHigh = (a >>> 32).AsUInt32();
        Vector256<uint> bHigh = (b >>> 32).AsUInt32();
        Vector256<ulong> first =
            Avx2.Multiply(aHigh, b.AsUInt32()) + (Avx2.Multiply(a.AsUInt32(), b.AsUInt32()) >>> 32);
        Vector256<ulong> second = Avx2.Multiply(a.AsUInt32(), bHigh) + (first & Vector256.Create((ulong)uint.MaxValue));
        Vector256<long> high = (Avx2.Multiply(aHigh, bHigh) + (first >>> 32) + (second >>> 32)).AsInt64();
        return high - (Vector256.LessThan(a, default) & b) - (Vector256.LessThan(b, default) & a);
    }
}
