namespace Transforms.Analyzers.Measures;

/// <summary>
/// Follows an angle that jumps by whole turns to where it is scaled. Any use that may mend it ends the search.
/// </summary>
internal sealed class JumpUses(VariableIndex variables, Func<IMethodSymbol, VariableIndex?> helperOf)
{
    private const int MostSteps = 4;

    // Turns, half turns, degrees, grads, and tenths and hundredths of a degree.
    private static readonly double[] UnitsInATurn = [1, 2, 360, 400, 3600, 36000];

    private readonly Dictionary<BodyIndex, List<HashSet<ISymbol>>> _tests = [];

    /// <summary>Whether some factors are a whole number or a change of unit, after which a wrap still works.</summary>
    public static bool KeepTurnsWhole(List<Multiplier> factors)
    {
        List<Multiplier> rest = factors.FindAll(factor =>
            factor.Constant is not null || !(factor.IsWhole || AngleNames.IsChangeOfUnit(factor.Name))
        );
        double constant = Products.ConstantOf(rest);
        double turn = constant * 2 * Math.PI;
        return rest.TrueForAll(factor => factor.Constant is not null)
            && !factors.Exists(factor =>
                Spelling.Of(factor.Name).IsSetting
                && !AngleNames.IsChangeOfUnit(factor.Name)
                && !Lexicon.Poles.IsIn(factor.Name)
            )
            && (
                (
                    Products.IsSmallAndWhole(constant)
                    && rest.TrueForAll(factor => !factor.IsDivisor || factor.Value.Number() % 1 == 0)
                )
                || Array.Exists(UnitsInATurn, units => Arithmetic.IsNear(turn, units))
                || (turn > 2 && Math.Abs(turn / Math.Pow(2, Math.Round(Math.Log(turn, 2))) - 1) < 1e-4)
            );
    }

    /// <summary>Whether the member has a condition on both of two angles, as a wrap by hand has.</summary>
    public bool AreTested(IOperation sum, IOperation left, IOperation right) =>
        TestsAround(sum).Exists(test => test.Overlaps(VariablesIn(left)) && test.Overlaps(VariablesIn(right)));

    /// <summary>The product or the call that scales a value, if one does.</summary>
    public IOperation? ScalingOf(IOperation jumping, int steps = MostSteps)
    {
        IOperation product = Products.Around(jumping);
        List<Multiplier> others = Products
            .FactorsOf(product)
            .FindAll(factor => !jumping.Syntax.Span.Contains(factor.Value.Syntax.Span));
        if (!KeepTurnsWhole(others))
        {
            return MayBeMended(product) || (MayBeWhole(others) && GoesOnAsAnAngle(product)) ? null : product;
        }

        return steps == 0
            ? null
            : product.Parent switch
            {
                IArgumentOperation { Parameter: { } parameter, Parent: IInvocationOperation call }
                    when helperOf(call.TargetMethod) is { } helper
                        && !helper.WritesTo(parameter.OriginalDefinition).Any()
                        && new JumpUses(helper, _ => null).ScalingOf(
                            parameter.OriginalDefinition,
                            helper.ReadsOf(parameter.OriginalDefinition),
                            steps
                        )
                            is not null => call,
                { } sum
                    when sum.Operands() is (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, var left, var shift)
                        && left == product
                        && shift.Number() is > -3 and < 3 => ScalingOf(sum, steps - 1),
                _ when Write.Of(product) is { } write => ScalingOf(write.Place.Symbol, ReadsOf(write), steps),
                _ => null,
            };
    }

    // Poles / 2, a stepper's teeth, a resolver's ratio, or a sign that a condition chooses.
    private static bool MayBeWhole(List<Multiplier> factors) =>
        factors.Exists(factor => factor.Constant is null)
            ? factors.TrueForAll(factor =>
                factor.Constant is not null || !(factor.IsDivisor || AngleNames.MayBeRate(factor.Name))
            )
            : Products.ConstantOf(factors) % 1 == 0;

    private static bool IsTakenAsAnAngle(IOperation value) =>
        Products.Around(value).Parent is IArgumentOperation { Parameter: { } parameter }
        && (
            Lexicon.Radians.IsIn(parameter.Name)
            || AngleNames.IsAngle(parameter.Name)
            || parameter.OurAttribute("AngleOfAttribute") is not null
        );

    private bool GoesOnAsAnAngle(IOperation product) =>
        IsTakenAsAnAngle(product)
        || (
            product.Parent is not ICompoundAssignmentOperation
            && Write.Of(product) is { Place.Symbol: var holder }
            && variables.ReadsOf(holder).Any(read => Products.Around(read) == read && IsTakenAsAnAngle(read))
        );

    private static IEnumerable<ISymbol> VariablesIn(IOperation code) =>
        code.DescendantsAndSelf()
            .Where(part =>
                part.IsVariable()
                && !part.ConstantValue.HasValue
                && part.Type is { IsValueType: true, Number: null or { IsFixed: false } }
            )
            .Select(part => part.SymbolOf()!);

    private IEnumerable<IOperation> ReadsOf(Write write)
    {
        bool isOnly =
            write.Place.Symbol is not IParameterSymbol && variables.WritesTo(write.Place.Symbol).Take(2).Count() == 1;
        return variables
            .ReadsOf(write.Place.Symbol)
            .Where(read => isOnly || variables.DefinitionOf(read)?.Operation == write.Operation);
    }

    // A variable that is tested may be used only while it is small. One that is rounded is being wrapped by hand.
    private IOperation? ScalingOf(ISymbol variable, IEnumerable<IOperation> reads, int steps) =>
        reads.Any(read => IsTested(variable, read) || IsRounded(Products.Around(read)))
            ? null
            : reads.Select(read => ScalingOf(read, steps - 1)).FirstOrDefault(scaling => scaling is not null);

    // A scaled value may still be wrapped in its own unit, or be dropped when it is too large.
    private bool MayBeMended(IOperation product) =>
        IsRounded(product)
        || IsInTest(product)
        || (
            product.Parent is not ICompoundAssignmentOperation
            && Write.Of(product) is { Place.Symbol: var holder }
            && (IsTested(holder, product) || variables.ReadsOf(holder).Any(IsRounded))
        );

    private static bool IsRounded(IOperation value) =>
        value.Parent switch
        {
            IConversionOperation { Type.SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 } =>
                true,
            IArgumentOperation { Parent: IInvocationOperation call } => call.TargetMethod.Name
                is "Round"
                    or "Floor"
                    or "Ceiling"
                    or "Truncate"
                    or "IEEERemainder",
            var outer
                when outer.Operands() is (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, var left, var right) =>
                (left == value ? right : left).ConstantValue.HasValue && IsRounded(Products.Around(outer!)),
            var outer => outer.Operands() is (BinaryOperatorKind.Remainder, _, _),
        };

    private static bool IsInTest(IOperation value) =>
        value.Ancestors().TakeWhile(outer => outer is not IBlockOperation).Any(IsTest);

    private static bool IsTest(IOperation operation) =>
        operation
            is (IBinaryOperation or IIsPatternOperation or IInvocationOperation)
                and { Type.SpecialType: SpecialType.System_Boolean };

    private bool IsTested(ISymbol variable, IOperation near) =>
        TestsAround(near).Exists(test => test.Contains(variable));

    private List<HashSet<ISymbol>> TestsAround(IOperation code)
    {
        BodyIndex body = variables.BodyOf(code);
        if (!_tests.TryGetValue(body, out List<HashSet<ISymbol>>? tests))
        {
            IEnumerable<IOperation> conditions = body
                .Operations.Select(each =>
                    each is ISwitchExpressionOperation choice ? choice.Value
                    : IsTest(each) && !IsTest(each.Parent!) ? each
                    : null
                )
                .OfType<IOperation>();
            _tests[body] = tests = [
                .. conditions.Select(test => new HashSet<ISymbol>(VariablesIn(test), SymbolEqualityComparer.Default)),
            ];
        }

        return tests;
    }
}
