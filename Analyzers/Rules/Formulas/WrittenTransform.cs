namespace Transforms.Analyzers.Formulas;

/// <summary>Component values that are linear in one other frame's components, with the sine and cosine of at most one angle.</summary>
internal sealed class WrittenTransform
{
    private readonly List<Entry> _entries;

    private WrittenTransform(List<Entry> entries)
    {
        _entries = entries;
        Waves = [.. entries.Select(entry => entry.Wave).OfType<Sinusoid>().Distinct()];
    }

    /// <summary>The value that is transformed.</summary>
    public Input Holder => _entries[0].From.Holder;

    /// <summary>The variable that takes the result, if there is one.</summary>
    public Place? Result { get; private init; }

    public FrameRows Source => _entries[0].From.Axis.Owner;

    public IReadOnlyList<Sinusoid> Waves { get; }

    /// <summary>Whether every term has one factor whose value is not known, such as a sensor's gain.</summary>
    public bool HasUnknownGain => _entries[0].Gains.Count > 0;

    /// <summary>The axes that are computed. The others are given constants.</summary>
    public IEnumerable<AxisRow> Outputs => _entries.Select(entry => entry.To).Distinct();

    public IEnumerable<AxisRow> Inputs => _entries.Select(entry => entry.From.Axis).Distinct();

    /// <summary>Whether each axis is one component times a constant, which other rules judge.</summary>
    public bool IsCopy =>
        Waves.Count == 0 && _entries.Select(entry => (entry.To, entry.From)).Distinct().Count() == Outputs.Count();

    /// <summary>Whether a coefficient is like 1 − cos θ, as in a motion along an arc and in no turn.</summary>
    public bool AddsConstantsToWaves =>
        _entries
            .GroupBy(entry => (entry.To, entry.From), entry => entry.Wave is null)
            .Any(kinds => kinds.Distinct().Count() > 1);

    public static WrittenTransform? Read(ComponentValues built, Expander expander)
    {
        List<Entry> entries = [];
        foreach ((AxisRow axis, IOperation value) in built.Stores)
        {
            foreach (Monomial term in expander.Expand(value).Terms.Where(term => !IsNegligible(term, axis.Frame)))
            {
                if (EntryOf(term, axis) is not { } entry || (entries.Count > 0 && !entry.GoesWith(entries[0])))
                {
                    return null;
                }

                entries.Add(entry);
            }
        }

        var written = new WrittenTransform(entries) { Result = built.Variable };
        return entries.Count > 0 && written.Waves.Select(AngleOf).Distinct().Count() <= 1 ? written : null;
    }

    /// <summary>What it gives on one axis, for values on the source's axes and an angle in radians.</summary>
    public double Apply(AxisRow output, IReadOnlyList<double> input, double angle) =>
        _entries
            .Where(entry => entry.To == output)
            .Sum(entry => entry.Coefficient * input[entry.From.Axis.Axis] * ValueOf(entry.Wave, angle));

    private static double ValueOf(Sinusoid? wave, double angle) =>
        wave switch
        {
            null => 1,
            { IsSine: true } => Math.Sin(angle),
            _ => Math.Cos(angle),
        };

    private static object AngleOf(Factor wave) => wave is NamedWave named ? named.Angle : ((Wave)wave).Angle;

    // Zero, or the half step that rounds a fixed-point result.
    private static bool IsNegligible(Monomial term, Frame frame) =>
        term.Factors.Count == 0 && Math.Abs(term.Coefficient) <= (frame.Number.IsFixed ? 1 : 0);

    private static Entry? EntryOf(Monomial term, AxisRow output)
    {
        List<Sinusoid> waves = [.. term.Factors.OfType<Sinusoid>()];
        if (term.Factors.OfType<AxisValue>().ToList() is not [var input] || waves.Count > 1)
        {
            return null;
        }

        double formats = input.Axis.Frame.Number.FullScale / output.Frame.Number.FullScale;
        double coefficient = term.Coefficient * output.Sign * formats;
        return new(output, input, coefficient, waves.FirstOrDefault(), [.. term.Factors.OfType<Unknown>()]);
    }

    private sealed record Entry(AxisRow To, AxisValue From, double Coefficient, Sinusoid? Wave, List<Unknown> Gains)
    {
        public bool GoesWith(Entry other) =>
            From.Holder == other.From.Holder
            && Gains.Count == other.Gains.Count
            && Gains.All(other.Gains.Contains)
            && other.Gains.All(Gains.Contains);
    }
}
