using System.Numerics;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Attitudes;

/// <summary>What the tests of SciPy, PX4, sguaba and ROS-TCP-Connector assert, and what a PX4 flight logged.</summary>
public class AttitudeDataTests
{
    [SkippableTheory]
    [InlineData("scipy_quaternion")]
    [InlineData("px4_attitude")]
    public void A_quaternion_has_its_matrix(string file)
    {
        foreach (CsvRow row in CsvRow.ReadAll($"data/space/{file}.csv"))
        {
            Body[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
            foreach ((int column, World world) in axes.Select(axis => axis.ToWorld(AttitudeOf(row))).Index())
            {
                IEnumerable<double> expected = Enumerable
                    .Range(1, 3)
                    .Select(line => row.Number($"r{line}{column + 1}"));
                Near.Equal(row.Number("abs_tol"), [.. expected.Zip([world.X, world.Y, world.Z])]);
            }
        }
    }

    [SkippableTheory]
    [InlineData("px4_log_attitude")]
    [InlineData("px4_attitude")]
    public void A_quaternion_and_its_angles_agree(string file)
    {
        foreach (CsvRow row in CsvRow.ReadAll($"data/space/{file}.csv"))
        {
            double[] angles = [row.Number("yaw_rad"), row.Number("pitch_rad"), row.Number("roll_rad")];
            (float yaw, float pitch, float roll) = Frd
                .Attitude.FromQuaternion(AttitudeOf(row).ToQuaternion())
                .ToYawPitchRoll();
            Quaternion made = Body.Attitude.FromYawPitchRoll(angles[0], angles[1], angles[2]).ToQuaternion();
            Near.Equal(row.Number("abs_tol"), [.. angles.Zip<double, double>([yaw, pitch, roll])]);
            AssertSameRotation(row, made);
        }
    }

    [SkippableFact]
    public void At_a_pole_the_yaw_takes_the_whole_turn()
    {
        foreach (CsvRow row in CsvRow.ReadAll("data/space/px4_gimbal_lock.csv"))
        {
            (double yaw, double pitch, double roll) = (
                row.Radians("yaw_deg"),
                row.Radians("pitch_deg"),
                row.Radians("roll_deg")
            );
            Check(Body.Attitude.FromYawPitchRoll(yaw, pitch, roll).ToYawPitchRoll());
            Check(Frd.Attitude.FromYawPitchRoll((float)yaw, (float)pitch, (float)roll).ToYawPitchRoll());
            Check(Board.Attitude.FromYawPitchRoll((float)yaw, (float)pitch, (float)roll).ToYawPitchRoll());

            void Check((double Yaw, double Pitch, double Roll) found) =>
                Near.Equal(
                    double.DegreesToRadians(row.Number("abs_tol")),
                    (0, Math.IEEERemainder(row.Radians("yaw_out_deg") - found.Yaw, Math.Tau)),
                    (row.Radians("pitch_out_deg"), found.Pitch),
                    (row.Radians("roll_out_deg"), found.Roll)
                );
        }
    }

    [SkippableFact]
    public void Sguabas_turns_hold_as_an_attitude()
    {
        foreach (CsvRow row in CsvRow.ReadAll("data/space/sguaba_ned_to_frd.csv"))
        {
            var attitude = Body.Attitude.FromYawPitchRoll(
                row.Radians("yaw_deg"),
                row.Radians("pitch_deg"),
                row.Radians("roll_deg")
            );
            Body body = Body.FromWorld(new(row.Number("north"), row.Number("east"), row.Number("down")), attitude);
            Near.Equal(
                1e-14,
                (row.Number("front"), body.X),
                (row.Number("right"), body.Y),
                (row.Number("body_down"), body.Z)
            );
        }
    }

    [SkippableFact]
    public void Unitys_vectors_and_attitudes_reach_ROS_and_PX4()
    {
        List<CsvRow> rows = CsvRow.ReadAll("data/space/ros_tcp_unity.csv");
        string source = string.Concat(rows.Select(UnityScene));
        System.Reflection.Assembly scenes = Build.Of(source).AssertClean().Load();
        foreach ((int index, CsvRow row) in rows.Index())
        {
            var unity = new Vector3(
                (float)row.Number("unity_x"),
                (float)row.Number("unity_y"),
                (float)row.Number("unity_z")
            );
            (Vector3 vector, Quaternion level) = ((Vector3, Quaternion))
                scenes.GetType($"Scene{index}").GetMethod("Run").Invoke(null, [unity]);
            Near.Equal(
                row.Number("abs_tol"),
                (row.Number("x"), vector.X),
                (row.Number("y"), vector.Y),
                (row.Number("z"), vector.Z)
            );
            AssertSameRotation(row, level);
        }
    }

    // A positive turn about Unity's Y goes from north toward east.
    private static string UnityScene(CsvRow row, int index)
    {
        int heading = 90 * Array.IndexOf(["north", "east", "south", "west"], row.Text("unity_z_points"));
        (string world, string body) =
            row.Text("frame") == "enu"
                ? ("1, 0, 0, 0, 0, 1, 0, 1, 0", "0, 0, 1, -1, 0, 0, 0, 1, 0")
                : ("0, 0, 1, 1, 0, 0, 0, -1, 0", "0, 0, 1, 1, 0, 0, 0, -1, 0");
        return $$"""
            public static partial class Scene{{index}}
            {
                [Cartesian] public partial record struct Unity(float X, float Y, float Z);
                [Rotation(typeof(Unity), Axis.Y, Degrees = -{{heading}})] public partial record struct Northward(float X, float Y, float Z);
                [Linear(typeof(Northward), {{world}})] public partial record struct Map(float X, float Y, float Z);
                [Attitude(typeof(Unity))] public partial record struct Local(float X, float Y, float Z);
                [Linear(typeof(Local), {{body}})] public partial record struct Link(float X, float Y, float Z);
                [Transform(From = typeof(Link), To = typeof(Map))] private static partial Quaternion Go(Local.Attitude attitude);
                public static (Vector3, Quaternion) Run(Vector3 v) => (Map.FromUnity(Unity.FromVector3(v)).ToVector3(), Go(Local.Attitude.Identity));
            }
            """;
    }

    private static Body.Attitude AttitudeOf(CsvRow row) =>
        Body.Attitude.FromXyzw(row.Number("qx"), row.Number("qy"), row.Number("qz"), row.Number("qw"));

    private static void AssertSameRotation(CsvRow row, Quaternion found)
    {
        found *= Math.Sign(Quaternion.Dot(found, AttitudeOf(row).ToQuaternion()));
        Near.Equal(
            row.Number("abs_tol"),
            (row.Number("qx"), found.X),
            (row.Number("qy"), found.Y),
            (row.Number("qz"), found.Z),
            (row.Number("qw"), found.W)
        );
    }
}
