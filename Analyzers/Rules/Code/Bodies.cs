using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Gives the operations of any member in the compilation, from the bodies at hand where it can.</summary>
internal sealed class Bodies(Compilation compilation, IEnumerable<IOperation> atHand, CancellationToken cancellation)
{
    private readonly ILookup<SyntaxNode, IOperation> _bodies = atHand.ToLookup(body => body.Syntax);
    private readonly Dictionary<SyntaxTree, SemanticModel?> _models = atHand
        .GroupBy(body => body.Syntax.SyntaxTree)
        .ToDictionary(file => file.Key, file => file.First().SemanticModel);

    /// <summary>The code that somebody has written for a member, if any.</summary>
    public IOperation? Of(ISymbol member)
    {
        cancellation.ThrowIfCancellationRequested();
        ISymbol implemented = (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        return implemented
            .DeclaringSyntaxReferences.Where(reference => !UserCode.IsKernel(reference.SyntaxTree))
            .Select(reference =>
                CodeIn(reference.GetSyntax(cancellation), member) is { } code ? OperationOf(code) : null
            )
            .FirstOrDefault(operation => operation is not null);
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

    // A local function must have the variables of the body that it is in, and so that body's model.
    private IOperation? OperationOf(SyntaxNode code) =>
        _bodies[code].FirstOrDefault() ?? ModelOf(code.SyntaxTree)?.GetOperation(code, cancellation);

    private SemanticModel? ModelOf(SyntaxTree tree)
    {
        // In an editor, a symbol of another project has source too.
        if (!_models.TryGetValue(tree, out SemanticModel? model) && compilation.ContainsSyntaxTree(tree))
        {
#pragma warning disable RS1030 // A helper in another file can be read in no other way before the compilation ends.
            _models[tree] = model = compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
        }

        return model;
    }
}
