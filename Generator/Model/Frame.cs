namespace Transforms.Generator.Model;

/// <summary>A valid frame and, through <see cref="Parent"/>, all that it follows from.</summary>
public sealed record Frame(
    TypeName Type,
    Frame? Parent,
    Step Step,
    FrameKind Kind,
    AxisLayout Layout,
    NumberType Number,
    EquatableArray<Component> Components,
    Construction Construction,
    VectorForms VectorForms
) : UserStruct(Type, Number, Components, Construction, VectorForms)
{
    public const int MaximumSteps = 16;
    public const int MaximumAngles = 8;
    public const int MaximumHarmonic = 1000;

    private static readonly PerFrame<IReadOnlyList<int>> Vectors = new(SpaceVector.AxesOf);

    public override Frame InFrame => this;

    /// <summary>What a reader would call each axis, whether the frame stores it or not.</summary>
    public IReadOnlyList<string> AxisNames => Layout.Names;

    public int Axes => Layout.Names.Count;

    /// <summary>The size of the algebra's vectors, which are real: phasors have their real parts first.</summary>
    public int RealAxes => Number.IsComplex ? 2 * Axes : Axes;

    /// <summary>
    /// The axes that a root of three phases calls a, b and c. They differ from 0, 1 and 2 only where its attribute
    /// lists the angles, since its components then go by their order.
    /// </summary>
    public EquatableArray<int> AxesByLetter { get; init; } = [0, 1, 2];

    /// <summary>The pairs of axes that a Park step turns, in order. A phase frame has none.</summary>
    public IReadOnlyList<Plane> Planes => Layout.Planes;

    /// <summary>The axes that the vector reaches. Where they are two, the frame has the members of a plane.</summary>
    public IReadOnlyList<int> VectorAxes => Vectors.Of(this);

    /// <summary>The axes that count toward its length: all but the zero sequence and further planes.</summary>
    public IReadOnlyList<int> LengthAxes => SpaceVector.LengthAxesOf(this);

    /// <summary>
    /// The plane in which the vector has an angle, if there is one: its own where two of its axes are stored, or else
    /// the plane of a Park step, in which the angle is an azimuth.
    /// </summary>
    public Plane? AnglePlane
    {
        get
        {
            if (Kind.IsPhaseFrame || Number.IsComplex)
            {
                return null;
            }

            if (VectorAxes.Where(Stores).ToList() is [var first, var second])
            {
                return new Plane(first, second);
            }

            return Kind.HasZeroAxis && Planes is [var plane, ..] && Stores(plane.First) && Stores(plane.Second)
                ? plane
                : null;
        }
    }

    /// <summary>The phases that its tree stands for, or null in a Cartesian tree.</summary>
    public Winding? Winding => (Root.Step as RootStep)?.Winding;

    /// <summary>The axis that a phase frame leaves out and rebuilds from the others, if any.</summary>
    public int? MissingPhase =>
        Kind.IsPhaseFrame && Components.Count < Axes ? Enumerable.Range(0, Axes).First(axis => !Stores(axis)) : null;

    /// <summary>Whether its tree uses the narrow fixed-point arithmetic.</summary>
    public bool IsNarrow => Number.IsFixed && Root.Step is RootStep { IsNarrow: true };

    public bool IsRealTime => Root.Step is RootStep { IsRealTime: true };

    /// <summary>Whether its members compute in float alone, and not through double as they do by default.</summary>
    public bool StaysInFloat => IsRealTime && Number == NumberType.Float32;

    /// <summary>The type that it turns by, if it is an <c>[Attitude]</c> frame.</summary>
    public Attitude? Attitude => Step is AttitudeStep ? new(this) : null;

    public Frame Root => Parent?.Root ?? this;

    /// <summary>The frames from the root to this one.</summary>
    public IReadOnlyList<Frame> Lineage => Parent is null ? [this] : [.. Parent.Lineage, this];

    /// <summary>The last angle on the way from the root.</summary>
    public RunTimeAngle? NearestAngle => Step.Angles is [.., var last] ? last : Parent?.NearestAngle;

    public Frame? NearestPhaseFrame => Kind.IsPhaseFrame ? this : Parent?.NearestPhaseFrame;

    public Component? ComponentOn(int axis) => Components.FirstOrDefault(component => component.Axis == axis);

    /// <summary>Where the algebra has one of its <see cref="UserStruct.Parts"/>.</summary>
    public int RealAxisOf(Component part) => part.Part == ComplexPart.Imaginary ? Axes + part.Axis : part.Axis;

    public bool Stores(int axis) => ComponentOn(axis) is not null;

    /// <summary>Whether there is a route. Roots of one circuit stand for the same phases; others stand alone.</summary>
    public bool IsRelatedTo(Frame other) =>
        Root.Type.Id == other.Root.Type.Id
        || (
            Winding is { } own
            && other.Winding is { } its
            && own.IsSameCircuitAs(its)
            && Number.IsComplex == other.Number.IsComplex
        );

    /// <summary>
    /// Whether both follow from phases, but not the same ones, or one as phasors. Their values may meet with no route.
    /// </summary>
    public bool IsSeparateCircuitFrom(Frame other) =>
        Winding is not null && other.Winding is not null && !IsRelatedTo(other);
}
