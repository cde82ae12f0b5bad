using System.Collections.Concurrent;
using Transforms.Generator.Algebra;

namespace Transforms.Analyzers.Formulas;

/// <summary>The route between two frames as plain numbers, with at most one angle.</summary>
internal sealed class DeclaredTransform
{
    private readonly ConcurrentDictionary<double, Matrix> _matrices = new();
    private readonly Lazy<Matrix> _back;
    private readonly Lazy<List<(Scaling, double)>> _otherScalings;
    private readonly Route _route;

    private DeclaredTransform(FrameRows source, FrameRows target, Route route)
    {
        Source = source;
        Target = target;
        _route = route;
        _back = new(() => Route.Between(target.Frame, source.Frame).Chain.At(_ => 0));
        _otherScalings = new(GainsOfOtherScalings);
    }

    public FrameRows Source { get; }

    public FrameRows Target { get; }

    public bool HasPhases => Source.Frame.Kind.IsPhaseFrame || Target.Frame.Kind.IsPhaseFrame;

    public RunTimeAngle? Angle => _route.Angles is [var first, ..] ? first : null;

    /// <summary>The multiple of its angle that the turning side has.</summary>
    public int Multiple => Angle is { } angle ? Source.MultipleOf(angle) + Target.MultipleOf(angle) : 0;

    /// <summary>The kernel that is generated for it, if one frame follows from the other.</summary>
    public string? Kernel =>
        (_route.Up.Count, _route.Down.Count) switch
        {
            (0, _) => $"{Target.Frame.Name}.From{Source.Frame.Name}",
            (_, 0) => $"{Source.Frame.Name}.To{Target.Frame.Name}",
            _ => null,
        };

    /// <summary>The side whose scaling counts, where just one has a scaling.</summary>
    public Frame ScaledSide => Source.Frame.Kind.IsPhaseFrame ? Target.Frame : Source.Frame;

    /// <summary>Each other scaling, and its matrix over the declared one.</summary>
    public IReadOnlyList<(Scaling Scaling, double Gain)> OtherScalings => _otherScalings.Value;

    /// <summary>Null where a formula between the two may as well be physics, as an impedance is from dq to dq.</summary>
    public static DeclaredTransform? Between(FrameRows source, FrameRows target)
    {
        (Frame from, Frame to) = (source.Frame, target.Frame);
        if (source == target || !from.IsRelatedTo(to) || (from.Kind == to.Kind && from.Kind != FrameKind.Cartesian))
        {
            return null;
        }

        Route route = Route.Between(from, to);
        bool hasOneTurn = route is { Angles.Count: <= 1, Chain.Turns.Length: <= 1, Attitudes.Count: 0 };
        bool hasPlanes = StartsWithAPlane(from) && StartsWithAPlane(to);
        return hasOneTurn && hasPlanes ? new DeclaredTransform(source, target, route) : null;
    }

    /// <summary>What it gives on one axis, for values on the source's axes and its own angle in radians.</summary>
    public double Apply(AxisRow output, IReadOnlyList<double> input, double angle)
    {
        Matrix matrix = _matrices.GetOrAdd(angle, radians => _route.Chain.At(_ => radians / (2 * Math.PI)));
        return Source.Stored.Sum(axis => matrix[output.Axis, axis.Axis].High * input[axis.Axis]);
    }

    /// <summary>The source's values that give 1 on an axis of the target. From phases, they sum to zero.</summary>
    public double[] InputFor(AxisRow output) =>
        [.. Source.Axes.Select(axis => _back.Value[axis.Axis, output.Axis].High)];

    private static bool StartsWithAPlane(Frame frame) => !frame.Kind.HasZeroAxis || frame.Planes is [{ First: 0 }, ..];

    private List<(Scaling, double)> GainsOfOtherScalings()
    {
        bool isForward = Source.Frame.Kind.IsPhaseFrame;
        if (isForward == Target.Frame.Kind.IsPhaseFrame)
        {
            return [];
        }

        FrameRows scaled = isForward ? Target : Source;
        return [.. Scalings.Others(scaled.Frame).Select(other => (other.Scaling, GainOf(other.Frame)))];

        double GainOf(Frame rescaled)
        {
            double gain = new FrameRows(rescaled).Axes[0].Row.Length / scaled.Axes[0].Row.Length;
            return isForward ? gain : 1 / gain;
        }
    }
}
