namespace Transforms.Analyzers.Judging;

/// <summary>Finds the sums of one type that are made of the same two vectors as a given one.</summary>
internal sealed class SumIndex
{
    private readonly HashSet<Key> _sums;
    private readonly HashSet<SyntaxNode> _complex;

    /// <param name="sums">The sums whose terms do not match.</param>
    public SumIndex(IReadOnlyList<Sum> sums)
    {
        _sums =
        [
            .. sums.SelectMany(
                sum => new[] { sum.Code.MemberAround(), null },
                (sum, member) => KeyOf(sum) with { Member = member }
            ),
        ];
        _complex = [.. sums.Where(IsHalfOfComplex).Select(sum => sum.Whole)];

        bool IsHalfOfComplex(Sum sum) =>
            sum.Difference == MismatchKind.TwoAxes && Has(KeyOf(sum).OnOtherAxes.WithOtherSign with { Member = null });
    }

    /// <summary>Whether a sum is part of x + j·y, as α − qβ is if β + qα stands anywhere in the type.</summary>
    public bool IsComplex(Sum sum) => _complex.Contains(sum.Whole);

    public bool HasOtherAxes(Sum sum) => Has(KeyOf(sum).OnOtherAxes);

    public bool HasOtherSign(Sum sum) => Has(KeyOf(sum).WithOtherSign);

    public bool HasOtherSignOnOtherAxes(Sum sum) => Has(KeyOf(sum).OnOtherAxes.WithOtherSign);

    // Variables of one name in two members are taken for the same only where a name or a trace is the evidence anyway.
    private static Key KeyOf(Sum sum) =>
        new(Side.Of(sum.Left), Side.Of(sum.Right), sum.HasOneSign, sum.IsTraced ? null : sum.Code.MemberAround());

    private bool Has(Key key) => _sums.Contains(key) || _sums.Contains(key with { Left = key.Right, Right = key.Left });

    private readonly record struct Side(string? Vector, int? Axis)
    {
        public static Side Of(Fact term) => new(term.Vector, term.Tag?.Axis);

        /// <summary>The same vector on the other term's axis, or on the plane's other axis if both terms share one.</summary>
        public Side Beside(Side other) => this with { Axis = other.Axis == Axis ? 1 - Axis : other.Axis };
    }

    private sealed record Key(Side Left, Side Right, bool HasOneSign, SyntaxNode? Member)
    {
        public Key WithOtherSign => this with { HasOneSign = !HasOneSign };

        public Key OnOtherAxes => this with { Left = Left.Beside(Right), Right = Right.Beside(Left) };
    }
}
