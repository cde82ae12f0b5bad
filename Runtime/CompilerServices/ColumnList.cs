using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>Up to 18 spans of one type, since neither an array nor a span can hold spans.</summary>
/// <typeparam name="T">Their number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(AggressiveInlining)]
public readonly ref struct ColumnList<T>(
    ReadOnlySpan<T> c0,
    ReadOnlySpan<T> c1 = default,
    ReadOnlySpan<T> c2 = default,
    ReadOnlySpan<T> c3 = default,
    ReadOnlySpan<T> c4 = default,
    ReadOnlySpan<T> c5 = default,
    ReadOnlySpan<T> c6 = default,
    ReadOnlySpan<T> c7 = default,
    ReadOnlySpan<T> c8 = default,
    ReadOnlySpan<T> c9 = default,
    ReadOnlySpan<T> c10 = default,
    ReadOnlySpan<T> c11 = default,
    ReadOnlySpan<T> c12 = default,
    ReadOnlySpan<T> c13 = default,
    ReadOnlySpan<T> c14 = default,
    ReadOnlySpan<T> c15 = default,
    ReadOnlySpan<T> c16 = default,
    ReadOnlySpan<T> c17 = default
)
{
    private readonly ReadOnlySpan<T> _c0 = c0;
    private readonly ReadOnlySpan<T> _c1 = c1;
    private readonly ReadOnlySpan<T> _c2 = c2;
    private readonly ReadOnlySpan<T> _c3 = c3;
    private readonly ReadOnlySpan<T> _c4 = c4;
    private readonly ReadOnlySpan<T> _c5 = c5;
    private readonly ReadOnlySpan<T> _c6 = c6;
    private readonly ReadOnlySpan<T> _c7 = c7;
    private readonly ReadOnlySpan<T> _c8 = c8;
    private readonly ReadOnlySpan<T> _c9 = c9;
    private readonly ReadOnlySpan<T> _c10 = c10;
    private readonly ReadOnlySpan<T> _c11 = c11;
    private readonly ReadOnlySpan<T> _c12 = c12;
    private readonly ReadOnlySpan<T> _c13 = c13;
    private readonly ReadOnlySpan<T> _c14 = c14;
    private readonly ReadOnlySpan<T> _c15 = c15;
    private readonly ReadOnlySpan<T> _c16 = c16;
    private readonly ReadOnlySpan<T> _c17 = c17;

    internal ReadOnlySpan<T> this[int column] =>
        column switch
        {
            0 => _c0,
            1 => _c1,
            2 => _c2,
            3 => _c3,
            4 => _c4,
            5 => _c5,
            6 => _c6,
            7 => _c7,
            8 => _c8,
            9 => _c9,
            10 => _c10,
            11 => _c11,
            12 => _c12,
            13 => _c13,
            14 => _c14,
            15 => _c15,
            16 => _c16,
            17 => _c17,
            _ => throw new ArgumentOutOfRangeException(nameof(column)),
        };
}
