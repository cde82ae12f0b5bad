namespace Transforms.Generator.Algebra;

/// <summary>
/// An immutable matrix. Entries that differ from 0, from ±1 or from each other only by their uncertainty are made
/// equal, which is what lets a planner drop them or share their products.
/// </summary>
public sealed class Matrix
{
    private readonly Real[] _entries;

    public Matrix(int size, Func<int, int, Real> entry)
        : this(size, size, entry) { }

    public Matrix(int rows, int columns, Func<int, int, Real> entry)
    {
        Rows = rows;
        Columns = columns;
        _entries = new Real[rows * columns];
        IsIdentity = rows == columns;
        List<Real> magnitudes = [1];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                Real value = Snap(entry(row, column), magnitudes);
                _entries[(row * columns) + column] = value;
                IsIdentity &= value.Low == 0 && value.High == (row == column ? 1 : 0);
            }
        }
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Size => Columns;

    public bool IsIdentity { get; }

    public Matrix Transpose => new(Columns, Rows, (row, column) => this[column, row]);

    public Real this[int row, int column] => _entries[(row * Columns) + column];

    public static Matrix operator *(Matrix left, Matrix right)
    {
        if (left.IsIdentity || right.IsIdentity)
        {
            return left.IsIdentity ? right : left;
        }

        return new Matrix(left.Rows, right.Columns, (row, column) => Dot(left, row, right, column));
    }

    public static Matrix operator *(Real factor, Matrix matrix) =>
        new(matrix.Rows, matrix.Columns, (row, column) => factor * matrix[row, column]);

    public static Matrix Identity(int size) => Diagonal(size, _ => 1);

    public static Matrix Diagonal(int size, Func<int, Real> entry) =>
        new(size, (row, column) => row == column ? entry(row) : 0);

    public bool IsCloseTo(Matrix other)
    {
        for (int index = 0; index < _entries.Length; index++)
        {
            if (!_entries[index].IsCloseTo(other._entries[index]))
            {
                return false;
            }
        }

        return true;
    }

    private static Real Dot(Matrix left, int row, Matrix right, int column)
    {
        Real sum = 0;
        for (int inner = 0; inner < left.Columns; inner++)
        {
            if (!left[row, inner].IsZero && !right[inner, column].IsZero)
            {
                sum += left[row, inner] * right[inner, column];
            }
        }

        return sum;
    }

    private static Real Snap(Real value, List<Real> earlierMagnitudes)
    {
        if (value.IsCloseTo(0))
        {
            return 0;
        }

        Real magnitude = value.Magnitude;
        foreach (Real earlier in earlierMagnitudes)
        {
            if (magnitude.IsCloseTo(earlier))
            {
                return value.High < 0 ? -earlier : earlier;
            }
        }

        earlierMagnitudes.Add(magnitude);
        return value;
    }
}
