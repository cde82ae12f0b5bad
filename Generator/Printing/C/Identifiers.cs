using System.Text.RegularExpressions;

namespace Transforms.Generator.Printing.C;

/// <summary>Turns a C# name into one that C and C++ take, by the rules in docs/c-header.md.</summary>
internal static class Identifiers
{
    private const string Keywords =
        "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await co_return "
        + "co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete "
        + "do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long "
        + "mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public register "
        + "reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct "
        + "switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union "
        + "unsigned using virtual void volatile while xor xor_eq";

    // What the compiler or a standard header defines as a plain macro.
    private const string Macros =
        "AVR BIG_ENDIAN BUFSIZ BYTE_ORDER DECIMAL_DIG DOMAIN EDOM EOF ERANGE HUGE INFINITY LITTLE_ENDIAN MAXFLOAT "
        + "NAN NULL OVERFLOW PLOSS SING SNAN TLOSS UNDERFLOW WIN32 complex errno i386 imaginary linux "
        + "math_errhandling noreturn signgam stderr stdin stdout unix";

    // What the standard headers declare at file scope, each also with an f or an l after it.
    private const string Functions =
        "abs acos asin atan atan2 cbrt ceil clock cos cosh div erf exit exp fabs floor fma fmax fmin fmod free "
        + "gamma hypot index j0 j1 jn log main nan pow rand remainder round signal sin sinh sqrt std system tan "
        + "tanh time trunc y0 y1 yn";

    // A struct of one of these names was released with an underscore, so the list never changes.
    private const string Underscored =
        "a above across added addend after along and angle b backward before below bit bits bound c carried carry "
        + "clamped component components cosine count countsPerTurn degree degrees difference digits distance dividend "
        + "divisor doubledVoltage doubling doubt electrical exact exponent factor field finer first forward fraction "
        + "gap halfTurn halfTurns halves head here hidden high inHalf inOctant inQuadrant index inexact inverseTurn "
        + "is kept kernels larger largest leading least left leftLow leftShift length limit limitedX limitedY "
        + "limitedZ lost low magnitude mantissa maximum memcpy middle needed negative odd of offered one opposite "
        + "other perQuarter pi polePairs position power product quarter quarters radian radians radiansPerUnit range "
        + "ratio reciprocals rest restSquared restored result right rightLow rightShift rise root rounded run "
        + "saturated scale scaled second series share shift sine size slope smaller square squares steep step steps "
        + "subtrahend sum t tail term to top trial turn turns unit unitCosine unitSine units unitsPerTurn unused used "
        + "value voltage whole withinTurn word words wrapped x y z zeros";

    private static readonly HashSet<string> Words = [.. Keywords.Split(' '), .. Macros.Split(' ')];

    private static readonly HashSet<string> UnderscoredStructs = [.. Underscored.Split(' ')];

    private static readonly HashSet<string> LibraryNames =
    [
        .. Functions.Split(' ').SelectMany(name => new[] { name, name + "f", name + "l" }),
    ];

    private static readonly Regex StandardFamilies = new(
        @"^(\w+_t|(U?INT\w*|SIZE|PTRDIFF|WCHAR|WINT)_(MIN|MAX|C|WIDTH)|(FLT|L?DBL|FP|M|HUGE)_[A-Z0-9_]*[A-Z0-9])$"
    );

    /// <summary>The keywords and macros, which no local may be called.</summary>
    public static IEnumerable<string> Reserved => Words;

    /// <summary>A component or a parameter.</summary>
    public static string Inner(string name)
    {
        string stem = Stem(name);
        return IsReserved(stem) ? stem + "_" : stem;
    }

    /// <summary>A name in ASCII, out of the range that C keeps for the compiler.</summary>
    public static string Stem(string name)
    {
        string ascii = Ascii.Identifier(name);
        return ascii is ['_', '_' or (>= 'A' and <= 'Z'), ..] ? "x" + ascii : ascii;
    }

    public static bool IsUnderscoredStruct(string name) => UnderscoredStructs.Contains(name);

    public static bool IsTakenAtFileScope(string name) => IsReserved(name) || LibraryNames.Contains(name);

    private static bool IsReserved(string name) => Words.Contains(name) || StandardFamilies.IsMatch(name);
}
