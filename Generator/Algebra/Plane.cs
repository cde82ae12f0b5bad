namespace Transforms.Generator.Algebra;

/// <summary>Two axes of a frame. A positive turn takes the first toward the second.</summary>
public readonly record struct Plane(int First, int Second)
{
    /// <summary>The plane of a right-handed turn about one of the first three axes.</summary>
    public static Plane About(int axis) => new((axis + 1) % 3, (axis + 2) % 3);

    public bool Contains(int axis) => axis == First || axis == Second;

    /// <summary>The other of its two axes.</summary>
    public int Across(int axis) => axis == First ? Second : First;

    /// <summary>A value times the entry that <see cref="Derivative"/> has in the row of one of its axes.</summary>
    public Real Signed(int axis, Real value) => axis == First ? value : -value;

    public bool Meets(Plane other) => Contains(other.First) || Contains(other.Second);

    public bool FitsIn(int axes) => First < axes && Second < axes;

    /// <summary>The matrix of a frame that is turned by an angle, in which a vector appears to turn back.</summary>
    public Matrix Rotation(int size, ConstantAngle angle) => Block(size, angle.Sin, angle.Cos, elsewhere: 1);

    /// <summary>The derivative of <see cref="Rotation"/> at 0. What commutes with it commutes with any turn.</summary>
    public Matrix Derivative(int size) => Block(size, sin: 1, cos: 0, elsewhere: 0);

    private Matrix Block(int size, Real sin, Real cos, Real elsewhere)
    {
        Plane plane = this;
        return new Matrix(size, Entry);

        Real Entry(int row, int column)
        {
            if (!plane.Contains(row) || !plane.Contains(column))
            {
                return row == column ? elsewhere : 0;
            }

            if (row == column)
            {
                return cos;
            }

            return plane.Signed(row, sin);
        }
    }
}
