namespace Transforms.Generator.Planning.Members.RealTime;

/// <summary>
/// Floating-point phases as a modulator needs them, at a size whose reciprocal loses no bits. Extreme inputs are all
/// scaled alike, and those that allow no voltage become none.
/// </summary>
/// <param name="Heights">Each phase above the bottom. Rounding keeps order, so each is from 0 to the span.</param>
/// <param name="Span">The top above the bottom.</param>
/// <param name="Bus">The bus, in the same scale.</param>
/// <param name="Refusal">1 if an input is not finite or the bus is not positive, and else 0.</param>
internal sealed record Spread(IReadOnlyList<Node> Heights, Node Span, Node Bus, Node Refusal)
{
    // From 2⁻⁹⁵ to 2⁹⁷ a voltage can be multiplied or divided by a count. Any other can once it is scaled by 2^±80.
    private const int Least = -95;
    private const int Beyond = 97;
    private const int Scale = 80;

    /// <summary>From the lowest phase to the highest.</summary>
    public static Spread Of(MemberBuilder member, Node[] phases, Node bus)
    {
        // In this order the first phase's NaN reaches the bottom, and the second's the top.
        Node top = phases.Skip(2).Aggregate(member.Larger(phases[0], phases[1]), (so, next) => member.Larger(next, so));
        Node bottom = phases
            .Skip(2)
            .Aggregate(member.Smaller(phases[1], phases[0]), (so, next) => member.Smaller(next, so));
        return Between(member, phases, bus, (top.Named("top"), bottom.Named("bottom")), carried: 2);
    }

    /// <summary>As far below 0 as above it.</summary>
    public static Spread AroundZero(MemberBuilder member, Node[] phases, Node bus)
    {
        Node peak = phases.Select(member.Absolute).Aggregate((so, next) => member.Larger(next, so)).Named("peak");
        return Between(member, phases, bus, (peak, member.Negate(peak).Named("bottom")), carried: 1);
    }

    /// <param name="member">The member.</param>
    /// <param name="phases">The phases.</param>
    /// <param name="bus">The bus.</param>
    /// <param name="ends">What no phase is above, and below.</param>
    /// <param name="carried">How many of the first phases make an end NaN if they are.</param>
    private static Spread Between(
        MemberBuilder member,
        Node[] phases,
        Node bus,
        (Node Top, Node Bottom) ends,
        int carried
    )
    {
        Node[] levels = [.. phases, ends.Top];
        Node[] rises = [.. levels.Select(level => member.Subtract(level, ends.Bottom))];
        Node isModest = member.Less(
            rises.Skip(carried).Select(rise => rise.Named("rise")).Aggregate(member.Add),
            member.PowerOfTwo(Beyond)
        );
        Node isUsual = member.And(member.IsBetween(bus, Least, Beyond), isModest);

        Node zero = member.Number(0);
        Node one = member.Number(1);
        Node nanUnlessFinite = phases.Append(bus).Select(each => member.Subtract(each, each)).Aggregate(member.Add);
        Node[] scaled = Scaled(member, levels, ends.Bottom, bus, member.Less(one, member.Add(bus, rises.Last())));
        Node[] extreme = member.Branch(
            member.Less(nanUnlessFinite.Named("nanUnlessFinite"), bus),
            [.. scaled, zero],
            [.. levels.Select(_ => zero), one, one]
        );

        Node[] all = member.Branch(isUsual, [.. rises, bus, zero], extreme);
        return new Spread(
            [.. all.Take(phases.Length).Select(height => height.Named("height"))],
            all[phases.Length].Named("span"),
            all[phases.Length + 1].Named("bus"),
            all[phases.Length + 2].Named("refusal")
        );
    }

    // Large levels shrink before they are subtracted, which could overflow. Small differences grow after.
    private static Node[] Scaled(MemberBuilder member, Node[] levels, Node bottom, Node bus, Node isLarge)
    {
        Node one = member.Number(1);
        Node before = member.Choose(isLarge.Named("isLarge"), member.PowerOfTwo(-Scale), one).Named("before");
        Node after = member.Choose(isLarge, one, member.PowerOfTwo(Scale)).Named("after");
        Node origin = member.Multiply(bottom, before).Named("origin");
        IEnumerable<Node> rises = levels.Select(level => member.Subtract(member.Multiply(level, before), origin));
        return [.. rises.Append(member.Multiply(bus, before)).Select(value => member.Multiply(value, after))];
    }
}
