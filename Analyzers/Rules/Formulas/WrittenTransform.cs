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

    /// <summary>Whether something is added that is no component, such as the middle of a duty.</summary>
    public bool HasOffset { get; private init; }

    /// <summary>Whether all its terms have one factor, and that is not 1.</summary>
    public bool HasCommonFactor =>
        _entries.TrueForAll(entry => Samples.AreClose(Math.Abs(entry.Coefficient), Math.Abs(_entries[0].Coefficient)))
        && (HasUnknownGain || Math.Abs(_entries[0].Coefficient) != 1);

    /// <summary>The axes that are computed. The others are given constants.</summary>
    public IEnumerable<AxisRow> Outputs => _entries.Select(entry => entry.To).Distinct();

    public IEnumerable<AxisRow> Inputs => _entries.Select(entry => entry.From.Axis).Distinct();

    /// <summary>Whether each axis is one component times a constant.</summary>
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
        List<List<Monomial>> offsets = [];
        foreach ((AxisRow axis, IOperation value) in built.Stores)
        {
            if (
                (Framework.IsComplex(value.Type) ? expander.PartOfComplex(value, axis.Axis) : expander.Expand(value))
                is not { } sum
            )
            {
                return null;
            }

            List<Monomial> terms = [.. sum.Terms.Where(term => !IsNegligible(term, axis.Frame))];
            offsets.Add(terms.FindAll(IsOffset));
            foreach (Monomial term in terms.Where(term => !IsOffset(term)))
            {
                if (EntryOf(term, axis) is not { } entry || (entries.Count > 0 && !entry.GoesWith(entries[0])))
                {
                    return null;
                }

                entries.Add(entry);
            }
        }

        var written = new WrittenTransform(entries)
        {
            Result = built.Variable,
            HasOffset = offsets.Exists(own => own.Count > 0),
        };

        // An offset that one axis has and another lacks may hold a part of the formula.
        List<Factor>[] unknowns = [.. offsets.Select(own => own.SelectMany(term => term.Factors).ToList())];
        bool areCommon = Array.TrueForAll(unknowns, own => own.SequenceEqual(unknowns[0]));
        return entries.Count > 0 && areCommon && written.Waves.Select(AngleOf).Distinct().Count() <= 1 ? written : null;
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

    private static bool IsOffset(Monomial term) => term.Factors.All(factor => factor is Unknown);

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
