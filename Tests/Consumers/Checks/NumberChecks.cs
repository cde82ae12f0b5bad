using System;

namespace Consumer
{
    /// <summary>Single values against the textbook's sums over the three windings.</summary>
    internal static class NumberChecks
    {
        private const double Q15 = 32768, Q31 = 2147483648;

        public static void Run()
        {
            for (int trial = 0; trial < 5000; trial++)
            {
                var narrow = new Abc { A = Inputs.Narrow(), B = Inputs.Narrow(), C = Inputs.Narrow() };
                float theta = 7 * Inputs.Narrow();
                Dq0 fromFloat = Dq0.FromAbc(narrow, theta);
                Compare("float", new double[] { narrow.A, narrow.B, narrow.C }, theta, new double[] { fromFloat.D, fromFloat.Q, fromFloat.Zero }, 2, 4.8e-7);

                // The textbook's own rounding is the larger part of this bound.
                Dq0Wide fromDouble = Dq0Wide.FromAbcWide(new AbcWide { A = narrow.A, B = narrow.B, C = narrow.C }, theta);
                Compare("double", new double[] { narrow.A, narrow.B, narrow.C }, theta, new[] { fromDouble.D, fromDouble.Q, fromDouble.Zero }, 2, 3e-15);

                var counts = new AbcQ15 { A = Inputs.Q15(), B = Inputs.Q15(), C = Inputs.Q15() };
                short binary = Inputs.Q15();
                Dq0Q15 fromQ15 = Dq0Q15.FromAbcQ15(counts, binary);
                Compare("Q15", new double[] { counts.A, counts.B, counts.C }, binary * Math.PI / Q15, new double[] { fromQ15.D, fromQ15.Q, fromQ15.Zero }, Q15, 3);

                var words = new AbcQ31 { A = Inputs.Q31(), B = Inputs.Q31(), C = Inputs.Q31() };
                int fine = Inputs.Q31();
                Dq0Q31 fromQ31 = Dq0Q31.FromAbcQ31(words, fine);
                Compare("Q31", new double[] { words.A, words.B, words.C }, fine * Math.PI / Q31, new double[] { fromQ31.D, fromQ31.Q, fromQ31.Zero }, Q31, 8);

                Array.ForEach(new[] { fromQ15.D, fromQ15.Q, fromQ15.ToAbcQ15(binary).B, fromQ31.D, fromQ31.Q, fromQ31.ToAbcQ31(fine).B }, Inputs.Record);
            }

            var steady = new Dq0[100];
            Dq0.FromAbc(Inputs.Many(100, () => new Abc { A = 1 }), 1000, 0.3, steady);
            for (int index = 0; index < steady.Length; index++)
            {
                Compare("steady", new double[] { 1, 0, 0 }, 1000 + (0.3 * index), new double[] { steady[index].D, steady[index].Q, steady[index].Zero }, 2, 3.6e-7);
            }
        }

        private static void Compare(string name, double[] phases, double theta, double[] found, double fullScale, double bound)
        {
            double[] exact = new double[3];
            for (int phase = 0; phase < 3; phase++)
            {
                exact[0] += 2 * phases[phase] * Math.Cos(theta - (phase * 2 * Math.PI / 3)) / 3;
                exact[1] -= 2 * phases[phase] * Math.Sin(theta - (phase * 2 * Math.PI / 3)) / 3;
                exact[2] += phases[phase] / 3;
            }

            for (int axis = 0; axis < 3; axis++)
            {
                double clamped = Math.Max(-fullScale, Math.Min(exact[axis], fullScale < Q15 ? fullScale : fullScale - 1));
                Program.Require(Math.Abs(found[axis] - clamped) <= bound, name + " is off the textbook's value");
            }
        }
    }
}
