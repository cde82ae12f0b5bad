using System.Numerics;
using System.Runtime.InteropServices;

namespace Transforms.Benchmarks;

/// <summary>The same random samples as columns and as structs, with room for the results.</summary>
internal sealed unsafe class Buffers<T>
    where T : unmanaged, INumber<T>
{
    private readonly T[][] _arrays = new T[9][];
    private readonly int[] _starts = new int[9];
    private readonly int _components;

    /// <param name="length">The number of samples.</param>
    /// <param name="components">The components of a sample.</param>
    /// <param name="offset">The bytes by which each buffer starts past a page boundary. By default they lie where the runtime puts arrays.</param>
    public Buffers(int length, int components = 3, Func<int, int> offset = null)
    {
        (Length, _components) = (length, components);
        for (int index = 0; index < _arrays.Length; index++)
        {
            _arrays[index] = GC.AllocateArray<T>((index < 7 ? length : components * length) + (offset is null ? 0 : 8192), pinned: true);
            _starts[index] = offset is null ? 0 : (int)((-Marshal.UnsafeAddrOfPinnedArrayElement(_arrays[index], 0) & 4095) + offset(index)) / sizeof(T);
        }

        var random = new Random(1);
        double fullScale = T.CreateTruncating(0.5) == T.Zero ? 1L << ((8 * sizeof(T)) - 1) : 1;
        for (int sample = 0; sample < length; sample++)
        {
            Theta[sample] = T.CreateSaturating(((2 * random.NextDouble()) - 1) * (fullScale == 1 ? Math.PI : fullScale));
            for (int component = 0; component < components; component++)
            {
                Source<T>()[(components * sample) + component] = Column(component)[sample] = T.CreateSaturating((random.NextDouble() - 0.5) * fullScale);
            }
        }
    }

    public int Length { get; }

    public Span<T> A => Column(0);

    public Span<T> B => Column(1);

    public Span<T> C => Column(2);

    public Span<T> Theta => Column(3);

    public Span<T> X => Column(4);

    public Span<T> Y => Column(5);

    public Span<T> Z => Column(6);

    public Span<TFrame> Source<TFrame>()
        where TFrame : struct => MemoryMarshal.Cast<T, TFrame>(_arrays[7].AsSpan(_starts[7], _components * Length));

    public Span<TFrame> Destination<TFrame>()
        where TFrame : struct => MemoryMarshal.Cast<T, TFrame>(_arrays[8].AsSpan(_starts[8], _components * Length));

    public Entrant Columns(string name, Action run) => new(name, run, () => Samples.Select(index => double.CreateChecked(Column(4 + (index % _components))[index / _components])));

    public Entrant Structs(string name, Action run) => new(name, run, () => Samples.Select(index => double.CreateChecked(Destination<T>()[index])));

    public Contest Contest(string name, double tolerance, params Entrant[] entrants) => new(name, Length, tolerance, Clear, entrants);

    private IEnumerable<int> Samples => Enumerable.Range(0, _components * Length);

    private Span<T> Column(int index) => _arrays[index].AsSpan(_starts[index], Length);

    private void Clear()
    {
        foreach (int index in new[] { 4, 5, 6, 8 })
        {
            Array.Clear(_arrays[index]);
        }
    }
}
