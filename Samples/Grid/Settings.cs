using Samples.Common;

namespace Samples.Grid;

/// <summary>What the user asks for. Without a file, a fault is simulated.</summary>
internal sealed record Settings(string? File, string Phases, char? DecimalMark, Timing Timing, string Folder)
{
    public const double DefaultFrequency = 50;
    public const double DefaultRate = 1000;

    public double? Frequency { get; init; }

    /// <summary>The start of a cycle to print, in seconds.</summary>
    public double? At { get; init; }
}
