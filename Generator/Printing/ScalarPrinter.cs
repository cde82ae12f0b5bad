using System.Globalization;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Prints a formula as C# over single numbers of the type <paramref name="word"/>.</summary>
internal sealed class ScalarPrinter(string word, NumberType arithmetic, IReadOnlyList<string> inputs, IReadOnlyList<string> angles) : FormulaPrinter(inputs, angles)
{
    /// <summary>A literal that reads back as exactly the rounded constant.</summary>
    public static string Literal(Node constant, string word) => word switch
    {
        "float" => constant.Value.ToSingle().ToString("G9", CultureInfo.InvariantCulture) + "f",
        "double" => constant.Value.High.ToString("G17", CultureInfo.InvariantCulture) + "d",
        _ => constant.Integer.ToString(CultureInfo.InvariantCulture) + (word == "long" ? "L" : ""),
    };

    protected override string Assignment(Node node, string name, string expression)
    {
        string constants = string.Join(", ", Constants(node).Select(ClosedForm.Describe).Where(text => arithmetic.IsFixed || text.Contains('√') || text.Contains('/')));
        return $"{(node.IsAngle ? arithmetic.SinCosType : word)} {name} = {expression};{(constants.Length == 0 ? "" : " // " + constants)}";
    }

    protected override string Operate(Node node) => node.Operation switch
    {
        Operation.Constant or Operation.IntegerConstant => Literal(node, word),
        Operation.Sin or Operation.Cos => !arithmetic.IsFixed ? $"{Text(node.Left)}.{node.Operation}"
            : $"{(word == "long" && arithmetic == NumberType.Q15 ? "(long)" : "")}{Text(node.Left)}.Wide{node.Operation}",
        _ when Fused(node) is { } call => $"{CodeWriter.Services}.Fused.{call}",
        Operation.Add or Operation.AddAngles => Infix(node, " + "),
        Operation.Subtract or Operation.SubtractAngles => Infix(node, " - "),
        Operation.Multiply => Infix(node, " * "),
        Operation.Negate => "-" + Operand(node.Left, Precedence(node) + 1),
        Operation.MultiplyHigh => $"{CodeWriter.Services}.FixedPoint.MultiplyHigh({Text(node.Left)}, {Text(node.Right)})",
        _ => FormattableString.Invariant($"{Operand(node.Left, 2)} {(node.Operation == Operation.ShiftLeft ? "<<" : ">>")} {node.Integer}"),
    };

    private IEnumerable<Real> Constants(Node? node) => node is null || IsLocal(node) ? []
        : !node.Value.IsZero ? [node.Value]
        : Constants(node.Left).Concat(Constants(node.Right));
}
