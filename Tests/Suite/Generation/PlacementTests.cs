namespace Transforms.Tests.Generation;

/// <summary>A frame works wherever it stands. In a source, # is the usual frame.</summary>
public class PlacementTests
{
    [Theory]
    [InlineData("N.@event.F", "namespace N.@event { # }")]
    [InlineData(
        "C.R.S.I.F",
        """
            public static partial class C { public partial record R {
            public partial record struct S { public partial interface I { # } } } }
            """
    )]
    [InlineData("G<string, int>.F", "public partial class G<T, @in> where T : class { # }")]
    [InlineData("R.F", "public ref partial struct R { # }")]
    [InlineData("F", "partial class Probe { [Park(typeof(P))] private partial record struct F(float D, float Q); }")]
    [InlineData("F", "[Park(typeof(P))] internal partial struct F { internal float D, Q; }")]
    [InlineData(
        "F<int>",
        """
            [Park(typeof(P))] public partial record struct F<T>(float D, float Q); # namespace N {
            # }
            [Park(typeof(P))] partial record struct f(float D, float Q);
            """
    )]
    [InlineData(
        "F",
        """
            using Turn = Transforms.ParkAttribute; using Root = P;
            [Turn(parent: typeof(Root), Harmonic = 3 - 2,
            Angle = nameof(Root) + "s", OffsetDegrees = 'a' - 97)]
            public partial record struct F(float D, float Q);
            """
    )]
    [InlineData(
        "N.F",
        """
            namespace N { class System; class Math; class Span<T>; class SinCosF; enum Axis;
            class Transforms; class @var;
            [global::Transforms.Park(typeof(P))] public partial record struct F(float D, float Q); }
            """
    )]
    [InlineData(
        "F",
        """
            [Obsolete] [Scaled(typeof(P), 1)] public partial record struct Old(float X, float Y);
            [Park(typeof(Old))] public partial record struct F(float D, float Q);
            """
    )]
    [InlineData(
        "F",
        """
            [Obsolete("", true)] [Scaled(typeof(P), 1)]
            public partial record struct Gone(float X, float Y);
            [Obsolete] [Scaled(typeof(Gone), 1)]
            public partial record struct Old(float X, float Y);
            [Park(typeof(Old))] public partial record struct F(float D, float Q);
            """
    )]
    [InlineData(
        "F",
        """
            [Scaled(typeof(P), 1)] internal partial record struct Inner(float X, float Y);
            [Park(typeof(Inner))] public partial record struct F(float D, float Q);
            """
    )]
    [InlineData(
        "F",
        """
            partial class Probe {
            [Scaled(typeof(P), 1)] partial record struct Inner(float X, float Y);
            [Park(typeof(Inner))] partial record struct F(float D, float Q); }
            """
    )]
    [InlineData(
        "F",
        """
            [Scaled(typeof(P), 1)] public partial record struct G<T>(float X, float Y);
            [Park(typeof(G<int>))] public partial record struct F(float D, float Q);
            """
    )]
    [InlineData(
        "F",
        """
            # partial record struct F {
            public static F operator +(F left, F right) => new(left.D + right.D, left.Q + right.Q);
            public int Length() => 0; class FromPKernel; public float LimitLength => 0; }
            """
    )]
    [InlineData(
        "F",
        """
            # partial record struct F {
            public static F FromP(P value, SinCosF angle) => FromP(value, 0f);
            public P ToP(float angle) => ToP(SinCosF.FromRadians(angle)); }
            """
    )]
    [InlineData(
        "F",
        """
            # partial record struct F {
            [Transform] public static partial F FromP(P value, float angle); [Transform]
            public partial P ToP(float angle); }
            """
    )]
    public void A_frame_works_wherever_it_stands(string frame, string source) =>
        QuarterTurn.AssertWorks(
            Build.Of(
                source.Replace("#", "[Park(typeof(P))] public partial record struct F(float D, float Q);"),
                QuarterTurn.Parent,
                QuarterTurn.Probe(frame)
            )
        );

    [Theory]
    [InlineData("value")]
    [InlineData("source")]
    [InlineData("destination")]
    [InlineData("d")]
    [InlineData("x")]
    [InlineData("math")]
    [InlineData("first")]
    [InlineData("step")]
    [InlineData("in")]
    [InlineData("@this")]
    [InlineData("global")]
    [InlineData("θ")]
    [InlineData("F")]
    public void An_angle_may_have_any_name(string angle) =>
        QuarterTurn.AssertWorks(
            Build.Of(
                $"[Park(typeof(P), Angle = \"{angle}\")] public partial record struct F(float D, float Q);",
                QuarterTurn.Parent,
                QuarterTurn.Probe("F")
            )
        );
}
