namespace Transforms.Generator.Printing.CSharp;

/// <summary>A parameter of a generated method, with the label that the analyzers read.</summary>
internal readonly record struct Formal(string Type, string Name, string Label = "")
{
    public override string ToString() => $"{Label} {Type} {Name}".TrimStart();
}

/// <summary>The header of a generated member.</summary>
/// <param name="ReturnType">What it returns.</param>
/// <param name="Name">The name, or <c>operator +</c>.</param>
/// <param name="Parameters">The parameters.</param>
internal sealed record Signature(string ReturnType, string Name, IReadOnlyList<Formal> Parameters)
{
    public string Accessibility { get; init; } = "public";

    public bool IsStatic { get; init; } = true;

    public bool IsInlined { get; init; } = true;

    /// <summary>The label of the returned value, or "".</summary>
    public string ReturnLabel { get; init; } = "";

    /// <summary>How docs refer to it.</summary>
    public string Reference
    {
        get
        {
            string types = string.Join(", ", Parameters.Select(parameter => parameter.Type));
            return $"{Name}({types.Replace('<', '{').Replace('>', '}')})";
        }
    }
}
