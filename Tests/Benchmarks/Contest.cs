namespace Transforms.Benchmarks;

/// <summary>One way to do a job.</summary>
/// <param name="Name">Its name in the report.</param>
/// <param name="Run">Does the job once.</param>
/// <param name="Results">Reads what it computed, or is null for a yardstick that computes something else.</param>
public sealed record Entrant(string Name, Action Run, Func<IEnumerable<double>>? Results = null);

/// <summary>A job and those who compete at it. The others are measured against the first entrant.</summary>
/// <param name="Name">Its name in the report.</param>
/// <param name="Items">The samples, frames or lines in one job.</param>
/// <param name="Tolerance">How far the entrants' results may differ.</param>
/// <param name="Clear">Wipes the results, so that no entrant can pass on another's.</param>
/// <param name="Entrants">The entrants.</param>
public sealed record Contest(string Name, int Items, double Tolerance, Action Clear, params Entrant[] Entrants)
{
    /// <summary>Whether one job takes about a second or more.</summary>
    public bool IsSlow { get; init; }

    public void CheckAgreement()
    {
        List<double>? reference = null;
        foreach (Entrant entrant in Entrants)
        {
            if (entrant.Results is null)
            {
                continue;
            }

            Clear();
            entrant.Run();
            List<double> results = [.. entrant.Results()];
            reference ??= results;
            if (results.Count != reference.Count || !results.Zip(reference, Agree).All(agrees => agrees))
            {
                throw new InvalidOperationException($"In '{Name}', '{entrant.Name}' differs from the first entrant.");
            }
        }
    }

    private bool Agree(double first, double second) => first.Equals(second) || Math.Abs(first - second) <= Tolerance;
}
