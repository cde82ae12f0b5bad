namespace Transforms.Analyzers.Code;

/// <summary>
/// Reads the other ways to get at a value on an axis as the member <c>holder.D</c>: <c>holder[Key.D]</c>,
/// <c>holder.Get(Key.D)</c>, <c>holder.GetD()</c>, and the same with <c>Set</c>.
/// </summary>
internal static class KeyedReader
{
    public static bool IsKey(this ISymbol? symbol) => symbol is IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum };

    /// <summary>Whether a method gets or sets one number, and may be named for an axis of a drive.</summary>
    public static bool IsAccessor(this ISymbol? symbol) =>
        symbol
            is IMethodSymbol { MethodKind: MethodKind.Ordinary }
                and (
                    { Parameters: [], ReturnType.Number: not null }
                    or { Parameters: [{ Type.Number: not null, RefKind: RefKind.None }], ReturnsVoid: true }
                )
        && Spelling.Of(symbol.Name) is { Words: [var verb, _, ..] } name
        && (((IMethodSymbol)symbol).ReturnsVoid ? Lexicon.Setter : Lexicon.Getter).Contains(verb)
        && name.Readings.Any(reading => reading is { StandsOut: true, Family: not FrameKind.Cartesian });

    /// <summary>An element or a call, as a member if it may name an axis, and otherwise as it is.</summary>
    public static Term Read(Term access)
    {
        if (access.Symbol.IsAccessor())
        {
            return GetOrSet(access, Term.Variable(access.Symbol!, access.Syntax, access.Receiver), access.Parts.Length);
        }

        if (
            access.Parts is not [{ Kind: TermKind.Constant, Symbol: { } key }, ..]
            || Spelling.Of(key.Name).Readings.Length == 0
        )
        {
            return access;
        }

        int values = access.Parts.Length - 1;
        bool isLookup = access.Symbol is null
            ? values == 0
            : values < 2
                && Spelling.Of(access.Symbol.Name).Words is [var verb]
                && (values == 0 ? Lexicon.Getter : Lexicon.Setter).Contains(verb);
        Term table = access.Receiver ?? new Term(TermKind.Other, access.Syntax, []);
        return isLookup ? GetOrSet(access, Term.Variable(key, access.Syntax, table), values) : access;
    }

    private static Term GetOrSet(Term access, Term member, int values) =>
        values == 0 ? member : Term.Store(member, access.Value, access.Syntax);
}
