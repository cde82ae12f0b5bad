using System;
using System.Linq;
using System.Numerics;
using Transforms;

namespace Consumer
{
    [Phases]
    internal partial struct Phasors
    {
        public Complex A;
        public Complex B;
        public Complex C;
    }

    [Sequences(typeof(Phasors), Scaling.PowerVariant)]
    internal partial struct Sequence
    {
        public Complex Zero;
        public Complex Positive;
        public Complex Negative;
    }

    [MatrixOn(typeof(Sequence))]
    internal partial struct Impedance
    {
        public Complex Z0;
        public Complex Z1;
        public Complex Z2;
    }

    internal static class PhasorChecks
    {
        public static void Run()
        {
            Complex a = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3);
            Sequence current = Sequence.FromPhasors(
                new Phasors
                {
                    A = 1,
                    B = a * a,
                    C = a,
                }
            );
            Sequence drop =
                new Impedance
                {
                    Z0 = 9,
                    Z1 = Complex.ImaginaryOne,
                    Z2 = 7,
                } * current;
            Program.Require((drop.ToPhasors().C - (a * Complex.ImaginaryOne)).Magnitude < 1e-14, "A phasor is wrong");

            for (int length = 0; length <= 100; length++)
            {
                Phasors[] phases = Inputs.Many(length, () => new Phasors
                    {
                        A = Next(),
                        B = Next(),
                        C = Next(),
                    });
                var sequences = new Sequence[length];
                Sequence.FromPhasors(phases, sequences);
                Program.Require(
                    sequences.SequenceEqual(phases.Select(each => Sequence.FromPhasors(each))),
                    "A span of phasors differs"
                );
            }
        }

        private static Complex Next() => new Complex(Inputs.Wide(), Inputs.Wide());
    }
}
