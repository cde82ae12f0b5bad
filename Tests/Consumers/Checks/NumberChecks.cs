using System;

namespace Consumer
{
    /// <summary>Single values against the textbook's sums over the three windings.</summary>
    internal static class NumberChecks
    {
        private const double Q15 = 32768;
        private const double Q31 = 2147483648;

        public static void Run()
        {
            for (int trial = 0; trial < 5000; trial++)
            {
                CheckFloatingPoint();
                CheckQ15();
                CheckQ31();
            }

            CheckSteadyFrequency();
        }

        private static void CheckFloatingPoint()
        {
            var phases = new Abc
            {
                A = Inputs.Narrow(),
                B = Inputs.Narrow(),
                C = Inputs.Narrow(),
            };
            float theta = 7 * Inputs.Narrow();
            double[] exact = Textbook(theta, phases.A, phases.B, phases.C);

            Dq0 found = Dq0.FromAbc(phases, theta);
            Compare("float", exact, bound: 4.8e-7, found.D, found.Q, found.Zero);

            // The textbook's own rounding is the larger part of this bound.
            Dq0Wide wide = Dq0Wide.FromAbcWide(
                new AbcWide
                {
                    A = phases.A,
                    B = phases.B,
                    C = phases.C,
                },
                theta
            );
            Compare("double", exact, bound: 3e-15, wide.D, wide.Q, wide.Zero);
        }

        private static void CheckQ15()
        {
            var phases = new AbcQ15
            {
                A = Inputs.Q15(),
                B = Inputs.Q15(),
                C = Inputs.Q15(),
            };
            short angle = Inputs.Q15();
            double[] exact = Textbook(angle * Math.PI / Q15, phases.A, phases.B, phases.C);

            Dq0Q15 found = Dq0Q15.FromAbcQ15(phases, angle);
            Compare("Q15", Saturate(exact, Q15), bound: 3, found.D, found.Q, found.Zero);
            Inputs.Record(found.D);
            Inputs.Record(found.Q);
            Inputs.Record(found.ToAbcQ15(angle).B);
        }

        private static void CheckQ31()
        {
            var phases = new AbcQ31
            {
                A = Inputs.Q31(),
                B = Inputs.Q31(),
                C = Inputs.Q31(),
            };
            int angle = Inputs.Q31();
            double[] exact = Textbook(angle * Math.PI / Q31, phases.A, phases.B, phases.C);

            Dq0Q31 found = Dq0Q31.FromAbcQ31(phases, angle);
            Compare("Q31", Saturate(exact, Q31), bound: 8, found.D, found.Q, found.Zero);
            Inputs.Record(found.D);
            Inputs.Record(found.Q);
            Inputs.Record(found.ToAbcQ31(angle).B);
        }

        private static void CheckSteadyFrequency()
        {
            var results = new Dq0[100];
            Dq0.FromAbc(Inputs.Many(100, () => new Abc { A = 1 }), startAngle: 1000, step: 0.3, results);
            for (int index = 0; index < results.Length; index++)
            {
                double[] exact = Textbook(1000 + (0.3 * index), 1, 0, 0);
                Dq0 found = results[index];
                Compare("steady", exact, bound: 3.6e-7, found.D, found.Q, found.Zero);
            }
        }

        private static double[] Textbook(double theta, params double[] phases)
        {
            double[] dq0 = new double[3];
            for (int phase = 0; phase < 3; phase++)
            {
                double angle = theta - (phase * 2 * Math.PI / 3);
                dq0[0] += 2 * phases[phase] * Math.Cos(angle) / 3;
                dq0[1] -= 2 * phases[phase] * Math.Sin(angle) / 3;
                dq0[2] += phases[phase] / 3;
            }

            return dq0;
        }

        private static double[] Saturate(double[] values, double fullScale) =>
            Array.ConvertAll(values, value => Math.Max(-fullScale, Math.Min(value, fullScale - 1)));

        private static void Compare(string name, double[] exact, double bound, params double[] found)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                Program.Require(Math.Abs(found[axis] - exact[axis]) <= bound, name + " is off the textbook's value");
            }
        }
    }
}
