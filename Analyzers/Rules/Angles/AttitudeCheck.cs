using static Transforms.Analyzers.Words.EulerNames;

namespace Transforms.Analyzers.Angles;

/// <summary>Reads the names of the numbers that go into an attitude, and of those that come out.</summary>
/// <remarks>
/// Only other libraries' orders count. Any other may be a change of convention by hand: with Z forward, the turn about
/// Z is rightly called roll.
/// </remarks>
internal static class AttitudeCheck
{
    private const string ScalarFirst = "w, x, y, z";
    private const string ScalarLast = "x, y, z, w";

    public static void Check(IInvocationOperation call, BodyIndex body, Action<Finding> report)
    {
        if (call.TargetMethod.ContainingType?.AttitudeOwner is null)
        {
            return;
        }

        Finding? finding = call.TargetMethod.Name switch
        {
            "FromWxyz" => OfParts(call, call.Arguments, "Call FromXyzw"),
            "FromXyzw" => OfParts(call, call.Arguments, "Call FromWxyz"),
            "FromQuaternion" when Behind(call.Arguments[0].Value, body) is IObjectCreationOperation made => OfParts(
                made,
                made.Arguments,
                "Put w last"
            ),
            "FromYawPitchRoll" => OfRate(call, body)
                ?? OfAngles(call.Syntax, [.. InOrder(call.Arguments).Select(each => Scaled(each.Value).Name())]),
            "ToYawPitchRoll" => OfAngles(call.Syntax, ReceiversOf(call)),
            _ => null,
        };
        if (finding is not null)
        {
            report(finding);
        }
    }

    private static IOperation Behind(IOperation value, BodyIndex body) =>
        (body.Definitions.Of(value) is { Part: null, Value: { } defined } ? defined : value).WithoutConversions();

    private static List<IArgumentOperation> InOrder(IEnumerable<IArgumentOperation> arguments) =>
        [.. arguments.OrderBy(argument => argument.Parameter?.Ordinal)];

    /// <summary>The one value that is left without signs, constant factors and changes of unit.</summary>
    private static IOperation? Scaled(IOperation value) =>
        Products.FactorsOf(value).FindAll(factor => factor.Constant is null && !IsUnit(factor.Name)) switch
        {
            [{ Value: IInvocationOperation { TargetMethod.Name: "DegreesToRadians", Arguments: [var angle] } }] =>
                Scaled(angle.Value),
            [{ IsDivisor: false } only] => only.Value,
            _ => null,
        };

    private static bool IsUnit(string name) => AngleNames.IsChangeOfUnit(name) && AngleNamedBy(name) is null;

    private static Finding? OfParts(IOperation call, IEnumerable<IArgumentOperation> arguments, string wayOut)
    {
        string wanted = string.Join(", ", InOrder(arguments).Select(argument => argument.Parameter?.Name));
        string given = string.Join(", ", InOrder(arguments).Select(argument => PartNamedBy(argument.Value)));
        string message =
            $"The arguments are named {given} but the parameters are {wanted}: a level body is then turned by 180°. {wayOut}.";
        return (wanted, given) is (ScalarFirst, ScalarLast) or (ScalarLast, ScalarFirst)
            ? new Finding(AngleRules.OutOfOrder, call.Syntax, message)
            : null;
    }

    // A sign shows a conversion by hand, and the X of a Vector4 is only its first number.
    private static string? PartNamedBy(IOperation argument) =>
        Scaled(argument) is { } value
        && !argument.DescendantsAndSelf().Any(part => part is IUnaryOperation)
        && !Framework.IsVector((value as IMemberReferenceOperation)?.Instance?.Type)
        && Spelling.Of(value.Name()).Words is [.., var last]
            ? (last is ['q', _] ? last.Substring(1) : last)
            : null;

    private static Finding? OfRate(IInvocationOperation call, BodyIndex body) =>
        call.Arguments.FirstOrDefault(argument =>
            Place.Of(argument.Value.WithoutConversions()) is { } place
            && IsRate(place.Symbol.Name)
            && !body.Definitions.WritesTo(place).Any(AngleNameCheck.MakesAnAngle)
        )
            is { Value: var rate, Parameter.Name: var angle }
            ? new Finding(
                AngleRules.Speed,
                rate.Syntax,
                $"{rate.Quoted()} is named as a rate but '{angle}' is an angle. Pass the angle, which is the rate's integral."
            )
            : null;

    private static List<string> ReceiversOf(IOperation call) =>
        call.Ancestors().FirstOrDefault(outer => outer is not IConversionOperation) switch
        {
            IDeconstructionAssignmentOperation { Target: var target }
                when ((target as IDeclarationExpressionOperation)?.Expression ?? target) is ITupleOperation variables =>
                [.. variables.Elements.Select(each => Place.Of(each)?.Symbol.Name ?? "")],
            _ when call.Parent is IConversionOperation { Type: INamedTypeSymbol { IsTupleType: true } tuple } =>
            [
                .. tuple.TupleElements.Select(each => each.Name),
            ],
            _ => [],
        };

    private static Finding? OfAngles(SyntaxNode call, List<string> names)
    {
        (string Name, string Place)? wrong = names.ConvertAll(AngleNamedBy) switch
        {
            [not Yaw, _, Yaw] => (names[2], Roll),
            [Roll, Pitch, _] => (names[0], Yaw),
            _ => null,
        };
        return wrong is var (name, place)
            ? new Finding(
                AngleRules.OutOfOrder,
                call,
                $"'{name}' stands in the place of the {place}, so it is a turn about another axis. The order is yaw, pitch, roll."
            )
            : null;
    }
}
