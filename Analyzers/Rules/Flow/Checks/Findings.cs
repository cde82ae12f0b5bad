using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Flow;

/// <summary>What one evaluation of a block found. Only the last evaluation of each block, with its final labels, is reported.</summary>
internal sealed class Findings
{
    private readonly List<Pending> _found = [];
    private readonly List<Idiom> _idioms = [];

    /// <param name="rule">The rule.</param>
    /// <param name="place">The code to mark.</param>
    /// <param name="message">The message.</param>
    /// <param name="group">For a store, what holds it and the others that fill the same value.</param>
    /// <param name="swap">For a store on the wrong axis, the two axes.</param>
    /// <param name="unless">What would each make the code correct.</param>
    /// <param name="onlyWith">What the code must have to be wrong.</param>
    public void Add(
        DiagnosticDescriptor rule,
        SyntaxNode place,
        string message,
        SyntaxNode? group = null,
        Mismatch? swap = null,
        Idiom?[]? unless = null,
        Idiom? onlyWith = null
    ) => _found.Add(new(rule, place, message, group, swap, unless ?? [], onlyWith));

    public void Add(Idiom idiom) => _idioms.Add(idiom);

    /// <summary>One diagnostic for each mistake: a frame that is built from the wrong one is marked once a line, not for each component.</summary>
    public static IEnumerable<Diagnostic> Report(IEnumerable<Findings> all)
    {
        List<Pending> found = [.. all.SelectMany(findings => findings._found)];
        if (found.Count == 0)
        {
            return [];
        }

        HashSet<Idiom?> idioms = [.. all.SelectMany(findings => findings._idioms)];
        found.RemoveAll(each => each.Unless.Any(idioms.Contains));
        found.RemoveAll(each => each.OnlyWith is not null && !idioms.Contains(each.OnlyWith));
        ILookup<SyntaxNode?, Pending> swaps = found
            .Where(each => each.Swap is not null && each.Group is not (BlockSyntax or CompilationUnitSyntax))
            .ToLookup(each => each.Group);
        return found
            .GroupBy(Mistake, (_, same) => same.First())
            .Select(each => Diagnostic.Create(each.Rule, each.Place.GetLocation(), Properties(each), each.Message));

        ImmutableDictionary<string, string?>? Properties(Pending finding) =>
            finding.Swap is not null && swaps.Contains(finding.Group) ? MovesOf(swaps[finding.Group]) : null;
    }

    private static ImmutableDictionary<string, string?> MovesOf(IEnumerable<Pending> swaps)
    {
        string moves = MismatchRules.WriteMoves(
            swaps.Select(each => (each.Place.SpanStart, each.Swap!.Left.Axis, each.Swap.Right.Axis))
        );
        return ImmutableDictionary<string, string?>.Empty.Add(MismatchRules.MovesProperty, moves);
    }

    private static (SyntaxNode Code, string Rule, int Line) Mistake(Pending finding)
    {
        bool buildsFrame =
            finding.Group is BaseArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax
            && finding.Rule != MismatchRules.AgainstLabel;
        int line = finding.Place.GetLocation().GetLineSpan().StartLinePosition.Line;
        return (buildsFrame ? finding.Group! : finding.Place, finding.Rule.Id, line);
    }

    private sealed record Pending(
        DiagnosticDescriptor Rule,
        SyntaxNode Place,
        string Message,
        SyntaxNode? Group,
        Mismatch? Swap,
        Idiom?[] Unless,
        Idiom? OnlyWith
    );
}
