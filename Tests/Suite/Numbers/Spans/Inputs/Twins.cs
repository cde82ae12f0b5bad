using System.Runtime.CompilerServices;

public delegate void OverStructs<T, TSource, TResult>(
    ReadOnlySpan<TSource> source,
    ReadOnlySpan<T> angles,
    Span<TResult> results
);

public delegate void OverColumns<T>(Memory<T>[] inputs, Memory<T> angles, Memory<T>[] outputs);

/// <summary>The forms of one kernel, which must all give the bits of its single values.</summary>
public sealed record Twins<T, TSource, TResult>(
    int Inputs,
    Func<T[], TSource> Join,
    Func<TResult, T[]> Split,
    Func<TSource, T, TResult> Single,
    OverStructs<T, TSource, TResult> Structs,
    OverColumns<T> Columns = null
)
    where T : unmanaged, System.Numerics.INumber<T>, System.Numerics.IMinMaxValue<T>
    where TSource : struct
    where TResult : struct
{
    // Every mixture of widths, the edges of a tile, and spans long enough to run backward.
    private static readonly int[] Lengths = [.. Enumerable.Range(0, 34), 127, 128, 129, 300, 512, 1023];

    private static readonly bool IsFixed = T.CreateTruncating(0.5) == T.Zero;
    private static readonly int PerPage = 4096 / Unsafe.SizeOf<T>();

    private readonly Random _random = new(Inputs);

    public void Check()
    {
        foreach (int length in Lengths)
        {
            T[][] rows = [.. Enumerable.Range(0, length).Select(_ => Draw(Inputs, Component))];
            T[] angles = Draw(length, Angle);
            TSource[] sources = [.. rows.Select(Join)];
            TResult[] expected = [.. sources.Zip(angles, Single)];
            CheckStructs(sources, angles, expected);
            if (Columns is not null)
            {
                CheckColumns(rows, angles, expected, pageStep: 6, inPlace: false);
                CheckColumns(rows, angles, expected, pageStep: -6, inPlace: false);
                CheckColumns(rows, angles, expected, pageStep: 6, inPlace: true);
            }
        }
    }

    private static T[] Draw(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    // Zeros differ by their sign, but which NaN comes out is not promised.
    private static bool IsSame(T left, T right) =>
        T.IsNaN(left) ? T.IsNaN(right) : left == right && T.IsNegative(left) == T.IsNegative(right);

    private static void Require(bool holds, string form, int length)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"{typeof(TSource)} to {typeof(TResult)} differs in {length} {form}.");
        }
    }

    private T Component() =>
        _random.Next(40) switch
        {
            0 => T.MaxValue,
            1 => T.MinValue,
            2 => -T.Zero,
            _ => Ordinary(floatingLimit: 2),
        };

    private T Angle() =>
        _random.Next(300) switch
        {
            0 => T.MaxValue,
            1 => T.CreateSaturating(double.NaN),
            _ => Ordinary(floatingLimit: 100),
        };

    private T Ordinary(double floatingLimit)
    {
        double limit = IsFixed ? double.CreateChecked(T.MaxValue) : floatingLimit;
        return T.CreateSaturating(((2 * _random.NextDouble()) - 1) * limit);
    }

    private bool AreSame(TResult[] expected, ReadOnlySpan<TResult> actual) =>
        expected.Zip(actual.ToArray(), IsSame).All(same => same);

    // Equals also sees the other fields.
    private bool IsSame(TResult left, TResult right) =>
        Split(left).Zip(Split(right), IsSame).All(same => same) && left.Equals(right);

    private void CheckStructs(TSource[] sources, T[] angles, TResult[] expected)
    {
        int length = sources.Length;
        TResult guard = Single(Join(Draw(Inputs, () => Ordinary(floatingLimit: 1))), T.One);
        TResult[] results = [.. Enumerable.Repeat(guard, length + 1)];
        Structs(sources, angles, results);
        Require(AreSame([.. expected, guard], results), "structs", length);

        bool holdsReferences = RuntimeHelpers.IsReferenceOrContainsReferences<(TSource, TResult)>();
        if (Unsafe.SizeOf<TSource>() == Unsafe.SizeOf<TResult>() && !holdsReferences)
        {
            CheckStructsInOneArray(sources, angles, expected, resultsStart: 0);

            // Whole pages and one struct further on, which sends a long span backward.
            CheckStructsInOneArray(sources, angles, expected, resultsStart: 4096 + 1);
        }
    }

    private void CheckStructsInOneArray(TSource[] sources, T[] angles, TResult[] expected, int resultsStart)
    {
        var memory = new TSource[resultsStart + sources.Length];
        sources.CopyTo(memory, 0);
        Span<TResult> results = MemoryMarshal.Cast<TSource, TResult>(memory.AsSpan(resultsStart));
        Structs(memory.AsSpan(0, sources.Length), angles, results);
        Require(AreSame(expected, results), $"structs at {resultsStart}", sources.Length);
    }

    /// <summary>Each column starts a little further into its page than the last, or a little less far.</summary>
    private void CheckColumns(T[][] rows, T[] angles, TResult[] expected, int pageStep, bool inPlace)
    {
        int length = rows.Length;
        int outputCount = Split(default).Length;
        int pitch = (PerPage * (1 + ((length + 8) / PerPage))) + pageStep;
        var memory = new T[(Inputs + outputCount + 2) * pitch];
        Memory<T>[] inputs = [.. Enumerable.Range(0, Inputs).Select(Column)];
        Memory<T>[] outputs = [.. Enumerable.Range(inPlace ? 0 : Inputs + 1, outputCount).Select(Column)];
        angles.CopyTo(Column(Inputs));
        Fill(inputs, rows);

        // What the whole array must hold afterwards, so that a stray store shows too.
        T[] before = [.. memory];
        Fill(outputs, [.. expected.Select(Split)]);
        T[] after = [.. memory];
        before.CopyTo(memory, 0);

        Columns(inputs, Column(Inputs), outputs);
        Require(after.Zip(memory, IsSame).All(same => same), "columns", length);

        Memory<T> Column(int index) => memory.AsMemory((index + 1) * pitch, length);
    }

    private static void Fill(Memory<T>[] columns, T[][] rows)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                columns[column].Span[row] = rows[row][column];
            }
        }
    }
}
