using Transforms.Generator.Planning.Members;
using Transforms.Generator.Planning.Members.RealTime;

namespace Transforms.Generator.Planning.Attitudes;

/// <summary>Plans the way between a quaternion and its turns about Z, the new Y and the new X.</summary>
/// <remarks>
/// With c and s the cosine and sine of half the pitch, two complex numbers hold the other angles:
/// <code>
/// (w − y) + j(z + x) = (c − s)·e^(j(yaw + roll)/2)
/// (w + y) + j(z − x) = (c + s)·e^(j(yaw − roll)/2)
/// </code>
/// Near a pole one of them fades, but the other still has the only angle that counts there. Angles that are read from
/// the matrix lose that one too.
/// </remarks>
internal sealed class EulerAngles(MemberBuilder member, Frame frame)
{
    /// <summary>w, x, y and z.</summary>
    public Node[] ToQuaternion(Node yaw, Node pitch, Node roll)
    {
        (Node cy, Node sy) = Half(yaw, "Yaw");
        (Node cp, Node sp) = Half(pitch, "Pitch");
        (Node cr, Node sr) = Half(roll, "Roll");
        (Node cc, Node ss) = (Product(cy, cp, "cosCos"), Product(sy, sp, "sinSin"));
        (Node cs, Node sc) = (Product(cy, sp, "cosSin"), Product(sy, cp, "sinCos"));
        return
        [
            member.MultiplyAdd(cc, cr, member.Multiply(ss, sr)).Named("w"),
            member.MultiplySubtract(cc, sr, member.Multiply(ss, cr)).Named("x"),
            member.MultiplyAdd(cs, cr, member.Multiply(sc, sr)).Named("y"),
            member.MultiplySubtract(sc, cr, member.Multiply(cs, sr)).Named("z"),
        ];
    }

    /// <summary>The yaw, the pitch and the roll.</summary>
    public Node[] FromQuaternion(Node w, Node x, Node y, Node z)
    {
        Node[] sum = [member.Subtract(w, y).Named("sumCos"), member.Add(z, x).Named("sumSin")];
        Node[] gap = [member.Add(w, y).Named("gapCos"), member.Subtract(z, x).Named("gapSin")];
        Node half = member.Subtract(member.Multiply(w, y), member.Multiply(x, z)).Named("halfSinPitch");
        Node cos = member.Root(member.Multiply(Dot(sum, sum), Dot(gap, gap))).Named("cosPitch");

        // Within rounding of a pole, the number that has faded takes the other's angle, which makes the roll 0.
        Node zero = member.Number(0);
        Node atPole = member
            .AtMost(cos, member.PowerOfTwo(frame.Number == NumberType.Float32 ? -20 : -48))
            .Named("atPole");
        Node[] both = Chosen(member.And(atPole, member.Less(zero, half)).Named("noseUp"), gap, sum, "plus");
        Node[] apart = Chosen(member.And(atPole, member.Less(half, zero)).Named("noseDown"), sum, gap, "minus");

        Node[] crossed =
        [
            member.Multiply(both[1], apart[0]).Named("sinCos"),
            member.Multiply(both[0], apart[1]).Named("cosSin"),
        ];
        Node[] straight =
        [
            member.Multiply(both[0], apart[0]).Named("cosCos"),
            member.Multiply(both[1], apart[1]).Named("sinSin"),
        ];
        return
        [
            Angle(member.Subtract(straight[0], straight[1]), member.Add(crossed[0], crossed[1])).Named("yaw"),
            Angle(member.Choose(atPole, zero, cos), member.Add(half, half)).Named("pitch"),
            Angle(member.Add(straight[0], straight[1]), member.Subtract(crossed[0], crossed[1])).Named("roll"),
        ];
    }

    private (Node Cos, Node Sin) Half(Node angle, string name)
    {
        Node[] pair = member.CallForResults(Routines.Evaluate, member.Multiply(member.Number(0.5), angle));
        return (pair[1].Named("cosHalf" + name), pair[0].Named("sinHalf" + name));
    }

    private Node Product(Node left, Node right, string name) => member.Multiply(left, right).Named(name);

    private Node Dot(Node[] left, Node[] right) =>
        member.Add(member.Multiply(left[0], right[0]), member.Multiply(left[1], right[1]));

    private Node[] Chosen(Node condition, Node[] then, Node[] otherwise, string name) =>
        [
            member.Choose(condition, then[0], otherwise[0]).Named(name + "Cos"),
            member.Choose(condition, then[1], otherwise[1]).Named(name + "Sin"),
        ];

    private Node Angle(Node cos, Node sin) =>
        frame.StaysInFloat ? FloatAngle.Of(member, [cos, sin])[0] : member.Call(Routines.Angle, cos, sin);
}
