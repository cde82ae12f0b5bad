namespace Transforms.Analyzers.Code;

/// <summary>Reads <c>table[Key.D]</c>, <c>Get(Key.D)</c> and <c>Set(Key.D, x)</c> as the member <c>table.D</c>.</summary>
internal static class KeyedReader
{
    public static bool IsKey(this ISymbol? symbol) => symbol is IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum };

    /// <summary>An element or a call, as a member if its key may name an axis, and otherwise as it is.</summary>
    public static Term Read(Term access)
    {
        if (access.Parts is not [{ Kind: TermKind.Constant, Symbol: { } key }, ..] || Spelling.Of(key.Name).Readings.Length == 0)
        {
            return access;
        }

        string verb = Spelling.Of(access.Symbol?.Name ?? "").Words is [var first, ..] ? first : "";
        Term table = access.Receiver ?? new Term(TermKind.Other, access.Syntax, []);
        Term member = Term.Variable(key, access.Syntax, table);
        return access switch
        {
            { Kind: TermKind.Element, Parts: [_] } => member,
            { Parts: [_] } when Lexicon.Getter.Contains(verb) && Spelling.Of(access.Symbol!.Name).Words.Count == 1 => member,
            { Parts: [_, var value] } when Lexicon.Setter.Contains(verb) && Spelling.Of(access.Symbol!.Name).Words.Count == 1 => Term.Store(member, value, access.Syntax),
            _ => access,
        };
    }
}
