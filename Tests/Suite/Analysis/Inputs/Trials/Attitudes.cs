[Cartesian] public readonly partial record struct Ned(float North, float East, float Down);
[Attitude(typeof(Ned))] public readonly partial record struct Frd(float Front, float Right, float Down);
[Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)] public readonly partial record struct Enu(float East, float North, float Up);
[Scaled(typeof(Frd), 1, -1, -1)] public readonly partial record struct Flu(float Front, float Left, float Up);
[Attitude(typeof(Frd))] public readonly partial record struct Cam(float X, float Y, float Z);
[Attitude(typeof(Ned))] public readonly partial record struct Desired(float X, float Y, float Z);
[Rotation(typeof(Ned), Axis.Z, Angle = "yaw")] public readonly partial record struct Level(float Front, float Right, float Down);
[Rotation(typeof(Frd), Axis.Z, Axis.Y, Angle = "pan, tilt")] public readonly partial record struct Gimbal(float X, float Y, float Z);
[Rotation(typeof(Frd), Axis.Z, Degrees = 90)] public readonly partial record struct Imu(float X, float Y, float Z);
[Scaled(typeof(Frd), 1, 1, -1)] public readonly partial record struct MagChip(float X, float Y, float Z);
[Scaled(typeof(Frd), 16.4, -16.4, 16.4)] public readonly partial record struct GyroCounts(float X, float Y, float Z);
[Cartesian] public partial struct UnityWorld { public float X, Y, Z; }
[Attitude(typeof(UnityWorld))] public partial struct UnityBody { public float X, Y, Z; }
[Linear(typeof(UnityWorld), 0, 0, 1, -1, 0, 0, 0, 1, 0)] public partial struct RosMap { public float X, Y, Z; }
[Linear(typeof(UnityBody), 0, 0, 1, -1, 0, 0, 0, 1, 0)] public partial struct RosLink { public float X, Y, Z; }
[Cartesian] public readonly partial record struct Odom(double X, double Y, double Z);
[Attitude(typeof(Odom))] public readonly partial record struct BaseLink(double X, double Y, double Z);
[CovarianceOf(typeof(Frd))] public readonly partial record struct BodyCov(float Xx, float Yy, float Zz);
[CovarianceOf(typeof(Ned))] public readonly partial record struct NedCov(float Nn, float Ne, float Nd, float Ee, float Ed, float Dd);
[MatrixOn(typeof(Frd))] public readonly partial record struct Inertia(float Ixx, float Iyy, float Izz);

public static partial class Routes
{
    [Transform] public static partial Enu ToEnu(this Flu value, Frd.Attitude attitude);
    [Transform] public static partial Desired ToDesired(this Frd value, Frd.Attitude actual, Desired.Attitude wanted);
    [Transform] public static partial NedCov ToNed(BodyCov value, Frd.Attitude attitude);
    [Transform(From = typeof(Flu), To = typeof(Enu))] public static partial Quaternion RosOrientation(Frd.Attitude attitude);
    [Transform(From = typeof(Ned), To = typeof(Frd))] public static partial Quaternion Inverse(Frd.Attitude attitude);
    [Transform(From = typeof(RosLink), To = typeof(RosMap))] public static partial Quaternion RosOrientation(UnityBody.Attitude attitude);
    [Transform(Axial = true)] public static partial RosLink Axial(UnityWorld value, UnityBody.Attitude attitude);
    [Transform(Axial = true)] public static partial RosMap Axial(UnityWorld value);
    [Transform] public static partial RosLink Polar(UnityWorld value, UnityBody.Attitude attitude);
}

public struct QuatMsg { public double x, y, z, w; }
public struct VecMsg { public double x, y, z; }
public class ImuMsg { public QuatMsg orientation; public VecMsg angular_velocity, linear_acceleration; }
public struct MavAttitude { public float roll, pitch, yaw, rollspeed, pitchspeed, yawspeed, q1, q2, q3, q4; }
public class Rigidbody { public Vector3 angularVelocity, velocity, position; public Quaternion rotation; public void AddTorque(UnityWorld t) { } }
public record struct Twist(RosMap Linear, RosMap Angular);
[Scaled(typeof(Frd), 1, -1, 1)] public readonly partial record struct Sticks(float Roll, float Pitch, float Yaw);
