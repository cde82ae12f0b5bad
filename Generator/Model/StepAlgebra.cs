namespace Transforms.Generator.Model;

/// <summary>The matrix of each kind of step. Everything else is derived from these.</summary>
public static class StepAlgebra
{
    private const int Axes = Frame.Axes;

    public static readonly Matrix Identity = Matrix.Identity(Axes);

    private static readonly Matrix LinesFromPhases = new(Axes, (row, column) => row == column ? 1 : column == (row + 1) % Axes ? -1 : 0);

    // The inverse among the sets that have no zero sequence.
    private static readonly Matrix PhasesFromLines = (Real)1 / Axes * LinesFromPhases.Transpose;

    private static readonly Matrix[] ClarkeByScaling =
    [
        Clarke(Real.Sqrt((Real)2 / Axes), Real.Sqrt((Real)1 / Axes)),
        Clarke((Real)2 / Axes, (Real)1 / Axes),
        Clarke(Real.Sqrt(2) / Axes, 1 / (Real.Sqrt(2) * Axes)),
    ];

    /// <summary>From the parent's axes to the frame's. For a root, from the phases or the plain axes that it stands for.</summary>
    public static Chain Into(Frame frame) => frame.Parent is null ? Chain.Of(FromPhases(frame))
        : frame.Step is ScaledStep ? Of(frame, frame.Parent)
        : Chain.Of(ToPhases(frame.Parent)).Then(Of(frame, frame.Parent));

    /// <summary>The way back from <see cref="Into"/>.</summary>
    public static Chain OutOf(Frame frame) => frame.Parent is null ? Chain.Of(ToPhases(frame))
        : frame.Step is ScaledStep ? Of(frame, frame.Parent).Invert()
        : Of(frame, frame.Parent).Invert().Then(FromPhases(frame.Parent));

    /// <summary>From line-to-line values to the phases that they stand for. Other frames are left as they are.</summary>
    public static Matrix ToPhases(Frame frame) => frame.Kind == FrameKind.LineToLine ? PhasesFromLines : Identity;

    /// <summary>What is left of a value that is stored in the frame and read again. A missing phase is minus the sum of the others; any other missing axis is 0.</summary>
    public static Matrix Stored(Frame frame) => frame.Components.Count == Axes ? Identity : new(Axes, (row, column) =>
        frame.ComponentOn(column) is null ? 0
        : frame.ComponentOn(row) is null ? (frame.Kind.IsPhaseFrame ? -1 : 0)
        : row == column ? 1 : 0);

    /// <summary>The form that gives reactive power from phase voltages, on its left, and phase currents, on its right.</summary>
    public static Matrix ReactivePower { get; } = 1 / Real.Sqrt(Axes) * new Matrix(Axes, (row, column) => row == column ? 0 : row == (column + 1) % Axes ? 1 : -1);

    private static Matrix FromPhases(Frame frame) => frame.Kind == FrameKind.LineToLine ? LinesFromPhases : Identity;

    private static Chain Of(Frame frame, Frame parent) => frame.Step switch
    {
        ClarkeStep clarke => Chain.Of(ClarkeByScaling[(int)clarke.Scaling]),
        ParkStep park => Park(park, parent),
        TurningStep turning => Chain.Of(Identity).Then(new Turn(
            About(turning.Axis), [new(turning.Theta.Key, 1)], (parent.Kind.IsPhaseFrame ? FrameKind.Phases : parent.Kind).AxisNames, frame.Kind.AxisNames)),
        FixedRotationStep rotation => Chain.Of(About(rotation.Axis).Rotation(
            Axes, rotation.InDegrees ? ConstantAngle.FromDegrees(rotation.Amount) : ConstantAngle.FromRadians(rotation.Amount))),
        ScaledStep scaled => Chain.Of(Matrix.Diagonal(Axes, axis => Gain(scaled.Gains[axis]))),
        _ => throw new ArgumentException("A root has no step from a parent.", nameof(frame)),
    };

    private static Chain Park(ParkStep park, Frame parent)
    {
        Plane plane = About(2);
        int lag = park.QLags ? -1 : 1;
        Matrix naming = park.QOnA
            ? Matrix.Diagonal(Axes, axis => axis == 0 ? lag : 1) * plane.Rotation(Axes, new ConstantAngle(-1, 0))
            : Matrix.Diagonal(Axes, axis => axis == 1 ? lag : 1);
        IReadOnlyList<string> before = (park.Scaling is null ? parent.Kind : FrameKind.Stationary).AxisNames;
        return Chain.Of(park.Scaling is { } scaling ? ClarkeByScaling[(int)scaling] : Identity)
            .Then(park.OffsetDegrees == 0 ? Identity : plane.Rotation(Axes, ConstantAngle.FromDegrees(park.OffsetDegrees)))
            .Then(new Turn(plane, park.Harmonic == 0 ? [] : [new(park.Theta.Key, park.Harmonic)], before, FrameKind.Rotating.AxisNames))
            .Then(naming);
    }

    // Each winding's direction projected on α and on β, and the sum of the windings.
    private static Matrix Clarke(Real planeGain, Real zeroGain) => new(Axes, (row, phase) =>
    {
        ConstantAngle winding = ConstantAngle.FromTurns((Real)phase / Axes);
        return row == 0 ? planeGain * winding.Cos : row == 1 ? planeGain * winding.Sin : zeroGain;
    });

    private static Plane About(int axis) => new((axis + 1) % Axes, (axis + 2) % Axes);

    private static Real Gain(double written) => ClosedForm.Find(Real.FromArgument(written))?.Value ?? Real.FromArgument(written);
}
