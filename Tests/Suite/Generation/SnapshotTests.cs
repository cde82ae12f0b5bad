using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Transforms.Tests.Analysis;

namespace Transforms.Tests.Generation;

/// <summary>What users see and build on. A removed or changed line of the signatures is a break.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Park() => Verify(Build.Of("""
        [Phases] public readonly partial record struct Abc(float A, float B, float C);
        [Park(typeof(Abc), Scaling.PowerInvariant)] public readonly partial record struct Dq0(float D, float Q, float Zero);
        """).Driver).UseDirectory("Snapshots").IgnoreGeneratedResult(file => file.HintName.StartsWith("Abc", StringComparison.Ordinal));

    [Fact]
    public Task FixedPoint() => Verify(Build.Of("""
        [Phases] public readonly partial record struct Adc(short A, short B);
        [Park(typeof(Adc), Scaling.PowerVariant)] public readonly partial record struct Dq(short D, short Q);
        public static partial class Routes { [Transform] public static partial Dq Measure(this Adc adc, short theta); }
        """).Driver).UseDirectory("Snapshots").IgnoreGeneratedResult(file => !file.HintName.StartsWith("Measure", StringComparison.Ordinal));

    [Fact]
    public Task Signatures()
    {
        Compilation output = Build.Of(RuleTests.Input("Frames"), "[Rotation(typeof(Own), Axis.X)] public partial record struct Tilted(float X, float Y, float Z);").Output;
        SymbolDisplayFormat format = SymbolDisplayFormat.MinimallyQualifiedFormat.AddMemberOptions(SymbolDisplayMemberOptions.IncludeModifiers);
        IEnumerable<string> members = new[] { "Two", "Qd", "OwnWide", "DqQ15", "Boat", "Tilted" }.SelectMany(name => output.GetTypeByMetadataName(name).GetMembers())
            .Where(member => member.DeclaredAccessibility == Accessibility.Public && member.Locations[0].SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal))
            .Select(member => member.ToDisplayString(format));
        return Verify(string.Join("\n", members)).UseDirectory("Snapshots");
    }
}
