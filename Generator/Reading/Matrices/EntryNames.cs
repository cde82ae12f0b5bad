using System.Globalization;

namespace Transforms.Generator.Reading;

/// <summary>Finds an entry of a matrix whose name states other axes than its place does, as in (Lq, Ld).</summary>
/// <remarks>
/// An alphabet gives words to the axes. A name has two of them, or one for the diagonal. The frame's own alphabets come
/// first, and those that only count, as M12 and Xy do, are believed only if they read every name.
/// </remarks>
internal sealed class EntryNames(Frame frame, IReadOnlyList<string> names, IReadOnlyList<Cell> cells)
{
    // No axis of the frame's.
    private const int Foreign = -1;

    private readonly List<int> _stored =
    [
        .. frame.Components.Select(component => component.Axis).OrderBy(axis => axis),
    ];

    private readonly List<string> _shared =
    [
        .. names.Select(RoleReader.Words).Aggregate<IEnumerable<string>>(Enumerable.Intersect),
    ];

    private bool IsSymmetric => cells.All(cell => cell.Row.Axis <= cell.Column.Axis);

    /// <summary>The place of the first such name.</summary>
    public int? Misplaced()
    {
        List<Alphabet> own = [.. OwnAlphabets()];
        if (own.Find(ReadsAll) is { } sure)
        {
            return MisplacedIn(sure);
        }

        List<Alphabet> counting = [.. CountingAlphabets().Where(ReadsAll)];
        if (counting.Count > 0)
        {
            return counting.Exists(alphabet => MisplacedIn(alphabet) is null) ? null : MisplacedIn(counting[0]);
        }

        // (Ld, Lq, Flux) has no name for every entry. In (A, B, C, D) and in (M0, …, M8) they only count.
        List<Alphabet> partly = [.. own.Concat(ForeignAlphabets()).Where(ReadsSeveral)];
        return partly.Count > 0 ? MisplacedIn(partly[0]) : null;
    }

    private IEnumerable<(int Row, int Column)> Readings(string name, Alphabet alphabet)
    {
        // The Q of Q11 beside Q22 is the matrix's name.
        List<string> words = [.. RoleReader.Words(name).Where(word => !_shared.Contains(word))];
        string text = string.Concat(words);
        HashSet<int> breaks = [.. words.Select((_, index) => words.Take(index).Sum(word => word.Length)), text.Length];
        return from start in Enumerable.Range(0, text.Length).Where(StartsAxes)
            from row in WordsAt(start)
            from column in WordsAt(row.End).Append(row)
            where breaks.Contains(column.End)
            select (row.Axis, column.Axis);

        // At a word, or after a symbol such as the L of Ld and the Ls of Lsd.
        bool StartsAxes(int start) =>
            breaks.Contains(start)
            || (
                char.IsLetter(text[start - 1])
                && breaks.Contains(
                    start - (text[start - 1] is 's' or 'r' or 'm' && !breaks.Contains(start - 1) ? 2 : 1)
                )
            );

        IEnumerable<(int Axis, int End)> WordsAt(int start) =>
            alphabet
                .Where(each => string.CompareOrdinal(text, start, each.Word, 0, each.Word.Length) == 0)
                .Select(each => (each.Axis, start + each.Word.Length));
    }

    private static Alphabet Of(RoleFamily family, Func<int, int> axisOf) =>
        [.. family.Roles.Where(role => !role.IsNegated).Select(role => (role.Word, axisOf(role.Axis)))];

    private bool ReadsAll(Alphabet alphabet) => names.All(name => Readings(name, alphabet).Any());

    private bool ReadsSeveral(Alphabet alphabet)
    {
        Alphabet letters = [.. alphabet.Where(each => !char.IsDigit(each.Word[0]))];
        return names.Count(name => name.Length > 1 && Readings(name, letters).Any()) > 1;
    }

    private int? MisplacedIn(Alphabet alphabet) =>
        Enumerable
            .Range(0, names.Count)
            .Where(place => Readings(names[place], alphabet).ToList() is [_, ..] read && !Fit(read, cells[place]))
            .Select(place => (int?)place)
            .FirstOrDefault();

    private bool Fit(List<(int, int)> readings, Cell cell) =>
        readings.Contains((cell.Row.Axis, cell.Column.Axis))
        || (IsSymmetric && readings.Contains((cell.Column.Axis, cell.Row.Axis)));

    private IEnumerable<Alphabet> OwnAlphabets()
    {
        Alphabet components =
        [
            .. frame
                .Components.Select(each => (Word: ParentNames.TellingWords(each, frame).Replace(" ", ""), each.Axis))
                .Where(each => each.Word.Length > 0),
        ];
        yield return components;
        if (frame.Kind == FrameKind.Sequences)
        {
            yield return [.. SequenceNames.WordsByAxis.SelectMany((words, axis) => words.Select(word => (word, axis)))];
        }

        if (frame.AxisNames.SequenceEqual(frame.Kind.AxisNames))
        {
            foreach (
                RoleFamily family in RoleFamily.All.Where(each =>
                    each.Kind == frame.Kind && each.Style == RoleStyle.Letters
                )
            )
            {
                yield return Of(family, letter =>
                    frame.Kind == FrameKind.Phases ? frame.Root.AxesByLetter[letter] : letter
                );
            }
        }

        yield return [.. frame.AxisNames.Select((name, axis) => (name, axis))];
        yield return
        [
            .. components
                .Where(each => char.IsLetter(each.Word[0]))
                .Select(each => (each.Word.Substring(0, 1), each.Axis)),
        ];
    }

    private IEnumerable<Alphabet> CountingAlphabets()
    {
        Alphabet fromOne = Counting(rank => (rank + 1).ToString(CultureInfo.InvariantCulture));
        return
        [
            Counting(rank => rank.ToString(CultureInfo.InvariantCulture)),
            [.. fromOne, .. _stored.Where(axis => frame.AxisNames[axis] == "zero").Select(axis => ("0", axis))],
            Counting(rank => "abcdef".Substring(rank, 1)),
            Counting(rank => "xyzuvw".Substring(rank, 1)),
        ];

        Alphabet Counting(Func<int, string> word) => [.. _stored.Select((axis, rank) => (word(rank), axis))];
    }

    // Ld and Lq are no entries of a frame that stands still. A turned frame may be any.
    private IEnumerable<Alphabet> ForeignAlphabets() =>
        new[] { RoleFamily.Dq, RoleFamily.AlphaBeta }
            .Where(family => frame.Kind != family.Kind && frame.Kind != FrameKind.Cartesian)
            .Select<RoleFamily, Alphabet>(family =>
                [.. Of(family, axis => axis).Where(each => each.Axis < 2).Select(each => (each.Word, Foreign))]
            );

    private sealed class Alphabet : List<(string Word, int Axis)>;
}
