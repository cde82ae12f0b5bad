using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>The package and a parent frame work under <c>extern alias</c>, beside types of the same names.</summary>
public class AliasTests
{
    private const string Parents = """
        namespace Plant;
        public enum Unit { Amperes }
        [Cartesian] public partial record struct Map<T>(Unit Unit, [Component(0)] float X, [Component(1)] float Y);
        """;

    private const string Source = """
        extern alias Foc;
        extern alias Old;
        using System;
        using Foc::Transforms;
        using Map = Old::Plant.Map<Old::Plant.Unit>;

        class Transforms;
        namespace Plant { class Map<T>; class Unit; }

        [Park(typeof(Map))]
        partial record struct Rotor(float D, float Q)
        {
            public Map ToMap(float theta) => ToMap(SinCosF.FromRadians(theta));
        }

        static partial class Probe
        {
            [Transform] private static partial Map Back(Rotor value, SinCosF theta);
            [Transform] private static partial void Back(ReadOnlySpan<Rotor> from, SinCosF theta, Span<Map> into);

            public static float[] Run()
            {
                SinCosF quarter = SinCosF.FromDegrees(90);
                Rotor value = Rotor.FromMap(new Map(default, 1, 2), quarter).LimitLength(10, Axis.X);
                var many = new Map[1];
                Back([value], quarter, many);
                return [value.D, Back(value, quarter).Y, many[0].Y];
            }
        }
        """;

    [Theory]
    [InlineData(SeenAs.ReferenceAssembly)]
    [InlineData(SeenAs.Compilation)]
    public void Generated_code_names_types_by_their_alias(SeenAs way)
    {
        var library = Library.Generated(Parents);
        MetadataReference runtime = Build.References[^1];
        CSharpCompilation input = Build
            .Parse()
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Source, Build.ParseOptions))
            .ReplaceReference(runtime, runtime.WithAliases(["Foc"]))
            .AddReferences(library.Reference(way).WithAliases(["Old"]));

        Build build = new Build(input).AssertClean();
        Build.AssertNone(build.Analyze());
        Assert.Equal([2f, 2, 2], build.Run<float[]>(library.Image));
    }
}
