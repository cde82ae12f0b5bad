namespace Transforms.Analyzers.Formulas;

/// <summary>Runs a written transform and the declared one on the same inputs, and says how they relate.</summary>
/// <remarks>
/// Phases are fed balanced sets, so <c>α = a</c> agrees with <c>α = (2a − b − c)/3</c>. Other frames are fed each axis
/// that the formula reads. The zero sequence is left out on both sides.
/// </remarks>
internal sealed class TransformFit
{
    // Three angles fix a constant, a sine and a cosine.
    private static readonly double[] Angles = [0.4, 2.3, 4.5];

    private readonly WrittenTransform _written;
    private readonly DeclaredTransform _declared;
    private readonly List<double[]> _inputs;
    private readonly Samples _given;

    public TransformFit(WrittenTransform written, DeclaredTransform declared)
    {
        _written = written;
        _declared = declared;
        Outputs = [.. written.Outputs.Where(axis => !axis.IsZeroSequence)];
        _inputs = declared.Source.Frame.Kind.IsPhaseFrame
            ? [.. declared.Target.Stored.Where(axis => !axis.IsZeroSequence).Select(declared.InputFor)]
            : [.. written.Inputs.Where(axis => !axis.IsZeroSequence).Select(Unit)];
        _given = Sample(written.Apply);
    }

    private delegate double Transform(AxisRow output, IReadOnlyList<double> input, double angle);

    public IReadOnlyList<AxisRow> Outputs { get; }

    /// <summary>The written transform over the declared one, if they differ only by a gain.</summary>
    public double? Gain => _given.Over(Sample(Forward));

    /// <summary>Its largest value over that of the declared one.</summary>
    public double Size => _given.Largest / Sample(Forward).Largest;

    /// <summary>The gain, if the written angle is taken to run the other way.</summary>
    public double? BackwardGain => _given.Over(Sample(Backward));

    /// <summary>The same, if the declared one is turned by 90°.</summary>
    public double? QuarterTurnGain => _given.Over(Sample(QuarterTurned(Forward)));

    /// <summary>Whether they differ by a gain and a constant turn, as behind a delta-wye transformer.</summary>
    public bool IsTurned => IsTurnOf(Forward);

    public bool IsBackwardAndTurned => IsTurnOf(Backward);

    /// <summary>The gain, if the written one has the phases in the opposite order.</summary>
    public double? MirroredGain => _given.Over(Sample(Mirrored));

    public bool IsMirroredAndTurned => IsTurnOf(Mirrored);

    public bool DiffersInSignsOnly => _given.Magnitudes.Over(Sample(Forward).Magnitudes) is not null;

    /// <summary>Whether the declared one only moves and negates axes.</summary>
    public bool IsDeclaredACopy =>
        Outputs.All(output =>
            _declared.Source.Stored.Count(axis => Math.Abs(Forward(output, Unit(axis), 0)) > 1e-9) == 1
        );

    /// <summary>
    /// The gain of the zero sequence over that of the plane, if they differ. A negative one is an injection.
    /// </summary>
    public double? ZeroError => ZeroGain / Gain is > 0 and { } ratio && !Samples.AreClose(ratio, 1) ? ratio : null;

    // Where the formula has the zero sequence in all phases alike.
    private double? ZeroGain
    {
        get
        {
            (FrameRows source, FrameRows target) = (_declared.Source, _declared.Target);
            AxisRow[] zeros = [.. _written.Outputs.Concat(_written.Inputs).Where(axis => axis.IsZeroSequence)];
            (AxisRow To, AxisRow From)[] entries = zeros switch
            {
                [var to]
                    when to.Owner == target
                        && source.Frame.Kind == FrameKind.Phases
                        && source.Stored.Count() == source.Axes.Count => [.. source.Stored.Select(from => (to, from))],
                [var from] when target.Frame.Kind == FrameKind.Phases => [.. Outputs.Select(to => (to, from))],
                _ => [],
            };

            // The plain sum of the phases is the current in the neutral, which relays keep in that place.
            bool isNeutral = entries.All(entry =>
                entry.To.IsZeroSequence && _written.Apply(entry.To, Unit(entry.From), 0) == 1
            );
            return isNeutral ? null : Of(_written.Apply).Over(Of(Forward));

            Samples Of(Transform transform) => new(entries.Select(entry => transform(entry.To, Unit(entry.From), 0)));
        }
    }

    /// <summary>The gain of one output alone.</summary>
    public double? GainOf(AxisRow output) => Sample(_written.Apply, output).Over(Sample(Forward, output));

    /// <summary>Whether the kernel gives the same for every input, balanced or not.</summary>
    public bool IsSameOn(AxisRow output) =>
        _declared
            .Source.Stored.Select(Unit)
            .All(input =>
                Angles.All(angle =>
                    Math.Abs(_written.Apply(output, input, angle) - _declared.Apply(output, input, angle)) < 0.01
                )
            );

    private static double[] Unit(AxisRow along) => [.. along.Owner.Axes.Select(axis => axis == along ? 1.0 : 0)];

    private static double[] InQuadrature(IReadOnlyList<double> phases) =>
        [phases[1] - phases[2], phases[2] - phases[0], phases[0] - phases[1]];

    // The written angle is the one that the frame turns by, whatever multiple of the kernel's angle that is.
    private double Forward(AxisRow output, IReadOnlyList<double> input, double angle) =>
        _declared.Apply(output, input, _declared.Multiple == 0 ? angle : angle / _declared.Multiple);

    private double Backward(AxisRow output, IReadOnlyList<double> input, double angle) =>
        Forward(output, input, -angle);

    private double Mirrored(AxisRow output, IReadOnlyList<double> input, double angle) =>
        _declared.Source.Frame.Kind.IsPhaseFrame
            ? Forward(output, input, angle) * (output.Axis == 1 ? -1 : 1)
            : Forward(output, [input[0], -input[1], .. input.Skip(2)], angle);

    private bool IsTurnOf(Transform transform) => _given.IsMixOf(Sample(transform), Sample(QuarterTurned(transform)));

    /// <summary>A transform with its first plane turned by 90°, on the side that has a plane.</summary>
    private Transform QuarterTurned(Transform transform)
    {
        if (!_declared.Source.Frame.Kind.IsPhaseFrame)
        {
            return (output, input, angle) => transform(output, [-input[1], input[0], .. input.Skip(2)], angle);
        }

        // Between phases and line voltages there are three of each, and b − c is at 90° to a.
        if (_declared.Target.Frame.Kind.IsPhaseFrame)
        {
            return (output, input, angle) => transform(output, InQuadrature(input), angle);
        }

        IReadOnlyList<AxisRow> axes = _declared.Target.Axes;
        return (output, input, angle) =>
            output.Axis switch
            {
                0 => -transform(axes[1], input, angle),
                1 => transform(axes[0], input, angle),
                _ => transform(output, input, angle),
            };
    }

    private Samples Sample(Transform transform, AxisRow output) =>
        new(_inputs.SelectMany(_ => Angles, (input, angle) => transform(output, input, angle)));

    private Samples Sample(Transform transform)
    {
        // A modulator may add anything to all phases alike.
        Frame target = _declared.Target.Frame;
        bool hasCommonMode = target.Kind == FrameKind.Phases && Outputs.Count == target.Axes && target.Axes > 2;
        List<double> values = [];
        foreach (double[] input in _inputs)
        {
            foreach (double angle in Angles)
            {
                double[] outputs = [.. Outputs.Select(output => transform(output, input, angle))];
                double common = hasCommonMode ? outputs.Average() : 0;
                values.AddRange(outputs.Select(value => value - common));
            }
        }

        return new Samples(values);
    }
}
