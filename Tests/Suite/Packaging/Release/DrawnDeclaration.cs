namespace Transforms.Tests.Packaging.Release;

/// <summary>A seeded declaration of the kinds that a generator has to interpret, and what the upgrade note says of it.</summary>
/// <param name="Types">The frames.</param>
/// <param name="Results">An expression for some numbers that depend on how they are read.</param>
internal sealed record DrawnDeclaration(string Types, string Results)
{
    private const string Plane = "[Cartesian] public partial record struct Map(double X, double Y);";

    private static readonly string[] Quantities = ["I#", "L#", "U#", "Phase#", "I_L#_rms", "Current#", "VL#"];
    private static readonly string[] Inputs =
    [
        "AI#",
        "PA#",
        "Ch#",
        "Ch0#",
        "In#",
        "A#",
        "Jdr#",
        "Col1#",
        "Ai0#",
        "CurrentCh#",
    ];
    private static readonly string[] Others =
    [
        "Adc#",
        "GPIO#",
        "Shunt#",
        "Ct#",
        "Soc#",
        "RA#",
        "P0_#",
        "Sample#",
        "Dev1_#",
        "T#",
    ];

    private static readonly string[][] Words =
    [
        ["A", "B", "C"],
        ["Iu", "Iv", "Iw"],
        ["Red", "Yellow", "Blue"],
        ["AdcA2", "AdcB3", "AdcC4"],
        ["PA0", "PB0", "PC0"],
        ["Left", "Middle", "Right"],
    ];

    /// <summary>Words of the note's entry by which 1.1.0 corrected this kind.</summary>
    public string Since100 { get; init; }

    /// <summary>Words of the entry by which it is corrected today.</summary>
    public string Since110 { get; init; }

    /// <summary>What that correction must give. Without it, that is the result of 1.0.0.</summary>
    public double[] Right { get; init; }

    /// <summary>Whether it is so plain that a warning would be false.</summary>
    public bool IsPlain { get; init; }

    public static DrawnDeclaration Draw(Random random) =>
        random.Pick<Func<Random, DrawnDeclaration>>(Names, Names, Constructor, Fields)(random);

    private static DrawnDeclaration Names(Random random)
    {
        string attribute = random.Pick("Phases", "Phases", "LineToLine");
        string[] patterns = random.Pick(Quantities, Inputs, Others, null);
        string pattern = patterns is null ? null : random.Pick(patterns);
        string[] numbers =
            attribute == "Phases" ? ["0", "1", "2", "3", "4"] : ["12", "23", "31", "32", "13", "01", "02"];
        string[] all = pattern is null
            ? [.. random.Pick(Words)]
            : [.. numbers.Select(each => pattern.Replace("#", each))];
        random.Shuffle(all);
        string[] names = all[..random.Pick(2, 2, 3)];
        return new DrawnDeclaration(
            $"""
            [{attribute}] public partial record struct F({string.Join(", ", names.Select(name => "double " + name))});
            [Clarke(typeof(F), Scaling.PowerVariant)] public partial record struct Stator(double Alpha, double Beta);
            """,
            $"Stator.FromF(new F(1, 10{(names.Length == 3 ? ", 100" : "")})) is var v ? [v.Alpha, v.Beta] : []"
        )
        {
            Since100 =
                patterns == Quantities ? "a number after a quantity"
                : all.Contains("Red") ? "by colour"
                : null,
            Since110 = patterns == Inputs ? "A chip's or a recorder's inputs" : null,
        };
    }

    // The kernel gives (5, 0.5).
    private static DrawnDeclaration Constructor(Random random)
    {
        string[] limits = ["Math.Clamp(#, -1, 1)", "# > 1 ? 1 : #", "Math.Max(-1, Math.Min(#, 1))", "Hold(#)"];
        string[] conversions =
        [
            "(# - 2048) * 0.01",
            "Math.Clamp(#, 0, 4095) * Gain",
            "Hold(# / 1000)",
            "# < 0 ? 0 : # / 8",
        ];
        string[] unclear = ["Math.Round(#)", "double.IsNaN(#) ? # : # / 100", "Math.Tanh(#)"];
        string[] works = random.Pick(["#"], limits, conversions, unclear);
        string work = random.Pick(works);
        (string x, string y) = random.Pick(("x", "y"), ("rawX", "rawY"));
        string accessor = random.Pick("init;", "init;", "set;", "");
        string form = random.Pick("primary", "plain", "local");
        (string first, string second) = (work.Replace("#", x), work.Replace("#", y));

        string parameters = $"(double {x}, double {y})";
        string members = $"public double X {{ get; {accessor} }} #1 public double Y {{ get; {accessor} }} #2";
        string body =
            form == "local" ? $"double first = {first}; X = first; Y = {second};" : $"X = {first}; Y = {second};";
        string shape =
            form == "primary"
                ? $"{parameters} {{ {members.Replace("#1", $"= {first};").Replace("#2", $"= {second};")}"
                : $" {{ {members.Replace("#1", "").Replace("#2", "")} public F{parameters} {{ {body} }}";

        bool canBeSet = accessor.Length > 0;
        bool guards = works == limits && canBeSet && (form == "primary" || accessor == "init;");
        return new DrawnDeclaration(
            $$"""
            {{Plane}}
            [Scaled(typeof(Map), 1)] public partial struct F{{shape}}
                static readonly double Gain = 0.01;
                static double Hold(double value) => Math.Min(value, 1);
            }
            """,
            "F.FromMap(new Map(5, 0.5)) is var v ? [v.X, v.Y] : []"
        )
        {
            Since100 = guards ? "constructor that clamps an `init` component" : null,
            Since110 =
                guards ? "with a local, an `if`, a helper"
                : works == conversions && canBeSet ? "A constructor that converts"
                : null,
            Right = guards ? [1, 0.5] : null,
            IsPlain = works != unclear && (canBeSet || works != conversions),
        };
    }

    // (3, 4) with a 7 beside it is limited to the length 1.
    private static DrawnDeclaration Fields(Random random)
    {
        (string value, double right) = random.Pick(
            ("tag", 7),
            ("2 * tag", 14),
            ("Math.Sqrt(x * x + y * y)", 1),
            ("Math.Sqrt(X * X + Y * Y)", 1),
            ("Square()", 1),
            ("y", 0.8)
        );
        string accessor = random.Pick("init;", "set;", "");
        string extra = random.Pick(
            "public double Extra { get; }",
            "public double Extra { get; init; }",
            "public readonly double Extra;",
            "public double Extra;"
        );
        string constructors = value.Contains("tag")
            ? $"public F(double x, double y) {{ X = x; Y = y; }} public F(double x, double y, int tag) : this(x, y) {{ Extra = {value}; }}"
            : $"public F(double x, double y) {{ X = x; Y = y; {random.Pick("Extra = #;", "double worked = #; Extra = worked;").Replace("#", value)} }}";
        return new DrawnDeclaration(
            $$"""
            [Cartesian] public partial struct F
            {
                [Component(Axis.X)] public double X { get; {{accessor}} }
                [Component(Axis.Y)] public double Y { get; {{accessor}} }
                {{extra}}
                {{constructors}}
                double Square() => X * X + Y * Y;
            }
            """,
            $"new F(3, 4{(value.Contains("tag") ? ", 7" : "")}).LimitLength(1) is var v ? [v.X, v.Y, v.Extra] : []"
        )
        {
            Since100 = "Reset other fields",
            Since110 = value.Contains("tag") ? "with a get-only field" : "overlaps its components or follows from them",
            Right = [0.6, 0.8, right],
            IsPlain = true,
        };
    }
}
