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
