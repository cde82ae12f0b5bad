using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Code;

/// <summary>Works out each term's outline, once.</summary>
internal sealed class Outlines(AxisTags tags)
{
    private const long AnySignal = 1;

    private readonly Dictionary<ISymbol, Outline> _variables = new(SymbolEqualityComparer.Default);

    public AxisTags Tags => tags;

    public Outline this[Term term] => term.Outline ??= Read(term);

    /// <summary>Whether two references are to one variable.</summary>
    public bool AreSame(Term first, Term second) =>
        first.IsReference && this[first].Shape == this[second].Shape && this[first].Tag?.Axis == this[second].Tag?.Axis;

    /// <summary>Joins two hashes, by Fibonacci hashing.</summary>
    public static long Mix(long first, long second)
    {
        long mixed = unchecked(((first * 31) + second + 1) * -7046029254386353131);
        return mixed ^ (mixed >>> 29);
    }

    private Outline Read(Term term)
    {
        Outline? own = term is { Kind: TermKind.Variable, Symbol: { } variable } ? OfVariable(variable) : null;
        if (own is not null && term.Receiver is null)
        {
            return own;
        }

        if (
            own is null or { Tag: null, IsSetting: false }
            && term.Receiver is not null
            && tags.OfItem(term) is { } item
        )
        {
            Outline pair = this[term.Receiver];
            long stem = Mix(item.Stem.GetHashCode(), pair.Shape);
            return OfReference(stem, stem, item, inherited: null, pair.IsSetting || pair.Tag is not null);
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        Outline? receiver = term.Receiver is null ? null : this[term.Receiver];
        long start = own?.Shape ?? Mix((long)term.Kind, (term.Symbol?.Name ?? term.Detail)?.GetHashCode() ?? 0);
        (long shape, long skeleton) = receiver is null
            ? (start, start)
            : (Mix(start, receiver.Shape), Mix(start, receiver.Skeleton));
        bool hasSignal = receiver is { HasSignal: true };

        // The order of terms and factors does not matter.
        bool commutes = term.Kind is TermKind.Sum or TermKind.Product;
        foreach (Term part in term.Parts)
        {
            Outline inner = this[part];
            shape = commutes ? unchecked(shape + Mix(0, inner.Shape)) : Mix(shape, inner.Shape);
            skeleton = commutes ? unchecked(skeleton + Mix(0, inner.Skeleton)) : Mix(skeleton, inner.Skeleton);
            hasSignal |= inner.HasSignal;
        }

        // With two axes in one reference, as in rowD.Q, it is an entry of a matrix.
        bool isSetting =
            own is { IsSetting: true }
            || receiver is { IsSetting: true }
            || (own?.Tag is not null && receiver?.Tag is not null)
            || (term.Symbol.IsKey() && Lexicon.Quadrature.IsIn(term.Receiver?.Symbol?.Name ?? ""));
        return term.IsReference
            ? OfReference(shape, skeleton, own?.Tag, receiver?.Tag, isSetting)
            : new(shape, skeleton, hasSignal);
    }

    private Outline OfVariable(ISymbol variable)
    {
        if (!_variables.TryGetValue(variable, out Outline? known))
        {
            AxisTag? tag = tags.Of(variable);
            long shape = tag is null ? variable.Name.GetHashCode() : Mix(tag.Stem.GetHashCode(), (long)tag.Family);
            _variables[variable] = known = OfReference(
                shape,
                shape,
                tag,
                inherited: null,
                tag?.IsSetting ?? IsNamedAsSetting(variable)
            );
        }

        return known;
    }

    // A number named r is a resistance, but a struct named r is a reference or a result.
    private static bool IsNamedAsSetting(ISymbol variable) =>
        Spelling.Of(variable.Name).IsSetting
        && variable is not { Name: "r", ValueType: { SpecialType: SpecialType.None, IsValueType: true } };

    private static Outline OfReference(long shape, long skeleton, AxisTag? own, AxisTag? inherited, bool isSetting)
    {
        bool isSignal = (own ?? inherited) is not null && !isSetting;
        return new(shape, isSignal ? AnySignal : skeleton, isSignal)
        {
            Tag = own ?? inherited,
            IsOwnTag = own is not null,
            IsSetting = isSetting,
        };
    }
}
