using Microsoft.CodeAnalysis.Operations;

namespace Transforms.CodeFixes.Kernels;

/// <summary>The expression that a diagnostic is on, and the rewrite for each shape that its mistake can have.</summary>
internal sealed class MisusedValue(SemanticModel model, ExpressionSyntax expression, DeclaredLabels labels)
{
    private readonly KernelFinder _kernels = new(model, expression, labels);

    /// <summary>Converts a whole value, if exactly one frame is wanted.</summary>
    public Rewrite? Convert(IEnumerable<ITypeSymbol?> wanted)
    {
        ITypeSymbol? type = TypeOf(expression);
        IEnumerable<ITypeSymbol?> frames = wanted.Where(each => labels.FrameOf(each) is not null && !each!.Is(type));
        return frames.Distinct(SymbolEqualityComparer.Default).ToList() is [ITypeSymbol target]
            ? _kernels.Find(type, target)?.InPlaceOf(expression, current => (ExpressionSyntax)current)
            : null;
    }

    /// <summary>Replaces <c>Unsafe.As</c> or <c>Unsafe.BitCast</c> of one value, where the result is only read.</summary>
    public Rewrite? ReplaceCast()
    {
        if (
            model.GetOperation(expression) is not IInvocationOperation cast
            || cast.TargetMethod is not { Name: "As" or "BitCast", TypeArguments: [var from, var to] }
            || MayBeWritten(cast)
        )
        {
            return null;
        }

        return _kernels.Find(from, to)?.InPlaceOf(expression, FirstArgument);

        static ExpressionSyntax FirstArgument(SyntaxNode call) =>
            ((InvocationExpressionSyntax)call).ArgumentList.Arguments[0].Expression;
    }

    /// <summary>Replaces a frame that is built from nothing but one other value's components, axis for axis.</summary>
    public Rewrite? ReplaceCopy()
    {
        if (
            expression.Parent?.Parent?.Parent is not BaseObjectCreationExpressionSyntax syntax
            || model.GetOperation(syntax) is not IObjectCreationOperation creation
            || Component(expression) is not var (source, _)
        )
        {
            return null;
        }

        return Stores(creation).All(store => IsCopied(store.Place, store.Value, source))
            ? _kernels.Find(TypeOf(source), creation.Type)?.InPlaceOf(syntax, _ => source)
            : null;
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
        if (place is null || FrameOf(place) is not { } frame)
        {
            return null;
        }

        return ConvertComponent(expression, frame, (labels.Of(place) as FrameValue)?.Axis?.Axis);
    }

    /// <summary>Converts the second of two components that meet to the frame of the first.</summary>
    public Rewrite? ConvertOperand() =>
        expression switch
        {
            BinaryExpressionSyntax binary => ConvertSecond(binary.Left, binary.Right, onOneAxis: true),
            AssignmentExpressionSyntax compound => ConvertSecond(compound.Left, compound.Right, onOneAxis: true),
            InvocationExpressionSyntax { ArgumentList.Arguments: [var first, var second] } => ConvertSecond(
                first.Expression,
                second.Expression,
                onOneAxis: false
            ),
            _ => null,
        };

    private static bool MayBeWritten(IInvocationOperation cast) =>
        cast.Parent is IMemberReferenceOperation or IAssignmentOperation { Target: IInvocationOperation }
        || cast.Syntax.Parent is RefExpressionSyntax or ArgumentSyntax { RefKindKeyword.RawKind: not 0 };

    private static IEnumerable<(ISymbol? Place, IOperation Value)> Stores(IObjectCreationOperation creation)
    {
        foreach (IArgumentOperation argument in creation.Arguments)
        {
            yield return (argument.Parameter, argument.Value);
        }

        foreach (IOperation initializer in creation.Initializer?.Initializers ?? Enumerable.Empty<IOperation>())
        {
            yield return initializer is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } store
                ? (target.Member, store.Value)
                : (null, initializer);
        }
    }

    private bool IsCopied(ISymbol? place, IOperation value, ExpressionSyntax source)
    {
        if (place is null || labels.ComponentOf(place)?.Axis is not { } wanted)
        {
            return false;
        }

        return Component(value.Syntax) is var (holder, axis)
            ? holder.IsEquivalentTo(source, topLevel: false) && axis == wanted.Axis
            : wanted.IsZeroSequence && value.ConstantValue.Value is 0f or 0d or 0;
    }

    /// <summary>The frame that a place is a component of, or is labelled with.</summary>
    private ITypeSymbol? FrameOf(ISymbol place)
    {
        if (labels.ComponentOf(place) is not null)
        {
            return place.ContainingType;
        }

        AttributeData? label = (
            place is IMethodSymbol method ? method.GetReturnTypeAttributes() : place.GetAttributes()
        ).Ours("InFrameAttribute");
        return label?.ConstructorArguments.FirstOrDefault().Value as ITypeSymbol;
    }

    private Rewrite? ConvertSecond(ExpressionSyntax first, ExpressionSyntax second, bool onOneAxis) =>
        Component(first) is var (holder, axis)
            ? ConvertComponent(second, TypeOf(holder), onOneAxis ? axis : null)
            : null;

    private Rewrite? ConvertComponent(ExpressionSyntax access, ITypeSymbol? target, int? wantedAxis)
    {
        // Where the axes differ as well, nobody can tell which one was meant.
        if (Component(access) is not var (holder, axis) || axis != (wantedAxis ?? axis))
        {
            return null;
        }

        if (
            labels.FrameOf(target)?.Frame.ComponentOn(axis) is not { } component
            || _kernels.Find(TypeOf(holder), target) is not { } kernel
        )
        {
            return null;
        }

        var name = (SimpleNameSyntax)SyntaxFactory.ParseName(Names.Escape(component.Name));
        return new Rewrite("Call " + kernel.Title, access, current => Converted((MemberAccessExpressionSyntax)current));

        SyntaxNode Converted(MemberAccessExpressionSyntax read) =>
            read.WithExpression(kernel.Apply(read.Expression)).WithName(name);
    }

    private ITypeSymbol? TypeOf(ExpressionSyntax value) => model.GetTypeInfo(value).Type;

    private (ExpressionSyntax Holder, int Axis)? Component(SyntaxNode node) =>
        node is MemberAccessExpressionSyntax access
        && model.GetSymbolInfo(access).Symbol is { } member
        && labels.ComponentOf(member)?.Axis is { } axis
            ? (access.Expression, axis.Axis)
            : null;
}
