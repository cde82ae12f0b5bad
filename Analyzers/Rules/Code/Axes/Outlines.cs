using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Code;

/// <summary>Works out each term's outline, once.</summary>
internal sealed class Outlines(AxisTags tags)
{
    private const long AnySignal = 1;

    private readonly Dictionary<ISymbol, Identity> _variables = new(SymbolEqualityComparer.Default);

    public AxisTags Tags => tags;

    public Outline this[Term term] => term.Outline ??= Read(term);

    /// <summary>Joins two hashes, by Fibonacci hashing.</summary>
    public static long Mix(long first, long second)
    {
        long mixed = unchecked(((first * 31) + second + 1) * -7046029254386353131);
        return mixed ^ (mixed >>> 29);
    }

    private Outline Read(Term term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Identity own = IdentityOf(term);
        long shape = Mix((long)term.Kind, own.Hash);
        long skeleton = shape;
        bool hasSignal = false;
        Outline? receiver = term.Receiver is null ? null : this[term.Receiver];
        if (receiver is not null)
        {
            (shape, skeleton, hasSignal) = (
                Mix(shape, receiver.Shape),
                Mix(skeleton, receiver.Skeleton),
                receiver.HasSignal
            );
        }

        // The order of terms and factors does not matter.
        bool commutes = term.Kind is TermKind.Sum or TermKind.Product;
        foreach (Term part in term.Parts)
        {
            Outline inner = this[part];
            shape = commutes ? unchecked(shape + Mix(0, inner.Shape)) : Mix(shape, inner.Shape);
            skeleton = commutes ? unchecked(skeleton + Mix(0, inner.Skeleton)) : Mix(skeleton, inner.Skeleton);
            hasSignal |= inner.HasSignal;
        }

        return term.IsReference ? OfReference(term, shape, skeleton, own, receiver) : new(shape, skeleton, hasSignal);
    }

    private Identity IdentityOf(Term term)
    {
        if (term is not { Kind: TermKind.Variable, Symbol: { } variable })
        {
            return new Identity((term.Symbol?.Name ?? term.Detail)?.GetHashCode() ?? 0);
        }

        if (!_variables.TryGetValue(variable, out Identity known))
        {
            _variables[variable] = known = Identify(variable);
        }

        return known;
    }

    private Identity Identify(ISymbol variable)
    {
        if (tags.Of(variable) is { } tag)
        {
            return new Identity(Mix(tag.Stem.GetHashCode(), (long)tag.Family), tag, tag.IsSetting);
        }

        return new Identity(variable.Name.GetHashCode(), Tag: null, IsNamedAsSetting(variable));
    }

    // A number named r is a resistance, but a struct named r is a reference or a result.
    private static bool IsNamedAsSetting(ISymbol variable) =>
        Spelling.Of(variable.Name).IsSetting
        && variable is not { Name: "r", ValueType: { SpecialType: SpecialType.None, IsValueType: true } };

    private static Outline OfReference(Term reference, long shape, long skeleton, Identity own, Outline? receiver)
    {
        // With two axes in one reference, as in rowD.Q, it is an entry of a matrix.
        bool hasTwoAxes = own.Tag is not null && receiver?.Tag is not null;
        bool isSetting = own.IsSetting || hasTwoAxes || receiver is { IsSetting: true };
        AxisTag? tag = own.Tag ?? receiver?.Tag;
        bool isSignal = tag is not null && !isSetting;
        return new Outline(shape, isSignal ? AnySignal : skeleton, isSignal)
        {
            Tag = tag,
            Tagged = own.Tag is null ? receiver?.Tagged : reference,
            IsSetting = isSetting,
        };
    }

    /// <summary>What a term is without its parts. Twins have one hash.</summary>
    private readonly record struct Identity(long Hash, AxisTag? Tag = null, bool IsSetting = false);
}
