namespace Transforms.Analyzers.Checks;

/// <summary>A value, and where the user wrote it.</summary>
internal readonly record struct Operand(Label? Label, SyntaxNode Syntax)
{
    /// <summary>The code, quoted, on one line and not too long.</summary>
    public string Quoted
    {
        get
        {
            string text = string.Join(
                " ",
                Syntax.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            );
            return $"'{(text.Length <= 60 ? text : text.Substring(0, 57) + "...")}'";
        }
    }
}
