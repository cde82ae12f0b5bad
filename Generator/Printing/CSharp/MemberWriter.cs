namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes documented members into a frame, and leaves out those that the user already declares.</summary>
internal sealed class MemberWriter(CodeWriter code, Host host)
{
    public CodeWriter Code => code;

    public Spelling Spelling => code.Spelling;

    public Host Host => host;

    public bool IsFree(Signature member) =>
        !host.Declares(member.Name, member.Parameters.Select(parameter => parameter.Type));

    public void WithBlock(Signature member, IEnumerable<string> docs, Action body)
    {
        if (IsFree(member))
        {
            WriteHeader(member, docs, ")");
            code.Open();
            body();
            code.Close();
        }
    }

    /// <summary>Writes a member whose body is one expression, which <paramref name="body"/> ends with a semicolon.</summary>
    public void WithArrow(Signature member, IEnumerable<string> docs, Action body)
    {
        if (IsFree(member))
        {
            WriteHeader(member, docs, ") =>");
            code.Indented(body);
        }
    }

    private void WriteHeader(Signature member, IEnumerable<string> docs, string end)
    {
        code.Gap();
        code.Lines(docs);
        code.MarkGenerated();
        if (member.IsInlined)
        {
            code.MarkInline();
        }

        if (member.ReturnLabel.Length > 0)
        {
            code.Line(member.ReturnLabel);
        }

        string start = $"{member.Accessibility} {Modifier(member)}{member.ReturnType} {member.Name}(";
        code.List(start, member.Parameters.Select(parameter => parameter.ToString()), end);
    }

    private string Modifier(Signature member) =>
        member switch
        {
            { IsStatic: true } => "static ",
            _ when code.Surroundings.AllowsReadOnly => "readonly ",
            _ => "",
        };
}
