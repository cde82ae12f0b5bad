namespace Transforms.Analyzers.Judging;

/// <summary>A meeting of two values that do not match, with all that the rest of the type says about it.</summary>
internal sealed class Conflict(Meeting meeting, MismatchKind kind, Circumstances around)
{
    public Meeting Meeting => meeting;

    public MismatchKind Kind => kind;

    public Mismatch? Mismatch { get; } = meeting.Mismatch;

    public Fact Left => meeting.Left;

    public Fact Right => meeting.Right;

    public SyntaxNode Code => meeting.Code;

    public Circumstances Around => around;

    public bool IsCrossed => kind == MismatchKind.TwoAxes;

    /// <summary>The weaker of the two sides' evidence.</summary>
    public Evidence Evidence => Left.Evidence > Right.Evidence ? Left.Evidence : Right.Evidence;

    /// <summary>For a store, the value that it helps to fill.</summary>
    public BuiltValue? Built => field ??= meeting is Store store ? around.BuiltBy(store) : null;
}

/// <summary>All that has been observed in one type, indexed when a conflict first asks.</summary>
internal sealed class Circumstances(Observations all)
{
    public SumIndex Sums =>
        field ??= new SumIndex([.. all.Meetings.OfType<Sum>().Where(sum => sum.Difference is not null)]);

    private ILookup<(SyntaxNode, object), Store> Stores =>
        field ??= all.Meetings.OfType<Store>().ToLookup(store => (store.Group, store.Stem));

    private HashSet<object> Turned =>
        field ??= [
            .. all
                .Meetings.OfType<Store>()
                .Where(store => store is { Right.IsNegated: true, IsCrossed: true })
                .Select(store => store.Stem),
        ];

    private HashSet<SyntaxNode> AtConstantAngles => field ??= [.. all.ConstantAngles.Select(Operations.MemberAround)];

    private ILookup<SyntaxNode, Finding> BrokenTwins =>
        field ??= all
            .Findings.Where(finding => finding.Rule == AxisRules.BrokenMirror)
            .ToLookup(finding => finding.Member);

    public BuiltValue BuiltBy(Store store) => new(store, Stores[(store.Group, store.Stem)]);

    /// <summary>Whether such a place is anywhere given the negative of the other axis.</summary>
    public bool IsTurnedAnywhere(Store store) => Turned.Contains(store.Stem);

    public bool HasConstantAngle(SyntaxNode code) => AtConstantAngles.Contains(code.MemberAround());

    public bool HasBrokenTwin(SyntaxNode code) =>
        BrokenTwins[code.MemberAround()].Any(twin => twin.Touches(code.GetLocation()));
}
