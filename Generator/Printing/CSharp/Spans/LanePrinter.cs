using Transforms.Generator.Planning;
using static System.FormattableString;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Prints a formula as the body of <c>ApplyToLanes</c>, over vectors of any width.</summary>
internal sealed class LanePrinter : FormulaPrinter
{
    // The JIT gives each vector of a long method a slot of its own, so the stack would grow with the formula.
    private const int MostOperations = 1500;

    private readonly KernelPlan _plan;
    private readonly string _angleType;
    private readonly Names _names;

    // A narrow kernel adds binary angles, so their sines and cosines have locals of their own.
    private readonly Dictionary<Node, string> _evaluated = [];

    private LanePrinter(KernelPlan plan, Spelling spelling, Names names, string[] inputs, string[] angles)
        : base(plan.Code, inputs, angles)
    {
        _plan = plan;
        _angleType = spelling.Services + ".LaneAngle<TVector>";
        _names = names;
    }

    private bool IsNarrow => _plan.SinCos.IsNarrow;

    private string ConstantMethod => _plan.Word == Word.Int64 ? "LongConstant" : "Constant";

    /// <summary>Whether the loops have lanes for a plan's numbers and for all of its operations.</summary>
    public static bool CanPrint(KernelPlan plan)
    {
        bool isUsualWord = plan.Word == Word.For(plan.Arithmetic);
        bool callsOut = plan.Code.Nodes.Any(node => node.Operation is Operation.Call or Operation.Divide);
        return isUsualWord
            && !callsOut
            && plan.Code.Nodes.Count <= MostOperations
            && FitsLanes(plan.Source.Number)
            && FitsLanes(plan.Target.Number);

        // A fixed-point number is widened to a lane of twice its size.
        bool FitsLanes(NumberType number) => Word.For(number).Bits == plan.Word.Bits;
    }

    /// <param name="code">The writer.</param>
    /// <param name="plan">The formula.</param>
    /// <param name="held">The field that holds each of the route's angles, or none if the lanes give them.</param>
    public static void Write(CodeWriter code, KernelPlan plan, IReadOnlyList<string> held)
    {
        var names = new Names(["math", "lanes", "TVector", "TMath", "TLanes"]);
        List<RunTimeAngle> all = [.. plan.Route.Angles];
        string[] angles =
        [
            .. Names
                .OfAngles(all)
                .Where((_, index) => !all[index].IsAttitude)
                .Select(angle => names.Take(angle.TrimStart('@'))),
        ];
        string[] inputs =
        [
            .. plan.Source.Parts.Select(input => names.Take($"{Names.Uncapitalised(input.Name)}{input.Part}")),
        ];
        IEnumerable<string> entries =
            from attitude in plan.Route.Attitudes
            from part in attitude.Parts
            select $"math.Constant(this.{held[all.IndexOf(attitude.Angle)]}.{part.Name})";
        var printer = new LanePrinter(plan, code.Spelling, names, [.. inputs, .. entries], angles);

        IEnumerable<string> heldAngles = held.Where((_, index) => !all[index].IsAttitude);
        code.Lines(
            held.Count == 0 ? angles.SelectMany(printer.ReadAngle) : angles.Zip(heldAngles, printer.SpreadAngle)
        );
        code.Lines(inputs.Select((input, index) => Invariant($"TVector {input} = lanes.Read({index});")));
        (List<string> steps, List<string> results) = printer.Print(names);
        foreach (string step in steps.SelectMany(step => step.Split('\n')))
        {
            code.Line(step);
        }

        foreach (string write in results.Select((result, index) => Invariant($"lanes.Write({index}, {result});")))
        {
            code.Line(write);
        }
    }

    protected override string Assignment(Node node, string name, string expression)
    {
        if (node.IsAngle && IsNarrow)
        {
            return string.Join("\n", [$"TVector {name} = {expression};", .. Evaluate(node, name)]);
        }

        return $"{(node.IsAngle ? _angleType : "TVector")} {name} = {expression};";
    }

    protected override string Operate(Node node) =>
        node.Operation switch
        {
            _ when node.IsConstant => $"math.{ConstantMethod}({Spelling.Literal(node, _plan.Word)})",
            _ when !_plan.Word.IsInteger && Formula.IsFused(node) =>
                $"math.Multiply{node.Operation}({FusedArguments(node)})",
            Operation.Sin or Operation.Cos => $"{SinCosOf(node.Operands[0])}.{node.Operation}",
            Operation.AddAngles => $"{(IsNarrow ? "math" : "lanes")}.Add({Arguments(node)})",
            Operation.SubtractAngles => $"{(IsNarrow ? "math" : "lanes")}.Subtract({Arguments(node)})",
            Operation.ShiftLeft or Operation.ShiftRight => Invariant(
                $"math.{node.Operation}({Arguments(node)}, {node.Integer})"
            ),
            _ => $"math.{node.Operation}({Arguments(node)})",
        };

    private string SpreadAngle(string name, string field) =>
        $"var {name} = new {_angleType}(math.Constant(this.{field}.Sin), math.Constant(this.{field}.Cos));";

    private IEnumerable<string> ReadAngle(string name, int index)
    {
        if (!IsNarrow)
        {
            return [Invariant($"{_angleType} {name} = lanes.Angle({index});")];
        }

        IEnumerable<Node> parameter = Formula.Nodes.Where(node =>
            node.Operation == Operation.Angle && node.Integer == index
        );
        string read = Invariant($"TVector {name} = lanes.BinaryAngle({index});");
        return [read, .. parameter.SelectMany(node => Evaluate(node, name))];
    }

    /// <summary>Declares the sine and cosine of a binary angle, if the formula reads them.</summary>
    private string[] Evaluate(Node angle, string name)
    {
        if (!Formula.Nodes.Any(node => node.Operation is Operation.Sin or Operation.Cos && node.Left == angle))
        {
            return [];
        }

        _evaluated[angle] = _names.Take(name.TrimStart('@') + "SinCos");
        return [$"{_angleType} {_evaluated[angle]} = lanes.FromBinaryAngle({name});"];
    }

    private string SinCosOf(Node angle) => IsNarrow ? _evaluated[angle] : Text(angle);
}
