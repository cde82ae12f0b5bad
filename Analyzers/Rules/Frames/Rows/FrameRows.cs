using Transforms.Generator.Algebra;

namespace Transforms.Analyzers.Frames;

/// <summary>
/// A frame's folded matrix from its root, at angles that have no special relation. Two components mean the same
/// exactly if their rows are equal.
/// </summary>
public sealed class FrameRows
{
    private readonly Chain _chain;

    public FrameRows(Frame frame)
    {
        Frame = frame;
        OwnAngles = frame.Lineage.LastOrDefault(each => each.Step.Angles.Count > 0)?.Step.Angles ?? [];

        IsGeometric = frame.Lineage.All(each =>
            each.Kind == FrameKind.Cartesian && !AreElectrical([.. each.Components.Select(part => part.Name)])
        );

        // Nothing is dropped on the way: what an axis means does not depend on which others are stored.
        _chain = StepAlgebra.FromRoot(frame);
        List<RunTimeAngle> angles = AnglesOf(frame);
        Matrix matrix = _chain.At(Chain.Probe);
        Matrix anonymous = Anonymous(angles) ?? matrix;
        List<Matrix> moved = [.. angles.Select(Moved)];
        Axes = [.. Enumerable.Range(0, frame.Axes).Select(AxisAt)];

        AxisRow AxisAt(int axis)
        {
            var row = new Row(matrix, axis);
            IEnumerable<RunTimeAngle> turning = angles.Where((_, index) => !new Row(moved[index], axis).IsCloseTo(row));
            return new AxisRow(this, axis, row, new Row(anonymous, axis), [.. turning]);
        }
    }

    public Frame Frame { get; }

    public IReadOnlyList<AxisRow> Axes { get; }

    /// <summary>Whether its axes are directions in space, and not those of a machine or a grid.</summary>
    public bool IsGeometric { get; }

    /// <summary>The angles of the last step that has any. An <c>[AngleOf]</c> label stands for one of them.</summary>
    public IReadOnlyList<RunTimeAngle> OwnAngles { get; }

    /// <summary>The axes that the frame stores, in declaration order.</summary>
    public IEnumerable<AxisRow> Stored => Frame.Components.Select(component => Axes[component.Axis]);

    /// <summary>The steps from its root that have gains, which may make another quantity of a value.</summary>
    public IEnumerable<Step> Gains => Frame.Lineage.Select(frame => frame.Step).Where(step => step.KeepsKind);

    /// <summary>The axis in the same place as another frame's, or the first if this frame has no such place.</summary>
    public AxisRow Counterpart(AxisRow other) => Axes[other.Axis < Axes.Count ? other.Axis : 0];

    /// <summary>The angle that a labelled parameter stands for: the one of its name, or else the last.</summary>
    public RunTimeAngle AngleFor(string parameter) =>
        OwnAngles.FirstOrDefault(angle => angle.Name == parameter) ?? OwnAngles[OwnAngles.Count - 1];

    /// <summary>The total multiple of an angle that the frame turns by. Where planes differ, that of an axis's.</summary>
    public int MultipleOf(RunTimeAngle angle, int axis = 0)
    {
        IEnumerable<Turn> turns = _chain.Turns.Where(turn => Frame.Planes.Count <= 1 || Holds(turn.Plane, axis));
        return turns.SelectMany(turn => turn.Terms).Where(term => term.Angle == angle.Key).Sum(term => term.Multiple);
    }

    /// <summary>The axis that each of some variables is named for. A discard is named "_".</summary>
    public int?[] AxesNamedBy(IReadOnlyList<string> names)
    {
        if (Frame.Kind != FrameKind.Sequences)
        {
            return RoleNames.Of(names, Frame.Kind);
        }

        List<string> given = [.. names.Where(name => name != "_")];
        List<int> axes = given.Count > 1 && !given.Exists(MayCount) ? SequenceNames.AxesOf(given) ?? [] : [];
        bool areSure = axes.Distinct().Count() == given.Count && axes.TrueForAll(Frame.Stores);
        return [.. names.Select(name => areSure && name != "_" ? axes[given.IndexOf(name)] : (int?)null)];

        // The 1 of v1 and z1 is a sequence, and that of x1 or item1 may not be.
        static bool MayCount(string name) =>
            Spelling.Of(name).Words is [.., var symbol, [>= '0' and <= '9']]
            && !Lexicon.Signal.MayContain(symbol.TrimEnd('a'))
            && !Lexicon.Impedance.Contains(symbol);
    }

    /// <summary>Whether some names are those of α and β, or of d and q.</summary>
    internal static bool AreElectrical(IReadOnlyList<string> names) =>
        new[] { FrameKind.Stationary, FrameKind.Rotating }.Any(kind =>
            RoleNames.Of(names, kind) is var axes && axes.Contains(0) && axes.Contains(1)
        );

    internal static bool Holds(Plane plane, int axis) => plane.First == axis || plane.Second == axis;

    private static List<RunTimeAngle> AnglesOf(Frame frame)
    {
        HashSet<string> seen = [];
        return [.. frame.Lineage.SelectMany(each => each.Step.Angles).Where(angle => seen.Add(angle.Key))];
    }

    private Matrix Moved(RunTimeAngle angle) => _chain.At(key => Chain.Probe(key == angle.Key ? key + "'" : key));

    /// <summary>The matrix where unnamed angles are told apart only by their order, if there are any.</summary>
    private Matrix? Anonymous(List<RunTimeAngle> angles)
    {
        List<string> unnamed = [.. angles.Where(angle => angle.Name is null).Select(angle => angle.Key)];
        return unnamed.Count == 0 ? null : _chain.At(key => Chain.Probe(ByOrder(key)));

        string ByOrder(string key) => unnamed.Contains(key) ? new string('#', unnamed.IndexOf(key) + 1) : key;
    }
}
