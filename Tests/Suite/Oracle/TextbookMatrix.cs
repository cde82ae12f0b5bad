namespace Transforms.Tests.Oracle;

/// <summary>A struct of some entries of a matrix on a frame. Rows and columns count its components as declared.</summary>
internal sealed class TextbookMatrix
{
    private readonly List<(int Row, int Column)> _cells;
    private readonly bool _isSymmetric;

    /// <param name="name">Its name.</param>
    /// <param name="frame">Its frame.</param>
    /// <param name="shape">"all", "triangle" or "diagonal".</param>
    /// <param name="attribute">"MatrixOn" or "CovarianceOf".</param>
    public TextbookMatrix(string name, TextbookFrame frame, string shape, string attribute = "MatrixOn")
    {
        int[] byAxis = [.. Enumerable.Range(0, frame.Components.Length).OrderBy(place => frame.Components[place].Axis)];
        List<(int Row, int Column)> ranks =
        [
            .. from row in byAxis.Index()
            from column in byAxis.Index()
            where shape == "all" || row.Index == column.Index || (shape == "triangle" && row.Index < column.Index)
            select (row.Index, column.Index),
        ];
        (Name, IsCovariance, _isSymmetric) = (name, attribute == "CovarianceOf", shape == "triangle");
        _cells = ranks.ConvertAll(rank => (byAxis[rank.Row], byAxis[rank.Column]));
        string entries = string.Join(", ", ranks.Select(rank => $"{frame.Number} M{rank.Row}{rank.Column}"));
        Declaration = $"[{attribute}(typeof({frame.Name}))] public partial record struct {name}({entries});";
    }

    public string Name { get; }

    public bool IsCovariance { get; }

    public string Declaration { get; }

    /// <summary>The entries that it keeps of a whole matrix.</summary>
    public double[] Keep(Func<int, int, double> whole) => [.. _cells.Select(cell => whole(cell.Row, cell.Column))];

    /// <summary>The whole matrix that some entries stand for.</summary>
    public Func<int, int, double> Read(double[] entries) =>
        (row, column) =>
            Math.Max(_cells.IndexOf((row, column)), _isSymmetric ? _cells.IndexOf((column, row)) : -1)
                is >= 0
                    and int place
                ? entries[place]
                : 0;

    public static double[] EntriesOf(object value) =>
        Structs.Read(value, value.GetType().GetProperties().Select(property => property.Name));
}
