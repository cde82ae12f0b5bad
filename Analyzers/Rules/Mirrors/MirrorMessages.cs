namespace Transforms.Analyzers.Mirrors;

/// <summary>Puts the flaw of a mirror into words.</summary>
internal static class MirrorMessages
{
    /// <param name="pair">The operand that both halves use.</param>
    /// <param name="culprit">The use that should have been its twin.</param>
    /// <param name="isCertain">Whether the rest of the code shows which of the two uses is wrong.</param>
    public static Finding Repeated(UsePair pair, Use culprit, bool isCertain)
    {
        Term other = (ReferenceEquals(culprit, pair.First) ? pair.Second : pair.First).Term;
        Mark mark = culprit.Mark;
        string used = Mark.NameOf(mark.Family, mark.Axis);
        string missing = Mark.NameOf(mark.Family, 1 - mark.Axis);
        string message =
            $"{culprit.Term.Quoted} is on {used}, and stands both here and in the twin expression on line {other.Line}: "
            + $"{used} is used twice and {missing} not at all. Use '{mark.Twin}' {(isCertain ? "here" : "in one of them")}.";
        var finding = new Finding(AxisRules.BrokenMirror, culprit.Term.Syntax, message) { Evidence = [other.Syntax] };
        return isCertain && mark.Twin is { } twin && culprit.Outline.Marked?.Identifier is { } name
            ? finding.Replacing(name.GetLocation(), twin)
            : finding;
    }

    /// <param name="pair">The operands that are from two frames.</param>
    /// <param name="guide">What the rest of the code is in, if that is known.</param>
    public static Finding Replaced(UsePair pair, Mark? guide)
    {
        bool secondFits = guide is not null && Likeness(pair.Second.Mark, guide) > Likeness(pair.First.Mark, guide);
        (Use culprit, Use other) = secondFits ? (pair.First, pair.Second) : (pair.Second, pair.First);
        string message =
            $"{culprit.Term.Quoted} is {Describe(culprit.Mark)}, but the twin expression on line {other.Term.Line} has "
            + $"{other.Term.Quoted}, which is {Describe(other.Mark)}: the two halves are no vector. Take both from one frame.";
        return new Finding(AxisRules.ForeignMirror, culprit.Term.Syntax, message) { Evidence = [other.Term.Syntax] };
    }

    /// <param name="product">A product of twins that stands where a square belongs.</param>
    public static Finding BrokenSquare(Term product)
    {
        string message =
            $"{product.Quoted} is taken from a square under a root, but multiplies two axes: "
            + "the result is not what a limit leaves over. Use one axis in both factors.";
        return new Finding(AxisRules.BrokenMirror, product.Syntax, message) { Evidence = [product.Target.Syntax] };
    }

    private static int Likeness(Mark mark, Mark guide) =>
        (mark.Family == guide.Family ? 1 : 0) + (mark.Frame is not null && mark.Frame == guide.Frame ? 1 : 0);

    private static string Describe(Mark mark) =>
        mark.Frame is { } rows ? $"in {rows.Frame.Name}" : $"on {Mark.NameOf(mark.Family, mark.Axis)}";
}
