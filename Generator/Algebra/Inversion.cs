namespace Transforms.Generator.Algebra;

/// <summary>Inverts matrices.</summary>
public static class Inversion
{
    // Elimination multiplies uncertainties at every pivot. Past this size they would swamp the entries' differences.
    private const int LargestWithCarriedUncertainty = 3;

    private const double MostDoubtInDeterminant = 1e-6;

    /// <summary>
    /// The inverse of a regular matrix. With fewer rows than columns, it gives the shortest vector that the matrix
    /// takes to the given one, so that what the rows do not see is read as 0.
    /// </summary>
    public static Matrix Invert(this Matrix matrix)
    {
        if (matrix.IsIdentity)
        {
            return matrix;
        }

        if (matrix.Rows < matrix.Columns)
        {
            return matrix.Transpose * (matrix * matrix.Transpose).Invert();
        }

        Real[][] inverse =
            matrix.Rows <= LargestWithCarriedUncertainty
                ? Eliminate(matrix, entry => entry)
                : WithFirstOrderUncertainty(Eliminate(matrix, AsExact), matrix);
        return new Matrix(matrix.Rows, (row, column) => inverse[row][column]);
    }

    /// <summary>Whether a square matrix has an inverse that the rounding of its entries leaves meaningful.</summary>
    public static bool IsRegular(this Matrix matrix)
    {
        Real[][] inverse = Eliminate(matrix, AsExact);
        double doubt = 0;
        for (int row = 0; row < matrix.Rows; row++)
        {
            for (int column = 0; column < matrix.Columns; column++)
            {
                Real entry = matrix[row, column];
                double uncertainty = entry.Uncertainty + (Math.Abs(entry.High) * 1e-24);
                doubt += Math.Abs(inverse[column][row].High) * uncertainty;
            }
        }

        // A pivot of zero leaves NaN, which fails this too.
        return doubt < MostDoubtInDeterminant;
    }

    private static Real AsExact(Real entry) => entry.WithUncertainty(0);

    // Gauss-Jordan: the steps that turn the matrix into the identity turn the identity beside it into the inverse.
    private static Real[][] Eliminate(Matrix matrix, Func<Real, Real> read)
    {
        int size = matrix.Rows;
        var rows = new Real[size][];
        for (int row = 0; row < size; row++)
        {
            rows[row] = new Real[2 * size];
            rows[row][size + row] = 1;
            for (int column = 0; column < size; column++)
            {
                rows[row][column] = read(matrix[row, column]);
            }
        }

        for (int column = 0; column < size; column++)
        {
            ClearColumn(rows, column);
        }

        return [.. rows.Select(row => row.Skip(size).ToArray())];
    }

    private static void ClearColumn(Real[][] rows, int column)
    {
        IEnumerable<int> candidates = Enumerable.Range(column, rows.Length - column);
        int largest = candidates.OrderByDescending(row => Math.Abs(rows[row][column].High)).First();
        (rows[column], rows[largest]) = (rows[largest], rows[column]);

        Real pivot = rows[column][column];
        rows[column] = [.. rows[column].Select(entry => entry / pivot)];
        for (int row = 0; row < rows.Length; row++)
        {
            Real factor = rows[row][column];
            if (row != column && !factor.IsZero)
            {
                rows[row] = [.. rows[row].Zip(rows[column], (entry, pivotEntry) => entry - (factor * pivotEntry))];
            }
        }
    }

    // A change U of the matrix changes its inverse X by at most |X|·U·|X|, to first order.
    private static Real[][] WithFirstOrderUncertainty(Real[][] inverse, Matrix matrix)
    {
        int size = matrix.Rows;
        double[] half = Product(size, Magnitude, (row, column) => matrix[row, column].Uncertainty);
        double[] change = Product(size, (row, column) => half[(row * size) + column], Magnitude);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
            {
                Real entry = inverse[row][column];
                inverse[row][column] = entry.WithUncertainty(entry.Uncertainty + change[(row * size) + column]);
            }
        }

        return inverse;

        double Magnitude(int row, int column) => Math.Abs(inverse[row][column].High);
    }

    private static double[] Product(int size, Func<int, int, double> left, Func<int, int, double> right)
    {
        double[] product = new double[size * size];
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
            {
                for (int inner = 0; inner < size; inner++)
                {
                    product[(row * size) + column] += left(row, inner) * right(inner, column);
                }
            }
        }

        return product;
    }
}
