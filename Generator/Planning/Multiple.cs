namespace Transforms.Generator.Planning;

/// <summary>A constant times a node. A list of them is their sum, which costs nothing until it is planned.</summary>
internal readonly record struct Multiple(Real Coefficient, Node Atom)
{
    public static IReadOnlyList<Multiple> Scale(Real factor, IEnumerable<Multiple> form) =>
        [.. form.Select(multiple => multiple with { Coefficient = factor * multiple.Coefficient })];

    public static List<Multiple> Sum(IReadOnlyList<Multiple> left, IReadOnlyList<Multiple> right)
    {
        List<Multiple> totals = new(left.Count + right.Count);
        totals.AddRange(left);
        foreach (Multiple next in right)
        {
            int same = totals.FindIndex(total => total.Atom == next.Atom);
            if (same < 0)
            {
                totals.Add(next);
            }
            else
            {
                totals[same] = next with { Coefficient = totals[same].Coefficient + next.Coefficient };
            }
        }

        totals.RemoveAll(total => total.Coefficient.IsZero);
        return totals;
    }
}
