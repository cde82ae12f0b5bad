namespace Transforms.Analyzers.Frames;

/// <summary>What is known of a value. Null is unknown, and unknown stays silent.</summary>
public abstract record Label
{
    /// <summary>What is known of a value that has come by either of two paths.</summary>
    public static Label? Join(Label? left, Label? right) =>
        (left, right) switch
        {
            _ when Equals(left, right) => left,
            (Constant, Constant) => Constant.Any,

            // A start value or a limit belongs to any frame.
            (Constant, FrameValue or Angle { Frame: not null }) => right,
            (FrameValue or Angle { Frame: not null }, Constant) => left,
            (FrameValue first, FrameValue second) => first.Merge(second),
            (Trigonometric, Trigonometric or Constant) or (Constant, Trigonometric) => Trigonometric.Some,
            _ => null,
        };
}

/// <summary>A number that is known at build time, or one of several such.</summary>
public sealed record Constant(double? Value) : Label
{
    public static readonly Constant Any = new(Value: null);

    /// <summary>Whether it is a round number of degrees, which nobody means in radians.</summary>
    public bool IsRoundDegrees =>
        Value is { } value && Math.Abs(value) is >= 30 and <= 360 && (value % 30 == 0 || value % 45 == 0);

    /// <summary>Whether it is a simple fraction of π, or as large as only a binary angle is.</summary>
    public bool IsInAnotherUnit =>
        Value is { } value
        && (Math.Abs(value) > 3600 || (value % 0.5 != 0 && Math.Abs(Math.IEEERemainder(value, Math.PI / 12)) < 1e-3));
}

/// <summary>A value in a frame.</summary>
/// <param name="Axis">Its axis, or null for a whole vector, or where a label does not say.</param>
/// <param name="Source">The variable that holds the frame it was read from, if that is known.</param>
public sealed record FrameValue(FrameRows Frame, AxisRow? Axis, ISymbol? Source = null) : Label
{
    /// <summary>The code that its leading component was read from, such as <c>rows[0]</c>, if that is known.</summary>
    public SyntaxNode? Holder { get; init; }

    /// <summary>Whether it has a factor, which may have changed its quantity, scale or axis.</summary>
    public bool IsScaled { get; init; }

    public bool IsNegated { get; init; }

    /// <summary>Whether its sign may have been chosen, as in a difference.</summary>
    public bool IsSignUnknown { get; init; }

    /// <summary>Whether it is an <c>Abs</c> or a length, which has a scaling but no direction.</summary>
    public bool IsSize { get; init; }

    public AxisRow AnyAxis => Axis ?? Frame.Axes[0];

    public bool HasPlainSign => !IsNegated && !IsSignUnknown && !IsSize;

    /// <summary>Whether the frame declares its components in the order of their axes, as a vector has them.</summary>
    public bool IsInAxisOrder =>
        Frame
            .Frame.Components.Select(component => component.Axis)
            .SequenceEqual(Enumerable.Range(0, Frame.Frame.Components.Count));

    public FrameValue Scaled => new(Frame, Axis) { IsScaled = true, IsSize = IsSize };

    public FrameValue Negated => IsScaled ? this : this with { IsNegated = !IsNegated };

    public FrameValue Size => this with { IsSize = true, IsNegated = false };

    /// <summary>The part of a whole vector that stands at a position, where that is certain.</summary>
    public FrameValue? PartAt(int position)
    {
        bool isInPlace = Frame.Frame.Components.ElementAtOrDefault(position)?.Axis == position;
        return Axis is null && isInPlace ? this with { Axis = Frame.Axes[position] } : null;
    }

    /// <summary>What both have in common, if they mean the same.</summary>
    public FrameValue? Merge(FrameValue other)
    {
        if ((Axis is null) != (other.Axis is null) || !RowComparer.IsParallel(AnyAxis, other.AnyAxis))
        {
            return null;
        }

        if (IsScaled || other.IsScaled)
        {
            return Scaled with { IsSize = IsSize || other.IsSize };
        }

        Mismatch? mismatch = Axis is null
            ? RowComparer.Whole(Frame, other.Frame)
            : RowComparer.Exact(Axis, other.Axis!);
        if (mismatch is not null)
        {
            return null;
        }

        return new FrameValue(Frame, Axis, Source is not null && Source.Is(other.Source) ? Source : null)
        {
            Holder = Holder is not null && other.Holder?.IsEquivalentTo(Holder) == true ? Holder : null,
            IsNegated = IsNegated || other.IsNegated,
            IsSignUnknown = IsSignUnknown || other.IsSignUnknown,
            IsSize = IsSize || other.IsSize,
        };
    }
}

/// <summary>A mix of axes, made by hand. It lies on some new axis, and so does any sum that it is part of.</summary>
public sealed record MixedAxes : Label;

/// <summary>An angle, as a number or as its sine and cosine.</summary>
/// <param name="Frame">The frame whose nearest angle it is, if that is known.</param>
public sealed record Angle(FrameRows? Frame, bool InDegrees = false, bool IsMechanical = false) : Label
{
    /// <summary>Whether its frame takes an electrical angle: it follows from phases, and has no pole pairs.</summary>
    public bool IsElectrical =>
        this
            is { IsMechanical: false, Frame: { Frame: { NearestAngle: { } angle, Root.Kind.IsPhaseFrame: true } } rows }
        && rows.Frame.Lineage.Last(frame => frame.Step.Angles.Count > 0).Step is ParkStep
        && Math.Abs(rows.MultipleOf(angle)) == 1
        && NameHints.Of(angle.Name) is not Angle { IsMechanical: true };
}

/// <summary>A constant times something else, on its way between degrees and radians or not.</summary>
public sealed record Multiple(double Factor, Angle? Of) : Label;

/// <summary>A sine or a cosine, or with <paramref name="IsSine"/> null something that may be made of them.</summary>
public sealed record Trigonometric(bool? IsSine, Angle? Of = null) : Label
{
    public static readonly Trigonometric Some = new(IsSine: null);

    /// <summary>The sine and the cosine of an angle, in that order.</summary>
    public static TupleLabel PairOf(Angle? angle) =>
        new([new Trigonometric(IsSine: true, angle), new Trigonometric(IsSine: false, angle)]);
}

/// <summary>A SinCos whose sine and cosine are both 0.</summary>
public sealed record NoAngle : Label;

/// <summary>A tuple, or a vector that was built from numbers.</summary>
public sealed record TupleLabel(EquatableArray<Label?> Items) : Label;
