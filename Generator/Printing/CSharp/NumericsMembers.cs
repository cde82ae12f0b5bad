using Transforms.Generator.Planning.Members;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the conversions to and from the types of System.Numerics, which only C# has.</summary>
internal sealed class NumericsMembers(MemberWriter members, Frame frame, Func<Signature, bool> isTaken)
{
    private Spelling Spelling => members.Spelling;

    public void Write()
    {
        List<Component> inAxisOrder = [.. frame.Components.OrderBy(component => component.Axis)];
        if (frame.Number == NumberType.Float32 && inAxisOrder.Count == 2)
        {
            Write(new Conversion(Toolbox.Vector2, inAxisOrder, ["X", "Y"], Cast: ""));
        }

        if (frame.Number == NumberType.Float32 && inAxisOrder.Count == 3)
        {
            Write(new Conversion(Toolbox.Vector3, inAxisOrder, ["X", "Y", "Z"], Cast: ""));
        }

        if (
            frame.Number is { IsFixed: false, IsComplex: false }
            && GeometryMembers.VectorOf(frame) is { Count: 2 } plane
        )
        {
            string cast = frame.Number == NumberType.Float32 ? "(float)" : "";
            Write(new Conversion(Toolbox.Complex, plane, ["Real", "Imaginary"], cast));
        }
    }

    private void Write(Conversion conversion)
    {
        if (members.Code.Surroundings.Toolbox.Types.Contains(conversion.Type))
        {
            WriteTo(conversion);
            WriteFrom(conversion);
        }
    }

    private void WriteUnlessTaken(Signature signature, string summary, Action body)
    {
        if (!isTaken(signature))
        {
            members.WithArrow(signature, XmlDocs.Summary(summary), body);
        }
    }

    private void WriteTo(Conversion conversion)
    {
        Signature signature = new("global::" + conversion.Type, "To" + conversion.Name, [])
        {
            IsStatic = false,
            ReturnLabel = Spelling.InFrame(frame, target: "return: "),
        };
        IEnumerable<string> parts = conversion.Components.Select(component => FrameSyntax.Member("this", component));
        WriteUnlessTaken(signature, $"As a {conversion.Name}: {conversion.Pairs}.", () =>
            members.Code.List($"new {signature.ReturnType}(", parts, ");")
        );
    }

    private void WriteFrom(Conversion conversion)
    {
        Formal value = new("global::" + conversion.Type, "value", Spelling.InFrame(frame));
        string rest = conversion.Components.Count < frame.Components.Count ? " The other components are 0." : "";
        WriteUnlessTaken(
            new Signature(frame.Type.Qualified, "From" + conversion.Name, [value]),
            $"From a {conversion.Name}: {conversion.Pairs}.{rest}",
            () => members.Code.Line(FrameSyntax.New(frame, frame.Components.Select(Part)) + ";")
        );

        string Part(Component component) =>
            conversion.Parts.Where((_, index) => conversion.Components[index] == component).FirstOrDefault() is { } part
                ? $"{conversion.Cast}value.{part}"
                : $"({frame.Number.Keyword})0";
    }

    /// <summary>A type, the components that it holds, its own names for them, and the cast on the way back.</summary>
    private sealed record Conversion(string Type, IReadOnlyList<Component> Components, string[] Parts, string Cast)
    {
        public string Name => Type.Substring(Type.LastIndexOf('.') + 1);

        public string Pairs => string.Join(", ", Parts.Zip(Components, (part, held) => $"{part} is {held.Name}"));
    }
}
