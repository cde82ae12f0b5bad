namespace Transforms.Analyzers.Judging;

/// <summary>All that has been observed in one type, indexed when a conflict first asks.</summary>
internal sealed class Circumstances(Observations[] all)
{
    // The stores that fill one value stand near each other. This limit keeps a very long block linear.
    private const int FarthestStore = 32;

    public SumIndex Sums =>
        field ??= new SumIndex([
            .. Meetings.OfType<Sum>().Where(sum => sum.Difference is not (null or MismatchKind.TwoMeasures)),
        ]);

    private IEnumerable<Meeting> Meetings => all.SelectMany(each => each.Meetings);

    private Dictionary<Store, ArraySegment<Store>> Neighbours => field ??= FindNeighbours();

    private ILookup<object, Store> Negations =>
        field ??= Meetings.OfType<Store>().Where(store => store.Right.IsNegated).ToLookup(store => store.Stem);

    private HashSet<SyntaxNode> AtConstantAngles =>
        field ??= [.. all.SelectMany(each => each.ConstantAngles).Select(Operations.MemberAround)];

    private ILookup<SyntaxNode, Finding> BrokenTwins =>
        field ??= all.SelectMany(each => each.Findings)
            .Where(finding => finding.Rule == AxisRules.BrokenMirror)
            .ToLookup(finding => finding.Member);

    private ILookup<SyntaxNode, MatrixProduct> Products =>
        field ??= Meetings.OfType<MatrixProduct>().ToLookup(product => product.Code.MemberAround());

    /// <summary>The products in the same member between the same two frames, that one included.</summary>
    public List<MatrixProduct> ProductsLike(MatrixProduct product) =>
        [
            .. Products[product.Code.MemberAround()]
                .Where(other =>
                    other.Left.Value!.Frame == product.Left.Value!.Frame
                    && other.Right.Value!.Frame == product.Right.Value!.Frame
                ),
        ];

    public BuiltValue BuiltBy(Store store) => new(store, Neighbours[store]);

    /// <summary>The stores of a negated value to such a place, anywhere in the type.</summary>
    public IEnumerable<Store> NegationsOf(Store store) => Negations[store.Stem];

    public bool HasConstantAngle(SyntaxNode code) => AtConstantAngles.Contains(code.MemberAround());

    public bool HasBrokenTwin(SyntaxNode code) =>
        BrokenTwins[code.MemberAround()].Any(twin => twin.Touches(code.GetLocation()));

    private Dictionary<Store, ArraySegment<Store>> FindNeighbours()
    {
        Dictionary<Store, ArraySegment<Store>> neighbours = [];
        foreach (IEnumerable<Store> group in Meetings.OfType<Store>().GroupBy(store => (store.Group, store.Stem)))
        {
            Store[] stores = [.. group.OrderBy(store => store.Code.SpanStart)];
            for (int index = 0; index < stores.Length; index++)
            {
                int start = Math.Max(0, index - FarthestStore);
                neighbours[stores[index]] = new(stores, start, Math.Min(stores.Length, index + FarthestStore) - start);
            }
        }

        return neighbours;
    }
}
