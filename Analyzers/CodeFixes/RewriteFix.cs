using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Simplification;

namespace Transforms.CodeFixes;

/// <summary>A replacement for one node, built from the node as it then is so that fixes inside it are kept.</summary>
public sealed record Rewrite(string Title, SyntaxNode Node, Func<SyntaxNode, SyntaxNode> Replace);

/// <summary>A fix that replaces one node. Fix All replaces all in one pass, so neighbours cannot collide.</summary>
public abstract class RewriteFix : CodeFixProvider
{
    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAllAsync);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Document document = context.Document;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            List<Rewrite> found = await FindAsync(document, [diagnostic], context.CancellationToken)
                .ConfigureAwait(false);
            if (found is [var rewrite])
            {
                var action = CodeAction.Create(
                    rewrite.Title,
                    cancellation => ApplyAsync(document, found, cancellation),
                    GetType().Name
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The rewrite for a diagnostic at a node, or null where none is sure to be right.</summary>
    protected abstract Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model);

    /// <summary>Puts an expression in parentheses, which are removed again where they are not needed.</summary>
    protected static ExpressionSyntax Grouped(ExpressionSyntax expression) =>
        SyntaxFactory
            .ParenthesizedExpression(expression.WithoutTrivia())
            .WithAdditionalAnnotations(Simplifier.Annotation);

    private static async Task<Document> ApplyAsync(
        Document document,
        List<Rewrite> rewrites,
        CancellationToken cancellation
    )
    {
        SyntaxNode root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        Dictionary<SyntaxNode, Rewrite> byNode = rewrites
            .GroupBy(rewrite => rewrite.Node)
            .ToDictionary(same => same.Key, same => same.First());
        return document.WithSyntaxRoot(
            root.ReplaceNodes(byNode.Keys, (original, current) =>
                byNode[original].Replace(current).WithTriviaFrom(current)
            )
        );
    }

    private async Task<Document?> FixAllAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> all)
    {
        List<Rewrite> rewrites = await FindAsync(document, all, context.CancellationToken).ConfigureAwait(false);
        return await ApplyAsync(document, rewrites, context.CancellationToken).ConfigureAwait(false);
    }

    private async Task<List<Rewrite>> FindAsync(
        Document document,
        IEnumerable<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        SemanticModel model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        List<Rewrite> rewrites = [];
        foreach (Diagnostic diagnostic in diagnostics.Where(each => root.FullSpan.Contains(each.Location.SourceSpan)))
        {
            SyntaxNode node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            if (Find(diagnostic, node, model) is { } rewrite)
            {
                rewrites.Add(rewrite);
            }
        }

        return rewrites;
    }
}
