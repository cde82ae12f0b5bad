namespace Transforms.Generator.Model;

/// <summary>Complex matrices as real ones, on vectors that have all their real parts and then the imaginary ones.</summary>
public static class Phasors
{
    /// <summary>A real matrix on a frame's axes, as it acts on the frame's numbers: on both parts of phasors alike.</summary>
    public static Matrix OnParts(Frame frame, Matrix real) =>
        frame.Number.IsComplex ? Lowered(real.Rows, real.Columns, (row, column) => (real[row, column], 0)) : real;

    /// <summary>Times j.</summary>
    public static Matrix QuarterTurn(int axes) => Lowered(axes, axes, (row, column) => (0, row == column ? 1 : 0));

    /// <summary>
    /// Sequence h sums the phases, each advanced by h times the angle that it lies behind phase a. With a = e^(j120°),
    /// the rows are (1, 1, 1), (1, a, a²) and (1, a², a).
    /// </summary>
    internal static Matrix Sequences(Frame frame, Scaling scaling)
    {
        EquatableArray<WindingAngle> angles = frame.Winding!.Angles;
        double phaseA = angles[frame.Root.AxesByLetter[0]].Degrees;
        Real divisor = scaling == Scaling.PowerInvariant ? Real.Sqrt(angles.Count) : angles.Count;
        return Lowered(angles.Count, angles.Count, Entry);

        (Real, Real) Entry(int sequence, int phase)
        {
            double thirds = Math.Round((angles[phase].Degrees - phaseA) / 120);
            ConstantAngle advance = ConstantAngle.FromDegrees(120 * thirds * sequence);
            return (advance.Cos / divisor, advance.Sin / divisor);
        }
    }

    private static Matrix Lowered(int rows, int columns, Func<int, int, (Real Real, Real Imaginary)> entry) =>
        new(2 * rows, 2 * columns, (row, column) =>
            (row < rows, column < columns, entry(row % rows, column % columns)) switch
            {
                (true, false, var value) => -value.Imaginary,
                (false, true, var value) => value.Imaginary,
                (_, _, var value) => value.Real,
            }
        );
}
