using System.Globalization;

namespace Transforms.Tests.Oracle;

/// <summary>A line of someone else's table, by the names in its header.</summary>
internal sealed class CsvRow(string[] header, string[] cells)
{
    public static List<CsvRow> ReadAll(string outsidePath) => ReadFile(Places.Outside(outsidePath));

    public static List<CsvRow> ReadFile(string path)
    {
        List<string[]> lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        Assert.True(lines.Count > 1, path + " has no rows.");
        return [.. lines.Skip(1).Select(cells => new CsvRow(lines[0], cells))];
    }

    public string Text(string column) => cells[Array.IndexOf(header, column)];

    public double Number(string column) => double.Parse(Text(column), CultureInfo.InvariantCulture);

    public double Radians(string columnOfDegrees) => double.DegreesToRadians(Number(columnOfDegrees));

    /// <summary>The filled cells of the columns such as in1, in2 and in3.</summary>
    public double[] Numbered(string stem)
    {
        IEnumerable<string> columns = header.Where(name => name != stem && name.TrimEnd([.. "0123456789"]) == stem);
        return [.. columns.Where(name => Text(name).Length > 0).Select(Number)];
    }
}
