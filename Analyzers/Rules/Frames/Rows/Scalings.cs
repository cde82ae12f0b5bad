namespace Transforms.Analyzers.Frames;

/// <summary>A frame as it would be in another scaling, so that the algebra can say what that would give.</summary>
internal static class Scalings
{
    private static readonly Scaling[] All = [Scaling.PowerInvariant, Scaling.PowerVariant, Scaling.Rms];

    /// <summary>The scaling of the Clarke transform or the sequences on the way to a frame, if there is one.</summary>
    public static Scaling? Of(Frame frame) =>
        frame.Step.Clarke?.Scaling
        ?? (frame.Step as SequencesStep)?.Scaling
        ?? (frame.Parent is null ? null : Of(frame.Parent));

    public static IEnumerable<(Scaling Scaling, Frame Frame)> Others(Frame frame) =>
        Of(frame) is { } declared
            ? All.Where(other => other != declared).Select(other => (other, With(frame, other)))
            : [];

    private static Frame With(Frame frame, Scaling scaling) =>
        frame.Step switch
        {
            ClarkeStep clarke => frame with { Step = clarke with { Scaling = scaling } },
            ParkStep { FromPhases: { } first } park => frame with
            {
                Step = park with { FromPhases = first with { Scaling = scaling } },
            },
            _ => frame with { Parent = With(frame.Parent!, scaling) },
        };
}
