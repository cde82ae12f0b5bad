namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>What narrow arithmetic has to work with.</summary>
/// <param name="Word">The word, which is also the widest product.</param>
/// <param name="Multiply">The product of two factors. In a 64-bit word each of them must fit 32 bits.</param>
/// <param name="SinePoint">The bits after the point of an angle's sine and cosine.</param>
/// <param name="SineError">A bound on their distance from the true point of the circle.</param>
/// <param name="FineSineError">The same for the fine ones.</param>
internal sealed record NarrowFormat(
    Word Word,
    Operation Multiply,
    int SinePoint,
    double SineError,
    double FineSineError
)
{
    public static NarrowFormat Of(NumberType arithmetic) =>
        arithmetic == NumberType.Q15
            ? new NarrowFormat(
                Word.Int32,
                Operation.Multiply,
                SinePoint: 15,
                Coefficients.NarrowQ15.Error / arithmetic.FullScale,
                Coefficients.NarrowQ15.FineError / arithmetic.FullScale
            )
            : new NarrowFormat(
                Word.Int64,
                Operation.MultiplyHalves,
                SinePoint: 30,
                Coefficients.NarrowQ31.Error / arithmetic.FullScale,
                Coefficients.NarrowQ31.FineError / arithmetic.FullScale
            );
}
