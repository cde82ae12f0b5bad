using Transforms;

namespace Consumer
{
    [Phases] internal partial struct Abc { public float A, B, C; }
    [Phases] internal partial struct Sensors { public float A, C; }
    [Park(typeof(Abc), Scaling.PowerVariant)] internal partial struct Dq0 { public float D, Q, Zero; }
    [Park(typeof(Abc), Scaling.Rms, Harmonic = -5, OffsetDegrees = 30)] internal partial struct Fifth { public float Q, D; }
    [Park(typeof(Sensors), Scaling.PowerInvariant)] internal partial struct Dq { public float D, Q; }

    [Phases] internal partial struct AbcWide { public double A, B, C; }
    [Park(typeof(AbcWide), Scaling.PowerVariant)] internal partial struct Dq0Wide { public double D, Q, Zero; }
    [Park(typeof(AbcWide), Scaling.PowerInvariant, Harmonic = 3)] internal partial struct DqWide { public double D, Q; }

    [Phases] internal partial struct AbcQ15 { public short A, B, C; }
    [Park(typeof(AbcQ15), Scaling.PowerVariant)] internal partial struct Dq0Q15 { public short D, Q, Zero; }
    [Park(typeof(AbcQ15), Scaling.PowerInvariant, Harmonic = -2)] internal partial struct DqQ15 { public short D, Q; }

    [Phases] internal partial struct AbcQ31 { public int A, B, C; }
    [Park(typeof(AbcQ31), Scaling.PowerVariant)] internal partial struct Dq0Q31 { public int D, Q, Zero; }
}
