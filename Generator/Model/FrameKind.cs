namespace Transforms.Generator.Model;

/// <summary>What a frame's axes mean.</summary>
public enum FrameKind
{
    Phases,
    LineToLine,
    Stationary,
    Rotating,
    Cartesian,
}

public static class FrameKinds
{
    private static readonly string[][] Names = [["a", "b", "c"], ["ab", "bc", "ca"], ["alpha", "beta", "zero"], ["d", "q", "zero"], ["x", "y", "z"]];

    extension(FrameKind kind)
    {
        public bool IsPhaseFrame => kind is FrameKind.Phases or FrameKind.LineToLine;

        /// <summary>Whether the first two axes hold the space vector, and the third the zero sequence.</summary>
        public bool HasZeroAxis => kind is FrameKind.Stationary or FrameKind.Rotating;

        public IReadOnlyList<string> AxisNames => Names[(int)kind];
    }
}
