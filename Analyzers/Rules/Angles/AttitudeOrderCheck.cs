namespace Transforms.Analyzers.Angles;

/// <summary>Finds the numbers of an attitude in another library's order, on their way in or out.</summary>
/// <remarks>Any other order, and any sign, may be a change of convention by hand.</remarks>
internal static class AttitudeOrderCheck
{
    private const string ScalarFirst = "wxyz";
    private const string ScalarLast = "xyzw";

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
            "ToYawPitchRoll" => OfAngles(call),
            _ => null,
        };
        if (finding is not null)
        {
            report(finding);
        }
    }

    private static IOperation Behind(IOperation value, BodyIndex body) =>
        (body.Definitions.Of(value) is { Part: null, Value: { } defined } ? defined : value).WithoutConversions();

    private static Finding? OfParts(IOperation call, IEnumerable<IArgumentOperation> arguments, string wayOut)
    {
        List<IArgumentOperation> ordered = [.. arguments.OrderBy(argument => argument.Parameter?.Ordinal)];
        string wanted = string.Concat(ordered.Select(argument => argument.Parameter?.Name));
        string given = string.Concat(ordered.Select(argument => PartNamedBy(argument.Value.WithoutConversions())));
        return (wanted, given) is (ScalarFirst, ScalarLast) or (ScalarLast, ScalarFirst)
            ? new Finding(
                AngleRules.OutOfOrder,
                call.Syntax,
                $"The arguments are named {string.Join(", ", given.AsEnumerable())} but the parameters are {string.Join(", ", wanted.AsEnumerable())}: "
                    + $"that is another rotation, and no turn reads as half a turn. {wayOut}."
            )
            : null;
    }

    // The X of a Vector4 is only its first number.
    private static string PartNamedBy(IOperation value) =>
        value.SymbolOf() is { } symbol
        && !Framework.IsVector((value as IMemberReferenceOperation)?.Instance?.Type)
        && Spelling.Of(symbol.Name).Words is [.., var last]
            ? (last is ['q', _] ? last.Substring(1) : last)
            : "?";

    private static Finding? OfAngles(IInvocationOperation call)
    {
        IOperation? around = call.Ancestors().FirstOrDefault(outer => outer is not IConversionOperation);
        IOperation? target = (around as IDeconstructionAssignmentOperation)?.Target;
        if (((target as IDeclarationExpressionOperation)?.Expression ?? target) is not ITupleOperation variables)
        {
            return null;
        }

        List<string> names = [.. variables.Elements.Select(each => Place.Of(each)?.Symbol.Name ?? "_")];
        List<string> angles =
        [
            .. ((INamedTypeSymbol)call.Type!).TupleElements.Select(each => each.Name.ToLowerInvariant()),
        ];
        List<int> stated = [.. names.Select(name => angles.FindIndex(angle => AngleNames.IsCalledAfter(name, angle)))];
        int wrong = Enumerable.Range(0, stated.Count).FirstOrDefault(place => IsSwapped(place));
        return names.Count == angles.Count && IsSwapped(wrong)
            ? new Finding(
                AngleRules.OutOfOrder,
                variables.Syntax,
                $"The angles come as ({string.Join(", ", angles)}), so '{names[wrong]}' gets the {angles[wrong]}. Put the variables in that order."
            )
            : null;

        bool IsSwapped(int place) =>
            stated[place] is >= 0 and var other
            && other != place
            && (stated.ElementAtOrDefault(other) == place || names.ElementAtOrDefault(other) == "_");
    }
}
