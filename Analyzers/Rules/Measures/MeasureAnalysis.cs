namespace Transforms.Analyzers.Measures;

/// <summary>Follows quantities, units and wrapping through one type.</summary>
internal sealed class MeasureAnalysis(DeclaredLabels labels, Func<ISymbol, Routine?> read, Failures failures)
{
    private readonly Dictionary<ISymbol, VariableIndex?> _helpers = new(SymbolEqualityComparer.Default);

    public Observations Run(IReadOnlyList<BodyIndex> bodies)
    {
        var observed = new Observations();
        HashSet<string> ours =
        [
            .. bodies
                .SelectMany(body => body.Calls)
                .Select(call => call.TargetMethod)
                .Where(IsOurs)
                .Select(method => method.Name),
        ];
        if (ours.Count == 0 && !bodies.Any(body => body.HasFrames))
        {
            return observed;
        }

        var variables = new VariableIndex(bodies);
        var reader = new MeasureReader(variables, labels);
        var demands = new Demands(reader, labels, observed);
        var angleDemands = new AngleDemands(reader, labels, HelperOf, observed);
        var angles = new WrappedAngles(reader, labels, HelperOf);
        bool mayWrap =
            ours.Overlaps(["Angle", "Wrap", "FromEncoder"])
            || bodies.Any(body => body.Calls.Exists(call => call.TargetMethod.Name == "Atan2"));
        foreach (BodyIndex body in bodies)
        {
            try
            {
                body.Calls.ForEach(demands.Add);
                body.Arguments.ForEach(angleDemands.Add);
                if (body.HasFrames)
                {
                    body.Operators.ForEach(demands.AddOperator);
                }

                if (ours.Contains("MaximumLength"))
                {
                    new Squares(variables, labels, observed).Add(body);
                }

                observed.Meetings.AddRange(mayWrap ? angles.In(body) : []);
            }
            catch (Exception failure) when (failures.Note(failure, body.Operations[0].Syntax)) { }
        }

        return observed;
    }

    private bool IsOurs(IMethodSymbol method) =>
        method.ContainingType?.IsOurs == true || labels.FrameOf(method.ContainingType) is not null;

    private VariableIndex? HelperOf(IMethodSymbol called)
    {
        IMethodSymbol method = called.OriginalDefinition;
        if (!_helpers.TryGetValue(method, out VariableIndex? helper))
        {
            bool isKnown =
                method is { IsVirtual: false, MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction }
                && !IsOurs(method);
            _helpers[method] = helper =
                isKnown && read(method) is { } routine
                    ? new([new BodyIndex(routine.Code.Flattened(), method, labels)])
                    : null;
        }

        return helper;
    }
}
