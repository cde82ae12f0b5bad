using System;
using Transforms;

namespace Plant
{
    [Phases]
    public partial struct Abc
    {
        internal float A;
        internal float B;
        internal float C;
    }

    [Park(typeof(Abc), Scaling.PowerVariant)]
    public partial struct Dq
    {
        internal float D;
        internal float Q;
    }

    public static partial class Meter
    {
        public static float Amplitude(float a, float b) =>
            ToDq(
                    new Abc
                    {
                        A = a,
                        B = b,
                        C = -a - b,
                    },
                    0
                )
                .Length();

        public static float Untested(float a) => -a;

        [Transform]
        internal static partial void ToDq(ReadOnlySpan<Abc> source, ReadOnlySpan<float> theta, Span<Dq> destination);

        [Transform]
        private static partial Dq ToDq(Abc value, float theta);
    }
}
