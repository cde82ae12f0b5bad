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

    public LabelMap? State { get; private set; }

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
    public void Branch(IOperation value, bool isReturn)
    {
        Operand result = Operand(value);
        if (isReturn)
        {
            Stores.Check(_function, result);
        }
    }

    public LabelMap? Forget(LabelMap? state, IEnumerable<IOperation> operations) => operations.Select(Variables.Of).OfType<ISymbol>()
        .Where(_body.Variables.IsReassigned).Aggregate(state, (map, variable) => LabelMap.Set(map, SlotOf(variable), null));

    public Label? Evaluate(IOperation? operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (operation is { ConstantValue: { HasValue: true, Value: var constant } } and not IFlowCaptureReferenceOperation)
        {
            Label? number = constant is float or double or int or short or long ? new Constant(Convert.ToDouble(constant, null)) : null;
            return (Variables.Of(Bare(operation)) ?? (Bare(operation) as IFieldReferenceOperation)?.Field) is { } named && NameHints.Of(named.Name) is Angle hint ? hint : number;
        }

        switch (operation)
        {
            case null:
                return null;
            case ILocalReferenceOperation or IParameterReferenceOperation:
                return Read(Variables.Of(operation)!);
            case IFieldReferenceOperation or IPropertyReferenceOperation:
                return Member((IMemberReferenceOperation)operation);
            case IArrayElementReferenceOperation element:
                return Element(Evaluate(element.ArrayReference), element.Indices.Select(Evaluate).ToList().Last());
            case IImplicitIndexerReferenceOperation element:
                return Element(Evaluate(element.Instance), Evaluate(element.Argument));
            case IConversionOperation conversion:
                _body.Casts.Check(conversion, _findings);
                Label? converted = Evaluate(conversion.Operand);
                return conversion.OperatorMethod is null or { ContainingNamespace.Name: "System" } ? converted : null;
            case IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Plus } unary:
                return unary.OperatorKind == UnaryOperatorKind.Minus ? Arithmetic.Negate(Evaluate(unary.Operand)) : Evaluate(unary.Operand);
            case IBinaryOperation binary:
                return Binary(binary);
            case IInvocationOperation call:
                return Call(call);
            case IObjectCreationOperation creation:
                return Create(creation);
            case ITupleOperation tuple:
                return new Several([.. tuple.Elements.Select(Evaluate)]);
            case IDefaultValueOperation:
                return operation.Type?.SinCosNumber is null ? null : new NoAngle();
            case IFlowCaptureReferenceOperation reference:
                return _captures.TryGetValue(reference.Id, out (int Slot, IOperation?) capture) ? LabelMap.Get(State, capture.Slot) : null;
            case IFlowAnonymousFunctionOperation lambda:
                Lambdas.Add(lambda);
                return null;
            default:
                return Effect(operation);
        }
    }

    private static IOperation Bare(IOperation operation) => operation is IConversionOperation conversion ? Bare(conversion.Operand) : operation;

    /// <summary>Whether a type is a vector of System.Numerics, whose arithmetic is that of its components.</summary>
    private static bool IsVector(ITypeSymbol? type) => type is { Name: "Vector2" or "Vector3" or "Vector4" };

    // An element of a whole frame's array may be the one axis that stands still.
    private static Label? Element(Label? container, Label? index) =>
        container is Quantity { Axis: null } whole && index is Constant { Value: { } place }
        && whole.Frame.Stored.ElementAtOrDefault((int)place) is { } axis && axis.Angles.Count != whole.AnyAxis.Angles.Count ? null
        : container is Quantity or Angle or Trigonometric ? container : null;

    private Operand Operand(IOperation operation) => new(Evaluate(operation), operation.Syntax);

    private Label? Declared(ISymbol symbol) => Labels.Of(symbol) ?? NameHints.Of(symbol.Name);

    private bool IsOwn(ISymbol variable) => variable is ILocalSymbol { Name: "" } || variable.ContainingSymbol.Is(_function) || (variable is ILocalSymbol && _function is not IMethodSymbol);

    private Label? Read(ISymbol variable) => _body.Variables.IsAliased(variable) ? NameHints.Of(variable.Name) as Trigonometric
        : IsOwn(variable) ? LabelMap.Get(State, SlotOf(variable)) ?? (NameHints.Of(variable.Name) is Trigonometric ? Trigonometric.Some : null)
        : _body.Variables.IsReassigned(variable) ? NameHints.Of(variable.Name) as Trigonometric
        : _body.Variables.SetOnce.TryGetValue(variable, out Label? label) ? label
        : variable is IParameterSymbol ? Declared(variable)
        : null;

    private Label? Member(IMemberReferenceOperation reference)
    {
        Label? instance = Evaluate(reference.Instance);
        List<Operand> indices = reference is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer ? Arguments(indexer.Arguments) : [];
        ISymbol member = reference.Member;
        if (Labels.Of(member) is { } declared)
        {
            return declared is Quantity component && SourceOf(reference.Instance) is { } source && Labels.FrameOf(member.ContainingType) is not null ? component with { Source = source } : declared;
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
            not null when indices.Count == 1 || member.Name is "Current" or "Span" or "Value" => Element(instance, indices.FirstOrDefault().Label),
            _ => NameHints.Of(member.Name),
        };
    }

    private ISymbol? SourceOf(IOperation? instance) => Target(instance) switch
    {
        IInstanceReferenceOperation => _function,
        IMemberReferenceOperation member => member.Member,
        IArrayElementReferenceOperation element => SourceOf(element.ArrayReference),
        var other => Variables.Of(other),
    };

    // The graph sets an operand aside when a branch comes between it and its use.
    private IOperation? Target(IOperation? operation) =>
        operation is IFlowCaptureReferenceOperation reference && _captures.TryGetValue(reference.Id, out (int, IOperation? Value) capture) ? Target(capture.Value) : operation;

    private int SlotOf(ISymbol variable)
    {
        if (!_variableSlots.TryGetValue(variable, out int slot))
        {
            _variableSlots[variable] = slot = NextSlot;
        }

        return slot;
    }
}
