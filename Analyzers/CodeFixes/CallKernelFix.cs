using System.Collections.Immutable;
using System.Composition;
using Transforms.CodeFixes.Kernels;
using static Transforms.Analyzers.Judging.MismatchRules;

namespace Transforms.CodeFixes;

/// <summary>Calls the kernel where a value of one frame was used as another's.</summary>
/// <remarks>
/// The diagnostic says what shape the mistake has, <see cref="MisusedValue"/> finds in it the value and the frame that
/// was wanted, and <see cref="KernelFinder"/> a kernel whose angles are in scope. With a stator <c>s</c>, the value in
/// <c>r.Q - s.Beta</c> is <c>s</c> and the frame is r's, which gives <c>r.Q - Dq.FromStator(s, theta).Q</c>.
/// </remarks>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CallKernelFix : RewriteFix
{
    private const string CannotConvert = "CS0029";
    private const string CannotConvertArgument = "CS1503";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(
            CannotConvert,
            CannotConvertArgument,
            StillAndTurning.Id,
            TwoAngles.Id,
            TwoScalings.Id,
            TwoAlignments.Id,
            TwoSequences.Id,
            ForeignComponent.Id,
            Reinterpreted.Id,
            AgainstLabel.Id
        );

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        if ((node is ArgumentSyntax argument ? argument.Expression : node) is not ExpressionSyntax expression)
        {
            return null;
        }

        var value = new MisusedValue(model, expression, new DeclaredLabels(FrameCatalog.Of(model.Compilation)));
        return diagnostic.Id switch
        {
            CannotConvert => value.Convert([
                model.GetTypeInfo(expression).ConvertedType,
                AssignedType(expression, model),
            ]),
            CannotConvertArgument => value.Convert(ParameterTypes(expression, model)),
            var id when id == Reinterpreted.Id => value.ReplaceCast(),
            var id when id == ForeignComponent.Id || id == AgainstLabel.Id => value.ReplaceCopy()
                ?? value.ConvertStored(),
            _ => value.ConvertOperand(),
        };
    }

    private static ITypeSymbol? AssignedType(ExpressionSyntax value, SemanticModel model) =>
        value.Parent switch
        {
            AssignmentExpressionSyntax assignment => model.GetTypeInfo(assignment.Left).Type,
            EqualsValueClauseSyntax { Parent: { } declared } => model.GetDeclaredSymbol(declared)?.ValueType,
            ReturnStatementSyntax or ArrowExpressionClauseSyntax => model
                .GetEnclosingSymbol(value.SpanStart)
                ?.ValueType,
            _ => null,
        };

    /// <summary>The type that each overload wants for an argument.</summary>
    private static IEnumerable<ITypeSymbol?> ParameterTypes(ExpressionSyntax value, SemanticModel model)
    {
        if (
            value.Parent is not ArgumentSyntax { Parent: BaseArgumentListSyntax { Parent: { } call } list } argument
            || !argument.RefKindKeyword.IsKind(SyntaxKind.None)
        )
        {
            return [];
        }

        IEnumerable<IMethodSymbol> overloads = model.GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>();
        return overloads.Where(method => method.Parameters.Length >= list.Arguments.Count).Select(TypeIn);

        ITypeSymbol? TypeIn(IMethodSymbol method) =>
            argument.NameColon?.Name.Identifier.ValueText is { } name
                ? method.Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Type
                : method.Parameters[list.Arguments.IndexOf(argument)].Type;
    }
}
