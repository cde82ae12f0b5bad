using System.Numerics;
using System.Text.Json;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Attitudes;

/// <summary>The ways to make an attitude and to read it, and what its kernels give.</summary>
public class AttitudeTests
{
    private const double FloatStep = 1.0 / (1 << 23);
    private const double DoubleStep = 1.0 / (1L << 52);

    private readonly Random _random = new(7);

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(1e-4)]
    [InlineData(0.9)]
    public void A_kernel_keeps_its_bound_however_far_the_quaternion_is_from_unit_length(double slack)
    {
        for (int trial = 0; trial < 5000; trial++)
        {
            double[] q = Draw(4, length: 1 + _random.Within(slack));
            float[] narrow = [.. q.Select(part => (float)part)];
            float[] v = [.. Draw(3, length: 1).Select(part => (float)part)];
            Ned ned = new Frd(v[0], v[1], v[2]).ToNed(
                Frd.Attitude.FromWxyz(narrow[0], narrow[1], narrow[2], narrow[3])
            );
            World world = new Body(v[0], v[1], v[2]).ToWorld(Body.Attitude.FromXyzw(q[1], q[2], q[3], q[0]));

            AssertTurned(8 * FloatStep, [.. narrow], [.. v], ned.North, ned.East, ned.Down);
            AssertTurned(8 * DoubleStep, q, [.. v], world.X, world.Y, world.Z);
        }
    }

    [Fact]
    public void It_turns_as_System_Numerics_does()
    {
        Frd.Attitude attitude = Frd.Attitude.FromQuaternion(new Quaternion(1, -2, 3, 4));
        Vector3 expected = Vector3.Transform(new(0.5f, -1, 0.25f), attitude.ToQuaternion());
        Assert.InRange(Vector3.Distance(expected, new Frd(0.5f, -1, 0.25f).ToNed(attitude).ToVector3()), 0, 1e-6);
        Near.Equal(
            FloatStep,
            (4 / Math.Sqrt(30), attitude.W),
            (1 / Math.Sqrt(30), attitude.X),
            (-2 / Math.Sqrt(30), attitude.Y)
        );
    }

    [Fact]
    public void Any_finite_length_gives_the_same_attitude()
    {
        foreach (int exponent in Enumerable.Range(-149, 149 + 126))
        {
            float unit = MathF.ScaleB(1, exponent);
            Assert.Equal(
                Frd.Attitude.FromWxyz(1, -2, 3, 4),
                Frd.Attitude.FromWxyz(unit, -2 * unit, 3 * unit, 4 * unit)
            );
        }

        foreach (int exponent in Enumerable.Range(-1074, 1074 + 1022))
        {
            double unit = Math.ScaleB(1, exponent);
            Assert.Equal(
                Body.Attitude.FromWxyz(1, -2, 3, 4),
                Body.Attitude.FromWxyz(unit, -2 * unit, 3 * unit, 4 * unit)
            );
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void A_quaternion_with_no_direction_gives_NaN(float w)
    {
        Frd.Attitude attitude = Frd.Attitude.FromWxyz(w, 0, 0, 0);
        Assert.Equal(new Ned(float.NaN, float.NaN, float.NaN), new Frd(1, 2, 3).ToNed(attitude));
        Assert.Equal((float.NaN, float.NaN, float.NaN), attitude.ToYawPitchRoll());
        Assert.True(double.IsNaN(Body.Attitude.FromWxyz(w, 0, 0, 0).W));
    }

    [Fact]
    public void Identity_turns_nothing_and_a_yaw_keeps_the_vertical()
    {
        Assert.Equal(new Ned(1, 2, 3), new Frd(1, 2, 3).ToNed(Frd.Attitude.Identity));
        Assert.Equal(Frd.Attitude.FromYawPitchRoll(0, 0, 0), Frd.Attitude.Identity);
        Assert.Equal(9.81f, new Frd(1, 2, 9.81f).ToNed(Frd.Attitude.FromYawPitchRoll(0.7f, 0, 0)).Down);
        Assert.Equal("(W = 1, X = 0, Y = 0, Z = 0)", Frd.Attitude.Identity.ToString());
        Assert.Empty(typeof(Frd.Attitude).GetConstructors());
    }

    [Fact]
    public void It_comes_back_whole_from_JSON_and_from_its_quaternion()
    {
        for (int trial = 0; trial < 2000; trial++)
        {
            Frd.Attitude attitude = Frd.Attitude.FromYawPitchRoll(
                (float)_random.Within(4),
                (float)_random.Within(4),
                1
            );
            Frd.Attitude read = JsonSerializer.Deserialize<Frd.Attitude>(JsonSerializer.Serialize(attitude));
            Assert.True(attitude == read && attitude.GetHashCode() == read.GetHashCode());
            Assert.Equal(attitude, Frd.Attitude.FromQuaternion(attitude.ToQuaternion()));
            Assert.Equal(new Frd(1, 2, 3).ToNed(attitude), new Frd(1, 2, 3).ToNed(read));
            Assert.True(attitude != Frd.Attitude.Identity);
        }
    }

    [Fact]
    public void Yaw_pitch_and_roll_are_the_three_turns_and_come_back()
    {
        for (int trial = 0; trial < 1000; trial++)
        {
            double[] angles = [_random.Within(3.1), _random.Within(1.4), _random.Within(3.1)];
            Body.Attitude attitude = Body.Attitude.FromYawPitchRoll(angles[0], angles[1], angles[2]);
            World world = new Body(1, 2, 3).ToWorld(attitude);
            (double yaw, double pitch, double roll) = attitude.ToYawPitchRoll();
            Near.Equal(1e-14, [.. ByTurns(angles).Zip([world.X, world.Y, world.Z]), .. angles.Zip([yaw, pitch, roll])]);
        }
    }

    // Near a pole the yaw and the roll are each ill-defined, but together they must still be the attitude.
    [Fact]
    public void The_angles_give_the_attitude_again_at_any_distance_from_a_pole()
    {
        for (int trial = 0; trial < 4000; trial++)
        {
            double pitch = _random.Pick(1, -1) * ((Math.PI / 2) - Math.Pow(10, -17 * _random.NextDouble()));
            double[] angles = [_random.Within(3), pitch, _random.Within(3)];
            (float y, float p, float r) = ((float)angles[0], (float)pitch, (float)angles[2]);
            AssertSameTurn(5e-14, angles, Body.Attitude.FromYawPitchRoll(angles[0], pitch, angles[2]).ToYawPitchRoll());
            AssertSameTurn(1e-5, angles, Frd.Attitude.FromYawPitchRoll(y, p, r).ToYawPitchRoll());
            AssertSameTurn(1e-5, angles, Board.Attitude.FromYawPitchRoll(y, p, r).ToYawPitchRoll());
        }

        static void AssertSameTurn(double tolerance, double[] angles, (double Yaw, double Pitch, double Roll) found) =>
            Near.Equal(tolerance, [.. ByTurns(angles).Zip(ByTurns([found.Yaw, found.Pitch, found.Roll]))]);
    }

    [Fact]
    public void At_a_pole_the_roll_is_0()
    {
        for (int trial = 0; trial < 20000; trial++)
        {
            (float yaw, int sign, float roll) = (
                (float)_random.Within(7),
                _random.Pick(1, -1),
                (float)_random.Within(7)
            );
            (_, float narrowPitch, float narrowRoll) = Frd
                .Attitude.FromYawPitchRoll(yaw, sign * MathF.PI / 2, roll)
                .ToYawPitchRoll();
            (_, double widePitch, double wideRoll) = Body
                .Attitude.FromYawPitchRoll(yaw, sign * Math.PI / 2, roll)
                .ToYawPitchRoll();
            Assert.Equal(
                (sign * MathF.PI / 2, 0f, sign * Math.PI / 2, 0d),
                (narrowPitch, narrowRoll, widePitch, wideRoll)
            );
        }
    }

    [Fact]
    public void A_quaternion_in_another_convention_turns_as_its_route_does()
    {
        for (int trial = 0; trial < 200; trial++)
        {
            double[] q = Draw(4, length: 1);
            Frd.Attitude attitude = Frd.Attitude.FromWxyz((float)q[0], (float)q[1], (float)q[2], (float)q[3]);
            var v = new Vector3(0.3f, -0.5f, 0.8f);
            Ned ofUnity = Ruf.FromVector3(v).ToFrd().ToNed(attitude);
            AssertTurns(Routes.ToRos(attitude), Enu.FromNed(Flu.FromVector3(v).ToNed(attitude)).ToVector3());
            AssertTurns(Routes.ToUnity(attitude), Eun.FromNed(ofUnity).ToVector3());
            AssertTurns(Routes.MapToTilted(attitude), Tilted.FromNed(Enu.FromVector3(v).ToNed(), attitude).ToVector3());

            void AssertTurns(Quaternion quaternion, Vector3 expected) =>
                Assert.InRange(Vector3.Distance(expected, Vector3.Transform(v, quaternion)), 0, 1e-6);
        }
    }

    // ω × r is a velocity in either hand's coordinates, so the rates must give the same one on both sides.
    [Fact]
    public void An_axial_route_keeps_the_cross_product()
    {
        (Ruf rate, Ruf arm) = (new(1, -2, 0.5f), new(0.25f, 3, -1));
        Ruf velocity = Ruf.FromVector3(Vector3.Cross(rate.ToVector3(), arm.ToVector3()));
        Frd.Attitude attitude = Frd.Attitude.FromWxyz(1, 2, -3, 4);
        AssertKept(Routes.RateToRos(rate).ToVector3(), each => Flu.FromFrd(each.ToFrd()).ToVector3());
        AssertKept(Routes.RateToNed(rate, attitude).ToVector3(), each => each.ToNed(attitude).ToVector3());
        AssertKept(Routes.RateToScene(rate, attitude).ToVector3(), each =>
            Eun.FromNed(each.ToNed(attitude)).ToVector3()
        );

        void AssertKept(Vector3 converted, Func<Ruf, Vector3> plain) =>
            Assert.InRange(Vector3.Distance(plain(velocity), Vector3.Cross(converted, plain(arm))), 0, 1e-5);
    }

    [Fact]
    public void A_block_runs_in_place_and_allocates_nothing()
    {
        Frd.Attitude attitude = Frd.Attitude.FromWxyz(1, 2, -3, 4);
        Ned[] points = [.. Enumerable.Range(0, 77).Select(index => new Ned(index, 1, -index))];
        Frd[] expected = [.. points.Select(point => Frd.FromNed(point, attitude))];
        Span<Frd> same = System.Runtime.InteropServices.MemoryMarshal.Cast<Ned, Frd>(points.AsSpan());
        Frd.FromNed(points, attitude, new Frd[points.Length]);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Frd.FromNed(points, attitude, same);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(expected, same.ToArray());
        Assert.Throws<ArgumentException>(() => Frd.FromNed(points, attitude, new Frd[76]));
    }

    private static void AssertTurned(double tolerance, double[] q, double[] vector, params double[] found)
    {
        decimal[] expected = QuaternionStep.ToParent([.. q.Select(Exact.Of)], [.. vector.Select(Exact.Of)]);
        Near.Equal(tolerance, [.. expected.Zip(found, (exact, actual) => (0d, (double)(exact - Exact.Of(actual))))]);
    }

    /// <summary>Where the vector (1, 2, 3) goes when the roll, the pitch and the yaw are undone in turn.</summary>
    private static IEnumerable<double> ByTurns(double[] angles) =>
        Enumerable
            .Range(0, 3)
            .Aggregate((decimal[])[1, 2, 3], (vector, axis) =>
                (TurnStep.About(axis) with { OffsetRadians = Exact.Of(angles[2 - axis]) }).Leave(vector, _ => 0)
            )
            .Select(part => (double)part);

    private double[] Draw(int parts, double length)
    {
        double[] drawn = [.. Enumerable.Range(0, parts).Select(_ => _random.Within(1))];
        return Array.ConvertAll(drawn, part => part * length / Math.Sqrt(drawn.Sum(each => each * each)));
    }
}
