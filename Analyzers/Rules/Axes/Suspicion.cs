using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Transforms.Analyzers.Axes;

/// <summary>A mistake that names, mirrors or flow have shown.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Place">The code to mark.</param>
/// <param name="Evidence">The other place that shows it to be wrong.</param>
/// <param name="Message">The message.</param>
internal sealed record Suspicion(DiagnosticDescriptor Rule, Location Place, SyntaxNode Evidence, string Message)
{
    /// <summary>The text that mends it in place of the marked code, where that is plain.</summary>
    public string? Replacement { get; init; }

    /// <summary>The code that the mistake is in. Of several warnings that touch it, one is enough.</summary>
    public IReadOnlyList<SyntaxNode> Extent { get; init; } = [];

    /// <summary>The identifier of a variable as it is used: the Q of <c>current.Q</c>.</summary>
    public static SyntaxNode? NameIn(Term variable)
    {
        SyntaxNode name = variable.Syntax is MemberAccessExpressionSyntax access ? access.Name : variable.Syntax;
        bool isItsName = name is IdentifierNameSyntax written && written.Identifier.ValueText == variable.Symbol?.Name;
        return isItsName ? name : null;
    }

    /// <summary>Marks the identifier that has the wrong axis, and offers its twin.</summary>
    public Suspicion WithTwinOf(Outline reference) =>
        reference is { Marked: { } marked, Mark.Twin: { } twin } && NameIn(marked) is { } name
            ? this with
            {
                Place = name.GetLocation(),
                Replacement = twin,
            }
            : this;

    public bool Touches(Location other) =>
        other.SourceTree == Place.SourceTree
        && (Overlaps(Place.SourceSpan, other) || Extent.Any(code => Overlaps(code.Span, other)));

    public Diagnostic ToDiagnostic()
    {
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        if (Replacement is not null)
        {
            properties = properties.Add(MismatchRules.ReplacementProperty, Replacement);
        }

        return Diagnostic.Create(Rule, Place, [Evidence.GetLocation()], properties, Message);
    }

    private static bool Overlaps(TextSpan span, Location other) => span.OverlapsWith(other.SourceSpan);
}
