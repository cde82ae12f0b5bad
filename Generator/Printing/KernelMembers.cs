using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Writes every form of one direction between a frame and an ancestor: <c>FromP</c> or <c>ToP</c>.</summary>
internal sealed class KernelMembers
{
    private readonly MemberWriter _members;
    private readonly KernelPlan _plan;
    private readonly KernelStruct _kernel;
    private readonly string _name, _accessibility, _summary;
    private readonly bool _fromAncestor;
    private readonly IReadOnlyList<string> _angles, _remarks;

    public KernelMembers(MemberWriter members, KernelPlan plan, Ancestor ancestor, bool fromAncestor, Names typeScope)
    {
        _members = members;
        _plan = plan;
        _fromAncestor = fromAncestor;
        _accessibility = ancestor.Accessibility;
        _name = (fromAncestor ? "From" : "To") + ancestor.Frame.Name;
        _kernel = new KernelStruct(plan, members.Host, typeScope.Take(_name + "Kernel"));
        _angles = Names.OfAngles(plan.Route.Angles);
        _summary = DocsPrinter.Summary(plan.Route);
        _remarks = DocsPrinter.Remarks(
            plan.Mathematics, [.. plan.Source.Components.Select(component => component.Name)], _angles, plan.Target.Components.Select(component => component.Name));
    }

    private string Unit => _angles.Count == 0 ? "" : _plan.Angles.IsFixed ? " Angles are binary: the type's whole range is one turn." : " Angles are in radians.";

    public void Write(bool hasSpans)
    {
        Func<string, IEnumerable<string>, string>? single = WriteSingleValues();
        if (hasSpans)
        {
            WriteStructs();
            WriteColumns();
        }

        if (hasSpans || single is null)
        {
            _kernel.Write(_members.Code, single, hasSpans);
        }
    }

    private static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    private static string Span(string element) => $"global::System.Span<{element}>";

    private IEnumerable<Formal> AngleParameters(string type) => _angles.Zip(_plan.Route.Angles, (name, angle) => new Formal(type, name, FrameSyntax.AngleOf(angle)));

    // Returns how to call the kernel that holds the formula, or null if the user has replaced it. Theirs may well call another form.
    private Func<string, IEnumerable<string>, string>? WriteSingleValues()
    {
        var names = new Names(_angles);
        string value = _fromAncestor ? names.Take("value") : "this";
        string prefix = $"{_accessibility} {(_fromAncestor ? "static " : "")}{_plan.Target.Type.Qualified}";
        Formal[] source = _fromAncestor ? [new(_plan.Source.Type.Qualified, value)] : [];
        Func<string, IEnumerable<string>, string>? single = null;
        if (_members.Begin(prefix, _name, [.. source, .. AngleParameters(_plan.Angles.SinCosType)], _summary, _remarks) is { } header)
        {
            _members.Code.Open(header);
            KernelBody.Write(_members.Code, _plan, value, _angles, names);
            _members.Code.Close();
            single = (argument, angles) => _fromAncestor
                ? $"{_members.Host.Qualified}.{_name}({string.Join(", ", angles.Prepend(argument))})"
                : $"{argument}.{_name}({string.Join(", ", angles)})";
        }

        if (_angles.Count > 0)
        {
            string call = (single ?? _kernel.Convert)(value, _angles.Select(angle => KernelBody.Evaluate(_plan, angle)));
            _members.Arrow(prefix, _name, [.. source, .. AngleParameters(_plan.Angles.Keyword)], call, _summary + Unit, _remarks);
        }

        return single;
    }

    private void WriteStructs()
    {
        var names = new Names(_angles);
        Formal source = new(ReadOnlySpan(_plan.Source.Type.Qualified), names.Take("source")), destination = new(Span(_plan.Target.Type.Qualified), names.Take("destination"));
        Write("Structs", [.. AngleParameters(ReadOnlySpan(_plan.Angles.Keyword))], " Over spans." + Unit);
        if (_plan.HasBlockForms)
        {
            Write("Block", [.. AngleParameters(_plan.Angles.SinCosType)], " Over spans, with one angle for all.");
            Write(
                "Steady",
                [new("double", "startAngle", FrameSyntax.AngleOf(_plan.Route.Angles[0])), new("double", "step")],
                " Over spans, at the angles startAngle + i·step in radians, with no drift.");
        }

        void Write(string loop, Formal[] angles, string form) =>
            WriteSpanForm([source, .. angles, destination], loop, [source.Name, destination.Name, .. angles.Select(angle => angle.Name)], form);
    }

    private void WriteColumns()
    {
        var names = new Names(_angles);
        bool clash = _plan.Source.Components.Any(component => _plan.Target.Components.Any(other => Names.Uncapitalised(other.Name) == Names.Uncapitalised(component.Name)));
        Formal[] inputs = Columns(_plan.Source, ReadOnlySpan, "source"), outputs = Columns(_plan.Target, Span, "destination");
        WriteSpanForm(
            [.. inputs, .. AngleParameters(ReadOnlySpan(_plan.Angles.Keyword)), .. outputs],
            "Columns",
            [.. Padded(inputs), .. Padded(outputs), .. _angles],
            " Over columns, one span for each component." + Unit);

        Formal[] Columns(Frame frame, Func<string, string> span, string side) => [.. frame.Components.Select(component => new Formal(
            span(frame.Number.Keyword), names.Take(clash ? side + Names.Capitalised(component.Name) : Names.Uncapitalised(component.Name)), FrameSyntax.InFrame(frame, component)))];

        static IEnumerable<string> Padded(Formal[] columns) => columns.Select(column => column.Name).Append("default").Take(Frame.Axes);
    }

    private void WriteSpanForm(Formal[] parameters, string loop, string[] arguments, string form) => _members.Arrow(
        _accessibility + " static void",
        _name,
        parameters,
        $"{_kernel.Loops}.{loop}({string.Join(", ", arguments)})",
        _summary + form,
        [.. _remarks, "/// <exception cref=\"global::System.ArgumentException\">The inputs differ in length, a destination is short, or spans overlap other than exactly in place.</exception>"],
        inline: false);
}
