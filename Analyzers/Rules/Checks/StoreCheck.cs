using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Checks;

/// <summary>Checks a value against the place it goes to: a component, or a labelled parameter, member or return value.</summary>
internal readonly struct StoreCheck(DeclaredLabels labels, Findings findings)
{
    /// <param name="target">What receives the value. For a return value, the method.</param>
    /// <param name="value">The value.</param>
    public void Check(ISymbol target, Operand value)
    {
        if (value.Label is not null)
        {
            Check(labels.Of(target), target, value);
        }
    }

    /// <param name="wanted">The label of the place.</param>
    /// <param name="target">The symbol that gives the place its name.</param>
    /// <param name="value">The value.</param>
    public void Check(Label? wanted, ISymbol target, Operand value)
    {
        switch (wanted, value.Label)
        {
            case (Quantity place, Quantity given):
                Check(place, target, given, value, inVector: false);
                break;
            case (Quantity { Axis: null } place, Several vector) when place.Frame.Frame.Components.Select((component, index) => component.Axis == index).All(inOrder => inOrder):
                foreach ((AxisRow axis, Label? item) in place.Frame.Stored.Zip(vector.Items, (axis, item) => (axis, item)))
                {
                    if (item is Quantity element)
                    {
                        Check(place with { Axis = axis }, target, element, value, inVector: true);
                    }
                }

                break;
            case (Quantity { Frame.Frame.Kind.IsPhaseFrame: true } phase, MixedAxes):
                findings.Add(new Modulator(GroupOf(value.Syntax), phase.Frame));
                break;
            case (Angle place, _):
                AngleCheck.Check(place, target, value, findings);
                break;
        }
    }

    /// <summary>Checks that a variable which is named for an axis gets that axis, as in <c>var (q, d) = value</c>.</summary>
    public void CheckNames(IReadOnlyList<Operand> variables, IReadOnlyList<string> names, Operand source, FrameRows rows, SyntaxNode place)
    {
        Frame frame = rows.Frame;
        int?[] stated = RoleNames.Of(names, frame.Kind);
        int wrong = frame.Kind.IsPhaseFrame ? -1 : Enumerable.Range(0, names.Count)
            .Where(index => stated[index] is { } axis && variables[index].Label is Quantity { Axis: { } given } && given.Axis != axis).DefaultIfEmpty(-1).First();
        string order = string.Join(", ", variables.Select(variable => (variable.Label as Quantity)?.Axis?.Name ?? "_"));
        if (wrong >= 0)
        {
            findings.Add(MismatchRules.WrongOrder, place, $"{source.Quoted} comes apart as ({order}), so '{names[wrong]}' gets another axis than its name says. Put the variables in that order.");
        }
        else if (frame.Kind != FrameKind.Cartesian && !stated.Any(axis => axis is 0 or 1) && AreOfAnotherFrame(names, frame.Kind))
        {
            findings.Add(
                MismatchRules.ForeignComponent, place, $"{source.Quoted} comes apart as ({order}) but the variables are named ({string.Join(", ", names)}): no transform has been applied. Convert it first.");
        }
    }

    // Plain a, b and c are anybody's names. Behind a prefix, as in (ia, ib, ic), they are phases.
    private static bool AreOfAnotherFrame(IReadOnlyList<string> names, FrameKind kind) =>
        new[] { FrameKind.Stationary, FrameKind.Rotating }.Any(other => RoleNames.Of(names, other).Where(axis => axis is 0 or 1).Distinct().Count() == 2)
        || (!kind.IsPhaseFrame && names.All(name => name.Length > 1) && RoleNames.Of(names, FrameKind.Phases).OfType<int>().Distinct().Count() == Frame.Axes);

    // The stores that fill one value stand in one argument list, initializer, tuple or block.
    private static SyntaxNode GroupOf(SyntaxNode value) => value.Ancestors().FirstOrDefault(
        node => node is BaseArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax or BlockSyntax or SwitchSectionSyntax or CompilationUnitSyntax) ?? value;

    private void Check(Quantity place, ISymbol target, Quantity given, Operand value, bool inVector)
    {
        if (MeetingCheck.Compare(place, given) is not { } mismatch || (mismatch.Kind == MismatchKind.OppositeSigns && !given.HasPlainSign))
        {
            return;
        }

        SyntaxNode group = inVector ? value.Syntax : GroupOf(value.Syntax);
        bool isSwap = mismatch.Kind == MismatchKind.TwoAxes, isComponent = labels.ComponentOf(target) is not null;
        if (isSwap && given.IsNegated)
        {
            findings.Add(new QuarterTurn(group, place.Frame));
            return;
        }

        string name = isComponent ? $"'{mismatch.Left.Name}'" : target is IMethodSymbol method ? $"the result of '{(method.AssociatedSymbol ?? method).Name}'" : $"'{target.Name}'";
        string message = isSwap && isComponent
            ? $"{name} is given {value.Quoted}, which is on the axis {mismatch.Right.Name}: the vector is mirrored. Put each component in its own place."
            : mismatch.Explain(Generator.Printing.Names.Capitalised(name), value.Quoted);
        Idiom? unless = isSwap ? new QuarterTurn(group, place.Frame) : mismatch.Kind == MismatchKind.TwoAlignments ? new Modulator(group, place.Frame) : null;
        findings.Add(!isComponent ? MismatchRules.AgainstLabel : isSwap ? MismatchRules.WrongOrder : MismatchRules.ForeignComponent, value.Syntax, message, group, isSwap ? mismatch : null, unless);
    }
}
