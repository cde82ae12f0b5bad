namespace Transforms.Generator.Model;

/// <summary>
/// A matrix with a row and a column for each component of a frame, in the order of their axes. The
/// <see cref="Component.Axis"/> of each of its own components is the entry's place in <see cref="Cells"/>.
/// </summary>
public sealed record FrameMatrix(
    TypeName Type,
    Frame Frame,
    bool IsCovariance,
    EquatableArray<Component> Components,
    Construction Construction,
    VectorForms VectorForms
) : UserStruct(Type, Frame.Number, Components, Construction, VectorForms)
{
    public const int MaximumSize = 6;

    public override Frame InFrame => Frame;

    /// <summary>What it is, for a reader.</summary>
    public string Role => IsCovariance ? $"a covariance of {Frame.Name}" : $"a matrix on {Frame.Name}";

    public IReadOnlyList<Cell> Cells => Shapes(Frame).First(shape => shape.Count == Components.Count);

    /// <summary>The cells that a struct may hold, by rows: all, the upper triangle, or the diagonal.</summary>
    public static IReadOnlyList<IReadOnlyList<Cell>> Shapes(Frame frame)
    {
        List<Component> sides = [.. frame.Components.OrderBy(component => component.Axis)];
        List<Cell> all = [.. sides.SelectMany(row => sides.Select(column => new Cell(row, column)))];
        return [all, all.FindAll(cell => cell.Row.Axis <= cell.Column.Axis), all.FindAll(cell => cell.IsDiagonal)];
    }

    /// <summary>The place among the components of the entry that a cell has, or null if the cell is 0.</summary>
    public int? EntryIn(Cell cell)
    {
        IReadOnlyList<Cell> cells = Cells;
        List<Cell> held = [.. Components.Select(entry => cells[entry.Axis])];
        int place = held.Contains(cell) ? held.IndexOf(cell) : held.IndexOf(cell.Mirrored);
        return place < 0 ? null : place;
    }
}

/// <summary>A place in a matrix, by the frame's components that its row gives and that its column takes.</summary>
public sealed record Cell(Component Row, Component Column)
{
    public bool IsDiagonal => Row == Column;

    /// <summary>Whether its entry is the negative of that between the two axes.</summary>
    public bool IsNegated => Row.IsNegated != Column.IsNegated;

    public Cell Mirrored => new(Column, Row);
}
