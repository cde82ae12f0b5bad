using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Finds the route between the ends of a <c>[Transform]</c> method, or says why there is none.</summary>
internal static class RouteReader
{
    public static Route Read(UserStruct source, UserStruct target, Location place)
    {
        string between = $"from '{source.Name}' to '{target.Name}'";
        if (!source.InFrame.IsRelatedTo(target.InFrame))
        {
            throw new DeclarationException(
                DeclarationRules.NoRoute,
                place,
                $"There is no route {between}: {WhyNoRoute(source.InFrame, target.InFrame)}"
            );
        }

        Route route = Route.Between(source, target);
        if (route.Angles.Count > Frame.MaximumAngles)
        {
            throw new DeclarationException(
                DeclarationRules.PastLimit,
                place,
                Invariant($"The route {between} has {route.Angles.Count} run-time angles, ")
                    + Invariant($"past the limit of {Frame.MaximumAngles}. Go by way of their common ancestor.")
            );
        }

        return route;
    }

    private static string WhyNoRoute(Frame source, Frame target)
    {
        (Frame from, Frame to) = (source.Root, target.Root);
        if (from.Number.IsComplex != to.Number.IsComplex)
        {
            return "one holds phasors, which stand for a whole cycle, and the other the values of one instant. "
                + "Give both ends Complex components, or neither.";
        }

        if (from.Winding is { } own && to.Winding is { } other)
        {
            return $"'{from.Name}' ({Conventions.Describe(own)}) and '{to.Name}' ({Conventions.Describe(other)}) are "
                + "separate circuits. If they are the same phases, give both the same angles and Winding. "
                + "To join two sets, declare one [Phases] root with the angles of both.";
        }

        (Frame parent, Frame child) = to.Winding is null ? (source, to) : (target, from);
        return $"their roots '{from.Name}' and '{to.Name}' are unrelated, as each [Cartesian] root stands alone. "
            + $"Let one follow from the other, as in [Rotation(typeof({parent.Name}), Axis.Z, Degrees = 0)] "
            + $"on '{child.Name}'.";
    }
}
