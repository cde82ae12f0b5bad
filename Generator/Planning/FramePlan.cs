using Transforms.Generator.Planning.Members;

namespace Transforms.Generator.Planning;

/// <summary>One direction between a frame and an ancestor: <c>FromP</c> or <c>ToP</c>.</summary>
internal sealed record AncestorKernel(Ancestor Ancestor, KernelPlan Plan, MemberPlan SingleValue);

/// <summary>Everything that is generated for a frame, in no language.</summary>
/// <param name="Kernels">The kernels to and from its ancestors.</param>
/// <param name="Members">What control code does with its values.</param>
/// <param name="Refused">The routes whose gain is too large to be planned.</param>
internal sealed record FramePlan(
    IReadOnlyList<AncestorKernel> Kernels,
    IReadOnlyList<MemberPlan> Members,
    IReadOnlyList<Route> Refused
)
{
    public static FramePlan For(Frame frame, IEnumerable<Ancestor> ancestors)
    {
        List<AncestorKernel> kernels = [];
        List<Route> refused = [];
        foreach (Ancestor ancestor in ancestors)
        {
            Add(ancestor, Route.Between(ancestor.Frame, frame), "From", MemberKind.Static);
            Add(ancestor, Route.Between(frame, ancestor.Frame), "To", MemberKind.Instance);
        }

        return new FramePlan(kernels, MembersOf(frame), refused);

        void Add(Ancestor ancestor, Route route, string direction, MemberKind kind)
        {
            if (KernelPlan.For(route) is { } plan)
            {
                kernels.Add(new(ancestor, plan, MemberPlan.Of(plan, direction + ancestor.Frame.Name, kind)));
            }
            else
            {
                refused.Add(route);
            }
        }
    }

    public static IReadOnlyList<MemberPlan> MembersOf(Frame frame) =>
        [
            .. GeometryMembers.Of(frame),
            .. PowerMembers.Of(frame),
            .. SpeedVoltage.Of(frame),
            .. MaximumLength.Of(frame),
            .. Duties.Of(frame),
            .. Operators.Of(frame),
        ];
}
