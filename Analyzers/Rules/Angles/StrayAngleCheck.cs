namespace Transforms.Analyzers.Angles;

/// <summary>Finds, in one type, a variable that turns one frame everywhere and is given once to another.</summary>
/// <remarks>
/// With <c>Dq.FromAbc(i, theta)</c> and <c>v.ToAbc(theta)</c>, theta is the angle of Dq, and a lone
/// <c>Grid.FromAbc(u, theta)</c> is a slip. But that frame must be known to have an angle of its own, the call must
/// not be a fallback under a condition, and the variable must not be one that holds each angle in turn.
/// </remarks>
internal sealed class StrayAngleCheck(DeclaredLabels labels)
{
    private const int LeastUsualUses = 2;
    private const int MaximumSteps = 8;

    private readonly List<(BodyIndex Body, List<AngleUse> Uses)> _bodies = [];

    public void Add(BodyIndex body, List<AngleUse> uses) => _bodies.Add((body, uses));

    public void Report(Action<Finding> report)
    {
        // Most types know one angle, and then no variable needs to be traced.
        IEnumerable<string> angles = _bodies.SelectMany(each => each.Uses).Select(use => use.Angle.Key);
        if (angles.Distinct().Count() < 2)
        {
            return;
        }

        List<(Place Variable, AngleUse Use)> traced = [.. UsesOfVariables()];
        ILookup<Place, AngleUse> byVariable = traced.ToLookup(each => each.Variable, each => each.Use);
        ILookup<(string, ISymbol?), Place> byAngle = traced.ToLookup(
            each => (each.Use.Angle.Key, ScopeOf(each.Variable)),
            each => each.Variable
        );
        ILookup<Place, Write>? writes = null;
        foreach (IGrouping<Place, AngleUse> uses in byVariable)
        {
            if (OddOneOut(uses) is not var (stray, usual))
            {
                continue;
            }

            writes ??= _bodies
                .SelectMany(each => each.Body.Writers)
                .SelectMany(Write.In)
                .ToLookup(write => write.Place);

            // A parameter of another method may be given the very same angle, so it is no evidence.
            IEnumerable<Place> inReach = byAngle[(stray.Angle.Key, null)]
                .Union(byAngle[(stray.Angle.Key, ScopeOf(uses.Key))]);
            List<Place> others = [.. inReach.Where(other => other != uses.Key)];
            bool areNamedApart = stray.Angle.Name is not null && usual[0].Angle.Name is not null;
            bool hasOwnAngle = others.Any(other => IsIndependent(uses.Key, byVariable[other], writes[other]));
            bool isCopied = others.Any(other => Copies(writes[other], uses.Key) || Copies(writes[uses.Key], other));
            if ((areNamedApart || hasOwnAngle) && !isCopied && !IsScratch(uses.Key, writes[uses.Key]))
            {
                report(Describe(uses.Key, stray, usual));
            }
        }
    }

    private IEnumerable<(Place Variable, AngleUse Use)> UsesOfVariables()
    {
        foreach ((BodyIndex body, List<AngleUse> uses) in _bodies)
        {
            foreach (AngleUse use in uses)
            {
                if (VariableOf(use.Value, body) is { } variable && labels.Of(variable.Symbol) is null)
                {
                    yield return (variable, use);
                }
            }
        }
    }

    /// <summary>The variable behind an angle, through the locals that only copy it or hold its SinCos.</summary>
    private static Place? VariableOf(IOperation value, BodyIndex body)
    {
        Place? variable = null;
        IOperation? next = value;
        for (int step = 0; step < MaximumSteps && next is not null; step++)
        {
            next = next.WithoutConversions();
            next = next.AngleOfSinCos()?.Value.WithoutConversions() ?? next;
            if (next.ConstantValue.HasValue || Place.Of(next) is not { Index: null } place)
            {
                break;
            }

            variable = place;
            next = place.IsLocal && body.Definitions.Of(next) is { Part: null } write ? write.Value : null;
        }

        return variable;
    }

    private static (AngleUse Stray, List<AngleUse> Usual)? OddOneOut(IEnumerable<AngleUse> uses)
    {
        List<List<AngleUse>> byAngle = [.. uses.GroupBy(use => use.Angle.Key, (_, same) => same.ToList())];
        if (byAngle.OrderBy(same => same.Count).ToList() is not [[var stray], { Count: >= LeastUsualUses } usual])
        {
            return null;
        }

        // A call that takes the variable for two angles says that they are equal here.
        bool isDeliberate = usual.Any(use => use.Call == stray.Call);
        bool isFallback = stray.Value.Ancestors().Any(IsChoice);

        // One component at a foreign angle is a phase detector, as in a check of synchronism.
        bool isPhaseDetector =
            stray.Call?.Parent is IMemberReferenceOperation or IInvocationOperation { TargetMethod.Name: "Angle" };
        return isDeliberate || isFallback || isPhaseDetector ? null : (stray, usual);
    }

    private static bool IsChoice(IOperation operation) =>
        operation is IConditionalOperation or ISwitchOperation or ISwitchExpressionOperation
        || (operation is IBlockOperation block && block.Operations.Any(ReturnsAValueEarly));

    private static bool ReturnsAValueEarly(IOperation statement) =>
        statement is IConditionalOperation choice
        && choice.WhenTrue.DescendantsAndSelf().Any(inner => inner is IReturnOperation { ReturnedValue: not null });

    /// <summary>Whether a variable is an angle in its own right: it turns one frame, and is not made from the stray.</summary>
    private static bool IsIndependent(Place stray, IEnumerable<AngleUse> uses, IEnumerable<Write> writes) =>
        uses.Select(use => use.Angle.Key).Distinct().Count() == 1 && !writes.Any(write => Mentions(write, stray));

    private static ISymbol? ScopeOf(Place variable) => variable.IsLocal ? variable.Root.ContainingSymbol : null;

    private static bool Mentions(Write write, Place variable) =>
        write.Value?.DescendantsAndSelf().Any(part => Place.Of(part) == variable) ?? false;

    private static bool Copies(IEnumerable<Write> writes, Place source) =>
        writes.Any(write => Place.Of(write.Value?.WithoutConversions()) == source);

    private static bool IsScratch(Place variable, IEnumerable<Write> writes)
    {
        int fresh = writes.Count(write => write.Value?.ConstantValue.HasValue != true && !Mentions(write, variable));
        return fresh > (variable.Symbol is IParameterSymbol ? 0 : 1);
    }

    private static Finding Describe(Place variable, AngleUse stray, List<AngleUse> usual)
    {
        List<SyntaxNode> places =
        [
            .. usual
                .Select(use => use.Value.Syntax)
                .OrderBy(code => code.SyntaxTree.FilePath, StringComparer.Ordinal)
                .ThenBy(code => code.SpanStart),
        ];
        int line = places[0].Line();
        string frame = stray.Frame.Frame.Name;
        string message =
            FormattableString.Invariant(
                $"'{variable.Symbol.Name}' turns {usual[0].Angle.Owner.Simple} everywhere else, as on line {line}, "
            )
            + $"but here it turns {frame}: steady values would oscillate. Pass the angle of {frame}, "
            + "or give both frames the same Angle name if they turn together.";
        return new Finding(AngleRules.Stray, stray.Value.Syntax, message) { Evidence = places };
    }
}
