namespace Transforms.Generator.Model;

/// <summary>The way from one frame to another, up to their common ancestor and down again, folded.</summary>
public sealed class Route
{
    private Route(
        Frame source,
        Frame target,
        Chain chain,
        IReadOnlyList<Frame> up,
        IReadOnlyList<Frame> down,
        Chain? columns = null
    )
    {
        Source = source;
        Target = target;
        Chain = chain;
        Up = up;
        Down = down;
        ColumnChain = columns;

        HashSet<string> unlisted = [.. chain.Angles, .. columns?.Angles ?? []];
        IEnumerable<RunTimeAngle> passed = up.Concat(down).SelectMany(frame => frame.Step.Angles);
        Angles = [.. passed.Where(angle => unlisted.Remove(angle.Key))];
        Attitudes = [.. up.Concat(down).Select(frame => frame.Attitude).OfType<Attitude>()];
    }

    public Frame Source { get; }

    public Frame Target { get; }

    /// <summary>From the source's axes to the target's.</summary>
    public Chain Chain { get; }

    /// <summary>Between matrices, the U of T·M·Uᵀ, where T is <see cref="Chain"/>.</summary>
    public Chain? ColumnChain { get; }

    /// <summary>The frames whose steps are undone, from the root outward.</summary>
    public IReadOnlyList<Frame> Up { get; }

    /// <summary>The frames whose steps are applied, from the root outward.</summary>
    public IReadOnlyList<Frame> Down { get; }

    /// <summary>The angles that do not cancel: the source's first, and each side's from the root outward.</summary>
    public IReadOnlyList<RunTimeAngle> Angles { get; }

    /// <summary>The types of those angles that are attitudes, in the same order. None of them cancels.</summary>
    public IReadOnlyList<Attitude> Attitudes { get; }

    /// <summary>Whether it has an angle that is no attitude.</summary>
    public bool HasPlainAngle => Angles.Count > Attitudes.Count;

    /// <summary>Whether it goes between a right-handed and a left-handed frame of a Cartesian tree.</summary>
    public bool Mirrors =>
        Source.Winding is null
        && Up.Concat(Down).Count(frame => Rotations.Mirrors(StepAlgebra.Into(frame).At(_ => 0))) % 2 != 0;

    /// <summary>Whether it is the route of axial vectors, and mirrors.</summary>
    public bool ChangesSign { get; private init; }

    /// <summary>Whether it computes in narrow fixed point, which both ends must ask for.</summary>
    public bool IsNarrow => Source.IsNarrow && Target.IsNarrow;

    public Attitude? AttitudeFor(RunTimeAngle angle) => Attitudes.FirstOrDefault(each => each.Angle == angle);

    /// <summary>The route of an angular velocity or a torque. A matrix has that sign on both sides, where it cancels.</summary>
    public Route OfAxialVectors() =>
        Mirrors && ColumnChain is null
            ? new Route(Source, Target, Chain.Then(-1 * Matrix.Identity(Chain.Size)), Up, Down) { ChangesSign = true }
            : this;

    /// <summary>The route between two related frames, or between two matrices of one kind on such.</summary>
    public static Route Between(UserStruct source, UserStruct target)
    {
        Route route = Between(source.InFrame, target.InFrame);
        if (source is not FrameMatrix matrix)
        {
            return route;
        }

        Chain columns = matrix.IsCovariance ? route.Chain : Between(route.Target, route.Source).Chain.Transpose();
        return new Route(route.Source, route.Target, route.Chain, route.Up, route.Down, columns);
    }

    /// <summary>The route between two related frames.</summary>
    public static Route Between(Frame source, Frame target)
    {
        IReadOnlyList<Frame> from = source.Lineage;
        IReadOnlyList<Frame> to = target.Lineage;
        int shared = from.Zip(to, (left, right) => left.Type.Id == right.Type.Id).TakeWhile(same => same).Count();
        List<Frame> up = [.. from.Skip(shared)];
        List<Frame> down = [.. to.Skip(shared)];

        Chain chain = Chain.Of(StepAlgebra.Stored(source));
        foreach (Frame frame in Enumerable.Reverse(up))
        {
            chain = chain.Then(StepAlgebra.OutOf(frame));
            if (frame.Parent is { } parent)
            {
                chain = chain.Then(StepAlgebra.Stored(parent));
            }
        }

        foreach (Frame frame in down)
        {
            chain = chain.Then(StepAlgebra.Into(frame)).Then(StepAlgebra.Stored(frame));
        }

        return new Route(source, target, chain.WithoutIdleAngles(), up, down);
    }
}
