namespace Transforms.Analyzers.Flow;

/// <summary>A value, and where the user wrote it.</summary>
internal readonly record struct Operand(Label? Label, SyntaxNode Syntax)
{
    public string Quoted => Syntax.Quoted();

    public Fact Fact => new(Label, Syntax);

    /// <summary>Records a comparison, if both values are in frames.</summary>
    public void Compare(Operand other, SyntaxNode code, Observations observed, bool isBound = false)
    {
        if (Label is FrameValue && other.Label is FrameValue)
        {
            observed.Add(new Comparison(Fact, other.Fact, code) { IsBound = isBound });
        }
    }
}
