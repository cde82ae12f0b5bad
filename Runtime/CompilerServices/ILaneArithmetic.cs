using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The arithmetic of every number type, whose lanes may also be <see cref="long"/>.</summary>
/// <typeparam name="TVector">The vector type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILaneArithmetic<TVector> : ILaneMath<TVector>
{
    /// <summary>A constant in every lane. As an overload it would also take the constants of int lanes.</summary>
    TVector LongConstant(long value);

    /// <summary>The whole product of the low halves of <see cref="long"/> lanes, which are read as signed.</summary>
    TVector MultiplyHalves(TVector left, TVector right);
}
