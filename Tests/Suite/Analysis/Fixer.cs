using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Transforms.CodeFixes;

namespace Transforms.Tests.Analysis;

/// <summary>Applies the code fixes as an editor would.</summary>
internal static class Fixer
{
    private static readonly CodeFixProvider[] Providers =
    [
        new CallKernelFix(),
        new SwapFix(),
        new DegreesFix(),
        new AddPartialFix(),
        new FormulaFix(),
        new DeclareTransformFix(),
        new TwinFix(),
    ];

    /// <summary>The source after the fix for its first problem, or for all of that kind. Null if none is offered.</summary>
    public static async Task<string> Fix(string source, bool all = false) =>
        (await Fix(SharedFrames.UsedBy(source), all))?[0];

    /// <summary>The same for a whole build. It gives the text of each file that is not generated.</summary>
    public static async Task<string[]> Fix(Build build, bool all = false)
    {
        using var workspace = new AdhocWorkspace();
        Document document = Open(build, workspace);
        SyntaxTree tree = await document.GetSyntaxTreeAsync();
        List<Diagnostic> problems =
        [
            .. Problems(build, DiagnosticSeverity.Info).Select(problem => MovedTo(tree, problem)),
        ];
        foreach (
            CodeFixProvider provider in Providers.Where(each => each.FixableDiagnosticIds.Contains(problems[0].Id))
        )
        {
            CodeAction action = null;
            await provider.RegisterCodeFixesAsync(
                new CodeFixContext(document, problems[0], (offered, _) => action = offered, default)
            );
            if (action is not null)
            {
                return await Apply(all ? await ForAll(provider, action, document, problems) : action);
            }
        }

        return null;
    }

    public static void AssertRight(string source, string expected, double result, int problemsLeft = 0)
    {
        Assert.True(source?.Contains(expected), source);
        Build build = SharedFrames.UsedBy(source);
        List<Diagnostic> problems = Problems(build, DiagnosticSeverity.Warning);
        Assert.True(problems.Count == problemsLeft, string.Join("\n", problems));
        Near.Equal(1e-5, (result, build.Run<float>(SharedFrames.Image)));
    }

    private static List<Diagnostic> Problems(Build build, DiagnosticSeverity least)
    {
        IEnumerable<Diagnostic> errors = build
            .Output.GetDiagnostics()
            .Where(each => each.Severity == DiagnosticSeverity.Error);
        IEnumerable<Diagnostic> all = [.. build.GeneratorDiagnostics, .. build.Analyze(least), .. errors];
        return [.. all.OrderBy(each => each.Location.SourceSpan.Start)];
    }

    private static Diagnostic MovedTo(SyntaxTree tree, Diagnostic problem) =>
        Diagnostic.Create(problem.Descriptor, Location.Create(tree, problem.Location.SourceSpan), problem.Properties);

    private static Document Open(Build build, AdhocWorkspace workspace)
    {
        Project project = workspace
            .AddProject("User", LanguageNames.CSharp)
            .WithMetadataReferences(build.Output.References)
            .WithCompilationOptions(build.Output.Options)
            .WithParseOptions(Build.ParseOptions);
        foreach (SyntaxTree tree in build.Output.SyntaxTrees)
        {
            project = project.AddDocument(tree.FilePath, tree.GetText()).Project;
        }

        return project.Documents.First();
    }

    private static Task<CodeAction> ForAll(
        CodeFixProvider provider,
        CodeAction one,
        Document document,
        List<Diagnostic> problems
    )
    {
        string id = problems[0].Id;
        var found = new Found(problems.FindAll(each => each.Id == id));
        var context = new FixAllContext(
            document,
            provider,
            FixAllScope.Document,
            one.EquivalenceKey,
            [id],
            found,
            default
        );
        return provider.GetFixAllProvider().GetFixAsync(context);
    }

    private static async Task<string[]> Apply(CodeAction action)
    {
        ApplyChangesOperation change = (await action.GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single();
        IEnumerable<Document> files = change.ChangedSolution.Projects.Single().Documents;
        IEnumerable<Document> written = files.Where(file => !file.Name.EndsWith(".g.cs", StringComparison.Ordinal));
        return await Task.WhenAll(written.Select(async file => (await file.GetTextAsync()).ToString()));
    }

    private sealed class Found(IEnumerable<Diagnostic> problems) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(problems);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(problems);
    }
}
