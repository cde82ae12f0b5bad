using static Transforms.Tests.Analysis.Fixer;

namespace Transforms.Tests.Analysis;

/// <summary>Each fix is applied, and the result is compiled and run.</summary>
public class FixTests
{
    // At θ = 90°, the stator vector (1, 2) is the rotor vector (2, −1).
    private static string Program(string body, string members = "") =>
        $$"""
            public static class Probe
            {
                static Ab0 s = new(1, 2, 0);
                static Dq r = new(2, -1);
                static float Take(Dq value) => value.D;
                {{members}}
                public static float Run()
                {
                    {{body}}
                }
            }
            """;

    [Theory]
    [InlineData("float theta = MathF.PI / 2; return new Dq(s.Alpha, s.Beta).D;", "return Dq.FromAb0(s, theta).D;", 2)]
    [InlineData("float theta = MathF.PI / 2; return new Ab0(r.D, r.Q, 0).Alpha;", "return r.ToAb0(theta).Alpha;", 1)]
    [InlineData(
        "var rotor = SinCosF.FromDegrees(90); float grid = 0; return new PlainDq { D = s.Alpha, Q = s.Beta }.Q;",
        "PlainDq.FromAb0(s, rotor).Q;",
        -1
    )]
    [InlineData("return new DqPower(r.D, r.Q).D;", "Routes.ToPower(r).D", 2.4494897)]
    [InlineData(
        "float rotorAngle = MathF.PI / 2, gridAngle = 0; GridDq g = r; return g.Q;",
        "g = Routes.ToGrid(r, rotorAngle, gridAngle);",
        2
    )]
    [InlineData("float theta = 1; Qd k = r; return k.D;", "k = Qd.FromAb0(r.ToAb0(theta), theta);", 1)]
    [InlineData("float angle = MathF.PI / 2, gain = 3; return gain * Take(s);", "Take(Dq.FromAb0(s, angle))", 6)]
    [InlineData("Abc Phases() { return s; } return Phases().A;", "return s.ToAbc();", 1)]
    [InlineData("float theta = MathF.PI / 2; return r.Q - s.Beta;", "r.Q - Dq.FromAb0(s, theta).Q;", 0)]
    [InlineData("float theta = MathF.PI / 2; return (r with { Q = s.Beta }).Q;", "Q = Dq.FromAb0(s, theta).Q", -1)]
    [InlineData(
        "float theta = MathF.PI / 2; Dq cast = Unsafe.As<Ab0, Dq>(ref s); return cast.D;",
        "cast = Dq.FromAb0(s, theta);",
        2
    )]
    [InlineData("return new Dq(r.Q, r.D).D;", "new Dq(r.D, r.Q)", 2)]
    [InlineData("float x = r.D, y = r.Q; return new Dq(D: y + 1, Q: x).Q;", "new Dq(D: x, Q: y + 1)", 0)]
    [InlineData(
        "return new Ab0 { Alpha = s.Beta, Beta = s.Zero, Zero = s.Alpha }.Beta;",
        "Alpha = s.Alpha, Beta = s.Beta, Zero = s.Zero",
        2
    )]
    [InlineData("var (q, d) = r; return d;", "var (d, q) = r;", 2)]
    [InlineData("(float iq, var id) = r; return id;", "(var id, float iq) = r;", 2)]
    [InlineData("foreach (var (q, d) in new[] { r }) return q; return 0;", "var (d, q) in", -1)]
    [InlineData(
        "return new SinCosF(MathF.Cos(s.Zero), MathF.Sin(s.Zero)).Cos;",
        "(MathF.Sin(s.Zero), MathF.Cos(s.Zero))",
        1
    )]
    [InlineData("return Dq.FromAb0(s, 90f).D;", "s, 90f * (MathF.PI / 180f))", 2)]
    [InlineData("int degrees = 45; return Dq.FromAb0(s, degrees + 45).D;", "(degrees + 45) * (MathF.PI / 180f)", 2)]
    [InlineData(
        "float theta = MathF.Acos(-1); return Dq.FromAb0(s, theta - 90).D;",
        "theta - 90 * (MathF.PI / 180f)",
        2
    )]
    [InlineData(
        "float degrees = 90; return Dq.FromAb0(s, SinCosF.FromRadians(degrees)).D;",
        "SinCosF.FromDegrees(degrees)",
        2
    )]
    [InlineData(
        "Ab0 a = new(-1, -1, 0), b = new(-1, 1, 0); return (a.Angle() - b.Angle()) / 0.5f;",
        "return Angles.Wrap(a.Angle() - b.Angle()) / 0.5f;",
        Math.PI
    )]
    [InlineData("return SinCosF.FromDegrees(new Ab0(0, 1, 0).Angle()).Sin;", "SinCosF.FromRadians(new", 1)]
    [InlineData("return SinCosF.FromTurns(float.RadiansToDegrees(MathF.PI)).Cos;", "SinCosF.FromDegrees(float", -1)]
    [InlineData(
        "float hz = 0.5f; int pairs = 2; return Dq.SpeedVoltage(r, pairs * hz).D;",
        "(float)(2 * Math.PI) * pairs * hz",
        2 * Math.PI
    )]
    [InlineData(
        "float rpm = 15; int pairs = 2; return Dq.SpeedVoltage(r, rpm * pairs).D;",
        "(float)(Math.PI / 30) * rpm * pairs",
        Math.PI
    )]
    [InlineData("DqQ15 e = new(100, 0); return (e * 2 - e).D;", "((e + e) - e)", 100)]
    [InlineData("DqQ15 e = new(100, 0); return (-1 * e).D;", "(-e)", -100)]
    [InlineData("DqQ15 e = new(100, 0); return (e-e*-1).D;", "(e-(-e))", 200)]
    [InlineData("Dq volts = new(0, 2), amps = new(1, 0); return Dq.ReactivePower(amps, volts);", "(volts, amps)", 3)]
    [InlineData("float ld = 2, lq = 3; return new Dq(ld * r.D, ld * r.Q).Q + 0 * lq;", "lq * r.Q", -3)]
    [InlineData("float ld = 2, lq = 3; return new Dq(lq * r.D, ld * r.Q).Q;", "(ld * r.D, lq * r.Q)", -3)]
    public async Task A_fix_compiles_and_gives_the_right_number(string body, string expected, double result) =>
        AssertRight(await Fix(Program(body)), expected, result);

    [Fact]
    public async Task A_labelled_angle_wins_over_a_likely_name() =>
        AssertRight(
            await Fix(
                Program(
                    "float theta = 0; return Take(s) + theta;",
                    "[AngleOf(typeof(Dq))] static float encoder = MathF.PI / 2; "
                        + "[AngleOf(typeof(GridDq))] static float pll = 1;"
                )
            ),
            "Dq.FromAb0(s, encoder)",
            2
        );

    [Theory]
    [InlineData("return Take(s);")]
    [InlineData("float gain = 1; return Take(s);")]
    [InlineData("float E = 325; return Take(s);")]
    [InlineData("float theta = 1, angle = 2; return Take(s);")]
    [InlineData("float gridAngle = 1, angleDegrees = 2, mechanicalAngle = 3; return Take(s);")]
    [InlineData("float theta; return Take(s);")]
    [InlineData("float first = Take(s); float theta = 1; return first;")]
    [InlineData("float theta = 1; GridDq g = r; return g.D;")]
    [InlineData("float theta = 1; return r.D - s.Beta;")]
    [InlineData("return new Dq(r.Q, r.Q).D;")]
    [InlineData("int number = r; return number;")]
    [InlineData("return SinCosF.FromDegrees(s.Angle() + 30).Sin;")]
    [InlineData("return SinCosF.FromDegrees(degrees: s.Angle()).Sin;")]
    [InlineData("const short Kp = 2; DqQ15 e = new(1, 0); return (Kp * e).D;")]
    [InlineData("Abc n = new(1, 2, 3); return new Ab0(0.02f * n.A, 0.02f * (n.A + n.B) * 0.57735f, 0).Beta;")]
    public async Task No_fix_makes_up_an_angle_or_guesses(string body) => Assert.Null(await Fix(Program(body)));

    [Fact]
    public async Task Fix_All_mends_nested_and_neighbouring_mistakes()
    {
        AssertRight(
            await Fix(Program("return new Dq(new Dq(r.Q, r.D).Q, r.D).Q + new Dq(r.Q, r.D).Q;"), all: true),
            "new Dq(r.D, new Dq(r.D, r.Q).Q).Q + new Dq(r.D, r.Q).Q",
            -2
        );
        AssertRight(
            await Fix(Program("float theta = MathF.PI / 2; return Take(s) + Take(s);"), all: true),
            "Take(Dq.FromAb0(s, theta)) + Take(Dq.FromAb0(s, theta))",
            4
        );
    }

    [Fact]
    public async Task A_missing_partial_is_added()
    {
        string source =
            "[Cartesian]\npublic readonly record struct Map(float X, float Y);\n"
            + "[Cartesian]\n  struct Chart { public float X, Y; }\n"
            + Program("return new Map(3, 4).Length();");
        AssertRight(
            await Fix(source, all: true),
            "public readonly partial record struct Map(float X, float Y);\n[Cartesian]\n  partial struct Chart",
            5
        );
    }

    [Theory]
    [InlineData("Dq x = new(s.Alpha * t.Cos + s.Beta * t.Sin, s.Beta * t.Cos - s.Alpha * t.Sin);", "FromAb0(s, t)")]
    [InlineData("Dq x = new(s.Alpha * t.Cos + s.Beta * t.Sin, s.Beta * t.Cos + s.Alpha * t.Sin);", "FromAb0(s, t)")]
    [InlineData(
        "float u = MathF.Cos(theta), v = MathF.Sin(theta); "
            + "Dq x = new(s.Alpha * u + s.Beta * v, s.Beta * u - s.Alpha * v);",
        "FromAb0(s, theta)"
    )]
    [InlineData(
        "float sin = 1, cos = 0; Dq Park(float sin, float cos) => "
            + "new(s.Alpha * cos + s.Beta * sin, s.Beta * cos - s.Alpha * sin); Dq x = Park(sin, cos);",
        "FromAb0(s, new SinCosF(sin, cos))"
    )]
    public async Task A_formula_becomes_the_kernel_on_its_own_angle(string formula, string expected)
    {
        string body = $"float theta = MathF.PI / 2; var t = SinCosF.FromRadians(theta); {formula} return x.Q;";

        AssertRight(await Fix(Program(body)), expected, -1);
    }

    [Fact]
    public async Task A_formula_stays_where_its_source_has_changed_since_it_was_read()
    {
        const string Body = """
            var t = SinCosF.FromDegrees(90);
            float d = s.Alpha * t.Cos + s.Beta * t.Sin, q = s.Beta * t.Cos - s.Alpha * t.Sin;
            s = default;
            return new Dq(d, q).D;
            """;

        Assert.Null(await Fix(Program(Body)));
    }

    [Fact]
    public async Task The_cure_that_a_diagnostic_names_is_put_in()
    {
        const string Call = "r.ToGrid(grid, rotor).Q";
        string source = Program($"float rotor = MathF.PI / 2, grid = 0; return {Call} + {Call};");

        AssertRight(await Fix(source), "r.ToGrid(rotor, grid).Q + r.ToGrid(grid, rotor).Q", 0, problemsLeft: 1);
        AssertRight(await Fix(source, all: true), "r.ToGrid(rotor, grid).Q + r.ToGrid(rotor, grid).Q", 4);
    }

    [Theory]
    [InlineData("float")]
    [InlineData("SinCosF")]
    public async Task Each_of_several_angles_is_found_by_its_name(string type)
    {
        const string Craft = """
            [Rotation(typeof(Earth), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")]
            public partial record struct Craft(float X, float Y, float Z);
            """;
        string angle = type == "float" ? "float.DegreesToRadians" : "SinCosF.FromDegrees";
        string body =
            $"{type} roll = {angle}(0), pitch = roll, yaw = {angle}(90); Craft c = new Earth(1, 2, 3); return c.Y;";

        AssertRight(await Fix(Craft + Program(body)), "yaw, pitch, roll);", -1);
    }
}
