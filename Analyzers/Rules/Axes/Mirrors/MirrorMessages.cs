namespace Transforms.Analyzers.Axes;

/// <summary>Puts the flaw of a mirror into words.</summary>
internal static class MirrorMessages
{
    /// <param name="pair">The operand that both halves use.</param>
    /// <param name="culprit">The use that should have been its twin.</param>
    /// <param name="isCertain">Whether the rest of the code shows which of the two uses is wrong.</param>
    public static Suspicion Repeated(UsePair pair, Use culprit, bool isCertain)
    {
        Term other = (ReferenceEquals(culprit, pair.First) ? pair.Second : pair.First).Term;
        Mark mark = culprit.Mark;
        string used = Mark.NameOf(mark.Family, mark.Axis);
        string missing = Mark.NameOf(mark.Family, 1 - mark.Axis);
        string message =
            $"{culprit.Term.Quoted} is on {used}, and stands both here and in the twin expression on line {other.Line}: "
            + $"{used} is used twice and {missing} not at all. Use '{mark.Twin}' {(isCertain ? "here" : "in one of them")}.";
        var suspicion = new Suspicion(AxisRules.BrokenMirror, culprit.Term.Syntax.GetLocation(), other.Syntax, message);
        return isCertain ? suspicion.WithTwinOf(culprit.Outline) : suspicion;
    }

    /// <param name="pair">The operands that are from two frames.</param>
    /// <param name="guide">What the rest of the code is in, if that is known.</param>
    public static Suspicion Replaced(UsePair pair, Mark? guide)
    {
        bool secondFits = guide is not null && Likeness(pair.Second.Mark, guide) > Likeness(pair.First.Mark, guide);
        (Use culprit, Use other) = secondFits ? (pair.First, pair.Second) : (pair.Second, pair.First);
        string message =
            $"{culprit.Term.Quoted} is {Describe(culprit.Mark)}, but the twin expression on line {other.Term.Line} has "
            + $"{other.Term.Quoted}, which is {Describe(other.Mark)}: the two halves are no vector. Take both from one frame.";
        return new Suspicion(AxisRules.ForeignMirror, culprit.Term.Syntax.GetLocation(), other.Term.Syntax, message);
    }

    /// <param name="product">A product of twins that stands where a square belongs.</param>
    public static Suspicion BrokenSquare(Term product)
    {
        string message =
            $"{product.Quoted} is taken from a square under a root, but multiplies two axes: "
            + "the result is not what a limit leaves over. Use one axis in both factors.";
        return new Suspicion(AxisRules.BrokenMirror, product.Syntax.GetLocation(), product.Target.Syntax, message);
    }

    private static int Likeness(Mark mark, Mark guide) =>
        (mark.Family == guide.Family ? 1 : 0) + (mark.Frame is not null && mark.Frame == guide.Frame ? 1 : 0);

    private static string Describe(Mark mark) =>
        mark.Frame is { } rows ? $"in {rows.Frame.Name}" : $"on {Mark.NameOf(mark.Family, mark.Axis)}";
}
