namespace Transforms.Analyzers.Judging;

/// <summary>Finds the sums of one type that are made of the same two vectors as a given one.</summary>
internal sealed class SumIndex
{
    private readonly ILookup<Key, Sum> _sums;
    private readonly HashSet<SyntaxNode> _complex;

    /// <param name="sums">The sums whose terms do not match.</param>
    public SumIndex(IReadOnlyList<Sum> sums)
    {
        _sums = sums.ToLookup(KeyOf);
        _complex =
        [
            .. sums.Where(sum => sum.Difference == MismatchKind.TwoAxes && OnOtherAxes(sum, !sum.HasOneSign).Any())
                .Select(sum => sum.Whole),
        ];
    }

    /// <summary>Whether a sum is part of x + j·y, as α − qβ is if β + qα stands anywhere in the type.</summary>
    public bool IsComplex(Sum sum) => _complex.Contains(sum.Whole);

    /// <summary>The sums that have each vector's other axis.</summary>
    public IEnumerable<Sum> OnOtherAxes(Sum sum, bool hasOneSign)
    {
        Key key = KeyOf(sum);
        (int? left, int? right) =
            key.LeftAxis == key.RightAxis ? (1 - key.LeftAxis, 1 - key.RightAxis) : (key.RightAxis, key.LeftAxis);
        return Find(key with { LeftAxis = left, RightAxis = right, HasOneSign = hasOneSign });
    }

    /// <summary>The sums of the same two values that have the other sign between them.</summary>
    public IEnumerable<Sum> WithOtherSign(Sum sum) => Find(KeyOf(sum) with { HasOneSign = !sum.HasOneSign });

    private static Key KeyOf(Sum sum) =>
        new(sum.Left.Vector, sum.Left.Tag?.Axis, sum.Right.Vector, sum.Right.Tag?.Axis, sum.HasOneSign);

    private IEnumerable<Sum> Find(Key key) =>
        _sums[key].Concat(_sums[new Key(key.Right, key.RightAxis, key.Left, key.LeftAxis, key.HasOneSign)]);

    private sealed record Key(string? Left, int? LeftAxis, string? Right, int? RightAxis, bool HasOneSign);
}
