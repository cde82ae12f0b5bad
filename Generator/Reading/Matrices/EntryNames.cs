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

    private readonly List<List<string>> _words = OwnWords(names);

    private IEnumerable<(string, int)> ZeroDigit =>
        _stored.Where(axis => frame.AxisNames[axis] == "zero").Select(axis => ("0", axis));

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
        return partly.Count > 0 && names.Any(name => name.Length > 1) ? MisplacedIn(partly[0]) : null;
    }

    /// <summary>Each name without the words that all start or end with: the Q of Q11 beside Q22 is the matrix's.</summary>
    private static List<List<string>> OwnWords(IReadOnlyList<string> names)
    {
        List<List<string>> all = [.. names.Select(name => RoleReader.Words(name).ToList())];
        Trim(_ => 0);
        Trim(words => words.Count - 1);
        return all;

        void Trim(Func<List<string>, int> end)
        {
            while (all.TrueForAll(words => words.Count > 1 && words[end(words)] == all[0][end(all[0])]))
            {
                all.ForEach(words => words.RemoveAt(end(words)));
            }
        }
    }

    private static Alphabet Of(RoleFamily family, Func<int, int> axisOf) =>
        [.. family.Roles.Select(role => (role.Word, axisOf(role.Axis)))];

    /// <summary>Each name's plain readings: their axes stand out, or another name differs only in them.</summary>
    private static List<List<EntryReading>> Plain(List<List<EntryReading>> readings)
    {
        ILookup<string, EntryReading> byStem = readings.SelectMany(each => each).ToLookup(reading => reading.Stem);
        return readings.ConvertAll(ofName =>
            ofName.FindAll(reading => reading.StandsOut || byStem[reading.Stem].Any(twin => !ofName.Contains(twin)))
        );
    }

    private List<List<EntryReading>> Readings(Alphabet alphabet) =>
        _words.ConvertAll(words => EntryReading.All(words, alphabet));

    private bool ReadsAll(Alphabet alphabet) => Plain(Readings(alphabet)).TrueForAll(readings => readings.Count > 0);

    private bool ReadsSeveral(Alphabet alphabet) =>
        Plain(Readings([.. alphabet.Where(each => !char.IsDigit(each.Word[0]))])).Count(readings => readings.Count > 0)
        > 1;

    private int? MisplacedIn(Alphabet alphabet)
    {
        List<List<EntryReading>> all = Readings(alphabet);
        List<List<EntryReading>> plain = Plain(all);
        return Enumerable.Range(0, names.Count).Where(IsMisplaced).Select(place => (int?)place).FirstOrDefault();

        // A faint reading excuses a name, unless that spells out two axes as Mab does.
        bool IsMisplaced(int place)
        {
            bool isPair = plain[place].Exists(reading => reading.StandsOut && reading.Row != reading.Column);
            return plain[place].Count > 0
                && !(isPair ? plain : all)[place].Exists(reading => Fits(reading, cells[place]));
        }
    }

    private bool Fits(EntryReading reading, Cell cell) =>
        (reading.Row, reading.Column) == (cell.Row.Axis, cell.Column.Axis)
        || (IsSymmetric && (reading.Column, reading.Row) == (cell.Row.Axis, cell.Column.Axis));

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
                    each.Kind == frame.Kind && (each.Style == RoleStyle.Letters || each.Kind == FrameKind.LineToLine)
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
            .. ZeroDigit,
        ];
    }

    private IEnumerable<Alphabet> CountingAlphabets()
    {
        Alphabet fromOne = Counting(rank => (rank + 1).ToString(CultureInfo.InvariantCulture));
        return
        [
            Counting(rank => rank.ToString(CultureInfo.InvariantCulture)),
            [.. fromOne, .. ZeroDigit],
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
