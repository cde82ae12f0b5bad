using Microsoft.CodeAnalysis.FlowAnalysis;
using Transforms.Analyzers.Checks;

namespace Transforms.Analyzers.Flow;

// Assignments, deconstructions and patterns.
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

    private Label? Effect(IOperation operation)
    {
        switch (operation)
        {
            case ISimpleAssignmentOperation assignment:
                Operand value = Operand(assignment.Value);
                Write(assignment.Target, assignment.IsRef ? value with { Label = null } : value, trustsName: !Mentions(assignment.Value, assignment.Target));
                return value.Label;
            case ICompoundAssignmentOperation compound:
                Label? result = Binary(compound.OperatorKind, compound.Target, compound.Value, compound, compound.OperatorMethod);
                Write(compound.Target, new Operand(result, compound.Syntax), trustsName: false);
                return result;
            case IFlowCaptureOperation capture:
                Label? captured = Evaluate(capture.Value);

                // A capture that is set in two branches is a value, and no place to write to.
                (int slot, IOperation? earlier) = _captures.TryGetValue(capture.Id, out (int, IOperation?) known) ? known : (NextSlot, capture.Value);
                _captures[capture.Id] = (slot, earlier == capture.Value ? earlier : null);
                State = LabelMap.Set(State, slot, captured);
                return null;
            case IIncrementOrDecrementOperation step:
                Label? stepped = Evaluate(step.Target) is Quantity quantity ? quantity : null;
                Write(step.Target, new Operand(stepped, step.Syntax), trustsName: false);
                return stepped;
            case IDeconstructionAssignmentOperation deconstruction:
                Deconstruct(deconstruction.Target, Whole(deconstruction.Value), Operand(deconstruction.Value), deconstruction.Syntax);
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

    // A variable that is computed from itself, as in degrees = ToRadians(degrees), may have outgrown its name.
    private bool Mentions(IOperation value, IOperation target) => Variables.Of(Target(target)) is { } variable && NameHints.Of(variable.Name) is not null && Mentions(value, variable);

    private static bool Mentions(IOperation value, ISymbol variable) => value.DescendantsAndSelf().Any(part => part is IFlowCaptureReferenceOperation || variable.Is(Variables.Of(part)));

    private void Write(IOperation? target, Operand value, bool trustsName = true)
    {
        target = Target(target);
        switch (target)
        {
            case ILocalReferenceOperation or IParameterReferenceOperation:
                ISymbol variable = Variables.Of(target)!;
                if (variable is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out })
                {
                    Stores.Check(variable, value);
                }

                // A primary constructor's parameter is a field in all but name.
                if (variable is IParameterSymbol && !variable.ContainingSymbol.Is(_function))
                {
                    break;
                }

                Assign(variable, value.Label, trustsName);
                break;
            case IDeclarationExpressionOperation declaration:
                Write(declaration.Expression, value);
                break;
            case IArrayElementReferenceOperation element:
                WriteElement(element, element.ArrayReference, value);
                break;
            case IPropertyReferenceOperation { Property.IsIndexer: true } element when Labels.Of(element.Property) is null:
                WriteElement(element, element.Instance, value);
                break;
            case IMemberReferenceOperation member when Labels.Of(member.Member) is not null:
                Stores.Check(member.Member, value);
                break;
            case IMemberReferenceOperation member:
                WriteElement(member, member.Instance, value);

                // A tuple or vector with a new part is no longer what it was.
                IOperation? whole = Target(member.Instance);
                while (whole is IFieldReferenceOperation outer)
                {
                    whole = outer.Instance;
                }

                if (Variables.Of(whole) is { } holder && Read(holder) is Several)
                {
                    Set(holder, null);
                }

                break;
        }
    }

    // Only a declaration promises what a container holds. A local that refers to one promises nothing.
    private void WriteElement(IOperation element, IOperation? container, Operand value)
    {
        Label? wanted = Evaluate(element);
        if (SourceOf(container) is { } holder && Labels.Of(holder) is not null)
        {
            Stores.Check(wanted, holder, value);
        }
        else if (wanted is Quantity && Variables.Of(Target(container)) is { } variable)
        {
            Set(variable, null);
        }
    }

    private void Assign(ISymbol variable, Label? label, bool trustsName) =>
        Set(variable, trustsName && label is null or Constant or Multiple { Of: null } ? NameHints.Of(variable.Name) ?? label : label);

    private void Set(ISymbol variable, Label? label)
    {
        State = LabelMap.Set(State, SlotOf(variable), label);
        if (!_body.Variables.IsReassigned(variable))
        {
            _body.Variables.SetOnce[variable] = label;
        }
    }

    // A loop over an array gets each element as an object, and converts it to the frame.
    private IOperation Whole(IOperation value) => value is IConversionOperation conversion && Labels.FrameOf(value.Type) is null ? Whole(conversion.Operand) : value;

    private void Deconstruct(IOperation target, IOperation? source, Operand value, SyntaxNode place)
    {
        if ((target is IDeclarationExpressionOperation declaration ? declaration.Expression : target) is not ITupleOperation tuple)
        {
            Write(target, value);
            return;
        }

        FrameRows? frame = Labels.FrameOf(source?.Type);
        IReadOnlyList<Label?> items = value.Label is Several several ? several.Items
            : source?.Type?.GetMembers(WellKnownMemberNames.DeconstructMethodName).OfType<IMethodSymbol>().FirstOrDefault(method => method.Parameters.Length == tuple.Elements.Length) is { } method
            ? [.. method.Parameters.Select(parameter => Declared(parameter) is var label && label is Quantity part ? part with { Source = SourceOf(source) } : label)]
            : [];
        List<Operand> parts = [];
        for (int index = 0; index < tuple.Elements.Length; index++)
        {
            IOperation? written = (source as ITupleOperation)?.Elements.ElementAtOrDefault(index);
            parts.Add(new Operand(items.ElementAtOrDefault(index), written?.Syntax ?? value.Syntax));
            Deconstruct(tuple.Elements[index], written is null ? null : Whole(written), parts[index], place);
        }

        if (frame is not null)
        {
            IEnumerable<string> names = tuple.Elements.Select(element => Variables.Of(Target(element is IDeclarationExpressionOperation part ? part.Expression : element))?.Name ?? "_");
            Stores.CheckNames(parts, [.. names], value, frame, place);
        }
    }

    private void Match(IOperation pattern, Label? value)
    {
        if (((pattern as IDeclarationPatternOperation)?.DeclaredSymbol ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol) is { } declared)
        {
            Set(declared, value);
        }

        if (pattern is not IRecursivePatternOperation recursive)
        {
            foreach (IOperation part in pattern.ChildOperations.OfType<IPatternOperation>())
            {
                Match(part, null);
            }

            return;
        }

        for (int index = 0; index < recursive.DeconstructionSubpatterns.Length; index++)
        {
            IParameterSymbol? parameter = (recursive.DeconstructSymbol as IMethodSymbol)?.Parameters.ElementAtOrDefault(index);
            Match(recursive.DeconstructionSubpatterns[index], parameter is null || parameter.ContainingSymbol.IsStatic ? null : Labels.Of(parameter));
        }

        foreach (IPropertySubpatternOperation property in recursive.PropertySubpatterns)
        {
            Match(property.Pattern, property.Member is IMemberReferenceOperation member ? Labels.Of(member.Member) : null);
        }
    }
}
