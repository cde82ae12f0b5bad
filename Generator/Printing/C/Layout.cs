namespace Transforms.Generator.Printing.C;

/// <summary>Fits comments and statements to the header's width.</summary>
internal static class Layout
{
    private const int Width = 112;

    /// <summary>A comment of any text, the user's included.</summary>
    public static IEnumerable<string> Comment(IEnumerable<string> paragraphs)
    {
        List<string> lines = [.. paragraphs.Select(Ascii.Comment).SelectMany(Fill)];
        if (lines is [var only])
        {
            return [$"/* {only} */"];
        }

        return ["/* " + lines[0], .. lines.Skip(1).Select(line => (" * " + line).TrimEnd()), " */"];
    }

    /// <summary>Breaks a long statement. The comment at its end then goes above it.</summary>
    public static IEnumerable<string> Wrap(string statement)
    {
        int comment = statement.IndexOf("; /*", StringComparison.Ordinal);
        if (statement.Length <= Width || comment < 0)
        {
            return LineBreaker.Break(statement, Width);
        }

        return
        [
            Indentation(statement) + statement.Substring(comment + 2),
            .. LineBreaker.Break(statement.Substring(0, comment + 1), Width),
        ];
    }

    private static IEnumerable<string> Fill(string paragraph)
    {
        string indent = Indentation(paragraph);
        string rest = paragraph;
        while (rest.Length > Width && rest.LastIndexOf(' ', Width) is > Width / 4 and var space)
        {
            yield return rest.Substring(0, space);
            rest = indent + indent + rest.Substring(space + 1);
        }

        yield return rest;
    }

    private static string Indentation(string line) => new(' ', line.Length - line.TrimStart().Length);
}
