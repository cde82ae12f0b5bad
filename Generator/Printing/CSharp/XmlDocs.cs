using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>The lines of the docs that an editor shows in a member's tooltip.</summary>
internal static class XmlDocs
{
    private const int Width = 120;

    public static IReadOnlyList<string> Summary(string text) => Element("summary", text);

    /// <summary>An element with plain text in it, broken between words if it is long.</summary>
    public static IReadOnlyList<string> Element(string name, string text, string attributes = "") =>
        text.Length <= Width
            ? [$"/// <{name}{attributes}>{Escape(text)}</{name}>"]
            : [$"/// <{name}{attributes}>", .. Wrap(text).Select(Line), $"/// </{name}>"];

    public static IReadOnlyList<string> Formula(MemberPlan member) =>
        [
            "/// <remarks><code>",
            .. MathematicsPrinter.Lines(member).SelectMany(Wrap).Select(Line),
            "/// </code></remarks>",
        ];

    /// <summary>Shows the formula that another member's docs hold.</summary>
    public static IReadOnlyList<string> FormulaOf(Signature other) =>
        [$"/// <remarks><inheritdoc cref=\"{other.Reference}\"/></remarks>"];

    private static string Line(string text) => "/// " + Escape(text);

    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;");

    private static IEnumerable<string> Wrap(string text)
    {
        while (text.Length > Width && text.LastIndexOf(' ', Width) is > 0 and int space)
        {
            yield return text.Substring(0, space);
            text = text.Substring(space + 1);
        }

        yield return text;
    }
}
