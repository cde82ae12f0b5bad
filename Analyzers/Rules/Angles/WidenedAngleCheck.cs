using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Angles;

/// <summary>Finds a binary angle that C# converts, with no cast, for a parameter in radians or a wider format.</summary>
internal static class WidenedAngleCheck
{
    public static void Check(BodyIndex body, DeclaredLabels labels, Action<Finding> report)
    {
        foreach (IArgumentOperation argument in body.Arguments)
        {
            if (
                WidenedIn(argument.Value) is { } value
                && argument.Parameter is { Type.Number: { } wanted } parameter
                && TakesAngle(parameter, labels)
                && BitsOf(value) < (wanted.IsFixed ? wanted.Bits : int.MaxValue)
                && IsBinaryAngle(value, wanted, body, labels)
            )
            {
                string message = Explain(argument.Value, BitsOf(value)!.Value, parameter, wanted);
                report(new Finding(AngleRules.Widened, argument.Value.Syntax, message));
            }
        }
    }

    /// <summary>The value that is widened: by a conversion, or by C#'s sum of two shorts, which is an int.</summary>
    private static IOperation? WidenedIn(IOperation argument)
    {
        IOperation value = Unwidened(argument);
        if (
            value is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum
            && BitsOf(Unwidened(sum.LeftOperand)) == NumberType.Q15.Bits
            && BitsOf(Unwidened(sum.RightOperand)) == NumberType.Q15.Bits
        )
        {
            value = Unwidened(sum.LeftOperand);
        }

        return value == argument || value.ConstantValue.HasValue ? null : value;
    }

    public static IOperation Unwidened(IOperation value) =>
        value is IConversionOperation { IsImplicit: true, OperatorMethod: null } widening ? widening.Operand : value;

    private static int? BitsOf(IOperation value) =>
        value.Type?.SpecialType switch
        {
            SpecialType.System_Int16 or SpecialType.System_UInt16 => NumberType.Q15.Bits,
            SpecialType.System_Int32 or SpecialType.System_UInt32 => NumberType.Q31.Bits,
            _ => null,
        };

    private static bool TakesAngle(IParameterSymbol parameter, DeclaredLabels labels)
    {
        if (parameter.ContainingType?.SinCosNumber is not null)
        {
            return parameter.Name is "radians" or "angle";
        }

        // An int that is labelled for a Q15 frame only holds a Q15 angle in a wider variable.
        return labels.Of(parameter) is Angle { Frame.Frame.Number: var number, InDegrees: false }
            && (number != NumberType.Q15 || !parameter.Type.Number!.IsFixed || IsTransform(parameter.ContainingSymbol));
    }

    private static bool IsTransform(ISymbol method) => method.Transform is not null;

    private static bool IsBinaryAngle(IOperation value, NumberType wanted, BodyIndex body, DeclaredLabels labels)
    {
        ISymbol? symbol = Place.Of(value)?.Symbol ?? (value as IInvocationOperation)?.TargetMethod;
        string name = symbol?.Name ?? "";
        if (
            Lexicon.Radians.IsIn(name)
            || Lexicon.Degrees.IsIn(name)
            || IsCounter(symbol)
            || IsWholeRadians(value, body)
        )
        {
            return false;
        }

        if (symbol is not null && labels.Of(symbol) is Angle)
        {
            return true;
        }

        return BitsOf(value) == NumberType.Q15.Bits
            ? !(wanted.IsFixed && Lexicon.Increment.IsIn(name))
            : AngleNames.IsAngle(name) || Lexicon.BinaryAngle.IsIn(name);
    }

    private static bool IsCounter(ISymbol? symbol) =>
        symbol is ILocalSymbol { DeclaringSyntaxReferences: [var declaration] }
        && declaration.GetSyntax() is ForEachStatementSyntax or { Parent.Parent: ForStatementSyntax };

    // As in var theta = 0, which is an int by accident.
    private static bool IsWholeRadians(IOperation value, BodyIndex body) =>
        body.Definitions.Of(value)?.Value?.WithoutConversions().ConstantValue.Value is int and >= -6 and <= 6;

    private static string Explain(IOperation value, int bits, IParameterSymbol parameter, NumberType wanted)
    {
        string given = FormattableString.Invariant($"{value.Quoted()} is a binary angle of {bits} bits");
        string halfTurn = bits == NumberType.Q15.Bits ? "32768" : "2147483648";
        return wanted.IsFixed
            ? $"{given} but '{parameter.Name}' has 32: the frame turns 65536 times too little. Shift it left by 16."
            : $"{given} but '{parameter.Name}' is in radians: each step counts as a radian. Multiply it by π/{halfTurn}.";
    }
}
