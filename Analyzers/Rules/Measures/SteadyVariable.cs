namespace Transforms.Analyzers.Measures;

/// <summary>A local or a parameter that keeps its first value. Most do, and need no index of all writes.</summary>
/// <param name="Writes">A local's declaration.</param>
internal sealed record SteadyVariable(IEnumerable<Write> Writes, IEnumerable<IOperation> Reads)
{
    // Each variable has a look of its own at the body, so a long one is left to the index.
    private const int MostOperations = 600;

    public static SteadyVariable? In(BodyIndex body, ISymbol variable)
    {
        // A primary constructor's parameter may be written in any member.
        if (
            body.Operations.Count > MostOperations
            || variable is ILocalSymbol { IsRef: true }
            || body.Owner is IMethodSymbol { MethodKind: MethodKind.Constructor }
        )
        {
            return null;
        }

        List<IOperation> reads = [];
        Write? declaration = null;
        foreach (IOperation operation in body.Operations)
        {
            if (
                operation.Kind == OperationKind.VariableDeclarator
                && operation is IVariableDeclaratorOperation { Initializer.Value: var value } own
                && own.Symbol.Is(variable)
            )
            {
                declaration = new Write(new Place(variable), own, value);
            }
            else if (variable.Is(Operations.VariableOf(operation)))
            {
                reads.Add(operation);
            }
        }

        return reads.TrueForAll(IsOnlyRead) ? new(declaration is null ? [] : [declaration], reads) : null;
    }

    private static bool IsOnlyRead(IOperation reference) =>
        reference.Parent?.Kind switch
        {
            OperationKind.Binary or OperationKind.Unary or OperationKind.Conversion or OperationKind.Invocation => true,
            OperationKind.FieldReference or OperationKind.PropertyReference => IsOnlyRead(reference.Parent),
            OperationKind.Argument => ((IArgumentOperation)reference.Parent).Parameter is { IsWritten: false },
            OperationKind.SimpleAssignment or OperationKind.CompoundAssignment => reference.Parent
                is IAssignmentOperation store
                    and not ISimpleAssignmentOperation { IsRef: true }
                && store.Value == reference,
            _ => false,
        };
}
