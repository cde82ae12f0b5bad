using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.Operations;
using Transforms.Analyzers.Labels;
using Transforms.Generator.Printing;
using static Transforms.Analyzers.MismatchRules;

namespace Transforms.CodeFixes;

/// <summary>Calls the kernel where a value of one frame was used as another's: in a conversion, a copy, a cast or a sum.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CallKernelFix : RewriteFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(
        "CS0029", "CS1503", StillAndTurning.Id, TwoAngles.Id, TwoScalings.Id, TwoAlignments.Id, TwoSequences.Id, ForeignComponent.Id, Reinterpreted.Id, AgainstLabel.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        if ((node is ArgumentSyntax argument ? argument.Expression : node) is not ExpressionSyntax expression)
        {
            return null;
        }

        var site = new Site(model, expression, new DeclaredLabels(FrameCatalog.Of(model.Compilation)));
        return diagnostic.Id switch
        {
            "CS0029" => site.Convert(expression, [model.GetTypeInfo(expression).ConvertedType, AssignedType(expression, model)]),
            "CS1503" => site.Convert(expression, ParameterTypes(expression, model)),
            _ when diagnostic.Id == Reinterpreted.Id => site.ReplaceCast(),
            _ when diagnostic.Id == ForeignComponent.Id || diagnostic.Id == AgainstLabel.Id => site.ReplaceCopy() ?? site.ConvertStored(),
            _ => site.ConvertOperand(),
        };
    }

    private static ITypeSymbol? AssignedType(ExpressionSyntax value, SemanticModel model) => value.Parent switch
    {
        AssignmentExpressionSyntax assignment => model.GetTypeInfo(assignment.Left).Type,
        EqualsValueClauseSyntax { Parent: { } declared } => model.GetDeclaredSymbol(declared)?.ValueType,
        ReturnStatementSyntax or ArrowExpressionClauseSyntax => model.GetEnclosingSymbol(value.SpanStart)?.ValueType,
        _ => null,
    };

    private static IEnumerable<ITypeSymbol?> ParameterTypes(ExpressionSyntax value, SemanticModel model) =>
        value.Parent is ArgumentSyntax { RefKindKeyword.RawKind: 0, Parent: BaseArgumentListSyntax { Parent: { } call } list } argument
            ? model.GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>().Where(method => method.Parameters.Length >= list.Arguments.Count).Select(method => (argument.NameColon is { } name
                ? method.Parameters.FirstOrDefault(parameter => parameter.Name == name.Name.Identifier.ValueText)
                : method.Parameters[list.Arguments.IndexOf(argument)])?.Type)
            : [];

    /// <summary>The expression that a diagnostic is on.</summary>
    private sealed class Site(SemanticModel model, ExpressionSyntax expression, DeclaredLabels labels)
    {
        private readonly KernelFinder _kernels = new(model, expression, labels);

        /// <summary>Converts a whole value, if exactly one frame is wanted.</summary>
        public Rewrite? Convert(ExpressionSyntax value, IEnumerable<ITypeSymbol?> wanted)
        {
            ITypeSymbol? type = model.GetTypeInfo(value).Type;
            return wanted.Where(each => labels.FrameOf(each) is not null && !each!.Is(type)).Distinct(SymbolEqualityComparer.Default).ToList() is [ITypeSymbol target]
                && _kernels.Find(type, target) is { } kernel ? new Rewrite("Call " + kernel.Title, value, current => kernel.Apply((ExpressionSyntax)current)) : null;
        }

        /// <summary>Replaces <c>Unsafe.As</c> or <c>Unsafe.BitCast</c> of one value, where the result is only read.</summary>
        public Rewrite? ReplaceCast() =>
            model.GetOperation(expression) is IInvocationOperation { TargetMethod: { Name: "As" or "BitCast", TypeArguments: [var from, var to] }, Parent: not (IMemberReferenceOperation or IAssignmentOperation { Target: IInvocationOperation }) }
            && expression is InvocationExpressionSyntax { Parent: not (RefExpressionSyntax or ArgumentSyntax { RefKindKeyword.RawKind: not 0 }) } && _kernels.Find(from, to) is { } kernel
                ? new Rewrite("Call " + kernel.Title, expression, current => kernel.Apply(((InvocationExpressionSyntax)current).ArgumentList.Arguments[0].Expression))
                : null;

        /// <summary>Replaces a frame that is built from nothing but the components of one other value, axis for axis.</summary>
        public Rewrite? ReplaceCopy()
        {
            if (expression.Parent?.Parent?.Parent is not BaseObjectCreationExpressionSyntax syntax || model.GetOperation(syntax) is not IObjectCreationOperation creation)
            {
                return null;
            }

            List<(ISymbol? Place, IOperation Value)> stores = [.. creation.Arguments.Select(argument => ((ISymbol?)argument.Parameter, argument.Value)),
                .. creation.Initializer?.Initializers.Select(each => each is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } set ? (target.Member, set.Value) : ((ISymbol?)null, each)) ?? []];
            if (Component(expression) is not var (source, _))
            {
                return null;
            }

            bool isCopy = stores.All(store => store.Place is not null && labels.ComponentOf(store.Place)?.Axis is { } axis
                && (Component(store.Value.Syntax) is var (from, given) ? from.IsEquivalentTo(source, topLevel: false) && given == axis.Axis : axis.IsZeroSequence && store.Value.ConstantValue.Value is 0f or 0d or 0));
            return isCopy && _kernels.Find(model.GetTypeInfo(source).Type, creation.Type) is { } kernel ? new Rewrite("Call " + kernel.Title, syntax, _ => kernel.Apply(source)) : null;
        }

        /// <summary>Converts a component that is assigned or passed to another frame's component or label.</summary>
        public Rewrite? ConvertStored()
        {
            ISymbol? place = model.GetOperation(expression)?.Parent switch
            {
                IArgumentOperation argument => argument.Parameter,
                ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } => member.Member,
                IReturnOperation => model.GetEnclosingSymbol(expression.SpanStart),
                _ => null,
            };
            ITypeSymbol? frame = place is null ? null : labels.ComponentOf(place) is not null ? place.ContainingType
                : (place is IMethodSymbol method ? method.GetReturnTypeAttributes() : place.GetAttributes()).Ours("InFrameAttribute")?.ConstructorArguments.FirstOrDefault().Value as ITypeSymbol;
            return frame is null ? null : ConvertComponent(expression, frame, (labels.Of(place!) as Quantity)?.Axis?.Axis);
        }

        /// <summary>Converts the second of two components that meet to the frame of the first.</summary>
        public Rewrite? ConvertOperand()
        {
            (ExpressionSyntax? left, ExpressionSyntax? right, bool sameAxis) = expression switch
            {
                BinaryExpressionSyntax binary => (binary.Left, binary.Right, true),
                AssignmentExpressionSyntax compound => (compound.Left, compound.Right, true),
                InvocationExpressionSyntax { ArgumentList.Arguments: [var first, var second] } => (first.Expression, second.Expression, false),
                _ => default((ExpressionSyntax?, ExpressionSyntax?, bool)),
            };
            return Component(left) is var (holder, axis) ? ConvertComponent(right, model.GetTypeInfo(holder).Type!, sameAxis ? axis : null) : null;
        }

        // Where the axes differ as well, nobody can tell which one was meant.
        private Rewrite? ConvertComponent(ExpressionSyntax? access, ITypeSymbol target, int? wantedAxis) =>
            Component(access) is var (holder, axis) && axis == (wantedAxis ?? axis) && labels.FrameOf(target)?.Frame.ComponentOn(axis) is { } component
            && _kernels.Find(model.GetTypeInfo(holder).Type, target) is { } kernel
                ? new Rewrite("Call " + kernel.Title, access!, current => ((MemberAccessExpressionSyntax)current)
                    .WithExpression(kernel.Apply(((MemberAccessExpressionSyntax)current).Expression)).WithName((SimpleNameSyntax)SyntaxFactory.ParseName(Names.Escape(component.Name))))
                : null;

        private (ExpressionSyntax Holder, int Axis)? Component(SyntaxNode? node) =>
            node is MemberAccessExpressionSyntax access && model.GetSymbolInfo(access).Symbol is { } member && labels.ComponentOf(member)?.Axis is { } axis ? (access.Expression, axis.Axis) : null;
    }
}
