using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Rotation]</c>.</summary>
internal sealed class RotationReader(StepArguments arguments, Frame parent)
{
    private const int NamedAxes = 3;

    private static readonly string[] ExampleAngles = ["yaw", "pitch", "roll"];

    public Step Read()
    {
        List<int> axes = [.. arguments.Positional.Skip(1).Select(axis => arguments.Enum(axis, NamedAxes))];
        CheckAxes(axes);
        CheckOptions(axes);
        if (arguments.Option("Degrees") is { } degrees)
        {
            return new FixedRotationStep(axes[0], arguments.Finite(degrees, "Degrees"), InDegrees: true);
        }

        if (arguments.Option("Radians") is { } radians)
        {
            return ByRadians(axes[0], arguments.Finite(radians, "Radians"));
        }

        string?[] names = AngleNames(axes.Count);
        return new TurningStep([.. axes.Select((axis, at) => new AxisTurn(axis, arguments.Angle(names[at], at)))]);
    }

    private void CheckAxes(List<int> axes)
    {
        for (int index = 0; index < axes.Count; index++)
        {
            char letter = Conventions.Letter(axes[index]);
            if (!Plane.About(axes[index]).FitsIn(parent.Axes))
            {
                throw arguments.Error(
                    DeclarationRules.WrongParentKind,
                    $"'{parent.Name}' has only two axes, and a turn about {letter} needs a third. Turn about Axis.Z."
                );
            }

            if (index > 0 && axes[index] == axes[index - 1])
            {
                throw arguments.Error(
                    StepRules.RepeatedAxis,
                    $"'{arguments.FrameName}' turns about {letter} twice in a row, which is one turn by the sum. "
                        + "Keep one, or change an axis, as in Axis.Z, Axis.Y, Axis.X or Axis.Z, Axis.X, Axis.Z."
                );
            }
        }
    }

    private void CheckOptions(List<int> axes)
    {
        string? problem = arguments.OptionNames switch
        {
            [var first, var second, ..] => $"sets both {first} and {second}. "
                + "A rotation is by Degrees, by Radians or by a run-time Angle: keep one.",
            [var constant and not "Angle"] when axes.Count > 1 => $"sets {constant}, but a sequence of turns is by "
                + "run-time angles. Give each constant turn a frame of its own, or write the matrix with [Linear].",
            _ => null,
        };
        if (problem is not null)
        {
            throw arguments.Error(DeclarationRules.ConflictingOptions, $"'{arguments.FrameName}' {problem}");
        }
    }

    private string?[] AngleNames(int turns)
    {
        if (arguments.Text("Angle") is not { } written)
        {
            return new string?[turns];
        }

        if (turns == 1)
        {
            return [written];
        }

        string[] names = [.. written.Split(',').Select(name => name.Trim())];
        if (names.Length == turns)
        {
            return names;
        }

        throw arguments.Error(
            StepRules.WrongCount,
            $"'{arguments.FrameName}' names {Counted(names.Length, "angle")} for {Counted(turns, "turn")}. "
                + $"Name one for each, in order, as in Angle = \"{string.Join(", ", ExampleAngles.Take(turns))}\"."
        );
    }

    // MathF.PI / 2 is a quarter turn to within a float's rounding, which is all that a float frame can tell.
    private FixedRotationStep ByRadians(int axis, double radians)
    {
        double twelfths = Math.Round(radians * (12 / Math.PI));
        bool isRoundAsFloat = Math.Abs(twelfths) <= 24 && (float)(twelfths * (Math.PI / 12)) == radians;
        return parent.Number == NumberType.Float32 && isRoundAsFloat
            ? new FixedRotationStep(axis, twelfths * 15, InDegrees: true)
            : new FixedRotationStep(axis, radians, InDegrees: false);
    }
}
