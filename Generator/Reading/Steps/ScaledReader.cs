using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;
using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Scaled]</c>.</summary>
internal sealed class ScaledReader(StepArguments arguments, Frame parent)
{
    /// <summary>The warning for two gains on two phases that are not the first two, if it matters.</summary>
    public static IEnumerable<Diagnostic> Warnings(Frame frame, AttributeData attribute)
    {
        if (frame is not { Step: ScaledStep, MissingPhase: (0 or 1) and int missing } || !HasTwoGains(attribute))
        {
            yield break;
        }

        List<double> written = [.. attribute.ConstructorArguments.Skip(1).Select(gain => (double)gain.Value!)];
        List<double> meant = [written[0], written[1]];
        meant.Insert(missing, 1);
        if (frame.Components.Any(component => meant[component.Axis] != written[component.Axis]))
        {
            yield return Diagnostic.Create(
                StepRules.GainOfMissingPhase,
                Symbols.PlaceOf(attribute),
                $"The gain {Conventions.List([written[missing]])} of '{frame.Name}' goes to {frame.AxisNames[missing]}, "
                    + $"which it does not have, and '{frame.ComponentOn(2)!.Name}' keeps the gain 1. "
                    + $"Give all three: [Scaled(typeof({frame.Parent!.Name}), {ListExactly(meant)})]."
            );
        }
    }

    public ScaledStep Read()
    {
        List<double> gains = [.. arguments.Positional.Skip(1).Select(gain => arguments.Finite(gain, "A gain"))];
        if (gains.Contains(0))
        {
            throw arguments.Error(
                DeclarationRules.BadConstant,
                $"A gain of '{arguments.FrameName}' is zero, which has no inverse. To leave an axis as it is, "
                    + $"give it the gain 1, as in [Scaled(typeof({parent.Name}), 2, 2, 1)]; "
                    + "to drop it, leave its component out."
            );
        }

        if (gains.Count != 1 && !Fit(gains))
        {
            throw arguments.Error(
                StepRules.WrongCount,
                $"The gains of '{arguments.FrameName}' do not fit the {Invariant($"{parent.Axes}")} axes of "
                    + $"'{parent.Name}'. Give {Counted(parent.Axes, "gain")}, or one for all."
            );
        }

        double unlisted = gains.Count == 1 ? gains[0] : 1;
        return new ScaledStep([.. gains.Concat(Enumerable.Repeat(unlisted, parent.Axes)).Take(parent.Axes)]);
    }

    // The compiled attribute does not tell a third gain of 1 from one that was left out.
    private static bool HasTwoGains(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments.Count: 3 };

    private static string ListExactly(List<double> gains) =>
        string.Join(", ", gains.Select(gain => Invariant($"{gain:R}")));

    // A further plane may go without a gain, but a phase that does is a slip.
    private bool Fit(List<double> gains)
    {
        if (gains is [_, _, 1] && parent.Axes == 2)
        {
            return true;
        }

        return parent.Kind.IsPhaseFrame ? gains.Count == parent.Axes : gains.Count > 0 && gains.Count <= parent.Axes;
    }
}
