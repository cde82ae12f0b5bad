namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Sequences]</c>, and refuses the steps that phasors cannot take.</summary>
internal sealed class PhasorReader(StepArguments arguments, Frame parent)
{
    public SequencesStep ReadSequences()
    {
        if (!parent.Kind.IsPhaseFrame || !parent.Winding!.IsThreePhase)
        {
            string found = parent.Kind.IsPhaseFrame
                ? $"is on {Conventions.Describe(parent.Winding!)}"
                : "is no phase frame";
            throw arguments.Error(
                DeclarationRules.WrongParentKind,
                $"[Sequences] needs three phases 120° apart, and '{parent.Name}' {found}. "
                    + "Name a [Phases] or [LineToLine] frame of three, or a [Scaled] one of those."
            );
        }

        if (!parent.Number.IsComplex)
        {
            throw arguments.Error(
                DeclarationRules.NumberTypes,
                $"[Sequences] needs phasors, and '{parent.Name}' is {parent.Number.Name}. Name a [Phases] frame of "
                    + "Complex. For instantaneous values, use [Park] with Harmonic = 1 and with Harmonic = -1."
            );
        }

        Scaling scaling = arguments.Scaling;
        return scaling != Scaling.Rms
            ? new SequencesStep(scaling)
            : throw arguments.Error(
                DeclarationRules.ConflictingOptions,
                $"'{arguments.FrameName}' has Scaling.Rms, but a phasor does not say if it is a peak or an rms value. "
                    + "Write Scaling.PowerVariant, which keeps that unit. A [Scaled] frame can divide by √2."
            );
    }

    /// <summary>Refuses a turn that would mix the sequences as if they were directions.</summary>
    public void CheckDirections(FrameKind kind)
    {
        if (parent.Kind == FrameKind.Sequences && kind is FrameKind.Rotating or FrameKind.Cartesian)
        {
            throw arguments.Error(
                DeclarationRules.WrongParentKind,
                $"'{parent.Name}' holds sequences, which are no directions to turn between. To shift their phase, "
                    + "multiply by Complex.FromPolarCoordinates(1, angle)."
            );
        }
    }

    public void CheckStill(Step step)
    {
        bool turns = step is ParkStep park ? park.Multiples.Any(multiple => multiple != 0) : step.Angles.Count > 0;
        if (turns && parent.Number.IsComplex)
        {
            throw arguments.Error(
                DeclarationRules.NumberTypes,
                $"'{arguments.FrameName}' turns with a run-time angle, but '{parent.Name}' holds phasors, which stand "
                    + "for a whole cycle. Use [Sequences] or a constant step, or turn a frame of float or double."
            );
        }
    }
}
