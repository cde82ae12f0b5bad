namespace Transforms.Generator.Model;

/// <summary>What a frame's axes mean.</summary>
public enum FrameKind
{
    Phases,
    LineToLine,
    Stationary,
    Rotating,
    Cartesian,
    Sequences,
}

public static class FrameKinds
{
    extension(FrameKind kind)
    {
        public bool IsPhaseFrame => kind is FrameKind.Phases or FrameKind.LineToLine;

        /// <summary>Whether it is named like a Clarke or a Park frame, whose third axis is usually zero.</summary>
        public bool HasZeroAxis => kind is FrameKind.Stationary or FrameKind.Rotating;

        /// <summary>The usual names of three axes. A frame's own are <see cref="Frame.AxisNames"/>.</summary>
        public IReadOnlyList<string> AxisNames =>
            kind switch
            {
                FrameKind.Phases => ["a", "b", "c"],
                FrameKind.LineToLine => ["ab", "bc", "ca"],
                FrameKind.Stationary => ["alpha", "beta", "zero"],
                FrameKind.Rotating => ["d", "q", "zero"],
                FrameKind.Sequences => ["zero", "positive", "negative"],
                _ => ["x", "y", "z"],
            };
    }
}
