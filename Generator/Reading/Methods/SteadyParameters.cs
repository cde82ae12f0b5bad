using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Tells the two numbers of the steady form apart: by their names, or else by their order.</summary>
internal static class SteadyParameters
{
    private static readonly string[] StartWords = ["start", "starting", "initial", "first", "begin", "from", "0"];
    private static readonly string[] StepWords = ["step", "increment", "inc", "advance", "per"];
    private static readonly string[] NoStartWords = ["sin", "sine", "cos", "cosine", "omega", "speed"];
    private static readonly string[] NoStepWords = ["end", "stop", "last", "final"];
    private static readonly string[] RateWords = ["frequency", "freq", "hz", "rpm"];

    public static List<IParameterSymbol> StartAndStep(List<IParameterSymbol> parameters, List<Diagnostic> warnings)
    {
        bool areReversed = Lateness(parameters[0]) > Lateness(parameters[1]);
        (IParameterSymbol start, IParameterSymbol step) = areReversed
            ? (parameters[1], parameters[0])
            : (parameters[0], parameters[1]);
        if ((parameters.FirstOrDefault(IsRate) ?? Misfit(start, step)) is { } other)
        {
            warnings.Add(
                Diagnostic.Create(
                    DoubtRules.AngleMeaning,
                    other.Place,
                    $"'{start.Name}' is taken as the start angle and '{step.Name}' as the step in radians per sample, "
                        + $"but the name '{other.Name}' says {(IsRate(other) ? "a rate" : "otherwise")}. Name them startAngle and step, "
                        + "and pass 2π·frequency/sampleRate as the step."
                )
            );
        }

        return [start, step];
    }

    // A step may be called omega, as in signal processing, but a start may not.
    private static IParameterSymbol? Misfit(IParameterSymbol start, IParameterSymbol step)
    {
        if (RoleReader.Words(start.Name).Any(NoStartWords.Contains))
        {
            return start;
        }

        return RoleReader.Words(step.Name).Any(NoStepWords.Contains) ? step : null;
    }

    // A delta alone is as often a load angle.
    private static int Lateness(IParameterSymbol parameter)
    {
        IReadOnlyList<string> words = RoleReader.Words(parameter.Name);
        bool isDifference = words is ["delta" or "d", "theta" or "angle" or "phi" or "phase"] or [_, "delta"];
        if (isDifference || words.Any(StepWords.Contains))
        {
            return 1;
        }

        return words.Any(StartWords.Contains) ? -1 : 0;
    }

    private static bool IsRate(IParameterSymbol parameter)
    {
        IReadOnlyList<string> words = RoleReader.Words(parameter.Name);
        bool isPerSample = words.Any(word => word is "sample" or "normalized" or "normalised" or "step");
        return words.Any(RateWords.Contains) && !isPerSample;
    }
}
