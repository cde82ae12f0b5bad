using Transforms.Generator.Planning.Members;

namespace Transforms.Generator.Planning.Attitudes;

/// <summary>Plans all that an attitude holds, from a quaternion of any length.</summary>
/// <remarks>
/// A quaternion that has unit length but for rounding is kept as it is. So a sensor's costs no root and no division, and
/// an attitude that is made again from its own four numbers is the same.
/// </remarks>
internal sealed class UnitQuaternion(MemberBuilder member, bool isFloat)
{
    /// <param name="caller">The factory.</param>
    /// <param name="attitude">What it makes.</param>
    /// <param name="quaternion">w, x, y and z.</param>
    public static Node[] Of(MemberBuilder caller, Attitude attitude, Node[] quaternion)
    {
        MemberBuilder routine = caller.StartRoutine("UnitQuaternion", quaternion.Length);
        Node[] parts = new UnitQuaternion(routine, attitude.Number == NumberType.Float32).Of(
            routine.TakeNumbers("wxyz", quaternion.Length)
        );
        IEnumerable<string> names = attitude.Components.Select(part => "unit" + part.Name);
        return caller.Call(
            routine.GiveNumbers(parts, names, "A quaternion at unit length, and its matrix by rows."),
            quaternion
        );
    }

    private Node[] Of(Node[] given)
    {
        Node excess = SquaresLess(1, given).Named("excess");
        Node isUnit = member.AtMost(member.Absolute(excess), member.PowerOfTwo(isFloat ? -21 : -50));
        Node[] normalised = Normalised(given);
        Node[] kept = member.Branch(isUnit, [.. given, excess], [.. normalised, SquaresLess(1, normalised)]);
        Node[] unit = [.. "WXYZ".Select((letter, part) => kept[part].Named("kept" + letter))];

        // −2/|q|² to first order, so that the matrix keeps lengths better than the quaternion does.
        Node minusTwo = member
            .MultiplySubtract(kept[4].Named("rest"), member.Number(2), member.Number(2))
            .Named("minusTwo");
        return [.. unit, .. MatrixOf(unit, minusTwo)];
    }

    private Node[] Normalised(Node[] given)
    {
        // Powers of two bring the squares into range, and change no digit. A zero quaternion then gives 0/0.
        (int range, int shift) = isFloat ? (30, 90) : (300, 700);
        Node size = given.Select(member.Absolute).Aggregate(member.Add).Named("size");
        Node down = member.Choose(
            member.Less(member.PowerOfTwo(range), size),
            member.PowerOfTwo(-shift),
            member.Number(1)
        );
        Node isTiny = member.Less(size, member.PowerOfTwo(-range));
        Node scale = member.Choose(isTiny, member.PowerOfTwo(shift), down).Named("scale");
        Node[] scaled =
        [
            .. given.Select((part, index) => member.Multiply(part, scale).Named("scaled" + "WXYZ"[index])),
        ];
        Node length = member.Root(SquaresLess(0, scaled)).Named("length");
        return [.. scaled.Select((part, index) => member.Divide(part, length).Named("normal" + "WXYZ"[index]))];
    }

    private Node SquaresLess(int subtrahend, Node[] parts) =>
        parts
            .Skip(1)
            .Aggregate(
                subtrahend == 0
                    ? member.Multiply(parts[0], parts[0])
                    : member.MultiplySubtract(parts[0], parts[0], member.Number(subtrahend)),
                (sum, part) => member.MultiplyAdd(part, part, sum)
            );

    /// <summary>1 + 2·w·[v]× + 2·[v]×², with every term in the sign that a fused product takes.</summary>
    private Node[] MatrixOf(Node[] unit, Node minusTwo)
    {
        Node[] vector = [.. unit.Skip(1)];
        Node[] opposed =
        [
            .. "XYZ".Select((letter, axis) => member.Multiply(vector[axis], minusTwo).Named("minusTwo" + letter)),
        ];
        Node minusW = member.Negate(unit[0]).Named("minusW");
        return [.. Enumerable.Range(0, 9).Select(place => Entry(place / 3, place % 3))];

        // As 1 less the rest, the axis of a turn keeps exactly its length.
        Node Entry(int row, int column)
        {
            if (row == column)
            {
                IEnumerable<int> others = Enumerable.Range(0, 3).Where(axis => axis != row);
                return others.Aggregate(member.Number(1), (rest, axis) =>
                    member.MultiplyAdd(vector[axis], opposed[axis], rest)
                );
            }

            Node shared = member.Multiply(vector[Math.Min(row, column)], opposed[Math.Max(row, column)]);
            return member.MultiplySubtract(
                column == Plane.About(row).First ? unit[0] : minusW,
                opposed[3 - row - column],
                shared
            );
        }
    }
}
