using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static System.FormattableString;

namespace Transforms.Tests.Narrow;

/// <summary>
/// Tries the planner's proofs where they are tightest: on long random routes, at the corners of the inputs. The kernels
/// are compiled with overflow checks, so any word that wraps throws. The same frames in <c>double</c> are the measure,
/// and the tests of random routes hold those against the textbook.
/// </summary>
public class NarrowProofTests
{
    private const int Trials = 300;

    private static readonly (string Root, string Clarke, int Axes)[] Machines =
    [
        ("Phases(", "", 2),
        ("Phases(", "", 3),
        ("LineToLine(", "", 3),
        ("Phases(Count = 5, ", ", Harmonics = new[] { 1, 3, 0 }", 5),
        ("Phases(0, 120, 240, 30, 150, 270, ", ", Harmonics = new[] { 1, 5, 3 }", 6),
        ("Phases(0, 120, 240, 20, 140, 260, 40, 160, 280, ", ", Harmonics = new[] { 1, 3, 5, 7, 9 }", 9),
    ];

    public static TheoryData<int> Seeds => [.. Sweep.Seeds(rounds: 6, sample: 3)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_word_wraps_and_every_result_keeps_its_bound(int seed)
    {
        var random = new Random(seed);
        string frames = DrawTree(random, Machines[seed % Machines.Length]);
        string[] numbers = ["double", "short", "int"];
        Assembly assembly = LoadChecked(string.Concat(numbers.Select(number => frames.Replace("#", number))));

        List<MethodInfo> kernels =
        [
            .. assembly.ExportedTypes.SelectMany(type => type.GetMethods()).Where(IsFixedKernel),
        ];
        Assert.NotEmpty(kernels);
        foreach (MethodInfo kernel in kernels)
        {
            MethodInfo twin = assembly
                .GetType(InDouble(kernel.DeclaringType.Name))
                .GetMethods()
                .Single(method => method.Name == InDouble(kernel.Name) && TakesNumbers(method));
            Check(kernel, twin, random, frames);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_word_wraps_for_any_pair_from_outside(int seed)
    {
        var random = new Random(seed);
        string frames = Enumerable
            .Repeat(Machines[seed % Machines.Length], count: 100)
            .Select(machine => DrawTree(random, machine))
            .First(tree => tree.Contains("Park"));
        Assembly assembly = LoadChecked(frames.Replace("#", "short") + frames.Replace("#", "int"));
        List<MethodInfo> kernels = [.. assembly.ExportedTypes.SelectMany(type => type.GetMethods()).Where(TakesPairs)];
        Assert.NotEmpty(kernels);
        foreach (MethodInfo kernel in kernels.SelectMany(kernel => Enumerable.Repeat(kernel, Trials)))
        {
            bool isQ15 = kernel.Name.EndsWith("short", StringComparison.Ordinal);
            object Typed(int value) => isQ15 ? (object)(short)(value >> 16) : value;
            IEnumerable<PropertyInfo> components = SourceOf(kernel).GetProperties().Where(IsComponent);
            object[] corners = [.. components.Select(_ => Typed(random.Pick(int.MinValue, int.MaxValue)))];
            object[] angles =
            [
                .. kernel
                    .GetParameters()
                    .Skip(1)
                    .Select(angle =>
                        angle.ParameterType.GetMethod("FromEvaluated").Invoke(null, [.. DrawPair(random).Select(Typed)])
                    ),
            ];
            Assert.Null(
                Record.Exception(() =>
                    kernel.Invoke(null, [Activator.CreateInstance(SourceOf(kernel), corners), .. angles])
                )
            );
        }

        static bool TakesPairs(MethodInfo method) =>
            method is { IsStatic: true, Name: ['F', 'r', 'o', 'm', 'F', ..] }
            && method.GetParameters() is [{ ParameterType.IsByRefLike: false }, .., { ParameterType.Name: ['N', ..] }];
    }

    /// <summary>Any angle, and a sine and cosine that are often just as long as they may be kept.</summary>
    private static int[] DrawPair(Random random)
    {
        double length = Math.ScaleB(random.Pick(1 + (random.NextDouble() * 3e-4), random.NextDouble() * 1.5), 31);
        (double sin, double cos) = double.SinCosPi(random.Pick(random.Next(8) / 4.0, random.Within(1)));
        return [random.Next(int.MinValue, int.MaxValue), (int)(length * sin), (int)(length * cos)];
    }

    /// <summary>A root, its Clarke frame and three more below that, with # for the number type.</summary>
    private static string DrawTree(Random random, (string Root, string Clarke, int Axes) machine)
    {
        string scaling = random.Pick("PowerVariant", "PowerInvariant", "Rms");
        List<string> attributes =
        [
            machine.Root + "Narrow = true)",
            $"Clarke(typeof(F0#), Scaling.{scaling}{machine.Clarke})",
            .. Enumerable.Range(1, 3).Select(parent => DrawStep(random, $"typeof(F{parent}#)", machine.Axes)),
        ];
        string components = string.Join(", ", Enumerable.Range(0, machine.Axes).Select(axis => $"# Ch{axis}"));
        return string.Concat(
            attributes.Select(
                (attribute, index) => $"[{attribute}] public partial record struct F{index}#({components});\n"
            )
        );
    }

    private static string DrawStep(Random random, string parent, int axes)
    {
        double Entry(int index) => (index % (axes + 1) == 0 ? 1 : 0) + Math.Round(random.Within(0.5 / axes), 3);
        string matrix = string.Join(
            ", ",
            Enumerable.Range(0, axes * axes).Select(index => Invariant($"{Entry(index)}"))
        );
        string turns = axes > 3 ? "Multiples = new[] { 1, -5 }" : $"Harmonic = {random.Pick(1, 1, -1, 13, 100)}";
        string park = $"Park({parent}, {turns}, OffsetDegrees = {random.Pick(0, 0, 45, -17)})";
        return random.Pick(
            park,
            park,
            axes == 3 ? $"Rotation({parent}, Axis.{random.Pick('X', 'Y')})" : park,
            Invariant($"Scaled({parent}, {random.Pick(0.25, 0.7, 0.9995, -1, 1.4, 1.999, 2, 5.1)})"),
            $"Linear({parent}, {matrix})"
        );
    }

    private static Assembly LoadChecked(string source)
    {
        Build build = Build.Of(source);
        Build.AssertNone(build.GeneratorDiagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));
        Compilation compilation = build.Output;
        foreach (GeneratedSourceResult file in build.Files)
        {
            string text = file.SourceText.ToString().Replace("unchecked", "checked");
            compilation = compilation.ReplaceSyntaxTree(
                file.SyntaxTree,
                CSharpSyntaxTree.ParseText(text, Build.ParseOptions)
            );
        }

        using var image = new MemoryStream();
        Build.AssertNone(compilation.Emit(image).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));
        image.Position = 0;
        return new AssemblyLoadContext(name: null).LoadFromStream(image);
    }

    private static string InDouble(string name) => name.Replace("short", "double").Replace("int", "double");

    private static bool IsFixedKernel(MethodInfo method) =>
        method.Name is ['F', 'r', 'o', 'm', 'F', ..] or ['T', 'o', 'F', ..]
        && InDouble(method.Name) != method.Name
        && TakesNumbers(method);

    // The form for one value, with its angles as numbers.
    private static bool TakesNumbers(MethodInfo method) =>
        method.ReturnType != typeof(void)
        && method.GetParameters().Skip(method.IsStatic ? 1 : 0).All(parameter => parameter.ParameterType.IsPrimitive);

    private static Type SourceOf(MethodInfo kernel) =>
        kernel.IsStatic ? kernel.GetParameters()[0].ParameterType : kernel.DeclaringType;

    private static void Check(MethodInfo kernel, MethodInfo twin, Random random, string frames)
    {
        bool isQ15 = kernel.Name.EndsWith("short", StringComparison.Ordinal);
        double fullScale = isQ15 ? 1 << 15 : 1L << 31;
        int angleCount = kernel.GetParameters().Count(parameter => parameter.ParameterType.IsPrimitive);
        (int still, int turning) = isQ15 ? (2, 5) : (4, 16);
        int allowed = angleCount == 0 ? still : turning;

        double Any() => Math.Floor(random.Within(fullScale));
        double Corner() => random.Pick(-fullScale, fullScale - 1);
        double Eighth() => random.Next(-4, 4) * fullScale / 4;
        for (int trial = 0; trial < Trials; trial++)
        {
            double[] inputs =
            [
                .. SourceOf(kernel).GetProperties().Where(IsComponent).Select(_ => trial % 3 == 0 ? Any() : Corner()),
            ];
            double[] angles = [.. Enumerable.Range(0, angleCount).Select(_ => trial % 4 == 0 ? Eighth() : Any())];
            double[] found = Call(kernel, inputs, angles);
            double[] exact = Call(twin, inputs, [.. angles.Select(angle => angle * Math.PI / fullScale)]);

            double error = exact
                .Zip(found)
                .Max(pair => Math.Abs(Math.Clamp(pair.First, -fullScale, fullScale - 1) - pair.Second));
            Assert.True(error <= allowed, $"{kernel.DeclaringType}.{kernel.Name} is {error} steps off, in\n{frames}");
        }
    }

    private static bool IsComponent(PropertyInfo property) => property.Name.StartsWith("Ch", StringComparison.Ordinal);

    private static double[] Call(MethodInfo kernel, double[] inputs, double[] angles)
    {
        Type number = SourceOf(kernel).GetProperty("Ch0").PropertyType;
        object[] Typed(double[] values) => [.. values.Select(value => Convert.ChangeType(value, number))];

        object source = Activator.CreateInstance(SourceOf(kernel), Typed(inputs));
        object result = kernel.IsStatic
            ? kernel.Invoke(null, [source, .. Typed(angles)])
            : kernel.Invoke(source, Typed(angles));
        IEnumerable<PropertyInfo> components = result.GetType().GetProperties().Where(IsComponent);
        return [.. components.Select(component => Convert.ToDouble(component.GetValue(result)))];
    }
}
