using static System.FormattableString;
using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Phases]</c>, <c>[LineToLine]</c> and <c>[Cartesian]</c>.</summary>
internal sealed class RootReader(StepArguments arguments)
{
    private const int UsualPhases = 3;

    public RootStep Read(FrameKind kind)
    {
        bool isRealTime = arguments.Flag("RealTime");
        bool isNarrow = isRealTime || arguments.Flag("Narrow");
        if (!kind.IsPhaseFrame)
        {
            return new RootStep(Winding: null, isNarrow, isRealTime);
        }

        string? name = arguments.Text("Winding") is { Length: > 0 } written ? written : null;
        if (StatedWinding(name) is not { } stated)
        {
            return new RootStep(Winding.Even(UsualPhases, name), isNarrow, isRealTime);
        }

        return new RootStep(stated, isNarrow, isRealTime)
        {
            StatesPhases = true,
            OrdersPhases = arguments.Positional.Count > 0 || stated.Phases != UsualPhases,
        };
    }

    public void CheckCount(Winding winding, int components)
    {
        if (components == winding.Phases)
        {
            return;
        }

        string wayOut = components switch
        {
            2 when winding.IsThreePhase => "For two sensors on three phases, write [Phases] with no angles, "
                + "or declare all three here and the two in a [Scaled] frame of this one with the gain 1.",
            _ when components > winding.Phases => "List an angle for each, or mark the phases with [Component(0)] "
                + "and so on to keep other fields.",
            _ => Invariant($"Declare {winding.Phases} components, or list only the phases that there are."),
        };
        throw arguments.Error(
            StepRules.WrongCount,
            $"'{arguments.FrameName}' has {Counted(components, "component")} for "
                + $"{Counted(winding.Phases, "winding angle")}, and needs one for each. {wayOut}"
        );
    }

    private Winding? StatedWinding(string? name)
    {
        int listed = arguments.Positional.Count;
        int? count = arguments.Integer("Count");
        if (listed == 0)
        {
            return count is { } phases ? Winding.Even(WithinLimits(phases), name) : null;
        }

        if (count is not null)
        {
            throw arguments.Error(
                DeclarationRules.ConflictingOptions,
                $"'{arguments.FrameName}' both lists its winding angles and sets Count. "
                    + "Keep the angles, or keep Count for phases that are evenly spaced."
            );
        }

        WithinLimits(listed);
        IEnumerable<double> degrees = arguments.Positional.Select(angle => arguments.Finite(angle, "A winding angle"));
        return new Winding([.. degrees.Select(WindingAngle.Meant)], name);
    }

    private int WithinLimits(int phases) =>
        phases switch
        {
            > Winding.MaximumPhases => throw arguments.Error(
                DeclarationRules.PastLimit,
                Invariant($"'{arguments.FrameName}' has {phases} phases, past the limit of {Winding.MaximumPhases}. ")
                    + "Declare a root for each set of windings."
            ),
            < 2 => throw arguments.Error(
                StepRules.WrongCount,
                $"'{arguments.FrameName}' has {Counted(phases, "winding angle")}, "
                    + Invariant($"but a frame has from 2 to {Winding.MaximumPhases}. ")
                    + "List them in degrees, as in [Phases(0, 90)], or count them, as in [Phases(Count = 5)]."
            ),
            _ => phases,
        };
}
