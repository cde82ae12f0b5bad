using System;

namespace Consumer
{
    /// <summary>Seeded inputs that are the same on every runtime, and a hash of the fixed-point results.</summary>
    internal static class Inputs
    {
        private static readonly int[] Extremes = { int.MinValue, -1, 0, 1, int.MaxValue };
        private static readonly double[] HardAngles = { 1.1e6, -3e7, 1e30, double.NaN, double.NegativeInfinity, 1e-40 };
        private static ulong _state = 1;

        public static ulong Hash { get; private set; }

        public static void Record(int result) => Hash = unchecked((Hash * 1099511628211) + (uint)result);

        // One in four is an extreme.
        public static int Q31() => Next() % 4 != 0 ? unchecked((int)Next()) : Extremes[Next() % Extremes.Length];

        public static short Q15() => (short)(Q31() >> 16);

        public static double Wide() => Q31() / 2147483648.0;

        public static float Narrow() => (float)Wide();

        // Now and then one that the vector loops hand to the scalar code.
        public static double WideAngle() => Next() % 60 != 0 ? 7 * Wide() : HardAngles[Next() % HardAngles.Length];

        public static float NarrowAngle() => (float)WideAngle();

        public static T[] Many<T>(int length, Func<T> next) => Array.ConvertAll(new T[length], _ => next());

        private static uint Next()
        {
            _state = unchecked((_state * 6364136223846793005) + 1442695040888963407);
            return (uint)(_state >> 32);
        }
    }
}
