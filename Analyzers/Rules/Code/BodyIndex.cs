namespace Transforms.Analyzers.Code;

/// <summary>What one walk over a member's code finds: its calls, the frames that it builds and its writes.</summary>
internal sealed class BodyIndex
{
    private readonly DeclaredLabels _labels;
    private bool _hasJumps;

    public BodyIndex(List<IOperation> operations, ISymbol owner, DeclaredLabels labels)
    {
        (_labels, Owner, Operations) = (labels, owner, operations);
        operations.ForEach(Note);
    }

    /// <summary>The member whose code it is.</summary>
    public ISymbol Owner { get; }

    /// <summary>Its root, and then all its operations.</summary>
    public List<IOperation> Operations { get; }

    /// <summary>Those with two operands, such as <c>x + y</c> and <c>x += y</c>.</summary>
    public List<IOperation> Operators { get; } = [];

    /// <summary>The frames that it opens, computes with or calls a member of.</summary>
    public HashSet<FrameRows> Frames =>
        field ??= [
            .. OpenedFrames,
            .. Calls
                .Select(call => (ITypeSymbol?)call.TargetMethod.ContainingType)
                .Concat(Operators.Select(each => each.Type))
                .Select(_labels.FrameOf)
                .OfType<FrameRows>(),
        ];

    public List<IInvocationOperation> Calls { get; } = [];

    /// <summary>Those of its calls.</summary>
    public List<IArgumentOperation> Arguments { get; } = [];

    /// <summary>Each <c>new</c>, <c>with</c> and <c>FromComplex</c> of a frame.</summary>
    public List<IOperation> Creations { get; } = [];

    public List<IReturnOperation> Returns { get; } = [];

    /// <summary>The frames of real numbers whose components are named, or that are taken apart.</summary>
    public HashSet<FrameRows> OpenedFrames { get; } = [];

    /// <summary>The declarators, assignments and other operations that write.</summary>
    public List<IOperation> Writers { get; } = [];

    /// <summary>Built on first use, since most bodies never need it.</summary>
    public Definitions Definitions => field ??= new Definitions(this, _labels, _hasJumps);

    private void Note(IOperation operation)
    {
        switch (operation.Kind)
        {
            case OperationKind.Invocation:
                NoteCall((IInvocationOperation)operation);
                break;
            case OperationKind.ObjectCreation or OperationKind.With when _labels.FrameOf(operation.Type) is not null:
                Creations.Add(operation);
                break;
            case OperationKind.Return:
                Returns.Add((IReturnOperation)operation);
                break;
            case OperationKind.FieldReference or OperationKind.PropertyReference:
                Open(((IMemberReferenceOperation)operation).Instance);
                break;
            case OperationKind.DeconstructionAssignment:
                Open(((IAssignmentOperation)operation).Value);
                Writers.Add(operation);
                break;
            case OperationKind.Binary:
                Operators.Add(operation);
                break;
            case OperationKind.CompoundAssignment:
                Operators.Add(operation);
                Writers.Add(operation);
                break;
            case OperationKind.VariableDeclarator or OperationKind.SimpleAssignment:
            case OperationKind.Increment or OperationKind.Decrement or OperationKind.AddressOf:
            case OperationKind.Argument when ((IArgumentOperation)operation).Parameter?.RefKind != RefKind.None:
                Writers.Add(operation);
                break;
            case OperationKind.Labeled:
                _hasJumps = true;
                break;
        }
    }

    private void NoteCall(IInvocationOperation call)
    {
        Calls.Add(call);
        Arguments.AddRange(call.Arguments);
        if (call.TargetMethod.Name == "ToComplex")
        {
            Open(call.Instance);
        }
        else if (call.TargetMethod.Name == "FromComplex" && _labels.GeneratedIn(call.TargetMethod) is not null)
        {
            Creations.Add(call);
        }
    }

    private void Open(IOperation? value)
    {
        if (_labels.FrameOf(value?.Type) is { Frame.Number.IsComplex: false } frame)
        {
            OpenedFrames.Add(frame);
        }
    }
}
