namespace Transforms.Generator.Reading;

/// <summary>One way to find a row and a column in a name. One axis alone is on the diagonal.</summary>
/// <param name="Row">The row's axis.</param>
/// <param name="Column">The column's.</param>
/// <param name="Stem">The name with a star for each.</param>
/// <param name="StandsOut">Whether they are words of their own, or follow a symbol such as the L of Ldq.</param>
internal sealed record EntryReading(int Row, int Column, string Stem, bool StandsOut)
{
    // This keeps a name of a thousand letters from taking long.
    private const int MostFinds = 16;

    /// <param name="words">The name's words.</param>
    /// <param name="alphabet">The words for the axes.</param>
    public static List<EntryReading> All(List<string> words, IEnumerable<(string Word, int Axis)> alphabet)
    {
        string text = string.Concat(words);
        HashSet<int> breaks = [.. words.Select((_, index) => words.Take(index).Sum(word => word.Length)), text.Length];
        IEnumerable<(int Axis, int Start, int End)> everyFind =
            from start in Enumerable.Range(0, text.Length)
            from each in alphabet
            where string.CompareOrdinal(text, start, each.Word, 0, each.Word.Length) == 0
            select (each.Axis, start, start + each.Word.Length);
        List<(int Axis, int Start, int End)> finds = [.. everyFind.Take(MostFinds)];
        return
        [
            .. from row in finds
            from column in finds
            where column == row || column.Start >= row.End
            let between = column == row ? "" : text.Substring(row.End, column.Start - row.End)
            select new EntryReading(
                row.Axis,
                column.Axis,
                $"{text.Substring(0, row.Start)}*{between}*{text.Substring(column.End)}",
                between.Length == 0 && FollowsSymbol(row.Start) && breaks.Contains(column.End)
            ),
        ];

        bool FollowsSymbol(int start) =>
            breaks.Contains(start) || (char.IsLetter(text[start - 1]) && breaks.Contains(start - 1));
    }
}
