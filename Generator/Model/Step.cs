namespace Transforms.Generator.Model;

/// <summary>How a frame follows from its parent: what its attribute says.</summary>
public abstract record Step
{
    public virtual RunTimeAngle? Angle => null;
}

public sealed record RootStep : Step;

public sealed record ClarkeStep(Scaling Scaling) : Step;

public sealed record ParkStep(Scaling? Scaling, RunTimeAngle Theta, bool QOnA, bool QLags, int Harmonic, double OffsetDegrees) : Step
{
    public override RunTimeAngle? Angle => Theta;
}

public sealed record TurningStep(int Axis, RunTimeAngle Theta) : Step
{
    public override RunTimeAngle? Angle => Theta;
}

public sealed record FixedRotationStep(int Axis, double Amount, bool InDegrees) : Step;

public sealed record ScaledStep(EquatableArray<double> Gains) : Step;

/// <summary>The values of <c>Transforms.Scaling</c>.</summary>
public enum Scaling
{
    PowerInvariant = 0,
    PowerVariant = 1,
    Rms = 2,
}

/// <summary>An angle that a kernel takes as a parameter.</summary>
/// <param name="Name">The user's name for it, which other frames may share.</param>
/// <param name="Owner">The frame that declares it.</param>
public sealed record RunTimeAngle(string? Name, TypeName Owner)
{
    /// <summary>The same for all frames that turn together.</summary>
    public string Key => Name ?? "#" + Owner.Id;
}
