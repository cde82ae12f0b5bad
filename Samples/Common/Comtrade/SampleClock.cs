namespace Samples.Common;

/// <summary>
/// Gives each row its seconds from the first. The rates say them where there are any, since stamps are rounded, and
/// many recorders leave them at 0 or let them overflow.
/// </summary>
internal sealed class SampleClock(Configuration configuration)
{
    private readonly RateSection[] _sections = configuration.Sections;
    private readonly bool _hasRates =
        configuration.Sections is [_, ..] sections
        && sections.All(section => section.Rate > 0)
        && sections.Zip(sections.Skip(1)).All(pair => pair.First.End <= pair.Second.End);
    private readonly Occurrences _pauses = new();
    private int _section;
    private (long Row, double Time) _anchor = (1, 0);
    private double? _firstStamp;
    private double _stamp = double.NaN;
    private bool _stampsAgreed;
    private long? _firstDisagreement;

    /// <summary>The last row, from 1.</summary>
    public long Row { get; private set; }

    /// <summary>Its time, or NaN if it has neither a rate nor a stamp.</summary>
    public double Time { get; private set; }

    public IEnumerable<string> Warnings()
    {
        if (_pauses.Count > 0)
        {
            yield return $"the recording pauses for {_pauses}.";
        }

        if (_firstDisagreement is { } row)
        {
            yield return $"the time stamps contradict the file's rate, first at row {row}. The rate is used.";
        }
    }

    /// <summary>Whether a stamp is one step after the last, so that no row can be lost between them.</summary>
    public bool IsNext(double stamp) => _hasRates && Agrees(SecondsTo(stamp));

    public bool IsLast(double stamp) => stamp.Equals(_stamp);

    public void Advance(double stamp)
    {
        Row++;
        if (_hasRates)
        {
            AdvanceByRate(SecondsTo(stamp));
        }
        else
        {
            _firstStamp ??= stamp;
            Time = (stamp - _firstStamp.Value) * configuration.SecondsPerStamp;
        }

        _stamp = stamp;
    }

    private double Rate => _sections[_section].Rate;

    private double SecondsTo(double stamp) => (stamp - _stamp) * configuration.SecondsPerStamp;

    private bool Agrees(double stampStep) =>
        stampStep > 0 && Math.Abs(stampStep - (1 / Rate)) <= (0.1 / Rate) + configuration.SecondsPerStamp;

    private void AdvanceByRate(double stampStep)
    {
        int before = _section;
        while (Row > _sections[_section].End && _section < _sections.Length - 1)
        {
            _section++;
            _anchor = Row == 1 ? _anchor : (Row - 1, Time);
        }

        bool isOff = !Agrees(stampStep) && Math.Abs(stampStep) > 0;
        if (isOff && _section > before && _stampsAgreed && stampStep > 0)
        {
            // A recorder may stop between two sections, and only the stamps say for how long.
            _anchor = (Row, Time + stampStep);
            if (stampStep > 1.5 / Math.Min(Rate, _sections[before].Rate))
            {
                _pauses.Add($"{stampStep:G6} s before row {Row}");
            }
        }
        else if (isOff)
        {
            _firstDisagreement ??= Row;
        }

        _stampsAgreed = Agrees(stampStep);
        Time = _anchor.Time + ((Row - _anchor.Row) / Rate);
    }
}
