namespace Transforms.Generator.Printing.CSharp;

/// <summary>The C# that builds, reads and copies a user's frame.</summary>
public static class FrameSyntax
{
    public static string Member(string instance, Component component) => Member(instance, component.Name);

    public static IReadOnlyList<string> Members(string instance, Frame frame) =>
        [.. frame.Components.Select(component => Member(instance, component))];

    /// <summary>An expression that builds the frame from its components, given in declaration order.</summary>
    public static string New(Frame frame, IEnumerable<string> components) =>
        New(frame, frame.Construction, [.. components], old: "this");

    /// <summary>Code inside the frame that gives a value with new components and its other fields kept.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="instance">The old value.</param>
    /// <param name="components">All the new components, in declaration order.</param>
    /// <param name="local">A free name, which the code may declare.</param>
    public static FrameCopy Copy(Frame frame, string instance, IEnumerable<string> components, string local)
    {
        List<string> values = [.. components];
        IEnumerable<string> settings = frame.Components.Zip(values, (component, value) =>
            $"{Names.Escape(component.Name)} = {value}"
        );
        return frame.Construction.Copying switch
        {
            CopyByAssignment => new FrameCopy(
                [$"{frame.Type.Qualified} {local} = {instance};", .. settings.Select(setting => $"{local}.{setting};")],
                local
            ),
            CopyByWith => new FrameCopy([], $"{instance} with {{ {string.Join(", ", settings)} }}"),
            CopyByConstruction rebuilt => new FrameCopy([], New(frame, rebuilt.Construction, values, instance)),
            _ => new FrameCopy([], New(frame, values)),
        };
    }

    private static string Member(string instance, string name) => $"{instance}.{Names.Escape(name)}";

    private static string New(Frame frame, Construction construction, List<string> components, string old)
    {
        string created = $"new {frame.Type.Qualified}({string.Join(", ", construction.Arguments.Select(Argument))})";
        return construction.Initializers.Count == 0
            ? created
            : $"{created} {{ {string.Join(", ", construction.Initializers.Select(Setting))} }}";

        string Argument(Slot slot) =>
            construction.NamesArguments ? $"{Names.Escape(slot.Name)}: {Value(slot)}" : Value(slot);

        string Setting(Slot slot) => $"{Names.Escape(slot.Name)} = {Value(slot)}";

        string Value(Slot slot) =>
            slot switch
            {
                { Component: { } place } => components[place],
                { Keeps: { } member } => Member(old, member),
                _ => $"default({slot.Type})",
            };
    }
}

/// <summary>Statements to write first, and then the expression for the result.</summary>
public sealed record FrameCopy(IReadOnlyList<string> Statements, string Result);
