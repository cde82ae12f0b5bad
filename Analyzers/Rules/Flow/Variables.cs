namespace Transforms.Analyzers.Flow;

/// <summary>What one look over a body tells: whether it has anything to check, and which variables can be followed.</summary>
internal sealed class Variables
{
    private readonly HashSet<ISymbol> _reassigned = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _aliased = new(SymbolEqualityComparer.Default);

    public Variables(List<IOperation> operations, DeclaredLabels labels)
    {
        foreach (IOperation operation in operations)
        {
            IsWorthAnalysing = IsWorthAnalysing || Involves(operation, labels);
            NeedsGraph = NeedsGraph || !ForwardWalk.CanFollow(operation);
            if (Operations.VariableOf(operation) is { } variable)
            {
                NoteUse(operation, variable);
            }
        }
    }

    public bool IsWorthAnalysing { get; }

    public bool NeedsGraph { get; }

    /// <summary>The labels of the variables that are set only where they are declared, which a lambda or local function can rely on.</summary>
    public Dictionary<ISymbol, Label?> SetOnce { get; } = new(SymbolEqualityComparer.Default);

    public bool IsReassigned(ISymbol variable) => _reassigned.Contains(variable);

    /// <summary>Whether it can change unseen: through a reference, a pointer or a nested function.</summary>
    public bool IsAliased(ISymbol variable) =>
        (variable.Kind == SymbolKind.Local && ((ILocalSymbol)variable).IsRef)
        || (_aliased.Count > 0 && _aliased.Contains(variable));

    private static bool Involves(IOperation operation, DeclaredLabels labels) =>
        operation switch
        {
            IMemberReferenceOperation member => labels.Of(member.Member) is not null,
            IParameterReferenceOperation parameter => labels.Of(parameter.Parameter) is not null,
            IArgumentOperation { Parameter: { } parameter } => labels.Of(parameter) is not null
                || parameter.ContainingType?.SinCosNumber is not null,
            IInvocationOperation call => labels.Of(call.TargetMethod) is not null
                || CastCheck.Types(call).To is not null,
            IConversionOperation conversion => conversion.Type is IPointerTypeSymbol,
            IBinaryOperation binary => binary.Type?.SinCosNumber is not null,
            IDeconstructionAssignmentOperation
            or IRecursivePatternOperation
            or IForEachLoopOperation { LoopControlVariable: not IVariableDeclaratorOperation } => true,
            ILocalFunctionOperation or IAnonymousFunctionOperation => true,
            _ => false,
        };

    private static bool IsPlainRead(IOperation reference) =>
        reference.Parent?.Kind
            is OperationKind.Binary
                or OperationKind.PropertyReference
                or OperationKind.Conversion
                or OperationKind.Unary;

    /// <summary>The tuple or the field of a struct that a write to the variable would go through.</summary>
    private static IOperation PlaceAround(IOperation reference) =>
        reference.Parent
            is ITupleOperation
                or IDeclarationExpressionOperation
                or IFieldReferenceOperation { Instance.Type.IsValueType: true }
            ? PlaceAround(reference.Parent)
            : reference;

    private static bool IsReferenceTaken(IOperation place) =>
        place.Parent
            is IAddressOfOperation
                or ISimpleAssignmentOperation { IsRef: true }
                or IConditionalOperation { IsRef: true }
                or IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.IsRef: true } };

    private static bool IsWritten(IOperation place) =>
        place.Parent switch
        {
            IIncrementOrDecrementOperation => true,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IAssignmentOperation assignment => assignment.Target == place,
            _ => false,
        };

    private void NoteUse(IOperation reference, ISymbol variable)
    {
        if (IsPlainRead(reference))
        {
            return;
        }

        IOperation place = PlaceAround(reference);
        bool isAliased = IsReferenceTaken(place);
        if (isAliased || (IsWritten(place) && reference is not ILocalReferenceOperation { IsDeclaration: true }))
        {
            _reassigned.Add(variable);
            if (isAliased || (reference.EnclosingFunction() is { } function && !function.Is(variable.ContainingSymbol)))
            {
                _aliased.Add(variable);
            }
        }
    }
}
