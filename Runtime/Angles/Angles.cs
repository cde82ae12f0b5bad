namespace Transforms;

/// <summary>Makes angles for the span kernels.</summary>
public static class Angles
{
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

        BinaryAngle first = BinaryAngle.FromRadians(start), stride = BinaryAngle.FromRadians(step);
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

        BinaryAngle first = BinaryAngle.FromRadians(start), stride = BinaryAngle.FromRadians(step);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = (float)(first.After(stride, (uint)i) * (Math.PI / 9223372036854775808.0));
        }

        if (!destination.IsEmpty && Math.Abs(start) <= Math.PI)
        {
            destination[0] = (float)start;
        }
    }
}
