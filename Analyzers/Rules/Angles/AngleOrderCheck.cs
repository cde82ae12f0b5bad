namespace Transforms.Analyzers.Angles;

/// <summary>Finds two angles of one call that have each other's names, as in <c>FromNed(v, roll, pitch, yaw)</c>.</summary>
internal static class AngleOrderCheck
{
    /// <param name="uses">The uses of one body. Those of one call stand together.</param>
    public static void Check(List<AngleUse> uses, Action<Finding> report)
    {
        for (int first = 0; first < uses.Count; first++)
        {
            AngleUse use = uses[first];
            for (int second = first + 1; second < uses.Count && uses[second].Call == use.Call; second++)
            {
                if (IsNamedFor(use, uses[second]) && IsNamedFor(uses[second], use))
                {
                    report(Describe(use, uses[second]));
                }
            }
        }
    }

    private static bool IsNamedFor(AngleUse use, AngleUse other) =>
        Place.Of(use.Value.WithoutConversions())?.Symbol is { } variable
        && variable.OurAttribute("AngleOfAttribute") is null
        && AngleNames.IsCalledAfter(variable.Name, other.Angle)
        && !AngleNames.IsCalledAfter(variable.Name, use.Angle);

    private static Finding Describe(AngleUse first, AngleUse second)
    {
        string message =
            $"{first.Value.Quoted()} is passed for '{first.Parameter.Name}' and {second.Value.Quoted()} for "
            + $"'{second.Parameter.Name}': each turn gets the other's angle. Swap the two.";
        return new Finding(AngleRules.OutOfOrder, first.Value.Syntax, message).Swapping(
            first.Value.Syntax,
            second.Value.Syntax
        );
    }
}
