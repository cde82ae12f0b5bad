using System.Globalization;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>How C# writes the types, constants and labels of a plan, in one compilation.</summary>
internal sealed class Spelling(Toolbox toolbox)
{
    public string Runtime { get; } = toolbox.RuntimeAlias + "::Transforms";

    public string Services => Runtime + ".CompilerServices";

    public static string Of(Word word) =>
        word switch
        {
            { IsInteger: true } => word.Bits == 64 ? "long" : "int",
            _ => word.Bits == 64 ? "double" : "float",
        };

    /// <summary>A literal that reads back as exactly the rounded constant.</summary>
    public static string Literal(Node constant, Word word) =>
        word switch
        {
            { IsInteger: false, Bits: 32 } => constant.Value.ToSingle().ToString("G9", CultureInfo.InvariantCulture)
                + "f",
            { IsInteger: false } => constant.Value.High.ToString("G17", CultureInfo.InvariantCulture) + "d",
            _ => constant.Integer.ToString(CultureInfo.InvariantCulture) + (word.Bits == 64 ? "L" : ""),
        };

    public string Of(Quantity quantity) =>
        quantity switch
        {
            StructValue value => value.Struct.Type.Qualified,
            NumberValue value => value.Number.Keyword,
            SinCosValue value => $"{Runtime}.{value.Name}",
            PwmValue value => $"{Runtime}.{value.Name}",
            NumbersValue value when value == NumbersValue.Quaternion => "global::" + Toolbox.Quaternion,
            NumbersValue value =>
                $"({string.Join(", ", value.Fields.Select(field => $"{value.Number.Keyword} {field}"))})",
            AxisValue => Runtime + ".Axis",
            _ => "int",
        };

    /// <summary>An expression for the sine and cosine of an angle that is a number.</summary>
    public string Evaluate(SinCosValue sinCos, string angle) =>
        $"{Of(sinCos)}.{(sinCos.Number.IsFixed ? "FromBinaryAngle" : "FromRadians")}({angle})";

    /// <summary>The label of a whole vector or of one component, or "" where the frame cannot be named.</summary>
    public string InFrame(UserStruct frame, Component? component = null, string target = "")
    {
        string named = component is null ? "" : $", \"{component.Name}\"";
        return frame.Type.InAttribute is { } type ? $"[{target}{Runtime}.InFrame(typeof({type}){named})]" : "";
    }

    public string AngleOf(RunTimeAngle? angle, string target = "") =>
        angle?.Owner.InAttribute is { } type ? $"[{target}{Runtime}.AngleOf(typeof({type}))]" : "";
}
