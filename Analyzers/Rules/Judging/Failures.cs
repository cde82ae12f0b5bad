namespace Transforms.Analyzers.Judging;

/// <summary>The members of one type that could not be checked in full. One of them costs the others nothing.</summary>
internal sealed class Failures
{
    private readonly Dictionary<SyntaxNode, Finding> _byMember = [];

    public IEnumerable<Finding> Findings => _byMember.Values;

    /// <summary>Notes a failure, and says whether to go on. It is meant for an exception filter.</summary>
    public bool Note(Exception failure, SyntaxNode code)
    {
        if (failure is OperationCanceledException)
        {
            return false;
        }

        string cause =
            failure is InsufficientExecutionStackException
                ? "it is nested too deeply"
                : $"the analyzer failed with {failure.GetType().Name}: {failure.Message.TrimEnd('.')}";
        string message = $"This member was not checked in full for mismatched frames, since {cause}.";
        Location place = code.GetFirstToken().GetLocation();
        _byMember[code.MemberAround()] = new Finding(MismatchRules.NotChecked, place, message);
        return true;
    }
}
