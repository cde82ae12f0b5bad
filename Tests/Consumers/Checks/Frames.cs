using Transforms;

namespace Consumer
{
    [Phases]
    internal partial struct Abc
    {
        public float A;
        public float B;
        public float C;
    }

    [Phases]
    internal partial struct Sensors
    {
        public float A;
        public float C;
    }

    [Park(typeof(Abc), Scaling.PowerVariant)]
    internal partial struct Dq0
    {
        public float D;
        public float Q;
        public float Zero;
    }

    [Park(typeof(Abc), Scaling.Rms, Harmonic = -5, OffsetDegrees = 30)]
    internal partial struct Fifth
    {
        public float Q;
        public float D;
    }

    [Park(typeof(Sensors), Scaling.PowerInvariant)]
    internal partial struct Dq
    {
        public float D;
        public float Q;
    }

    [Phases]
    internal partial struct AbcWide
    {
        public double A;
        public double B;
        public double C;
    }

    [Park(typeof(AbcWide), Scaling.PowerVariant)]
    internal partial struct Dq0Wide
    {
        public double D;
        public double Q;
        public double Zero;
    }

    [Park(typeof(AbcWide), Scaling.PowerInvariant, Harmonic = 3)]
    internal partial struct DqWide
    {
        public double D;
        public double Q;
    }

    [Phases]
    internal partial struct AbcQ15
    {
        public short A;
        public short B;
        public short C;
    }

    [Park(typeof(AbcQ15), Scaling.PowerVariant)]
    internal partial struct Dq0Q15
    {
        public short D;
        public short Q;
        public short Zero;
    }

    [Park(typeof(AbcQ15), Scaling.PowerInvariant, Harmonic = -2)]
    internal partial struct DqQ15
    {
        public short D;
        public short Q;
    }

    [Phases]
    internal partial struct AbcQ31
    {
        public int A;
        public int B;
        public int C;
    }

    [Park(typeof(AbcQ31), Scaling.PowerVariant)]
    internal partial struct Dq0Q31
    {
        public int D;
        public int Q;
        public int Zero;
    }
}
