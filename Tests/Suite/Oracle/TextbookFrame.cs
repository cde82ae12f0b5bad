namespace Transforms.Tests.Oracle;

internal enum TextbookKind
{
    Phases,
    Lines,
    Stationary,
    Rotating,
    Cartesian,
}

/// <summary>A member of a frame, the axis that it holds, and −1 if it holds that axis's negative.</summary>
internal sealed record TextbookComponent(string Name, int Axis, int Sign = 1);

/// <summary>A frame as a list of the textbooks' steps from its parent.</summary>
internal sealed class TextbookFrame
{
    public required string Name { get; init; }

    public required string Number { get; init; }

    public TextbookFrame Parent { get; init; }

    /// <summary>The circuit's machine, or null in a Cartesian tree.</summary>
    public TextbookMachine Machine { get; init; }

    /// <summary>The winding angles in the order of the root's axes.</summary>
    public decimal[] Degrees { get; init; }

    /// <summary>Whether the root lists or counts its phases.</summary>
    public bool StatesPhases { get; init; }

    public bool IsNarrow { get; init; }

    public string Attribute { get; set; }

    public TextbookKind Kind { get; set; }

    public int Axes { get; set; }

    /// <summary>The first axis of each pair that Park turns.</summary>
    public List<int> Planes { get; set; } = [];

    public List<TextbookStep> Steps { get; } = [];

    /// <summary>In declaration order.</summary>
    public TextbookComponent[] Components { get; set; }

    /// <summary>Whether the components carry <c>[Component]</c>.</summary>
    public bool IsMarked { get; set; }

    public bool IsPhaseFrame => Kind is TextbookKind.Phases or TextbookKind.Lines;

    public List<TextbookFrame> Lineage => [.. Parent?.Lineage ?? [], this];

    public IEnumerable<TextbookStep> RunTimeTurns => Steps.Where(turn => turn.Angle is not null);

    public bool Stores(int axis) => Components.Any(component => component.Axis == axis);

    public bool HasRouteTo(TextbookFrame other) =>
        Machine is null ? Lineage[0] == other.Lineage[0] : Machine == other.Machine;

    public decimal[] Read(IReadOnlyList<decimal> components)
    {
        decimal[] values = new decimal[Axes];
        foreach ((TextbookComponent component, decimal value) in Components.Zip(components))
        {
            values[component.Axis] = component.Sign * value;
        }

        return Keep(values);
    }

    public decimal[] Write(decimal[] values) => [.. Components.Select(each => each.Sign * values[each.Axis])];

    /// <summary>Drops what the frame lacks, and reads it back.</summary>
    public decimal[] Keep(decimal[] values)
    {
        decimal lacking = IsPhaseFrame ? -Components.Sum(component => values[component.Axis]) : 0;
        return [.. values.Select((value, axis) => Stores(axis) ? value : lacking)];
    }

    public decimal[] Enter(decimal[] values, Func<string, decimal> radians) =>
        Steps.Aggregate(values, (current, step) => step.Enter(current, radians));

    public decimal[] Leave(decimal[] values, Func<string, decimal> radians) =>
        Enumerable.Reverse(Steps).Aggregate(values, (current, step) => step.Leave(current, radians));
}
