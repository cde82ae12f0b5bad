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
    public Vector256<T> TopBits(long bits) => sizeof(T) == 4 ? Vector256.Create((int)(bits >> 32)).As<int, T>() : Vector256.Create(bits).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Load(void* source) => Vector256.Load((T*)source);

    [MethodImpl(AggressiveInlining)]
    public void Store(void* destination, Vector256<T> value) => value.Store((T*)destination);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Add(Vector256<T> left, Vector256<T> right) => left + right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Subtract(Vector256<T> left, Vector256<T> right) => left - right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Negate(Vector256<T> value) => typeof(T) == typeof(int) ? -value : value ^ TopBits(long.MinValue);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Multiply(Vector256<T> left, Vector256<T> right) => left * right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ShiftLeft(Vector256<T> value, int count) => value << count;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ShiftRight(Vector256<T> value, int count) => value >> count;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Clamp(Vector256<T> value, Vector256<T> negativeLimit, Vector256<T> limit) => Vector256.Min(Vector256.Max(value, negativeLimit), limit);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> ZeroWhereNaN(Vector256<T> value) => value & Vector256.Equals(value, value);

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> And(Vector256<T> left, Vector256<T> right) => left & right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Xor(Vector256<T> left, Vector256<T> right) => left ^ right;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> AddBits(Vector256<T> left, Vector256<T> right) =>
        sizeof(T) == 4 ? (left.AsInt32() + right.AsInt32()).As<int, T>() : (left.AsInt64() + right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> BitsToNumber(Vector256<T> bits) =>
        sizeof(T) == 4 ? Vector256.ConvertToSingle(bits.AsInt32()).As<float, T>() : Vector256.ConvertToDouble(bits.AsInt64()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public bool AnyGreater(Vector256<T> left, Vector256<T> right) => Vector256.GreaterThan(left, right).ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplyAdd(Vector256<T> left, Vector256<T> right, Vector256<T> addend) => sizeof(T) == 4
        ? Fma.MultiplyAdd(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
        : Fma.MultiplyAdd(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplySubtract(Vector256<T> left, Vector256<T> right, Vector256<T> subtrahend) => sizeof(T) == 4
        ? Fma.MultiplySubtract(left.AsSingle(), right.AsSingle(), subtrahend.AsSingle()).As<float, T>()
        : Fma.MultiplySubtract(left.AsDouble(), right.AsDouble(), subtrahend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> MultiplyHigh(Vector256<T> left, Vector256<T> right)
    {
        Vector256<long> even = Avx2.Multiply(left.AsInt32(), right.AsInt32());
        Vector256<long> odd = Avx2.Multiply((left.AsInt64() >>> 32).AsInt32(), (right.AsInt64() >>> 32).AsInt32());
        return Avx2.Blend(Avx2.Shuffle(even.AsInt32(), 0b11_11_01_01), odd.AsInt32(), 0b1010_1010).As<int, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> Select(Vector256<T> selector, Vector256<T> ifSet, Vector256<T> otherwise) => sizeof(T) == 4
        ? Avx.BlendVariable(otherwise.AsSingle(), ifSet.AsSingle(), selector.AsSingle()).As<float, T>()
        : Avx.BlendVariable(otherwise.AsDouble(), ifSet.AsDouble(), selector.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector256<T> LoadShorts(short* source) => Avx2.ConvertToVector256Int32(source).As<int, T>();

    [MethodImpl(AggressiveInlining)]
    public void StoreShorts(short* destination, Vector256<T> value) =>
        Sse2.PackSignedSaturate(value.AsInt32().GetLower(), value.AsInt32().GetUpper()).Store(destination);
}
