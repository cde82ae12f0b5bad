namespace Samples.Motor;

/// <summary>What the ADC reads on the three low-side shunts. A current into the motor raises a count.</summary>
internal readonly record struct AdcCounts(int A, int B, int C);
