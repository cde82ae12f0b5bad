using static System.FormattableString;
using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Clarke]</c>, and the Clarke part of a <c>[Park]</c> that starts at a phase frame.</summary>
internal sealed class ClarkeReader(StepArguments arguments, Frame parent)
{
    private const int FewestComponents = 2;

    private Winding Winding => parent.Winding!;

    private IReadOnlyList<int> Harmonics => arguments.Multiples("Harmonics") ?? ClarkeRule.DefaultHarmonics;

    public ClarkeStep Read()
    {
        if (!parent.Kind.IsPhaseFrame)
        {
            throw arguments.Error(
                DeclarationRules.WrongParentKind,
                $"[Clarke] needs a phase frame as its parent, and '{parent.Name}' is none. "
                    + "Name a [Phases] or [LineToLine] frame, or a [Scaled] one of those."
            );
        }

        Scaling scaling = arguments.Scaling;
        var step = new ClarkeStep(scaling, [.. ClarkeRule.OrthogonalRows(Winding, Harmonics)]);
        CheckCount(step, FewestComponents);
        return step;
    }

    public void CheckCount(ClarkeStep step, int components)
    {
        if (components <= step.Rows.Count)
        {
            return;
        }

        IEnumerable<ClarkeRow> listed = Harmonics.SelectMany(harmonic => ClarkeRule.RowsOf(Winding, harmonic));
        if (listed.Skip(step.Rows.Count).Take(1).ToList() is [var skew])
        {
            ClarkeRow other = step.Rows.First(row => !ClarkeRule.AreOrthogonal(Winding, row, skew));
            throw Refusal($"the row {Describe(skew)} is not orthogonal to {Describe(other)}", step, components);
        }

        // With more components than phases, no harmonics are to blame.
        if (components <= Winding.Phases)
        {
            string rows = Counted(step.Rows.Count, "row");
            throw Refusal($"they give {rows} for {Counted(components, "component")}", step, components);
        }
    }

    private static string Describe(ClarkeRow row)
    {
        string multiple = row.Harmonic == 1 ? "" : Invariant($"{row.Harmonic}");
        return $"{(row.IsSine ? "sin" : "cos")} {multiple}φ";
    }

    private DeclarationException Refusal(string cause, ClarkeStep step, int components) =>
        arguments.Error(
            StepRules.BadHarmonics,
            $"The harmonics {{ {Conventions.List(Harmonics)} }} of '{arguments.FrameName}' do not fit "
                + $"{Conventions.Describe(Winding)}: {cause}. {WayOut(step, components)}"
        );

    private string WayOut(ClarkeStep step, int components)
    {
        if (components <= Winding.Phases && Search(components) is { } harmonics)
        {
            return $"Write Harmonics = new[] {{ {Conventions.List(harmonics)} }}.";
        }

        return step.Rows is [{ Harmonic: 1 or -1 }, _, ..]
            ? Invariant($"Keep only the first {step.Rows.Count} components.")
            : "Check the winding angles. If they are right, no harmonics give α and β: write that matrix with [Linear].";
    }

    // A list for all phases is what the textbooks give, and it serves a frame that keeps fewer too.
    private IReadOnlyList<int>? Search(int components) =>
        HarmonicSearch.Find(Winding, Winding.Phases) ?? HarmonicSearch.Find(Winding, components);
}
