using Transforms.Generator.Planning.Members;

namespace Transforms.Generator.Planning.Attitudes;

/// <summary>Plans the ways to make an attitude, and to read one.</summary>
internal sealed class AttitudeMembers(Attitude attitude)
{
    public const string Identity = nameof(Identity);

    private const string Normalises = " It is normalised here, and a zero quaternion gives NaN.";
    private const string Turns = "about Z, then the new Y, then the new X, in radians.";

    public IReadOnlyList<MemberPlan> All =>
        [Level(), FromNumbers("wxyz"), FromNumbers("xyzw"), FromQuaternion(), FromAngles(), ToQuaternion(), ToAngles()];

    /// <summary>The quaternion of a route that <see cref="AttitudeConvention"/> accepts.</summary>
    public static MemberPlan InConvention(Route route, string name)
    {
        var member = new MemberBuilder(route.Attitudes[0], name, MemberKind.Static);
        Term?[] own = [.. member.TakeFrame("attitude").Take(Attitude.QuaternionParts).Select(part => new Term(part))];
        Term?[] converted = MatrixProduct.Apply(member.Graph, AttitudeConvention.Of(route), own);
        return GiveQuaternion(
            member,
            [.. converted.Select(member.Graph.Resolve)],
            $"{route.Source.Name} to {route.Target.Name}"
        );
    }

    private static MemberPlan GiveQuaternion(MemberBuilder member, Node[] wxyz, string direction) =>
        member.Give(
            NumbersValue.Quaternion,
            new Formula([wxyz[1], wxyz[2], wxyz[3], wxyz[0]]),
            $"The quaternion that takes {direction}."
        );

    private MemberPlan Level()
    {
        var member = new MemberBuilder(attitude, Identity, MemberKind.Static);
        int[] ones = [0, .. Enumerable.Range(0, 3).Select(axis => Attitude.EntryAt(axis, axis))];
        IEnumerable<Node> parts = attitude.Components.Select(part => member.Number(ones.Contains(part.Axis) ? 1 : 0));
        return member.GiveFrame(
            parts,
            $"No turn: the axes of {attitude.Frame.Name} lie on those of {attitude.Frame.Parent!.Name}."
        );
    }

    private MemberPlan FromNumbers(string order)
    {
        var member = new MemberBuilder(attitude, "From" + Names.Capitalised(order), MemberKind.Static);
        Node[] given = member.TakeNumbers(order, order.Length);
        string place = order[0] == 'w' ? "first, as PX4 and MAVLink have it" : "last, as ROS, Unity and SciPy have it";
        string summary =
            $"From the quaternion that takes {attitude.Direction}, with its scalar part {place}.{Normalises}";
        return Give(member, [.. "wxyz".Select(letter => given[order.IndexOf(letter)])], summary);
    }

    private MemberPlan FromQuaternion()
    {
        var member = new MemberBuilder(attitude, nameof(FromQuaternion), MemberKind.Static);
        Node[] given = member.TakeFields("quaternion", NumbersValue.Quaternion);
        return Give(
            member,
            [given[3], .. given.Take(3)],
            $"From the quaternion that takes {attitude.Direction}.{Normalises}"
        );
    }

    private MemberPlan FromAngles()
    {
        var member = new MemberBuilder(attitude, "FromYawPitchRoll", MemberKind.Static);
        Node[] quaternion = new EulerAngles(member, attitude.Frame).ToQuaternion(
            member.TakeNumber("yaw"),
            member.TakeNumber("pitch"),
            member.TakeNumber("roll")
        );
        return Give(member, quaternion, $"From the turns of {attitude.Frame.Name} {Turns}");
    }

    private MemberPlan ToQuaternion()
    {
        var member = new MemberBuilder(attitude, nameof(ToQuaternion), MemberKind.Instance);
        return GiveQuaternion(member, member.TakeFrame("attitude"), attitude.Direction);
    }

    private MemberPlan ToAngles()
    {
        var member = new MemberBuilder(attitude, "ToYawPitchRoll", MemberKind.Instance);
        Node[] parts = member.TakeFrame("attitude");
        Node[] angles = new EulerAngles(member, attitude.Frame).FromQuaternion(parts[0], parts[1], parts[2], parts[3]);
        string summary = $"The turns of {attitude.Frame.Name} {Turns} At a pitch of ±90° the roll is 0.";
        return member.Give(NumbersValue.YawPitchRoll(attitude.Number), new Formula(angles), summary);
    }

    private MemberPlan Give(MemberBuilder member, Node[] wxyz, string summary) =>
        member.GiveFrame(UnitQuaternion.Of(member, attitude, wxyz), summary);
}
