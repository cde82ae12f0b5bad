using System.Text.RegularExpressions;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>
/// Prints a member's formula as C. Every floating-point product goes through <c>trf_f32</c> or <c>trf_f64</c>, or
/// gcc would fuse it with a sum that C# keeps apart. A left shift is a product, which is defined for negatives too.
/// </summary>
internal sealed class StatementPrinter(MemberPlan member, IReadOnlyList<string> inputs, IReadOnlyList<string> angles)
    : FormulaPrinter(member.Code, inputs, angles)
{
    private readonly Word _word = member.Word;
    private readonly string _type = Literals.TypeOf(member.Word);
    private readonly string _suffix = Literals.SuffixOf(member.Word);

    // Fast math may reorder a kernel's sums. Those that a decision or a bound rests on must stay as they are.
    private readonly bool _keepsSums =
        !member.Word.IsInteger && member.Code.Nodes.Any(node => node.Operation is Operation.Call or Operation.Branch);

    private SinCosValue SinCos => (SinCosValue)member.Angles[0].Quantity;

    /// <summary>An expression that the compiler may not merge with the arithmetic around it.</summary>
    public static string Rounded(string expression, Word word) => $"$trf_{Literals.SuffixOf(word)}({expression})";

    public static string NameOf(MemberPlan routine) => $"{Stem(routine.Name)}_{Literals.SuffixOf(routine.Word)}";

    protected override string Assignment(Node node, string name, string expression)
    {
        expression = MustBeKept(node) ? Kept(expression) : expression;
        string explanation = member.Kind == MemberKind.Routine ? "" : Ascii.Comment(Explanation(node, _word));
        string comment = explanation.Length == 0 ? "" : $" /* {explanation} */";
        string type =
            node.IsAngle ? "$" + SinCos.Name
            : node.IsCondition || node.IsOrdinal ? "int"
            : _type;
        return $"const {type} {name} = {expression};{comment}";
    }

    protected override IEnumerable<string> Results(Node call, IReadOnlyList<string> locals) =>
        [
            .. locals.Select(Declaration),
            $"{NameOf(call)}({Arguments(call)}, {string.Join(", ", locals.Select(local => "&" + local))});",
        ];

    protected override string Declaration(string local) => $"{_type} {local};";

    protected override string Operate(Node node) =>
        node.Operation switch
        {
            _ when node.IsConstant => Literals.Of(node, _word),
            Operation.Add when IsFused(node) => $"$trf_fma_{_suffix}({FusedArguments(node)})",
            Operation.Subtract when IsFused(node) => $"$trf_fms_{_suffix}({FusedArguments(node)})",
            Operation.Sin or Operation.Cos => SineOrCosine(node),
            Operation.AddAngles => $"${SinCos.Name}_Add({Arguments(node)})",
            Operation.SubtractAngles => $"${SinCos.Name}_Subtract({Arguments(node)})",
            Operation.Add when IsDoubling(node) => Rounded(Sum(node, "+"), _word),
            Operation.Add => Sum(node, "+"),
            Operation.Subtract => Sum(node, "-"),
            Operation.Multiply => Product(node, "*"),
            Operation.Divide => Product(node, "/"),
            Operation.Less when MayMeetNaN(node) => $"$trf_less_{_suffix}({Given(node)})",
            Operation.AtMost when MayMeetNaN(node) => $"$trf_at_most_{_suffix}({Given(node)})",
            Operation.Negate => "-" + Operand(node.Operands[0], Binding.Atom),
            Operation.Absolute => $"$trf_abs_{_suffix}({Arguments(node)})",
            Operation.Root => $"$trf_sqrt_{_suffix}({Arguments(node)})",
            Operation.MultiplyHigh => $"$trf_multiply_high_{_suffix}({Arguments(node)})",
            Operation.MultiplyHalves => $"$trf_multiply_halves_{_suffix}({Arguments(node)})",
            Operation.ShiftRight when RoundedBy(node) is { } value => FormattableString.Invariant(
                $"$trf_round_i32({Text(value)}, {node.Integer})"
            ),
            Operation.ShiftLeft => $"{Operand(node.Operands[0], Binding.Sign)} * {PowerOfTwo(node.Integer)}",
            Operation.ShiftRight => FormattableString.Invariant(
                $"{Operand(node.Operands[0], Binding.Sign)} >> {node.Integer}"
            ),
            _ => Logic(node) ?? $"{NameOf(node)}({Given(node)})",
        };

    protected override Binding BindingOf(Node node) =>
        node.Operation switch
        {
            _ when IsFused(node) || IsDoubling(node) || RoundedBy(node) is not null => Binding.Atom,
            Operation.Less or Operation.AtMost when MayMeetNaN(node) => Binding.Atom,
            _ when node.IsConstant => Binding.Sign,
            Operation.Multiply or Operation.Divide when !_word.IsInteger => Binding.Atom,
            Operation.ShiftLeft => Binding.Product,
            _ => base.BindingOf(node),
        };

    private bool MustBeKept(Node node) =>
        _keepsSums && node.Operation is Operation.Add or Operation.Subtract && !IsFused(node);

    // A helper that compares its arguments subtracts them. After a guard, comparisons are plain.
    private string Given(Node call) =>
        string.Join(
            ", ",
            call.Operands.Select(each =>
                MustBeKept(each) && !IsLocal(each) && !member.IsGuarded ? Kept(Text(each)) : Text(each)
            )
        );

    private string Kept(string expression) => $"$trf_kept_{_suffix}({expression})";

    private bool IsFused(Node node) => !_word.IsInteger && Formula.IsFused(node);

    // gcc takes x + x for a product, and fused it would not overflow.
    private bool IsDoubling(Node node) =>
        !_word.IsInteger && node.Operation == Operation.Add && node.Left == node.Right;

    // A timer's counts are compared as the integers that they are.
    private bool MayMeetNaN(Node comparison) =>
        !_word.IsInteger
        && !member.IsGuarded
        && !(
            comparison.Left is { Operation: Operation.Input } input
            && member.Inputs[(int)input.Integer].Port.Quantity is PwmValue
        );

    /// <summary>The 32-bit value that a shift rounds, by adding half of its last place first.</summary>
    private Node? RoundedBy(Node node)
    {
        if (node is not { Operation: Operation.ShiftRight, Left: { Operation: Operation.Add } sum })
        {
            return null;
        }

        bool addsHalf = sum.Right is { IsConstant: true } half && half.Integer == 1L << (int)(node.Integer - 1);
        return addsHalf && _word == Word.Int32 && !Formula.IsStep(sum) ? sum.Left : null;
    }

    private string PowerOfTwo(long exponent) => Literals.Integer(1L << (int)exponent, _word.Bits);

    // A product in a sum gets parentheses that C does not need and MISRA asks for.
    private string Sum(Node node, string symbol)
    {
        Node left = node.Operands[0];
        string first = Operand(left, BindingOf(left) == Binding.Sum ? Binding.Sum : Binding.Sign);
        return $"{first} {symbol} {Operand(node.Operands[1], Binding.Sign)}";
    }

    private string Product(Node node, string symbol)
    {
        // Fast math would take one reciprocal for several quotients, and that can overflow.
        Node right = node.Operands[1];
        bool sharesDivisor =
            node.Operation == Operation.Divide
            && Formula.Nodes.Count(other => other.Operation == Operation.Divide && other.Right == right) > 1;
        string second = sharesDivisor ? Kept(Text(right)) : Operand(right, Binding.Sign);
        string product = $"{Operand(node.Operands[0], Binding.Sign)} {symbol} {second}";
        return _word.IsInteger ? product : Rounded(product, _word);
    }

    private string SineOrCosine(Node node) =>
        _word.IsInteger ? $"({_type}){Arguments(node)}.Wide{node.Operation}" : $"{Arguments(node)}.{node.Operation}";

    // C has no overloads, so Length(x, y) is trf_length2_f32 and LimitFirst is trf_limit_first_f32.
    public string NameOf(Node call)
    {
        Routine routine = call.Routine!;
        string stem = routine.Name switch
        {
            "Larger" when member.IsGuarded => "trf_max",
            "Smaller" when member.IsGuarded => "trf_min",
            _ => Stem(routine.Name),
        };
        int size = routine.Results > 1 ? routine.Results : call.Operands.Count;
        string sized = FormattableString.Invariant($"{stem}{size}_{_suffix}");
        return "$" + (HelperLibrary.All.Defines(sized) ? sized : $"{stem}_{_suffix}");
    }

    private static string Stem(string routine) =>
        "trf" + Regex.Replace(routine, "[A-Z]", capital => "_" + capital.Value.ToLowerInvariant());
}
