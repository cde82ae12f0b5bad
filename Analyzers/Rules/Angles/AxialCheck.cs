namespace Transforms.Analyzers.Angles;

/// <summary>Finds an angular velocity or a torque that a plain kernel takes across a mirror.</summary>
internal sealed class AxialCheck(BodyIndex body, DeclaredLabels labels)
{
    private const int MaximumSteps = 6;

    public void Check(Action<Finding> report)
    {
        foreach (Finding finding in body.Calls.Select(Check).OfType<Finding>())
        {
            report(finding);
        }
    }

    private Finding? Check(IInvocationOperation call)
    {
        if (PlainKernel(call) is not var (value, source, target))
        {
            return null;
        }

        List<Frame> frames = [.. source.Lineage, .. target.Lineage];
        HashSet<string> words = [.. frames.SelectMany(frame => Spelling.Of(frame.Name).Words)];
        List<IOperation> way = [.. Origins(value, MaximumSteps)];
        IOperation? destination = call.TargetMethod.ReturnsVoid ? LastArgument(call) : null;
        IEnumerable<ISymbol?> places = way.Append(destination).Select(each => Place.Of(Bare(each))?.Symbol);
        List<ISymbol> variables = [.. places.Append(StoreOf(call)).OfType<ISymbol>()];
        if (
            variables.Find(variable => AngleNames.IsAxial(variable.Name, words)) is not { } named
            || frames.Exists(IsForAxialVectors)
            || !Route.Between(source, target).Mirrors
            || MayLoseSign(call)
            || body.Operations.Exists(each => Negates(each, call, way, variables))
        )
        {
            return null;
        }

        string message =
            $"'{named.Name}' is named as an angular velocity or a torque, but {source.Name} and {target.Name} are mirror "
            + $"images: {call.TargetMethod.Name} gives it the wrong sign. Declare the route with [Transform(Axial = true)].";
        return new Finding(AngleRules.Axial, call.Syntax, message);
    }

    // A frame that is named for turning has the matrix that its values need, and one gain below 0 is a reversal.
    private static bool IsForAxialVectors(Frame frame) =>
        Lexicon.Axial.IsIn(frame.Name)
        || Lexicon.Angular.IsIn(frame.Name)
        || frame.Components.All(component => EulerNames.AngleNamedBy(component.Name) is not null)
        || (frame.Step is ScaledStep scaled && scaled.Gains.All(gain => gain < 0));

    private static IOperation? LastArgument(IInvocationOperation call) => call.Argument(call.Arguments.Length - 1);

    // An array becomes a span by an operator.
    private static IOperation? Bare(IOperation? value) =>
        value is IConversionOperation conversion ? Bare(conversion.Operand) : value;

    private static IOperation? UserOf(IOperation value) =>
        value.Ancestors().FirstOrDefault(outer => outer is not (IConversionOperation or IArgumentOperation));

    private static ISymbol? StoreOf(IOperation call) =>
        UserOf(call) switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            IAssignmentOperation assignment => Place.Of(assignment.Target)?.Symbol,
            _ => null,
        };

    /// <summary>Whether a result goes on to something that may have a sign of its own, or that needs none.</summary>
    private static bool MayLoseSign(IOperation result) =>
        UserOf(result) switch
        {
            IInvocationOperation call => call.TargetMethod.Name == "Length" || result.Type!.Is(call.Type),
            var user => user.IsProduct() && Products.FactorsOf(user!).Count(factor => factor.Constant is null) > 1,
        };

    /// <summary>Whether an operation may put the sign right by hand. A minus on a literal is only part of a number.</summary>
    private static bool Negates(IOperation operation, IOperation call, List<IOperation> way, List<ISymbol> variables)
    {
        IOperation? negated = operation switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus, ConstantValue.HasValue: false } => operation,
            IInvocationOperation other when Lexicon.Negation.IsIn(other.TargetMethod.Name) => operation,
            _ when operation.Operands() is (BinaryOperatorKind.Subtract, _, var right) => right,
            _ when operation.IsProduct()
                    && operation.ChildOperations.Any(factor =>
                        factor.Number() < 0 || Lexicon.Sign.IsIn(factor.Name())
                    ) => operation,
            _ => null,
        };
        return negated is not null
            && (
                negated.DescendantsAndSelf().Any(part => part == call || way.Contains(part))
                || variables.Exists(negated.Mentions)
            );
    }

    /// <summary>What a call takes and its two frames, if it is a kernel in space with no <c>Axial</c>.</summary>
    private (IOperation Value, Frame Source, Frame Target)? PlainKernel(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        bool isOnSource =
            method is { IsStatic: false, ReturnsVoid: false }
            && labels.FrameOf(method.Parameters.FirstOrDefault()?.Type) is null;
        IOperation? value = isOnSource ? call.Instance : call.Argument(0);
        return
            InSpace(value?.Type?.ElementOf("ReadOnlySpan") ?? value?.Type) is { } source
            && InSpace(method.ReturnsVoid ? LastArgument(call)?.Type?.ElementOf("Span") : call.Type) is { } target
            && source.Type != target.Type
            && source.IsRelatedTo(target)
            && (method.Transform is { } transform ? !transform.IsAxial : labels.GeneratedIn(method) is not null)
            ? (value!, source, target)
            : null;
    }

    private Frame? InSpace(ITypeSymbol? type) =>
        labels.FrameOf(type) is { Frame: { Winding: null, Components.Count: 3 } frame } ? frame : null;

    /// <summary>A value, and each earlier one that it is a copy, a sum or a rotation of.</summary>
    private IEnumerable<IOperation> Origins(IOperation value, int steps)
    {
        value = Bare(value)!;
        IOperation? before = value switch
        {
            IInvocationOperation { TargetMethod.Name: "FromVector3", Arguments: [var vector] } => vector.Value,
            IInvocationOperation call when PlainKernel(call) is var (inner, source, target) => Route
                .Between(source, target)
                .Mirrors
                ? null
                : inner,
            IObjectCreationOperation { Arguments: [var first, _, _] } => HolderOf(first.Value),
            IObjectCreationOperation { Initializer.Initializers: [IAssignmentOperation first, _, _] } => HolderOf(
                first.Value
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum =>
                sum.LeftOperand,
            _ => body.Definitions.Of(value) is { Part: null } write ? write.Value : null,
        };
        return before is null || steps == 0 ? [value] : Origins(before, steps - 1).Prepend(value);

        static IOperation? HolderOf(IOperation component) => (Bare(component) as IMemberReferenceOperation)?.Instance;
    }
}
