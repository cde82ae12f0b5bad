namespace Transforms.Analyzers.Judging;

/// <summary>What the analysis of a type found, by member.</summary>
internal sealed class TypeFindings
{
    public static readonly TypeFindings None = new([], []);

    private readonly ILookup<SyntaxNode, Finding> _suspicions;
    private readonly HashSet<SyntaxNode> _complexSums;

    /// <param name="suspicions">The mistakes, the surest first.</param>
    /// <param name="complexSums">The sums across two axes that the rest of the type shows to be right.</param>
    public TypeFindings(IEnumerable<Finding> suspicions, IEnumerable<SyntaxNode> complexSums)
    {
        _suspicions = suspicions.ToLookup(suspicion => MemberAround(NodeAt(suspicion.Place)));
        _complexSums = [.. complexSums];
    }

    /// <summary>All the diagnostics of some code, one for each mistake.</summary>
    /// <param name="code">A member's body or initializer.</param>
    /// <param name="byLabels">What its labels have shown, which goes first.</param>
    public List<Diagnostic> Complete(SyntaxNode code, List<Diagnostic> byLabels)
    {
        List<Diagnostic> all = byLabels.FindAll(diagnostic => !IsComplexSum(diagnostic));
        List<Finding> reported = [];
        foreach (Finding suspicion in _suspicions[MemberAround(code)])
        {
            bool isKnown =
                all.Exists(earlier => suspicion.Touches(earlier.Location))
                || reported.Exists(earlier => earlier.Touches(suspicion.Place));
            if (!isKnown && code.Span.Contains(suspicion.Place.SourceSpan))
            {
                all.Add(suspicion.ToDiagnostic());
                reported.Add(suspicion);
            }
        }

        return all;
    }

    private static SyntaxNode NodeAt(Location place) =>
        place.SourceTree!.GetRoot().FindNode(place.SourceSpan, getInnermostNodeForTie: true);

    private static SyntaxNode MemberAround(SyntaxNode code) =>
        code.AncestorsAndSelf()
            .FirstOrDefault(node => node.Parent is Microsoft.CodeAnalysis.CSharp.Syntax.TypeDeclarationSyntax)
        ?? code.SyntaxTree.GetRoot();

    private bool IsComplexSum(Diagnostic diagnostic) =>
        diagnostic.Id == MismatchRules.TwoAxes.Id
        && NodeAt(diagnostic.Location).AncestorsAndSelf().Any(_complexSums.Contains);
}
