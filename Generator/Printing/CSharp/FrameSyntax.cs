namespace Transforms.Generator.Printing.CSharp;

/// <summary>The C# that builds and reads a user's frame.</summary>
/// <param name="components">The expression of each new component, in declaration order.</param>
/// <param name="old">The value whose other fields a copy keeps.</param>
public sealed class FrameSyntax(IReadOnlyList<string> components, string old)
{
    public static string Member(string instance, Component component) =>
        Member(instance, component.Name) + component.Suffix;

    public static IReadOnlyList<string> Members(string instance, UserStruct frame) =>
        [.. frame.Parts.Select(component => Member(instance, component))];

    /// <summary>An expression that builds the frame from its parts, given in declaration order.</summary>
    public static string New(UserStruct frame, IEnumerable<string> parts) =>
        new FrameSyntax(Numbers(frame.Number, [.. parts]), old: "this").New(frame, frame.Construction);

    /// <summary>The numbers that some parts make.</summary>
    public static IReadOnlyList<string> Numbers(NumberType number, IReadOnlyList<string> parts) =>
        number.IsComplex ? [.. ComplexPairs.Of(parts).Select(pair => $"new {number.Keyword}({pair})")] : parts;

    public string New(UserStruct frame, Construction construction) =>
        $"new {frame.Type.Qualified}({Arguments(construction)}){Initializer(construction)}";

    public string Arguments(Construction construction) =>
        string.Join(
            ", ",
            construction.Arguments.Select(slot =>
                construction.NamesArguments ? $"{Names.Escape(slot.Name)}: {Value(slot)}" : Value(slot)
            )
        );

    /// <summary>The object initializer with a space before it, or "" if there is none.</summary>
    public string Initializer(Construction construction)
    {
        IEnumerable<string> settings = construction.Initializers.Select(slot =>
            $"{Names.Escape(slot.Name)} = {Value(slot)}"
        );
        return construction.Initializers.Count == 0 ? "" : $" {{ {string.Join(", ", settings)} }}";
    }

    private static string Member(string instance, string name) => $"{instance}.{Names.Escape(name)}";

    private string Value(Slot slot) =>
        slot switch
        {
            { Component: { } place } => components[place],
            { Keeps: { } member } => Member(old, member),
            _ => $"default({slot.Type})",
        };
}
