namespace Transforms.Analyzers.Mirrors;

/// <summary>
/// Finds twins that differ in shape by what they do: one axis is set or stepped twice in a block, and the other never.
/// </summary>
internal sealed class RepeatCheck(Outlines outlines, Helpers helpers, List<Finding> found)
{
    // Longer blocks are tables or tests. The limit also keeps this linear.
    private const int MostStatements = 128;

    public void Check(Term block, Routine routine)
    {
        if (block.Parts.Length is < 2 or > MostStatements)
        {
            return;
        }

        List<Deed> deeds = [.. block.Parts.SelectMany(DeedsOf)];
        for (int later = 1; later < deeds.Count; later++)
        {
            Deed second = deeds[later];
            if (
                deeds.FindIndex(0, later, second.Repeats) is >= 0 and var earlier
                && deeds.Count(second.Repeats) == 2
                && !routine.Terms.Exists(term => IsTwinOf(second, term))
                && (
                    IsLost(deeds[earlier], second, block)
                    || AreHandledAlike(second, routine)
                    || SpeaksForTwin(deeds[earlier]) != SpeaksForTwin(second)
                )
            )
            {
                (Deed culprit, Deed other) = SpeaksForTwin(deeds[earlier])
                    ? (deeds[earlier], second)
                    : (second, deeds[earlier]);
                found.Add(
                    MirrorMessages.Twice(culprit.Place, other.Place, culprit.Tag) with
                    {
                        Extent = [culprit.Statement.Syntax, other.Statement.Syntax],
                    }
                );
            }
        }
    }

    private static Term? ObjectOf(Term call) =>
        call.Receiver
        ?? (call.Method!.Parameters is [{ RefKind: RefKind.Ref, Type.Number: null }, ..] ? call.Parts[0] : null);

    private IEnumerable<Deed> DeedsOf(Term statement)
    {
        bool isStore = statement is { Kind: TermKind.Store, IsCompound: false };
        if (
            isStore
            && DeedOn(statement.Target, statement, statement) is { } store
            && !Names(statement.Value, statement.Target)
        )
        {
            yield return store;
        }

        if (
            (isStore ? statement.Value : statement) is { Kind: TermKind.Call } call
            && DeedOn(ObjectOf(call), call, statement) is { } step
            && (helpers.HasMemory(call) || helpers.Carriers.IsSetter(call) || call.Receiver is null)
        )
        {
            yield return step;
        }
    }

    private Deed? DeedOn(Term? place, Term action, Term statement) =>
        place is { IsReference: true }
        && outlines[place] is { Tag: { Twin: not null } tag } outline
        && (!outline.IsOwnTag || action.Kind == TermKind.Call || (outline.IsSignal && !tag.IsGeometric))
        && !(tag.IsBare && place.Receiver is null)
            ? new Deed(place, action, statement, tag, outline)
            : null;

    private bool IsTwinOf(Deed deed, Term term)
    {
        Term? place =
            deed.Action.Kind == TermKind.Call
                ? (term.Kind == TermKind.Call && term.Symbol!.Name == deed.Action.Symbol!.Name ? ObjectOf(term) : null)
            : term is { Kind: TermKind.Store, IsCompound: false } ? term.Target
            : null;
        return place is not null
            && outlines[place] is var outline
            && outline.Shape == deed.Outline.Shape
            && outline.Tag?.Axis != deed.Tag.Axis;
    }

    // Whether some code may read a place: by its own name, or by that of what holds it.
    private bool Names(Term code, Term place)
    {
        List<Term> terms = code.Descendants();
        return terms.Exists(term =>
            IsSame(term, place)
            || (
                place.Receiver is { } whole
                && IsSame(term, whole)
                && !terms.Exists(outer => outer.Receiver == term && outer.IsReference)
            )
        );
    }

    private bool IsSame(Term first, Term second) =>
        first.IsReference
        && outlines[first].Shape == outlines[second].Shape
        && outlines[first].Tag?.Axis == outlines[second].Tag?.Axis;

    /// <summary>Whether a value that was worked out is overwritten before anything can have read it.</summary>
    private bool IsLost(Deed first, Deed second, Term block) =>
        (
            first.Action.Kind == TermKind.Store
                ? first.Action.Value.Kind != TermKind.Constant
                    && first.Place.Syntax != first.Action.Syntax
                    && first.Place.Symbol is not IPropertySymbol { ContainingType.IsValueType: false }
                : helpers.Carriers.IsSetter(first.Action)
                    && helpers.Of(first.Action.Method!) is not null
                    && !helpers.Of(first.Action.Method!)!.Routine.Compounds.Exists(term => term.Kind == TermKind.Call)
        )
        && !block
            .Parts.SkipWhile(each => each != first.Statement)
            .Skip(1)
            .TakeWhile(each => each != second.Statement)
            .Any(between =>
                Names(between, first.Place)
                || between
                    .Descendants()
                    .Exists(term =>
                        term.Kind is TermKind.Return or TermKind.Other
                        || (term is { Kind: TermKind.Call, Receiver: null } && !term.Method!.IsMathematics())
                    )
            );

    /// <summary>Whether twin objects go through the same steps but for this one, whose effect nothing reads back.</summary>
    private bool AreHandledAlike(Deed deed, Routine routine)
    {
        Term holder = deed.Action.Kind == TermKind.Call ? deed.Place : deed.Place.Receiver ?? deed.Place;
        if (holder == deed.Place && deed.Action.Kind == TermKind.Store || !outlines[holder].IsOwnTag)
        {
            return false;
        }

        List<(string Member, int Axis)> uses =
        [
            .. routine
                .Terms.Select(term =>
                    (
                        Member: term.Symbol?.Name ?? "",
                        Holder: term.Kind == TermKind.Call ? ObjectOf(term) : term.Receiver
                    )
                )
                .Where(use => use.Holder is not null && outlines[use.Holder].Shape == outlines[holder].Shape)
                .Select(use => (use.Member, outlines[use.Holder!].Tag?.Axis ?? -1)),
        ];
        string own = (deed.Action.Symbol ?? deed.Place.Symbol)?.Name ?? "";
        return uses.Count(use => use.Member == own) == 2
            && uses.Distinct().GroupBy(use => use.Member).Count(member => member.Count() == 2) >= 2;
    }

    /// <summary>Whether the rest of a statement, its target, its controller and its plain operands, is all on the other axis.</summary>
    private bool SpeaksForTwin(Deed deed)
    {
        List<AxisTag> rest =
        [
            .. PlainIn(deed.Statement).Where(term => term != deed.Place).Select(term => outlines[term].Tag!),
        ];
        return rest.Count > (deed.Action.Kind == TermKind.Store && deed.Outline.IsOwnTag ? 1 : 0)
            && rest.TrueForAll(tag => tag.Family == deed.Tag.Family && tag.Axis != deed.Tag.Axis);
    }

    // A product may be a coupling term, and any other argument a limit.
    private IEnumerable<Term> PlainIn(Term code) =>
        code.Kind switch
        {
            TermKind.Variable or TermKind.Element => outlines[code].IsSignal ? [code] : [],
            TermKind.Store or TermKind.Sum or TermKind.Negation => code.Parts.SelectMany(PlainIn),
            TermKind.Call when ObjectOf(code) is { } owner && outlines[owner].IsSignal => code
                .Parts.Where((_, index) => helpers.Carriers.IsInput(code, index))
                .Prepend(owner)
                .SelectMany(PlainIn),
            _ => [],
        };

    /// <summary>A store to a place on an axis, or a call that changes an object which is named for one.</summary>
    private sealed record Deed(Term Place, Term Action, Term Statement, AxisTag Tag, Outline Outline)
    {
        public bool Repeats(Deed other) =>
            (Outline.Shape, Tag.Axis, Action.Kind) == (other.Outline.Shape, other.Tag.Axis, other.Action.Kind)
            && SymbolEqualityComparer.Default.Equals(Action.Symbol, other.Action.Symbol);
    }
}
