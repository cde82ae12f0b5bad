namespace Transforms;

/// <summary>Makes and wraps angles.</summary>
public static class Angles
{
    /// <summary>The same angle within ±π. One that is there already keeps its bits, and one that is not finite gives NaN.</summary>
    /// <param name="radians">Any angle, in radians.</param>
    [MethodImpl(AggressiveInlining)]
    public static double Wrap(double radians) => Math.Abs(radians) <= Math.PI ? radians : Reduce(radians);

    /// <inheritdoc cref="Wrap(double)"/>
    [MethodImpl(AggressiveInlining)]
    public static float Wrap(float radians) => Math.Abs(radians) <= (float)Math.PI ? radians : (float)Reduce(radians);

    /// <summary>An encoder's electrical angle in radians, within ±π. No count loses precision.</summary>
    /// <param name="count">The encoder's count, from 0 where the angle is 0.</param>
    /// <param name="countsPerTurn">The counts in one turn of the shaft.</param>
    /// <param name="polePairs">The machine's pole pairs, negative if the encoder counts the other way.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="countsPerTurn"/> is not positive.</exception>
    [MethodImpl(AggressiveInlining)]
    public static double FromEncoder(long count, int countsPerTurn, int polePairs) =>
        (double)(2 * ElectricalCount(count, countsPerTurn, polePairs)) / countsPerTurn * Math.PI;

    /// <summary>An encoder's electrical angle as a Q31 binary angle, rounded. Its top 16 bits are the Q15 one.</summary>
    /// <inheritdoc cref="FromEncoder"/>
    [MethodImpl(AggressiveInlining)]
    public static int BinaryFromEncoder(long count, int countsPerTurn, int polePairs)
    {
        if ((ulong)(count | (uint)polePairs | (uint)(countsPerTurn - 1)) <= ushort.MaxValue)
        {
            // Usual numbers need only 32 bits. A count is step − above/turn units, and no angle is a tie.
            uint turn = (uint)countsPerTurn;
            uint step = (uint.MaxValue / turn) + 1;
            uint above = step * turn;
            uint forward = (uint)count * (uint)polePairs % turn;
            return (int)((forward * step) - (((forward * above) + (turn / 2)) / turn));
        }

        long scaled = ElectricalCount(count, countsPerTurn, polePairs) * (1L << 32);
        return (int)CompilerServices.FixedGeometry.RoundedQuotient(scaled, countsPerTurn);
    }

    /// <summary>Fills in start + i·step, wrapped to ±π. Each angle is computed on its own, so nothing drifts.</summary>
    /// <param name="start">The first angle, in radians.</param>
    /// <param name="step">The angle from one sample to the next, in radians.</param>
    /// <param name="destination">Receives the angles, or NaN if the start or the step is not finite.</param>
    public static void Sweep(double start, double step, Span<double> destination)
    {
        if (!Scalar.IsFinite(start) || !Scalar.IsFinite(step))
        {
            destination.Fill(double.NaN);
            return;
        }

        BinaryAngle first = BinaryAngle.FromRadians(start),
            stride = BinaryAngle.FromRadians(step);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = BinaryAngle.ToRadians(first.After(stride, (uint)i));
        }

        // A start that needs no wrapping keeps every bit, however small it is.
        if (!destination.IsEmpty && Math.Abs(start) <= Math.PI)
        {
            destination[0] = start;
        }
    }

    /// <inheritdoc cref="Sweep(double, double, Span{double})"/>
    public static void Sweep(double start, double step, Span<float> destination)
    {
        if (!Scalar.IsFinite(start) || !Scalar.IsFinite(step))
        {
            destination.Fill(float.NaN);
            return;
        }

        BinaryAngle first = BinaryAngle.FromRadians(start),
            stride = BinaryAngle.FromRadians(step);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = (float)(first.After(stride, (uint)i) * (Math.PI / 9223372036854775808.0));
        }

        if (!destination.IsEmpty && Math.Abs(start) <= Math.PI)
        {
            destination[0] = (float)start;
        }
    }

    private static double Reduce(double radians) =>
        Scalar.IsFinite(radians) ? BinaryAngle.ToRadians(BinaryAngle.FromRadians(radians).Units) : double.NaN;

    // The count within half an electrical turn of 0. As in a binary angle, the half turn itself is negative.
    [MethodImpl(AggressiveInlining)]
    private static long ElectricalCount(long count, int countsPerTurn, int polePairs)
    {
        if (countsPerTurn <= 0)
        {
            ThrowNoCounts(countsPerTurn);
        }

        long rest = count % countsPerTurn * polePairs % countsPerTurn;
        long forward = rest < 0 ? rest + countsPerTurn : rest;
        return 2 * forward >= countsPerTurn ? forward - countsPerTurn : forward;
    }

    private static void ThrowNoCounts(int countsPerTurn) =>
        throw new ArgumentOutOfRangeException(nameof(countsPerTurn), countsPerTurn, "A turn has at least one count.");
}
