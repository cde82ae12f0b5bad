namespace Transforms.Generator.Algebra;

/// <summary>An immutable square matrix. Entries that differ from 0, ±1 or each other only by their uncertainty are made equal.</summary>
public sealed class Matrix
{
    private readonly Real[] _entries;

    public Matrix(int size, Func<int, int, Real> entry)
    {
        Size = size;
        _entries = new Real[size * size];
        IsIdentity = true;
        for (int index = 0; index < _entries.Length; index++)
        {
            _entries[index] = Snap(entry(index / size, index % size), index);
            IsIdentity &= _entries[index].Low == 0 && _entries[index].High == (index / size == index % size ? 1 : 0);
        }
    }

    public int Size { get; }

    public bool IsIdentity { get; }

    public Matrix Transpose => new(Size, (row, column) => this[column, row]);

    public Real this[int row, int column] => _entries[(row * Size) + column];

    public static Matrix operator *(Matrix left, Matrix right) => left.IsIdentity ? right : right.IsIdentity ? left : new(left.Size, (row, column) =>
    {
        Real sum = 0;
        for (int inner = 0; inner < left.Size; inner++)
        {
            if (!left[row, inner].IsZero && !right[inner, column].IsZero)
            {
                sum += left[row, inner] * right[inner, column];
            }
        }

        return sum;
    });

    public static Matrix operator *(Real factor, Matrix matrix) => new(matrix.Size, (row, column) => factor * matrix[row, column]);

    public static Matrix Identity(int size) => Diagonal(size, _ => 1);

    public static Matrix Diagonal(int size, Func<int, Real> entry) => new(size, (row, column) => row == column ? entry(row) : 0);

    /// <summary>Inverts a regular matrix by Gauss-Jordan elimination.</summary>
    public Matrix Invert()
    {
        Real[][] rows = [.. Enumerable.Range(0, Size).Select(row => Enumerable.Range(0, 2 * Size).Select(
            column => column < Size ? this[row, column] : column - Size == row ? 1 : 0).ToArray())];
        for (int column = 0; column < Size; column++)
        {
            int best = Enumerable.Range(column, Size - column).OrderByDescending(row => Math.Abs(rows[row][column].High)).First();
            (rows[column], rows[best]) = (rows[best], rows[column]);
            Real pivot = rows[column][column];
            rows[column] = [.. rows[column].Select(entry => entry / pivot)];
            for (int row = 0; row < Size; row++)
            {
                Real factor = rows[row][column];
                if (row != column && !factor.IsZero)
                {
                    rows[row] = [.. rows[row].Zip(rows[column], (entry, pivotEntry) => entry - (factor * pivotEntry))];
                }
            }
        }

        return new Matrix(Size, (row, column) => rows[row][Size + column]);
    }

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

    private Real Snap(Real value, int filled)
    {
        if (value.IsCloseTo(0))
        {
            return 0;
        }

        Real magnitude = value.Magnitude, match = 1;
        for (int index = 0; !magnitude.IsCloseTo(match); index++)
        {
            if (index == filled)
            {
                return value;
            }

            match = _entries[index].Magnitude;
        }

        return value.High < 0 ? -match : match;
    }
}
