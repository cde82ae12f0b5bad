using System.Reflection;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Matrices;

/// <summary>Matrices on random trees of frames, against products of the textbook's matrices and against physics.</summary>
public class RandomMatrixTests
{
    /// <summary>With no attitudes, this seed has a way back that folds its turns otherwise than the way there.</summary>
    private const int FoldsBackOtherwise = 32;

    private static readonly string[] Shapes = ["all", "triangle", "diagonal"];

    private static readonly TextbookMachine[] Machines =
    [
        .. TextbookMachine.Others.Where(machine => machine.Degrees.Length <= 6),
    ];

    public static TheoryData<int> Seeds => [.. Sweep.Seeds(rounds: 2, sample: 2, perRound: 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(FoldsBackOtherwise)]
    public void Every_shape_goes_along_every_route_as_the_two_products_say(int seed)
    {
        var random = new Random(seed);
        RandomForest forest = Roots(seed, random, second: random.Pick("float", "double"));
        forest.DrawsAttitudes = seed != FoldsBackOtherwise;
        forest.AddRoot("double", "Cartesian");
        forest.Grow(size: 12, _ => true);
        List<MatrixRoute> cases = Draw(forest, random, () =>
            (random.Pick("MatrixOn", "CovarianceOf"), random.Pick(Shapes))
        );
        Assembly assembly = MatrixRoute.Compile(forest, cases);

        foreach (MatrixRoute each in cases)
        {
            double[] entries = each.From.Keep((_, _) => (float)random.Within(1));
            Func<int, int, double> m = each.From.Read(entries);
            (double[][] t, double[][] back) = (each.Way.Forth, each.Way.Back);
            IEnumerable<int> inner = Enumerable.Range(0, t.Length);
            double[] expected = each.To.Keep(
                (row, column) =>
                    inner.Sum(j =>
                        inner.Sum(k => t[j][row] * m(j, k) * (each.From.IsCovariance ? t[k][column] : back[column][k]))
                    )
            );

            double size = t.Length * Largest(t) * Largest(each.From.IsCovariance ? t : back);
            double allowed = Math.ScaleB(16 * each.Way.Route.Units * size, each.Way.Route.Has("float") ? -23 : -52);
            Near.Equal(allowed, [.. expected.Zip(each.OfMatrix(assembly, entries))]);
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
        List<MatrixRoute> cases =
        [
            .. from frame in forest.Frames
            where frame.Kind == TextbookKind.Rotating
            select new MatrixRoute(
                new(new(frame.Lineage[0], frame), random),
                new("Coils" + frame.Name, frame.Lineage[0], "all"),
                new("Rotor" + frame.Name, frame, "diagonal")
            ),
        ];
        Assembly assembly = MatrixRoute.Compile(forest, cases);

        foreach (MatrixRoute each in cases)
        {
            (TextbookFrame root, TextbookFrame rotor) = (each.Source, each.Target);
            double[] coils = [.. root.Machine.Degrees.Select(degrees => double.DegreesToRadians((double)degrees))];

            // The rotor lies where a current on d alone makes its field.
            double[] onD = Phases(each.Way.Back[Array.FindIndex(rotor.Components, component => component.Axis == 0)]);
            double theta = Math.Atan2(
                onD.Zip(coils).Sum(x => x.First * Math.Sin(x.Second)),
                onD.Zip(coils).Sum(x => x.First * Math.Cos(x.Second))
            );
            double[] entries = each.From.Keep(
                (row, column) => Flux(Phases([.. root.Components.Select((_, place) => place == column ? 1.0 : 0)]))[row]
            );

            double[] found = each.OfMatrix(assembly, entries);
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
        List<MatrixRoute> cases = Draw(forest, random, () => ("CovarianceOf", "triangle"));
        Assembly assembly = MatrixRoute.Compile(forest, cases, withVectors: true);

        foreach (MatrixRoute each in cases)
        {
            List<double[]> samples = [.. Enumerable.Range(0, 50).Select(_ => Sample(common: random.Within(1)))];
            double[] expected = each.To.Keep(
                CovarianceOf(samples.ConvertAll(sample => each.OfVector(assembly, sample)))
            );
            double[] found = each.OfMatrix(assembly, each.From.Keep(CovarianceOf(samples)));
            Near.Equal(1e-13 * Math.Max(1, expected.Max()), [.. expected.Zip(found)]);

            double[] Sample(double common) =>
                [.. each.Source.Components.Select((_, place) => common + random.Within(1 + place))];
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

    // A route from each frame, with a source of the chosen attribute and shape.
    private static List<MatrixRoute> Draw(
        RandomForest forest,
        Random random,
        Func<(string Kind, string Shape)> choose
    ) =>
        [
            .. from source in forest.Frames
            let target = random.Pick([.. forest.Frames.Where(source.HasRouteTo)])
            let choice = choose()
            let route = new TextbookRoute(source, target, goesBackToo: choice.Kind == "MatrixOn")
            where !route.DropsALoneTurn
            select new MatrixRoute(
                new(route, random),
                new("From" + source.Name, source, choice.Shape, choice.Kind),
                new("To" + source.Name, target, random.Pick(Shapes), choice.Kind)
            ),
        ];
}
