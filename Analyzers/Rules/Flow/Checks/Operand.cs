namespace Transforms.Analyzers.Flow;

/// <summary>A value, and where the user wrote it.</summary>
internal readonly record struct Operand(Label? Label, SyntaxNode Syntax)
{
    public string Quoted => Syntax.Quoted();
}
