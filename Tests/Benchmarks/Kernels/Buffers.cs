using System.Numerics;
using System.Runtime.InteropServices;

namespace Transforms.Benchmarks;

/// <summary>Random samples as columns and as structs, with room for the results. Every type gets the same.</summary>
internal sealed unsafe class Buffers<T>
    where T : unmanaged, INumber<T>
{
    private const int Page = 4096;

    private static readonly bool IsFixed = T.CreateTruncating(0.5) == T.Zero;
    private static readonly double FullScale = IsFixed ? 1L << ((8 * sizeof(T)) - 1) : 1;

    private readonly Func<int, int>? _offset;
    private readonly ArraySegment<T>[] _inputs;
    private readonly ArraySegment<T> _theta;
    private readonly ArraySegment<T>[] _outputs;
    private readonly ArraySegment<T> _sources;
    private readonly ArraySegment<T> _results;
    private int _allocated;

    /// <param name="length">The number of samples.</param>
    /// <param name="inputs">The components of a sample.</param>
    /// <param name="outputs">The components of a result.</param>
    /// <param name="offset">
    /// The bytes by which the nth buffer starts past a page boundary. By default it lies where the runtime puts it.
    /// </param>
    public Buffers(int length, int inputs = 3, int outputs = 3, Func<int, int>? offset = null)
    {
        Length = length;
        _offset = offset;
        _inputs = [.. Enumerable.Range(0, inputs).Select(_ => Allocate(length))];
        _theta = Allocate(length);
        _outputs = [.. Enumerable.Range(0, outputs).Select(_ => Allocate(length))];
        _sources = Allocate(inputs * length);
        _results = Allocate(outputs * length);
        Fill();
    }

    public int Length { get; }

    public Span<T> A => In(0);

    public Span<T> B => In(1);

    public Span<T> C => In(2);

    public Span<T> Theta => _theta;

    public Span<T> X => Out(0);

    public Span<T> Y => Out(1);

    public Span<T> Z => Out(2);

    public Span<T> In(int component) => _inputs[component];

    public Span<T> Out(int component) => _outputs[component];

    public Span<TFrame> Source<TFrame>()
        where TFrame : struct => MemoryMarshal.Cast<T, TFrame>(_sources.AsSpan());

    public Span<TFrame> Destination<TFrame>()
        where TFrame : struct => MemoryMarshal.Cast<T, TFrame>(_results.AsSpan());

    /// <summary>An entrant that leaves its results in the output columns.</summary>
    public Entrant Columns(string name, Action run) => new(name, run, () => ColumnsByRow().Select(ToReal));

    /// <summary>An entrant that leaves its results in <see cref="Destination"/>.</summary>
    public Entrant Structs(string name, Action run) => new(name, run, () => _results.Select(ToReal));

    public Contest Contest(string name, double tolerance, params Entrant[] entrants) =>
        new(name, Length, tolerance, Clear, entrants);

    public void Clear()
    {
        foreach (ArraySegment<T> buffer in _outputs.Append(_results))
        {
            buffer.AsSpan().Clear();
        }
    }

    private static double ToReal(T value) => double.CreateChecked(value) / FullScale;

    private IEnumerable<T> ColumnsByRow() =>
        Enumerable.Range(0, Length).SelectMany(sample => _outputs.Select(column => column[sample]));

    private ArraySegment<T> Allocate(int length)
    {
        if (_offset is null)
        {
            return GC.AllocateArray<T>(length, pinned: true);
        }

        T[] array = GC.AllocateArray<T>(length + (2 * Page), pinned: true);
        int toNextPage = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (Page - 1));
        return new(array, (toNextPage + _offset(_allocated++)) / sizeof(T), length);
    }

    private void Fill()
    {
        var random = new Random(1);
        double halfTurn = IsFixed ? FullScale : Math.PI;
        for (int sample = 0; sample < Length; sample++)
        {
            Theta[sample] = T.CreateSaturating(((2 * random.NextDouble()) - 1) * halfTurn);
            for (int component = 0; component < _inputs.Length; component++)
            {
                T value = T.CreateSaturating((random.NextDouble() - 0.5) * FullScale);
                In(component)[sample] = value;
                Source<T>()[(_inputs.Length * sample) + component] = value;
            }
        }
    }
}
