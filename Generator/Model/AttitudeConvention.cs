namespace Transforms.Generator.Model;

/// <summary>
/// The quaternion of a route that is one attitude between two constants. With the rotations a and b of those, it is
/// a·q·b, which is a constant matrix on the attitude's own quaternion q.
/// </summary>
public static class AttitudeConvention
{
    /// <summary>Why a route has no such quaternion, if it has none.</summary>
    public static string? Problem(Route route)
    {
        if (route.Chain.Turns is not [{ IsAttitude: true }])
        {
            string turns = string.Join(
                " and ",
                route.Angles.Select(each => $"the {each.Noun} of '{each.Owner.Simple}'")
            );
            return $"must cross one attitude and no other turn, but it has {(turns.Length == 0 ? "none" : turns)}. "
                + "Name an [Attitude] frame and its parent, or frames that follow from them by constant steps";
        }

        bool keepsLength =
            Rotations.GainOf(route.Chain.Constants[0]) is { } before
            && Rotations.GainOf(route.Chain.Constants[1]) is { } after
            && Rotations.IsNear((before * after).High, 1);
        if (!keepsLength)
        {
            return "scales or drops an axis, which no quaternion does. Name frames of three components and one unit, "
                + "and give a [Linear] rotation at least six digits";
        }

        return route.Mirrors
            ? "mirrors, which no quaternion does. Name two right-handed frames, or two left-handed ones"
            : null;
    }

    /// <summary>From the attitude's (w, x, y, z) to the route's, for a route with no <see cref="Problem"/>.</summary>
    public static Matrix Of(Route route)
    {
        Matrix matrix = Rotations.Between(
            QuaternionOf(route.Chain.Constants[1]),
            QuaternionOf(route.Chain.Constants[0])
        );
        if (route.Chain.Turns[0].Terms[0].Multiple > 0)
        {
            matrix *= Rotations.Conjugation;
        }

        // q and −q are one rotation. The identity gives the one that starts with a positive number.
        Real first = Enumerable.Range(0, matrix.Rows).Select(row => matrix[row, 0]).First(entry => !entry.IsZero);
        return Math.Sign(first.High) * matrix;
    }

    // A gain and a mirror on one side of the attitude cancel those on the other.
    private static Real[] QuaternionOf(Matrix constant) =>
        Rotations.QuaternionOf((Rotations.Mirrors(constant) ? -1 : 1) / Rotations.GainOf(constant)!.Value * constant);
}
