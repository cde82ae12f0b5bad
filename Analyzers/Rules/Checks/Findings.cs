using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Checks;

/// <summary>A value, and where the user wrote it.</summary>
internal readonly record struct Operand(Label? Label, SyntaxNode Syntax)
{
    /// <summary>The code, quoted, on one line and not too long.</summary>
    public string Quoted
    {
        get
        {
            string text = string.Join(" ", Syntax.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            return $"'{(text.Length <= 60 ? text : text.Substring(0, 57) + "...")}'";
        }
    }
}

/// <summary>A sum across two axes: the variables that the lower and the higher axis came from, and whether the terms have one sign.</summary>
internal sealed record Coupling(ISymbol? Lower, ISymbol? Higher, bool IsSum)
{
    /// <summary>Whether the two are the parts of x + j·y, as in a sequence calculator's α − qβ and β + qα. Swapped axes would have one sign in both.</summary>
    public bool Completes(Coupling other) => IsSum != other.IsSum && SymbolEqualityComparer.Default.Equals(Lower, other.Higher) && SymbolEqualityComparer.Default.Equals(Higher, other.Lower);
}

/// <summary>What one evaluation of a block found. Only the last evaluation of each block, with its final labels, is reported.</summary>
internal sealed class Findings
{
    private readonly List<Finding> _found = [];
    private readonly List<(SyntaxNode?, MismatchKind)> _excused = [];

    /// <param name="rule">The rule.</param>
    /// <param name="place">The code to mark.</param>
    /// <param name="message">The message.</param>
    /// <param name="group">For a store, what holds it and the others that fill the same value.</param>
    /// <param name="stored">For a store, how the place and the value differ.</param>
    /// <param name="coupling">For a sum across two axes, its terms.</param>
    public void Add(DiagnosticDescriptor rule, SyntaxNode place, string message, SyntaxNode? group = null, Mismatch? stored = null, Coupling? coupling = null) =>
        _found.Add(new(rule, place, message, group, stored, coupling));

    /// <summary>Notes that a group of stores puts a negated component on another axis. That is a quarter turn, such as (−q, d), and no swap.</summary>
    public void AddQuarterTurn(SyntaxNode group) => _excused.Add((group, MismatchKind.TwoAxes));

    /// <summary>Notes that a group of stores makes a phase from a mix of axes. In some sectors, a modulator's other phases are plain ±β.</summary>
    public void AddModulator(SyntaxNode group) => _excused.Add((group, MismatchKind.TwoAlignments));

    /// <summary>One diagnostic for each mistake: a frame that is built from the wrong one is marked once a line, not for each component.</summary>
    public static IEnumerable<Diagnostic> Report(IEnumerable<Findings> all)
    {
        List<Finding> found = [.. all.SelectMany(findings => findings._found)];
        if (found.Count == 0)
        {
            return [];
        }

        HashSet<(SyntaxNode?, MismatchKind)> excused = [.. all.SelectMany(findings => findings._excused)];
        List<Coupling> couplings = [.. found.Select(each => each.Coupling).OfType<Coupling>().Distinct()];
        found.RemoveAll(each => (each.Stored is not null && excused.Contains((each.Group, each.Stored.Kind))) || (each.Coupling is { } half && couplings.Exists(half.Completes)));
        ILookup<SyntaxNode?, Finding> swaps = found.Where(each => each.Swap is not null && each.Group is not (BlockSyntax or CompilationUnitSyntax)).ToLookup(each => each.Group);
        return found.GroupBy(Mistake, (_, same) => same.First()).Select(each => Diagnostic.Create(each.Rule, each.Place.GetLocation(), Properties(each), each.Message));

        ImmutableDictionary<string, string?>? Properties(Finding finding) => finding.Swap is null || !swaps.Contains(finding.Group) ? null : ImmutableDictionary<string, string?>.Empty.Add(
            MismatchRules.MovesProperty, MismatchRules.WriteMoves(swaps[finding.Group].Select(each => (each.Place.SpanStart, each.Swap!.Left.Axis, each.Swap.Right.Axis))));
    }

    private static (SyntaxNode, string, int) Mistake(Finding finding) => (
        finding.Group is BaseArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax && finding.Rule != MismatchRules.AgainstLabel ? finding.Group : finding.Place,
        finding.Rule.Id,
        finding.Place.GetLocation().GetLineSpan().StartLinePosition.Line);

    private sealed record Finding(DiagnosticDescriptor Rule, SyntaxNode Place, string Message, SyntaxNode? Group, Mismatch? Stored, Coupling? Coupling)
    {
        public Mismatch? Swap => Stored?.Kind == MismatchKind.TwoAxes ? Stored : null;
    }
}
