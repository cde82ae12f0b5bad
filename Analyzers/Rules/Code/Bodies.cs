using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Gives the operations of any member in the compilation. Those of the file at hand are bound already.</summary>
internal sealed class Bodies(SemanticModel file, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel?> _models = new() { [file.SyntaxTree] = file };

    /// <summary>The code that somebody has written for a member, if any.</summary>
    public IOperation? Of(ISymbol member) =>
        member.DeclaringSyntaxReferences is [var declared, ..]
        && ModelOf(declared.SyntaxTree) is { } model
        && CodeIn(declared.GetSyntax(cancellation), member) is { } code
            ? model.GetOperation(code, cancellation)
            : null;

    private static SyntaxNode? CodeIn(SyntaxNode declaration, ISymbol member) =>
        declaration switch
        {
            // The static twin of an extension member has that member's syntax.
            _ when member is IMethodSymbol { IsImplicitlyDeclared: true, AssociatedSymbol: null } => null,
            BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax or ArrowExpressionClauseSyntax => declaration,
            AccessorDeclarationSyntax { Body: not null } or AccessorDeclarationSyntax { ExpressionBody: not null } =>
                declaration,
            CompilationUnitSyntax when member is IMethodSymbol { MethodKind: MethodKind.Ordinary } => declaration,
            TypeDeclarationSyntax when member is IMethodSymbol { MethodKind: MethodKind.Constructor } => declaration,
            VariableDeclaratorSyntax field when member is not IFieldSymbol { IsConst: true } => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    private SemanticModel? ModelOf(SyntaxTree tree)
    {
        if (!_models.TryGetValue(tree, out SemanticModel? model))
        {
            // In an editor, a symbol of another project has source too.
            bool isOurs = file.Compilation.ContainsSyntaxTree(tree) && !UserCode.IsKernel(tree);
#pragma warning disable RS1030 // A helper or a type's part in another file can be read in no other way.
            _models[tree] = model = isOurs ? file.Compilation.GetSemanticModel(tree) : null;
#pragma warning restore RS1030
        }

        return model;
    }
}
