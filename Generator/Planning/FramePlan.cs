using Transforms.Generator.Planning.Members;
using Transforms.Generator.Planning.Members.RealTime;

namespace Transforms.Generator.Planning;

/// <summary>One direction between a frame and an ancestor: <c>FromP</c> or <c>ToP</c>.</summary>
internal sealed record AncestorKernel(Ancestor Ancestor, KernelPlan Plan, MemberPlan SingleValue);

/// <summary>Everything that is generated for a frame, in no language.</summary>
/// <param name="Kernels">The kernels to and from its ancestors.</param>
/// <param name="Members">What control code does with its values.</param>
/// <param name="Refused">A route whose gain is too large to be planned. With one, nothing is generated.</param>
internal sealed record FramePlan(
    IReadOnlyList<AncestorKernel> Kernels,
    IReadOnlyList<MemberPlan> Members,
    Route? Refused
)
{
    private static readonly PerFrame<Way[]> WithRoot = new(frame => Between(frame.Root, frame));

    public static FramePlan For(Frame frame, IEnumerable<Ancestor> ancestors)
    {
        // The longest routes are the likeliest to be refused. Below a frame that is, the build fails anyway, and
        // planning on would take minutes in a large tree.
        bool reachesRoot = ancestors.Any(ancestor => ancestor.Frame.Parent is null);
        IEnumerable<Way> longest = reachesRoot ? frame.Lineage.Skip(1).SelectMany(WithRoot.Of) : [];
        if (longest.FirstOrDefault(way => way.Plan is null) is { } doomed)
        {
            return new FramePlan([], [], doomed.Route);
        }

        List<AncestorKernel> kernels = [];
        foreach (Ancestor ancestor in ancestors)
        {
            Way[] ways = ancestor.Frame.Parent is null ? WithRoot.Of(frame) : Between(ancestor.Frame, frame);
            if (ways is not [{ Plan: { } from }, { Plan: { } to }])
            {
                return new FramePlan([], [], ways.Last().Route);
            }

            kernels.Add(new(ancestor, from, MemberPlan.Of(from, "From" + ancestor.Frame.Name, MemberKind.Static)));
            kernels.Add(new(ancestor, to, MemberPlan.Of(to, "To" + ancestor.Frame.Name, MemberKind.Instance)));
        }

        return new FramePlan(kernels, MembersOf(frame), Refused: null);
    }

    public static IReadOnlyList<MemberPlan> MembersOf(Frame frame) =>
        frame.Number.IsComplex
            ? [.. PhasorMembers.Of(frame), .. Operators.Of(frame)]
            :
            [
                .. GeometryMembers.Of(frame),
                .. PowerMembers.Of(frame),
                .. SpeedVoltage.Of(frame),
                .. MaximumLength.Of(frame),
                .. Duties.Of(frame),
                .. TimerCounts.Of(frame),
                .. BestTwo.Of(frame),
                .. Operators.Of(frame),
            ];

    /// <summary>The way from an ancestor and, unless that is refused, the way back.</summary>
    private static Way[] Between(Frame ancestor, Frame frame)
    {
        var down = new Way(Route.Between(ancestor, frame));
        return down.Plan is null ? [down] : [down, new Way(Route.Between(frame, ancestor))];
    }

    private sealed record Way(Route Route)
    {
        public KernelPlan? Plan { get; } = KernelPlan.For(Route);
    }
}
