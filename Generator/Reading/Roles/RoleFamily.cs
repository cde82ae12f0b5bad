namespace Transforms.Generator.Reading;

/// <summary>One way to spell the axes of a kind of frame, such as u, v, w for the phases.</summary>
public sealed class RoleFamily
{
    private const string ZeroSequence = "zero 0 o z zs zeroseq zerosequence homopolar common commonmode cm null nul";

    private RoleFamily(
        FrameKind kind,
        RoleStyle style,
        IReadOnlyList<string> wordsByAxis,
        IReadOnlyList<string> negatedByAxis
    )
    {
        Kind = kind;
        Style = style;
        Spellings = [.. wordsByAxis.Select(words => words.Split(' ')[0])];
        Roles = [.. RolesOf(wordsByAxis, isNegated: false), .. RolesOf(negatedByAxis, isNegated: true)];
    }

    public static RoleFamily Abc { get; } = Phases(RoleStyle.Letters, "a", "b", "c");

    public static RoleFamily Uvw { get; } = Phases(RoleStyle.Letters, "u", "v", "w");

    public static RoleFamily Rst { get; } = Phases(RoleStyle.Letters, "r", "s", "t");

    public static RoleFamily FromOne { get; } = Phases(RoleStyle.Numbers, "1 one", "2 two", "3 three");

    public static RoleFamily FromZero { get; } = Phases(RoleStyle.Numbers, "0", "1", "2");

    public static RoleFamily RedYellowBlue { get; } = Phases(RoleStyle.Colours, "r red", "y yellow", "b blue");

    public static RoleFamily BrownBlackGrey { get; } =
        Phases(RoleStyle.Colours, "brown bn", "black bk", "grey gray gy");

    public static RoleFamily AlphaBeta { get; } =
        Vector(FrameKind.Stationary, "alpha alfa α al", "beta β be", ZeroSequence + " gamma γ");

    public static RoleFamily Dq { get; } = Vector(FrameKind.Rotating, "d direct", "q quadrature quad", ZeroSequence);

    public static RoleFamily Xyz { get; } = Vector(FrameKind.Cartesian, "x", "y", "z");

    /// <summary>Every family. Where two fit a frame's names equally well, the earlier one is meant.</summary>
    public static IReadOnlyList<RoleFamily> All { get; } =
    [
        Abc,
        Uvw,
        Rst,
        FromOne,
        FromZero,
        RedYellowBlue,
        BrownBlackGrey,
        Phases(RoleStyle.LocalColours, "red", "white", "blue"),
        Phases(RoleStyle.LocalColours, "black", "red", "blue"),
        Phases(RoleStyle.LocalColours, "brown", "orange", "yellow"),
        Phases(RoleStyle.LocalColours, "yellow", "green", "red"),
        Between(Abc),
        Between(Uvw),
        Between(Rst),
        Between(FromOne),
        Between(FromZero),
        Between(RedYellowBlue),
        Between(BrownBlackGrey),
        AlphaBeta,
        Dq,
        Xyz,
    ];

    public RoleStyle Style { get; }

    public FrameKind Kind { get; }

    /// <summary>The usual word for each axis, in lower case.</summary>
    public IReadOnlyList<string> Spellings { get; }

    public IReadOnlyList<Role> Roles { get; }

    public override string ToString() => string.Join(", ", Spellings);

    private static RoleFamily Phases(RoleStyle style, params string[] wordsByAxis) =>
        new(FrameKind.Phases, style, wordsByAxis, []);

    private static RoleFamily Vector(FrameKind kind, params string[] wordsByAxis) =>
        new(kind, RoleStyle.Letters, wordsByAxis, []);

    /// <summary>The line voltages between a family's phases: ab, bc, ca, and their negatives ba, cb, ac.</summary>
    private static RoleFamily Between(RoleFamily phases)
    {
        (int From, int To)[] lines = [(0, 1), (1, 2), (2, 0)];
        return new RoleFamily(
            FrameKind.LineToLine,
            phases.Style,
            [.. lines.Select(line => Pairs(line.From, line.To))],
            [.. lines.Select(line => Pairs(line.To, line.From))]
        );

        string Pairs(int from, int to) =>
            string.Join(
                " ",
                WordsOn(from).SelectMany(first => WordsOn(to).SelectMany(second => Joined(first, second)))
            );

        IEnumerable<string> WordsOn(int axis) =>
            phases.Roles.Where(role => role.Axis == axis).Select(role => role.Word);
    }

    // Ab, A_B and AToB. In L1L2 and Line1Line2 the first word counts as a prefix.
    private static IEnumerable<string> Joined(string first, string second)
    {
        string[] links = char.IsDigit(second[0]) ? ["", "_", "to", "l", "_l", "tol"] : ["", "_", "to", "_to_"];
        string[] spelledOut = ["line", "_line", "toline", "phase", "_phase", "tophase"];
        return links.Concat(spelledOut).Select(link => first + link + second);
    }

    private IEnumerable<Role> RolesOf(IReadOnlyList<string> wordsByAxis, bool isNegated) =>
        wordsByAxis.SelectMany((words, axis) => words.Split(' ').Select(word => new Role(word, this, axis, isNegated)));
}

/// <summary>A word that stands for an axis.</summary>
/// <param name="Word">The word, in lower case.</param>
/// <param name="Family">Its family.</param>
/// <param name="Axis">The axis, in a frame of the family's kind.</param>
/// <param name="IsNegated">Whether it is a line voltage named the other way round, such as cb for bc.</param>
public sealed record Role(string Word, RoleFamily Family, int Axis, bool IsNegated);

/// <summary>What a family's words are.</summary>
public enum RoleStyle
{
    Letters,

    /// <summary>Digits, which may also just count the components.</summary>
    Numbers,

    /// <summary>The wire colours of an international standard.</summary>
    Colours,

    /// <summary>
    /// One country's wire colours, which motor leads also have in any order. They never move a component.
    /// </summary>
    LocalColours,
}
