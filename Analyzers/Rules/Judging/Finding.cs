using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Text;

namespace Transforms.Analyzers.Judging;

/// <summary>A mistake, ready to be reported.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Location Place, string Message)
{
    public Finding(DiagnosticDescriptor rule, SyntaxNode place, string message)
        : this(rule, place.GetLocation(), message) { }

    /// <summary>The other places that show it to be wrong.</summary>
    public IReadOnlyList<SyntaxNode> Evidence { get; init; } = [];

    /// <summary>The code that the mistake is in. Of several warnings that touch it, one is enough.</summary>
    public IReadOnlyList<SyntaxNode> Extent { get; init; } = [];

    public SyntaxNode Member => Place.SourceTree!.GetRoot().FindNode(Place.SourceSpan).MemberAround();

    private ImmutableDictionary<string, string?> Properties { get; init; } = ImmutableDictionary<string, string?>.Empty;

    /// <summary>The same, with something that its fix needs to know.</summary>
    public Finding With(string property, string value) =>
        this with
        {
            Properties = Properties.SetItem(property, value),
        };

    /// <summary>Marks just the code that a fix would replace, and gives that fix its text.</summary>
    public Finding Replacing(Location place, string text) =>
        With(MismatchRules.ReplacementProperty, text) with
        {
            Place = place,
        };

    /// <summary>Marks two pieces of code and what is between them, and gives the fix that exchanges them.</summary>
    public Finding Swapping(SyntaxNode first, SyntaxNode second)
    {
        (first, second) = first.SpanStart < second.SpanStart ? (first, second) : (second, first);
        string between = first.SyntaxTree.GetText().ToString(TextSpan.FromBounds(first.Span.End, second.SpanStart));
        return Replacing(
            first.SyntaxTree.GetLocation(TextSpan.FromBounds(first.SpanStart, second.Span.End)),
            $"{second}{between}{first}"
        );
    }

    public bool Repeats(Finding other) => Touches(other.Place) || other.Touches(Place);

    public bool Touches(Location other) =>
        other.SourceTree == Place.SourceTree
        && (
            Place.SourceSpan.OverlapsWith(other.SourceSpan)
            || Extent.Any(code => code.Span.OverlapsWith(other.SourceSpan))
        );

    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Rule, Place, Evidence.Select(code => code.GetLocation()), Properties, Message);
}
