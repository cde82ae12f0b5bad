namespace Transforms.CompilerServices;

/// <summary>
/// What the loops need of one vector width, beyond a formula's arithmetic.
/// "Bits" reads each lane as an integer of its size.
/// </summary>
internal unsafe interface ISimd<TVector> : ILaneArithmetic<TVector>
{
    static abstract int Count { get; }

    TVector Load(void* source);

    /// <summary>One number in every lane.</summary>
    TVector LoadIntoAll(void* source);

    void Store(void* destination, TVector value);

    /// <summary>Widens integers that are half as wide as a lane.</summary>
    TVector LoadHalves(void* source);

    /// <summary>Narrows each lane to an integer of half its width, saturating.</summary>
    void StoreHalves(void* destination, TVector value);

    /// <summary>As many of the top bits as a lane holds, in every lane.</summary>
    TVector TopBits(long bits);

    /// <summary>Clamps to ±limit. NaN gives any value.</summary>
    TVector Clamp(TVector value, TVector negativeLimit, TVector limit);

    TVector ZeroWhereNaN(TVector value);

    TVector ShiftRightUnsigned(TVector value, int count);

    TVector And(TVector left, TVector right);

    TVector Xor(TVector left, TVector right);

    TVector AddBits(TVector left, TVector right);

    TVector SubtractBits(TVector left, TVector right);

    TVector BitsToNumber(TVector bits);

    /// <summary>Takes <paramref name="ifSet"/> in the lanes where the selector's top bit is set.</summary>
    TVector Select(TVector selector, TVector ifSet, TVector otherwise);

    bool AnyGreater(TVector left, TVector right);

    /// <summary>Turns consecutive vectors of two-component structs into one vector for each component.</summary>
    void Separate(TVector a, TVector b, out TVector x, out TVector y);

    void Separate(TVector a, TVector b, TVector c, out TVector x, out TVector y, out TVector z);

    /// <summary>The inverse of <see cref="Separate(TVector, TVector, out TVector, out TVector)"/>.</summary>
    void Interleave(TVector x, TVector y, out TVector a, out TVector b);

    void Interleave(TVector x, TVector y, TVector z, out TVector a, out TVector b, out TVector c);
}
