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
    public Task Park()
    {
        const string Source = """
            [Phases] public readonly partial record struct Abc(float A, float B, float C);
            [Park(typeof(Abc), Scaling.PowerInvariant)]
            public readonly partial record struct Dq0(float D, float Q, float Zero);
            """;
        return VerifyFileOf("Dq0", Source);
    }

    [Fact]
    public Task FixedPoint()
    {
        const string Source = """
            [Phases] public readonly partial record struct Adc(short A, short B);
            [Park(typeof(Adc), Scaling.PowerVariant)] public readonly partial record struct Dq(short D, short Q);
            public static partial class Routes
            {
                [Transform] public static partial Dq Measure(this Adc adc, short theta);
            }
            """;
        return VerifyFileOf("Measure", Source);
    }

    [Fact]
    public Task Signatures()
    {
        const string Tilted = """
            [Rotation(typeof(Own), Axis.X)] public partial record struct Tilted(float X, float Y, float Z);
            """;
        Compilation output = Build.Of(RuleTests.Input("Frames"), Tilted).Output;
        SymbolDisplayFormat format = SymbolDisplayFormat.MinimallyQualifiedFormat.AddMemberOptions(
            SymbolDisplayMemberOptions.IncludeModifiers
        );
        IEnumerable<ISymbol> members = new[] { "Two", "Qd", "OwnWide", "DqQ15", "Boat", "Tilted" }
            .SelectMany(name => output.GetTypeByMetadataName(name).GetMembers())
            .Where(member => member.DeclaredAccessibility == Accessibility.Public && IsGenerated(member));
        string signatures = string.Join("\n", members.Select(member => member.ToDisplayString(format)));
        return Verify(signatures).UseDirectory("Snapshots");
    }

    private static bool IsGenerated(ISymbol member) =>
        member.Locations[0].SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal);

    private static SettingsTask VerifyFileOf(string name, string source) =>
        Verify(Build.Of(source).Driver)
            .UseDirectory("Snapshots")
            .IgnoreGeneratedResult(file => !file.HintName.StartsWith(name, StringComparison.Ordinal));
}
