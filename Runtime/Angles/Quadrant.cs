namespace Transforms;

/// <summary>Takes an integer sine and cosine from near the angle 0 to any quarter of the circle.</summary>
internal static class Quadrant
{
    /// <summary>Turns the pair by the whole quarter turns nearest to a 32-bit binary angle, with no branch.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Turn(int angle, ref int sin, ref int cos)
    {
        // The top two bits of this sum count the quarters.
        int half = angle + (1 << 29);
        int odd = half << 1;

        int swap = (sin ^ cos) & (odd >> 31);
        int sinSign = half >> 31;
        int cosSign = (half ^ odd) >> 31;
        sin = (sin ^ swap ^ sinSign) - sinSign;
        cos = (cos ^ swap ^ cosSign) - cosSign;
    }
}
