using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Judging;

/// <summary>Chooses the rule for a mistake, and names both sides, the consequence and the way out.</summary>
internal static class Messages
{
    public static Finding Of(Conflict mistake) =>
        mistake switch
        {
            { Kind: MismatchKind.TwoMeasures } => MeasureMessages.Of(mistake),
            { Meeting: Weighting product } => OfInductance(product),
            { Meeting.IsTraced: true } => OfTraced(mistake),
            _ => OfDeclared(mistake),
        };

    private static Finding OfDeclared(Conflict mistake)
    {
        Mismatch rows = mistake.Mismatch!;
        string value = mistake.Right.Code.Quoted();
        string component = $"'{rows.Left.Name}'";
        (DiagnosticDescriptor rule, string message) = mistake.Meeting switch
        {
            Store { IsToLabel: true } store => (MismatchRules.AgainstLabel, rows.Explain(NameOf(store.Target), value)),
            Store when mistake.IsCrossed => (
                MismatchRules.WrongOrder,
                $"{component} is given {value}, which is on the {rows.Right.Noun} {rows.Right.Name}: "
                    + $"{Swapped(mistake)}. Put each component in its own place."
            ),
            MatrixProduct => (
                MismatchRules.For(rows.Kind),
                $"{mistake.Left.Code.Quoted()} is an entry of a matrix on {rows.Left.Frame.Name}, but {value} is in "
                    + $"{rows.Right.Frame.Name}, where that matrix has other entries. "
                    + "Convert the vector, or the matrix with a [Transform]."
            ),
            Store => (MismatchRules.ForeignComponent, rows.Explain(component, value)),
            _ => (MismatchRules.For(rows.Kind), rows.Explain(mistake.Left.Code.Quoted(), value)),
        };
        return new Finding(rule, mistake.Code, message);
    }

    /// <summary>For values of which one has its axis from a name, or from another member.</summary>
    private static Finding OfTraced(Conflict mistake)
    {
        DiagnosticDescriptor rule = mistake.Evidence == Evidence.Name ? AxisRules.AgainstName : AxisRules.AgainstFlow;
        if (mistake.Meeting is Store store)
        {
            return OfStore(rule, store, mistake);
        }

        string consequence = mistake.IsCrossed
            ? "the result couples two axes. Use the same axis on both sides."
            : $"the two frames do not match. Convert {mistake.Mismatch!.Right.Frame.Name} to {mistake.Mismatch.Left.Frame.Name} first.";
        Fact weaker = mistake.Left.Evidence == Evidence.Declaration ? mistake.Right : mistake.Left;
        string message = $"{Describe(mistake.Left)}, but {Describe(mistake.Right)}: {consequence}";
        return new Finding(rule, mistake.Code, message) { Evidence = [weaker.Origin!.Syntax] };
    }

    private static Finding OfInductance(Weighting product)
    {
        (Fact inductance, Fact signal) = (product.Left, product.Right);
        string twin = $"the twin product on line {product.Twin.Line()} has {product.Twin.Quoted()}";
        string message =
            $"{inductance.Code.Quoted()} is the inductance of {inductance.Tag!.AxisName}, "
            + $"but multiplies {signal.Code.Quoted()}, "
            + $"which is on {signal.Tag!.AxisName}, and {twin}: the flux is off by the saliency. "
            + (product.IsExchange ? "Swap the two." : $"Use '{inductance.Tag.Twin}' here.");
        var finding = new Finding(AxisRules.OtherInductance, inductance.Code, message) { Evidence = [product.Twin] };
        return product switch
        {
            { IsExchange: false, Name: { } name } => finding.Replacing(name.GetLocation(), inductance.Tag.Twin!),
            { IsExchange: true } => finding.Swapping(product.Twin, inductance.Code),
            _ => finding,
        };
    }

    private static Finding OfStore(DiagnosticDescriptor rule, Store store, Conflict mistake)
    {
        Store? partner = mistake.Built!.Partner is { } other && other.Difference == mistake.Kind ? other : null;
        string consequence = (mistake.IsCrossed, partner) switch
        {
            (false, _) => "no transform has been applied. Convert it first.",
            (true, null) => "the axes are mixed up. Use the same axis on both sides.",
            (true, _) => $"{Swapped(mistake)}. Swap the two.",
        };
        SyntaxNode? swapped = mistake.IsCrossed ? partner?.Code : null;
        AxisTag place = store.Left.Tag!;
        string wanted = place switch
        {
            { Row: { } row } => row.Name,
            { Stem: AxisTag.ItemStem } =>
                $"the place of {place.AxisName} in '{store.Left.Origin!.Receiver!.Symbol?.Name}'",
            _ when store.Target.IsKey() => $"'{store.Target}', which is named for {place.AxisName}",
            _ => $"'{store.Target.Name}', which is named for {place.AxisName}",
        };
        var finding = new Finding(rule, store.Code, $"{Describe(store.Right)}, but goes to {wanted}: {consequence}")
        {
            Evidence = [swapped ?? EvidenceOf(store)],
            Extent = partner is null ? [store.Statement] : [store.Statement, partner.Statement],
        };

        // To exchange two controllers along with their inputs would only move the mistake.
        bool hasCall = store.Code.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax);
        return swapped is not null && AreArgumentsInOrder(store.Code, swapped) && !hasCall
            ? finding.Swapping(store.Code, swapped)
            : finding;
    }

    private static string Swapped(Conflict mistake) =>
        mistake.Left.Tag!.Family == FrameKind.Sequences ? "the sequences are mixed up" : "the vector is mirrored";

    private static bool AreArgumentsInOrder(SyntaxNode first, SyntaxNode second) =>
        first.Parent is ArgumentSyntax { Parent: var list }
        && second.Parent?.Parent == list
        && first.SpanStart < second.SpanStart;

    /// <summary>Where the value comes from, or else the declaration of the name that it is held against.</summary>
    private static SyntaxNode EvidenceOf(Store store)
    {
        Term origin = store.Right.Origin!;
        ISymbol named =
            store.Right.Evidence == Evidence.Name ? (origin.Symbol ?? origin.Receiver!.Symbol)! : store.Target;
        IEnumerable<SyntaxNode> declarations = named.DeclaringSyntaxReferences.Select(each => each.GetSyntax());
        SyntaxNode? declaration = declarations.FirstOrDefault(each => each.SyntaxTree == store.Code.SyntaxTree);
        return origin.Syntax == store.Code ? declaration ?? store.Code : origin.Syntax;
    }

    /// <summary>Says where a value is and how that is known.</summary>
    private static string Describe(Fact value)
    {
        AxisTag tag = value.Tag!;
        string claim = $"{value.Code.Quoted()} is on {tag.Row?.Name ?? tag.AxisName}";
        if (value.Origin!.Syntax != value.Code)
        {
            return $"{claim}, from {value.Origin.Quoted} on line {value.Origin.Syntax.Line()}";
        }

        string twin = tag.Twin is null || tag.Stem == AxisTag.ItemStem ? "" : $" beside '{tag.Twin}'";
        return value.Evidence == Evidence.Name ? $"{claim}, by its name{twin}" : claim;
    }

    private static string NameOf(ISymbol target) =>
        target is IMethodSymbol method
            ? $"The result of '{(method.AssociatedSymbol ?? method).Name}'"
            : $"'{target.Name}'";
}
