using System.Runtime.CompilerServices;
using static Transforms.Analyzers.Angles.WidenedAngleCheck;

namespace Transforms.Analyzers.Angles;

/// <summary>
/// Finds a duty that C# gives to the wrong overload of <c>PwmTimer.Count</c>. Arithmetic on a short gives an int, which
/// is Q31, and a long or a uint becomes a float.
/// </summary>
internal static class WidenedDutyCheck
{
    public static void Check(IInvocationOperation call, Action<Finding> report)
    {
        if (
            call is not { TargetMethod: { Name: "Count", ContainingType: { Name: "PwmTimer", IsOurs: true } } }
            || call.Arguments is not [{ Value: var duty }]
            || Unwidened(duty).ConstantValue.Value is 0
        )
        {
            return;
        }

        string? problem = (duty.Type?.SpecialType, Unwidened(duty).Type?.SpecialType) switch
        {
            (SpecialType.System_Int32, _) when IsShort(duty) => "has the size of a Q15 duty, but is an int, which is "
                + "Q31: the count is always the lowest. Clamp it and cast it to short, or write 1f for a full duty",
            (SpecialType.System_Single, SpecialType.System_UInt32 or SpecialType.System_Int64) => "is a whole number, "
                + "but is taken as a float from 0 to 1. Clamp it and cast it to int, which is Q31",
            _ => null,
        };
        if (problem is not null)
        {
            report(new Finding(AngleRules.Widened, duty.Syntax, $"{duty.Quoted()} {problem}."));
        }
    }

    // Only what cannot grow by more than a few bits. A product or a shift to the left may be the very scaling.
    private static bool IsShort(IOperation value)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Unwidened(value) switch
        {
            { Type.SpecialType: SpecialType.System_Int16 or SpecialType.System_UInt16 } => true,
            { ConstantValue.Value: int constant } => constant is >= short.MinValue and <= -short.MinValue,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum => IsShort(
                sum.LeftOperand
            ) && IsShort(sum.RightOperand),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide or BinaryOperatorKind.RightShift } part =>
                IsShort(part.LeftOperand),
            _ => false,
        };
    }
}
