[Rotation(typeof(Ned), Axis.Z)] public partial record struct Heading(float X, float Y, float Z);
[Scaled(typeof(Frd), 1, 1, -1)] public partial record struct GyroCounts(float Front, float Right, float Down);
[Scaled(typeof(Frd), -1)] public partial record struct Reaction(float Front, float Right, float Down);
[Attitude(typeof(Ned))] public partial record struct Wingman(float Front, float Right, float Down);

public record Sample(float Qw, float Qx, float Qy, float Qz, Vector3 AngularVelocity, Vector3 Velocity);

public class Frames
{
    float Mixed(Frd force, Ned gravity) => force.Down + gravity.Down; // TRF101
    float TwoCraft(Frd own, Wingman other) => own.Front - other.Front; // TRF102
    float Converted(Frd force, Ned gravity, Frd.Attitude attitude) => force.ToNed(attitude).Down + gravity.Down;
    Ned Copied(Frd force) => new(force.Front, force.Right, force.Down); // TRF108
    Ned Unturned(Frd force) => Ned.FromVector3(force.ToVector3()); // TRF111
    Ned ByHand(Frd force, Frd.Attitude attitude) => Ned.FromVector3(Vector3.Transform(force.ToVector3(), attitude.ToQuaternion()));
}

public class Defaults
{
    Ned Literal(Frd force) => force.ToNed(default); // TRF117
    Ned Built(Frd force) => force.ToNed(new Frd.Attitude()); // TRF117
    Enu Declared(Flu force) => Routes.ToEnu(force, default); // TRF117
    Quaternion Converted() => Routes.ToRos(default); // TRF117
    Ned Level(Frd force) => force.ToNed(Frd.Attitude.Identity);

    void Local(Ned[] points, Frd[] seen)
    {
        Frd.Attitude attitude = default;
        Frd.FromNed(points, attitude, seen); // TRF117
    }

    Ned SetLater(Frd force, bool isKnown, Quaternion q)
    {
        Frd.Attitude attitude = default;
        if (isKnown) attitude = Frd.Attitude.FromQuaternion(q);
        return force.ToNed(attitude);
    }
}

public class Orders
{
    Frd.Attitude First(Quaternion q) => Frd.Attitude.FromWxyz(q.X, q.Y, q.Z, q.W); // TRF133
    Frd.Attitude Last(Sample s) => Frd.Attitude.FromXyzw(s.Qw, s.Qx, s.Qy, s.Qz); // TRF133
    Frd.Attitude Built(float qw, float qx, float qy, float qz) => Frd.Attitude.FromQuaternion(new Quaternion(qw, qx, qy, qz)); // TRF133
    Frd.Attitude Right(Sample s) => Frd.Attitude.FromWxyz(s.Qw, s.Qx, s.Qy, s.Qz);
    Frd.Attitude ByName(Quaternion q) => Frd.Attitude.FromWxyz(x: q.X, y: q.Y, z: q.Z, w: q.W);
    Frd.Attitude Numbered(float[] q) => Frd.Attitude.FromXyzw(q[0], q[1], q[2], q[3]);
    Frd.Attitude Packed(Vector4 v) => Frd.Attitude.FromWxyz(v.X, v.Y, v.Z, v.W);
    Frd.Attitude ByHand(Quaternion q) => Frd.Attitude.FromWxyz(q.W, q.Y, q.X, -q.Z);

    Frd.Attitude Spoken(float roll, float pitch, float yaw) => Frd.Attitude.FromYawPitchRoll(roll, pitch, yaw); // TRF133
    Frd.Attitude Degrees(float yawDegrees) => Frd.Attitude.FromYawPitchRoll(yawDegrees, 0, 0); // TRF114
    Frd.Attitude Ninety() => Frd.Attitude.FromYawPitchRoll(90, 0, 0); // TRF114
    Frd.Attitude Rate(float yawRate) => Frd.Attitude.FromYawPitchRoll(yawRate, 0, 0); // TRF125
    Frd.Attitude Radians(float yawDegrees, float rollRate, float dt) => Frd.Attitude.FromYawPitchRoll(yawDegrees * MathF.PI / 180, 0, rollRate * dt);
    Frd.Attitude OfHeading([AngleOf(typeof(Heading))] float yaw) => Frd.Attitude.FromYawPitchRoll(yaw, 0, 0);
    Ned Named(Frd force, Frd.Attitude bank30Degrees, Frd.Attitude rate) => force.ToNed(bank30Degrees) + force.ToNed(rate);

    Camera.Attitude Foreign(Frd.Attitude craft) => Camera.Attitude.FromQuaternion(craft.ToQuaternion()); // TRF113
    Wingman.Attitude Alike(Frd.Attitude craft) => Wingman.Attitude.FromQuaternion(craft.ToQuaternion());
    Body.Attitude Wider(Frd.Attitude craft) => Body.Attitude.FromQuaternion(craft.ToQuaternion());

    float TakenApart(Frd.Attitude attitude)
    {
        var (roll, pitch, yaw) = attitude.ToYawPitchRoll(); // TRF133
        (_, _, float yawAngle) = attitude.ToYawPitchRoll(); // TRF133
        var (heading, _, rollAngle) = attitude.ToYawPitchRoll();
        return roll + pitch + yaw + yawAngle + heading + rollAngle;
    }
}

public class Mirrors
{
    Frd Plain(Ruf angularVelocity) => angularVelocity.ToFrd(); // TRF141
    Ruf Back(Frd bodyTorque) => Ruf.FromFrd(bodyTorque); // TRF141
    Ned Turned(Ruf omegaRuf, Frd.Attitude attitude) => omegaRuf.ToNed(attitude); // TRF141
    Frd OfVector(Sample s) => Ruf.FromVector3(s.AngularVelocity).ToFrd(); // TRF141
    Frd OfParts(Sample s) => new Ruf(s.AngularVelocity.X, s.AngularVelocity.Y, s.AngularVelocity.Z).ToFrd(); // TRF141
    void Many(Ruf[] torques, Frd[] results) => Ruf.ToFrd(torques, results); // TRF141

    Frd Literal()
    {
        var angularVelocity = new Ruf(0.3f, 0.5f, -0.8f);
        return angularVelocity.ToFrd(); // TRF141
    }

    Frd Stored(Ruf value)
    {
        Frd gyro = value.ToFrd(); // TRF141
        return gyro;
    }

    Flu Axial(Ruf angularVelocity) => Routes.RateToRos(angularVelocity);
    Frd NoMirror(Flu angularVelocity) => angularVelocity.ToFrd();
    Frd Polar(Ruf velocity, Ruf torqueArm, Ruf gyroPosition, Ruf omegaCrossR, Ruf armToGyro) => velocity.ToFrd() + torqueArm.ToFrd() + gyroPosition.ToFrd() + omegaCrossR.ToFrd() + armToGyro.ToFrd();
    Frd NegatedAfter(Ruf angularVelocity) => -angularVelocity.ToFrd();
    Frd NegatedBefore(Sample s) => Ruf.FromVector3(-s.AngularVelocity).ToFrd();
    Reaction Opposed(Frd torque) => Reaction.FromFrd(torque);
    Frd OwnFrame(GyroCounts gyro) => gyro.ToFrd();

    Frd NegatedLater(Ruf torque)
    {
        Frd result = torque.ToFrd();
        return result * -1;
    }
}
