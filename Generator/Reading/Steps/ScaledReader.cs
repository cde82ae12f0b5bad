using static System.FormattableString;
using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Scaled]</c>.</summary>
internal sealed class ScaledReader(StepArguments arguments, Frame parent)
{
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
                    + $"'{parent.Name}'. Give {Counted(parent.Axes, "gain")}, or one for all. "
                    + $"They go to ({string.Join(", ", parent.AxisNames)})."
            );
        }

        double unlisted = gains.Count == 1 ? gains[0] : 1;
        return new ScaledStep([.. gains.Concat(Enumerable.Repeat(unlisted, parent.Axes)).Take(parent.Axes)]);
    }

    // A further plane may go without a gain, but a phase or a sequence that does is a slip.
    private bool Fit(List<double> gains)
    {
        if (gains is [_, _, 1] && parent.Axes == 2)
        {
            return true;
        }

        if (parent.Kind == FrameKind.Sequences)
        {
            return gains.Count == parent.Axes && !arguments.HasTwoWritten;
        }

        return parent.Kind.IsPhaseFrame ? gains.Count == parent.Axes : gains.Count > 0 && gains.Count <= parent.Axes;
    }
}
