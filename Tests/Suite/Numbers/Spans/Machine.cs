namespace Transforms.Tests.Numbers;

/// <summary>The source of an even winding and its rotor frame, and of the checks of both directions between them.</summary>
/// <param name="Number">The components' type.</param>
/// <param name="Phases">The number of phases.</param>
/// <param name="Kept">How many components the rotor frame keeps.</param>
internal sealed record Machine(string Number, int Phases, int Kept)
{
    public bool IsNarrow { get; init; }

    /// <summary>The multiple of the angle that the rotor turns by. Any but ±1 makes sums of angles.</summary>
    public int Harmonic { get; init; } = 1;

    public string Declarations =>
        $$"""
            [Phases({{Windings}}, Narrow = {{(IsNarrow ? "true" : "false")}})]
            public readonly partial record struct {{Root}}({{Components(Phases)}});
            [Clarke(typeof({{Root}}), Scaling.PowerVariant, Harmonics = new[] { {{string.Join(", ", Harmonics)}} })]
            public readonly partial record struct {{Root}}Stator({{Components(Kept)}});
            [Park(typeof({{Root}}Stator), Harmonic = {{Harmonic}})]
            public readonly partial record struct {{Rotor}}({{Components(Kept)}});
            """;

    public string Checks =>
        Check(Root, Phases, Rotor, Kept, $"{Rotor}.From{Root}", $"{Rotor}.From{Root}")
        + Check(Rotor, Kept, Root, Phases, $"(value, angle) => value.To{Root}(angle)", $"{Rotor}.To{Root}");

    private string Root => $"Of{Phases}To{Kept}{Number}{(IsNarrow ? "Narrow" : "")}";

    private string Rotor => Root + "Rotor";

    private string Windings => Phases == 2 ? "0, 90" : $"Count = {Phases}";

    // Every plane, then the zero sequence, then the alternating row of an even count.
    private int[] Harmonics =>
        Phases switch
        {
            2 => [1],
            _ when Phases % 2 == 1 => [.. Enumerable.Range(1, Phases / 2), 0],
            _ => [.. Enumerable.Range(1, (Phases / 2) - 1), 0, Phases / 2],
        };

    private static string List(int count, Func<int, string> item) =>
        string.Join(", ", Enumerable.Range(0, count).Select(item));

    private string Components(int count) => List(count, index => $"{Number} Ch{index}");

    private string Check(string source, int inputs, string result, int outputs, string single, string spans) =>
        $$"""
            new Twins<{{Number}}, {{source}}, {{result}}>(
                {{inputs}},
                row => new({{List(inputs, index => $"row[{index}]")}}),
                value => [{{List(outputs, index => $"value.Ch{index}")}}],
                {{single}},
                {{spans}},
                (inputs, angles, outputs) => {{spans}}(
                    {{List(inputs, index => $"inputs[{index}].Span")}},
                    angles.Span,
                    {{List(outputs, index => $"outputs[{index}].Span")}})).Check();
            """;
}
