using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>The code of one method, accessor, local function or initializer.</summary>
internal sealed class Routine(ISymbol owner, Term body)
{
    public ISymbol Owner => owner;

    public Term Body => body;

    /// <summary>Every term in it, those of its lambdas and local functions too.</summary>
    public List<Term> Terms { get; } = body.Descendants();

    /// <summary>The values that it returns itself.</summary>
    public List<Term> Results()
    {
        List<Term> results = [];
        Stack<Term> open = new([body]);
        while (open.Count > 0)
        {
            Term term = open.Pop();
            if (term is { Kind: TermKind.Return, Parts: [var value] })
            {
                results.Add(value);
            }
            else if (term.Kind is TermKind.Block or TermKind.Choice or TermKind.Other || term == body)
            {
                Array.ForEach(term.Parts, open.Push);
            }
        }

        return results;
    }

    /// <summary>The code that a member has in source, if any.</summary>
    public static Routine? Of(ISymbol member, SemanticModels models)
    {
        ISymbol implemented = (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        foreach (SyntaxReference reference in implemented.DeclaringSyntaxReferences)
        {
            if (CodeIn(reference.GetSyntax(), member) is { } code && models.OperationOf(code) is { } operation)
            {
                return new Routine(member, Read(operation, member));
            }
        }

        return null;
    }

    private static SyntaxNode? CodeIn(SyntaxNode declaration, ISymbol member) =>
        declaration switch
        {
            BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax or ArrowExpressionClauseSyntax => declaration,
            AccessorDeclarationSyntax accessor
                when (accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody) is not null => accessor,
            CompilationUnitSyntax when member is IMethodSymbol { MethodKind: MethodKind.Ordinary } => declaration,
            VariableDeclaratorSyntax field when member is IFieldSymbol { IsConst: false } => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    private static Term Read(IOperation code, ISymbol member) =>
        code is ISymbolInitializerOperation initializer
            ? Term.Store(Term.Variable(member, code.Syntax.Parent!), TermReader.Read(initializer.Value), code.Syntax)
            : TermReader.Read(code);
}
