using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Mirrors;

/// <summary>
/// Finds twins that differ in shape by what they do: one axis is set or stepped twice in a block, and the other never.
/// That alone may be meant, so the first must be lost, or the rest of the code must speak for the other axis.
/// </summary>
internal sealed class RepeatCheck(Outlines outlines, Helpers helpers, List<Finding> found)
{
    // Longer blocks are tables or tests. The limit also keeps this linear.
    private const int MostStatements = 128;

    private readonly Deeds _deeds = new(outlines, helpers);
    private readonly List<Deed> _all = [];

    public void Check(Term block, Routine routine)
    {
        if (block.Parts.Length > MostStatements)
        {
            return;
        }

        _all.Clear();
        foreach (Term statement in block.Parts)
        {
            _deeds.AddTo(_all, statement, statement);
        }

        foreach (Deed second in _all)
        {
            if (
                _all.FindAll(second.Repeats) is [var first, var last]
                && ReferenceEquals(last, second)
                && (
                    IsLost(first, second, block)
                    || SpeaksForTwin(first) != SpeaksForTwin(second)
                    || AreHandledAlike(second, routine)
                )
                && !routine.Terms.Exists(term => IsTwinOf(second, term))
            )
            {
                (Deed culprit, Deed other) = SpeaksForTwin(first) ? (first, second) : (second, first);
                Finding twice = MirrorMessages.Twice(culprit.Place, other.Place, culprit.Tag);
                found.Add(twice with { Extent = [first.Statement.Syntax, second.Statement.Syntax] });
            }
        }
    }

    private static bool MayReadAnything(Term term) =>
        term.Kind is TermKind.Return or TermKind.Other
        || (term is { Kind: TermKind.Call, Receiver: null } && !term.Method!.IsMathematics());

    private bool IsTwinOf(Deed deed, Term action) =>
        _deeds.Of(action, action) is { } other && other.IsLike(deed) && !other.Repeats(deed);

    /// <summary>Whether what has been set is overwritten before anything can have read it.</summary>
    private bool IsLost(Deed first, Deed second, Term block)
    {
        IEnumerable<Term> between = block
            .Parts.SkipWhile(each => each != first.Statement)
            .TakeWhile(each => each != second.Statement)
            .Skip(1);
        return OnlyOverwrites(first)
            && !between.Any(each => _deeds.MayRead(each, first.Place) || each.Descendants().Exists(MayReadAnything));
    }

    // A start value may be overwritten, and a class's property may drive a pin.
    private bool OnlyOverwrites(Deed deed) =>
        deed.IsCall
            ? helpers.Carriers.IsSetter(deed.Action)
                && helpers
                    .Of(deed.Action.Method!)
                    ?.Routine.Terms.TrueForAll(term => term.Kind != TermKind.Call || term.Method!.IsMathematics())
                    == true
            : deed.Action.Value.Kind != TermKind.Constant
                && deed.Place.Syntax
                    is IdentifierNameSyntax
                        or MemberAccessExpressionSyntax
                        or ElementAccessExpressionSyntax
                && deed.Place.Symbol is not IPropertySymbol { ContainingType.IsValueType: false };

    // One operand is too little against a component: an outer loop may map one axis to the other.
    private bool SpeaksForTwin(Deed deed) =>
        _deeds.RestOf(deed) is var rest
        && rest.Count > (!deed.IsCall && deed.Outline.IsOwnTag ? 1 : 0)
        && rest.TrueForAll(tag => tag.Family == deed.Tag.Family && tag.Axis != deed.Tag.Axis);

    /// <summary>Whether twin objects go through the same steps but for this one, which nothing reads back.</summary>
    private bool AreHandledAlike(Deed deed, Routine routine)
    {
        if ((deed.IsCall ? deed.Place : deed.Place.Receiver) is not { } holder || !outlines[holder].IsOwnTag)
        {
            return false;
        }

        ILookup<string?, int?> axesByMember = routine
            .Terms.Select(term =>
                (term.Symbol?.Name, Holder: term.Kind == TermKind.Call ? Deeds.ObjectOf(term) : term.Receiver)
            )
            .Where(use => use.Holder is not null && outlines[use.Holder].Shape == outlines[holder].Shape)
            .ToLookup(use => use.Name, use => outlines[use.Holder!].Tag?.Axis);
        return axesByMember[(deed.Action.Symbol ?? deed.Place.Symbol)?.Name].Count() == 2
            && axesByMember.Count(axes => axes.Distinct().Count() == 2) >= 2;
    }
}
