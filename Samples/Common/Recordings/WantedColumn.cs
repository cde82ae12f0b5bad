using System.Globalization;

namespace Samples.Common;

/// <summary>A column as the user gives it: by its name, or by its number from 1.</summary>
internal sealed record WantedColumn(string Name)
{
    public int? Number =>
        int.TryParse(Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public static void CheckDifferent(WantedColumn[] wanted, int[] indices, string path)
    {
        if (indices.Distinct().Count() < wanted.Length)
        {
            string names = string.Join(", ", wanted.Select(column => column.Name));
            throw new InputException($"In {path}, {names} are not {wanted.Length} different columns.");
        }
    }

    public bool IsNamedIn(string[] header) => Matches(header).Length > 0;

    public bool IsNumberedIn(string[] cells) => Number >= 1 && Number <= cells.Length;

    /// <summary>Its index under a header. A name wins over a number, as oscilloscopes name channels 1, 2, 3.</summary>
    public int IndexIn(string[] header, string path)
    {
        int[] matches = Matches(header);
        if (matches.Length > 1)
        {
            string numbers = string.Join(" and ", matches.Select(index => index + 1));
            throw new InputException($"{path} has more than one column '{Name}': columns {numbers}. Give its number.");
        }

        return matches is [int only] ? only : Number.GetValueOrDefault() - 1;
    }

    // Letter case and spaces count only where they tell two columns apart.
    private int[] Matches(string[] header)
    {
        int[] exact = Indices(header, name => name == Name);
        return exact.Length > 0 ? exact : Indices(header, IsLooselyNamed);
    }

    private bool IsLooselyNamed(string name) => Loose(name).Equals(Loose(Name), StringComparison.OrdinalIgnoreCase);

    private static int[] Indices(string[] header, Func<string, bool> matches) =>
        [.. Enumerable.Range(0, header.Length).Where(index => matches(header[index]))];

    private static string Loose(string name) => string.Concat(name.Where(Counts));

    private static bool Counts(char letter) =>
        !char.IsWhiteSpace(letter) && letter is not ('\uFEFF' or '\u200B' or '#');
}
