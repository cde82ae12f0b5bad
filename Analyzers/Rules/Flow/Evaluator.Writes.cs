using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Transforms.Analyzers.Flow;

// Assignments.
internal sealed partial class Evaluator
{
    /// <summary>Evaluates a declaration, which only the tree has. The graph makes it an assignment.</summary>
    public void Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Initializer is { Value: var value })
        {
            Assign(declarator.Symbol, Evaluate(value), trustsName: true);
        }
    }

    private void Store(ISymbol target, Operand value) => Store(Labels.Of(target), target, value);

    /// <summary>Records a value that goes to a component, or to a labelled parameter, member or result.</summary>
    private void Store(Label? wanted, ISymbol target, Operand value)
    {
        switch (wanted, value.Label)
        {
            case (FrameValue { Axis: null, IsInAxisOrder: true } place, TupleLabel vector):
                foreach ((AxisRow axis, Label? item) in place.Frame.Stored.Zip(vector.Items, ValueTuple.Create))
                {
                    (Fact part, Fact given) = (new(place with { Axis = axis }, value.Syntax), new(item, value.Syntax));
                    _observed.Add(new Store(part, given, target) { IsToLabel = true, Group = value.Syntax });
                }

                break;
            case (FrameValue place, _):
                var fact = new Fact(place, value.Syntax);
                _observed.Add(new Store(fact, value.Fact, target) { IsToLabel = Labels.ComponentOf(target) is null });
                break;
            case (Angle place, not null):
                AngleCheck.Check(place, target, value, _observed);
                break;
        }
    }

    private Label? Effect(IOperation operation)
    {
        switch (operation)
        {
            case ISimpleAssignmentOperation assignment:
                return Assign(assignment);
            case ICompoundAssignmentOperation { OperatorKind: var kind, OperatorMethod: var userOperator } compound:
                Label? result = Binary(kind, compound.Target, compound.Value, compound, userOperator);
                Write(compound.Target, new Operand(result, compound.Syntax), trustsName: false);
                return result;
            case IIncrementOrDecrementOperation step:
                Label? stepped = Evaluate(step.Target) as FrameValue;
                Write(step.Target, new Operand(stepped, step.Syntax), trustsName: false);
                return stepped;
            case IFlowCaptureOperation capture:
                Capture(capture);
                return null;
            case IDeconstructionAssignmentOperation whole:
                Deconstruct(whole.Target, Whole(whole.Value), Operand(whole.Value), whole.Syntax);
                return null;
            case IIsPatternOperation test:
                Match(test.Pattern, Evaluate(test.Value));
                return null;
            case IFlowAnonymousFunctionOperation lambda:
                Lambdas.Add(lambda);
                return null;
            case IInvalidOperation:
                // Half-typed code may have assigned any variable that it mentions.
                State = Forget(State, operation.Descendants());
                return null;
            default:
                foreach (IOperation child in operation.ChildOperations)
                {
                    Evaluate(child);
                }

                return null;
        }
    }

    private Label? Assign(ISimpleAssignmentOperation assignment)
    {
        Operand value = Operand(assignment.Value);
        Operand stored = assignment.IsRef ? value with { Label = null } : value;
        Write(assignment.Target, stored, trustsName: !Mentions(assignment.Value, assignment.Target));
        return value.Label;
    }

    private void Capture(IFlowCaptureOperation capture)
    {
        Label? captured = Evaluate(capture.Value);
        if (!_captures.TryGetValue(capture.Id, out (int Slot, IOperation? Value) known))
        {
            known = (NextSlot, capture.Value);
        }

        // A capture that is set in two branches is a value, and no place to write to.
        _captures[capture.Id] = (known.Slot, known.Value == capture.Value ? known.Value : null);
        State = LabelMap.Set(State, known.Slot, captured);
    }

    // A variable that is computed from itself, as in degrees = ToRadians(degrees), may have outgrown its name.
    private bool Mentions(IOperation value, IOperation target) =>
        Operations.VariableOf(Target(target)) is { } variable
        && NameHints.Of(variable.Name) is not null
        && Mentions(value, variable);

    private static bool Mentions(IOperation value, ISymbol variable) =>
        value
            .DescendantsAndSelf()
            .Any(part => part is IFlowCaptureReferenceOperation || variable.Is(Operations.VariableOf(part)));

    private void Write(IOperation? target, Operand value, bool trustsName = true)
    {
        target = Target(target);
        switch (target)
        {
            case ILocalReferenceOperation or IParameterReferenceOperation:
                WriteVariable(Operations.VariableOf(target)!, value, trustsName);
                break;
            case IDeclarationExpressionOperation declaration:
                Write(declaration.Expression, value);
                break;
            case IArrayElementReferenceOperation element:
                WriteElement(element, element.ArrayReference, value);
                break;
            case IPropertyReferenceOperation { Property.IsIndexer: true } element
                when Labels.Of(element.Property) is null:
                WriteElement(element, element.Instance, value);
                break;
            case IMemberReferenceOperation member when Labels.Of(member.Member) is not null:
                Store(member.Member, value);
                break;
            case IMemberReferenceOperation member:
                WriteElement(member, member.Instance, value);
                ForgetParts(member.Instance);
                break;
        }
    }

    private void WriteVariable(ISymbol variable, Operand value, bool trustsName)
    {
        if (variable is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out })
        {
            Store(variable, value);
        }

        // A primary constructor's parameter is a field in all but name.
        if (variable is not IParameterSymbol || variable.ContainingSymbol.Is(_function))
        {
            Assign(variable, value.Label, trustsName);
        }
    }

    // A tuple or vector with a new part is no longer what it was.
    private void ForgetParts(IOperation? instance)
    {
        IOperation? whole = Target(instance);
        while (whole is IFieldReferenceOperation outer)
        {
            whole = outer.Instance;
        }

        if (Operations.VariableOf(whole) is { } holder && Read(holder) is TupleLabel)
        {
            Set(holder, null);
        }
    }

    // Only a declaration promises what a container holds. A local that refers to one promises nothing.
    private void WriteElement(IOperation element, IOperation? container, Operand value)
    {
        Label? wanted = Evaluate(element);
        if (SourceOf(container) is { } holder && Labels.Of(holder) is not null)
        {
            Store(wanted, holder, value);
        }
        else if (wanted is FrameValue && Operations.VariableOf(Target(container)) is { } variable)
        {
            Set(variable, null);
        }
    }

    private void Assign(ISymbol variable, Label? label, bool trustsName)
    {
        bool saysLittle = label is null or Constant or Multiple { Of: null };
        Label? hint = trustsName && saysLittle ? NameHints.Of(variable.Name) : null;
        Set(variable, hint is null || Belies(label, hint) ? label : hint);
    }

    private void Set(ISymbol variable, Label? label)
    {
        State = LabelMap.Set(State, SlotOf(variable), label);
        if (_body.Variables.NeedsGraph && !_body.Variables.IsReassigned(variable))
        {
            _body.Variables.SetOnce[variable] = label;
        }
    }
}
