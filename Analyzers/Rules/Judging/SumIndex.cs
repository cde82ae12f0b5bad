namespace Transforms.Analyzers.Judging;

/// <summary>Finds the sums of one type that are made of the same two vectors as a given one.</summary>
internal sealed class SumIndex
{
    private readonly ILookup<Key, Sum> _sums;
    private readonly HashSet<SyntaxNode> _complex;

    /// <param name="sums">The sums whose terms do not match.</param>
    public SumIndex(IReadOnlyList<Sum> sums)
    {
        _sums = sums.SelectMany(sum => new[] { null, sum.Code.MemberAround() }, (sum, member) => (sum, member))
            .ToLookup(each => KeyOf(each.sum) with { Member = each.member }, each => each.sum);
        IEnumerable<Sum> crossed = sums.Where(sum => sum.Difference == MismatchKind.TwoAxes);
        _complex =
        [
            .. crossed
                .Where(sum => Find(KeyOf(sum).OnOtherAxes.WithOtherSign with { Member = null }).Any())
                .Select(sum => sum.Whole),
        ];
    }

    /// <summary>Whether a sum is part of x + j·y, as α − qβ is if β + qα stands anywhere in the type.</summary>
    public bool IsComplex(Sum sum) => _complex.Contains(sum.Whole);

    /// <summary>The sums that have each vector's other axis, and the same sign between them.</summary>
    public IEnumerable<Sum> OnOtherAxes(Sum sum) => Find(KeyOf(sum).OnOtherAxes);

    public bool HasOtherSign(Sum sum) => Find(KeyOf(sum).WithOtherSign).Any();

    public bool HasOtherSignOnOtherAxes(Sum sum) => Find(KeyOf(sum).OnOtherAxes.WithOtherSign).Any();

    // Variables of one name in two members are taken for the same only where a name or a trace is the evidence anyway.
    private static Key KeyOf(Sum sum) =>
        new(
            sum.Left.Vector,
            sum.Left.Tag?.Axis,
            sum.Right.Vector,
            sum.Right.Tag?.Axis,
            sum.HasOneSign,
            sum.IsTraced ? null : sum.Code.MemberAround()
        );

    private IEnumerable<Sum> Find(Key key) =>
        _sums[key]
            .Concat(
                _sums[
                    key with
                    {
                        Left = key.Right,
                        LeftAxis = key.RightAxis,
                        Right = key.Left,
                        RightAxis = key.LeftAxis,
                    }
                ]
            );

    private sealed record Key(
        string? Left,
        int? LeftAxis,
        string? Right,
        int? RightAxis,
        bool HasOneSign,
        SyntaxNode? Member
    )
    {
        public Key WithOtherSign => this with { HasOneSign = !HasOneSign };

        public Key OnOtherAxes =>
            LeftAxis == RightAxis
                ? this with
                {
                    LeftAxis = 1 - LeftAxis,
                    RightAxis = 1 - RightAxis,
                }
                : this with
                {
                    LeftAxis = RightAxis,
                    RightAxis = LeftAxis,
                };
    }
}
