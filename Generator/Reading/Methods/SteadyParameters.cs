using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Tells the two numbers of the steady form apart: by their names, or else by their order.</summary>
internal static class SteadyParameters
{
    private const int Plain = 2;

    public static List<IParameterSymbol> StartAndStep(List<IParameterSymbol> parameters, List<Diagnostic> warnings)
    {
        (int first, int second) = (Lateness(parameters[0]), Lateness(parameters[1]));

        // The 0 of w0Ts is no reason to take the start from theta.
        bool isOrderPlain = second == -1 && RoleReader.Words(parameters[0].Name) is [var only] && IsAngle(only);
        bool areReversed = Math.Sign(first) > Math.Sign(second) && !isOrderPlain;
        (IParameterSymbol start, IParameterSymbol step) = areReversed
            ? (parameters[1], parameters[0])
            : (parameters[0], parameters[1]);

        // A step may be called omega, as in signal processing, but a start may not.
        (IParameterSymbol? other, string says) =
            parameters.FirstOrDefault(IsRate) is { } rate ? (rate, "says a rate")
            : Has(start, "sin", "sine", "cos", "cosine", "omega", "speed") ? (start, "says otherwise")
            : Has(step, "end", "stop", "last", "final") ? (step, "says otherwise")
            : (areReversed && first < Plain && second > -Plain ? start : null, "may as well be the step");
        if (other is not null)
        {
            string message =
                $"'{start.Name}' is taken as the start angle and '{step.Name}' as the step in radians per sample, "
                + $"but the name '{other.Name}' {says}. Name them startAngle and step, "
                + "and pass 2π·frequency/sampleRate as the step.";
            warnings.Add(Diagnostic.Create(DoubtRules.AngleMeaning, other.Place, message));
        }

        return [start, step];
    }

    private static bool Has(IParameterSymbol parameter, params string[] words) =>
        RoleReader.Words(parameter.Name).Any(words.Contains);

    private static bool IsAngle(string word) => word is "theta" or "angle" or "phi" or "phase";

    /// <summary>Positive for a step and negative for a start. A delta alone is as often a load angle.</summary>
    private static int Lateness(IParameterSymbol parameter) =>
        RoleReader.Words(parameter.Name) switch
        {
            ["delta" or "d", var angle] when IsAngle(angle) => Plain,
            [_, "delta"] => Plain,
            _ when Has(parameter, "step", "increment", "inc", "per") => Plain,
            _ when Has(parameter, "advance") => 1,
            [var angle, "0", ..] when IsAngle(angle) => -Plain,
            _ when Has(parameter, "start", "starting", "initial", "first", "begin", "from") => -Plain,
            _ => Has(parameter, "0") ? -1 : 0,
        };

    private static bool IsRate(IParameterSymbol parameter) =>
        Has(parameter, "frequency", "freq", "hz", "rpm")
        && !Has(parameter, "sample", "normalized", "normalised", "step");
}
