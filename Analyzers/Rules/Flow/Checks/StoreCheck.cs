using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Flow;

/// <summary>Checks a value against its place: a component, or a labelled parameter, member or return value.</summary>
internal readonly struct StoreCheck(DeclaredLabels labels, Findings findings)
{
    /// <param name="target">What receives the value. For a return value, the method.</param>
    /// <param name="value">The value.</param>
    public void Check(ISymbol target, Operand value) => Check(labels.Of(target), target, value);

    /// <param name="wanted">The label of the place.</param>
    /// <param name="target">The symbol that gives the place its name.</param>
    /// <param name="value">The value.</param>
    public void Check(Label? wanted, ISymbol target, Operand value)
    {
        switch (wanted, value.Label)
        {
            case (FrameValue place, FrameValue given):
                Check(place, target, given, value, GroupOf(value.Syntax));
                break;
            case (FrameValue { Axis: null } place, TupleLabel vector) when place.IsInAxisOrder:
                CheckElements(place, target, vector, value);
                break;
            case (FrameValue { Frame.Frame.Kind.IsPhaseFrame: true } phase, MixedAxes):
                findings.Add(new Modulator(GroupOf(value.Syntax), phase.Frame));
                break;
            case (FrameValue { Axis: { } axis }, Constant) when GroupOf(value.Syntax) is var group && IsOneValue(group):
                findings.Add(new FixedAxis(group, axis.Axis));
                if (axis.Frame.Kind.IsPhaseFrame && value.Label is Constant { Value: 0 })
                {
                    findings.Add(new GroundedPhase(group));
                }

                break;
            case (FrameValue place, null) when Intent.MayHideNegation(value.Syntax):
                findings.Add(new QuarterTurn(GroupOf(value.Syntax), place.Frame));
                break;
            case (FrameValue { Frame.Frame.Kind: FrameKind.Cartesian } place, null):
                findings.Add(new PlainCoordinate(GroupOf(value.Syntax), place.Frame));
                break;
            case (Angle place, not null):
                if (value.Label is Constant { Value: not null })
                {
                    findings.Add(new FixedAngle());
                }

                AngleCheck.Check(place, target, value, findings);
                break;
        }
    }

    // The stores that fill one value stand in one argument list, initializer, tuple or block.
    private static SyntaxNode GroupOf(SyntaxNode value) => value.Ancestors().FirstOrDefault(IsGroup) ?? value;

    private static bool IsGroup(SyntaxNode node) =>
        node
            is BaseArgumentListSyntax
                or InitializerExpressionSyntax
                or TupleExpressionSyntax
                or BlockSyntax
                or SwitchSectionSyntax
                or CompilationUnitSyntax;

    private static bool IsOneValue(SyntaxNode group) =>
        group is BaseArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax;

    // A factor may change the axis, as the mutual inductance does in M * new Dq(i.Q, i.D).
    private static bool HasAFactor(SyntaxNode group) =>
        group.Parent is BaseObjectCreationExpressionSyntax creation
        && creation.Parent.IsKind(SyntaxKind.MultiplyExpression);

    private static bool Subtracts(SyntaxNode value) =>
        value.DescendantNodesAndSelf().Any(node => node.IsKind(SyntaxKind.SubtractExpression));

    private static bool IsStationary(AxisRow? row, int axis) =>
        row is { Frame.Kind: FrameKind.Stationary } && row.Axis == axis;

    private static string NameOf(ISymbol target) =>
        target is IMethodSymbol method
            ? $"The result of '{(method.AssociatedSymbol ?? method).Name}'"
            : $"'{target.Name}'";

    private void CheckElements(FrameValue place, ISymbol target, TupleLabel vector, Operand value)
    {
        foreach ((AxisRow axis, Label? item) in place.Frame.Stored.Zip(vector.Items, (axis, item) => (axis, item)))
        {
            if (item is FrameValue element)
            {
                Check(place with { Axis = axis }, target, element, value, group: value.Syntax);
            }
        }
    }

    private void Check(FrameValue place, ISymbol target, FrameValue given, Operand value, SyntaxNode group)
    {
        Mismatch? mismatch = FrameValues.Compare(place, given);
        if (IsStationary(place.Axis, axis: 0))
        {
            findings.Add(new AlphaFrom(group, given.Source));
        }

        if (
            mismatch is { Kind: MismatchKind.Unrelated }
            && (given.IsNegated || mismatch.Left.Axis != mismatch.Right.Axis)
        )
        {
            findings.Add(new Remapping(group, place.Frame));
        }

        // Phase a lies on α, so −a may be the β of a quarter turn.
        bool isAcross =
            mismatch is { Kind: MismatchKind.TwoAxes }
            || (
                mismatch is { Kind: MismatchKind.TwoAlignments, Right.Axis: 0 }
                && IsStationary(place.Axis, axis: 1)
                && given.Frame.Frame.Kind.IsPhaseFrame
            );
        bool isTurned = isAcross && given.IsNegated;
        if (isAcross && Across.Of(given, group, place.Frame) is { } across)
        {
            findings.Add(across);
        }

        // (y, x, −z) is half a turn, by which a sensor is mounted upside down.
        bool isFlipped = mismatch is null && given.IsNegated && place.Frame.Frame.Kind == FrameKind.Cartesian;
        if (isTurned || isFlipped || (given.IsScaled && Intent.MayHideNegation(value.Syntax)))
        {
            findings.Add(new QuarterTurn(group, place.Frame));
        }

        bool isSignMended = mismatch is { Kind: MismatchKind.OppositeSigns } && !given.HasPlainSign;
        if (mismatch is not null && !isTurned && !isSignMended && !(isAcross && HasAFactor(group)))
        {
            Report(mismatch, place.Frame, target, value, group);
        }
    }

    private void Report(Mismatch mismatch, FrameRows frame, ISymbol target, Operand value, SyntaxNode group)
    {
        bool isSwap = mismatch.Kind == MismatchKind.TwoAxes;
        if (isSwap && Intent.IsMeantSwap(value.Syntax))
        {
            return;
        }

        string component = $"'{mismatch.Left.Name}'";
        (DiagnosticDescriptor rule, string message) = (labels.ComponentOf(target), isSwap) switch
        {
            (null, _) => (MismatchRules.AgainstLabel, mismatch.Explain(NameOf(target), value.Quoted)),
            (_, false) => (MismatchRules.ForeignComponent, mismatch.Explain(component, value.Quoted)),
            _ => (
                MismatchRules.WrongOrder,
                $"{component} is given {value.Quoted}, which is on the axis {mismatch.Right.Name}: "
                    + "the vector is mirrored. Put each component in its own place."
            ),
        };
        bool isInPlane = rule == MismatchRules.WrongOrder && mismatch is { Left.Axis: < 2, Right.Axis: < 2 };
        Idiom?[] unless = mismatch.Kind switch
        {
            MismatchKind.TwoAxes =>
            [
                new QuarterTurn(group, frame),
                Across.Of(value.Label, group, frame)?.Counterpart,
                IsOneValue(group) && Subtracts(value.Syntax) ? new PlainCoordinate(group, frame) : null,
                isInPlane ? new FixedAxis(group, mismatch.Right.Axis) : null,
            ],
            MismatchKind.TwoAlignments =>
            [
                new Modulator(group, frame),
                mismatch.Right.Frame.Kind.IsPhaseFrame ? new GroundedPhase(group) : null,
            ],
            MismatchKind.Unrelated when rule == MismatchRules.ForeignComponent => [new Remapping(group, frame)],
            _ => [FixedAngle.Excusing(mismatch, value.Syntax)],
        };
        bool mayBeDelayed = isInPlane && IsStationary(mismatch.Left, axis: 1);
        Idiom? onlyWith = mayBeDelayed ? new AlphaFrom(group, (value.Label as FrameValue)?.Source) : null;
        findings.Add(rule, value.Syntax, message, group, isSwap ? mismatch : null, unless, onlyWith);
    }
}
