namespace Transforms.Generator.Planning.Members;

/// <summary>Plans the arithmetic of a matrix.</summary>
internal static class MatrixMembers
{
    public const string Product = "Multiply";

    // A covariance takes the gradient of a measurement, which is no vector of its frame.
    public static IReadOnlyList<MemberPlan> Of(FrameMatrix matrix) =>
        matrix.IsCovariance ? [.. Operators.Of(matrix)] : [TimesVector(matrix), .. Operators.Of(matrix)];

    private static MemberPlan TimesVector(FrameMatrix matrix)
    {
        Frame frame = matrix.Frame;
        var member = new MemberBuilder(matrix, Product, MemberKind.Operator);
        List<Node[]> entries = matrix.ByComponent(member.TakeFrame("matrix"));
        List<Node[]> vector = frame.ByComponent(member.TakeStruct("value", frame));
        var code = new Formula([.. frame.Components.SelectMany(Row)]);
        return member.Give(new StructValue(frame), code, $"Applies the matrix to a {frame.Name}.");

        Node[] Row(Component row) =>
            frame
                .Components.Zip(vector, (column, value) =>
                    matrix.EntryIn(new Cell(row, column)) is { } entry ? member.Product(entries[entry], value) : null
                )
                .OfType<Node[]>()
                .Aggregate((sum, product) => [.. sum.Zip(product, member.Add)]);
    }
}
