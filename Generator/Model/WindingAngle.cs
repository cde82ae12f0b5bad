namespace Transforms.Generator.Model;

/// <summary>Where one phase's winding lies, in electrical degrees.</summary>
public readonly record struct WindingAngle(double Degrees)
{
    // Enough for 18 phases that are shifted by a quarter of their spacing.
    private const int LargestDenominator = 72;

    // Four decimals, which is about all that a float holds of an angle.
    private const double TypedDegrees = 5.1e-5;

    private const double SameDegrees = 1e-9;

    /// <summary>The same direction from 0 up to 360°, for ordering and comparing.</summary>
    public double Normalised => Degrees - (360 * Math.Floor((Degrees + SameDegrees) / 360));

    public static WindingAngle OfTurn(int numerator, int denominator) => new(360.0 * numerator / denominator);

    /// <summary>Takes an angle as a user wrote it, and 51.4286 as the seventh of a turn that it stands for.</summary>
    public static WindingAngle Meant(double written)
    {
        double degrees = written % 360;
        for (int phases = 2; phases <= Winding.MaximumPhases; phases++)
        {
            int denominator = 2 * phases;
            int numerator = (int)Math.Round(degrees * denominator / 360);
            bool hasEndlessDecimals = 360_000 * numerator % denominator != 0;
            WindingAngle fraction = OfTurn(numerator, denominator);
            if (hasEndlessDecimals && Math.Abs(fraction.Degrees - degrees) < TypedDegrees)
            {
                return fraction;
            }
        }

        return new WindingAngle(degrees);
    }

    public bool IsSameAs(WindingAngle other) => Math.Abs(Normalised - other.Normalised) < SameDegrees;

    /// <summary>The sine and cosine of a multiple of the angle. A simple fraction of a turn is taken exactly.</summary>
    public ConstantAngle Times(int harmonic)
    {
        for (int denominator = 1; denominator <= LargestDenominator; denominator++)
        {
            int numerator = (int)Math.Round(Degrees * denominator / 360);
            if (OfTurn(numerator, denominator) == this)
            {
                return ConstantAngle.FromTurns((Real)(harmonic * numerator % denominator) / denominator);
            }
        }

        return ConstantAngle.FromDegrees(Degrees, harmonic);
    }
}
