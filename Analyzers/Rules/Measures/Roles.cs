namespace Transforms.Analyzers.Measures;

/// <summary>Tells what a variable that is given as an angle is, from what the rest of the code uses it as.</summary>
internal sealed class Roles(VariableIndex variables, DeclaredLabels labels)
{
    public Fact? Of(IOperation read)
    {
        if (
            read.SymbolOf() is not { } variable
            || read.ConstantValue.HasValue
            || !variables.ReadsOf(variable).Any()
            || IsReused(variable)
        )
        {
            return null;
        }

        IEnumerable<IOperation> others = variables.ReadsOf(variable).Where(other => other != read);
        List<Fact> roles = [.. others.Where(other => Place.Of(other) == Place.Of(read)).Select(RoleOf).OfType<Fact>()];

        // Its other uses as an angle do not make a speed one, nor a shaft's angle electrical.
        Fact? role = roles.Find(each => each.Measure != Measure.Radians) ?? roles.FirstOrDefault();
        return role is null ? null : role with { Code = read.Syntax };
    }

    // θ += ω · Δt. What is named as an angle itself is the error of one, and steps it as a gain would.
    private static bool IsIntegrated(IOperation read, IOperation step, List<Multiplier> factors) =>
        factors is [{ IsDivisor: false } one, { IsDivisor: false } other]
        && Lexicon.Time.IsIn(one.Value == read ? other.Name : one.Name)
        && (AngleNames.MayBeRate(read.Name()) || !AngleNames.IsAngle(read.Name()))
        && step.Parent.Operands() is (BinaryOperatorKind.Add, var angle, var added)
        && added == step
        && (
            AngleNames.IsAngle(angle.Name()) || step.Parent!.Parent is IArgumentOperation { Parameter.Name: "radians" }
        );

    private static bool GetsPolePairs(IOperation read, List<Multiplier> factors) =>
        !AngleNames.MayBeRate(read.Name())
        && factors.FindAll(factor => factor.Value != read) is [{ IsWhole: true } poles]
        && Lexicon.Poles.IsIn(poles.Name)
        && factors.TrueForAll(factor => !factor.IsDivisor);

    // A variable that is scaled in place, or set anew, has one meaning before and another after.
    private bool IsReused(ISymbol variable) =>
        variables.IsConverted(variable)
        || variables
            .WritesTo(variable)
            .Where(write => write.Value?.Mentions(variable) != true)
            .Skip(variable is IParameterSymbol ? 0 : 1)
            .Any();

    private Fact? RoleOf(IOperation read)
    {
        IOperation use = Products.Around(read);
        List<Multiplier> factors = Products.FactorsOf(use);
        return use.Parent switch
        {
            IArgumentOperation { Parameter: { } parameter, Parent: { } call }
                when factors is [_] && labels.Of(parameter) is Angle { InDegrees: false } => Fact.Of(
                Measure.Radians,
                call.Syntax
            ),
            { } sum when IsIntegrated(read, use, factors) => Fact.Of(Measure.Speed, sum.Syntax),
            _ => GetsPolePairs(read, factors) ? Fact.Of(Measure.ShaftAngle, use.Syntax) : null,
        };
    }
}
