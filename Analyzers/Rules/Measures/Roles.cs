namespace Transforms.Analyzers.Measures;

/// <summary>Tells what a variable is from what the rest of the code uses it as, where its name says nothing.</summary>
internal sealed class Roles(VariableIndex variables, DeclaredLabels labels)
{
    // Keeps a variable that is passed very often linear.
    private const int MostReads = 32;

    /// <summary>The role of the variable that is given as an angle, if all its other roles agree.</summary>
    public Fact? Of(IArgumentOperation angle)
    {
        IOperation read = angle.Value.WithoutConversions();
        if (
            !read.IsVariable()
            || read.Type?.Number is not { IsFixed: false }
            || read.ConstantValue.HasValue
            || read.SymbolOf() is not { } variable
            || IsReused(variable)
        )
        {
            return null;
        }

        List<Fact> roles =
        [
            .. variables
                .ReadsOf(variable)
                .Take(MostReads)
                .Where(other => other != read && Place.Of(other) == Place.Of(read))
                .Select(RoleOf)
                .OfType<Fact>(),
        ];

        // Its other uses as an angle do not make a speed one, nor a shaft's angle electrical.
        roles.RemoveAll(role =>
            role.Measure == Measure.Radians && roles.Exists(other => other.Measure != Measure.Radians)
        );
        return
            roles is [var first, ..]
            && roles.TrueForAll(role => role.Measure == first.Measure)
            && !(
                first.Measure == Measure.Speed
                && AngleNames.IsAngle(variable.Name)
                && !AngleNames.MayBeRate(variable.Name)
            )
            ? first with
            {
                Code = read.Syntax,
            }
            : null;
    }

    // A variable that is scaled in place has one unit before and another after.
    private bool IsReused(ISymbol variable) =>
        variables
            .WritesTo(variable)
            .Any(write =>
                write.Value?.WithoutConversions() is { } value
                && (value.IsProduct() || value is IInvocationOperation { TargetMethod.Name: not ("Wrap" or "Clamp") })
                && value.Mentions(variable)
            )
        || (
            variable is ILocalSymbol or IParameterSymbol
            && variables.WritesTo(variable).Count(write => write.Value?.Mentions(variable) != true)
                > (variable is ILocalSymbol ? 1 : 0)
        );

    private Fact? RoleOf(IOperation read)
    {
        IOperation use = Products.Around(read);
        List<Multiplier> factors = Products.FactorsOf(use);
        Measure? role = (factors, use.Parent) switch
        {
            ([_], IArgumentOperation { Parameter: { } parameter })
                when labels.GeneratedIn(parameter.ContainingSymbol) is not null => labels.Of(parameter) is Angle
                ? Measure.Radians
            : parameter.Name == "speed" && AngleNames.MayBeRate(read.SymbolOf()!.Name) ? Measure.Speed
            : null,
            ([{ IsDivisor: false } one, { IsDivisor: false } other], { } sum)
                when Lexicon.Time.IsIn(one.Value == read ? other.Name : one.Name) && AdvancesAnAngle(sum, use) =>
                Measure.Speed,
            ([_, _, ..], _)
                when factors.TrueForAll(factor =>
                    !factor.IsDivisor && (factor.Value == read || MeasureReader.IsWhole(factor))
                )
                    && factors.Exists(factor => factor.Value != read && Lexicon.Poles.IsIn(factor.Name))
                    && !AngleNames.MayBeRate(read.SymbolOf()!.Name) => Measure.ShaftAngle,
            _ => null,
        };
        return role is null
            ? null
            : new(null, read.Syntax)
            {
                Measure = role,
                Witness = (
                    role == Measure.ShaftAngle ? use
                    : use.Parent!.Kind == OperationKind.Argument ? use.Parent.Parent!
                    : use.Parent
                ).Syntax,
            };
    }

    private static bool AdvancesAnAngle(IOperation sum, IOperation step) =>
        sum.Operands() is (BinaryOperatorKind.Add, var angle, var added)
        && added == step
        && (
            AngleNames.IsAngle(angle.SymbolOf()?.Name ?? "")
            || sum.Parent is IArgumentOperation { Parameter.Name: "radians" }
        );
}
