using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Numbers;

/// <summary>Random trees of frames, compiled in a checked build and run in every form against the textbook.</summary>
public class RandomRouteTests
{
    private static readonly string[] NumberTypes = ["float", "double", "short", "int", "float double short int"];

    public static TheoryData<int, string> Cases
    {
        get
        {
            TheoryData<int, string> cases = [];
            foreach (int seed in Sweep.Seeds(rounds: 2, sample: 2, perRound: NumberTypes.Length))
            {
                cases.Add(seed, NumberTypes[seed % NumberTypes.Length]);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_form_of_every_route_of_three_axes_matches_its_steps(int seed, string numbers)
    {
        var random = new Random(seed);
        var forest = new RandomForest(random);
        foreach (string number in RootTypes(numbers))
        {
            forest.AddRoot(number, random.Pick("Phases", "Phases", "LineToLine"), IsNarrow(seed, number));
        }

        forest.AddRoot(forest.Frames[0].Number, "Cartesian", forest.Frames[0].IsNarrow);
        Check(forest, size: 14, random);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_form_of_every_route_of_any_winding_matches_its_steps(int seed, string numbers)
    {
        var random = new Random(seed);
        var forest = new RandomForest(random);

        // Each round moves on by one, so that every machine meets every number type.
        IReadOnlyList<TextbookMachine> machines = TextbookMachine.Others;
        TextbookMachine machine = machines[(seed + (seed / machines.Count)) % machines.Count];
        foreach (string number in RootTypes(numbers))
        {
            forest.AddRoot(number, machine, IsNarrow(seed, number));
        }

        Check(forest, size: 10, random);
    }

    // Two roots at the least, so that there are routes between roots.
    private static string[] RootTypes(string numbers) =>
        numbers.Contains(' ') ? numbers.Split(' ') : [numbers, numbers];

    private static bool IsNarrow(int seed, string number) =>
        number is "short" or "int" && seed / NumberTypes.Length % 2 == 1;

    private static void Check(RandomForest forest, int size, Random random)
    {
        while (forest.Frames.Count < size)
        {
            forest.AddChild();
        }

        List<TextbookRoute> routes = [.. Kernels(forest), .. Transforms(forest, random)];
        string[] declarations = [.. forest.Frames.Select(forest.Declaration)];
        string drivers = string.Join("\n", routes.Select((route, at) => new RouteDriver(route).Write($"Route{at}")));
        Assembly assembly = Compile(declarations, inLibrary: random.Next(size), drivers);
        foreach ((int index, TextbookRoute route) in routes.Index())
        {
            var trial = new RouteTrial(route, random, string.Join("\n", declarations));
            trial.Check(assembly.GetType($"Route{index}").GetMethod("Run"));
        }
    }

    private static IEnumerable<TextbookRoute> Kernels(RandomForest forest) =>
        from frame in forest.Frames
        from ancestor in frame.Lineage.SkipLast(1)
        from route in new TextbookRoute[] { new(ancestor, frame), new(frame, ancestor) }
        select route;

    private static IEnumerable<TextbookRoute> Transforms(RandomForest forest, Random random)
    {
        for (int attempt = 0; attempt < 2 * forest.Frames.Count; attempt++)
        {
            TextbookFrame source = random.Pick([.. forest.Frames]);
            TextbookFrame target = random.Pick([.. forest.Frames]);
            if (source.HasRouteTo(target))
            {
                yield return new TextbookRoute(source, target);
            }
        }
    }

    /// <summary>Puts the first frames into a library, of which the rest see only the reference assembly.</summary>
    private static Assembly Compile(string[] declarations, int inLibrary, string drivers)
    {
        var library = new Build(Build.Parse(declarations[..inLibrary]).WithAssemblyName("Library"));
        AssertSilent(library, declarations);
        using var image = new MemoryStream();
        var options = new EmitOptions(metadataOnly: true, includePrivateMembers: false);
        Assert.True(library.Output.Emit(image, options: options).Success);

        MetadataReference reference = MetadataReference.CreateFromImage(image.ToArray());
        var program = new Build(Build.Parse([.. declarations[inLibrary..], drivers]).AddReferences(reference));
        AssertSilent(program, declarations);
        return program.Load(library.Emit());
    }

    private static void AssertSilent(Build build, string[] declarations) =>
        // Now and then a drawn matrix puts the axes in the very order of its drawn names.
        Assert.True(
            build.GeneratorDiagnostics.All(each => each.GetMessage().Contains("its matrix does so again")),
            string.Join<object>("\n", [.. build.GeneratorDiagnostics, .. declarations])
        );
}
