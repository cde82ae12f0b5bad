using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using System.Runtime.InteropServices;
using Transforms;

namespace AttitudeTrial;

public class CorrectDrone
{
    const float G = 9.81f, Deg2Rad = MathF.PI / 180, Rad2Deg = 180 / MathF.PI;
    Frd.Attitude att = Frd.Attitude.Identity;
    Ned pos, vel; Frd bias; float yawSetpoint, heading;
    public void Propagate(Frd gyro, Frd accel, float dt)
    {
        Frd w = gyro - bias;
        var dq = new Quaternion(w.ToVector3() * (0.5f * dt), 1);
        att = Frd.Attitude.FromQuaternion(att.ToQuaternion() * dq);
        Ned a = accel.ToNed(att) + new Ned(0, 0, G);
        vel += a * dt; pos += vel * dt;
    }
    public void Mahony(Frd gyro, Frd accel, float dt)
    {
        Frd up = Frd.FromNed(new Ned(0, 0, -1), att);
        Vector3 e = Vector3.Cross(Vector3.Normalize(accel.ToVector3()), up.ToVector3());
        bias -= Frd.FromVector3(e) * (0.1f * dt);
        float gx = gyro.Front + e.X, gy = gyro.Right + e.Y, gz = gyro.Down + e.Z;
        float qw = att.W, qx = att.X, qy = att.Y, qz = att.Z, h = dt / 2;
        att = Frd.Attitude.FromWxyz(qw + h * (-qx * gx - qy * gy - qz * gz), qx + h * (qw * gx + qy * gz - qz * gy), qy + h * (qw * gy - qx * gz + qz * gx), qz + h * (qw * gz + qx * gy - qy * gx));
    }
    public Frd.Attitude Align(Frd accel, Frd mag)
    {
        float roll = MathF.Atan2(-accel.Right, -accel.Down);
        float pitch = MathF.Atan2(accel.Front, MathF.Sqrt(accel.Right * accel.Right + accel.Down * accel.Down));
        Ned flat = mag.ToNed(Frd.Attitude.FromYawPitchRoll(0, pitch, roll));
        return Frd.Attitude.FromYawPitchRoll(MathF.Atan2(-flat.East, flat.North), pitch, roll);
    }
    public Frd.Attitude SmallAngle(Frd gyro, float dt) => Frd.Attitude.FromYawPitchRoll(gyro.Down * dt, gyro.Right * dt, gyro.Front * dt);
    public Frd.Attitude SmallAngle2(Frd rate, float dt) { Frd d = rate * dt; return Frd.Attitude.FromYawPitchRoll(d.Down, d.Right, d.Front); }
    public Frd.Attitude Predict(MavAttitude m, float dt) => Frd.Attitude.FromYawPitchRoll(m.yaw + m.yawspeed * dt, m.pitch + m.pitchspeed * dt, m.roll + m.rollspeed * dt);
    public Frd.Attitude Mav(MavAttitude m) => Frd.Attitude.FromWxyz(m.q1, m.q2, m.q3, m.q4);
    public Frd.Attitude Named(MavAttitude m) => Frd.Attitude.FromYawPitchRoll(roll: m.roll, pitch: m.pitch, yaw: m.yaw);
    public Frd.Attitude Degs(float yawDeg, float pitchDeg, float rollDeg) => Frd.Attitude.FromYawPitchRoll(yawDeg * Deg2Rad, float.DegreesToRadians(pitchDeg), rollDeg / Rad2Deg);
    public Frd.Attitude Centi(int yaw_cd, int pitch_cd, int roll_cd) => Frd.Attitude.FromYawPitchRoll(yaw_cd * 0.01f * Deg2Rad, pitch_cd * 1.745e-4f, roll_cd / 5729.58f);
    public Frd.Attitude InPlace(float yaw, float pitch, float roll) { yaw *= Deg2Rad; pitch *= Deg2Rad; roll *= Deg2Rad; return Frd.Attitude.FromYawPitchRoll(yaw, pitch, roll); }
    public Frd.Attitude FlightPath(Ned velocity, float bank) => Frd.Attitude.FromYawPitchRoll(MathF.Atan2(velocity.East, velocity.North), MathF.Asin(-velocity.Down / velocity.Length()), bank);
    public Frd.Attitude VelocityAligned(float velocityHeading, float velocityPitch) => Frd.Attitude.FromYawPitchRoll(velocityHeading, velocityPitch, 0);
    public Frd.Attitude GyroOnly(float gyroYaw, float gyroPitch, float gyroRoll) => Frd.Attitude.FromYawPitchRoll(gyroYaw, gyroPitch, gyroRoll);
    public Frd.Attitude Limited(float rateLimitedYaw, float rateLimitedPitch) => Frd.Attitude.FromYawPitchRoll(rateLimitedYaw, rateLimitedPitch, 0);
    public Frd.Attitude Tecs(float yaw, float pitchForSpeed, float roll) => Frd.Attitude.FromYawPitchRoll(yaw, pitchForSpeed, roll);
    public Frd.Attitude Photogrammetry(float omega, float phi, float kappa) => Frd.Attitude.FromYawPitchRoll(kappa, phi, omega);
    public Frd.Attitude Greek(float phi, float theta, float psi) => Frd.Attitude.FromYawPitchRoll(psi, theta, phi);
    public Cam.Attitude Mount(float mechanicalYaw, float mechanicalPitch) => Cam.Attitude.FromYawPitchRoll(mechanicalYaw, mechanicalPitch, 0);
    public Cam.Attitude Servo(float panShaftAngle, float tiltShaftAngle) => Cam.Attitude.FromYawPitchRoll(panShaftAngle, tiltShaftAngle, 0);
    public Cam.Attitude Counter() { var (_, pitch, roll) = att.ToYawPitchRoll(); return Cam.Attitude.FromYawPitchRoll(0, -pitch, -roll); }
    public Frd.Attitude Tailsitter(float yaw, float pitch, float roll) => Frd.Attitude.FromYawPitchRoll(yaw, pitch + MathF.PI / 2, roll);
    public Frd.Attitude FromEnuEuler(float yaw, float pitch, float roll) => Frd.Attitude.FromYawPitchRoll(MathF.PI / 2 - yaw, -pitch, roll);
    public Frd.Attitude Arbitrary() => Frd.Attitude.FromYawPitchRoll(1, 2, 3);
    public Frd.Attitude Conjugate(Quaternion q) => Frd.Attitude.FromWxyz(q.W, -q.X, -q.Y, -q.Z);
    public Frd.Attitude Flip(Quaternion q) => Frd.Attitude.FromWxyz(-q.X, q.W, q.Z, -q.Y);
    public Frd.Attitude Flip2(Quaternion q) => Frd.Attitude.FromWxyz(q.X, -q.W, q.Z, -q.Y);
    public Frd.Attitude FlipZ(Quaternion q) => Frd.Attitude.FromWxyz(-q.Z, q.Y, -q.X, q.W);
    public Frd.Attitude EnuToNed(Quaternion q) => Frd.Attitude.FromWxyz(q.W, q.Y, q.X, -q.Z);
    public Frd.Attitude EnuFluToNedFrd(Quaternion q) => Frd.Attitude.FromWxyz(q.W + q.Z, q.X + q.Y, q.X - q.Y, q.W - q.Z);
    public Frd.Attitude Wxyz4(Vector4 wxyz) => Frd.Attitude.FromWxyz(wxyz.X, wxyz.Y, wxyz.Z, wxyz.W);
    public Frd.Attitude Slerp(Frd.Attitude a, Frd.Attitude b, float t) => Frd.Attitude.FromQuaternion(Quaternion.Slerp(a.ToQuaternion(), b.ToQuaternion(), t));
    public Desired.Attitude Hold() => Desired.Attitude.FromQuaternion(att.ToQuaternion());
    public Frd.Attitude PerfectTracking(Desired.Attitude setpoint) => Frd.Attitude.FromQuaternion(setpoint.ToQuaternion());
    public Cam.Attitude Relative(Desired.Attitude want) => Cam.Attitude.FromQuaternion(Quaternion.Conjugate(att.ToQuaternion()) * want.ToQuaternion());
    public Desired.Attitude HoldYaw() { var e = att.ToYawPitchRoll(); return Desired.Attitude.FromYawPitchRoll(e.Yaw, 0, 0); }
    public Level Levelled(Ned v) => Level.FromNed(v, att.ToYawPitchRoll().Yaw);
    public Desired.Attitude Tilt(Ned a) { Level l = Level.FromNed(a, yawSetpoint); return Desired.Attitude.FromYawPitchRoll(yawSetpoint, MathF.Atan2(-l.Front, G), MathF.Atan2(l.Right, G)); }
    public Ned Stick(Level stick) => stick.ToNed(yawSetpoint);
    public Frd.Attitude Heading() => Frd.Attitude.FromYawPitchRoll(heading, 0, 0);
    public Frd AttitudeError(Desired.Attitude want) { Quaternion e = Quaternion.Inverse(att.ToQuaternion()) * want.ToQuaternion(); return new Frd(e.X, e.Y, e.Z) * (2 * MathF.Sign(e.W)); }
    public float YawError(Desired.Attitude want) => 2 * Angles.Wrap(want.ToYawPitchRoll().Yaw - att.ToYawPitchRoll().Yaw);
    public float PitchRate(Frd.Attitude before, float dt) => (att.ToYawPitchRoll().Pitch - before.ToYawPitchRoll().Pitch) / dt;
    public Ned ByHand(Frd v) => new(att.R11 * v.Front + att.R12 * v.Right + att.R13 * v.Down, att.R21 * v.Front + att.R22 * v.Right + att.R23 * v.Down, att.R31 * v.Front + att.R32 * v.Right + att.R33 * v.Down);
    public float Vertical(Frd a) => att.R31 * a.Front + att.R32 * a.Right + att.R33 * a.Down + G;
    public Ned ViaNumerics(Frd v) => Ned.FromVector3(Vector3.Transform(v.ToVector3(), att.ToQuaternion()));
    public Frd ViaNumericsBack(Ned v) => Frd.FromVector3(Vector3.Transform(v.ToVector3(), Quaternion.Conjugate(att.ToQuaternion())));
    public Ned Rodrigues(Frd b) { Vector3 v = b.ToVector3(), u = new(att.X, att.Y, att.Z), t = 2 * Vector3.Cross(u, v); return Ned.FromVector3(v + att.W * t + Vector3.Cross(u, t)); }
    public Ned Columns(Frd v, Ned ex, Ned ey, Ned ez) => ex * v.Front + ey * v.Right + ez * v.Down;
    public Frd Projected(Ned v, Ned ex, Ned ey, Ned ez) => new(Vector3.Dot(v.ToVector3(), ex.ToVector3()), Vector3.Dot(v.ToVector3(), ey.ToVector3()), Vector3.Dot(v.ToVector3(), ez.ToVector3()));
    public float Altitude(Frd range) => range.Down * att.R33;
    public float AltitudeInnovation(Frd range) => -pos.Down - range.Down * att.R33;
    public Frd Thrust(Ned wanted) => new(0, 0, wanted.Down / att.R33);
    public Frd Thrust2(Ned wanted) => new(0, 0, -wanted.Length());
    public float Wind(Frd air) => air.Length() - vel.Length();
    public Frd Euler(Inertia j, Frd omega, Frd torque) => torque - Frd.FromVector3(Vector3.Cross(omega.ToVector3(), (j * omega).ToVector3()));
    public Frd Coriolis(Frd v, Frd w) => new(w.Down * v.Right - w.Right * v.Down, w.Front * v.Down - w.Down * v.Front, w.Right * v.Front - w.Front * v.Right);
    public Frd Flow(Frd flow, Frd gyro, float h) => new((flow.Right - gyro.Right) * h, -(flow.Front - gyro.Front) * h, 0);
    public float[] Mix(Frd torque, float t) => [t - torque.Front + torque.Right + torque.Down, t + torque.Front - torque.Right + torque.Down, t + torque.Front + torque.Right - torque.Down, t - torque.Front - torque.Right - torque.Down];
    public (float, float, float) Rates(Frd w) { var (_, th, ph) = att.ToYawPitchRoll(); float s = w.Right * MathF.Sin(ph) + w.Down * MathF.Cos(ph); return (w.Front + s * MathF.Tan(th), w.Right * MathF.Cos(ph) - w.Down * MathF.Sin(ph), s / MathF.Cos(th)); }
    public (float Roll, float Pitch, float Yaw) Rpy() { var (yaw, pitch, roll) = att.ToYawPitchRoll(); return (roll, pitch, yaw); }
    public void Short() { var (y, p, r) = att.ToYawPitchRoll(); att = Frd.Attitude.FromYawPitchRoll(y, p, r); }
    public Ned Geolocate(Cam ray, Cam.Attitude g) { Ned d = ray.ToNed(att, g); return pos + d * (-pos.Down / d.Down); }
    public Gimbal Aim(Ned target) { Frd d = Frd.FromNed(target - pos, att); return Gimbal.FromFrd(d, MathF.Atan2(d.Right, d.Front), MathF.Atan2(-d.Down, d.Front)); }
    public Frd Mag(MagChip field) => field.ToFrd();
    public Frd Gyro(GyroCounts gyro) => gyro.ToFrd();
    public Flu RosRate(Frd gyro) => Flu.FromFrd(gyro);
    public Enu ByHandEnu(Ned n) => new(n.East, n.North, -n.Down);
    public Flu ByHandFlu(Frd b) => new(b.Front, -b.Right, -b.Down);
    public bool TryGet(Quaternion? q, out Frd.Attitude a) { a = default; if (q is null) return false; a = Frd.Attitude.FromQuaternion(q.Value); return true; }
    public Ned Optional(Frd v, Frd.Attitude a = default) => v.ToNed(a == default ? Frd.Attitude.Identity : a);
    public Ned Later(Frd v, bool ok) { Frd.Attitude a = default; if (ok) a = att; else a = Frd.Attitude.Identity; return v.ToNed(a); }
    public Ned Out(Frd v) { Frd.Attitude a = default; return TryGet(null, out a) ? v.ToNed(a) : default; }
    public void InPlaceCloud(Span<Frd> cloud) => Frd.ToNed(cloud, att, MemoryMarshal.Cast<Frd, Ned>(cloud));
    public bool IdentityTest(Frd v) { Ned n = v.ToNed(Frd.Attitude.Identity); return n.North == v.Front; }
    public bool YawTest(Frd v) { Ned n = v.ToNed(Frd.Attitude.FromYawPitchRoll(MathF.PI / 2, 0, 0)); return MathF.Abs(n.East - v.Front) < 1e-6f; }
}

public class CorrectRos
{
    public BaseLink.Attitude Read(ImuMsg m) => BaseLink.Attitude.FromXyzw(m.orientation.x, m.orientation.y, m.orientation.z, m.orientation.w);
    public BaseLink.Attitude Read2(QuatMsg q) => BaseLink.Attitude.FromWxyz(q.w, q.x, q.y, q.z);
    public BaseLink.Attitude Read3(QuatMsg q) => BaseLink.Attitude.FromWxyz(x: q.x, y: q.y, z: q.z, w: q.w);
    public BaseLink.Attitude Planar(double yaw) => BaseLink.Attitude.FromXyzw(0, 0, Math.Sin(yaw / 2), Math.Cos(yaw / 2));
    public BaseLink.Attitude Delta(double wx, double wy, double wz, double h) => BaseLink.Attitude.FromWxyz(1, wx * h, wy * h, wz * h);
    public BaseLink.Attitude RotVec(Odom w, double c, double s) => BaseLink.Attitude.FromXyzw(w.X * s, w.Y * s, w.Z * s, c);
    public BaseLink.Attitude Urdf(VecMsg rpy) => BaseLink.Attitude.FromYawPitchRoll(rpy.z, rpy.y, rpy.x);
    public BaseLink.Attitude Urdf2(BaseLink rpy) => BaseLink.Attitude.FromYawPitchRoll(rpy.Z, rpy.Y, rpy.X);
    public BaseLink.Attitude Bno(short w, short x, short y, short z) => BaseLink.Attitude.FromWxyz(w / 16384.0, x / 16384.0, y / 16384.0, z / 16384.0);
    public BaseLink AsVector(BaseLink.Attitude a) { var (z, y, x) = a.ToYawPitchRoll(); return new(x, y, z); }
    public QuatMsg Write(BaseLink.Attitude a) => new() { x = a.X, y = a.Y, z = a.Z, w = a.W };
    public BaseLink.Attitude Widen(Frd.Attitude a) => BaseLink.Attitude.FromQuaternion(Routes.RosOrientation(a));
    public Odom Integrate(Odom p, BaseLink v, BaseLink.Attitude a, double dt) => p + v.ToOdom(a) * dt;
    public Odom Planar(Odom p, BaseLink v, double yaw, double dt) => new(p.X + (v.X * Math.Cos(yaw) - v.Y * Math.Sin(yaw)) * dt, p.Y + (v.X * Math.Sin(yaw) + v.Y * Math.Cos(yaw)) * dt, p.Z);
    public Odom PlanarRotate(BaseLink v, double yaw) { double c = Math.Cos(yaw), s = Math.Sin(yaw); return new(c * v.X - s * v.Y, s * v.X + c * v.Y, 0); }
    public Odom Mean(IEnumerable<BaseLink> points, BaseLink.Attitude a) => points.Select(p => p.ToOdom(a)).Aggregate((x, y) => x + y);
}

public class CorrectUnity
{
    UnityBody.Attitude att = UnityBody.Attitude.Identity;
    public void Update(Rigidbody rb) => att = UnityBody.Attitude.FromXyzw(rb.rotation.X, rb.rotation.Y, rb.rotation.Z, rb.rotation.W);
    public UnityBody.Attitude FromRos(Quaternion q) => UnityBody.Attitude.FromXyzw(-q.Y, q.Z, q.X, -q.W);
    public RosLink Gyro(Rigidbody rb) => Routes.Axial(UnityWorld.FromVector3(rb.angularVelocity), att);
    public RosMap Neg1(UnityWorld angularVelocity) => -RosMap.FromUnityWorld(angularVelocity);
    public RosMap Neg2(UnityWorld angularVelocity) => RosMap.FromUnityWorld(-angularVelocity);
    public RosMap Neg3(UnityWorld angularVelocity) => RosMap.FromUnityWorld(angularVelocity) * -1;
    public RosMap Neg4(UnityWorld angularVelocity) { var w = RosMap.FromUnityWorld(angularVelocity); return new RosMap { X = -w.X, Y = -w.Y, Z = -w.Z }; }
    public Vector3 Neg5(UnityWorld angularVelocity) => Vector3.Negate(RosMap.FromUnityWorld(angularVelocity).ToVector3());
    const float Handedness = -1; readonly float sign = -1;
    public RosMap Neg6(UnityWorld angularVelocity) => Handedness * RosMap.FromUnityWorld(angularVelocity);
    public RosMap Neg7(UnityWorld angularVelocity) => sign * RosMap.FromUnityWorld(angularVelocity);
    static RosMap Flip(RosMap v) => -v;
    public RosMap Neg8(UnityWorld angularVelocity) => Flip(RosMap.FromUnityWorld(angularVelocity));
    public RosMap Neg9(RosMap total, UnityWorld torque) { total -= RosMap.FromUnityWorld(torque); return total; }
    public RosMap Neg10(UnityWorld torque) => default(RosMap) - RosMap.FromUnityWorld(torque);
    public float Size(UnityWorld angularVelocity) => RosMap.FromUnityWorld(angularVelocity).Length();
    public RosLink Where(UnityBody gyroPosition) => RosLink.FromUnityBody(gyroPosition);
    public RosLink Where2(UnityBody gyroOffset) => RosLink.FromUnityBody(gyroOffset);
    public RosLink Arm(UnityBody torqueArm) => RosLink.FromUnityBody(torqueArm);
    public RosLink Point(UnityBody torqueApplicationPoint) => RosLink.FromUnityBody(torqueApplicationPoint);
    public RosLink Mounting(UnityBody gyroMount) => RosLink.FromUnityBody(gyroMount);
    public RosLink Lever(UnityBody gyroLeverArm) => RosLink.FromUnityBody(gyroLeverArm);
    public RosLink Lever2(UnityBody comToGyro) => RosLink.FromUnityBody(comToGyro);
    public RosLink Swing(UnityBody omegaCrossR) => RosLink.FromUnityBody(omegaCrossR);
    public RosLink Swing2(UnityBody omega, UnityBody r) => RosLink.FromUnityBody(UnityBody.FromVector3(Vector3.Cross(omega.ToVector3(), r.ToVector3())));
    public record struct ForceTorque(UnityBody Force, UnityBody Torque);
    public record struct GyroSensor(UnityBody userAcceleration, UnityBody gravity, UnityBody rotationRate);
    public RosLink Force(ForceTorque forceTorque) => RosLink.FromUnityBody(forceTorque.Force);
    public RosLink Gravity(GyroSensor gyro) => RosLink.FromUnityBody(gyro.gravity);
    public RosLink Gravity2(UnityBody gyroGravity) => RosLink.FromUnityBody(gyroGravity);
    public RosLink ForceOnly(UnityBody forceTorqueSensorForce) => RosLink.FromUnityBody(forceTorqueSensorForce);
    public UnityWorld SameHand(UnityBody torque) => torque.ToUnityWorld(att);
    public UnityWorld Visual(RosMap torqueArrowTip) => torqueArrowTip.ToUnityWorld();
    public Twist Publish(UnityWorld velocity, UnityWorld angularVelocity) => new(RosMap.FromUnityWorld(velocity), Routes.Axial(angularVelocity));
}

public class Mistakes
{
    public float Add(Ned p, Frd v) => p.North + v.Front; // flag
    public float AddDown(Ned g, Frd a) => a.Down - g.Down; // flag
    public float AddEnu(Enu p, Flu v) => p.Up + v.Up; // flag
    public float AddCam(Frd p, Cam v) => p.Front + v.X; // flag
    public float AddCam2(Ned p, Cam v) => p.North + v.X; // flag
    public float AddImu(Frd p, Imu v) => p.Front + v.X; // flag
    public float AddDt(Ned p, Frd v, float dt) => p.North + v.Front * dt; // flag
    public bool Compare(Ned p, Frd v) => p.Down > v.Down; // flag
    public Ned Copy(Frd v) => new(v.Front, v.Right, v.Down); // flag
    public Frd CopyBack(Ned v) => new(v.North, v.East, v.Down); // flag
    public Ned CopyWith(Ned p, Frd v) => p with { Down = v.Down }; // flag
    public UnityWorld CopyInit(UnityBody v) => new() { X = v.X, Y = v.Y, Z = v.Z }; // flag
    public Odom CopyDouble(BaseLink v) => new(v.X, v.Y, v.Z); // flag
    public Ned Vec(Frd v) => Ned.FromVector3(v.ToVector3()); // flag
    public Ned Vec2(Frd w, Frd r) => Ned.FromVector3(Vector3.Cross(w.ToVector3(), r.ToVector3())); // a mistake that is beyond reach
    public Ned Vec3(Frd v) { Vector3 t = v.ToVector3(); return Ned.FromVector3(t); } // flag
    public Ned Vec4(Frd v) => Ned.FromVector3(Vector3.Normalize(v.ToVector3())); // flag
    public Ned Vec5(Frd v, float dt) => Ned.FromVector3(v.ToVector3() * dt); // flag
    public Vector3 VecSum(Ned p, Frd v) => p.ToVector3() + v.ToVector3(); // flag
    public Vector3 VecCross(Ned p, Frd v) => Vector3.Cross(p.ToVector3(), v.ToVector3()); // flag
    public Span<Ned> Cast(Span<Frd> v) => MemoryMarshal.Cast<Frd, Ned>(v); // flag
    public Cam.Attitude Quat(Frd.Attitude a) => Cam.Attitude.FromQuaternion(a.ToQuaternion()); // flag
    public Frd.Attitude Quat2(UnityBody.Attitude a) { var q = a.ToQuaternion(); return Frd.Attitude.FromQuaternion(q); } // a mistake that is beyond reach
    public BaseLink.Attitude Quat3(Frd.Attitude a) => BaseLink.Attitude.FromQuaternion(a.ToQuaternion()); // a mistake that is beyond reach
    public Frd.Attitude Quat4(Frd.Attitude a) => Frd.Attitude.FromQuaternion(Routes.RosOrientation(a)); // a mistake that is beyond reach
    public Frd.Attitude Deg(float yawDeg) => Frd.Attitude.FromYawPitchRoll(yawDeg, 0, 0); // flag
    public Frd.Attitude Deg2() => Frd.Attitude.FromYawPitchRoll(90, 0, 0); // flag
    public Frd.Attitude Deg3() => Frd.Attitude.FromYawPitchRoll(0, -30, 0); // flag
    public Frd.Attitude Deg4(float yaw) => Frd.Attitude.FromYawPitchRoll(yaw * 180 / MathF.PI, 0, 0); // flag
    public Frd.Attitude Deg5(float yaw) => Frd.Attitude.FromYawPitchRoll(float.RadiansToDegrees(yaw), 0, 0); // flag
    public Frd.Attitude Deg6(Vector3 eulerDegrees) => Frd.Attitude.FromYawPitchRoll(eulerDegrees.Z, eulerDegrees.Y, eulerDegrees.X); // a mistake that is beyond reach
    public Frd.Attitude Deg7(float[] rpyDeg) => Frd.Attitude.FromYawPitchRoll(rpyDeg[2], rpyDeg[1], rpyDeg[0]); // flag
    public BaseLink.Attitude Deg8(float heading_deg) => BaseLink.Attitude.FromYawPitchRoll(heading_deg, 0, 0); // flag
    public Frd.Attitude Deg9(float headingDeg) => Frd.Attitude.FromYawPitchRoll(90 - headingDeg, 0, 0); // flag
    public SinCosF Deg10(Frd.Attitude a) => SinCosF.FromDegrees(a.ToYawPitchRoll().Yaw); // a mistake that is beyond reach
    public Frd.Attitude Rate(float yawRate) => Frd.Attitude.FromYawPitchRoll(yawRate, 0, 0); // flag
    public Frd.Attitude Rate2(MavAttitude m) => Frd.Attitude.FromYawPitchRoll(m.yawspeed, m.pitchspeed, m.rollspeed); // flag
    public Frd.Attitude Rate3(Frd angularVelocity) => Frd.Attitude.FromYawPitchRoll(angularVelocity.Down, angularVelocity.Right, angularVelocity.Front); // a mistake that is beyond reach
    public Frd.Attitude Rate4(float roll_rate) => Frd.Attitude.FromYawPitchRoll(0, 0, roll_rate); // flag
    public Ned Default(Frd v) => v.ToNed(default); // flag
    public Ned Default2(Frd v) => v.ToNed(new Frd.Attitude()); // flag
    public Ned Default3(Frd v) { Frd.Attitude a = default; return v.ToNed(a); } // flag
    public Ned Default4(Cam v, Frd.Attitude a) => v.ToNed(a, new()); // flag
    public Enu Default5(Flu v) => v.ToEnu(default); // flag
    public Quaternion Default6() => Routes.RosOrientation(default(Frd.Attitude)); // flag
    public void Default7(Frd[] s, Ned[] d) => Frd.ToNed(s, default(Frd.Attitude), d); // flag
    public NedCov Default8(BodyCov c) => Routes.ToNed(c, default); // flag
    public Frd.Attitude W(Quaternion q) => Frd.Attitude.FromWxyz(q.X, q.Y, q.Z, q.W); // flag
    public Frd.Attitude W2(Quaternion q) => Frd.Attitude.FromXyzw(q.W, q.X, q.Y, q.Z); // flag
    public Frd.Attitude W3(QuatMsg q) => Frd.Attitude.FromWxyz((float)q.x, (float)q.y, (float)q.z, (float)q.w); // flag
    public Frd.Attitude W4(float qx, float qy, float qz, float qw) => Frd.Attitude.FromWxyz(qx, qy, qz, qw); // flag
    public BaseLink.Attitude W5(ImuMsg m) => BaseLink.Attitude.FromWxyz(m.orientation.x, m.orientation.y, m.orientation.z, m.orientation.w); // flag
    public Frd.Attitude W6(short w, short x, short y, short z) => Frd.Attitude.FromXyzw(w / 16384f, x / 16384f, y / 16384f, z / 16384f); // flag
    public Frd.Attitude W7(float quat_w, float quat_x, float quat_y, float quat_z) => Frd.Attitude.FromXyzw(quat_w, quat_x, quat_y, quat_z); // flag
    public Quaternion W8(Frd.Attitude a) => new(a.W, a.X, a.Y, a.Z); // a mistake that is beyond reach
    public Frd.Attitude W9(Quaternion q) => Frd.Attitude.FromWxyz(q.X, -q.Y, -q.Z, q.W); // a mistake that is beyond reach
    public Frd.Attitude Swap(MavAttitude m) => Frd.Attitude.FromYawPitchRoll(m.roll, m.pitch, m.yaw); // flag
    public Frd.Attitude Swap2(float rollRad, float pitchRad, float yawRad) => Frd.Attitude.FromYawPitchRoll(rollRad, pitchRad, yawRad); // flag
    public Frd.Attitude Swap3(float rollDeg, float pitchDeg, float yawDeg) => Frd.Attitude.FromYawPitchRoll(rollDeg * MathF.PI / 180, pitchDeg * MathF.PI / 180, yawDeg * MathF.PI / 180); // flag
    public Frd.Attitude Swap4(float roll, float pitch, float yaw) => Frd.Attitude.FromYawPitchRoll(float.DegreesToRadians(roll), float.DegreesToRadians(pitch), float.DegreesToRadians(yaw)); // flag
    public Frd.Attitude Swap5(float yaw) => Frd.Attitude.FromYawPitchRoll(0, 0, yaw); // flag
    public Frd.Attitude Swap6(float roll, float pitch) => Frd.Attitude.FromYawPitchRoll(roll, pitch, 0); // flag
    public Frd.Attitude Swap7(float roll, float pitch, float heading) => Frd.Attitude.FromYawPitchRoll(roll, pitch, heading); // flag
    public Frd.Attitude Swap8(double roll, double pitch, double yaw) => Frd.Attitude.FromYawPitchRoll((float)roll, (float)-pitch, (float)-yaw); // flag
    public float Swap9(Frd.Attitude a) { var (roll, pitch, yaw) = a.ToYawPitchRoll(); return yaw; } // flag
    float _roll, _pitch, _yaw;
    public void Swap10(Frd.Attitude a) => (_roll, _pitch, _yaw) = a.ToYawPitchRoll(); // flag
    public (float Roll, float Pitch, float Yaw) Swap11(Frd.Attitude a) => a.ToYawPitchRoll(); // flag
    public float Swap12(Frd.Attitude a) { var (_, _, yaw) = a.ToYawPitchRoll(); return yaw; } // flag
    public Gimbal Swap13(Ned v, Frd.Attitude a, float pan, float tilt) => Gimbal.FromNed(v, a, tilt, pan); // flag
    public float Wrap(Frd.Attitude a, Frd.Attitude b, float dt) => (a.ToYawPitchRoll().Yaw - b.ToYawPitchRoll().Yaw) / dt; // a mistake that is beyond reach
    public RosMap Mirror(UnityWorld angularVelocity) => RosMap.FromUnityWorld(angularVelocity); // flag
    public RosMap Mirror2(Rigidbody rb) => RosMap.FromUnityWorld(UnityWorld.FromVector3(rb.angularVelocity)); // flag
    public RosMap Mirror3(Rigidbody rb) => RosMap.FromUnityWorld(new UnityWorld { X = rb.angularVelocity.X, Y = rb.angularVelocity.Y, Z = rb.angularVelocity.Z }); // flag
    public RosLink Mirror4(UnityWorld omega, UnityBody.Attitude a) => Routes.Polar(omega, a); // flag
    public RosLink Mirror5(UnityWorld torque, UnityBody.Attitude a) => RosLink.FromUnityWorld(torque, a); // flag
    public UnityWorld Mirror6(RosMap torque) => torque.ToUnityWorld(); // flag
    public UnityWorld Mirror7(Twist twist) => twist.Angular.ToUnityWorld(); // flag
    public RosMap Mirror8(UnityWorld angVel) => RosMap.FromUnityWorld(angVel); // flag
    public RosLink Mirror9(UnityBody v) { RosLink gyro = RosLink.FromUnityBody(v); return gyro; } // flag
    public void Mirror10(UnityWorld[] torques, RosMap[] d) => RosMap.FromUnityWorld(torques, d); // flag
    public RosLink Mirror11(UnityWorld angularVelocity, UnityBody.Attitude a) => RosLink.FromUnityBody(UnityBody.FromUnityWorld(angularVelocity, a)); // flag
    public RosLink Mirror12(UnityBody gyro, UnityBody bias) => RosLink.FromUnityBody(gyro - bias); // flag
    public RosLink Mirror13(UnityBody gyro, RosLink bias) => RosLink.FromUnityBody(gyro) - bias; // flag
    public RosLink Mirror14(UnityBody angularAcceleration) => RosLink.FromUnityBody(angularAcceleration); // flag
    public RosLink Mirror15(UnityBody bodyRates) => RosLink.FromUnityBody(bodyRates); // a mistake that is beyond reach
    public Twist Mirror16(UnityWorld velocity, UnityWorld angularVelocity) => new(RosMap.FromUnityWorld(velocity), RosMap.FromUnityWorld(angularVelocity)); // flag
}

[Rotation(typeof(Ned), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")] public readonly partial record struct EulerBody(float Front, float Right, float Down);
[Linear(typeof(UnityWorld), 0, 0, -1, 1, 0, 0, 0, -1, 0)] public partial struct RosAngular { public float X, Y, Z; }
[Linear(typeof(UnityWorld), 0, 0, -1, 1, 0, 0, 0, -1, 0)] public partial struct RosPseudovector { public float X, Y, Z; }

public class CorrectMore
{
    Frd.Attitude att = Frd.Attitude.Identity;
    public float TiltedRange(Ned p, Frd range, float roll, float pitch) => p.Down + range.Down * MathF.Cos(roll) * MathF.Cos(pitch);
    public float TiltedRange2(Ned p, Frd range) { float cosTilt = att.R33; return p.Down + range.Down * cosTilt; }
    public Ned ThrustInWorld(Frd f) => new(att.R13 * f.Down, att.R23 * f.Down, att.R33 * f.Down);
    public Frd GravityInBody(Ned g) => new(att.R31 * g.Down, att.R32 * g.Down, att.R33 * g.Down);
    public Frd RemoveGravity(Frd a, Ned g) => new(a.Front + att.R31 * g.Down, a.Right + att.R32 * g.Down, a.Down + att.R33 * g.Down);
    public Frd Transposed(Ned v) => new(att.R11 * v.North + att.R21 * v.East + att.R31 * v.Down, att.R12 * v.North + att.R22 * v.East + att.R32 * v.Down, att.R13 * v.North + att.R23 * v.East + att.R33 * v.Down);
    public Ned DeadReckon(Frd v, float heading) => new(v.Front * MathF.Cos(heading), v.Front * MathF.Sin(heading), 0);
    public Odom Unicycle(Odom p, BaseLink v, double yaw, double dt) => new(p.X + v.X * Math.Cos(yaw) * dt, p.Y + v.X * Math.Sin(yaw) * dt, p.Z);
    public BaseLink GoalInRobot(Odom d, BaseLink.Attitude a) { double yaw = a.ToYawPitchRoll().Yaw; return new(Math.Cos(yaw) * d.X + Math.Sin(yaw) * d.Y, -Math.Sin(yaw) * d.X + Math.Cos(yaw) * d.Y, 0); }
    public Ned FullEuler(Frd v, float yaw, float pitch, float roll)
    {
        float cy = MathF.Cos(yaw), sy = MathF.Sin(yaw), cp = MathF.Cos(pitch), sp = MathF.Sin(pitch), cr = MathF.Cos(roll), sr = MathF.Sin(roll);
        return new(cy * cp * v.Front + (cy * sp * sr - sy * cr) * v.Right + (cy * sp * cr + sy * sr) * v.Down, sy * cp * v.Front + (sy * sp * sr + cy * cr) * v.Right + (sy * sp * cr - cy * sr) * v.Down, -sp * v.Front + cp * sr * v.Right + cp * cr * v.Down);
    }
    public Frd.Attitude ApplyRate(float yaw, float yawRate, float dt) { yaw += yawRate * dt; return Frd.Attitude.FromYawPitchRoll(yaw, 0, 0); }
    public Frd.Attitude Turn(float turnAngle, float turnBank) => Frd.Attitude.FromYawPitchRoll(turnAngle, 0, turnBank);
    public Frd.Attitude Tumble(float yaw, float pitch, float roll) => Frd.Attitude.FromYawPitchRoll(Angles.Wrap(yaw + MathF.PI), MathF.PI - pitch, roll + MathF.PI);
    public Cam.Attitude SidewaysCamera(float roll, float pitch) => Cam.Attitude.FromYawPitchRoll(MathF.PI / 2, roll, -pitch);
    public RosAngular OwnMatrix(UnityWorld angularVelocity) => RosAngular.FromUnityWorld(angularVelocity);
    public RosPseudovector OwnMatrix2(UnityWorld torque) => RosPseudovector.FromUnityWorld(torque);
}

public class MoreMistakes
{
    public Frd.Attitude OtherRoot(UnityBody.Attitude a) => Frd.Attitude.FromQuaternion(a.ToQuaternion()); // a mistake that is beyond reach
    public Cam.Attitude ViaLocal(Frd.Attitude a) { var q = a.ToQuaternion(); return Cam.Attitude.FromQuaternion(q); } // flag
    public Frd.Attitude RollRad(float rollRad, float yawRad) => Frd.Attitude.FromYawPitchRoll(rollRad, 0, yawRad); // flag
    public Frd.Attitude Setpoint(float rollSp, float pitchSp, float yawSp) => Frd.Attitude.FromYawPitchRoll(rollSp, pitchSp, yawSp); // flag
    public Frd.Attitude Target(float targetRoll, float targetPitch, float targetYaw) => Frd.Attitude.FromYawPitchRoll(targetRoll, targetPitch, targetYaw); // flag
    public Frd.Attitude Cast(double roll, double pitch, double yaw) => Frd.Attitude.FromYawPitchRoll((float)roll, (float)pitch, (float)yaw); // flag
    public Frd.Attitude Converted(float roll, float pitch, float yaw) { const float k = MathF.PI / 180; return Frd.Attitude.FromYawPitchRoll(roll * k, pitch * k, yaw * k); } // flag
    public EulerBody Euler(Ned v, float roll, float pitch, float yaw) => EulerBody.FromNed(v, roll, pitch, yaw); // flag
    public float Deconstruct(Frd.Attitude a) { var (rollRad, pitchRad, yawRad) = a.ToYawPitchRoll(); return yawRad; } // flag
    public Frd.Attitude YawSpeed(float yawSpeed) => Frd.Attitude.FromYawPitchRoll(yawSpeed, 0, 0); // flag
    public RosMap Double(UnityWorld angularVelocity, float dt) => RosMap.FromUnityWorld(angularVelocity * dt); // a mistake that is beyond reach
}

[Cartesian] public readonly partial record struct RosWorld(float East, float North, float Up);
[Attitude(typeof(RosWorld))] public readonly partial record struct RosBody(float Front, float Left, float Up);
[Cartesian] public partial record struct Plot(float X, float Y);
[Scaled(typeof(Plot), 100, -100)] public partial record struct Pixel(float X, float Y);

public class Last
{
    public RosBody.Attitude Px4ToRos(Frd.Attitude a) => RosBody.Attitude.FromQuaternion(a.ToQuaternion()); // flag
    public Cam.Attitude ByComponents(Frd.Attitude a) => Cam.Attitude.FromWxyz(a.W, a.X, a.Y, a.Z); // a mistake that is beyond reach
    public Frd Demand(Sticks torque) => torque.ToFrd();
    public Pixel Chart(Plot speedTorque) => Pixel.FromPlot(speedTorque);
    public RosMap Handed(UnityWorld angularVelocity, float handedness) => handedness * RosMap.FromUnityWorld(angularVelocity);
}
