using Transforms.Tests.Oracle;

namespace Transforms.Tests.Windings;

/// <summary>What the tests of sguaba, PX4 and MAVROS assert.</summary>
public class SpaceDataTests
{
    [SkippableFact]
    public void Sguabas_attitudes_hold()
    {
        foreach (CsvRow row in CsvRow.ReadAll("data/space/sguaba_ned_to_frd.csv"))
        {
            var ned = new Ned(row.Number("north"), row.Number("east"), row.Number("down"));
            Body body = Body.FromNed(
                ned,
                yaw: row.Radians("yaw_deg"),
                pitch: row.Radians("pitch_deg"),
                roll: row.Radians("roll_deg")
            );
            Near.Equal(
                1e-14,
                (row.Number("front"), body.Front),
                (row.Number("right"), body.Right),
                (row.Number("body_down"), body.Down)
            );
        }
    }

    [SkippableFact]
    public void The_body_goes_to_NED_by_PX4s_matrix()
    {
        CsvRow row = Assert.Single(CsvRow.ReadAll("data/space/px4_attitude.csv"));
        Body[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        foreach ((int column, Body axis) in axes.Index())
        {
            Ned ned = axis.ToNed(row.Number("yaw_rad"), row.Number("pitch_rad"), row.Number("roll_rad"));
            Near.Equal(
                1e-8,
                (row.Number($"r1{column + 1}"), ned.North),
                (row.Number($"r2{column + 1}"), ned.East),
                (row.Number($"r3{column + 1}"), ned.Down)
            );
        }
    }

    [SkippableFact]
    public void The_frames_of_MAVROS_hold()
    {
        foreach (CsvRow row in CsvRow.ReadAll("data/space/mavros_frames.csv"))
        {
            Near.Equal(row.Number("abs_tol"), [.. row.Numbered("out").Zip(Convert(row))]);
        }
    }

    private static double[] Convert(CsvRow row)
    {
        (double x, double y, double z) = (row.Number("in1"), row.Number("in2"), row.Number("in3"));
        object result = row.Text("op") switch
        {
            "frd_to_flu" => RosBody.FromBody(new Body(x, y, z)),
            "flu_to_frd" => new RosBody(x, y, z).ToBody(),
            "ned_to_enu" => Enu.FromNed(new Ned(x, y, z)),
            "enu_to_ned" => new Enu(x, y, z).ToNed(),
            "ecef_to_enu" => Local.FromEcef(new Ecef(x, y, z), AroundPole(), FromPole()),
            "enu_to_ecef" => new Local(x, y, z).ToEcef(AroundPole(), FromPole()),
            var other => throw new InvalidDataException(other),
        };
        return [.. result.GetType().GetProperties().Select(component => (double)component.GetValue(result))];

        double AroundPole() => row.Radians("lon_deg") + (Math.PI / 2);

        double FromPole() => (Math.PI / 2) - row.Radians("lat_deg");
    }
}
