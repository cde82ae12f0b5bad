namespace Transforms.Generator.Model;

/// <summary>How a frame follows from its parent: what its attribute says.</summary>
public abstract record Step
{
    /// <summary>The run-time angles that it turns by, in the order of their parameters.</summary>
    public virtual IReadOnlyList<RunTimeAngle> Angles => [];

    /// <summary>The Clarke transform that it is or that it starts with, if any.</summary>
    public ClarkeStep? Clarke =>
        this switch
        {
            ClarkeStep clarke => clarke,
            ParkStep park => park.FromPhases,
            _ => null,
        };

    /// <summary>Whether its frame is of the parent's kind, with the parent's axes.</summary>
    public bool KeepsKind => this is ScaledStep or LinearStep;
}

/// <summary>The start of a tree.</summary>
/// <param name="Winding">The phases that it stands for, or null for a Cartesian root.</param>
/// <param name="IsNarrow">Whether it asks for the narrow fixed-point arithmetic.</param>
/// <param name="IsRealTime">Whether it asks for members of bounded time, and those of a timer.</param>
public sealed record RootStep(Winding? Winding, bool IsNarrow, bool IsRealTime) : Step
{
    /// <summary>Whether the attribute lists or counts the phases, so that each must have a component.</summary>
    public bool StatesPhases { get; init; }

    /// <summary>Whether phases are told by their order alone: the angles are listed, or there are not three.</summary>
    public bool OrdersPhases { get; init; }
}

/// <summary>A Clarke transform.</summary>
/// <param name="Scaling">Its gain.</param>
/// <param name="Rows">The rows of its harmonics, as far as they are orthogonal. They are the frame's axes.</param>
public sealed record ClarkeStep(Scaling Scaling, EquatableArray<ClarkeRow> Rows) : Step;

/// <summary>The symmetrical components of three phasors.</summary>
public sealed record SequencesStep(Scaling Scaling) : Step;

/// <summary>A turn of each plane by a multiple of one angle.</summary>
/// <param name="FromPhases">The Clarke transform that comes first, where the parent is a phase frame.</param>
/// <param name="Theta">The angle.</param>
/// <param name="Multiples">The multiple of each plane. There is at least one, and further planes stand still.</param>
public sealed record ParkStep(ClarkeStep? FromPhases, RunTimeAngle Theta, EquatableArray<int> Multiples) : Step
{
    public bool QOnA { get; init; }

    public bool QLags { get; init; }

    public double OffsetDegrees { get; init; }

    public Scaling? Scaling => FromPhases?.Scaling;

    /// <summary>The multiple of the first plane.</summary>
    public int Harmonic => Multiples[0];

    public override IReadOnlyList<RunTimeAngle> Angles => [Theta];
}

/// <summary>Run-time turns, each about an axis as the turns before it left that axis.</summary>
public sealed record TurningStep(EquatableArray<AxisTurn> Turns) : Step
{
    public override IReadOnlyList<RunTimeAngle> Angles => [.. Turns.Select(turn => turn.Angle)];
}

/// <summary>Any rotation, by a run-time quaternion.</summary>
public sealed record AttitudeStep(RunTimeAngle Angle) : Step
{
    public override IReadOnlyList<RunTimeAngle> Angles => [Angle];
}

public sealed record AxisTurn(int Axis, RunTimeAngle Angle);

public sealed record FixedRotationStep(int Axis, double Amount, bool InDegrees) : Step;

/// <summary>A gain for each of the parent's axes.</summary>
public sealed record ScaledStep(EquatableArray<double> Gains) : Step;

/// <summary>A regular matrix on the parent's axes, by rows.</summary>
public sealed record LinearStep(EquatableArray<double> Entries) : Step
{
    public Matrix Matrix
    {
        get
        {
            int size = (int)Math.Sqrt(Entries.Count);
            return new Matrix(size, (row, column) => ClosedForm.Meant(Entries[(row * size) + column]));
        }
    }
}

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
/// <param name="Index">Its place in the owner's sequence of turns.</param>
public sealed record RunTimeAngle(string? Name, TypeName Owner, int Index = 0)
{
    /// <summary>Whether it is the owner's <see cref="Attitude"/>, which stands wherever an angle would.</summary>
    public bool IsAttitude { get; init; }

    /// <summary>What a message calls it.</summary>
    public string Noun => IsAttitude ? "attitude" : "angle";

    /// <summary>The same for all frames that turn together.</summary>
    public string Key => Name ?? new string('#', Index + 1) + Owner.Id;
}
