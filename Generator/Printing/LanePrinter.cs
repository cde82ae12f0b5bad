using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Prints a formula as the body of <c>ApplyToLanes</c>, over vectors of any width.</summary>
internal sealed class LanePrinter(string word, IReadOnlyList<string> inputs, IReadOnlyList<string> angles) : FormulaPrinter(inputs, angles)
{
    public const string AngleType = CodeWriter.Services + ".LaneAngle<TVector>";

    protected override string Assignment(Node node, string name, string expression) => $"{(node.IsAngle ? AngleType : "TVector")} {name} = {expression};";

    protected override string Operate(Node node) => node.Operation switch
    {
        Operation.Constant or Operation.IntegerConstant => $"math.Constant({ScalarPrinter.Literal(node, word)})",
        Operation.Sin or Operation.Cos => $"{Text(node.Left)}.{node.Operation}",
        _ when Fused(node) is { } call => "math." + call,
        Operation.AddAngles => $"lanes.Add({Text(node.Left)}, {Text(node.Right)})",
        Operation.SubtractAngles => $"lanes.Subtract({Text(node.Left)}, {Text(node.Right)})",
        Operation.Negate => $"math.Negate({Text(node.Left)})",
        Operation.ShiftLeft or Operation.ShiftRight => FormattableString.Invariant($"math.{node.Operation}({Text(node.Left)}, {node.Integer})"),
        _ => $"math.{node.Operation}({Text(node.Left)}, {Text(node.Right)})",
    };
}
