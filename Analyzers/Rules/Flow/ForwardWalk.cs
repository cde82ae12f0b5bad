using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Flow;

/// <summary>
/// Does the solver's job for a body whose only branches are <c>if</c> statements. Its tree is already in the order of its flow,
/// and building Roslyn's graph would cost as much as the whole analysis.
/// </summary>
internal sealed class ForwardWalk(Evaluator evaluator)
{
    /// <summary>Whether the evaluator reads an operation in the tree as it would in the graph.</summary>
    public static bool CanFollow(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.Binary => ((IBinaryOperation)operation).OperatorKind
                is not (BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr),
            OperationKind.Conditional => operation.Type is null
                && ((IConditionalOperation)operation).WhenTrue.Type is null,
            OperationKind.LocalReference or OperationKind.ParameterReference or OperationKind.InstanceReference => true,
            OperationKind.FieldReference or OperationKind.PropertyReference => true,
            OperationKind.ArrayElementReference or OperationKind.Literal or OperationKind.DefaultValue => true,
            OperationKind.Conversion or OperationKind.Unary => true,
            OperationKind.Invocation or OperationKind.ObjectCreation or OperationKind.Argument => true,
            OperationKind.SimpleAssignment or OperationKind.CompoundAssignment => true,
            OperationKind.Increment or OperationKind.Decrement => true,
            OperationKind.VariableDeclarationGroup or OperationKind.VariableDeclaration => true,
            OperationKind.VariableDeclarator or OperationKind.VariableInitializer => true,
            OperationKind.MethodBody or OperationKind.Block or OperationKind.ExpressionStatement => true,
            OperationKind.Return => true,
            _ => false,
        };

    public Observations Walk(IOperation body)
    {
        Observations observed = evaluator.Begin(evaluator.State);
        Visit(body);
        return observed;
    }

    // Returns whether the statement's end is reached.
    private bool Visit(IOperation? statement)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (statement?.Kind)
        {
            case OperationKind.Block or OperationKind.MethodBody:
            case OperationKind.VariableDeclarationGroup or OperationKind.VariableDeclaration:
                foreach (IOperation child in statement.ChildOperations)
                {
                    if (!Visit(child))
                    {
                        return false;
                    }
                }

                return true;
            case OperationKind.VariableDeclarator:
                evaluator.Declare((IVariableDeclaratorOperation)statement);
                return true;
            case OperationKind.Return:
                evaluator.Branch(((IReturnOperation)statement).ReturnedValue, isReturn: true);
                return false;
            case OperationKind.Conditional:
                return Visit((IConditionalOperation)statement);
            default:
                evaluator.Evaluate(statement);
                return true;
        }
    }

    private bool Visit(IConditionalOperation choice)
    {
        evaluator.Evaluate(choice.Condition);
        LabelMap? before = evaluator.State;
        bool firstEnds = Visit(choice.WhenTrue);
        (LabelMap? afterFirst, evaluator.State) = (evaluator.State, before);
        bool secondEnds = Visit(choice.WhenFalse);
        evaluator.State = (firstEnds, secondEnds) switch
        {
            (false, _) => evaluator.State,
            (true, false) => afterFirst,
            (true, true) => LabelMap.Join(afterFirst, evaluator.State, []),
        };
        return firstEnds || secondEnds;
    }
}
