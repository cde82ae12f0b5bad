using System.Reflection;

namespace Transforms.Tests.Oracle;

/// <summary>Runs one route's driver on random values, and holds the results against the textbook and the promises.</summary>
internal sealed class RouteTrial
{
    // Every vector width, and a tail of single values.
    private const int Length = 16 + 8 + 4 + 3;

    private readonly TextbookRoute _route;
    private readonly string _context;
    private readonly double[][] _inputs;
    private readonly double[][] _angles;

    public RouteTrial(TextbookRoute route, Random random, string declarations)
    {
        _route = route;
        _context = $"{route.Source.Name} to {route.Target.Name} in\n{declarations}";
        _inputs = [.. route.Source.Components.Select(_ => Draw(random, route.Source.Number, limit: 1))];
        _angles = [.. route.Angles.Select(_ => Draw(random, route.AngleType, random.Pick(4, 1000)))];
        if (route.HasAttitude)
        {
            Array.ForEach(_angles, column => Array.Fill(column, column[0]));
        }
    }

    private bool HasAngle => _angles.Length > 0;

    public void Check(MethodInfo driver)
    {
        double[][] given =
        [
            .. _route.Angles.Zip(_angles, (angle, column) =>
                angle.AttitudeType is null ? column : QuaternionStep.QuaternionAt(column[0])
            ),
        ];
        double[][][] forms = (double[][][])driver.Invoke(null, [_inputs, given]);

        // From float to Q31 a number angle is evaluated in double, which the last form's SinCosF cannot match.
        bool widensAngle = _route.AngleType == "float" && _route.Has("int") && HasAngle;
        foreach (double[][] form in widensAngle ? forms[..^1] : forms)
        {
            Assert.True(Bits(form).SequenceEqual(Bits(forms[0])), "The forms differ: " + _context);
        }

        for (int element = 0; element < Length; element++)
        {
            Check(element, forms[0][element]);
        }
    }

    private static IEnumerable<long> Bits(double[][] form) =>
        form.SelectMany(row => row).Select(BitConverter.DoubleToInt64Bits);

    private static long FullScale(string number) =>
        number switch
        {
            "short" => 1 << 15,
            "int" => 1L << 31,
            _ => 1,
        };

    private static double[] Draw(Random random, string number, double limit)
    {
        long scale = FullScale(number);
        return [.. Enumerable.Range(0, Length).Select(_ => One())];

        double One() =>
            number switch
            {
                "float" => (float)random.Within(limit),
                "double" => random.Within(limit),
                _ when random.Next(4) == 0 => random.Pick(-scale, -1, 0, 1, scale - 1),
                _ => Math.Floor(random.Within(scale)),
            };
    }

    private void Check(int element, double[] results)
    {
        decimal[] input = [.. _inputs.Select(column => Exact.Of(column[element]) / FullScale(_route.Source.Number))];
        (decimal[] expected, double length) = _route.Apply(input, key => Radians(key, element));

        // Where gains differ by axis, a result can be much shorter than its terms. Their size is then the measure.
        if (!_route.IsWellConditioned && FullScale(_route.Target.Number) == 1)
        {
            length = Math.Max(length, input.Select((_, index) => LengthFromOne(input, index, element)).Max());
        }

        double allowed = Allowed(length);
        decimal scale = FullScale(_route.Target.Number);
        foreach ((decimal exact, double actual) in expected.Zip(results))
        {
            decimal clamped = scale == 1 ? exact : Math.Clamp(exact * scale, -scale, scale - 1);
            double error = (double)Math.Abs(clamped - Exact.Of(actual));
            Assert.True(
                error <= allowed + 1e-26,
                $"Expected {clamped}, got {actual:R}: {error / allowed:F2} of the promise, for {_context}"
            );
        }
    }

    private double LengthFromOne(decimal[] input, int index, int element)
    {
        decimal[] alone = [.. input.Select((value, other) => other == index ? value : 0)];
        return _route.Apply(alone, key => Radians(key, element)).Length;
    }

    private double Allowed(double length) =>
        (_route.Target.Number, _route.IsNarrow) switch
        {
            ("short", false) => HasAngle ? 3 : 1,
            ("short", true) => HasAngle ? 5 : 2,
            ("int", false) => HasAngle ? 8 : 2,
            ("int", true) => HasAngle ? 16 : 4,
            ("float", _) => Math.ScaleB(4 * _route.Units * length, -23),
            _ => Math.ScaleB(4 * _route.Units * length, -52),
        };

    // An angle that cancels is no parameter, and may have any value.
    private decimal Radians(string key, int element)
    {
        long scale = FullScale(_route.AngleType);
        decimal halfTurn = scale == 1 ? 1 : Exact.Pi;
        IEnumerable<double[]> column = _angles.Where((_, index) => _route.Angles[index].Key == key);
        return column.Select(values => Exact.Of(values[element]) / scale * halfTurn).SingleOrDefault(0.3m);
    }
}
