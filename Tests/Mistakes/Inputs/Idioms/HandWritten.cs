// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using System.Numerics;
using Transforms;
namespace RightHidden;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Ab0(float Alpha, float Beta, float Zero);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public readonly partial record struct Concordia(float Alpha, float Beta, float Zero);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Ab(float Alpha, float Beta);
[Park(typeof(Ab), Angle = "theta")] public readonly partial record struct Dq(float D, float Q);
[Park(typeof(Ab), Angle = "theta", Harmonic = -1)] public readonly partial record struct NegativeDq(float D, float Q);
[Cartesian] public readonly partial record struct Ned(float North, float East, float Down);
[Rotation(typeof(Ned), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")] public readonly partial record struct Body(float X, float Y, float Z);

public static class ByHand
{
    const float Sqrt3 = 1.7320508f, InvSqrt3 = 0.57735027f, Sqrt23 = 0.81649658f;

    public static Ab BestTwo(Abc i, bool cIsBlind) => cIsBlind ? new Ab(i.A, (i.A + 2 * i.B) * InvSqrt3) : new Ab(i.A, -(i.A + 2 * i.C) * InvSqrt3);
    public static Ab TwoOrThree(Abc i, bool three) => new(three ? (2 * i.A - i.B - i.C) / 3 : i.A, three ? (i.B - i.C) / Sqrt3 : (i.A + 2 * i.B) / Sqrt3);
    public static Ab SwappedLeads(Abc i, bool swapped) => new((2 * i.A - i.B - i.C) / 3, swapped ? (i.C - i.B) * InvSqrt3 : (i.B - i.C) * InvSqrt3);
    public static Ab InvertingAmplifier(Abc i, bool inverted) => inverted ? new Ab(-i.A, (i.C - i.B) * InvSqrt3) : new Ab(i.A, (i.B - i.C) * InvSqrt3);
    public static Dq Gated(Ab i, SinCosF r, bool valid) => valid ? new Dq(i.Alpha * r.Cos + i.Beta * r.Sin, i.Beta * r.Cos - i.Alpha * r.Sin) : default;
    public static Dq BeforeAlignment(Ab i, float theta, bool aligned) => Dq.FromAb(i, aligned ? theta : 0);
    public static Ab FromCounts(Abc raw, float gain) => new(gain * (2 * raw.A - raw.B - raw.C) / 3, gain * (raw.B - raw.C) * InvSqrt3);
    public static Ab FoldedGain(Abc raw, float gainOverThree) => new(gainOverThree * (2 * raw.A - raw.B - raw.C), gainOverThree * Sqrt3 * (raw.B - raw.C));
    public static Ab Midscale(Abc raw) => new(0.02f * (raw.A - 2048), 0.02f * (raw.A + 2 * raw.B - 3 * 2048) * InvSqrt3);
    public static Ab FromSwitches(Abc s, float bus) => bus / 3 * new Ab(2 * s.A - s.B - s.C, Sqrt3 * (s.B - s.C));
    public static Ab Trimmed(Abc i, Ab bias) => new((2 * i.A - i.B - i.C) / 3 - bias.Alpha, (i.B - i.C) * InvSqrt3 - bias.Beta);
    public static Abc Duties(Ab v, float bus) => new(0.5f + v.Alpha / bus, 0.5f + (-0.5f * v.Alpha + Sqrt3 / 2 * v.Beta) / bus, 0.5f + (-0.5f * v.Alpha - Sqrt3 / 2 * v.Beta) / bus);
    public static Abc Centred(Ab v, float centre) => new(v.Alpha + centre, (Sqrt3 * v.Beta - v.Alpha) / 2 + centre, centre - (Sqrt3 * v.Beta + v.Alpha) / 2);
    public static Ab0 WithZero(Abc v) => new((2 * v.A - v.B - v.C) / 3, (v.B - v.C) / Sqrt3, (v.A + v.B + v.C) / 3);
    public static Ab0 ZeroInsideFactor(Abc v) => 2f / 3 * new Ab0(v.A - 0.5f * v.B - 0.5f * v.C, Sqrt3 / 2 * (v.B - v.C), 0.5f * (v.A + v.B + v.C));
    public static Concordia Orthonormal(Abc v) => new(Sqrt23 * (v.A - (v.B + v.C) / 2), 0.70710678f * (v.B - v.C), InvSqrt3 * (v.A + v.B + v.C));
    public static Ab0 ThreeWire(Abc i) => new(i.A, (i.B - i.C) * InvSqrt3, 0);
    public static float NeutralCurrent(Abc i) => -(i.A + i.B + i.C);
    public static Abc BackWithZero(Ab0 v) => new(v.Alpha + v.Zero, -0.5f * v.Alpha + 0.8660254f * v.Beta + v.Zero, -0.5f * v.Alpha - 0.8660254f * v.Beta + v.Zero);

    public static Ab0 MeanRemoved(Abc i)
    {
        float mid = (i.A + i.B + i.C) / 3;
        float a = i.A - mid, b = i.B - mid;
        return new Ab0(a, InvSqrt3 * a + 2 * InvSqrt3 * b, mid);
    }

    public static Ab0 InjectedZero(Abc v) => Ab0.FromAbc(v) with { Zero = -0.5f * (MathF.Max(v.A, MathF.Max(v.B, v.C)) + MathF.Min(v.A, MathF.Min(v.B, v.C))) };
}

public static class Phasors
{
    static Complex Cis(double x) => Complex.FromPolarCoordinates(1, x);

    public static Dq Park(Ab i, double theta) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, -theta));
    public static Dq ParkByDivision(Ab i, double theta) => Dq.FromComplex(i.ToComplex() / Complex.FromPolarCoordinates(1, theta));
    public static Dq ParkByConjugate(Ab i, SinCosF r) => Dq.FromComplex(i.ToComplex() * Complex.Conjugate(new Complex(r.Cos, r.Sin)));
    public static Ab Inverse(Dq v, double theta) => Ab.FromComplex(v.ToComplex() * Complex.Exp(Complex.ImaginaryOne * theta));
    public static NegativeDq Negative(Ab v, double theta) => NegativeDq.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, theta));
    public static Dq Decoupled(Dq positive, NegativeDq negative, double theta) => Dq.FromComplex(positive.ToComplex() - negative.ToComplex() * Cis(-2 * theta));
    public static Dq Advance(Dq v, double w, double ts) => Dq.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, 1.5 * w * ts));
    public static Ab PredictGrid(Ab e, double w, double ts) => Ab.FromComplex(e.ToComplex() * Complex.Exp(new Complex(0, w * ts)));
    public static Dq Drop(Dq i, double r, double x) => Dq.FromComplex(new Complex(r, x) * i.ToComplex());
    public static Complex Power(Dq v, Dq i) => 1.5 * v.ToComplex() * Complex.Conjugate(i.ToComplex());
    public static double RotorAngle(Ab stator, Dq rotor) => (stator.ToComplex() * Complex.Conjugate(rotor.ToComplex())).Phase;
    public static Dq FluxOriented(Ab i, Ab flux) => Dq.FromComplex(i.ToComplex() * Complex.Conjugate(flux.ToComplex()) / flux.Length());
    public static Ab SpaceVector(Abc x) => Ab.FromComplex(2.0 / 3 * (x.A + x.B * Cis(Math.Tau / 3) + x.C * Cis(-Math.Tau / 3)));
    public static double UnbalanceAxis(Dq positive, NegativeDq negative) => (positive.ToComplex() * negative.ToComplex()).Phase / 2;
}

public static class Attitude
{
    public static Vector3 MahonyError(Body accel, float yaw, float pitch, float roll) =>
        Vector3.Cross(Vector3.Normalize(accel.ToVector3()), Body.FromNed(new Ned(0, 0, -1), yaw, pitch, roll).ToVector3());

    public static float AlongTrack(Body velocity, Ned track, Quaternion bodyToNed) => Vector3.Dot(Vector3.Transform(velocity.ToVector3(), bodyToNed), track.ToVector3());
    public static float Residual(Body measured, Ned field, Matrix4x4 nedToBody) => Vector3.Distance(measured.ToVector3(), Vector3.TransformNormal(field.ToVector3(), nedToBody));
    public static float FieldStrengthError(Body measured, Ned model) => measured.ToVector3().Length() - model.ToVector3().Length();
    public static float DipError(Body mag, Body down, Ned field) => Vector3.Dot(mag.ToVector3(), down.ToVector3()) - Vector3.Dot(field.ToVector3(), Vector3.UnitZ);
    public static Body LeverArm(Body rates, Body arm) => Body.FromVector3(Vector3.Cross(rates.ToVector3(), arm.ToVector3()));
    public static Ned Fuse(Ned gps, Body odometry, float yaw, float pitch, float roll) => Ned.FromVector3(Vector3.Lerp(gps.ToVector3(), odometry.ToNed(yaw, pitch, roll).ToVector3(), 0.2f));
    public static Body ByAxes(Ned v, Ned forward, Ned right, Ned down) => new(Vector3.Dot(v.ToVector3(), forward.ToVector3()), Vector3.Dot(v.ToVector3(), right.ToVector3()), Vector3.Dot(v.ToVector3(), down.ToVector3()));
    public static Dq ParkByDot(Ab i, SinCosF r) => new(Vector2.Dot(i.ToVector2(), new Vector2(r.Cos, r.Sin)), Vector2.Dot(i.ToVector2(), new Vector2(-r.Sin, r.Cos)));

    // One vector seen from two frames gives the turn between them.
    public static Quaternion InitialTilt(Body measuredGravity, Ned gravity)
    {
        Vector3 from = Vector3.Normalize(measuredGravity.ToVector3()), to = Vector3.Normalize(gravity.ToVector3());
        return Quaternion.Normalize(new Quaternion(Vector3.Cross(from, to), 1 + Vector3.Dot(from, to)));
    }

    public static float RotatedInPlace(Body thrust, Ned wanted, Quaternion attitude)
    {
        Vector3 v = thrust.ToVector3();
        v = Vector3.Transform(v, attitude);
        return Vector3.Dot(v, wanted.ToVector3());
    }
}
