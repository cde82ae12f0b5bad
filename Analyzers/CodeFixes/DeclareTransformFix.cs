using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;
using Transforms.CodeFixes.Kernels;

namespace Transforms.CodeFixes;

/// <summary>Declares the <c>[Transform]</c> that a call such as <c>voltage.ToAbc(theta)</c> asks for.</summary>
/// <remarks>It goes into the frame that it is called on, or into a new class if that frame is another project's.</remarks>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DeclareTransformFix : CodeFixProvider
{
    private const string NoInstanceMember = "CS1061";
    private const string NoStaticMember = "CS0117";
    private const string OtherFramesExtension = "CS1929";
    private const string Indent = "    ";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(NoInstanceMember, NoStaticMember, OtherFramesExtension);

    /// <summary>One declaration mends every call of it.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SemanticModel model = (
            await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false)
        )!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);

        // A partial method that returns a value needs C# 9.
        bool canDeclare =
            model.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp9 };
        if (
            canDeclare
            && MissingKernel.At(root.FindNode(context.Span, getInnermostNodeForTie: true), model) is { } kernel
        )
        {
            string title = $"Declare the [Transform] from {kernel.Source.Name} to {kernel.Target.Name}";
            var action = CodeAction.Create(
                title,
                cancellation => DeclareAsync(context.Document, model, kernel, cancellation),
                nameof(DeclareTransformFix)
            );
            context.RegisterCodeFix(action, context.Diagnostics);
        }
    }

    private static async Task<Solution> DeclareAsync(
        Document caller,
        SemanticModel model,
        MissingKernel kernel,
        CancellationToken cancellation
    )
    {
        SyntaxReference? attribute = Symbols.FrameAttributesOf(kernel.Host).First().ApplicationSyntaxReference;
        if (
            attribute is null
            || kernel.Host.IsGenericType
            || caller.Project.GetDocument(attribute.SyntaxTree) is not { } home
        )
        {
            SourceText callerText = await caller.GetTextAsync(cancellation).ConfigureAwait(false);
            return caller.WithText(callerText.WithChanges(InNewClass(kernel, model, callerText))).Project.Solution;
        }

        SyntaxNode frameAttribute = await attribute.GetSyntaxAsync(cancellation).ConfigureAwait(false);
        TypeDeclarationSyntax frame = frameAttribute.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;
        SemanticModel homeModel = (await home.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        SourceText text = await home.GetTextAsync(cancellation).ConfigureAwait(false);
        string method = new TransformText(kernel, homeModel, frame.SpanStart).AsMember();
        return home.WithText(text.WithChanges(AtEndOf(frame, method, text))).Project.Solution;
    }

    private static TextChange AtEndOf(TypeDeclarationSyntax frame, string method, SourceText text)
    {
        string newLine = NewLineAt(frame, text);
        if (frame.CloseBraceToken.IsKind(SyntaxKind.None))
        {
            return new TextChange(frame.SemicolonToken.Span, Block(method, newLine));
        }

        // What stands before the brace, a comment or a directive too, stays above the new method.
        int brace = frame.CloseBraceToken.SpanStart;
        int end = brace;
        while (char.IsWhiteSpace(text[end - 1]))
        {
            end--;
        }

        string blankLine = frame.Members.Count > 0 ? newLine.TrimEnd(' ', '\t') : "";
        return new TextChange(TextSpan.FromBounds(end, brace), blankLine + newLine + Indent + method + newLine);
    }

    private static IEnumerable<TextChange> InNewClass(MissingKernel kernel, SemanticModel model, SourceText text)
    {
        string name = kernel.Host.Name + "Routes";
        if (kernel.Form != CallForm.Instance)
        {
            yield return new TextChange(kernel.Call.Expression.Span, name);
        }

        // After the caller's outermost type, or after all top-level statements.
        SyntaxNode last = kernel.Call.Ancestors().OfType<TypeDeclarationSyntax>().LastOrDefault()
            ?? ((CompilationUnitSyntax)kernel.Call.SyntaxTree.GetRoot())
                .Members.OfType<GlobalStatementSyntax>()
                .Last<SyntaxNode>();
        string newLine = NewLineAt(last, text);
        string method = new TransformText(kernel, model, last.SpanStart).AsExtension();
        string declaration =
            $"{newLine.TrimEnd(' ', '\t')}{newLine}internal static partial class {name}{Block(method, newLine)}";
        yield return new TextChange(new TextSpan(last.Span.End, 0), declaration);
    }

    private static string Block(string member, string newLine) => $"{newLine}{{{newLine}{Indent}{member}{newLine}}}";

    /// <summary>The file's line break, and the indentation of the line that a node starts on.</summary>
    private static string NewLineAt(SyntaxNode node, SourceText text)
    {
        TextLine first = text.Lines[0];
        string lineBreak = first.EndIncludingLineBreak - first.End == "\r\n".Length ? "\r\n" : "\n";
        string line = text.Lines.GetLineFromPosition(node.SpanStart).ToString();
        return lineBreak + line.Substring(0, line.Length - line.TrimStart().Length);
    }
}
