using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>Prints the struct of a frame or a matrix, and the function that makes one.</summary>
internal sealed class FrameText(UserStruct frame, TypeNames types)
{
    private const string NoConstructor = " What its C# constructor or accessors do to a value is not done here.";

    private readonly string _name = types.Struct(frame);
    private readonly string _number = Literals.TypeOf(frame.Number);

    public Block Struct()
    {
        string fields = string.Join(", ", frame.Components.Select(types.Field));
        string remark = frame.VectorForms == VectorForms.None ? NoConstructor : "";
        string declaration = $"typedef struct {_name} {{ {_number} {fields}; }} {_name};";
        return new Block([.. Layout.Comment(Describe() + remark), .. Layout.Wrap(declaration)]);
    }

    /// <summary>C++ has no compound literal, so a result that is to fit one line needs this.</summary>
    /// <param name="structs">The names that its parameters must not hide.</param>
    public Helper Maker(IEnumerable<string> structs)
    {
        var scope = new Names(structs);
        List<string> parts = [.. frame.Parts.Select(_ => scope.Take("x"))];
        (string name, string made) = (types.Maker(frame), scope.Take("made"));
        IEnumerable<string> fields = frame.Number.IsComplex
            ? ComplexPairs.Of(parts).Select(pair => $"{{ {pair} }}")
            : parts;
        IEnumerable<string> lines = Layout.Function(
            $"$TRF_INLINED {_name} ${name}({string.Join(", ", parts.Select(part => $"{Literals.TypeOf(frame.Number.Part)} {part}"))})",
            [$"const {_name} {made} = {{ {string.Join(", ", fields)} }};", $"return {made};"]
        );
        return new Helper([name], string.Join("\n", lines), NeedsDouble: false, IsRealTime: false);
    }

    private string Describe()
    {
        string path = TypeNames.PathOf(frame.Type.Qualified);
        string format = frame.Number.IsFixed ? FormattableString.Invariant($", in Q{frame.Number.Bits - 1}") : "";
        string origin = frame switch
        {
            FrameMatrix matrix => matrix.Role,
            Attitude attitude => $"the unit quaternion that takes {attitude.Direction}, and its "
                + "matrix. Only its From functions fill in both",
            Frame { Parent: { } parent, Step: var step } => $"from {parent.Name} by {Conventions.Describe(step)}",
            Frame { Winding: { } winding } => "a root, on " + Conventions.Describe(winding),
            _ => "a Cartesian root",
        };
        return $"{path}{format}: {origin}.";
    }
}
