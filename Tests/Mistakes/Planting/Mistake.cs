using Microsoft.CodeAnalysis.Text;

namespace Transforms.Mistakes;

/// <summary>One slip of the pen: a name in place of another, or two things swapped.</summary>
internal sealed record Mistake(string Kind, SyntaxNode Site, string Edit, TextChange[] Changes)
{
    public int Line => Site.GetLocation().GetLineSpan().StartLinePosition.Line + 1;

    public static Mistake Replace(string kind, SyntaxNode node, string text) =>
        new(kind, node, $"{node} -> {text}", [new(node.Span, text)]);

    public static Mistake Swap(string kind, SyntaxNode first, SyntaxNode second) =>
        new(kind, first, $"{first} <-> {second}", [new(first.Span, $"{second}"), new(second.Span, $"{first}")]);
}
