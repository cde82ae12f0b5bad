using System.Globalization;

namespace Samples.Common;

/// <summary>
/// Finds a file's layout from the columns that the user wants. The header is the first line that names them, and the
/// encoding and separator are those under which it does. Columns that are all given by number need no header.
/// </summary>
internal sealed class LayoutFinder(Preview preview, WantedColumn[] wanted, string path)
{
    private const int NamesShown = 30;

    private IEnumerable<PreviewLine> Lines => preview.Lines();

    private bool AreAllNumbered => wanted.All(column => column.Number is not null);

    private bool HasWanted => Lines.Any(line => AreAllNumbered ? IsRow(line) : !Missing(line).Any());

    public CsvLayout Find()
    {
        if (preview.IsEmpty)
        {
            throw new InputException($"{path} is empty.");
        }

        // Spaces come last, since titles and names are full of them.
        if (preview.Aligned is null && !HasWanted && preview.SplitAtSpaces() is { } aligned)
        {
            var bySpaces = new LayoutFinder(aligned, wanted, path);
            if (bySpaces.HasWanted || !Lines.Any(line => line.IsNumbers))
            {
                return bySpaces.Find();
            }
        }

        CsvLayout layout = AreAllNumbered ? ByNumbers() : ByNames();
        WantedColumn.CheckDifferent(wanted, layout.Wanted, path);
        return layout with { Aligned = preview.Aligned };
    }

    private CsvLayout ByNames() => Under(Lines.FirstOrDefault(line => !Missing(line).Any()) ?? throw NoHeader());

    private CsvLayout ByNumbers()
    {
        PreviewLine? firstRow = Lines.FirstOrDefault(IsRow);

        // Further down, a line with the cells 1, 2 and 3 is data.
        PreviewLine? header = Lines.TakeWhile(line => line.Number <= (firstRow?.Number ?? 1)).FirstOrDefault(NamesAll);
        if (header is not null)
        {
            return Under(header) with { Note = $"Line {header.Number} has those numbers, and is read as the header." };
        }

        return From(firstRow ?? throw NoRow());
    }

    private CsvLayout Under(PreviewLine header)
    {
        int[] indices = [.. wanted.Select(column => column.IndexIn(header.Cells, path))];
        return new CsvLayout(header.Encoding, header.Separator, header.Number, header.Cells, indices)
        {
            Headings = [header.Cells],
        };
    }

    private CsvLayout From(PreviewLine firstRow)
    {
        if (!wanted.All(column => column.IsNumberedIn(firstRow.Cells)))
        {
            throw NoRow();
        }

        string[] names = [.. firstRow.Cells.Select((_, index) => (index + 1).ToString(CultureInfo.InvariantCulture))];
        int[] indices = [.. wanted.Select(column => column.Number.GetValueOrDefault() - 1)];
        string[][] headings = [.. LinesAbove(firstRow).Select(line => line.Cells)];
        string note = $"The rows start on line {firstRow.Number}, and have {names.Length} columns.";
        if (headings.LastOrDefault(cells => cells.Length >= names.Length) is { } heading)
        {
            note += $" Above those that are read stands: {string.Join(", ", indices.Select(index => heading[index]))}.";
        }

        return new CsvLayout(firstRow.Encoding, firstRow.Separator, firstRow.Number - 1, names, indices)
        {
            // A title leaves the wanted columns empty, and may hold any unit.
            Headings =
            [
                .. headings.SkipWhile(cells => indices.Any(index => cells.ElementAtOrDefault(index) is null or "")),
            ],
            Note = note,
        };
    }

    private IEnumerable<PreviewLine> LinesAbove(PreviewLine row) =>
        preview
            .Lines(row.Encoding)
            .TakeWhile(line => line.Number < row.Number)
            .Where(line => line.Separator == row.Separator);

    private bool NamesAll(PreviewLine line) => wanted.All(column => column.IsNamedIn(line.Cells));

    // A title with one number in it is no row, but a row with a bad or empty cell is, so that it is reported.
    private bool IsRow(PreviewLine line)
    {
        IEnumerable<string> cells = wanted
            .Where(column => column.IsNumberedIn(line.Cells))
            .Select(column => line.Cells[column.Number.GetValueOrDefault() - 1]);
        bool isMostlyNumbers = 2 * cells.Count(Cells.IsNumberOrMissing) > wanted.Length;
        return isMostlyNumbers || line.IsNumbers;
    }

    private IEnumerable<WantedColumn> Missing(PreviewLine line) =>
        wanted.Where(column => !column.IsNamedIn(line.Cells) && !column.IsNumberedIn(line.Cells));

    private InputException NoRow()
    {
        string numbers = string.Join(", ", wanted.Select(column => column.Name));
        string found = Lines.FirstOrDefault(line => line.IsNumbers) is { } row
            ? $"Line {row.Number} has the columns 1 to {row.Cells.Length}."
            : "Nor has it any others with commas, semicolons, tabs or spaces between them.";
        return new InputException($"{path} has no rows of numbers in the columns {numbers}. {found}");
    }

    private InputException NoHeader()
    {
        PreviewLine? nearest = Lines.MinBy(line => Missing(line).Count());
        IEnumerable<WantedColumn> missing = nearest is null ? wanted : Missing(nearest);
        string start = $"{path} has no column {string.Join(", ", missing.Select(column => $"'{column.Name}'"))}";
        if (nearest is null || nearest.Cells.Any(cell => cell.Any(char.IsControl)))
        {
            return new InputException(
                $"{start}: it is no text with cells separated by commas, semicolons, tabs or spaces. Save it as CSV."
            );
        }

        string advice =
            nearest.IsNumbers || nearest.Cells.All(Cells.IsData)
                ? $"It has no header with {nearest.Cells.Length} names, so give columns by number, such as --phases 1,2,3."
                : $"The line most like a header has: {string.Join(", ", nearest.Cells.Take(NamesShown))}.";
        return new InputException($"{start}. {advice}");
    }
}
