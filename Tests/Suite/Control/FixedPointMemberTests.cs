using System.Reflection;

namespace Transforms.Tests.Control;

/// <summary>
/// The fixed-point members in a checked build, on every edge value and on random ones of every size. The oracle is the
/// definition in doubles, which are exact to a millionth of a step.
/// </summary>
public class FixedPointMemberTests
{
    private const string Source = """
        [Phases] public partial record struct Abc(T A, T B, T C);
        [Park(typeof(Abc), Scaling.PowerVariant)] public partial record struct Dq(T D, T Q);
        [Park(typeof(Abc), Scaling.PowerInvariant)] public partial record struct Invariant(T D, T Q);
        [Scaled(typeof(Dq), 5)] public partial record struct Large(T D, T Q);
        [Scaled(typeof(Dq), 0.01)] public partial record struct Small(T D, T Q);
        [Cartesian] public partial record struct Space(T X, T Y, T Z);
        public static class Members
        {
            static double[] All(Dq v) => [v.D, v.Q];
            static double[] All(Abc v) => [v.A, v.B, v.C];
            static double[] All(Space v) => [v.X, v.Y, v.Z];
            public static double[] Run(string member, long[] inputs)
            {
                T a = (T)inputs[0], b = (T)inputs[1], c = (T)inputs[2], d = (T)inputs[3];
                Dq v = new(a, b);
                return member switch
                {
                    "Add" => All(v + new Dq(c, d)),
                    "Subtract" => All(v - new Dq(c, d)),
                    "Negate" => All(-v),
                    "Scale" => [.. All(v * c), .. All(d * v)],
                    "Length" => [v.Length(), new Space(a, b, c).Length()],
                    "Angle" => [v.Angle()],
                    "Direction" => [v.Direction().Sin, v.Direction().Cos],
                    "Limit" => All(v.LimitLength(c)),
                    "LimitSpace" => All(new Space(a, b, c).LimitLength(d)),
                    "LimitFirst" => [.. All(v.LimitLength(c, Axis.X)), .. All(v.LimitLength(c, Axis.Y))],
                    "Maximum" => [Dq.MaximumLength(a), Invariant.MaximumLength(b), Large.MaximumLength(c), Small.MaximumLength(d)],
                    "SpaceVector" => All(new Abc(a, b, c).SpaceVectorDuty(d)),
                    "Sine" => All(new Abc(a, b, c).SineDuty(d)),
                    _ => All(new Abc(a, b, c).BottomClampedDuty(d)),
                };
            }
        }
        """;

    private static readonly Dictionary<int, Func<string, long[], double[]>> Compiled = new()
    {
        [15] = Compile("short"),
        [31] = Compile("int"),
    };

    public static TheoryData<string, int> Cases
    {
        get
        {
            const string Members =
                "Add Subtract Negate Scale Length Angle Direction Limit LimitSpace LimitFirst Maximum SpaceVector Sine Bottom";
            TheoryData<string, int> cases = [];
            foreach (string member in Members.Split(' '))
            {
                cases.Add(member, 15);
                cases.Add(member, 31);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_member_is_within_two_steps_of_its_definition(string member, int bits)
    {
        double one = 1L << bits;
        foreach (long[] inputs in Inputs(1L << bits))
        {
            double[] exact = Define(member, [.. inputs.Select(input => (double)input)], one);
            foreach ((double right, double actual) in exact.Zip(Compiled[bits](member, inputs)))
            {
                double error =
                    member == "Angle"
                        ? Math.IEEERemainder(right - actual, 2 * one)
                        : Math.Clamp(right, -one, one - 1) - actual;
                if (!(Math.Abs(error) <= 2))
                {
                    Assert.Fail($"{string.Join(", ", inputs)} gave {actual} for {right}");
                }
            }
        }
    }

    [Theory]
    [InlineData(15)]
    [InlineData(31)]
    public void No_limited_vector_is_longer_than_its_maximum_and_no_duty_is_negative(int bits)
    {
        foreach (long[] inputs in Inputs(1L << bits))
        {
            long maximum = Math.Max(inputs[2], 0);
            double[][] limited = [Compiled[bits]("Limit", inputs), .. Compiled[bits]("LimitFirst", inputs).Chunk(2)];
            Assert.All(limited, v => Assert.True(v.Sum(each => (decimal)(long)each * (long)each) <= maximum * maximum));

            double[][] duties =
            [
                .. new[] { "SpaceVector", "Sine", "Bottom" }.Select(name => Compiled[bits](name, inputs)),
            ];
            Assert.All(duties, duty => Assert.True(duty.Min() >= 0 && (inputs[3] > 0 || duty.Min() == duty.Max())));
        }
    }

    private static Func<string, long[], double[]> Compile(string number)
    {
        Assembly assembly = Build.Of(Source.Replace("T ", number + " ").Replace("(T)", $"({number})")).Load();
        return assembly.GetType("Members").GetMethod("Run").CreateDelegate<Func<string, long[], double[]>>();
    }

    private static IEnumerable<long[]> Inputs(long one)
    {
        long[] edges = [-one, -one + 1, -one / 2, -2, -1, 0, 1, 3, one / 2, one - 2, one - 1];
        var random = new Random(15);
        IEnumerable<long[]> atEdges =
            from a in edges
            from b in edges
            from c in edges
            from d in edges
            select new[] { a, b, c, d };
        return atEdges.Concat(Enumerable.Range(0, 30_000).Select(_ => new[] { Draw(), Draw(), Draw(), Draw() }));

        long Draw() => random.NextInt64(-one, one) >> (random.Next(2) * random.Next((int)Math.Log2(one)));
    }

    private static double[] Define(string member, double[] x, double one)
    {
        (double a, double b, double c, double d) = (x[0], x[1], x[2], x[3]);
        double[] phases = x[..3];
        double angle = Math.Atan2(b, a);
        double span = Math.Max(d, phases.Max() - phases.Min());
        double centre = (phases.Max() + phases.Min()) / 2;
        double[] perBus = [1 / Math.Sqrt(3), 1 / Math.Sqrt(2), 5 / Math.Sqrt(3), 0.01 / Math.Sqrt(3)];
        return member switch
        {
            "Add" => [a + c, b + d],
            "Subtract" => [a - c, b - d],
            "Negate" => [-a, -b],
            "Scale" => [a * c / one, b * c / one, a * d / one, b * d / one],
            "Length" => [Length(a, b), Length(a, b, c)],
            "Angle" => [angle / Math.PI * one],
            "Direction" => [Math.Sin(angle) * one, Math.Cos(angle) * one],
            "Limit" => Limited([a, b], c),
            "LimitSpace" => Limited(phases, d),
            "LimitFirst" => [.. FirstServed(a, b, c), .. FirstServed(b, a, c).Reverse()],
            "Maximum" => [.. x.Zip(perBus, (bus, factor) => Math.Max(bus, 0) * factor)],
            "SpaceVector" => Duties(v => 0.5 + ((v - centre) / span), idle: 0.5),
            "Sine" => Duties(v => 0.5 + (v / Math.Max(d, 2 * phases.Max(Math.Abs))), idle: 0.5),
            _ => Duties(v => (v - phases.Min()) / span, idle: 0),
        };

        double[] Duties(Func<double, double> rule, double idle) =>
            [.. phases.Select(v => (one - 1) * (d > 0 ? rule(v) : idle))];
    }

    private static double Length(params double[] vector) => Math.Sqrt(vector.Sum(each => each * each));

    private static double[] Limited(double[] vector, double maximum)
    {
        double factor = maximum > 0 ? Math.Min(1, maximum / Length(vector)) : 0;
        return [.. vector.Select(each => each * factor)];
    }

    private static double[] FirstServed(double first, double second, double maximum)
    {
        double limit = Math.Max(maximum, 0);
        double used = Math.Clamp(first, -limit, limit);
        double rest = Math.Sqrt((limit - used) * (limit + used));
        return [used, Math.Clamp(second, -rest, rest)];
    }
}
