namespace Transforms.Analyzers.Words;

/// <summary>What a number stands for, whichever axis it is on. Two values that meet must have the same.</summary>
public enum Measure
{
    Voltage,
    Current,
    Flux,

    /// <summary>A current times a speed, which is a voltage but for the inductance.</summary>
    TurningCurrent,

    /// <summary>A winding's resistance or inductance.</summary>
    Winding,

    Radians,
    Degrees,
    Turns,

    /// <summary>An angle that still lacks the pole pairs.</summary>
    ShaftAngle,

    /// <summary>The rate of a frame's own angle, in radians a second.</summary>
    Speed,
    ShaftSpeed,
    Rpm,
    Hertz,

    /// <summary>A fixed-point factor, whose whole range is ±1.</summary>
    Fraction,
    WholeNumber,

    /// <summary>An angle that may be scaled, since it does not jump.</summary>
    Smooth,

    /// <summary>An angle that jumps by a turn, once a turn.</summary>
    Jumping,

    /// <summary>The limit of a vector's length.</summary>
    Radius,

    /// <summary>The limit of each of two axes.</summary>
    HalfSide,
}
