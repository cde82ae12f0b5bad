namespace Transforms.Analyzers.Formulas;

/// <summary>Finds a call of a generated member that would need the angle to be right on an asymmetric winding.</summary>
internal static class AsymmetryCheck
{
    public static void Check(IInvocationOperation call, DeclaredLabels labels, Action<Finding> report)
    {
        IMethodSymbol member = call.TargetMethod;
        if (
            member.Name is "Torque" or "ReactivePower"
            && labels.GeneratedIn(member)?.Frame is { Winding.IsRound: false } frame
            && Route.Between(frame, frame.Root).Angles.Count > 0
        )
        {
            string message =
                $"The phases of '{frame.Root.Name}' are not symmetric, so the true {member.Name} swings with the "
                + $"angle, which '{frame.Name}' does not have. Call {frame.Root.Name}.{member.Name}, "
                + "or that of a [Clarke] frame.";
            report(new Finding(FormulaRules.AsymmetricWinding, call.Syntax, message));
        }
    }
}
