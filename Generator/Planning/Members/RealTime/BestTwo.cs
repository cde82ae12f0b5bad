namespace Transforms.Generator.Planning.Members.RealTime;

/// <summary>Plans the choice of two low-side shunts out of three.</summary>
internal static class BestTwo
{
    public static IEnumerable<MemberPlan> Of(Frame frame)
    {
        if (!TimerCounts.HoldsThreePhases(frame) || !IsRootAtOneGain(frame))
        {
            yield break;
        }

        var member = new MemberBuilder(frame, "WithBestTwo", MemberKind.Instance);
        Node[] currents = member.TakeFrame("value");
        Node[] counts = member.TakeFields("counts", PwmValue.Counts);
        string summary =
            "The currents, with the phase of the highest count rebuilt from the other two: "
            + "its low-side shunt had the least time. Of equal counts, the first is rebuilt.";
        yield return member.GiveFrame(frame.Components.Select(Best), summary) with
        {
            KeepsOtherFields = true,
        };

        Node Best(Component phase, int index)
        {
            int own = TimerCounts.LetterOf(phase, frame);
            Node isHighest = Enumerable
                .Range(0, counts.Length)
                .Where(other => other != own)
                .Select(other =>
                    other < own ? member.Less(counts[other], counts[own]) : member.AtMost(counts[other], counts[own])
                )
                .Aggregate(member.And);
            Node others = currents.Where((_, other) => other != index).Aggregate(member.Add);
            return member.Choose(isHighest, member.Negate(others), currents[index]).Named(frame.AxisNames[phase.Axis]);
        }
    }

    // With unequal gains or mixed phases, nothing says in which of the two frames the currents sum to zero.
    private static bool IsRootAtOneGain(Frame frame) =>
        StepAlgebra.OutOf(frame.Root).Then(StepAlgebra.FromRoot(frame)) is { Constants: [var gains] }
        && gains.IsCloseTo(gains[0, 0] * Matrix.Identity(gains.Size));
}
