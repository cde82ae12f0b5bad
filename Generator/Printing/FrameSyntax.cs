namespace Transforms.Generator.Printing;

/// <summary>The C# that builds, reads and labels a user's frame.</summary>
public static class FrameSyntax
{
    public static string Member(string instance, Component component) => $"{instance}.{Names.Escape(component.Name)}";

    public static IReadOnlyList<string> Members(string instance, Frame frame) => [.. frame.Components.Select(component => Member(instance, component))];

    /// <summary>An expression that builds the frame from its components, given in declaration order.</summary>
    public static string New(Frame frame, IEnumerable<string> components)
    {
        List<string> values = [.. components];
        Construction construction = frame.Construction;
        string arguments = string.Join(", ", construction.Arguments.Select(slot => construction.NamesArguments ? $"{Names.Escape(slot.Name)}: {Value(slot)}" : Value(slot)));
        string initializers = string.Join(", ", construction.Initializers.Select(slot => $"{Names.Escape(slot.Name)} = {Value(slot)}"));
        return $"new {frame.Type.Qualified}({arguments}){(initializers.Length == 0 ? "" : $" {{ {initializers} }}")}";

        string Value(Slot slot) => slot.ComponentIndex < 0 ? $"default({slot.Type})" : values[slot.ComponentIndex];
    }

    public static string InFrame(Frame frame, Component component) =>
        frame.Type.InAttribute is { } type ? $"[global::Transforms.InFrame(typeof({type}), \"{component.Name}\")] " : "";

    public static string AngleOf(RunTimeAngle angle) => angle.Owner.InAttribute is { } type ? $"[global::Transforms.AngleOf(typeof({type}))] " : "";

    public static string Layout(Frame frame)
    {
        List<string> parameters = [.. frame.Construction.Arguments.Where(slot => slot.ComponentIndex >= 0).OrderBy(slot => slot.ComponentIndex).Select(slot => slot.Name)];
        return $"[{CodeWriter.Services}.FrameLayout({CodeWriter.Services}.VectorForms.{frame.VectorForms}, {Quoted(frame.Components.Select(component => component.Name))}"
            + (parameters.Count == 0 ? ")]" : $", Parameters = new[] {{ {Quoted(parameters)} }})]");

        static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"\"{name}\""));
    }
}
