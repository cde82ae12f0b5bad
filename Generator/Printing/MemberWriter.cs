namespace Transforms.Generator.Printing;

/// <summary>A parameter of a generated method, with the label that the analyzers read.</summary>
internal readonly record struct Formal(string Type, string Name, string Label = "");

/// <summary>Writes documented members into a frame, and leaves out those that the user already declares.</summary>
internal sealed class MemberWriter(CodeWriter code, Host host)
{
    public CodeWriter Code => code;

    public Host Host => host;

    /// <summary>Writes a member's docs and attributes and returns its header, or returns null if the user declares it.</summary>
    /// <param name="prefix">The modifiers and the return type.</param>
    /// <param name="name">The name, or <c>operator +</c>.</param>
    /// <param name="parameters">The parameters.</param>
    /// <param name="summary">The text of the summary.</param>
    /// <param name="remarks">More lines of docs.</param>
    /// <param name="inline">Whether callers should inline it.</param>
    public string? Begin(string prefix, string name, IReadOnlyList<Formal> parameters, string summary, IEnumerable<string>? remarks = null, bool inline = true)
    {
        if (host.Declares(name, parameters.Select(parameter => parameter.Type)))
        {
            return null;
        }

        code.Gap();
        code.Line($"/// <summary>{summary}</summary>");
        code.Lines(remarks ?? []);
        if (inline)
        {
            code.Line(CodeWriter.Inline);
        }

        return $"{prefix} {name}({string.Join(", ", parameters.Select(parameter => $"{parameter.Label}{parameter.Type} {parameter.Name}"))})";
    }

    /// <summary>Writes a member whose body is one expression.</summary>
    public void Arrow(string prefix, string name, IReadOnlyList<Formal> parameters, string expression, string summary, IEnumerable<string>? remarks = null, bool inline = true)
    {
        if (Begin(prefix, name, parameters, summary, remarks, inline) is { } header)
        {
            code.Arrow(header, expression);
        }
    }
}
