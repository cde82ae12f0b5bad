namespace Transforms;

/// <summary>The gain of a Clarke transform.</summary>
public enum Scaling
{
    /// <summary>Keeps length and power. A balanced set of amplitude 1 becomes a vector of length √(3/2).</summary>
    PowerInvariant = 0,

    /// <summary>Keeps amplitude. A balanced set of amplitude 1 becomes a vector of length 1, and zero is the mean of the phases.</summary>
    PowerVariant = 1,

    /// <summary>Another name for <see cref="PowerVariant"/>.</summary>
    AmplitudeInvariant = PowerVariant,

    /// <summary>The power-variant rows over √2. The length of a balanced set's vector is its RMS value.</summary>
    Rms = 2,
}
