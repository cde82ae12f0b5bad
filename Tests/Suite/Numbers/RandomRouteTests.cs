using System.Reflection;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Numbers;

/// <summary>Random trees of frames, compiled in a checked build and run in every form against the textbook's steps.</summary>
public class RandomRouteTests
{
    // Every vector width, and a tail of single values.
    private const int Length = 16 + 8 + 4 + 3;

    public static TheoryData<int, string> Cases
    {
        get
        {
            TheoryData<int, string> cases = [];
            int seeds = int.Parse(Environment.GetEnvironmentVariable("TRANSFORMS_TEST_SEEDS") ?? "4");
            foreach ((int index, string numbers) in Enumerable.Repeat(new[] { "float", "double", "short", "int", "float double short int" }, seeds).SelectMany(all => all).Index())
            {
                cases.Add(index, numbers);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_form_of_every_route_matches_its_steps(int seed, string numbers)
    {
        var random = new Random(seed);
        var forest = new RandomForest(random);
        string[] types = numbers.Split(' ');
        foreach (string number in types.Length == 1 ? [numbers, numbers] : types)
        {
            forest.AddRoot(number, random.Pick("Phases", "Phases", "LineToLine"));
        }

        forest.AddRoot(types[0], "Cartesian");
        while (forest.Frames.Count < 14)
        {
            forest.AddChild();
        }

        List<TextbookRoute> routes = [.. forest.Frames.SelectMany(frame => frame.Lineage.SkipLast(1).SelectMany(ancestor => new TextbookRoute[] { new(ancestor, frame), new(frame, ancestor) }))];
        routes.AddRange(Enumerable.Range(0, 24).Select(_ => (From: random.Pick([.. forest.Frames]), To: random.Pick([.. forest.Frames])))
            .Where(pair => pair.From.Lineage[0] == pair.To.Lineage[0] || (pair.From.Lineage[0].IsPhaseFrame && pair.To.Lineage[0].IsPhaseFrame))
            .Select(pair => new TextbookRoute(pair.From, pair.To)));

        string frames = string.Join("\n", forest.Frames.Select(forest.Declaration));
        Assembly assembly = Build.Of(frames, string.Join("\n", routes.Select((route, index) => RouteDriver.Write(route, $"Route{index}")))).Load();
        foreach ((int index, TextbookRoute route) in routes.Index())
        {
            Check(route, assembly.GetType($"Route{index}").GetMethod("Run"), random, $"{route.Source.Name} to {route.Target.Name} in\n{frames}");
        }
    }

    private static double FullScale(string number) => number switch { "short" => 1 << 15, "int" => 1L << 31, _ => 1 };

    private static double[] Draw(Random random, string number, double limit) => [.. Enumerable.Range(0, Length).Select(_ => number switch
    {
        "float" => (float)random.Within(limit),
        "double" => random.Within(limit),
        _ => random.Next(4) == 0 ? random.Pick(-FullScale(number), -1, 0, 1, FullScale(number) - 1) : Math.Floor(random.Within(FullScale(number))),
    })];

    private static void Check(TextbookRoute route, MethodInfo driver, Random random, string context)
    {
        (string from, string to, string angleType) = (route.Source.Number, route.Target.Number, RouteDriver.AngleType(route));
        double[][] inputs = [.. route.Source.Axes.Select(_ => Draw(random, from, 1))], angles = [.. route.Angles.Select(_ => Draw(random, angleType, random.Pick(4, 1000)))];
        var forms = (double[][][])driver.Invoke(null, [inputs, angles]);

        // From float to Q31 a number angle is evaluated in double, which a SinCosF cannot match.
        bool widensAngle = angleType == "float" && (from == "int" || to == "int") && angles.Length > 0;
        foreach (double[][] form in widensAngle ? forms[..^1] : forms)
        {
            Assert.True(form.SelectMany(row => row).Select(BitConverter.DoubleToInt64Bits).SequenceEqual(forms[0].SelectMany(row => row).Select(BitConverter.DoubleToInt64Bits)), "The forms differ: " + context);
        }

        for (int element = 0; element < Length; element++)
        {
            decimal Radians(string key) => route.Angles.FindIndex(frame => frame.AngleKey == key) is >= 0 and int index
                ? Exact.Of(angles[index][element]) * (FullScale(angleType) == 1 ? 1 : Exact.Pi / (decimal)FullScale(angleType))
                : 0.3m;
            (decimal[] expected, double length) = route.Apply([.. inputs.Select(column => Exact.Of(column[element]) / (decimal)FullScale(from))], Radians);

            // Where gains differ by axis, a result can be much shorter than the terms it is made of. Their size is then the measure.
            if (!route.IsWellConditioned)
            {
                length = Math.Max(length, inputs.Select((column, index) => route.Apply([.. inputs.Select((_, other) => other == index ? Exact.Of(column[element] / FullScale(from)) : 0)], Radians).Length).Max());
            }

            double floating = 4 * route.Units * length * Math.ScaleB(1, to == "float" || (from == "float" && to == "short") ? -23 : -52);
            double allowed = to switch { "short" => angles.Length == 0 ? 1 : 3, "int" => angles.Length == 0 ? 2 : 8, _ => floating };
            foreach ((decimal exact, double actual) in expected.Zip(forms[0][element]))
            {
                decimal scale = (decimal)FullScale(to), clamped = scale == 1 ? exact : Math.Clamp(exact * scale, -scale, scale - 1);
                double error = (double)Math.Abs(clamped - Exact.Of(actual));
                Assert.True(error <= allowed + 1e-26, $"Expected {clamped}, got {actual:R}: {error / allowed:F2} of the promise, for {context}");
            }
        }
    }
}
