namespace Transforms.Generator.Algebra;

/// <summary>A whole multiple of one run-time angle.</summary>
public readonly record struct AngleTerm(string Angle, int Multiple);

/// <summary>A rotation by a sum of multiples of run-time angles.</summary>
/// <param name="Plane">The plane that turns.</param>
/// <param name="Terms">The sum, with each angle at most once.</param>
/// <param name="Before">What a reader would call the axes before the turn.</param>
/// <param name="After">What a reader would call them after it.</param>
public sealed record Turn(
    Plane Plane,
    IReadOnlyList<AngleTerm> Terms,
    IReadOnlyList<string> Before,
    IReadOnlyList<string> After
)
{
    /// <summary>
    /// Whether it is any rotation of three axes, which its one term names. The multiple is 1 into the turned frame
    /// and −1 out of it, and the plane means nothing.
    /// </summary>
    public bool IsAttitude { get; init; }

    public Turn Reverse => Times(-1) with { Before = After, After = Before };

    /// <summary>
    /// The turns of planes that stand for it wherever a chain is evaluated. An attitude's follow one number at rates
    /// so far apart that nothing which depends on the attitude stays constant along them.
    /// </summary>
    public IEnumerable<Turn> InPlanes =>
        (IsAttitude, Terms[0].Multiple) switch
        {
            (false, _) => [this],
            (true, > 0) => [About(2, rate: 1), About(1, rate: 5), About(0, rate: 25)],
            _ => [About(0, rate: 25), About(1, rate: 5), About(2, rate: 1)],
        };

    public Turn Times(int sign) =>
        this with
        {
            Terms = [.. Terms.Select(term => term with { Multiple = term.Multiple * sign })],
        };

    /// <summary>This turn with an earlier one added to it.</summary>
    public Turn Absorb(Turn earlier)
    {
        IEnumerable<AngleTerm> totals = earlier
            .Terms.Concat(Terms)
            .GroupBy(term => term.Angle, (angle, terms) => new AngleTerm(angle, terms.Sum(term => term.Multiple)));
        return this with { Before = earlier.Before, Terms = [.. totals.Where(term => term.Multiple != 0)] };
    }

    public bool Uses(string angle) => Terms.Any(term => term.Angle == angle);

    public Turn Without(IReadOnlyCollection<string> angles) =>
        this with
        {
            Terms = [.. Terms.Where(term => !angles.Contains(term.Angle))],
        };

    /// <summary>The matrix at the given angles, in turns.</summary>
    public Matrix At(int size, Func<string, double> angle)
    {
        if (IsAttitude)
        {
            return InPlanes.Select(turn => turn.At(size, angle)).Aggregate((earlier, next) => next * earlier);
        }

        Real total = 0;
        foreach (AngleTerm term in Terms)
        {
            total += new Real(angle(term.Angle)) * term.Multiple;
        }

        return Plane.Rotation(size, ConstantAngle.FromTurns(total));
    }

    /// <summary>
    /// Whether <paramref name="matrix"/> after this turn equals a turn in <paramref name="plane"/> after the matrix:
    /// 1 if by the same angle, −1 if by the opposite one, and null if not at all.
    /// </summary>
    public int? SignThrough(Matrix matrix, Plane plane)
    {
        if (IsAttitude)
        {
            return matrix.IsCloseTo(matrix[0, 0] * Matrix.Identity(matrix.Size)) ? 1 : null;
        }

        if (!Plane.FitsIn(matrix.Columns) || !plane.FitsIn(matrix.Rows))
        {
            return null;
        }

        return Commutes(1) ? 1
            : Commutes(-1) ? -1
            : null;

        // The matrix times this plane's derivative, against the other plane's derivative times the matrix.
        bool Commutes(int sign)
        {
            for (int row = 0; row < matrix.Rows; row++)
            {
                foreach (
                    int column in plane.Contains(row)
                        ? Enumerable.Range(0, matrix.Columns)
                        : [Plane.First, Plane.Second]
                )
                {
                    Real before = Plane.Contains(column) ? -Plane.Signed(column, matrix[row, Plane.Across(column)]) : 0;
                    Real after = plane.Contains(row) ? plane.Signed(row, matrix[plane.Across(row), column]) : 0;
                    if (!before.IsCloseTo(sign > 0 ? after : -after))
                    {
                        return false;
                    }
                }
            }

            return true;
        }
    }

    private Turn About(int axis, int rate) => Times(rate) with { Plane = Plane.About(axis), IsAttitude = false };
}
