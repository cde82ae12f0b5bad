using Q15 = Transforms.Coefficients.Q15;
using Q31 = Transforms.Coefficients.Q31;

namespace Transforms;

/// <summary>
/// The polynomials of <see cref="SinCosQ15"/> and <see cref="SinCosQ31"/>, with every product made of halves.
/// They give a narrow kernel of high gain a sine that fills its word.
/// </summary>
internal static class FineSine
{
    public static int InQ30(short angle)
    {
        int x = angle << 18;
        int z = High(x, x);
        int quarters = (angle + (1 << 13)) >> 14;
        int size =
            (quarters & 1) == 0
                ? High(x, Q15.S1 + High(z, Q15.S3 + High(z, Q15.S5 + High(z, Q15.S7))))
                : (1 << 30) + High(z, Q15.C2 + High(z, Q15.C4 + High(z, Q15.C6 + High(z, Q15.C8))));
        return (quarters & 2) == 0 ? size : -size;
    }

    public static long InQ62(int angle)
    {
        long x = (long)angle << 34;
        long z = High(x, x);
        int quarters = (angle + (1 << 29)) >> 30;
        long size;
        if ((quarters & 1) == 0)
        {
            size = Q31.S7 + High(z, Q31.S9 + High(z, Q31.S11));
            size = High(x, Q31.S1 + High(z, Q31.S3 + High(z, Q31.S5 + High(z, size))));
        }
        else
        {
            size = Q31.C6 + High(z, Q31.C8 + High(z, Q31.C10));
            size = (1L << 62) + High(z, Q31.C2 + High(z, Q31.C4 + High(z, size)));
        }

        return (quarters & 2) == 0 ? size : -size;
    }

    // The high half of a product, less up to 3: the product of the two low halves is left out.
    private static int High(int left, int right) =>
        ((left >> 16) * (right >> 16))
        + (((left >> 16) * (ushort)right) >> 16)
        + (((ushort)left * (right >> 16)) >> 16);

    private static long High(long left, long right) =>
        ((left >> 32) * (right >> 32)) + (((left >> 32) * (uint)right) >> 32) + (((uint)left * (right >> 32)) >> 32);
}
