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
    public Vector512<T> TopBits(long bits) => sizeof(T) == 4 ? Vector512.Create((int)(bits >> 32)).As<int, T>() : Vector512.Create(bits).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Load(void* source) => Vector512.Load((T*)source);

    [MethodImpl(AggressiveInlining)]
    public void Store(void* destination, Vector512<T> value) => value.Store((T*)destination);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Add(Vector512<T> left, Vector512<T> right) => left + right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Subtract(Vector512<T> left, Vector512<T> right) => left - right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Negate(Vector512<T> value) => typeof(T) == typeof(int) ? -value : value ^ TopBits(long.MinValue);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Multiply(Vector512<T> left, Vector512<T> right) => left * right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ShiftLeft(Vector512<T> value, int count) => value << count;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ShiftRight(Vector512<T> value, int count) => value >> count;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Clamp(Vector512<T> value, Vector512<T> negativeLimit, Vector512<T> limit) => Vector512.Min(Vector512.Max(value, negativeLimit), limit);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> ZeroWhereNaN(Vector512<T> value) => value & Vector512.Equals(value, value);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> And(Vector512<T> left, Vector512<T> right) => left & right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Xor(Vector512<T> left, Vector512<T> right) => left ^ right;

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> AddBits(Vector512<T> left, Vector512<T> right) =>
        sizeof(T) == 4 ? (left.AsInt32() + right.AsInt32()).As<int, T>() : (left.AsInt64() + right.AsInt64()).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> BitsToNumber(Vector512<T> bits) =>
        sizeof(T) == 4 ? Vector512.ConvertToSingle(bits.AsInt32()).As<float, T>() : Vector512.ConvertToDouble(bits.AsInt64()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public bool AnyGreater(Vector512<T> left, Vector512<T> right) => Vector512.GreaterThanAny(left, right);

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplyAdd(Vector512<T> left, Vector512<T> right, Vector512<T> addend) => sizeof(T) == 4
        ? Avx512F.FusedMultiplyAdd(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
        : Avx512F.FusedMultiplyAdd(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplySubtract(Vector512<T> left, Vector512<T> right, Vector512<T> subtrahend) => sizeof(T) == 4
        ? Avx512F.FusedMultiplySubtract(left.AsSingle(), right.AsSingle(), subtrahend.AsSingle()).As<float, T>()
        : Avx512F.FusedMultiplySubtract(left.AsDouble(), right.AsDouble(), subtrahend.AsDouble()).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> MultiplyHigh(Vector512<T> left, Vector512<T> right)
    {
        Vector512<long> even = Avx512F.Multiply(left.AsInt32(), right.AsInt32());
        Vector512<long> odd = Avx512F.Multiply((left.AsInt64() >>> 32).AsInt32(), (right.AsInt64() >>> 32).AsInt32());
        return Pick(even.As<long, T>(), odd.As<long, T>(), Vector512.Create(1, 17, 3, 19, 5, 21, 7, 23, 9, 25, 11, 27, 13, 29, 15, 31));
    }

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> Select(Vector512<T> selector, Vector512<T> ifSet, Vector512<T> otherwise) => sizeof(T) == 4
        ? Avx512F.BlendVariable(otherwise.AsInt32(), ifSet.AsInt32(), Vector512.LessThan(selector.AsInt32(), Vector512<int>.Zero)).As<int, T>()
        : Avx512F.BlendVariable(otherwise.AsInt64(), ifSet.AsInt64(), Vector512.LessThan(selector.AsInt64(), Vector512<long>.Zero)).As<long, T>();

    [MethodImpl(AggressiveInlining)]
    public Vector512<T> LoadShorts(short* source) => Avx512F.ConvertToVector512Int32(Vector256.Load(source)).As<int, T>();

    [MethodImpl(AggressiveInlining)]
    public void StoreShorts(short* destination, Vector512<T> value) => Avx512F.ConvertToVector256Int16WithSaturation(value.AsInt32()).Store(destination);
}
