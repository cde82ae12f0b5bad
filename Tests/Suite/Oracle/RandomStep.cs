using static System.FormattableString;

namespace Transforms.Tests.Oracle;

/// <summary>Draws the attribute of a frame that starts as a copy of its parent, and the steps that it means.</summary>
internal sealed class RandomStep(Random random, TextbookFrame frame, bool drawsAttitudes)
{
    private readonly List<string> _arguments = [$"typeof({frame.Parent.Name})"];

    private TextbookFrame Parent => frame.Parent;

    private bool MayHaveAttitude => drawsAttitudes && frame is { Machine: null, Number: "float" or "double" };

    public void Draw()
    {
        int choices = Parent.IsPhaseFrame ? 10 : 8;
        (string name, Action draw) = random.Next(MayHaveAttitude ? choices + 4 : choices) switch
        {
            > 7 when MayHaveAttitude => ("Attitude", Attitude),
            0 or 1 => ("Scaled", (Action)Scaled),
            2 => ("Linear", Linear),
            3 or 4 => ("Rotation", Rotation),
            5 or 6 or 7 => ("Park", Park),
            _ => ("Clarke", Clarke),
        };
        draw();
        if (frame.Components is null)
        {
            RandomComponents.Draw(random, frame);
        }

        frame.Attribute = $"{name}({string.Join(", ", _arguments)})";
    }

    private static string Listed(string option, IEnumerable<int> numbers) =>
        $"{option} = new[] {{ {string.Join(", ", numbers.Select(number => Invariant($"{number}")))} }}";

    private void Scaled()
    {
        RandomComponents.Draw(random, frame);
        bool mayListTwo = frame.Axes > 3 ? !frame.IsPhaseFrame : frame.Stores(0) && frame.Stores(1);
        int count = random.Pick(1, frame.Axes, mayListTwo ? 2 : frame.Axes);
        double[] gains = [.. Enumerable.Range(0, count).Select(_ => Gain())];
        _arguments.AddRange(gains.Select(gain => Invariant($"{gain:R}")));

        double unlisted = count == 1 ? gains[0] : 1;
        double[] all = [.. gains, .. Enumerable.Repeat(unlisted, frame.Axes - count)];
        AddMatrix(Square((row, column) => row == column ? all[row] : 0));
    }

    private double Gain()
    {
        // Between line voltages a sign may only repeat what the names say.
        int sign = frame.Kind == TextbookKind.Lines ? 1 : -1;
        return random.Pick(sign, 2, 0.5, 1.25, 0.75 + (random.Next(512) / 1024.0));
    }

    // Other axes in another order, and cross-talk that is too weak to make the matrix singular.
    private void Linear()
    {
        RandomComponents.Draw(random, frame);
        int[] order = [.. Enumerable.Range(0, frame.Axes)];
        random.Shuffle(order);
        double[][] rows = Square((row, column) => column == order[row] ? random.Pick(1, -1, 0.9) : CrossTalk());
        _arguments.AddRange(rows.SelectMany(row => row).Select(entry => Invariant($"{entry:R}")));
        AddMatrix(rows);

        double CrossTalk() => random.Next(frame.Axes) > 0 ? 0 : random.Next(-10, 11) / 100.0;
    }

    private double[][] Square(Func<int, int, double> entry)
    {
        IEnumerable<int> axes = Enumerable.Range(0, frame.Axes);
        return [.. axes.Select(row => axes.Select(column => entry(row, column)).ToArray())];
    }

    private void AddMatrix(double[][] rows)
    {
        bool lacksPhase = frame.IsPhaseFrame && frame.Components.Length < frame.Axes;
        frame.Steps.Add(
            new MatrixStep([.. rows.Select(row => row.Select(Exact.Of).ToArray())])
            {
                MissingPhase = lacksPhase ? Enumerable.Range(0, 3).First(axis => !frame.Stores(axis)) : null,
            }
        );
    }

    private void Rotation()
    {
        StartAtPhases();
        frame.Kind = TextbookKind.Cartesian;
        frame.Planes = Parent.IsPhaseFrame ? [0] : Parent.Planes;
        int axis = frame.Axes == 2 ? 2 : random.Next(3);
        _arguments.Add($"Axis.{"XYZ"[axis]}");
        switch (random.Next(4))
        {
            case 0:
                double degrees = random.Pick(90, -45, 30, 180, random.Next(-2000, 2000) / 4.0);
                _arguments.Add(Invariant($"Degrees = {degrees:R}"));
                frame.Steps.Add(TurnStep.About(axis) with { OffsetRadians = Exact.Of(degrees) * Exact.Pi / 180 });
                break;
            case 1:
                double radians = random.Pick(0.5, 5000.25, random.Next(-700, 700) / 128.0);
                _arguments.Add(Invariant($"Radians = {radians:R}"));
                frame.Steps.Add(TurnStep.About(axis) with { OffsetRadians = Exact.Of(radians) });
                break;
            case 2 when frame.Axes > 2:
                Sequence(axis);
                break;
            default:
                frame.Steps.Add(TurnStep.About(axis) with { Angle = Angle() });
                break;
        }
    }

    private void Attitude()
    {
        frame.Kind = TextbookKind.Cartesian;
        var angle = new TextbookAngle(AngleName: null, frame.Name) { AttitudeType = frame.Name + ".Attitude" };

        // The promise counts it as two angles.
        frame.Steps.Add(new QuaternionStep { Angle = angle, Multiple = 2 });
    }

    private void Sequence(int axis)
    {
        // The axes are random, so yaw, pitch and roll would rightly get a warning on some of them.
        string[] names = new[] { "swing", "tilt", "twist" }[..random.Next(2, 4)];
        bool hasAngles = Parent.Lineage.Any(ancestor => ancestor.RunTimeTurns.Any());
        bool isNamed = hasAngles || random.Next(3) > 0;
        foreach (string name in names)
        {
            if (name != names[0])
            {
                axis = (axis + random.Next(1, 3)) % 3;
                _arguments.Add($"Axis.{"XYZ"[axis]}");
            }

            TextbookAngle angle = isNamed ? new(name, name) : new(AngleName: null, frame.Name + name);
            frame.Steps.Add(TurnStep.About(axis) with { Angle = angle });
        }

        if (isNamed)
        {
            _arguments.Add($"Angle = \"{string.Join(", ", names)}\"");
        }
    }

    private void Clarke()
    {
        StartAtPhases();
        string scaling = random.Pick("PowerInvariant", "PowerVariant", "AmplitudeInvariant", "Rms");
        _arguments.Add("Scaling." + scaling);

        List<decimal[]> waves = [];
        frame.Planes = [];
        foreach (int harmonic in Harmonics())
        {
            decimal[][] own = WavesStep.WavesOf(frame.Degrees, harmonic);
            if (own.Length == 2)
            {
                frame.Planes.Add(waves.Count);
            }

            waves.AddRange(own);
        }

        // A stepper's two coils have no third row.
        frame.Axes = Math.Min(waves.Count, frame.Degrees.Length);
        frame.Kind = TextbookKind.Stationary;
        frame.Steps.Add(new WavesStep([.. waves.Take(frame.Axes)], scaling));
    }

    private int[] Harmonics()
    {
        int[] all = [.. frame.Machine.Harmonics];
        if (random.Next(frame.StatesPhases ? 5 : 1) == 0)
        {
            return [1, 0];
        }

        random.Shuffle(all.AsSpan(1));
        int[] listed = all[..Math.Max(random.Next(all.Length), random.Pick(1, all.Length, all.Length))];
        _arguments.Add(Listed("Harmonics", listed));
        return listed;
    }

    private void Park()
    {
        if (Parent.IsPhaseFrame)
        {
            Clarke();
        }

        frame.Kind = TextbookKind.Rotating;
        int offset = random.Pick(0, 0, 0, 30, 90, -17);
        var first = new TurnStep(frame.Planes[0], frame.Planes[0] + 1)
        {
            Angle = Angle(),
            Multiple = random.Pick(1, 1, 1, 1, -1, 2, -5, 7),
            OffsetRadians = offset * Exact.Pi / 180,
            QOnA = random.Next(3) == 0,
            QLags = random.Next(4) == 0,
        };
        List<TurnStep> turns = [first];
        foreach (int plane in frame.Planes.Skip(1).Take(random.Next(frame.Planes.Count + 1)))
        {
            turns.Add(new TurnStep(plane, plane + 1) { Angle = first.Angle, Multiple = random.Pick(-1, 0, 1, 3, 5) });
        }

        frame.Steps.AddRange(turns);
        string multiples = Listed("Multiples", turns.Select(turn => turn.Multiple));
        _arguments.Add(turns.Count > 1 ? multiples : Invariant($"Harmonic = {first.Multiple}"));
        _arguments.Add($"Alignment = Alignment.{(first.QOnA ? "QOnA" : "DOnA")}");
        _arguments.Add($"QLags = {(first.QLags ? "true" : "false")}");
        _arguments.Add(Invariant($"OffsetDegrees = {offset}"));
    }

    private void StartAtPhases()
    {
        if (Parent.Kind == TextbookKind.Lines)
        {
            frame.Steps.Add(new LinesStep(EntersLines: false));
        }
    }

    private TextbookAngle Angle()
    {
        string name = random.Pick(null, "rotor", "rotor", "grid");
        if (name is not null)
        {
            _arguments.Add($"Angle = \"{name}\"");
        }

        return new TextbookAngle(name, name ?? frame.Name);
    }
}
