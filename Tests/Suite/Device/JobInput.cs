namespace Transforms.Tests.Device;

/// <summary>The <c>Input</c> of job.h, in fractions of full scale. About half of the usual ones saturate the limit.</summary>
internal sealed record JobInput
{
    public const int Usual = 300;

    private int Count { get; init; }

    private (int A, int B) Adc { get; init; }

    private (double Near, double Far, double Degrees) Angle { get; init; }

    private (double X, double Y) Vector { get; init; }

    private (double Limit, double Bus) Most { get; init; }

    private (double A, double B, double C) Phases { get; init; }

    private (double D, double Q) Target { get; init; }

    private (double D, double Q) Integral { get; init; }

    /// <summary>The usual inputs and then the edges, as initialisers in C.</summary>
    /// <param name="bits">The number's fractional bits, or 0 for float.</param>
    public static IEnumerable<string> All(int bits)
    {
        var random = new Random(1);
        double step = bits == 0 ? 1e-12 : Math.ScaleB(1, -bits);
        double[] sizes =
        [
            0,
            step,
            -3 * step,
            0.001,
            0.5,
            1,
            -1,
            .. bits == 0 ? new[] { 1e-42, 3e38, 1 / 0.0, double.NaN } : [],
        ];
        int[] counts = [0, 1, -1, 2000, 2048, int.MaxValue, int.MinValue, 123456789, -987654321];
        JobInput[] all =
        [
            .. Enumerable.Range(0, Usual).Select(_ => Draw(random)),
            .. Numbers
                .Steps.Pairs(sizes)
                .Concat(NearTies(random).Take(6))
                .Select(vector => Draw(random).WithOnly(vector)),
            .. sizes.SelectMany(size => Enumerable.Range(0, 3).Select(_ => Draw(random) with { Most = (size, size) })),
            .. counts.Select(count => Draw(random) with { Count = count }),
            .. sizes.Concat([1e4, 1e7, 1e20]).Select(size => Draw(random) with { Angle = (size, size, size) }),
        ];
        return all.Select(input => input.Print(bits));
    }

    private static JobInput Draw(Random random)
    {
        double bus = 0.5 + random.Within(0.1);
        (double a, double b, _) = Balanced(Drawn(0.45));
        return new JobInput
        {
            Count = random.Next(65536),
            Adc = (2048 + (int)Math.Round(4096 * a), 2048 + (int)Math.Round(4096 * b)),
            Angle = (random.Within(Math.PI), random.Within(44), 360 * random.NextDouble()),
            Vector = Drawn(0.9),
            Most = (0.45 + random.Within(0.1), bus),
            Phases = Balanced(Drawn(bus / Math.Sqrt(3))),
            Target = Drawn(0.45),
            Integral = Drawn(0.55),
        };

        (double, double) Drawn(double longest)
        {
            double length = 0.01 + ((longest - 0.01) * random.NextDouble());
            (double sin, double cos) = double.SinCosPi(random.Within(1));
            return (length * cos, length * sin);
        }
    }

    private static (double, double, double) Balanced((double X, double Y) vector) =>
        (vector.X, ((Math.Sqrt(3) * vector.Y) - vector.X) / 2, ((-Math.Sqrt(3) * vector.Y) - vector.X) / 2);

    // Ordinary vectors whose length is within a hair of the middle between two floats.
    private static IEnumerable<(double, double)> NearTies(Random random) =>
        Enumerable
            .Range(0, int.MaxValue)
            .Select(_ =>
                (X: (double)(float)(0.53 + random.Within(0.17)), Y: (double)(float)(0.53 + random.Within(0.17)))
            )
            .Where(vector => Math.Abs((Math.ScaleB(double.Hypot(vector.X, vector.Y), 24) % 1) - 0.5) < 5e-7);

    private static string Literal(double value, int bits) =>
        value switch
        {
            _ when bits > 0 => FormattableString.Invariant(
                $"{Math.Clamp(Math.Round(Math.ScaleB(value, bits)), -1L << bits, (1L << bits) - 1):F0}"
            ),
            double.NaN => "__builtin_nanf(\"\")",
            _ when double.IsInfinity(value) => value < 0 ? "-__builtin_inff()" : "__builtin_inff()",
            _ => FormattableString.Invariant($"{value:e9}f"),
        };

    // With no current and no target, the integral is what a step limits.
    private JobInput WithOnly((double X, double Y) vector) =>
        this with
        {
            Vector = vector,
            Phases = (vector.X, vector.Y, -vector.X),
            Integral = vector,
            Adc = (2048, 2048),
            Target = (0, 0),
        };

    private string Print(int bits)
    {
        double[] numbers =
        [
            .. new[]
            {
                Angle.Near / (bits == 0 ? 1 : Math.PI),
                Angle.Far,
                Angle.Degrees,
                Math.Sin(Angle.Near),
                Math.Cos(Angle.Near),
            },
            .. new[] { Vector.X, Vector.Y, Most.Limit, Most.Bus, Phases.A, Phases.B, Phases.C },
            .. new[] { Target.D, Target.Q, Integral.D, Integral.Q },
        ];
        return FormattableString.Invariant(
            $"{{ {Count}, 4000, 7, {Adc.A}, {Adc.B}, {string.Join(", ", numbers.Select(number => Literal(number, bits)))} }}"
        );
    }
}
