using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>A member that is nothing but one call of a routine, which can then fill in the result itself.</summary>
internal sealed class SoleCall(MemberPlan plan, Node call)
{
    public string Name => new StatementPrinter(plan, [], []).NameOf(call);

    /// <summary>Null for any other member, where a float must be widened, and in fixed point, which must saturate.</summary>
    public static SoleCall? In(MemberPlan plan)
    {
        List<Node> steps = [.. plan.Code.Nodes.Where(node => !node.IsLeaf && node.Operation != Operation.Result)];
        return
            steps is [{ HasSeveralResults: true } call]
            && !plan.Word.IsInteger
            && plan.Inputs.All(input => input.Word is not { IsInteger: false } word || word == plan.Word)
            && plan.Code.Results.All(result => result.Left == call)
            ? new SoleCall(plan, call)
            : null;
    }

    /// <summary>Each is an input or a flag. A timer's three inputs are passed as the one struct that they are.</summary>
    public IEnumerable<string> Arguments(Func<Input, string> place) =>
        call.Operands.SelectMany<Node, string>(operand =>
            (operand.Operation == Operation.Input ? plan.Inputs[(int)operand.Integer] : null) switch
            {
                null => [FormattableString.Invariant($"{operand.Integer}")],
                { Port.Quantity: PwmValue, Component.Axis: > 0 } => [],
                { Port.Quantity: PwmValue } timer => [place(timer with { Component = null })],
                { } input => [place(input)],
            }
        );

    /// <summary>The result's fields, in the order in which the routine gives them.</summary>
    public IEnumerable<string> Fields(TypeNames types)
    {
        IEnumerable<string> fields = plan.Result is StructValue value
            ? value.Struct.Components.Select(types.Field)
            : ["Sin", "Cos"];
        return fields
            .Zip(plan.Code.Results, (field, result) => (field, result.Integer))
            .OrderBy(each => each.Integer)
            .Select(each => each.field);
    }
}
