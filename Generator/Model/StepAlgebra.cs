namespace Transforms.Generator.Model;

/// <summary>The matrix of each kind of step. Everything else is derived from these.</summary>
public static class StepAlgebra
{
    private const int Lines = 3;

    private static readonly Matrix LinesFromPhases = new(Lines, LineEntry);

    // The inverse among the sets that have no zero sequence.
    private static readonly Matrix PhasesFromLines = (Real)1 / Lines * LinesFromPhases.Transpose;

    private static readonly PerFrame<Chain> Steps = new(DeriveStep);
    private static readonly PerFrame<Chain> WaysBack = new(DeriveWayBack);

    /// <summary>
    /// From the parent's axes to the frame's. For a root, from the plain axes that it stands for, or from its circuit's
    /// phases by rising angle.
    /// </summary>
    public static Chain Into(Frame frame)
    {
        if (frame.Parent is null)
        {
            return Chain.Of(FromPhases(frame) * InOwnOrder(frame));
        }

        return frame.Step.KeepsKind ? OfStep(frame) : Chain.Of(ToPhases(frame.Parent)).Then(OfStep(frame));
    }

    /// <summary>The way back from <see cref="Into"/>.</summary>
    public static Chain OutOf(Frame frame) => WaysBack.Of(frame);

    /// <summary>All steps from what the root stands for to the frame, with no component dropped on the way.</summary>
    public static Chain FromRoot(Frame frame) =>
        frame.Lineage.Select(Into).Aggregate((earlier, next) => earlier.Then(next));

    /// <summary>From line-to-line values to the phases that they stand for. Other frames stay as they are.</summary>
    public static Matrix ToPhases(Frame frame) =>
        Phasors.OnParts(frame, frame.Kind == FrameKind.LineToLine ? PhasesFromLines : Matrix.Identity(frame.Axes));

    /// <summary>
    /// What is left of a value that is stored in the frame and read again. A missing phase is minus the sum of the
    /// others; any other missing axis is 0.
    /// </summary>
    public static Matrix Stored(Frame frame) => Rebuilt(frame, _ => frame.Kind.IsPhaseFrame ? -1 : 0);

    /// <summary>Whether the components of a frame that lacks a phase are enough to give its parent's phases.</summary>
    public static bool DeterminesParent(Frame frame) =>
        frame.Step is not LinearStep linear
        || frame.MissingPhase is not { } missing
        || !ColumnSum(linear.Matrix.Invert(), missing).IsCloseTo(0);

    /// <summary>Whether gains or a matrix on three phases that sum to zero give three that do.</summary>
    public static bool KeepsZeroSum(Frame frame)
    {
        Matrix step = OfStep(frame).Constants[0];
        return Enumerable
            .Range(1, step.Columns - 1)
            .All(column => ColumnSum(step, column).IsCloseTo(ColumnSum(step, 0)));
    }

    /// <summary>What the attribute itself does. From a line-to-line parent, it starts at the phases.</summary>
    internal static Chain OfStep(Frame frame) => Steps.Of(frame);

    private static Chain DeriveStep(Frame frame) =>
        frame switch
        {
            { Step: SequencesStep sequences } => Chain.Of(Phasors.Sequences(frame, sequences.Scaling)),

            // No step of phasors turns, so each is one constant.
            { Number.IsComplex: true } => Chain.Of(Phasors.OnParts(frame, OnAxes(frame).Constants.Single())),
            _ => OnAxes(frame),
        };

    private static Chain OnAxes(Frame frame) =>
        frame.Step switch
        {
            ClarkeStep clarke => Chain.Of(ClarkeRule.MatrixOf(frame.Winding!, clarke)),
            ParkStep park => Park(park, frame),
            TurningStep turning => Turning(turning, frame),
            AttitudeStep attitude => Chain
                .Of(Matrix.Identity(frame.Axes))
                .Then(
                    new Turn(Plane.About(2), [new(attitude.Angle.Key, 1)], frame.Parent!.AxisNames, frame.AxisNames)
                    {
                        IsAttitude = true,
                    }
                ),
            FixedRotationStep rotation => Chain.Of(Plane.About(rotation.Axis).Rotation(frame.Axes, AngleOf(rotation))),
            ScaledStep scaled => Chain.Of(Matrix.Diagonal(frame.Axes, axis => ClosedForm.Meant(scaled.Gains[axis]))),
            LinearStep linear => Chain.Of(linear.Matrix),
            _ => throw new ArgumentException("A root has no step from a parent.", nameof(frame)),
        };

    private static Chain DeriveWayBack(Frame frame)
    {
        if (frame.Parent is null)
        {
            return Chain.Of(InOwnOrder(frame).Transpose * ToPhases(frame));
        }

        Chain inverse = OfStep(frame).Invert();
        if (!frame.Step.KeepsKind)
        {
            return inverse.Then(FromPhases(frame.Parent));
        }

        if (frame.MissingPhase is not { } missing)
        {
            return inverse;
        }

        // It is the parent's phases that sum to zero, not the counts of sensors with unequal gains.
        Matrix undo = inverse.Constants[0];
        return Chain.Of(frame.Step is ScaledStep ? Stored(frame) * undo : undo * Rebuilt(frame, WeightInMissing));

        Real WeightInMissing(int axis) => -ColumnSum(undo, axis) / ColumnSum(undo, missing);
    }

    private static Chain Park(ParkStep park, Frame frame)
    {
        Plane first = frame.Planes[0];
        IReadOnlyList<string> before = frame.Parent!.AxisNames;
        Chain chain = Chain.Of(Matrix.Identity(frame.Axes));
        if (park.FromPhases is { } clarke)
        {
            before = AxisLayout.Of(clarke).Names;
            chain = Chain.Of(ClarkeRule.MatrixOf(frame.Winding!, clarke));
        }

        if (park.OffsetDegrees != 0)
        {
            chain = chain.Then(first.Rotation(frame.Axes, ConstantAngle.FromDegrees(park.OffsetDegrees)));
        }

        for (int plane = 0; plane < park.Multiples.Count; plane++)
        {
            AngleTerm[] terms = park.Multiples[plane] == 0 ? [] : [new(park.Theta.Key, park.Multiples[plane])];
            chain = chain.Then(new Turn(frame.Planes[plane], terms, before, frame.AxisNames));
        }

        return chain.Then(Alignment(park, first, frame.Axes));
    }

    // With q on phase A, the frame starts a quarter turn earlier. A lagging q negates the axis that is not on phase A.
    private static Matrix Alignment(ParkStep park, Plane plane, int axes)
    {
        int offPhaseA = park.QOnA ? plane.First : plane.Second;
        Matrix mirror = Matrix.Diagonal(axes, axis => park.QLags && axis == offPhaseA ? -1 : 1);
        return park.QOnA ? mirror * plane.Rotation(axes, new ConstantAngle(Sin: -1, Cos: 0)) : mirror;
    }

    private static Chain Turning(TurningStep turning, Frame frame)
    {
        Frame parent = frame.Parent!;
        IReadOnlyList<string> before = parent.Kind.IsPhaseFrame
            ? AxisLayout.OfPhases(parent.Axes).Names
            : parent.AxisNames;
        Chain chain = Chain.Of(Matrix.Identity(frame.Axes));
        foreach (AxisTurn turn in turning.Turns)
        {
            chain = chain.Then(new Turn(Plane.About(turn.Axis), [new(turn.Angle.Key, 1)], before, frame.AxisNames));
            before = frame.AxisNames;
        }

        return chain;
    }

    private static ConstantAngle AngleOf(FixedRotationStep rotation) =>
        rotation.InDegrees ? ConstantAngle.FromDegrees(rotation.Amount) : ConstantAngle.FromRadians(rotation.Amount);

    /// <summary>Keeps the stored axes, and makes each other axis their weighted sum.</summary>
    private static Matrix Rebuilt(Frame frame, Func<int, Real> weight)
    {
        bool[] isStored = [.. Enumerable.Range(0, frame.Axes).Select(frame.Stores)];
        return Phasors.OnParts(frame, new Matrix(frame.Axes, Entry));

        Real Entry(int row, int column) =>
            (isStored[row], isStored[column]) switch
            {
                (true, true) when row == column => 1,
                (false, true) => weight(column),
                _ => 0,
            };
    }

    private static Matrix InOwnOrder(Frame root)
    {
        IReadOnlyList<int> axes = root.Winding?.AxesByAngle ?? [.. Enumerable.Range(0, root.Axes)];
        return Phasors.OnParts(root, new Matrix(root.Axes, (axis, rank) => axes[rank] == axis ? 1 : 0));
    }

    private static Matrix FromPhases(Frame frame) =>
        Phasors.OnParts(frame, frame.Kind == FrameKind.LineToLine ? LinesFromPhases : Matrix.Identity(frame.Axes));

    private static Real LineEntry(int line, int phase)
    {
        if (phase == line)
        {
            return 1;
        }

        return phase == (line + 1) % Lines ? -1 : 0;
    }

    private static Real ColumnSum(Matrix matrix, int column) =>
        Enumerable.Range(0, matrix.Rows).Aggregate((Real)0, (sum, row) => sum + matrix[row, column]);
}
