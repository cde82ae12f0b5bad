namespace Transforms.Tests.Oracle;

/// <summary>Draws trees of frames from every attribute, option and struct shape, and writes their declarations.</summary>
internal sealed class RandomForest(Random random)
{
    public List<TextbookFrame> Frames { get; } = [];

    public void AddRoot(string number, string kind)
    {
        var frame = new TextbookFrame { Name = $"F{Frames.Count}", Number = number, Attribute = kind };
        Finish(frame, kind switch { "Phases" => ["A", "B", "C"], "LineToLine" => ["Ab", "Bc", "Ca"], _ => ["X", "Y", "Z"] });
    }

    public void AddChild()
    {
        TextbookFrame parent = Frames[Math.Max(random.Next(Frames.Count), random.Next(Frames.Count))];
        var frame = new TextbookFrame { Name = $"F{Frames.Count}", Number = parent.Number, Parent = parent };
        (string attribute, string arguments, string[] roles) = random.Next(parent.IsPhaseFrame ? 6 : 4) switch
        {
            0 => ("Scaled", Scaled(frame), parent.Roles),
            1 => ("Rotation", Rotation(frame), ["X", "Y", "Z"]),
            2 or 3 => ("Park", (parent.IsPhaseFrame ? Scaling(frame) : "") + Park(frame), ["D", "Q", "Zero"]),
            _ => ("Clarke", Scaling(frame), new[] { "Alpha", "Beta", "Zero" }),
        };
        frame.Attribute = $"{attribute}(typeof({parent.Name}){arguments})";
        Finish(frame, roles);
    }

    public string Declaration(TextbookFrame frame)
    {
        List<string> names = [.. frame.Axes.Select(axis => frame.Roles[axis])];
        string parameters = string.Join(", ", names.Select(name => $"{frame.Number} {name}"));
        string constructor = $"public {frame.Name}({parameters}) : this() {{ {string.Concat(names.Select(name => $"this.{name} = {name}; "))}}}";
        return $"[{frame.Attribute}] public " + random.Next(4) switch
        {
            0 => $"partial struct {frame.Name} {{ public {frame.Number} {string.Join(", ", names)}; {constructor} }}",
            1 => $"partial struct {frame.Name} {{ private string _note; {string.Concat(names.Select(name => $"public {frame.Number} {name} {{ get; }} "))}{constructor} }}",
            _ => $"readonly partial record struct {frame.Name}({parameters});",
        };
    }

    private void Finish(TextbookFrame frame, string[] roles)
    {
        frame.Roles = roles;
        int dropped = random.Next(3) > 0 ? -1 : frame.IsPhaseFrame ? random.Next(3) : 2;
        frame.Axes = [.. Enumerable.Range(0, 3).Where(axis => axis != dropped)];
        if (random.Next(3) == 0)
        {
            random.Shuffle(frame.Axes);
        }

        Frames.Add(frame);
    }

    private string Scaling(TextbookFrame frame) => ", Scaling." + (frame.Scaling = random.Pick("PowerInvariant", "PowerVariant", "AmplitudeInvariant", "Rms"));

    private string Scaled(TextbookFrame frame)
    {
        double[] gains = [.. Enumerable.Range(1, random.Next(1, 4)).Select(_ => random.Pick(-1, 2, 0.5, 1.25, 0.75 + (random.Next(512) / 1024.0)))];
        frame.Gains = [.. Enumerable.Range(0, 3).Select(axis => Exact.Of(gains.Length == 1 ? gains[0] : axis < gains.Length ? gains[axis] : 1))];
        return string.Concat(gains.Select(gain => FormattableString.Invariant($", {gain:R}")));
    }

    private string Rotation(TextbookFrame frame)
    {
        frame.TurnAxis = random.Next(3);
        double degrees = random.Pick(90, -45, 30, 180, random.Next(-2000, 2000) / 4.0), radians = random.Pick(0.5, 5000.25, random.Next(-700, 700) / 128.0);
        int form = random.Next(4);
        frame.OffsetRadians = form == 0 ? Exact.Of(degrees) * Exact.Pi / 180 : form == 1 ? Exact.Of(radians) : 0;
        return $", Axis.{"XYZ"[frame.TurnAxis.Value]}" + form switch
        {
            0 => FormattableString.Invariant($", Degrees = {degrees:R}"),
            1 => FormattableString.Invariant($", Radians = {radians:R}"),
            _ => Angle(frame),
        };
    }

    private string Park(TextbookFrame frame)
    {
        int offset = random.Pick(0, 0, 0, 30, 90, -17);
        (frame.TurnAxis, frame.QOnA, frame.QLags, frame.Harmonic) = (2, random.Next(3) == 0, random.Next(4) == 0, random.Pick(1, 1, 1, 1, -1, 2, -5, 7));
        frame.OffsetRadians = offset * Exact.Pi / 180;
        return Angle(frame) + (frame.QOnA ? ", Alignment = Alignment.QOnA" : "") + (frame.QLags ? ", QLags = true" : "")
            + FormattableString.Invariant($", Harmonic = {frame.Harmonic}, OffsetDegrees = {offset}");
    }

    private string Angle(TextbookFrame frame)
    {
        frame.AngleName = random.Pick(null, "rotor", "rotor", "grid");
        frame.AngleKey = frame.AngleName ?? frame.Name;
        return frame.AngleName is null ? "" : $", Angle = \"{frame.AngleName}\"";
    }
}
