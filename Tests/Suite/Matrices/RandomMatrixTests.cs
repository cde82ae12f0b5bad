using System.Reflection;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Matrices;

/// <summary>Matrices on random trees of frames, against products of the textbook's matrices and against physics.</summary>
public class RandomMatrixTests
{
    private static readonly string[] Shapes = ["all", "triangle", "diagonal"];

    private static readonly TextbookMachine[] Machines =
    [
        .. TextbookMachine.Others.Where(machine => machine.Degrees.Length <= 6),
    ];

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, 4 * int.Parse(Environment.GetEnvironmentVariable("TRANSFORMS_TEST_SEEDS") ?? "2"))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_shape_goes_along_every_route_as_the_two_products_say(int seed)
    {
        var random = new Random(seed);
        RandomForest forest = Roots(seed, random, second: random.Pick("float", "double"));
        forest.AddRoot("double", "Cartesian");
        forest.Grow(size: 12, _ => true);
        var cases = RoutesIn(forest, random)
            .Select(
                (route, index) =>
                {
                    string kind = random.Pick("MatrixOn", "CovarianceOf");
                    return new
                    {
                        Route = new RouteMatrices(
                            new(route.Source, route.Target, goesBackToo: kind == "MatrixOn"),
                            random
                        ),
                        IsCovariance = kind != "MatrixOn",
                        From = new TextbookMatrix($"From{index}", route.Source, random.Pick(Shapes), kind),
                        To = new TextbookMatrix($"To{index}", route.Target, random.Pick(Shapes), kind),
                    };
                }
            )
            .ToList();
        Assembly assembly = Compile(
            [.. forest.Frames.Select(forest.Declaration), .. cases.Select(each => each.From.Declaration)],
            cases.Select(each =>
                each.To.Declaration + each.Route.Declaration("Go" + each.To.Name, each.From.Name, each.To.Name)
            )
        );

        foreach (var each in cases)
        {
            double[] entries = each.From.Keep((_, _) => (float)random.Within(1));
            Func<int, int, double> m = each.From.Read(entries);
            (double[][] t, double[][] back) = (each.Route.Forth, each.Route.Back);
            IEnumerable<int> inner = Enumerable.Range(0, t.Length);
            double[] expected = each.To.Keep(
                (row, column) =>
                    inner.Sum(j =>
                        inner.Sum(k => t[j][row] * m(j, k) * (each.IsCovariance ? t[k][column] : back[column][k]))
                    )
            );

            double size = t.Length * Largest(t) * Largest(each.IsCovariance ? t : back);
            double allowed = Math.ScaleB(16 * each.Route.Route.Units * size, each.Route.Route.Has("float") ? -23 : -52);
            Near.Equal(allowed, [.. expected.Zip(Go(assembly, each.Route, each.From, each.To, entries))]);
        }

        static double Largest(double[][] matrix) => Math.Max(1, matrix.Max(column => column.Max(Math.Abs)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_salient_machine_has_its_Ld_and_Lq_in_every_convention(int seed)
    {
        const double Leakage = 0.003,
            Mean = 0.027,
            Swing = -0.005;
        var random = new Random(seed);
        RandomForest forest = Roots(seed, random, second: "double");
        forest.Grow(size: 14, frame =>
            frame.Kind is TextbookKind.Stationary or TextbookKind.Rotating && frame.Attribute[0] is 'C' or 'P'
        );
        var cases = forest
            .Frames.Where(frame => frame.Kind == TextbookKind.Rotating)
            .Select(frame => new
            {
                Route = new RouteMatrices(new TextbookRoute(frame.Lineage[0], frame), random),
                From = new TextbookMatrix("Coils" + frame.Name, frame.Lineage[0], "all"),
                To = new TextbookMatrix("Rotor" + frame.Name, frame, "diagonal"),
            })
            .ToList();
        Assert.NotEmpty(cases);
        Assembly assembly = Compile(
            forest.Frames.Select(forest.Declaration),
            cases.Select(each =>
                each.From.Declaration
                + each.To.Declaration
                + each.Route.Declaration("Go" + each.To.Name, each.From.Name, each.To.Name)
            )
        );

        foreach (var each in cases)
        {
            (TextbookFrame root, TextbookFrame rotor) = (each.Route.Route.Source, each.Route.Route.Target);
            double[] coils = [.. root.Machine.Degrees.Select(degrees => double.DegreesToRadians((double)degrees))];

            // The rotor lies where a current on d alone makes its field.
            double[] onD = Phases(each.Route.Back[Array.FindIndex(rotor.Components, component => component.Axis == 0)]);
            double theta = Math.Atan2(
                onD.Zip(coils).Sum(x => x.First * Math.Sin(x.Second)),
                onD.Zip(coils).Sum(x => x.First * Math.Cos(x.Second))
            );
            double[] entries = each.From.Keep(
                (row, column) => Flux(Phases([.. root.Components.Select((_, place) => place == column ? 1.0 : 0)]))[row]
            );

            double[] found = Go(assembly, each.Route, each.From, each.To, entries);
            Near.Equal(
                1e-14,
                (Leakage + (coils.Length * (Mean + Swing) / 2), found[0]),
                (Leakage + (coils.Length * (Mean - Swing) / 2), found[1])
            );

            double[] Phases(double[] components) =>
                Array.ConvertAll(root.Leave(root.Read([.. components.Select(Exact.Of)]), _ => 0), value =>
                    (double)value
                );

            double[] Flux(double[] current)
            {
                IEnumerable<double> linked = coils.Select(
                    (own, phase) =>
                        (Leakage * current[phase])
                        + coils
                            .Zip(current, (other, i) =>
                                i * ((Mean * Math.Cos(own - other)) + (Swing * Math.Cos((2 * theta) - own - other)))
                            )
                            .Sum()
                );
                return Array.ConvertAll(root.Write(root.Enter([.. linked.Select(Exact.Of)], _ => 0)), value =>
                    (double)value
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_covariance_is_that_of_samples_which_the_vector_kernel_has_carried(int seed)
    {
        var random = new Random(seed);
        RandomForest forest = Roots(seed, random, second: "double");
        forest.Grow(size: 8, _ => true);
        var cases = RoutesIn(forest, random)
            .Select(
                (route, index) =>
                    new
                    {
                        Route = new RouteMatrices(route, random),
                        From = new TextbookMatrix($"From{index}", route.Source, "triangle", "CovarianceOf"),
                        To = new TextbookMatrix($"To{index}", route.Target, random.Pick(Shapes), "CovarianceOf"),
                    }
            )
            .ToList();
        Assembly assembly = Compile(
            forest.Frames.Select(forest.Declaration),
            cases.Select(each =>
                each.From.Declaration
                + each.To.Declaration
                + each.Route.Declaration("Go" + each.To.Name, each.From.Name, each.To.Name)
                + each.Route.Declaration(
                    "Carry" + each.To.Name,
                    each.Route.Route.Source.Name,
                    each.Route.Route.Target.Name
                )
            )
        );

        foreach (var each in cases)
        {
            (TextbookFrame source, TextbookFrame target) = (each.Route.Route.Source, each.Route.Route.Target);
            MethodInfo kernel = assembly.GetType("Carry" + each.To.Name).GetMethod("Go");
            List<double[]> samples = [.. Enumerable.Range(0, 50).Select(_ => Sample(common: random.Within(1)))];
            List<double[]> carried = samples.ConvertAll(sample =>
                Structs.Read(
                    Structs.Call(
                        kernel,
                        [Structs.New(kernel.GetParameters()[0].ParameterType, sample), .. each.Route.Angles]
                    ),
                    target.Components.Select(component => component.Name)
                )
            );

            double[] expected = each.To.Keep(CovarianceOf(carried));
            double[] found = Go(assembly, each.Route, each.From, each.To, each.From.Keep(CovarianceOf(samples)));
            Near.Equal(1e-13 * Math.Max(1, expected.Max()), [.. expected.Zip(found)]);

            double[] Sample(double common) =>
                [.. source.Components.Select((_, place) => common + random.Within(1 + place))];
        }

        static Func<int, int, double> CovarianceOf(List<double[]> samples) =>
            (row, column) =>
                samples.Average(x => x[row] * x[column])
                - (samples.Average(x => x[row]) * samples.Average(x => x[column]));
    }

    // Three phases at even seeds, and each other machine in turn at odd ones.
    private static RandomForest Roots(int seed, Random random, string second)
    {
        var forest = new RandomForest(random);
        foreach (string number in new[] { "double", second })
        {
            if (seed % 2 == 0)
            {
                forest.AddRoot(number, random.Pick("Phases", "Phases", "LineToLine"));
            }
            else
            {
                forest.AddRoot(number, Machines[seed / 2 % Machines.Length]);
            }
        }

        return forest;
    }

    private static List<TextbookRoute> RoutesIn(RandomForest forest, Random random) =>
        [
            .. from source in forest.Frames
            let target = random.Pick([.. forest.Frames.Where(source.HasRouteTo)])
            select new TextbookRoute(source, target),
        ];

    // The library's matrices are read from metadata.
    private static Assembly Compile(IEnumerable<string> inLibrary, IEnumerable<string> own)
    {
        var library = new Library(new Build(Build.Parse([.. inLibrary]).WithAssemblyName("Library")).Output);
        Build program = library.UsedBy(string.Join("\n", own), SeenAs.ReferenceAssembly);
        return program.Load(library.Image);
    }

    private static double[] Go(
        Assembly assembly,
        RouteMatrices route,
        TextbookMatrix from,
        TextbookMatrix to,
        double[] entries
    )
    {
        MethodInfo transform = assembly.GetType("Go" + to.Name).GetMethod("Go");
        return TextbookMatrix.EntriesOf(
            Structs.Call(transform, [Structs.New(transform.GetParameters()[0].ParameterType, entries), .. route.Angles])
        );
    }
}
