using System.Collections.Immutable;
using System.Composition;
using Transforms.CodeFixes.Kernels;
using static Transforms.Analyzers.Judging.FormulaRules;

namespace Transforms.CodeFixes;

/// <summary>Replaces a hand-written transform by the kernel, on the value and the angle that the formula uses.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class FormulaFix : RewriteFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(WrongTransform.Id, OtherScaling.Id, UseKernel.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        if (
            node is not BaseObjectCreationExpressionSyntax creation
            || !diagnostic.Properties.TryGetValue(SourceProperty, out string? code)
        )
        {
            return null;
        }

        ExpressionSyntax source = SyntaxFactory.ParseExpression(code!);
        diagnostic.Properties.TryGetValue(AngleProperty, out string? angle);
        var kernels = new KernelFinder(model, creation, new DeclaredLabels(FrameCatalog.Of(model.Compilation)));
        KernelCall? kernel = kernels.FindWith(model.TypeAt(creation, source), model.GetTypeInfo(creation).Type, angle);
        return kernel?.InPlaceOf(creation, _ => source);
    }
}
