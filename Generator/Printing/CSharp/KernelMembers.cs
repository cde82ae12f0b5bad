using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the single-value forms of one direction between a frame and an ancestor, and then its span forms.</summary>
internal sealed class KernelMembers
{
    private readonly MemberWriter _members;
    private readonly PlannedMembers _planned;
    private readonly AncestorKernel _kernel;
    private readonly Signature _primary;
    private readonly KernelStruct _struct;

    public KernelMembers(MemberWriter members, PlannedMembers planned, AncestorKernel kernel, Names typeScope)
    {
        _members = members;
        _planned = planned;
        _kernel = kernel;
        _primary = planned.SignatureOf(kernel.SingleValue) with { Accessibility = kernel.Ancestor.Accessibility };
        _struct = new KernelStruct(members.Code, kernel.Plan, members.Host, typeScope.Take(_primary.Name + "Kernel"));
    }

    // The user's own may well call another form, so the others must not call theirs.
    private bool IsReplaced => !_members.IsFree(_primary);

    private IReadOnlyList<string> Formula =>
        IsReplaced ? XmlDocs.Formula(_kernel.SingleValue) : XmlDocs.FormulaOf(_primary);

    /// <summary>The sentence that gives the unit of a kernel's angles, with a space before it.</summary>
    public static string AngleUnit(KernelPlan plan) =>
        plan switch
        {
            { Route.HasPlainAngle: false } => "",
            { Angles.IsFixed: true } => " Angles are binary: the type's whole range is one turn.",
            _ => " Angles are in radians.",
        };

    public void WriteSingleValues()
    {
        _planned.Write(_kernel.SingleValue, _primary);
        if (_kernel.Plan.Route.HasPlainAngle)
        {
            WriteWithNumberAngles();
        }
    }

    public void WriteSpans(bool hasSpans)
    {
        if (hasSpans)
        {
            new SpanMembers(_members, _kernel, _struct, Formula).Write();
        }

        if (hasSpans || IsReplaced)
        {
            _struct.Write(IsReplaced ? null : CallPrimary, hasSpans);
        }
    }

    private void WriteWithNumberAngles()
    {
        KernelPlan plan = _kernel.Plan;
        string sinCos = _members.Spelling.Of(plan.SinCos);
        IEnumerable<Formal> parameters = _primary.Parameters.Select(parameter =>
            parameter.Type == sinCos ? parameter with { Type = plan.Angles.Keyword } : parameter
        );

        IReadOnlyList<string> arguments = PlannedMembers.Arguments(_kernel.SingleValue);
        IEnumerable<string> angles = arguments
            .Skip(1)
            .Zip(plan.Route.Angles, (name, angle) =>
                angle.IsAttitude ? name : _members.Spelling.Evaluate(plan.SinCos, name)
            );
        string call = IsReplaced ? _struct.Convert(arguments[0], angles) : CallPrimary(arguments[0], angles);
        _members.WithArrow(
            _primary with
            {
                Parameters = [.. parameters],
            },
            [.. XmlDocs.Summary(_kernel.SingleValue.Summary + AngleUnit(plan)), .. Formula],
            () => _members.Code.Line(call + ";")
        );
    }

    private string CallPrimary(string value, IEnumerable<string> angles) =>
        _primary.IsStatic
            ? $"{_members.Host.Qualified}.{_primary.Name}({string.Join(", ", angles.Prepend(value))})"
            : $"{value}.{_primary.Name}({string.Join(", ", angles)})";
}
