namespace Transforms.Analyzers.Code;

/// <summary>What a term looks like with its axes rubbed out.</summary>
/// <param name="Shape">A hash that <c>ki * errD</c> shares with <c>ki * errQ</c>.</param>
/// <param name="Skeleton">A hash that it shares with <c>ki * stator.Alpha</c> too.</param>
/// <param name="HasSignal">Whether something in it is on an axis, and is no gain or limit.</param>
internal sealed record Outline(long Shape, long Skeleton, bool HasSignal)
{
    /// <summary>The tag of a reference: its own, or else that of what it is a member or an element of.</summary>
    public AxisTag? Tag { get; init; }

    /// <summary>Whether the tag is the reference's own, as that of <c>v.D</c> is and that of <c>piD.Sum</c> is not.</summary>
    public bool IsOwnTag { get; init; }

    /// <summary>Whether a reference is to a gain, a limit or a size, or to a part of one.</summary>
    public bool IsSetting { get; init; }

    public bool IsSignal => Tag is not null && !IsSetting;
}
