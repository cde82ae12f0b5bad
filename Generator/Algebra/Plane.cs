namespace Transforms.Generator.Algebra;

/// <summary>The plane of a rotation: a positive turn takes the frame's axis <paramref name="First"/> toward its axis <paramref name="Second"/>.</summary>
public readonly record struct Plane(int First, int Second)
{
    /// <summary>The matrix of a frame that is turned by an angle, in which a vector appears to turn back.</summary>
    public Matrix Rotation(int size, ConstantAngle angle) => Block(size, angle.Sin, angle.Cos, 1);

    /// <summary>The derivative of <see cref="Rotation"/> at 0. What commutes with it commutes with every turn in the plane.</summary>
    public Matrix Derivative(int size) => Block(size, 1, 0, 0);

    private Matrix Block(int size, Real sin, Real cos, Real elsewhere)
    {
        (int first, int second) = this;
        return new Matrix(size, (row, column) =>
            row == column ? (row == first || row == second ? cos : elsewhere)
            : row == first && column == second ? sin
            : row == second && column == first ? -sin
            : 0);
    }
}
