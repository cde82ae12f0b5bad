using Microsoft.CodeAnalysis.Text;

namespace Transforms.Analyzers.Code;

/// <summary>Two arguments of one call, the earlier first, that belong in each other's places.</summary>
internal readonly struct Swap(SyntaxNode left, SyntaxNode right)
{
    public Location Place => Location.Create(left.SyntaxTree, TextSpan.FromBounds(left.SpanStart, right.Span.End));

    /// <summary>The text for that place that mends it.</summary>
    public string Replacement => $"{right}{Between}{left}";

    private string Between => left.SyntaxTree.GetText().ToString(TextSpan.FromBounds(left.Span.End, right.SpanStart));
}
