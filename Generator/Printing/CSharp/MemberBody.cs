using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the statements of a member that works on single values, inside the method's braces.</summary>
internal sealed class MemberBody(CodeWriter code, MemberPlan plan)
{
    private readonly MemberPlan _member = plan with { Code = Inliner.Expand(plan.Code) };

    /// <param name="arguments">The expression of each of the plan's parameters.</param>
    /// <param name="names">The method's scope.</param>
    public void Write(IReadOnlyList<string> arguments, Names names)
    {
        Dictionary<Port, string> argumentOf = _member
            .Parameters.Zip(arguments, (port, argument) => (port, argument))
            .ToDictionary(pair => pair.port, pair => pair.argument);
        List<string> inputs = [.. _member.Inputs.Select(input => Read(input, argumentOf[input.Port]))];
        List<string> angles = [.. _member.Angles.Select(port => argumentOf[port])];
        (List<string> steps, List<string> results) = new ScalarPrinter(_member, code.Spelling, inputs, angles).Print(
            names
        );

        // Nothing can wrap; this only spares a checked build the tests.
        if (_member.Word.IsInteger)
        {
            code.Open("unchecked");
        }

        code.Lines(steps);
        Return([.. results.Zip(_member.Code.Results, Store)], arguments[0], names);
        if (_member.Word.IsInteger)
        {
            code.Close();
        }
    }

    private string Read(Input input, string argument)
    {
        string value = input.Component is { } component ? FrameSyntax.Member(argument, component) : argument;
        return input.Word is { } word && word != _member.Word ? $"({Spelling.Of(_member.Word)}){value}" : value;
    }

    private string Store(string result, Node node)
    {
        if (_member.Result is PwmValue)
        {
            string convert = _member.Word == Word.Float32 ? code.Spelling.Services + ".Bounded.Truncate" : "(int)";
            return node.IsCondition || node.IsOrdinal || _member.Word == Word.Int32 ? result : $"{convert}({result})";
        }

        NumberType number = _member.ResultNumber;
        if (number.IsFixed)
        {
            return FormattableString.Invariant(
                $"{code.Spelling.Services}.FixedPoint.SaturateQ{number.Bits - 1}({result})"
            );
        }

        return Word.Holding(number) == _member.Word ? result : $"({number.Keyword})({result})";
    }

    private void Return(List<string> results, string instance, Names names)
    {
        switch (_member.Result)
        {
            case StructValue value when _member.KeepsOtherFields:
                new CopySyntax(code, value.Struct).WriteReturn(instance, results, names.Take("result"));
                break;
            case StructValue value:
                code.Line($"return {FrameSyntax.New(value.Struct, results)};");
                break;
            case NumbersValue value when value != NumbersValue.Quaternion:
                code.List("return (", results, ");");
                break;
            case SinCosValue or PwmValue or NumbersValue:
                code.List($"return new {code.Spelling.Of(_member.Result)}(", results, ");");
                break;
            default:
                code.Line($"return {FrameSyntax.Numbers(_member.ResultNumber, results)[0]};");
                break;
        }
    }
}
