namespace Transforms.Mistakes;

internal enum Verdict
{
    Caught,
    Missed,
    DoesNotCompile,
    BehavesTheSame,
}

/// <summary>One planted mistake, and what came of it.</summary>
/// <param name="File">The program.</param>
/// <param name="Mistake">The mistake.</param>
/// <param name="Verdict">What came of it.</param>
/// <param name="Rules">The ids of the warnings that it brought.</param>
internal sealed record Trial(string File, Mistake Mistake, Verdict Verdict, string Rules = "")
{
    public override string ToString() =>
        $"{File}:{Mistake.Line}  {Mistake.Kind}  {Mistake.Edit}  {(Verdict == Verdict.Caught ? Rules : Verdict)}";
}

/// <summary>Counts trials and false alarms.</summary>
internal sealed class Tally
{
    private readonly List<Trial> _trials = [];
    private readonly List<Diagnostic> _alarms = [];

    public bool HasAlarms => _alarms.Count > 0;

    public void AddTrials(IEnumerable<Trial> trials) => _trials.AddRange(trials);

    public void AddAlarms(IEnumerable<Diagnostic> alarms) => _alarms.AddRange(alarms);

    public void Print(TextWriter output, Func<Trial, bool> isListed)
    {
        List<Trial> real = _trials.FindAll(trial => trial.Verdict is Verdict.Caught or Verdict.Missed);
        foreach (Trial trial in real.Where(isListed))
        {
            output.WriteLine(trial);
        }

        PrintTable(output, "By program", real.GroupBy(trial => trial.File));
        PrintTable(output, "By kind", real.GroupBy(trial => trial.Mistake.Kind));
        _alarms.ForEach(alarm => output.WriteLine($"false alarm: {alarm}"));
        output.WriteLine(
            $"left out: {Count(_trials, Verdict.DoesNotCompile)} that do not compile, "
                + $"{Count(_trials, Verdict.BehavesTheSame)} that behave the same"
        );
        output.WriteLine($"caught {Share(real)}; {_alarms.Count} false alarms");
    }

    private static void PrintTable(TextWriter output, string title, IEnumerable<IGrouping<string, Trial>> rows)
    {
        output.WriteLine(title);
        foreach (IGrouping<string, Trial> row in rows.OrderBy(row => row.Key, StringComparer.Ordinal))
        {
            output.WriteLine($"  {row.Key, -28}{Share([.. row])}");
        }
    }

    private static string Share(List<Trial> trials)
    {
        int caught = Count(trials, Verdict.Caught);
        return $"{caught} of {trials.Count} ({100.0 * caught / Math.Max(1, trials.Count):F1}%)";
    }

    private static int Count(List<Trial> trials, Verdict verdict) => trials.Count(trial => trial.Verdict == verdict);
}
