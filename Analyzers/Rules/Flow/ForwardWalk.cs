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
            OperationKind.LocalReference
            or OperationKind.ParameterReference
            or OperationKind.FieldReference
            or OperationKind.PropertyReference
            or OperationKind.InstanceReference
            or OperationKind.ArrayElementReference
            or OperationKind.Literal
            or OperationKind.DefaultValue
            or OperationKind.Conversion
            or OperationKind.Unary
            or OperationKind.Invocation
            or OperationKind.ObjectCreation
            or OperationKind.Argument
            or OperationKind.SimpleAssignment
            or OperationKind.CompoundAssignment
            or OperationKind.Increment
            or OperationKind.Decrement
            or OperationKind.VariableDeclarationGroup
            or OperationKind.VariableDeclaration
            or OperationKind.VariableDeclarator
            or OperationKind.VariableInitializer
            or OperationKind.MethodBody
            or OperationKind.Block
            or OperationKind.ExpressionStatement
            or OperationKind.Return => true,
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
            case OperationKind.Block:
                return ((IBlockOperation)statement).Operations.All(Visit);
            case OperationKind.MethodBody
            or OperationKind.VariableDeclarationGroup
            or OperationKind.VariableDeclaration:
                return statement.ChildOperations.All(Visit);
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
