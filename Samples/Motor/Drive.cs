using Transforms;

namespace Samples.Motor;

/// <summary>The motor, the sensors, the timer and the tuning that both loops share.</summary>
internal static class Drive
{
    public const float Resistance = 0.4f; // Ω
    public const float InductanceD = 0.0006f; // H
    public const float InductanceQ = 0.001f; // H
    public const float MagnetFlux = 0.01f; // Wb
    public const int PolePairs = 4;

    /// <summary>The encoder counts from 0 where the magnet lies on phase A.</summary>
    public const int CountsPerTurn = 16_384;

    /// <summary>A 12-bit ADC spans ±16 A.</summary>
    public const float AmpsPerCount = 1 / 128f;

    public const float Period = 1 / 20_000f; // s

    /// <summary>The counts act through the next period, whose middle is this long after the sample.</summary>
    public const float Delay = 1.5f * Period;

    public const float Bandwidth = 2 * MathF.PI * 500; // rad/s

    /// <summary>84 counts are 1 µs. The window leaves the shortest pulse, and time to charge the bootstrap.</summary>
    public static readonly PwmTimer Pwm = new(period: 4200, lowest: 50, highest: 4100);
}
