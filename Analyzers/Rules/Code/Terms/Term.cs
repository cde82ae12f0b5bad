using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>What a term is, and what its parts are.</summary>
internal enum TermKind
{
    /// <summary>A literal.</summary>
    Constant,

    /// <summary>A local, parameter, field or property, perhaps of a receiver.</summary>
    Variable,

    /// <summary>An element of the receiver. The parts are its indices.</summary>
    Element,
    Sum,
    Product,
    Negation,

    /// <summary>A divisor in a product.</summary>
    Reciprocal,

    /// <summary>A call or a construction. The parts are its arguments, in the order of the parameters.</summary>
    Call,
    Tuple,

    /// <summary>An <c>if</c> or a <c>?:</c>. The first part is the condition.</summary>
    Choice,

    /// <summary>A target and its value. <c>x += y</c> has the value <c>x + y</c>, with one term for both x.</summary>
    Store,
    Return,
    Block,

    /// <summary>A lambda or a local function.</summary>
    Function,
    Other,
}

/// <summary>
/// Code as algebra, with what does not matter to an axis left out: casts, parentheses and the order of arguments.
/// <c>v -= (float)(w * L * iq)</c> is Store(v, Sum(v, Negation(Product(w, L, iq)))).
/// </summary>
internal sealed class Term
{
    public Term(TermKind kind, SyntaxNode syntax, Term[] parts, Term? receiver = null)
    {
        (Kind, Syntax, Parts, Receiver) = (kind, syntax, parts, receiver);
        Size = 1 + (receiver?.Size ?? 0);
        Depth = 1 + (receiver?.Depth ?? 0);
        HasCallOnObject = receiver is not null && (kind == TermKind.Call || receiver.HasCallOnObject);
        foreach (Term part in parts)
        {
            Size += part.Size;
            Depth = Math.Max(Depth, 1 + part.Depth);
            HasCallOnObject |= part.HasCallOnObject;
        }
    }

    public TermKind Kind { get; }

    public SyntaxNode Syntax { get; }

    public Term[] Parts { get; }

    /// <summary>What stands before the dot or the bracket, unless that is <c>this</c>.</summary>
    public Term? Receiver { get; }

    /// <summary>The number of terms in it.</summary>
    public int Size { get; }

    public int Depth { get; }

    public bool HasCallOnObject { get; }

    /// <summary>The variable, or the method that is called or declared.</summary>
    public ISymbol? Symbol { get; init; }

    /// <summary>A literal's value, or what tells one operator from another.</summary>
    public object? Detail { get; init; }

    /// <summary>Its outline, once <see cref="Outlines"/> has worked it out.</summary>
    public Outline? Outline { get; set; }

    public IMethodSymbol? Method => Symbol as IMethodSymbol;

    public Term Target => Parts[0];

    public Term Value => Parts[Parts.Length - 1];

    public bool IsReference => Kind is TermKind.Variable or TermKind.Element;

    public bool IsNegation => Kind == TermKind.Negation;

    public Term Unsigned => IsNegation ? Value : this;

    /// <summary>Whether it is a store such as <c>x += y</c>.</summary>
    public bool IsCompound => Kind == TermKind.Store && Detail is BinaryOperatorKind;

    /// <summary>
    /// What a lambda that is one expression gives, also where <c>Average</c>, <c>Select</c> or the like passes that on.
    /// </summary>
    public Term? Selected =>
        this switch
        {
            { Kind: TermKind.Function, Parts: [{ Parts: [{ Kind: TermKind.Return, Parts: [var value] }] }] } => value,
            {
                Method: { Name: "Average" or "Sum" or "Select", ContainingType.Name: "Enumerable" },
                Parts: [_, var selector]
            } => selector.Selected,
            _ => null,
        };

    public string Quoted => Syntax.Quoted();

    /// <summary>The identifier of a variable as it is used: the Q of <c>current.Q</c>.</summary>
    public IdentifierNameSyntax? Identifier =>
        ((Syntax as MemberAccessExpressionSyntax)?.Name ?? Syntax) is IdentifierNameSyntax name
        && name.Identifier.ValueText == Symbol?.Name
            ? name
            : null;

    public static Term Variable(ISymbol symbol, SyntaxNode syntax, Term? receiver = null) =>
        new(TermKind.Variable, syntax, [], receiver) { Symbol = symbol };

    public static Term Store(Term target, Term value, SyntaxNode syntax) =>
        new(TermKind.Store, syntax, [target, value]);

    /// <summary>Whether it is that variable itself, and no member of something else.</summary>
    public bool Is(ISymbol? variable) => Kind == TermKind.Variable && Receiver is null && Symbol!.Is(variable);

    /// <summary>This term and all in it, outermost first.</summary>
    public List<Term> Descendants()
    {
        List<Term> all = new(Size) { this };
        for (int next = 0; next < all.Count; next++)
        {
            Term term = all[next];
            if (term.Receiver is { } receiver)
            {
                all.Add(receiver);
            }

            foreach (Term part in term.Parts)
            {
                all.Add(part);
            }
        }

        return all;
    }
}
