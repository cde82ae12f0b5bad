namespace Transforms;

/// <summary>What to write to a timer's three compare registers. A phase is high for its count out of the period.</summary>
/// <param name="A">The count of phase a, whatever the order of the frame's members.</param>
/// <param name="B">The count of phase b.</param>
/// <param name="C">The count of phase c.</param>
/// <param name="Sector">From 1 to 6. It is 1 where a > b > c, and counts on as the vector turns from a toward b.</param>
/// <param name="IsLimited">Whether the demand was shortened to fit the window, or refused.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly record struct PwmCounts(int A, int B, int C, int Sector, bool IsLimited);
