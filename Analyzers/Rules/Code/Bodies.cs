using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Gives the operations of any member in the compilation, from the bodies at hand where it can.</summary>
internal sealed class Bodies
{
    private readonly Dictionary<SyntaxNode, IOperation> _bodies = [];
    private readonly Dictionary<SyntaxTree, SemanticModel?> _models = [];
    private readonly Compilation _compilation;
    private readonly CancellationToken _cancellation;

    public Bodies(Compilation compilation, IEnumerable<IOperation> bodies, CancellationToken cancellation)
    {
        (_compilation, _cancellation) = (compilation, cancellation);
        foreach (IOperation body in bodies)
        {
            _bodies[body.Syntax] = body;
            _models[body.Syntax.SyntaxTree] = body.SemanticModel;
        }
    }

    /// <summary>The code that somebody has written for a member, if any.</summary>
    public IOperation? Of(ISymbol member)
    {
        _cancellation.ThrowIfCancellationRequested();
        ISymbol implemented = (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        foreach (SyntaxReference reference in implemented.DeclaringSyntaxReferences)
        {
            if (
                !UserCode.IsKernel(reference.SyntaxTree)
                && CodeIn(reference.GetSyntax(), member) is { } code
                && OperationOf(code) is { } operation
            )
            {
                return operation;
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

    private IOperation? OperationOf(SyntaxNode code)
    {
        if (_bodies.TryGetValue(code, out IOperation? known))
        {
            return known;
        }

        // A local function must have the variables of the body that it is in.
        IOperation? outer = code.Ancestors().Where(_bodies.ContainsKey).Select(node => _bodies[node]).FirstOrDefault();
        return (outer?.SemanticModel ?? ModelOf(code.SyntaxTree))?.GetOperation(code, _cancellation);
    }

    private SemanticModel? ModelOf(SyntaxTree tree)
    {
        // In an editor, a symbol of another project has source too.
        if (!_models.TryGetValue(tree, out SemanticModel? model) && _compilation.ContainsSyntaxTree(tree))
        {
#pragma warning disable RS1030 // A helper in another file can be read in no other way before the compilation ends.
            _models[tree] = model = _compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
        }

        return model;
    }
}
