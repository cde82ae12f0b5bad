using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Simplification;

namespace Transforms.CodeFixes;

/// <summary>A replacement for one node. It is built from the node as it then is, so that fixes inside it are kept.</summary>
public sealed record Rewrite(string Title, SyntaxNode Node, Func<SyntaxNode, SyntaxNode> Replace);

/// <summary>A fix that replaces one node. Fix All makes all of a document's replacements in one pass, so that neighbours cannot collide.</summary>
public abstract class RewriteFix : CodeFixProvider
{
    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) => await ApplyAsync(document, await FindAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false), context.CancellationToken).ConfigureAwait(false));

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (await FindAsync(context.Document, ImmutableArray.Create(diagnostic), context.CancellationToken).ConfigureAwait(false) is [var rewrite] rewrites)
            {
                context.RegisterCodeFix(CodeAction.Create(rewrite.Title, cancellation => ApplyAsync(context.Document, rewrites, cancellation), GetType().Name), diagnostic);
            }
        }
    }

    /// <summary>The rewrite for a diagnostic at a node, or null where none is sure to be right.</summary>
    protected abstract Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model);

    /// <summary>Puts an expression in parentheses, which are removed again where they are not needed.</summary>
    protected static ExpressionSyntax Grouped(ExpressionSyntax expression) => SyntaxFactory.ParenthesizedExpression(expression.WithoutTrivia()).WithAdditionalAnnotations(Simplifier.Annotation);

    private static async Task<Document> ApplyAsync(Document document, List<Rewrite> rewrites, CancellationToken cancellation)
    {
        SyntaxNode root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        Dictionary<SyntaxNode, Rewrite> byNode = rewrites.GroupBy(rewrite => rewrite.Node).ToDictionary(same => same.Key, same => same.First());
        return document.WithSyntaxRoot(root.ReplaceNodes(byNode.Keys, (original, current) => byNode[original].Replace(current).WithTriviaFrom(current)));
    }

    private async Task<List<Rewrite>> FindAsync(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return [.. diagnostics.Where(diagnostic => root.FullSpan.Contains(diagnostic.Location.SourceSpan))
            .Select(diagnostic => Find(diagnostic, root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true), model)).OfType<Rewrite>()];
    }
}
