using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Transforms.Analyzers.Flow;

/// <summary>
/// Computes the label of each operation in one function, and records the values that meet.
/// This part reads values.
/// </summary>
internal sealed partial class Evaluator
{
    private readonly BodyAnalysis _body;
    private readonly ISymbol _function;
    private readonly Dictionary<ISymbol, int> _variableSlots = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<CaptureId, (int Slot, IOperation? Value)> _captures = [];
    private Observations _observed = new();

    public Evaluator(BodyAnalysis body, ISymbol function)
    {
        _body = body;
        _function = function;
        if (function is IMethodSymbol method)
        {
            foreach (IParameterSymbol parameter in method.Parameters.Where(each => each.RefKind != RefKind.Out))
            {
                Set(parameter, Declared(parameter));
            }
        }
    }

    public LabelMap? State { get; set; }

    public HashSet<IFlowAnonymousFunctionOperation> Lambdas { get; } = [];

    private DeclaredLabels Labels => _body.Labels;

    private int NextSlot => _variableSlots.Count + _captures.Count;

    /// <summary>Starts a block, and returns what will hold its observations.</summary>
    public Observations Begin(LabelMap? state)
    {
        State = state;
        return _observed = new Observations();
    }

    /// <summary>Evaluates a block's condition, or the value that it returns.</summary>
    public void Branch(IOperation? value, bool isReturn)
    {
        if (value is not null && Operand(value) is var result && isReturn)
        {
            Store(_function, result);
        }
    }

    public LabelMap? Forget(LabelMap? state, IEnumerable<IOperation> operations) =>
        operations
            .Select(Operations.VariableOf)
            .OfType<ISymbol>()
            .Where(_body.Variables.IsReassigned)
            .Aggregate(state, (map, variable) => LabelMap.Set(map, SlotOf(variable), null));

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
            OperationKind.FlowCaptureReference => Captured((IFlowCaptureReferenceOperation)operation),
            _ when operation.ConstantValue.HasValue => ConstantOf(Bare(operation), operation.ConstantValue.Value),
            OperationKind.LocalReference or OperationKind.ParameterReference => Read(Operations.VariableOf(operation)!),
            OperationKind.FieldReference or OperationKind.PropertyReference => Member(
                (IMemberReferenceOperation)operation
            ),
            OperationKind.Binary => Binary((IBinaryOperation)operation),
            OperationKind.ExpressionStatement => Evaluate(((IExpressionStatementOperation)operation).Operation),
            OperationKind.Invocation => Call((IInvocationOperation)operation),
            OperationKind.ObjectCreation => Create((IObjectCreationOperation)operation),
            OperationKind.Conversion => Convert((IConversionOperation)operation),
            OperationKind.Unary => Unary((IUnaryOperation)operation),
            OperationKind.ArrayElementReference => Element((IArrayElementReferenceOperation)operation),
            OperationKind.ImplicitIndexerReference => Element((IImplicitIndexerReferenceOperation)operation),
            OperationKind.Tuple => new TupleLabel([.. ((ITupleOperation)operation).Elements.Select(Evaluate)]),
            OperationKind.DefaultValue => operation.Type is { HoldsTurn: true } ? new NoAngle() : null,
            OperationKind.InstanceReference => null,
            _ => Effect(operation),
        };
    }

    private static Label? ConstantOf(IOperation written, object? value)
    {
        ISymbol? named =
            written.Kind == OperationKind.FieldReference
                ? ((IFieldReferenceOperation)written).Field
                : Operations.VariableOf(written);
        Constant? number = value is float or double or int or short or long
            ? new Constant(System.Convert.ToDouble(value, null))
            : null;
        return named is not null && NameHints.Of(named.Name) is Angle hint && !Belies(number, hint) ? hint : number;
    }

    // A known value overrules a name.
    private static bool Belies(Label? value, Label? hint) =>
        value is Constant { IsInAnotherUnit: true } && hint is Angle { InDegrees: true };

    private static IOperation Bare(IOperation operation) =>
        operation.Kind == OperationKind.Conversion ? Bare(((IConversionOperation)operation).Operand) : operation;

    private static Label? Element(Label? container, Label? index) =>
        container switch
        {
            FrameValue { Axis: null } whole when MovesOtherwise(whole, index) => null,
            FrameValue or Angle or Trigonometric => container,
            _ => null,
        };

    // An element of a whole frame's array may be the one axis that stands still.
    private static bool MovesOtherwise(FrameValue whole, Label? index) =>
        index is Constant { Value: { } place }
        && whole.Frame.Stored.ElementAtOrDefault((int)place) is { } axis
        && axis.Angles.Count != whole.AnyAxis.Angles.Count;

    private Label? Captured(IFlowCaptureReferenceOperation reference) =>
        _captures.TryGetValue(reference.Id, out (int Slot, IOperation?) capture)
            ? LabelMap.Get(State, capture.Slot)
            : null;

    private Label? Element(IArrayElementReferenceOperation element) =>
        Element(Evaluate(element.ArrayReference), element.Indices.Select(Evaluate).ToList().LastOrDefault());

    private Label? Element(IImplicitIndexerReferenceOperation element) =>
        Element(Evaluate(element.Instance), Evaluate(element.Argument));

    private Label? Convert(IConversionOperation conversion)
    {
        _body.Casts.Check(conversion, _observed);
        Label? converted = Evaluate(conversion.Operand);
        return conversion.OperatorMethod is null or { ContainingNamespace.Name: "System" } ? converted : null;
    }

    private Operand Operand(IOperation operation) => new(Evaluate(operation), operation.Syntax);

    private Label? Declared(ISymbol symbol) => Labels.Of(symbol) ?? NameHints.Of(symbol.Name);

    private Label? Read(ISymbol variable) =>
        Followed(variable) ?? (NameHints.Of(variable.Name) is Trigonometric ? Trigonometric.Some : null);

    private Label? Followed(ISymbol variable)
    {
        if (_body.Variables.IsAliased(variable))
        {
            return null;
        }

        if (_variableSlots.TryGetValue(variable, out int slot))
        {
            return LabelMap.Get(State, slot);
        }

        // Of an enclosing function's variables, only those that never change can be relied on.
        if (_body.Variables.IsReassigned(variable))
        {
            return null;
        }

        if (_body.Variables.SetOnce.TryGetValue(variable, out Label? only))
        {
            return only;
        }

        return variable is IParameterSymbol ? Declared(variable) : null;
    }

    private Label? Member(IMemberReferenceOperation reference)
    {
        Label? instance = Evaluate(reference.Instance);
        Operand[] indices =
            reference.Kind == OperationKind.PropertyReference
                ? Arguments(((IPropertyReferenceOperation)reference).Arguments)
                : [];
        ISymbol member = reference.Member;
        if (Labels.Of(member) is { } declared)
        {
            bool isComponent =
                declared is FrameValue { Frame.Frame.Name: var frame } && frame == member.ContainingType.Name;
            return isComponent ? From(reference.Instance, declared) : declared;
        }

        if (instance is TupleLabel or FrameValue { Axis: null } && Framework.PositionOf(member) is { } position)
        {
            return instance is TupleLabel several
                ? several.Items.ElementAtOrDefault(position)
                : From(reference.Instance, ((FrameValue)instance).PartAt(position));
        }

        if (
            instance is FrameValue { Frame.Frame.Number.IsComplex: true } phasor
            && Framework.IsComplex(member.ContainingType)
        )
        {
            return member.Name == "Magnitude" ? phasor.Size
                : Framework.PositionOf(member) is null ? null
                : phasor;
        }

        if (member.Name is "Sin" or "Cos" && member.ContainingType.SinCosNumber is not null)
        {
            return new Trigonometric(IsSine: member.Name == "Sin", instance as Angle);
        }

        bool isElement = indices.Length == 1 || member.Name is "Current" or "Span" or "Value";
        return instance is not null && isElement
            ? Element(instance, indices.FirstOrDefault().Label)
            : NameHints.Of(member.Name);
    }

    /// <summary>Notes in a component's label which variable it was read from.</summary>
    private Label? From(IOperation? whole, Label? part) =>
        part is FrameValue component ? component with { Source = SourceOf(whole), Holder = whole?.Syntax } : part;

    private ISymbol? SourceOf(IOperation? instance) =>
        Operations.VariableOf(instance)
        ?? Target(instance) switch
        {
            IInstanceReferenceOperation => _function,
            IMemberReferenceOperation member => member.Member,
            IArrayElementReferenceOperation element => SourceOf(element.ArrayReference),
            var captured => Operations.VariableOf(captured),
        };

    // The graph sets an operand aside when a branch comes between it and its use.
    private IOperation? Target(IOperation? operation) =>
        operation?.Kind == OperationKind.FlowCaptureReference
        && _captures.TryGetValue(((IFlowCaptureReferenceOperation)operation).Id, out (int, IOperation? Value) capture)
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
