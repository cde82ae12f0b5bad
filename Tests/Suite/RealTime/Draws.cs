namespace Transforms.Tests.RealTime;

/// <summary>Inputs for real-time members.</summary>
internal static class Draws
{
    /// <summary>What a real-time float member may be off by, relative to the length, to π or to 1.</summary>
    public const double Bound = 4.0 / (1 << 23);

    public static readonly float[] Edges =
    [
        .. new[] { 0, float.Epsilon, 1e-38f, 1e-20f, 0.1f, 7, 1e8f, 1e8f + 8, 1e20f, float.MaxValue }.SelectMany(
            Signed
        ),
        .. Signed(float.PositiveInfinity),
        float.NaN,
    ];

    /// <summary>Floats of one size, which is any that a float can have. Some are much smaller than the others.</summary>
    public static float[] OfOneSize(this Random random, int count)
    {
        int exponent = random.Pick(random.Next(-149, 129), random.Next(-8, 9));
        float Draw() => (float)Math.ScaleB(random.Within(0.999), exponent - random.Pick(0, 0, 0, random.Next(40)));
        return [.. Enumerable.Range(0, count).Select(_ => Draw())];
    }

    public static PwmTimer Timer(this Random random)
    {
        int period = random.Pick(1, 2, 255, 4200, 65535, 65535, random.Next(1, 65536), random.Next(1, 65536));
        int lowest = random.Pick(0, 0, random.Next(period / 8), random.Next(period + 1));
        int highest = random.Pick(period, period - random.Next(period / 8), random.Next(period + 1));
        return new PwmTimer(period, lowest, Math.Max(lowest, highest));
    }

    private static float[] Signed(float size) => [size, -size];
}
