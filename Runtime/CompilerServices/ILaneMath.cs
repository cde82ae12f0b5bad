using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>Arithmetic on a vector of any width, whose lanes are <see cref="float"/>, <see cref="double"/> or <see cref="int"/>.</summary>
/// <typeparam name="TVector">The vector type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILaneMath<TVector>
{
    /// <summary>A constant in every lane.</summary>
    TVector Constant(float value);

    /// <inheritdoc cref="Constant(float)"/>
    TVector Constant(double value);

    /// <inheritdoc cref="Constant(float)"/>
    TVector Constant(int value);

    /// <summary>The sum.</summary>
    TVector Add(TVector left, TVector right);

    /// <summary>The difference.</summary>
    TVector Subtract(TVector left, TVector right);

    /// <summary>The negation.</summary>
    TVector Negate(TVector value);

    /// <summary>The product of floating-point lanes.</summary>
    TVector Multiply(TVector left, TVector right);

    /// <summary>What <see cref="Fused.MultiplyAdd(float, float, float)"/> gives, in floating-point lanes.</summary>
    TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    /// <summary>What <see cref="Fused.MultiplySubtract(float, float, float)"/> gives, in floating-point lanes.</summary>
    TVector MultiplySubtract(TVector left, TVector right, TVector subtrahend);

    /// <summary>The high half of the product of integer lanes.</summary>
    TVector MultiplyHigh(TVector left, TVector right);

    /// <summary>Shifts the bits of each lane left.</summary>
    TVector ShiftLeft(TVector value, int count);

    /// <summary>Shifts integer lanes right, keeping the sign.</summary>
    TVector ShiftRight(TVector value, int count);
}
