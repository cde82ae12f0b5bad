namespace Transforms.Analyzers.Words;

/// <summary>What the words of a name say, other than its axis.</summary>
internal static class NameWords
{
    private static readonly Vocabulary Settings = new(
        "k kp ki kd kf kr kaw kc kb kt ka kv g gain gains coeff coef coefficient factor scale ratio weight weights",
        "l ls lr lm ld lq lsd lsq r rs rd rq xd xq inductance resistance reactance impedance tau bandwidth bw",
        "max min maximum minimum limit limits lim bound bounds sat ceiling floor room headroom cap upper lower",
        "nom nominal rated base peak amplitude amp ampl magnitude mag abs norm rms length level sq squared sqr",
        "threshold tolerance tol eps epsilon deadband band hysteresis margin step slew sigma variance noise cost",
        "size width height radius half extent extents spacing zoom dpi"
    );

    private static readonly Vocabulary Shifts = new(
        "quad quadrature lag lagged lagging lead shift shifted delay delayed perp ortho orthogonal 90 qv qi qu j",
        "cross coupling coupled decouple decoupling wl"
    );

    private static readonly Vocabulary Speeds = new(
        "w we wr ws wm wn wg wl wc wel ω omega speed velocity xl xs xd xq xf reactance"
    );

    private static readonly Vocabulary Electrical = new("i v u e is us vs psi flux emf current voltage lambda");

    private static readonly Vocabulary Norms = new("hypot norm magnitude mag length modulus amplitude abs distance");

    /// <summary>Whether it names a gain, a limit or a size, which may rightly serve both axes.</summary>
    public static bool IsSetting(IEnumerable<string> words) => words.Any(Settings.Contains);

    /// <summary>Whether it names a value that is a quarter turn from the axis that it came from.</summary>
    public static bool IsShifted(IEnumerable<string> words) => words.Any(Shifts.Contains);

    /// <summary>Whether it names a speed or a reactance, by which one axis acts on the other.</summary>
    public static bool IsSpeed(IEnumerable<string> words) => words.Any(Speeds.Contains);

    public static bool IsElectrical(IEnumerable<string> words) => words.Any(Electrical.Contains);

    /// <summary>Whether a method of this name takes two axes, and does not care which is which.</summary>
    public static bool IsNorm(string method) => Spelling.Of(method).Words.Any(Norms.Contains);
}
