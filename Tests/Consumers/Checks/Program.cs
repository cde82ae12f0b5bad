using System;
using Transforms;

namespace Consumer
{
    internal static class Program
    {
        public static void Require(bool holds, string failure)
        {
            if (!holds)
            {
                throw new InvalidOperationException(failure);
            }
        }

        private static void Main()
        {
            NumberChecks.Run();
            SpanChecks.Run();
            PhasorChecks.Run();
            Require(
                WidthProbe.Measure() == Hardware.VectorBits,
                "The loops ran at another width than the runtime reports"
            );
            Console.WriteLine(
                FormattableString.Invariant(
                    $"Vectors of {Hardware.VectorBits} bits. Fixed-point hash {Inputs.Hash:X16}."
                )
            );
        }
    }
}
