using System.Numerics;

namespace Samples.Grid;

/// <summary>What a least-squares fit of v = offset + √2·Re(V·e^jθ) needs the means of.</summary>
/// <param name="Turn">e^−jθ.</param>
/// <param name="DoubleTurn">e^−2jθ.</param>
/// <param name="Voltage">v.</param>
/// <param name="Turned">v·e^−jθ.</param>
internal readonly record struct FitTerms(Complex Turn, Complex DoubleTurn, Abc Voltage, Phasors Turned)
{
    public static FitTerms Of(Abc voltage, double angle)
    {
        var turn = Complex.FromPolarCoordinates(1, -angle);
        return new(turn, turn * turn, voltage, new Phasors(voltage.A * turn, voltage.B * turn, voltage.C * turn));
    }

    public static FitTerms operator +(FitTerms x, FitTerms y) =>
        new(x.Turn + y.Turn, x.DoubleTurn + y.DoubleTurn, x.Voltage + y.Voltage, x.Turned + y.Turned);

    public static FitTerms operator -(FitTerms x, FitTerms y) => x + (-1 * y);

    public static FitTerms operator *(double weight, FitTerms x) =>
        new(weight * x.Turn, weight * x.DoubleTurn, weight * x.Voltage, weight * x.Turned);

    /// <summary>Each phase's V, if these terms are the means over a window.</summary>
    public Phasors Fit() => new(Fit(Voltage.A, Turned.A), Fit(Voltage.B, Turned.B), Fit(Voltage.C, Turned.C));

    // With the offset taken out, √2·y = own·V + image·conj(V). In a DFT, own is 1 and image is 0.
    private Complex Fit(double voltage, Complex turned)
    {
        Complex y = turned - (voltage * Turn);
        double own = 1 - SquaredLength(Turn);
        Complex image = DoubleTurn - (Turn * Turn);
        return Math.Sqrt(2) * ((own * y) - (image * Complex.Conjugate(y))) / ((own * own) - SquaredLength(image));
    }

    private static double SquaredLength(Complex z) => (z * Complex.Conjugate(z)).Real;
}
