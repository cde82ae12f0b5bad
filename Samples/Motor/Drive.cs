namespace Samples.Motor;

/// <summary>The motor, the inverter and the tuning that both loops share.</summary>
internal static class Drive
{
    public const float Resistance = 0.4f;   // Ω
    public const float Inductance = 0.001f; // H
    public const float Flux = 0.01f;        // Wb
    public const float BusVolts = 24;
    public const float FullScaleAmps = 16;
    public const float Period = 1 / 20_000f;

    /// <summary>The longest voltage vector that sine modulation can make.</summary>
    public const float MaximumVolts = BusVolts / 2;

    // These gains cancel the winding's pole, which leaves a first-order loop at this bandwidth.
    public const float Bandwidth = 2 * MathF.PI * 500;
    public const float Proportional = Inductance * Bandwidth, IntegralPerTick = Resistance * Bandwidth * Period;
}
