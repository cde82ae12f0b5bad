namespace Transforms.Analyzers.Formulas;

/// <summary>Multiplies an expression out, through locals and constants, into a <see cref="Polynomial"/>.</summary>
/// <remarks>
/// After <c>k = 1 / Math.Sqrt(3)</c>, the expression <c>k * (i.B - i.C)</c> is 0.577·b − 0.577·c. What cannot be
/// followed becomes one <see cref="Unknown"/> factor, so every expression has a result.
/// </remarks>
/// <param name="isTrim">Picks the literals that are to count as 1, if any are.</param>
internal sealed partial class Expander(
    Definitions definitions,
    FormulaContext context,
    Func<double, bool>? isTrim = null
)
{
    private const int MaximumDepth = 48;

    private readonly Dictionary<IOperation, Polynomial> _known = [];
    private int _depth;

    /// <summary>Which way the first condition that it meets is taken to go.</summary>
    public bool Branch { get; init; }

    /// <summary>That condition, if it has met one. What any other chooses is unknown.</summary>
    public SyntaxNode? Condition { get; private set; }

    public Polynomial Expand(IOperation expression)
    {
        IOperation value = expression.WithoutConversions();
        if (_known.TryGetValue(value, out Polynomial? known))
        {
            return known;
        }

        _depth++;
        Polynomial? result = _depth < MaximumDepth ? Evaluate(value) : null;
        _depth--;
        return _known[value] = result ?? Polynomial.Of(new Unknown(InputOf(value)));
    }

    private Input InputOf(IOperation value)
    {
        Place? place = Place.Of(value);
        return new(value, place, place is null ? 0 : definitions.VersionOf(place, value.Syntax.SpanStart));
    }

    private Polynomial? Evaluate(IOperation value) =>
        value switch
        {
            ILiteralOperation when value.Number() is { } number => Literal(number),
            IBinaryOperation { Type.SpecialType: SpecialType.System_Int32 } when value.Number() is { } whole =>
                Polynomial.Of(whole),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negation => Expand(negation.Operand).Times(-1),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Plus } plus => Expand(plus.Operand),
            IBinaryOperation { OperatorMethod: null } binary => Apply(
                binary.OperatorKind,
                binary.LeftOperand,
                binary.RightOperand
            ),
            ICompoundAssignmentOperation { OperatorMethod: null } step => Apply(
                step.OperatorKind,
                step.Target,
                step.Value
            ),
            IConditionalOperation choice => Takes(choice) && (Branch ? choice.WhenTrue : choice.WhenFalse) is { } taken
                ? Expand(taken)
                : null,
            IInvocationOperation call when call.TargetMethod.IsMathematics() => Call(call),
            IMemberReferenceOperation member => Member(member) ?? Variable(value, member.Member),
            ILocalReferenceOperation local => Variable(value, local.Local),
            IParameterReferenceOperation parameter => Variable(value, parameter.Parameter),
            _ => null,
        };

    // A choice between two numbers or two names is a gain or a sign, which all terms may share.
    private bool Takes(IConditionalOperation choice) =>
        choice
            .Descendants()
            .Any(part =>
                part.Kind == OperationKind.Binary
                && !part.ConstantValue.HasValue
                && !choice.Condition.Syntax.Span.Contains(part.Syntax.Span)
            )
        && choice.Condition.Descendants().All(part => part.Type?.Number is not { IsFixed: false })
        && (Condition ??= choice.Condition.Syntax).IsEquivalentTo(choice.Condition.Syntax, topLevel: false);

    private Polynomial Literal(double number) =>
        Polynomial.Of(number != 0 && isTrim?.Invoke(number) == true ? 1 : number);

    private Polynomial? Apply(BinaryOperatorKind kind, IOperation left, IOperation right) =>
        kind switch
        {
            BinaryOperatorKind.Add => Expand(left).Plus(Expand(right)),
            BinaryOperatorKind.Subtract => Expand(left).Plus(Expand(right).Times(-1)),
            BinaryOperatorKind.Multiply => Expand(left).Times(Expand(right)),
            BinaryOperatorKind.Divide => Expand(left).Times(Reciprocal(right)),
            BinaryOperatorKind.LeftShift when right.Number() is { } bits => Expand(left).Times(Math.Pow(2, bits)),
            BinaryOperatorKind.RightShift when right.Number() is { } bits => Expand(left).Times(Math.Pow(2, -bits)),
            _ => null,
        };

    private Polynomial Reciprocal(IOperation divisor) =>
        Expand(divisor).Number is { } number and not 0
            ? Polynomial.Of(1 / number)
            : Polynomial.Of(new Unknown(InputOf(divisor.WithoutConversions()), IsDivisor: true));

    private Polynomial? Call(IInvocationOperation call) =>
        (call.TargetMethod.Name, call.Arguments) switch
        {
            ("Sqrt", [var square]) when Expand(square.Value).Number is { } number and >= 0 => Polynomial.Of(
                Math.Sqrt(number)
            ),
            ("Sin", [var angle]) => WaveOf(angle.Value, isSine: true),
            ("Cos", [var angle]) => WaveOf(angle.Value, isSine: false),
            ("FusedMultiplyAdd", [var left, var right, var addend]) => Expand(left.Value)
                .Times(Expand(right.Value))
                ?.Plus(Expand(addend.Value)),
            _ => null,
        };

    private Polynomial? Member(IMemberReferenceOperation member)
    {
        if (member.Instance is not { } holder)
        {
            return null;
        }

        if (context.Labels.ComponentOf(member.Member)?.Axis is { } axis)
        {
            return Polynomial.Of(new AxisValue(InputOf(holder), axis), axis.Sign);
        }

        if (Framework.IsComplex(holder.Type) && Framework.PositionOf(member.Member) is { } part)
        {
            return PartOfComplex(holder, part);
        }

        return member.Member.Name is "Sin" or "Cos" ? PartOfSinCos(holder, member.Member.Name == "Sin") : null;
    }

    private Polynomial? Variable(IOperation read, ISymbol symbol)
    {
        Polynomial? value = ValueOf(read, symbol);
        if (value?.Number is { } number)
        {
            return NamedNumbers.IsPartOfFormula(symbol.Name, number) ? value : null;
        }

        // A variable that is written again here may no longer be what its name says, and |cos θ| is no cosine.
        bool keepsItsName =
            Place.Of(read) is { } place && definitions.WritesTo(place).Count <= (symbol is IParameterSymbol ? 0 : 1);
        bool isSize = value?.Alone is Unknown { Value.Code: IInvocationOperation { TargetMethod.Name: "Abs" } };
        return value is null or { Alone: Unknown } && !isSize && keepsItsName ? WaveByName(read, symbol.Name) : value;
    }

    private Polynomial? ValueOf(IOperation read, ISymbol symbol)
    {
        if (read.Number() is { } constant)
        {
            return Polynomial.Of(constant);
        }

        Write? write = definitions.Of(read)
            ?? (
                definitions.BranchesOf(read) is var (choice, first, second) && Takes(choice)
                    ? (Branch ? first : second)
                    : null
            );
        if (write is { Value: { } value })
        {
            return write.Part is { } part ? PartOf(value, part) : Expand(value);
        }

        bool isNumber = read.Type?.Number is not null;
        return
            isNumber
            && context.Numbers.InitializerOf(symbol) is { } initializer
            && Expand(initializer) is { Number: not null } number
            ? number
            : null;
    }

    /// <summary>What a deconstruction gives its variable at an index.</summary>
    private Polynomial? PartOf(IOperation whole, int index)
    {
        if (context.Labels.FrameOf(whole.Type) is null)
        {
            return index < 2 ? PartOfSinCos(whole, isSine: index == 0) : null;
        }

        // A Deconstruct that the user wrote may hand out anything.
        return
            whole.Type!.GetMembers(WellKnownMemberNames.DeconstructMethodName)
                is [IMethodSymbol { IsImplicitlyDeclared: true } method]
            && method.Parameters.ElementAtOrDefault(index) is { } parameter
            && context.Labels.ComponentOf(parameter)?.Axis is { } axis
            ? Polynomial.Of(new AxisValue(InputOf(whole), axis), axis.Sign)
            : null;
    }
}
