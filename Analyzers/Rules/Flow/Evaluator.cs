using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Transforms.Analyzers.Checks;

namespace Transforms.Analyzers.Flow;

/// <summary>Computes the label of each operation in one function, and hands the values that meet to the checks. This part reads values.</summary>
internal sealed partial class Evaluator
{
    private readonly BodyAnalysis _body;
    private readonly ISymbol _function;
    private readonly Dictionary<ISymbol, int> _variableSlots = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<CaptureId, (int Slot, IOperation? Value)> _captures = [];
    private Findings _findings = new();

    public Evaluator(BodyAnalysis body, ISymbol function)
    {
        _body = body;
        _function = function;
        foreach (IParameterSymbol parameter in (function as IMethodSymbol)?.Parameters.Where(parameter => parameter.RefKind != RefKind.Out) ?? [])
        {
            Set(parameter, Declared(parameter));
        }
    }

    public LabelMap? State { get; set; }

    public HashSet<IFlowAnonymousFunctionOperation> Lambdas { get; } = [];

    private DeclaredLabels Labels => _body.Labels;

    private StoreCheck Stores => new(Labels, _findings);

    private int NextSlot => _variableSlots.Count + _captures.Count;

    /// <summary>Starts a block, and returns what will hold its findings.</summary>
    public Findings Begin(LabelMap? state)
    {
        State = state;
        return _findings = new Findings();
    }

    /// <summary>Evaluates a block's condition, or the value that it returns.</summary>
    public void Branch(IOperation? value, bool isReturn)
    {
        if (value is not null && Operand(value) is var result && isReturn)
        {
            Stores.Check(_function, result);
        }
    }

    public LabelMap? Forget(LabelMap? state, IEnumerable<IOperation> operations) => operations.Select(Variables.Of).OfType<ISymbol>()
        .Where(_body.Variables.IsReassigned).Aggregate(state, (map, variable) => LabelMap.Set(map, SlotOf(variable), null));

    // This runs for every operation of a project, so it switches on kinds, which is much cheaper than testing interfaces.
    public Label? Evaluate(IOperation? operation)
    {
        if (operation is null)
        {
            return null;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        return operation.Kind switch
        {
            OperationKind.FlowCaptureReference =>
                _captures.TryGetValue(((IFlowCaptureReferenceOperation)operation).Id, out (int Slot, IOperation?) capture) ? LabelMap.Get(State, capture.Slot) : null,
            _ when operation.ConstantValue.HasValue => ConstantOf(Bare(operation), operation.ConstantValue.Value),
            OperationKind.LocalReference or OperationKind.ParameterReference => Read(Variables.Of(operation)!),
            OperationKind.FieldReference or OperationKind.PropertyReference => Member((IMemberReferenceOperation)operation),
            OperationKind.Binary => Binary((IBinaryOperation)operation),
            OperationKind.ExpressionStatement => Evaluate(((IExpressionStatementOperation)operation).Operation),
            OperationKind.Invocation => Call((IInvocationOperation)operation),
            OperationKind.ObjectCreation => Create((IObjectCreationOperation)operation),
            OperationKind.Conversion => Convert((IConversionOperation)operation),
            OperationKind.Unary => Unary((IUnaryOperation)operation),
            OperationKind.ArrayElementReference => Element((IArrayElementReferenceOperation)operation),
            OperationKind.ImplicitIndexerReference => Element((IImplicitIndexerReferenceOperation)operation),
            OperationKind.Tuple => new Several([.. ((ITupleOperation)operation).Elements.Select(Evaluate)]),
            OperationKind.DefaultValue => operation.Type?.SinCosNumber is null ? null : new NoAngle(),
            OperationKind.InstanceReference => null,
            _ => Effect(operation),
        };
    }

    private static Label? ConstantOf(IOperation written, object? value) =>
        (Variables.Of(written) ?? (written.Kind == OperationKind.FieldReference ? ((IFieldReferenceOperation)written).Field : null)) is { } named && NameHints.Of(named.Name) is Angle hint ? hint
        : value is float or double or int or short or long ? new Constant(System.Convert.ToDouble(value, null))
        : null;

    private static IOperation Bare(IOperation operation) => operation.Kind == OperationKind.Conversion ? Bare(((IConversionOperation)operation).Operand) : operation;

    /// <summary>Whether a type is a vector of System.Numerics, whose arithmetic is that of its components.</summary>
    private static bool IsVector(ITypeSymbol? type) => type is { Name: "Vector2" or "Vector3" or "Vector4" };

    // An element of a whole frame's array may be the one axis that stands still.
    private static Label? Element(Label? container, Label? index) =>
        container is Quantity { Axis: null } whole && index is Constant { Value: { } place }
        && whole.Frame.Stored.ElementAtOrDefault((int)place) is { } axis && axis.Angles.Count != whole.AnyAxis.Angles.Count ? null
        : container is Quantity or Angle or Trigonometric ? container : null;

    private Label? Element(IArrayElementReferenceOperation element) => Element(Evaluate(element.ArrayReference), element.Indices.Select(Evaluate).ToList().LastOrDefault());

    private Label? Element(IImplicitIndexerReferenceOperation element) => Element(Evaluate(element.Instance), Evaluate(element.Argument));

    private Label? Convert(IConversionOperation conversion)
    {
        _body.Casts.Check(conversion, _findings);
        Label? converted = Evaluate(conversion.Operand);
        return conversion.OperatorMethod is null or { ContainingNamespace.Name: "System" } ? converted : null;
    }

    private Operand Operand(IOperation operation) => new(Evaluate(operation), operation.Syntax);

    private Label? Declared(ISymbol symbol) => Labels.Of(symbol) ?? NameHints.Of(symbol.Name);

    // Of an enclosing function's variables, only those that never change can be relied on.
    private Label? Read(ISymbol variable)
    {
        Label? label = _body.Variables.IsAliased(variable) ? null
            : _variableSlots.TryGetValue(variable, out int slot) ? LabelMap.Get(State, slot)
            : _body.Variables.IsReassigned(variable) ? null
            : _body.Variables.SetOnce.TryGetValue(variable, out Label? only) ? only
            : variable is IParameterSymbol ? Declared(variable)
            : null;
        return label ?? (NameHints.Of(variable.Name) is Trigonometric ? Trigonometric.Some : null);
    }

    private Label? Member(IMemberReferenceOperation reference)
    {
        Label? instance = Evaluate(reference.Instance);
        Operand[] indices = reference.Kind == OperationKind.PropertyReference ? Arguments(((IPropertyReferenceOperation)reference).Arguments) : [];
        ISymbol member = reference.Member;
        if (Labels.Of(member) is { } declared)
        {
            return declared is Quantity component && component.Frame.Frame.Name == member.ContainingType.Name && SourceOf(reference.Instance) is { } source ? component with { Source = source } : declared;
        }

        int position = member is IFieldSymbol { CorrespondingTupleField: { } item } ? member.ContainingType.TupleElements.Select(element => element.CorrespondingTupleField).ToList().IndexOf(item)
            : IsVector(member.ContainingType) && member.Name.Length == 1 ? "XYZ".IndexOf(char.ToUpperInvariant(member.Name[0]))
            : -1;
        return instance switch
        {
            Several several when position >= 0 => several.Items.ElementAtOrDefault(position),
            Quantity { Axis: null } whole when position >= 0 =>
                whole.Frame.Frame.Components.ElementAtOrDefault(position)?.Axis == position ? whole with { Axis = whole.Frame.Axes[position], Source = SourceOf(reference.Instance) } : null,
            _ when member.ContainingType.SinCosNumber is not null && member.Name is "Sin" or "Cos" => new Trigonometric(member.Name == "Sin", instance as Angle),
            not null when indices.Length == 1 || member.Name is "Current" or "Span" or "Value" => Element(instance, indices.FirstOrDefault().Label),
            _ => NameHints.Of(member.Name),
        };
    }

    private ISymbol? SourceOf(IOperation? instance) => Variables.Of(instance) ?? Target(instance) switch
    {
        IInstanceReferenceOperation => _function,
        IMemberReferenceOperation member => member.Member,
        IArrayElementReferenceOperation element => SourceOf(element.ArrayReference),
        var captured => Variables.Of(captured),
    };

    // The graph sets an operand aside when a branch comes between it and its use.
    private IOperation? Target(IOperation? operation) =>
        operation?.Kind == OperationKind.FlowCaptureReference && _captures.TryGetValue(((IFlowCaptureReferenceOperation)operation).Id, out (int, IOperation? Value) capture)
            ? Target(capture.Value)
            : operation;

    private int SlotOf(ISymbol variable)
    {
        if (!_variableSlots.TryGetValue(variable, out int slot))
        {
            _variableSlots[variable] = slot = NextSlot;
        }

        return slot;
    }
}
