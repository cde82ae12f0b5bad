namespace Transforms.Analyzers.Mirrors;

/// <summary>A store to a place on an axis, or a call that changes an object which is named for one.</summary>
/// <param name="Action">The store or the call.</param>
internal sealed record Deed(Term Place, Outline Outline, Term Action, Term Statement)
{
    public AxisTag Tag => Outline.Tag!;

    public bool IsCall => Action.Kind == TermKind.Call;

    /// <summary>Whether it does the same to the same place, or to that place's twin.</summary>
    public bool IsLike(Deed other) =>
        Outline.Shape == other.Outline.Shape
        && SymbolEqualityComparer.Default.Equals(Action.Symbol, other.Action.Symbol);

    public bool Repeats(Deed other) => IsLike(other) && Tag.Axis == other.Tag.Axis;
}

/// <summary>Reads what a statement does to the places that are on an axis.</summary>
internal sealed class Deeds(Outlines outlines, Helpers helpers)
{
    /// <summary>What a call works on: its receiver, or the struct that a C function takes first.</summary>
    public static Term? ObjectOf(Term call) =>
        call.Receiver
        ?? (
            call.Method!.Parameters
                is [{ Type.Number: null } and ({ RefKind: RefKind.Ref } or { Type.TypeKind: TypeKind.Class }), ..]
                ? call.Parts[0]
                : null
        );

    public void AddTo(List<Deed> deeds, Term code, Term statement)
    {
        if (Of(code, statement) is { } deed && (deed.IsCall ? Changes(code) : !MayRead(code.Value, code.Target)))
        {
            deeds.Add(deed);
        }

        foreach (
            Term part in code.Kind == TermKind.Sum ? code.Parts
            : code.Kind == TermKind.Store ? [code.Value]
            : []
        )
        {
            AddTo(deeds, part, statement);
        }
    }

    public Deed? Of(Term action, Term statement)
    {
        Term? place = action switch
        {
            { Kind: TermKind.Store, IsCompound: false } => action.Target,
            { Kind: TermKind.Call } => ObjectOf(action),
            _ => null,
        };
        if (place is not { IsReference: true } || outlines[place] is not { Tag: { Twin: not null } tag } outline)
        {
            return null;
        }

        // An x, a gain or a variable named just d is often set in steps.
        bool isNumber = outline.IsOwnTag && action.Kind == TermKind.Store;
        bool isVague = (isNumber && (outline.IsSetting || tag.IsGeometric)) || (tag.IsBare && place.Receiver is null);
        return isVague ? null : new Deed(place, outline, action, statement);
    }

    /// <summary>Whether some code may read a place: by its own name, or by that of what holds it.</summary>
    public bool MayRead(Term code, Term place)
    {
        List<Term> terms = (code is { Kind: TermKind.Store, IsCompound: false } ? code.Value : code).Descendants();
        return terms.Exists(term => outlines.AreSame(term, place) || IsWholeHolder(term));

        bool IsWholeHolder(Term term) =>
            place.Receiver is { } whole
            && outlines.AreSame(term, whole)
            && !terms.Exists(outer => outer.Receiver == term && outer.IsReference);
    }

    /// <summary>
    /// The axes that the rest of a statement names: its target, its controller and its plain operands.
    /// </summary>
    public List<AxisTag> RestOf(Deed deed) =>
        [.. PlainIn(deed.Statement).Where(term => term != deed.Place).Select(term => outlines[term].Tag!)];

    private bool Changes(Term call) =>
        call is { Receiver: null, Method.Parameters: [{ RefKind: RefKind.Ref }, ..] }
        || helpers.HasMemory(call)
        || helpers.Carriers.IsSetter(call);

    // A product may be a coupling term, and any other argument a limit.
    private IEnumerable<Term> PlainIn(Term code) =>
        code.Kind switch
        {
            TermKind.Variable or TermKind.Element => outlines[code].IsSignal ? [code] : [],
            TermKind.Store or TermKind.Sum or TermKind.Negation => code.Parts.SelectMany(PlainIn),
            TermKind.Call when ObjectOf(code) is { } owner && outlines[owner].IsSignal => code
                .Parts.Where((_, index) => helpers.Carriers.IsInput(code, index))
                .Prepend(owner)
                .Distinct()
                .SelectMany(PlainIn),
            _ => [],
        };
}
