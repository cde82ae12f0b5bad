using Transforms.Generator.Algebra;

namespace Transforms.Analyzers.Rows;

/// <summary>A frame's folded matrix from its root, at angles that have no special relation. Two components mean the same exactly if their rows are equal.</summary>
public sealed class FrameRows
{
    private readonly Chain _chain;

    public FrameRows(Frame frame)
    {
        Frame = frame;
        IReadOnlyList<Frame> lineage = frame.Lineage;

        // Nothing is dropped on the way: what an axis means does not depend on which others are stored.
        _chain = lineage.Aggregate(Chain.Of(StepAlgebra.Identity), (chain, step) => chain.Then(StepAlgebra.Into(step)));
        List<RunTimeAngle> angles = [.. lineage.Select(step => step.Step.Angle).OfType<RunTimeAngle>().GroupBy(angle => angle.Key, (_, same) => same.First())];
        List<string> unnamed = [.. angles.Where(angle => angle.Name is null).Select(angle => angle.Key)];

        Matrix matrix = _chain.At(Chain.Probe);
        Matrix anonymous = unnamed.Count == 0 ? matrix : _chain.At(key => Chain.Probe(unnamed.Contains(key) ? new string('#', unnamed.IndexOf(key) + 1) : key));
        List<Matrix> moved = [.. angles.Select(angle => _chain.At(key => Chain.Probe(key == angle.Key ? key + "'" : key)))];
        Axes = [.. Enumerable.Range(0, Frame.Axes).Select(axis => new AxisRow(
            this, axis, new Row(matrix, axis), new Row(anonymous, axis), [.. angles.Where((_, index) => !new Row(moved[index], axis).IsCloseTo(new Row(matrix, axis)))]))];
    }

    public Frame Frame { get; }

    public IReadOnlyList<AxisRow> Axes { get; }

    /// <summary>The axes that the frame stores, in declaration order.</summary>
    public IEnumerable<AxisRow> Stored => Frame.Components.Select(component => Axes[component.Axis]);

    /// <summary>The total multiple of an angle that the frame turns by.</summary>
    public int MultipleOf(RunTimeAngle angle) => _chain.Turns.SelectMany(turn => turn.Terms).Where(term => term.Angle == angle.Key).Sum(term => term.Multiple);
}

/// <summary>One axis of a frame.</summary>
/// <param name="owner">The frame.</param>
/// <param name="axis">Which axis.</param>
/// <param name="row">Its row.</param>
/// <param name="anonymous">Its row if unnamed angles are told apart only by their order.</param>
/// <param name="angles">The angles that it turns with.</param>
public sealed class AxisRow(FrameRows owner, int axis, Row row, Row anonymous, IReadOnlyList<RunTimeAngle> angles)
{
    public FrameRows Owner => owner;

    public Frame Frame => owner.Frame;

    public int Axis => axis;

    public Row Row => row;

    public Row Anonymous => anonymous;

    public IReadOnlyList<RunTimeAngle> Angles => angles;

    public bool IsZeroSequence => Frame.Kind.HasZeroAxis && axis == Frame.Axes - 1;

    public string Name => $"{Frame.Name}.{Frame.ComponentOn(axis)?.Name ?? Frame.Kind.AxisNames[axis]}";

    /// <summary>The row to compare with another axis. A float and a double declaration of one frame cannot share an unnamed angle, so theirs count as one.</summary>
    public Row Against(AxisRow other) => Frame.Number == other.Frame.Number ? row : anonymous;
}
