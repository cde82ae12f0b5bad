namespace Transforms.Analyzers.Code;

/// <summary>Finds the write whose value a read is sure to see, with no control-flow graph.</summary>
/// <remarks>
/// That is the last write before the read, if it is a statement of a block around the read. In
/// <c>x = 1; if (c) { x = 2; Use(x); } Use(x);</c> the first use sees 2, and the second nothing for sure.
/// </remarks>
internal sealed class Definitions
{
    private readonly Dictionary<Place, List<Write>> _writes = [];
    private readonly HashSet<Place> _changedUnseen = [];
    private readonly List<int> _callEnds;
    private readonly bool _hasJumps;

    public Definitions(BodyIndex body, DeclaredLabels labels, bool hasJumps)
    {
        _hasJumps = hasJumps;
        _callEnds = [.. body.Calls.Where(MayWriteFields).Select(call => call.Syntax.Span.End).OrderBy(end => end)];
        foreach (Write write in body.Writers.SelectMany(Write.In).OrderBy(write => write.End))
        {
            Add(write);
            if (write.Place.Holder is { } frame && labels.ComponentOf(write.Place.Symbol) is not null)
            {
                Add(new Write(frame, write.Operation));
            }
        }

        bool MayWriteFields(IInvocationOperation call) =>
            !call.TargetMethod.IsMathematics()
            && call.TargetMethod.ContainingType is { IsOurs: false } type
            && labels.FrameOf(type) is null;
    }

    /// <summary>All writes to a place, in the order of the file. Writing a component writes its frame too.</summary>
    public IReadOnlyList<Write> WritesTo(Place place) => _writes.TryGetValue(place, out List<Write>? all) ? all : [];

    public IEnumerable<Write> WritesAfter(Place place, int position) =>
        WritesTo(place).Skip(CountUpTo(WritesTo(place), write => write.End, position));

    /// <summary>A number that is the same at two positions if nothing between them may change the place.</summary>
    public int VersionOf(Place place, int position)
    {
        int version = place.IsLocal ? 0 : CountUpTo(_callEnds, end => end, position);
        for (Place? part = place; part is not null; part = part.Holder)
        {
            version += CountUpTo(WritesTo(part), write => write.End, position);
        }

        return version;
    }

    /// <summary>The write that gave a read its value, if that is certain.</summary>
    public Write? Of(IOperation read)
    {
        if (Place.Of(read) is not { Index: null } place || _changedUnseen.Contains(place))
        {
            return null;
        }

        IReadOnlyList<Write> writes = WritesTo(place);
        int position = read.Syntax.SpanStart;
        int before = CountUpTo(writes, write => write.End, position);
        if (before == 0 || writes[before - 1] is not { Value: not null } last)
        {
            return null;
        }

        bool isSetOnce = writes.Count == 1 && place.Symbol is ILocalSymbol;
        bool isUntouched = VersionOf(place, last.End) == VersionOf(place, position);
        return isUntouched && Precedes(last, read, isSetOnce) ? last : null;
    }

    /// <summary>The <c>if</c> whose two branches give a local its only values, and those two writes.</summary>
    public (IConditionalOperation Choice, Write WhenTrue, Write WhenFalse)? BranchesOf(IOperation read) =>
        Place.Of(read) is { Symbol: ILocalSymbol, Holder: null } place
        && WritesTo(place) is [var first, var second]
        && BranchOf(first) is { Parent: IConditionalOperation choice } branch
        && branch == choice.WhenTrue
        && BranchOf(second) == choice.WhenFalse
        && choice.Syntax.Span.End <= read.Syntax.SpanStart
            ? (choice, first, second)
            : null;

    private static IOperation? BranchOf(Write write) => BlockOf(write) as IBlockOperation ?? write.Operation.Parent;

    private static int CountUpTo<T>(IReadOnlyList<T> sorted, Func<T, int> positionOf, int position)
    {
        int low = 0;
        int high = sorted.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = positionOf(sorted[middle]) <= position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private static IOperation? BlockOf(Write write) =>
        write.Operation.Parent switch
        {
            IExpressionStatementOperation statement => statement.Parent,
            IVariableDeclarationOperation { Parent: { } group } => group.Parent,
            _ => null,
        };

    private bool Precedes(Write write, IOperation read, bool isSetOnce)
    {
        if (BlockOf(write) is not (IBlockOperation or ISwitchCaseOperation) || (_hasJumps && !isSetOnce))
        {
            return false;
        }

        foreach (IOperation outer in read.Ancestors())
        {
            if (outer == BlockOf(write))
            {
                return true;
            }

            // Code that runs again, or later, may see a write that stands below it.
            if (!isSetOnce && outer is ILoopOperation or IAnonymousFunctionOperation or ILocalFunctionOperation)
            {
                return false;
            }
        }

        return false;
    }

    private void Add(Write write)
    {
        if (!_writes.TryGetValue(write.Place, out List<Write>? writes))
        {
            _writes[write.Place] = writes = [];
        }

        writes.Add(write);
        bool isAliased = write.Operation is IAddressOfOperation or IVariableDeclaratorOperation && write.Value is null;
        bool isInNestedFunction = writes.Count > 1 && write.Operation.EnclosingFunction() is not null;
        if (isAliased || isInNestedFunction)
        {
            _changedUnseen.Add(write.Place);
        }
    }
}
