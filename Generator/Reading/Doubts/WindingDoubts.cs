using Microsoft.CodeAnalysis;
using Transforms.Generator.Reading.Steps;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Finds names, harmonics and corrections that do not fit the phases which they are given for.</summary>
internal static class WindingDoubts
{
    /// <summary>Finds sets of three, such as A1, B1, C1 and A2, B2, C2, whose windings are not 120° apart.</summary>
    public static Diagnostic? OfSets(Frame frame, Location place)
    {
        List<string> names = [.. frame.Components.OrderBy(each => each.Axis).Select(each => each.Name)];
        if (!frame.Kind.IsPhaseFrame || names.Count < 6 || ComponentNames.AreOneRun(names))
        {
            return null;
        }

        // In A1, A2, A3, B1 and so on, either the letters or the numbers may tell the phases of a set.
        List<List<int[]>> readings =
        [
            .. new[] { RoleStyle.Letters, RoleStyle.Numbers }.Select(style => SetsIn(names, style)),
        ];
        readings.RemoveAll(sets => sets.SelectMany(set => set).Distinct().Count() < names.Count);
        if (readings.Count == 0 || readings.Any(frame.Winding!.HasSets))
        {
            return null;
        }

        int[] first = readings[0].OrderBy(set => frame.Winding.HasSets([set])).First();
        IEnumerable<string> placed = first.Select(axis =>
            Invariant($"{names[axis]} at {frame.Winding.Angles[axis].Degrees:G7}°")
        );
        return Diagnostic.Create(
            DoubtRules.NamesDisagree,
            place,
            $"'{frame.Name}' has {string.Join(", ", placed)}, but the names say sets of three phases 120° apart. "
                + "Phases bind by order: list each one's own winding angle, or mark each with [Component(0)] and so on."
        );
    }

    /// <summary>Only a symmetric winding has planes that the fundamental does not enter.</summary>
    public static Diagnostic? OfHarmonics(Frame frame, Location place)
    {
        bool lacksFundamental = frame.Step.Clarke?.Rows.All(row => Math.Abs(row.Harmonic) != 1) == true;
        return lacksFundamental && HarmonicSearch.Find(frame.Winding!, frame.Winding!.Phases) is null
            ? Diagnostic.Create(
                DoubtRules.NamesDisagree,
                place,
                $"The harmonics of '{frame.Name}' lack the fundamental, so its components are not the field of "
                    + $"{Conventions.Describe(frame.Winding)}. Check the angles, and start Harmonics with 1. "
                    + "If it is as meant, mark the components with [Component] to say so."
            )
            : null;
    }

    /// <summary>Finds two gains, or a matrix on two sensors, that miss a phase which the frame has.</summary>
    public static Diagnostic? OfThirdPhase(Frame frame, AttributeData attribute)
    {
        var arguments = new StepArguments(attribute, frame.Type);
        bool hasTwoGains = frame.Step is ScaledStep && arguments.HasTwoWritten;
        List<double> written = [.. arguments.Positional.Select(each => each.Value).OfType<double>()];
        if (hasTwoGains && frame.MissingPhase is (0 or 1) and int missing)
        {
            List<double> meant = [written[0], written[1]];
            meant.Insert(missing, 1);
            string gains = string.Join(", ", meant.Select(gain => Invariant($"{gain:R}")));
            string message =
                $"The gain {Conventions.List([written[missing]])} of '{frame.Name}' goes to "
                + $"{frame.AxisNames[missing]}, which it does not have, and '{frame.ComponentOn(2)!.Name}' keeps "
                + $"the gain 1. Give all three: [Scaled(typeof({frame.Parent!.Name}), {gains})].";
            return frame.Components.Any(component => meant[component.Axis] != written[component.Axis])
                ? Diagnostic.Create(StepRules.GainOfMissingPhase, Symbols.PlaceOf(attribute), message)
                : null;
        }

        bool isOnTwo = hasTwoGains || (frame.Step is LinearStep && written.Count == 4);
        return
            isOnTwo
            && frame.Parent!.MissingPhase is { } third
            && frame.ComponentOn(third) is { } left
            && !StepAlgebra.KeepsZeroSum(frame)
            ? Diagnostic.Create(
                StepRules.UncorrectedPhase,
                Symbols.PlaceOf(attribute),
                $"'{frame.Name}' corrects the two sensors of '{frame.Parent.Name}', but '{left.Name}' is minus "
                    + "the sum of the uncorrected two. Declare just those two components; "
                    + "a [Scaled] child with the gain 1 then has all three."
            )
            : null;
    }

    private static List<int[]> SetsIn(List<string> names, RoleStyle style) =>
        [
            .. from index in Enumerable.Range(0, names.Count)
            from reading in RoleReader.Read(names[index])
            where
                reading.Family.Style == style && (reading.Kind == FrameKind.Phases || reading.Family == RoleFamily.Xyz)
            orderby reading.Axis
            group index by (reading.Family, reading.Stem) into set
            where set.Count() == 3 && (style == RoleStyle.Letters || set.Max() - set.Min() == 2)
            select set.ToArray(),
        ];
}
