using System.Globalization;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the <c>[FrameLayout]</c> that records a frame's binding for other assemblies, in format 2.</summary>
internal static class LayoutSyntax
{
    private const int Width = 150;

    public static List<string> Lines(UserStruct frame, Spelling spelling)
    {
        IEnumerable<string> arguments =
        [
            $"{spelling.Services}.VectorForms.{frame.VectorForms}",
            .. frame.Components.Select(component => Quoted(component.Name)),
            .. Options(frame),
        ];
        return Wrapped($"[{spelling.Services}.FrameLayout({string.Join(", ", arguments)})]");
    }

    private static IEnumerable<string> Options(UserStruct frame)
    {
        Construction construction = frame.Construction;
        IEnumerable<Slot> taking = construction.Arguments.Where(slot => slot.Component is not null);
        List<string> parameters = [.. taking.OrderBy(slot => slot.Component).Select(slot => slot.Name)];
        List<Component> negated = [.. frame.Components.Where(component => component.IsNegated)];

        yield return "Format = 2";
        yield return Array("Axes", frame.Components.Select(each => each.Axis.ToString(CultureInfo.InvariantCulture)));
        if (negated.Count > 0)
        {
            yield return Array("Negated", negated.Select(component => Quoted(component.Name)));
        }

        if (parameters.Count > 0)
        {
            yield return Array("Parameters", parameters.Select(Quoted));
        }

        if (!construction.Constructor.SequenceEqual(parameters))
        {
            yield return Array("Constructor", construction.Constructor.Select(Quoted));
        }
    }

    private static string Quoted(string name) => $"\"{name}\"";

    private static string Array(string option, IEnumerable<string> items) =>
        $"{option} = new[] {{ {string.Join(", ", items)} }}";

    private static List<string> Wrapped(string text)
    {
        List<string> lines = [];
        while (text.Length > Width && text.LastIndexOf(", ", Width, StringComparison.Ordinal) is > 0 and int comma)
        {
            lines.Add(text.Substring(0, comma + 1));
            text = "    " + text.Substring(comma + 2);
        }

        return [.. lines, text];
    }
}
