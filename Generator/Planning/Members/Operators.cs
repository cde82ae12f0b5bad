namespace Transforms.Generator.Planning.Members;

/// <summary>Plans the arithmetic that works on each component. In fixed point it saturates, as every result does.</summary>
internal static class Operators
{
    public static IEnumerable<MemberPlan> Of(UserStruct frame)
    {
        yield return OfTwoFrames(frame, "Add", Operation.Add, "Adds each component.");
        yield return OfTwoFrames(frame, "Subtract", Operation.Subtract, "Subtracts each component.");
        yield return Negation(frame);
        yield return FrameTimesNumber(frame);
        yield return NumberTimesFrame(frame);
        if (!frame.Number.IsFixed)
        {
            yield return Division(frame);
        }
    }

    private static MemberPlan OfTwoFrames(UserStruct frame, string name, Operation operation, string summary)
    {
        var member = new MemberBuilder(frame, name, MemberKind.Operator);
        Node[] left = member.TakeFrame("left");
        Node[] right = member.TakeFrame("right");
        return member.GiveFrame(left.Zip(right, (one, other) => member.Graph.Make(operation, one, other)), summary);
    }

    private static MemberPlan Negation(UserStruct frame)
    {
        var member = new MemberBuilder(frame, "Negate", MemberKind.Operator);
        return member.GiveFrame(member.TakeFrame("value").Select(member.Negate), "Negates each component.");
    }

    private static MemberPlan FrameTimesNumber(UserStruct frame)
    {
        var member = new MemberBuilder(frame, "Scale", MemberKind.Operator);
        Node[] value = member.TakeFrame("value");
        Node[] factor = member.TakeParts("factor");
        return GiveProducts(
            frame,
            member,
            [.. frame.ByComponent(value).SelectMany(each => member.Product(each, factor))]
        );
    }

    private static MemberPlan NumberTimesFrame(UserStruct frame)
    {
        var member = new MemberBuilder(frame, "Scale", MemberKind.Operator);
        Node[] factor = member.TakeParts("factor");
        List<Node[]> value = frame.ByComponent(member.TakeFrame("value"));
        Node[] products = [.. value.SelectMany(each => member.Product(factor, each))];
        return GiveProducts(frame, member, products) with { UniqueName = null };
    }

    private static MemberPlan GiveProducts(UserStruct frame, MemberBuilder member, Node[] products)
    {
        if (!frame.Number.IsFixed)
        {
            return member.GiveFrame(products, "Multiplies each component by a number.");
        }

        int point = frame.Number.Bits - 1;
        Node half = member.Integer(1L << (point - 1));
        IEnumerable<Node> rounded = products.Select(product => member.ShiftRight(member.Add(product, half), point));
        string summary = FormattableString.Invariant(
            $"Multiplies each component by a Q{point} fraction, in which {1L << (point - 1)} is a half."
        );
        return member.GiveFrame(rounded, summary) with { Mathematics = new Formula(products) };
    }

    private static MemberPlan Division(UserStruct frame)
    {
        var member = new MemberBuilder(frame, "Divide", MemberKind.Operator);
        Node[] value = member.TakeFrame("value");
        Node[] divisor = member.TakeParts("divisor");
        return member.GiveFrame(
            member.Quotients(frame.ByComponent(value), divisor),
            "Divides each component by a number."
        );
    }
}
