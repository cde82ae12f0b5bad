namespace Samples.Common;

/// <summary>What the user says of the rows' times. A column wins over a rate.</summary>
/// <param name="Rate">The rows a second.</param>
/// <param name="Column">The column of the time.</param>
public readonly record struct Timing(double? Rate = null, string? Column = null);
