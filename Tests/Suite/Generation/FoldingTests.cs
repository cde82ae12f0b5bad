using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Tests.Generation;

/// <summary>What the emitted syntax of a single-value kernel holds.</summary>
public class FoldingTests
{
    private const string Frames = """
        [Phases] partial record struct Abc(T A, T B, T C);
        [Phases] partial record struct Two(T A, T B);
        [Rotation(typeof(Abc), Axis.Y)] partial record struct Turning(T X, T Y, T Z);
        [Rotation(typeof(Abc), Axis.X, Degrees = 17)] partial record struct Turned(T X, T Y, T Z);
        [Rotation(typeof(Abc), Axis.Z, Radians = Math.PI / 2)] partial record struct Quarter(T X, T Y, T Z);
        [Rotation(typeof(Abc), Axis.X, Degrees = -45)] partial record struct Tilted(T X, T Y, T Z);
        [Rotation(typeof(Tilted), Axis.Y, Degrees = 35.264389682754654)] partial record struct Levelled(T X, T Y, T Z);
        [Rotation(typeof(Abc), Axis.Z, Degrees = 10.1)] partial record struct Part(T X, T Y, T Z);
        [Rotation(typeof(Part), Axis.Z, Degrees = 79.9)] partial record struct Rest(T X, T Y, T Z);
        [Clarke(typeof(Abc), Scaling.PowerInvariant)] partial record struct Invariant(T Alpha, T Beta, T Zero);
        [Clarke(typeof(Abc), Scaling.PowerVariant)] partial record struct Variant(T Alpha, T Beta, T Zero);
        [Clarke(typeof(Abc), Scaling.Rms)] partial record struct Rms(T Alpha, T Beta, T Zero);
        [Clarke(typeof(Two), Scaling.PowerVariant)] partial record struct OfTwo(T Alpha, T Beta);
        [Park(typeof(Invariant), Angle = "rotor")] partial record struct Dq0(T D, T Q, T Zero);
        [Park(typeof(Abc), Scaling.Rms, Alignment = Alignment.QOnA, QLags = true, Angle = "rotor")]
        partial record struct Qd0(T Q, T D, T Zero);
        [Scaled(typeof(Dq0), 0.3)] partial record struct PerUnit(T D, T Q, T Zero);
        [Park(typeof(Variant), Harmonic = -5)] partial record struct Fifth(T D, T Q);
        static partial class Routes
        {
            [Transform] public static partial Qd0 FromDq0(Dq0 value);
            [Transform] public static partial Dq0 ToDq0(Qd0 value);
        }
        """;

    private static readonly Dictionary<string, Build> Builds = new[] { "float", "double", "short", "int" }.ToDictionary(
        number => number,
        number => Build.Of(Frames.Replace("T ", number + " ")).AssertClean()
    );

    private static BlockSyntax Body(Build build, string type, string name) =>
        build
            .Files.SelectMany(file => file.SyntaxTree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>())
            .Single(method =>
                method.Body is not null
                && method.Identifier.Text == name
                && ((TypeDeclarationSyntax)method.Parent).Identifier.Text == type
            )
            .Body;

    private static int Multiplications(BlockSyntax body) =>
        body.DescendantNodes()
            .Count(node =>
                node.IsKind(SyntaxKind.MultiplyExpression)
                || (
                    node is IdentifierNameSyntax name
                    && name.Identifier.Text.StartsWith("Multiply", StringComparison.Ordinal)
                )
            );

    [Theory]
    [InlineData("Turning", "Abc", 4)]
    [InlineData("Turned", "Abc", 4)]
    [InlineData("Quarter", "Abc", 0)]
    [InlineData("Rest", "Abc", 0)]
    [InlineData("Invariant", "Abc", 4)]
    [InlineData("Levelled", "Abc", 4)]
    [InlineData("Variant", "Abc", 2)]
    [InlineData("Rms", "Abc", 4)]
    [InlineData("OfTwo", "Two", 2)]
    [InlineData("Dq0", "Abc", 8)]
    [InlineData("Qd0", "Abc", 8)]
    [InlineData("PerUnit", "Abc", 8)]
    [InlineData("Routes", "Dq0", 3)]
    public void Multiplications_are_as_few_as_promised_both_ways(string frame, string ancestor, int count)
    {
        foreach ((string number, Build build) in Builds)
        {
            // In fixed point, a half is a shift.
            int fewest = number is "short" or "int" ? count - 1 : count;
            Assert.All(["From", "To"], direction =>
                Assert.InRange(Multiplications(Body(build, frame, direction + ancestor)), fewest, count)
            );
        }
    }

    [Theory]
    [InlineData("float")]
    [InlineData("double")]
    public void Two_turns_fold_to_the_constants_of_Clarke(string number)
    {
        IEnumerable<string> Literals(string frame) =>
            Body(Builds[number], frame, "FromAbc")
                .DescendantNodes()
                .OfType<LiteralExpressionSyntax>()
                .Select(literal => literal.ToString());
        Assert.Equal(Literals("Invariant"), Literals("Levelled"));
        Assert.Contains(number == "float" ? "0.816496611f" : "0.81649658092772603d", Literals("Invariant"));
    }

    [Fact]
    public void A_floats_quarter_turn_is_exact_in_a_float_frame() =>
        Assert.Equal(
            0,
            Multiplications(
                Body(
                    Build.Of(
                        "[Cartesian] partial record struct P(float X, float Y);",
                        "[Rotation(typeof(P), Axis.Z, Radians = MathF.PI / 2)]"
                            + "partial record struct F(float X, float Y);"
                    ),
                    "F",
                    "FromP"
                )
            )
        );

    [Fact]
    public void A_harmonic_needs_no_trigonometry() =>
        Assert.Equal(
            3,
            Body(Builds["float"], "Fifth", "FromVariant")
                .Statements.Count(statement =>
                    statement.ToString().StartsWith("global::Transforms.SinCosF times", StringComparison.Ordinal)
                )
        );

    [Theory]
    [InlineData("float")]
    [InlineData("double")]
    [InlineData("short")]
    [InlineData("int")]
    public void A_kernel_has_no_loop_generic_foreign_call_or_trivial_product(string number)
    {
        List<SyntaxNode> nodes =
        [
            .. Builds[number]
                .Files.SelectMany(file => file.SyntaxTree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>())
                .Where(method => method.Body is not null && method.Identifier.Text is ['F', 'r', ..] or ['T', 'o', ..])
                .SelectMany(method => method.Body.DescendantNodes()),
        ];
        Assert.DoesNotContain(nodes, node =>
            node
                is ForStatementSyntax
                    or WhileStatementSyntax
                    or GenericNameSyntax
                    or TupleExpressionSyntax
                    or ArrayCreationExpressionSyntax
        );
        Assert.All(nodes.OfType<InvocationExpressionSyntax>(), call =>
            Assert.Matches(@"^global::Transforms\.CompilerServices\.(Fused|FixedPoint)\.", call.Expression.ToString())
        );
        Assert.DoesNotContain(nodes, node =>
            node is LiteralExpressionSyntax { Token.Value: 0f or 1f or 0d or 1d }
            && node.Ancestors().Any(parent => parent.IsKind(SyntaxKind.MultiplyExpression))
        );
        Assert.Equal(
            number is "float" or "double",
            nodes.Any(node => node is LiteralExpressionSyntax { Token.Value: float or double })
        );
    }

    [Fact]
    public void The_runtime_has_no_static_constructor() =>
        Assert.DoesNotContain(typeof(SinCos).Assembly.GetTypes(), type => type.TypeInitializer is not null);
}
