using static System.FormattableString;
using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Park]</c>.</summary>
internal sealed class ParkReader(StepArguments arguments, Frame parent)
{
    private const int Alignments = 2;

    public ParkStep Read()
    {
        ClarkeStep? clarke = Clarke();
        IReadOnlyList<int> multiples = Multiples();
        CheckPlanes(multiples, clarke is null ? parent.Planes.Count : ClarkeRule.PlanesOf(clarke.Rows).Count());
        return new ParkStep(clarke, arguments.Angle(arguments.Text("Angle")), [.. multiples])
        {
            QOnA = arguments.Option("Alignment") is { } alignment && arguments.Enum(alignment, Alignments) == 1,
            QLags = arguments.Flag("QLags"),
            OffsetDegrees = arguments.Option("OffsetDegrees") is { } offset
                ? arguments.Finite(offset, "OffsetDegrees")
                : 0,
        };
    }

    private ClarkeStep? Clarke()
    {
        bool hasScaling = arguments.Positional.Count > 1;
        string? problem = (parent.Kind.IsPhaseFrame, hasScaling) switch
        {
            (true, false) => "is a phase frame, so Park needs the scaling of its Clarke step. "
                + $"Write [Park(typeof({parent.Name}), Scaling.PowerVariant)] or Scaling.PowerInvariant.",
            (false, true) => "is no phase frame, so there is no Clarke step to scale. "
                + $"Write [Park(typeof({parent.Name}))].",
            (false, false) when arguments.Option("Harmonics") is not null => "is no phase frame, "
                + "so its planes are already chosen. Put Harmonics on the [Clarke] frame, and turn them with Multiples.",
            _ => null,
        };
        if (problem is not null)
        {
            throw arguments.Error(DeclarationRules.WrongParentKind, $"'{parent.Name}' {problem}");
        }

        return hasScaling ? new ClarkeReader(arguments, parent).Read() : null;
    }

    private IReadOnlyList<int> Multiples()
    {
        int? harmonic = arguments.Integer("Harmonic");
        if (arguments.Multiples("Multiples") is not { } multiples)
        {
            return [WithinLimit(harmonic ?? 1)];
        }

        if (harmonic is not null)
        {
            throw arguments.Error(
                DeclarationRules.ConflictingOptions,
                $"'{arguments.FrameName}' sets both Harmonic and Multiples. "
                    + "Harmonic is the first plane's multiple: put it first in Multiples."
            );
        }

        return multiples.Count == 0 ? [0] : multiples;
    }

    private int WithinLimit(int harmonic) =>
        IsPastLimit(harmonic)
            ? throw arguments.Error(
                DeclarationRules.PastLimit,
                Invariant($"Harmonic = {harmonic} is past the limit of ±{Frame.MaximumHarmonic}. ")
                    + $"Write [Park(typeof({parent.Name}))] with no Harmonic, and multiply the angle yourself."
            )
            : harmonic;

    private void CheckPlanes(IReadOnlyList<int> multiples, int planes)
    {
        if (multiples.Count <= planes)
        {
            return;
        }

        string fewer = $"Write Multiples = new[] {{ {Conventions.List(multiples.Take(planes))} }}";
        string wayOut = (planes, parent.Winding?.Phases / 2 > planes) switch
        {
            (0, _) => "A plane is a harmonic with both a cosine and a sine row: check the angles and the Harmonics.",
            (_, true) => fewer + ", or list more planes in the Harmonics of the Clarke step.",
            _ => fewer + ".",
        };
        throw arguments.Error(
            StepRules.TooManyMultiples,
            $"'{arguments.FrameName}' has {Counted(multiples.Count, "multiple")} "
                + $"but {Counted(planes, "plane")} to turn. {wayOut}"
        );
    }
}
