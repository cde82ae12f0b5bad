using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>
/// Writes the <c>[Component]</c> marks that a message advises. Copied as they are, they give the right numbers.
/// </summary>
internal static class MarkAdvice
{
    public static string Mark(int axis, bool isNegated = false) =>
        $"[Component({Argument(axis)}{(isNegated ? ", Negated = true" : "")})]";

    /// <summary>Which argument means which axis: "Axis.X is d, Axis.Y is q, Axis.Z is zero".</summary>
    public static string Legend(FrameAxes axes) =>
        string.Join(", ", axes.Names.Select((name, axis) => $"{Argument(axis)} is {name}"));

    /// <summary>The advice where the names give no hint.</summary>
    public static string General(FrameAxes axes) => $"Mark {EachWithItsAxis(axes)}";

    public static string EachWithItsAxis(FrameAxes axes) =>
        $"each with the axis that it holds, as in {Mark(0)}: {Legend(axes)}.";

    /// <summary>The advice that gives each name the axis that it states, and the rest the free axes in order.</summary>
    public static string FromNames(IReadOnlyList<ISymbol> members, FrameAxes axes)
    {
        List<string> names = [.. members.Select(member => member.Name)];
        if (OtherQuantities.Find(names, axes.Kind, axes.IsElectrical) is { } other)
        {
            names.RemoveAt(other.Index);
        }

        return names.Count >= axes.Fewest && Guess(names, axes) is { } guess
            ? $"If the names are right, mark them: {Marked(members, guess)}. {Legend(axes)}."
            : General(axes);
    }

    /// <summary>The members as parameters, with the marks that bind them so.</summary>
    public static string Marked(IEnumerable<ISymbol> members, IReadOnlyList<Component> binding)
    {
        return $"({string.Join(", ", members.Select(Parameter))})";

        string Parameter(ISymbol member)
        {
            string declared = $"{member.ValueType} {Names.Escape(member.Name)}";
            return binding.FirstOrDefault(component => component.Name == member.Name) is { } bound
                ? $"{Mark(bound.Axis, bound.IsNegated)} {declared}"
                : declared;
        }
    }

    private static string Argument(int axis) => axis < 3 ? "Axis." + Conventions.Letter(axis) : Invariant($"{axis}");

    private static List<Component>? Guess(List<string> names, FrameAxes axes)
    {
        List<Role?> roles = axes.AreUsual ? Roles(names, axes) : [.. names.Select(_ => (Role?)null)];
        List<int> stated = [.. roles.OfType<Role>().Select(role => role.Axis)];
        if (stated.Distinct().Count() < stated.Count || stated.Any(axis => axis >= axes.Count))
        {
            return null;
        }

        var free = new Queue<int>(axes.InOrder(names.Count).Except(stated));
        List<Component> guess =
        [
            .. names.Zip(roles, (name, role) =>
                new Component(name, role?.Axis ?? free.Dequeue(), role?.IsNegated == true)
            ),
        ];
        return axes.MayKeep(guess.Select(component => component.Axis)) ? guess : null;
    }

    private static List<Role?> Roles(List<string> names, FrameAxes axes)
    {
        var together = new ComponentNames(names, axes.Kind);
        if (together.Match is { } match)
        {
            return [.. match.Readings.Select(reading => reading.Role)];
        }

        // α, d and x are all the first axis of a vector.
        return [.. names.Select((_, index) => together.StatedBy(index).Where(Fits).OrderBy(Distance).FirstOrDefault())];

        bool Fits(Role role) =>
            role.Family.Kind == axes.Kind || !(role.Family.Kind.IsPhaseFrame || axes.Kind.IsPhaseFrame);

        int Distance(Role role) => role.Family.Kind == axes.Kind ? 0 : 1;
    }
}
