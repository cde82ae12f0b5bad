using Microsoft.CodeAnalysis;
using Transforms.Generator.Reading.Steps;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Reads a frame attribute into a step, and checks its arguments.</summary>
internal sealed class StepReader(AttributeData attribute, TypeName owner, Frame? parent)
{
    private readonly StepArguments _arguments = new(attribute, owner);

    public FrameKind Kind =>
        attribute.AttributeClass!.Name switch
        {
            "PhasesAttribute" => FrameKind.Phases,
            "LineToLineAttribute" => FrameKind.LineToLine,
            "ClarkeAttribute" => FrameKind.Stationary,
            "ParkAttribute" => FrameKind.Rotating,
            "SequencesAttribute" => FrameKind.Sequences,
            "ScaledAttribute" or "LinearAttribute" => parent!.Kind,
            _ => FrameKind.Cartesian,
        };

    public static bool HasParent(AttributeData attribute) =>
        attribute.AttributeClass!.Name is not ("PhasesAttribute" or "LineToLineAttribute" or "CartesianAttribute");

    /// <summary>The number of an enum argument whose values count from 0.</summary>
    public static int Enum(TypedConstant argument, int count, Location place)
    {
        int value = argument.Value as int? ?? throw new DeclarationException();
        if (value >= 0 && value < count)
        {
            return value;
        }

        IEnumerable<IFieldSymbol> values = argument.Type!.GetMembers().OfType<IFieldSymbol>();
        string names = string.Join(", ", values.Where(field => field.IsConst).Select(field => field.Name));
        string message = Invariant($"{value} is no value of {argument.Type.Name}. Use one of {names}.");
        throw new DeclarationException(DeclarationRules.UndefinedEnum, place, message);
    }

    public Step Read()
    {
        if (parent is null)
        {
            return new RootReader(_arguments).Read(Kind);
        }

        var phasors = new PhasorReader(_arguments, parent);
        phasors.CheckDirections(Kind);
        Step step = attribute.AttributeClass!.Name switch
        {
            "SequencesAttribute" => phasors.ReadSequences(),
            "ClarkeAttribute" => new ClarkeReader(_arguments, parent).Read(),
            "ParkAttribute" => new ParkReader(_arguments, parent).Read(),
            "RotationAttribute" => new RotationReader(_arguments, parent).Read(),
            Symbols.AttitudeAttribute => AttitudeReader.Read(_arguments, parent),
            "ScaledAttribute" => new ScaledReader(_arguments, parent).Read(),
            _ => new LinearReader(_arguments, parent).Read(),
        };
        phasors.CheckStill(step);
        return step;
    }

    /// <summary>Refuses a number of components that the attribute's own arguments are to blame for.</summary>
    public void CheckCount(Step step, int components)
    {
        if (step is RootStep { StatesPhases: true, Winding: { } winding })
        {
            new RootReader(_arguments).CheckCount(winding, components);
        }
        else if (step.Clarke is { } clarke)
        {
            new ClarkeReader(_arguments, parent!).CheckCount(clarke, components);
        }
    }
}
