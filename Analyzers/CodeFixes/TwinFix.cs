using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;
using Transforms.Analyzers;

namespace Transforms.CodeFixes;

/// <summary>Puts in the code that a diagnostic names as its cure: <c>errD</c> for <c>errQ</c>, or a swapped pair.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class TwinFix : CodeFixProvider
{
    /// <summary>Any rule may name a cure. The fix is offered where one does.</summary>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.CreateRange(new MismatchAnalyzer().SupportedDiagnostics.Select(rule => rule.Id));

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await ApplyAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (ReplacementOf(diagnostic) is { } replacement)
            {
                var action = CodeAction.Create(
                    $"Use '{replacement}'",
                    cancellation => ApplyAsync(context.Document, [diagnostic], cancellation),
                    nameof(TwinFix)
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static string? ReplacementOf(Diagnostic diagnostic) =>
        diagnostic.Properties.TryGetValue(MismatchRules.ReplacementProperty, out string? replacement)
            ? replacement
            : null;

    private static async Task<Document> ApplyAsync(
        Document document,
        IEnumerable<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        List<TextChange> changes = [];
        foreach (Diagnostic diagnostic in diagnostics.OrderBy(each => each.Location.SourceSpan.Start))
        {
            // Of two cures that overlap, the second waits for the next run.
            TextSpan span = diagnostic.Location.SourceSpan;
            bool overlaps = changes is [.., var last] && last.Span.End > span.Start;
            if (!overlaps && ReplacementOf(diagnostic) is { } replacement)
            {
                changes.Add(new TextChange(span, replacement));
            }
        }

        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes));
    }
}
