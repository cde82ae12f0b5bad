using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Measures;

/// <summary>Records the differences and the means of wrapped angles that are scaled while they still jump.</summary>
/// <param name="helperOf">Gives the code of a method that an angle is passed to. A helper's own helpers are not read.</param>
internal sealed class WrappedAngles(
    MeasureReader reader,
    DeclaredLabels labels,
    Func<IMethodSymbol, VariableIndex?> helperOf
)
{
    private readonly JumpUses _uses = new(reader.Variables, helperOf);

    public IEnumerable<Demand> In(BodyIndex body) =>
        body.Operators.Select(OfSum).Concat(body.Calls.Select(OfCall)).OfType<Demand>();

    private static Demand Demand(Fact angle, IOperation jumping, string need) =>
        new(Measure.Smooth, angle with { Code = jumping.Syntax, Measure = Measure.Jumping }, need)
        {
            Cure = finding =>
                jumping is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract }
                    ? WithWrap(finding, jumping)
                    : finding,
        };

    private static Finding WithWrap(Finding finding, IOperation difference)
    {
        SyntaxNode code = difference.Syntax;
        SyntaxNode whole = code.Parent is ParenthesizedExpressionSyntax group && !IsAfterWord(group) ? group : code;
        return finding.Replacing(whole.GetLocation(), $"{difference.NameOfType("Transforms.Angles")}.Wrap({code})");

        static bool IsAfterWord(SyntaxNode node) =>
            node.GetFirstToken().GetPreviousToken() is { Text: [.., >= 'a' and <= 'z'] } word
            && word.Span.End == node.SpanStart;
    }

    private Fact? Wrapped(IOperation? value) => reader.Of(value) is { Wrapping: > Wrapping.None } angle ? angle : null;

    private Demand? OfSum(IOperation sum)
    {
        if (
            sum.Type?.Number is not { IsFixed: false }
            || sum.Operands()
                is not
                (var kind and (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract), var left, var right)
        )
        {
            return null;
        }

        (Fact? first, Fact? second) = (Wrapped(left), Wrapped(right));
        if ((first ?? second) is not { } angle)
        {
            return kind == BinaryOperatorKind.Add ? OfWeightedMean(sum, left, right) : null;
        }

        IOperation other = (first is null ? left : right).WithoutConversions();
        bool isDifference = kind == BinaryOperatorKind.Subtract;
        bool areTwo =
            first is not null && second is not null
                ? !AngleNames.IsGap(right.Name())
                : isDifference && IsOtherAngle(other, angle, sum) && !IsKeptNear(other, first is null ? right : left);
        return
            areTwo
            && !_uses.AreTested(sum, left, right)
            && _uses.ScalingOf(sum) is { } scaling
            && !(isDifference && IsHalfAngle(scaling))
            ? Demand(angle, sum, $"{scaling.Quoted()} on line {scaling.Syntax.Line()} scales it before any wrap")
            : null;
    }

    // The sine of half a difference is a chord, and only changes its sign.
    private static bool IsHalfAngle(IOperation scaled) =>
        scaled.Parent?.Parent is IInvocationOperation { TargetMethod.Name: "Sin" or "Cos" or "Tan" };

    // One angle that wraps is enough, if the other is a filter's state or another angle that goes round.
    private bool IsOtherAngle(IOperation other, Fact angle, IOperation difference) =>
        other.IsVariable()
        && !other.ConstantValue.HasValue
        && other.SymbolOf() is { Name: var name } variable
        && (
            IsStoredIn(variable, difference)
            || (
                angle.Wrapping == Wrapping.Turning
                && !AngleNames.IsGap(name)
                && (AngleNames.IsAngle(name) || Lexicon.Succession.IsIn(name) || reader.Variables.IsFedBack(variable))
            )
        );

    // To unwrap, the last angle may be moved by a turn, here or in a helper, until it is near the new one.
    private bool IsKeptNear(IOperation last, IOperation angle) =>
        (
            angle.WithoutConversions().SymbolOf() is { } now
            && reader.Variables.DefinitionOf(last)?.Value?.Mentions(now) == true
        )
        || reader
            .Variables.WritesTo(last.SymbolOf()!)
            .Take(8)
            .Any(write =>
                write.Operation.Ancestors().OfType<IConditionalOperation>().FirstOrDefault() is { } choice
                && choice
                    .Condition.Descendants()
                    .Any(part =>
                        part.Operands() is (BinaryOperatorKind.Subtract, _, _)
                        && !part.ConstantValue.HasValue
                        && part.Mentions(last.SymbolOf()!)
                    )
            );

    private static bool IsStoredIn(ISymbol variable, IOperation part) =>
        part.Ancestors().Prepend(part).OfType<IAssignmentOperation>().FirstOrDefault()?.Target.SymbolOf() is { } target
        && variable.Is(target);

    // 0.9 · θ + 0.1 · φ, where θ is wrapped too or is the filter's own state.
    private Demand? OfWeightedMean(IOperation sum, IOperation left, IOperation right)
    {
        if (!left.IsProduct() || !right.IsProduct())
        {
            return null;
        }

        (Fact? first, Fact? second) = (Weighted(left), Weighted(right));
        bool areTwo =
            (first is not null && second is not null)
            || (first is null ? left : right)
                .DescendantsAndSelf()
                .Any(part => part.IsVariable() && IsStoredIn(part.SymbolOf()!, sum));
        return (first ?? second) is { } angle && areTwo && !_uses.AreTested(sum, left, right)
            ? Demand(angle, sum, "it is a weighted mean with no wrap")
            : null;
    }

    private Fact? Weighted(IOperation product)
    {
        List<Multiplier> factors = Products.FactorsOf(product);
        List<Multiplier> angles = factors.FindAll(factor => !factor.IsDivisor && Wrapped(factor.Value) is not null);
        return angles is [var angle] && !JumpUses.KeepTurnsWhole([.. factors.Except(angles)])
            ? Wrapped(angle.Value)
            : null;
    }

    // A filter or a controller does to its arguments what its code says.
    private Demand? OfCall(IInvocationOperation call)
    {
        if (call.Arguments.FirstOrDefault(each => Wrapped(each.Value) is not null) is not { } first)
        {
            return null;
        }

        IMethodSymbol method = call.TargetMethod;
        bool scales =
            method.IsMathematics()
            && method.Name == "Lerp"
            && Wrapped(call.Argument(0)) is not null
            && Wrapped(call.Argument(1)) is not null;
        if (!scales && helperOf(method) is { } helper)
        {
            var inner = new MeasureReader(helper, labels);
            foreach (IArgumentOperation argument in call.Arguments.Where(each => each.Parameter is not null))
            {
                inner.Given[argument.Parameter!.OriginalDefinition] = Wrapped(argument.Value);
            }

            // What a helper does wrong whatever it is given is reported there.
            int found = CountIn(inner);
            scales = found > 0 && found > CountIn(new(helper, labels));

            int CountIn(MeasureReader each) => new WrappedAngles(each, labels, _ => null).In(helper.Bodies[0]).Count();
        }

        return scales
            ? Demand(
                Wrapped(first.Value)!,
                first.Value,
                $"'{method.Name}' scales its difference from another with no wrap"
            )
            : null;
    }
}
