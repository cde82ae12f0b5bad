using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the span, block and column forms of one direction between a frame and an ancestor.</summary>
/// <param name="members">The writer.</param>
/// <param name="kernel">The direction.</param>
/// <param name="kernelStruct">The struct that hands its formula to the loops.</param>
/// <param name="formula">The lines of docs that show its formula.</param>
internal sealed class SpanMembers(
    MemberWriter members,
    AncestorKernel kernel,
    KernelStruct kernelStruct,
    IReadOnlyList<string> formula
)
{
    private static readonly IReadOnlyList<string> Exception = XmlDocs.Element(
        "exception",
        "The inputs differ in length, a destination is short, or spans overlap other than exactly in place.",
        " cref=\"global::System.ArgumentException\""
    );

    private readonly KernelPlan _plan = kernel.Plan;
    private readonly IReadOnlyList<string> _angles = Names.OfAngles(kernel.Plan.Route.Angles);

    public void Write()
    {
        if (_plan.Route.Attitudes.Count > 0)
        {
            WriteStructs(KernelForm.Block, SameForAll(), " Over spans, with the same attitude for all.");
            return;
        }

        string unit = KernelMembers.AngleUnit(_plan);
        Formal[] angleColumns = [.. AngleParameters(ReadOnlySpan(_plan.Angles.Keyword))];
        WriteStructs(KernelForm.Structs, angleColumns, " Over spans." + unit);
        if (_angles.Count > 0 && !_plan.Angles.IsFixed)
        {
            WriteBlocks();
        }

        if (!_plan.Source.Number.IsComplex)
        {
            WriteColumns(" Over columns, one span for each component." + unit);
        }
    }

    private static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    private static string Span(string element) => $"global::System.Span<{element}>";

    private static string[] NamesOf(Formal[] parameters) => [.. parameters.Select(parameter => parameter.Name)];

    private IEnumerable<Formal> AngleParameters(string type) =>
        _angles.Zip(_plan.Route.Angles, (name, angle) => new Formal(type, name, members.Spelling.AngleOf(angle)));

    private Formal[] SameForAll() =>
        [
            .. _angles.Zip(_plan.Route.Angles, (name, angle) =>
                new Formal(members.Spelling.Of(_plan.QuantityOf(angle)), name, members.Spelling.AngleOf(angle))
            ),
        ];

    private void WriteBlocks()
    {
        Formal[] sameForAll = SameForAll();
        if (_angles.Count > 1)
        {
            WriteStructs(KernelForm.Block, sameForAll, " Over spans, with the same angles for all.");
            return;
        }

        WriteStructs(KernelForm.Block, sameForAll, " Over spans, with one angle for all.");
        Formal start = new("double", "startAngle", members.Spelling.AngleOf(_plan.Route.Angles[0]));
        const string Steady = " Over spans, at the angles startAngle + i·step in radians, with no drift.";
        WriteStructs(KernelForm.Steady, [start, new("double", "step")], Steady);
    }

    private void WriteStructs(KernelForm form, Formal[] angles, string summary)
    {
        var names = new Names(_angles);
        Formal source = new(ReadOnlySpan(_plan.Source.Type.Qualified), names.Take("source"));
        Formal destination = new(Span(_plan.Target.Type.Qualified), names.Take("destination"));
        WriteForm([source, .. angles, destination], summary, () =>
            kernelStruct.WriteStructsCall(form, source.Name, destination.Name, NamesOf(angles))
        );
    }

    private void WriteColumns(string summary)
    {
        var names = new Names(_angles);
        bool clash = ColumnNames(_plan.Source).Intersect(ColumnNames(_plan.Target)).Any();
        Formal[] inputs = Columns(_plan.Source, ReadOnlySpan, "source");
        Formal[] outputs = Columns(_plan.Target, Span, "destination");
        WriteForm([.. inputs, .. AngleParameters(ReadOnlySpan(_plan.Angles.Keyword)), .. outputs], summary, () =>
            kernelStruct.WriteColumnsCall(NamesOf(inputs), NamesOf(outputs), _angles)
        );

        Formal[] Columns(UserStruct frame, Func<string, string> span, string side) =>
            [
                .. frame.Components.Select(component => new Formal(
                    span(frame.Number.Keyword),
                    names.Take(clash ? side + Names.Capitalised(component.Name) : Names.Uncapitalised(component.Name)),
                    members.Spelling.InFrame(frame, component)
                )),
            ];

        static IEnumerable<string> ColumnNames(UserStruct frame) =>
            frame.Components.Select(component => Names.Uncapitalised(component.Name));
    }

    private void WriteForm(Formal[] parameters, string summary, Action writeCall) =>
        members.WithArrow(
            new Signature("void", kernel.SingleValue.Name, parameters)
            {
                Accessibility = kernel.Ancestor.Accessibility,
                IsInlined = false,
            },
            [.. XmlDocs.Summary(kernel.SingleValue.Summary + summary), .. formula, .. Exception],
            writeCall
        );
}
