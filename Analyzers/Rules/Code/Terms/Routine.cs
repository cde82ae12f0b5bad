namespace Transforms.Analyzers.Code;

/// <summary>The code of one method, accessor, local function or initializer.</summary>
internal sealed class Routine
{
    // The checks recurse, and must not run out of stack on behalf of another member.
    private const int MostLevels = 1000;

    private Routine(ISymbol owner, IOperation code, Term body)
    {
        (Owner, Code, Terms) = (owner, code, body.Descendants());
        Symbols.Add(owner);
        foreach (Term term in Terms)
        {
            if (term.Parts.Length > 0)
            {
                Compounds.Add(term);
            }

            if (term.Symbol is { } symbol)
            {
                Symbols.Add(symbol);
            }
        }
    }

    public ISymbol Owner { get; }

    public IOperation Code { get; }

    /// <summary>Every term in it, outermost first, and those of its lambdas and local functions too.</summary>
    public List<Term> Terms { get; }

    /// <summary>The terms that have parts. They are picked here, while all are in the processor's cache.</summary>
    public List<Term> Compounds { get; } = [];

    /// <summary>The variables that it names and the methods that it calls.</summary>
    public HashSet<ISymbol> Symbols { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The values that it returns itself.</summary>
    public List<Term> Results()
    {
        List<Term> results = [];
        Stack<Term> open = new([Terms[0]]);
        while (open.Count > 0)
        {
            Term term = open.Pop();
            if (term is { Kind: TermKind.Return, Parts: [var value] })
            {
                results.Add(value);
            }
            else if (term.Kind is TermKind.Block or TermKind.Choice or TermKind.Other || term == Terms[0])
            {
                Array.ForEach(term.Parts, open.Push);
            }
        }

        return results;
    }

    /// <summary>Reads a member's code. Of code that cannot be read, it keeps only which variables are written.</summary>
    /// <param name="goesOn">Is told of a failure, and says whether to go on.</param>
    public static Routine Of(ISymbol member, IOperation code, Func<Exception, SyntaxNode, bool> goesOn)
    {
        try
        {
            Term body = Read(code, member);
            return body.Depth <= MostLevels
                ? new Routine(member, code, body)
                : throw new InsufficientExecutionStackException();
        }
        catch (Exception failure) when (goesOn(failure, code.Syntax))
        {
            Term unknown = new(TermKind.Other, code.Syntax, []);
            IEnumerable<ISymbol> written = code.Flattened().SelectMany(Write.In).Select(write => write.Place.Symbol);
            Term[] stores =
            [
                .. written.Select(variable => Term.Store(Term.Variable(variable, code.Syntax), unknown, code.Syntax)),
            ];
            return new Routine(member, code, new Term(TermKind.Other, code.Syntax, stores));
        }
    }

    private static Term Read(IOperation code, ISymbol member) =>
        code is ISymbolInitializerOperation initializer
            ? Term.Store(Term.Variable(member, code.Syntax.Parent!), TermReader.Read(initializer.Value), code.Syntax)
            : TermReader.Read(code);
}
