using System.Collections.Immutable;
using System.Composition;

namespace Transforms.CodeFixes;

/// <summary>Adds a missing <c>partial</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddPartialFix : RewriteFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DeclarationRules.NotPartial.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model) =>
        node is TypeDeclarationSyntax type
            ? new Rewrite("Add 'partial'", type, current => MakePartial((TypeDeclarationSyntax)current))
            : null;

    private static TypeDeclarationSyntax MakePartial(TypeDeclarationSyntax type)
    {
        // With no modifier before it, the keyword holds the indentation.
        SyntaxToken partial = SyntaxFactory.Token(
            type.Keyword.LeadingTrivia,
            SyntaxKind.PartialKeyword,
            SyntaxFactory.TriviaList(SyntaxFactory.Space)
        );
        return type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial);
    }
}
