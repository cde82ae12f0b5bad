using System.Collections.Immutable;
using Transforms.Analyzers.Checks;

namespace Transforms.Analyzers.Flow;

// Calls and constructors. A label crosses a method only through an attribute, or if the method is one of the few known here.
internal sealed partial class Evaluator
{
    private static bool IsMathematics(IMethodSymbol method) =>
        method is { IsStatic: true, ContainingType: { } type } && (type.Number is not null || type.Name is "Math" or "MathF" or "Mathf" || IsVector(type));

    /// <summary>Evaluates and checks the arguments, and returns them in the order of the parameters.</summary>
    private Operand[] Arguments(ImmutableArray<IArgumentOperation> arguments)
    {
        Operand[] values = arguments.IsEmpty ? [] : new Operand[arguments.Length];
        for (int index = 0; index < arguments.Length; index++)
        {
            values[Place(index)] = Operand(arguments[index].Value);
        }

        for (int index = 0; index < arguments.Length; index++)
        {
            if (arguments[index] is { Parameter: { } parameter, ArgumentKind: not ArgumentKind.DefaultValue } argument)
            {
                Pass(values[Place(index)], argument.Value, parameter, arguments);
            }
        }

        return values;

        int Place(int index) => arguments[index].Parameter?.Ordinal is { } ordinal && ordinal < arguments.Length ? ordinal : index;
    }

    private void Pass(Operand value, IOperation written, IParameterSymbol parameter, ImmutableArray<IArgumentOperation> all)
    {
        // A column that is transformed in place is rightly in one frame before and in another after.
        if (value.Label is Quantity && parameter.Type.IsRefLikeType && parameter.Type.Name == "Span" && SourceOf(Bare(written)) is { } buffer && IsAlsoRead(buffer, all))
        {
            if (buffer is ILocalSymbol or IParameterSymbol)
            {
                Set(buffer, null);
            }

            return;
        }

        if (parameter.RefKind != RefKind.Out)
        {
            Stores.Check(parameter, value);
        }

        if (parameter.RefKind is RefKind.Ref or RefKind.Out)
        {
            Write(written, value with { Label = parameter.RefKind == RefKind.Out ? Declared(parameter) : Labels.Of(parameter) }, trustsName: parameter.RefKind == RefKind.Out);
        }
    }

    private bool IsAlsoRead(ISymbol buffer, ImmutableArray<IArgumentOperation> arguments) =>
        arguments.Any(other => other.Parameter?.Type.ElementOf("ReadOnlySpan") is not null && buffer.Is(SourceOf(Bare(other.Value))));

    private Label? Create(IObjectCreationOperation creation)
    {
        Operand[] arguments = Arguments(creation.Arguments);
        return creation.Type?.SinCosNumber is not null ? (arguments is [var sin, var cos] ? AngleCheck.Construct(sin, cos, creation.Syntax, _findings) : new NoAngle())
            : IsVector(creation.Type) && arguments.Length == creation.Type!.Name[creation.Type.Name.Length - 1] - '0' ? new Several([.. arguments.Select(argument => argument.Label)])
            : creation.Type is { Name: "Span" or "ReadOnlySpan" } && arguments.Length > 0 ? Element(arguments[0].Label, null)
            : null;
    }

    private Label? Call(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        Label? instance = Evaluate(call.Instance);
        Operand[] arguments = Arguments(call.Arguments);
        _body.Casts.Check(call, _findings);
        if (Labels.Of(method) is { } declared)
        {
            return declared;
        }

        if (instance is Quantity && method.Name is "CompareTo" or "Equals" && arguments is [var other])
        {
            MeetingCheck.Comparison(new Operand(instance, call.Instance!.Syntax), other, call.Syntax, _findings);
        }

        if (method.ContainingType?.SinCosNumber is not null && method.IsStatic && arguments is [var angle])
        {
            if (method.Name != "FromDegrees" && method.Name != "FromTurns")
            {
                Stores.Check(new Angle(null), method.Parameters[0], angle);
            }

            return angle.Label is Angle known ? known with { InDegrees = false } : null;
        }

        return IsMathematics(method) && arguments.Length > 0 ? Mathematics(call, arguments)
            : method is { Name: "AsSpan" or "AsMemory" or "Slice" or "ToArray" or "GetEnumerator" } && method.ContainingNamespace.ToString().StartsWith("System", StringComparison.Ordinal)
            ? Element(method.IsStatic ? arguments.FirstOrDefault().Label : instance, null)
            : NameHints.Of(method.Name);
    }

    private Label? Mathematics(IInvocationOperation call, Operand[] arguments)
    {
        Label? first = arguments[0].Label;
        switch (call.TargetMethod.Name)
        {
            case "Sin" or "Cos":
                return new Trigonometric(call.TargetMethod.Name == "Sin", first as Angle);
            case "SinCos":
                return new Several([new Trigonometric(true, first as Angle), new Trigonometric(false, first as Angle)]);
            case "Abs":
                return first is Quantity quantity ? quantity with { IsMagnitude = !quantity.IsScaled, IsNegated = false } : null;
            case "Atan2" when arguments.Length == 2:
                MeetingCheck.Arctangent(arguments[0], arguments[1], call.Syntax, _findings);
                return null;
            case "Min" or "Max" when arguments.Length == 2:
                MeetingCheck.Bound(arguments[0], arguments[1], call.Syntax, _findings);
                Label? second = arguments[1].Label;
                return first is Quantity left && second is Quantity right ? left.Merge(right) : first as Quantity ?? second as Quantity;
            case "Clamp" when arguments.Length == 3:
                MeetingCheck.Bound(arguments[0], arguments[1], call.Syntax, _findings);
                MeetingCheck.Bound(arguments[0], arguments[2], call.Syntax, _findings);
                return first is Quantity or Angle ? first : null;
            case "IEEERemainder" or "Ieee754Remainder":
                return first as Angle;
            case "DegreesToRadians" or "RadiansToDegrees":
                return (first as Angle ?? new Angle(null)) with { InDegrees = call.TargetMethod.Name == "RadiansToDegrees" };
            default:
                return NameHints.Of(call.TargetMethod.Name) is Trigonometric || call.TargetMethod.Name == "Tan" ? Trigonometric.Some : null;
        }
    }
}
