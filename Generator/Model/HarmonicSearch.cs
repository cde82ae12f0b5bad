namespace Transforms.Generator.Model;

/// <summary>Finds harmonics whose rows are orthogonal, for a message to suggest.</summary>
public sealed class HarmonicSearch
{
    private const int HighestHarmonic = 72;

    // Real machines need no step back. This keeps the refusal of any other winding quick.
    private const int MostAttempts = 300;

    private readonly Winding _winding;
    private readonly int _wantedRows;
    private int _attempts;

    private HarmonicSearch(Winding winding, int wantedRows)
    {
        _winding = winding;
        _wantedRows = wantedRows;
    }

    /// <summary>A list that gives at least so many rows, with the fundamental first, or null.</summary>
    public static IReadOnlyList<int>? Find(Winding winding, int wantedRows)
    {
        List<ClarkeRow[]> candidates =
        [
            .. Enumerable
                .Range(0, HighestHarmonic + 1)
                .Select(harmonic => ClarkeRule.RowsOf(winding, harmonic).ToArray())
                .Where(rows => rows.Length == 1 || ClarkeRule.AreOrthogonal(winding, rows[0], rows[1])),
        ];
        List<ClarkeRow[]> usualFirst = [.. candidates.OrderBy(rows => Rank(winding, rows))];
        return new HarmonicSearch(winding, wantedRows).Extend([], 0, usualFirst) is [1, ..] list ? list : null;
    }

    // The order of the textbooks: the fundamental, the planes that can carry current, and the zero sequences last.
    private static (bool, bool, bool, bool, bool) Rank(Winding winding, ClarkeRow[] rows)
    {
        int harmonic = rows[0].Harmonic;
        bool isHigh = harmonic > winding.Phases;
        bool isTriplen = winding.Phases % 3 == 0 && harmonic % 3 == 0;
        bool isEven = harmonic != 0 && harmonic % 2 == 0;
        return (harmonic != 1, isHigh, rows.Length == 1, isTriplen, isEven);
    }

    private List<int>? Extend(List<int> chosen, int rows, List<ClarkeRow[]> candidates)
    {
        if (rows >= _wantedRows)
        {
            return chosen;
        }

        for (int index = 0; index < candidates.Count && _attempts++ < MostAttempts; index++)
        {
            ClarkeRow[] next = candidates[index];
            List<ClarkeRow[]> rest = [.. candidates.Skip(index + 1).Where(other => AreOrthogonal(next, other))];
            if (Extend([.. chosen, next[0].Harmonic], rows + next.Length, rest) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private bool AreOrthogonal(ClarkeRow[] left, ClarkeRow[] right) =>
        left.All(own => right.All(its => ClarkeRule.AreOrthogonal(_winding, own, its)));
}
