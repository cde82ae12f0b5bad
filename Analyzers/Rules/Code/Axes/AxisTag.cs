namespace Transforms.Analyzers.Code;

/// <summary>The axis that a variable's declaration puts it on: by being a component, by a label, or by its name.</summary>
/// <param name="Family">The kind of frame that has the axis.</param>
/// <param name="Axis">0 or 1.</param>
/// <param name="Stem">What it has in common with its twin.</param>
/// <param name="Twin">The name of its counterpart on the other axis, if it has one.</param>
internal sealed record AxisTag(FrameKind Family, int Axis, string Stem, string? Twin)
{
    /// <summary>The row of a component or a label. A name has none.</summary>
    public AxisRow? Row { get; init; }

    /// <summary>Its frame, if it has a row or its name says which, as <c>velXBody</c> does.</summary>
    public FrameRows? Frame { get; init; }

    /// <summary>Whether it is a gain, a limit or a size.</summary>
    public bool IsSetting { get; init; }

    /// <summary>Whether its name is the axis and no more.</summary>
    public bool IsBare { get; init; }

    /// <summary>Whether its name says that it has been turned away from the axis.</summary>
    public bool IsShifted { get; init; }

    public bool IsElectrical { get; init; }

    public static string NameOf(FrameKind family, int axis) => family.AxisNames[axis];
}
