// The constructors, marks and parameters that 1.1.0 came to read.
using Library.Shapes;

namespace Library.LaterShapes;

[Scaled(typeof(Flat), 2)]
public readonly partial record struct Clamped(float X, float Y)
{
    public float X { get; init; } = Math.Clamp(X, -0.5f, 0.5f);
}

[Park(typeof(Flat))]
public readonly partial struct Floored
{
    public Floored(float d, float q) => (D, Q) = (MathF.Max(d, 0), q);

    public float D { get; init; }

    public float Q { get; init; }
}

[Park(typeof(Flat))]
public readonly partial struct Demand([Component(Axis.Y)] float iq, [Component(Axis.X)] float id)
{
    public float Torque { get; } = iq;

    public float Flux { get; } = id;
}

[Park(typeof(Flat))]
public readonly partial record struct Stamped([Component(0)] float D, [Component(1)] float Q, int Tick)
{
    public float Square { get; } = (D * D) + (Q * Q);

    public int Tag { get; init; }
}

[Park(typeof(Flat))]
public partial record struct Spelled(float Quadrature, float Direct);

public static partial class Named
{
    [Transform]
    public static partial Spelled Go(
        Demand value,
        [AngleOf(typeof(Spelled))] float to,
        [AngleOf(typeof(Demand))] float from
    );

    [Transform]
    public static partial void Steady(
        ReadOnlySpan<Flat> source,
        double step,
        double startAngle,
        Span<Spelled> destination
    );
}
