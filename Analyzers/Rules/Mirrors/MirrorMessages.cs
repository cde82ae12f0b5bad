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
        AxisTag tag = culprit.Tag;
        string used = tag.AxisName;
        string missing = tag.Family.AxisNames[1 - tag.Axis];
        string message =
            $"{culprit.Term.Quoted} is on {used}, and stands both here and in the twin expression on line {other.Syntax.Line()}: "
            + $"{used} is used twice and {missing} not at all. Use '{tag.Twin}' {(isCertain ? "here" : "in one of them")}.";
        var finding = new Finding(AxisRules.BrokenMirror, culprit.Term.Syntax, message) { Evidence = [other.Syntax] };
        return isCertain && tag.Twin is { } twin && culprit.Tagged.Identifier is { } name
            ? finding.Replacing(name.GetLocation(), twin)
            : finding;
    }

    /// <param name="pair">The operands that are from two frames.</param>
    /// <param name="guide">What the rest of the code is in, if that is known.</param>
    public static Finding Replaced(UsePair pair, AxisTag? guide)
    {
        bool secondFits = guide is not null && Likeness(pair.Second.Tag, guide) > Likeness(pair.First.Tag, guide);
        (Use culprit, Use other) = secondFits ? (pair.First, pair.Second) : (pair.Second, pair.First);
        string message =
            $"{culprit.Term.Quoted} is {Describe(culprit.Tag)}, but the twin expression on line {other.Term.Syntax.Line()} has "
            + $"{other.Term.Quoted}, which is {Describe(other.Tag)}: the two halves are no vector. Take both from one frame.";
        return new Finding(AxisRules.ForeignMirror, culprit.Term.Syntax, message) { Evidence = [other.Term.Syntax] };
    }

    /// <param name="product">A product of twins that stands where a square belongs.</param>
    public static Finding BrokenSquare(Term product)
    {
        string message =
            $"{product.Quoted} is taken from a square, but multiplies two axes: "
            + "the result is not what a limit leaves over. Use one axis in both factors.";
        return new Finding(AxisRules.BrokenMirror, product.Syntax, message) { Evidence = [product.Target.Syntax] };
    }

    /// <param name="place">The second of two places that are on one axis, where the other axis has none.</param>
    public static Finding Twice(Term place, Term other, AxisTag tag)
    {
        string message =
            $"{place.Quoted} is on {tag.AxisName}, and is treated the same way on line {other.Syntax.Line()}: "
            + $"{tag.AxisName} is used twice and {tag.Family.AxisNames[1 - tag.Axis]} not at all. "
            + $"Use '{tag.Twin}' in one of them.";
        return new Finding(AxisRules.BrokenMirror, place.Syntax, message) { Evidence = [other.Syntax] };
    }

    /// <param name="used">The value whose square is taken from the limit.</param>
    public static Finding OwnRemainder(Term limited, Term used, AxisTag tag)
    {
        string message =
            $"{limited.Quoted} is limited to what it leaves of the circle itself, on line {used.Syntax.Line()}: "
            + $"that is the room for {tag.Family.AxisNames[1 - tag.Axis]}. Use '{tag.Twin}' in one of them.";
        return new Finding(AxisRules.BrokenMirror, limited.Syntax, message) { Evidence = [used.Syntax] };
    }

    /// <param name="culprit">The read that stands in a statement of the other axis.</param>
    public static Finding Unused(Term culprit, Term other, string twin)
    {
        string message =
            $"{culprit.Quoted} serves its own axis on line {other.Syntax.Line()} and the other one here, "
            + $"while '{twin}' is worked out and never read. Use '{twin}' here.";
        var finding = new Finding(AxisRules.BrokenMirror, culprit.Syntax, message) { Evidence = [other.Syntax] };
        return finding.Replacing(culprit.Syntax.GetLocation(), twin);
    }

    public static Finding TwoBounds(Term low, Term high)
    {
        string message =
            $"{low.Quoted} bounds a value below and its twin {high.Quoted} bounds it above: the limit is lopsided. "
            + "Use the bound of the value's own axis for both.";
        return new Finding(AxisRules.BrokenMirror, high.Syntax, message) { Evidence = [low.Syntax] };
    }

    private static int Likeness(AxisTag tag, AxisTag guide) =>
        (tag.Family == guide.Family ? 1 : 0) + (tag.Frame is not null && tag.Frame == guide.Frame ? 1 : 0);

    private static string Describe(AxisTag tag) =>
        tag.Frame is { } rows ? $"in {rows.Frame.Name}" : $"on {tag.AxisName}";
}
