namespace Transforms.Tests.Oracle;

/// <summary>The steps between two frames, applied one by one.</summary>
internal sealed class TextbookRoute
{
    private readonly List<TextbookFrame> _up;
    private readonly List<TextbookFrame> _down;

    public TextbookRoute(TextbookFrame source, TextbookFrame target, bool goesBackToo = false)
    {
        (Source, Target) = (source, target);
        _up = [.. source.Lineage.Except(target.Lineage)];
        _down = [.. target.Lineage.Except(source.Lineage)];
        List<TextbookAngle> passed = [.. Turns.Select(turn => turn.Angle).Distinct()];
        List<TextbookAngle> ofWayBack = goesBackToo ? new TextbookRoute(target, source).Angles : [];
        Angles = [.. passed.Where(angle => Matters(angle, passed) || ofWayBack.Contains(angle))];
    }

    public TextbookFrame Source { get; }

    public TextbookFrame Target { get; }

    /// <summary>The angles that the result depends on, in the order of the parameters.</summary>
    public List<TextbookAngle> Angles { get; }

    /// <summary>Whether a turn reaches only what is dropped. Its angle may then be a parameter all the same.</summary>
    public bool DropsALoneTurn =>
        Turns.GroupBy(turn => turn.Angle).Any(turns => turns.Count() == 1 && !Angles.Contains(turns.Key));

    public bool HasAttitude => Angles.Any(angle => angle.AttitudeType is not null);

    public bool IsNarrow => Source.IsNarrow && Target.IsNarrow;

    /// <summary>The type of an angle that is a number: the floating-point side's, or else the wider one.</summary>
    public string AngleType => new[] { "double", "float", "int", "short" }.FirstOrDefault(Has, "double");

    public string SinCosType =>
        AngleType switch
        {
            "double" => "SinCos",
            "float" => "SinCosF",
            "int" => IsNarrow ? "NarrowSinCosQ31" : "SinCosQ31",
            _ => IsNarrow ? "NarrowSinCosQ15" : "SinCosQ15",
        };

    /// <summary>The units of Harmonic on the way, by which the promised error is multiplied.</summary>
    public int Units => Math.Max(1, _up.Concat(_down).Sum(UnitsOf));

    public bool IsWellConditioned =>
        _up.Concat(_down).SelectMany(frame => frame.Steps).All(step => step.IsWellConditioned);

    private IEnumerable<TextbookStep> Turns => _up.Concat(_down).SelectMany(frame => frame.RunTimeTurns);

    /// <summary>The parameters that follow a transform's source, each with a comma before it.</summary>
    public string Formals(string type) =>
        string.Concat(
            Angles.Select((angle, place) => $", {angle.AttitudeType ?? type} {angle.AngleName ?? "unnamed" + place}")
        );

    public bool Has(string number) => Source.Number == number || Target.Number == number;

    /// <summary>The result's components, and the length that it would have had with nothing dropped.</summary>
    public (decimal[] Components, double Length) Apply(IReadOnlyList<decimal> components, Func<string, decimal> radians)
    {
        decimal[] kept = Source.Read(components);
        decimal[] whole = kept;
        foreach (TextbookFrame frame in Enumerable.Reverse(_up))
        {
            whole = frame.Leave(whole, radians);
            kept = frame.Leave(kept, radians);
            kept = frame.Parent?.Keep(kept) ?? kept;
        }

        foreach (TextbookFrame frame in _down)
        {
            whole = frame.Enter(whole, radians);
            kept = frame.Keep(frame.Enter(kept, radians));
        }

        return (Target.Write(kept), Math.Max(Length(kept), Length(whole)));
    }

    private static double Length(decimal[] vector) => Math.Sqrt(vector.Sum(value => (double)value * (double)value));

    // The planes of one Park step turn side by side, so only the largest multiple counts.
    private int UnitsOf(TextbookFrame frame) =>
        frame
            .RunTimeTurns.Where(turn => Angles.Contains(turn.Angle))
            .GroupBy(turn => turn.Angle)
            .Sum(turns => turns.Max(turn => Math.Abs(turn.Multiple)));

    private bool Matters(TextbookAngle angle, List<TextbookAngle> all)
    {
        decimal[] input = [.. Source.Components.Select((_, index) => Exact.SinCos(1 + (index * index)).Sin)];
        decimal[] usual = Apply(input, Usual).Components;
        decimal[] moved = Apply(input, key => Usual(key) + (key == angle.Key ? 1.2345m : 0)).Components;
        return usual.Zip(moved).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-20m);

        decimal Usual(string key) => 0.7m + (all.FindIndex(other => other.Key == key) * 0.4321m);
    }
}
