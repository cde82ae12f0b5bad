namespace Transforms.Analyzers.Code;

/// <summary>The axis that a variable's declaration puts it on: by being a component, by a label, or by its name.</summary>
/// <param name="Axis">Its number, as <see cref="AxisRow.Place"/> counts. A name states only 0 or 1.</param>
/// <param name="Stem">What it has in common with its twin.</param>
/// <param name="Twin">The name of its counterpart on the other axis, if it has one.</param>
internal sealed record AxisTag(FrameKind Family, int Axis, string Stem, string? Twin)
{
    /// <summary>The stem of an item in a tuple or an array.</summary>
    public const string ItemStem = "[*]";

    /// <summary>The row of a component or a label. A name has none.</summary>
    public AxisRow? Row { get; init; }

    /// <summary>Its frame, if it has a row or its name says which, as <c>velXBody</c> does.</summary>
    public FrameRows? Frame { get; init; }

    /// <summary>Whether it is a gain, a limit or a size.</summary>
    public bool IsSetting { get; init; }

    public bool IsInductance { get; init; }

    /// <summary>Whether its name is the axis and no more.</summary>
    public bool IsBare { get; init; }

    /// <summary>Whether its name says that it has been turned away from the axis.</summary>
    public bool IsShifted { get; init; }

    public bool IsGeometric => Frame?.IsGeometric ?? Family == FrameKind.Cartesian;

    public string AxisName => Family.AxisNames[Row?.Axis ?? Axis];

    public static AxisTag Of(AxisRow row) =>
        new(row.Frame.Kind, row.Place, Stem: "*", Twin: null) { Row = row, Frame = row.Owner };

    /// <summary>Whether both are one axis of one frame, as far as is known.</summary>
    public bool Agrees(AxisTag other) =>
        (Family, Axis) == (other.Family, other.Axis)
        && (Row is null || other.Row is null || RowComparer.Exact(Row, other.Row) is null);

    /// <summary>Whether the two are different axes of one frame.</summary>
    public bool Crosses(AxisTag? other)
    {
        if (other is null || Family != other.Family || Axis == other.Axis)
        {
            return false;
        }

        // The x of one space may be the y of another.
        return Frame is { } own && other.Frame is { } theirs
            ? RowComparer.Exact(Row ?? own.Axes[Axis], other.Row ?? theirs.Axes[other.Axis])
                is { Kind: MismatchKind.TwoAxes }
            : Family != FrameKind.Cartesian;
    }
}
