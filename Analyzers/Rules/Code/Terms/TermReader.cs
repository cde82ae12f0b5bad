using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Code;

/// <summary>Turns Roslyn's operations into terms.</summary>
internal static class TermReader
{
    // This runs for every operation of a project. Switching on kinds is much cheaper than testing interfaces.
    public static Term Read(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        SyntaxNode syntax = operation.Syntax;
        return operation.Kind switch
        {
            OperationKind.Literal => new Term(TermKind.Constant, syntax, []) { Detail = operation.ConstantValue.Value },
            OperationKind.DefaultValue => new Term(TermKind.Constant, syntax, []),
            OperationKind.LocalReference or OperationKind.ParameterReference => Variable(operation),
            OperationKind.FieldReference when ((IFieldReferenceOperation)operation).Field is var key && key.IsKey() =>
                new Term(TermKind.Constant, syntax, []) { Symbol = key },
            OperationKind.FieldReference => Member((IMemberReferenceOperation)operation),
            OperationKind.PropertyReference => KeyedReader.Read(Property((IPropertyReferenceOperation)operation)),
            OperationKind.ArrayElementReference => KeyedReader.Read(
                Element((IArrayElementReferenceOperation)operation)
            ),
            OperationKind.Conversion => Conversion((IConversionOperation)operation),
            OperationKind.Binary => ArithmeticReader.Read((IBinaryOperation)operation),
            OperationKind.Unary => ArithmeticReader.Read((IUnaryOperation)operation),
            OperationKind.Invocation => KeyedReader.Read(Call((IInvocationOperation)operation)),
            OperationKind.ObjectCreation => Creation((IObjectCreationOperation)operation),
            OperationKind.DelegateCreation => Read(((IDelegateCreationOperation)operation).Target),
            OperationKind.Tuple => WithChildren(TermKind.Tuple, operation),
            OperationKind.Conditional => WithChildren(TermKind.Choice, operation),
            OperationKind.Return => WithChildren(TermKind.Return, operation),
            OperationKind.DeclarationExpression => Read(((IDeclarationExpressionOperation)operation).Expression),
            OperationKind.ExpressionStatement => Read(((IExpressionStatementOperation)operation).Operation),
            OperationKind.AnonymousFunction => Function(((IAnonymousFunctionOperation)operation).Symbol, operation),
            OperationKind.LocalFunction => Function(((ILocalFunctionOperation)operation).Symbol, operation),
            _ => StatementReader.Read(operation) ?? Other(operation),
        };
    }

    public static Term Other(IOperation operation, object? detail = null) =>
        new(TermKind.Other, operation.Syntax, Children(operation)) { Detail = detail ?? operation.Kind };

    private static Term WithChildren(TermKind kind, IOperation operation) =>
        new(kind, operation.Syntax, Children(operation));

    private static Term[] Children(IOperation operation)
    {
        var parts = new Term[operation.ChildOperations.Count];
        int index = 0;
        foreach (IOperation child in operation.ChildOperations)
        {
            parts[index++] = Read(child);
        }

        return parts;
    }

    private static Term Function(IMethodSymbol symbol, IOperation function) =>
        new(TermKind.Function, function.Syntax, Children(function)) { Symbol = symbol };

    private static Term Conversion(IConversionOperation conversion) =>
        conversion.OperatorMethod is null ? Read(conversion.Operand) : Other(conversion);

    // In an initializer, the receiver is the new object.
    private static Term? Receiver(IOperation? instance) =>
        instance is null or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
            ? null
            : Read(instance);

    private static Term Variable(IOperation reference) =>
        Term.Variable(Operations.VariableOf(reference)!, reference.Syntax);

    private static Term Member(IMemberReferenceOperation reference) =>
        Term.Variable(reference.Member, reference.Syntax, Receiver(reference.Instance));

    private static Term Property(IPropertyReferenceOperation reference) =>
        reference.Arguments.IsEmpty
            ? Member(reference)
            : new(TermKind.Element, reference.Syntax, Arguments(reference.Arguments), Receiver(reference.Instance));

    private static Term Element(IArrayElementReferenceOperation element) =>
        new(TermKind.Element, element.Syntax, [.. element.Indices.Select(Read)], Read(element.ArrayReference));

    private static Term Call(IInvocationOperation call) =>
        new(TermKind.Call, call.Syntax, Arguments(call.Arguments), Receiver(call.Instance))
        {
            Symbol = call.TargetMethod,
        };

    private static Term Creation(IObjectCreationOperation creation)
    {
        if (creation.Constructor is null)
        {
            return Other(creation);
        }

        Term call = new(TermKind.Call, creation.Syntax, Arguments(creation.Arguments))
        {
            Symbol = creation.Constructor,
        };
        return creation.Initializer is { } initializer
            ? new Term(TermKind.Other, creation.Syntax, [call, Read(initializer)])
            : call;
    }

    // Named arguments may stand in any order.
    private static Term[] Arguments(ImmutableArray<IArgumentOperation> arguments)
    {
        var parts = new Term[arguments.Length];
        for (int index = 0; index < parts.Length; index++)
        {
            parts[arguments.PlaceOf(index)] = Read(arguments[index].Value);
        }

        return parts;
    }
}
