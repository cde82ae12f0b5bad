namespace Transforms.Analyzers.Frames;

/// <summary>One axis of a frame, with the sign that its component has.</summary>
public sealed class AxisRow
{
    /// <param name="anonymous">Its row if unnamed angles are told apart only by their order.</param>
    public AxisRow(FrameRows owner, int axis, Row row, Row anonymous, IReadOnlyList<RunTimeAngle> angles)
    {
        Owner = owner;
        Axis = axis;
        Angles = angles;
        Sign = Frame.ComponentOn(axis) is { IsNegated: true } ? -1 : 1;
        Row = row.Times(Sign);
        Anonymous = anonymous.Times(Sign);
        IsZeroSequence = IsSequence
            ? axis == 0
            : Frame.Kind.HasZeroAxis && !Frame.Planes.Any(plane => FrameRows.Holds(plane, axis));
    }

    public FrameRows Owner { get; }

    public Frame Frame => Owner.Frame;

    public int Axis { get; }

    public bool IsSequence => Frame.Kind == FrameKind.Sequences;

    /// <summary>Its number where the two twins come first: positive and negative stand as d and q do.</summary>
    public int Place => IsSequence ? (Axis + 2) % 3 : Axis;

    /// <summary>What a message calls it.</summary>
    public string Noun => IsSequence ? "sequence" : "axis";

    /// <summary>−1 where the component holds the axis's negative, as Vcb does of bc.</summary>
    public int Sign { get; }

    public Row Row { get; }

    public Row Anonymous { get; }

    public IReadOnlyList<RunTimeAngle> Angles { get; }

    /// <summary>Whether it is the sum of the phases, or another row of a Clarke matrix that belongs to no plane.</summary>
    public bool IsZeroSequence { get; }

    public bool Turns => Angles.Count > 0;

    public string Name => $"{Frame.Name}.{Frame.ComponentOn(Axis)?.Name ?? Frame.AxisNames[Axis]}";

    /// <summary>The harmonic of the windings whose plane it lies in, where the winding has several planes.</summary>
    public int? SpaceHarmonic
    {
        get
        {
            ClarkeStep? clarke = Frame
                .Lineage.Select(frame => frame.Step.Clarke)
                .LastOrDefault(step => step is not null);
            bool hasSeveralPlanes = Frame.Winding?.Phases > 3 && Frame.Kind.HasZeroAxis;
            return hasSeveralPlanes && clarke is not null ? Math.Abs(clarke.Rows[Axis].Harmonic) : null;
        }
    }

    /// <summary>
    /// The row to compare with another axis. A float and a double declaration of one frame cannot share an unnamed
    /// angle, so theirs count as one.
    /// </summary>
    public Row Against(AxisRow other) => Frame.Number == other.Frame.Number ? Row : Anonymous;
}
