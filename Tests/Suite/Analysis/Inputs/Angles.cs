// Angles with no label, with a mistake on each marked line.
[Park(typeof(Ab0), Harmonic = 7)] public partial record struct Seventh(float D, float Q);
[Park(typeof(Ab0), Harmonic = 7)] public partial record struct Rotor(float D, float Q);
[Park(typeof(Ab0))] public partial record struct Volts(float D, float Q);
[Phases] public partial record struct Counts31(int A, int B);
[Park(typeof(Counts31), Scaling.PowerVariant)] public partial record struct DqQ31(int D, int Q);
[Rotation(typeof(Earth), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")] public partial record struct Craft(float X, float Y, float Z);
[Rotation(typeof(Earth), Axis.Z, Angle = "yaw")] public partial record struct Level(float X, float Y, float Z);

public class Speeds
{
    public Dq Plain(Abc i, float omega) => Dq.FromAbc(i, omega); // TRF125
    public Dq InSinCos(Abc i, float rotorSpeed) => Dq.FromAbc(i, SinCosF.FromRadians(rotorSpeed)); // TRF125
    public Abc Advanced(Dq v, float omega, float dt) => v.ToAbc(omega + 1.5f * dt * omega); // TRF125
    public Boat Turning(Earth v, float yawRate) { float angle = yawRate; return Boat.FromEarth(v, angle); } // TRF125

    public Dq TimesTime(Abc i, float omega, float t) => Dq.FromAbc(i, omega * t);
    public Dq NamedAsAProduct(Abc i, float omegaT) => Dq.FromAbc(i, omegaT);
    public Dq Integrated(Abc i, float speedIntegral) => Dq.FromAbc(i, speedIntegral);
    public Dq Misnamed(Abc i, float f, float t) { float omega = MathF.Tau * f * t; return Dq.FromAbc(i, omega); }
    public Dq StepForEachTick(Abc i, float theta, float speed) => Dq.FromAbc(i, theta + speed);
    public Dq StepFirst(Abc i, float theta, float speed) => Dq.FromAbc(i, speed + theta);
    public Dq Phasor(Abc i, SinCosF now, float omega) => Dq.FromAbc(i, now + SinCosF.FromRadians(omega));
    public Boat Periapsis(Earth v, float omega) => Boat.FromEarth(v, omega);
    public void Steady(Abc[] i, Dq[] results, double omega) => Dq.FromAbc(i, 0, omega, results);
}

public class PolePairs
{
    public Shaft Named(Abc i, float electricalAngle) => Shaft.FromAbc(i, electricalAngle); // TRF126
    public Rotor Short(Abc i, float theta_e) => Rotor.FromAbc(i, theta_e); // TRF126
    public Rotor Multiplied(Abc i, float angle, int polePairs) => Rotor.FromAbc(i, polePairs * angle); // TRF126

    public Seventh Harmonic(Abc i, float electricalAngle) => Seventh.FromAbc(i, electricalAngle);
    public Fifth Backward(Abc i, float thetaE) => Fifth.FromAbc(i, thetaE);
    public Shaft Divided(Abc i, float electricalAngle) => Shaft.FromAbc(i, electricalAngle / 3);
    public Dq NoPairs(Abc i, float electricalAngle) => Dq.FromAbc(i, electricalAngle);
}

public class Stray
{
    float theta;
    public void Track(float step) => theta += step;
    public Dq Measure(Abc i) => Dq.FromAbc(i, theta);
    public Abc Apply(Dq v) { SinCosF rotor = SinCosF.FromRadians(theta); return v.ToAbc(rotor); }
    public GridDq Mains(Abc v) => GridDq.FromAbc(v, theta); // TRF127
}

public class Synchroniser
{
    float theta;
    public Abc Run(Abc i) => Dq.FromAbc(i, theta).ToAbc(theta);
    public float PhaseError(Abc mains) => GridDq.FromAbc(mains, theta).Q;
}

public class StrayAmongUnnamed
{
    float flux, shaft;
    public Abc Run(Abc i) => Own.FromAbc(i, flux).ToAbc(flux);
    public Volts Seen(Abc v) => Volts.FromAbc(v, shaft);
    public Abc Back(Volts v) => v.ToAbc(flux); // TRF127
}

public class SharedByAmperesAndVolts
{
    float theta, next;
    public void Track(float step) => next = theta + step;
    public Abc Run(Abc i) => Own.FromAbc(i, theta).ToAbc(theta);
    public Volts Seen(Abc v) => Volts.FromAbc(v, theta);
    public Abc Back(Volts v) => v.ToAbc(next);
}

public class Fallback
{
    float estimate;
    public Abc Run(Abc i) => GridDq.FromAbc(i, estimate).ToAbc(estimate);
    public Dq Measure(Abc i, float encoder, bool failed)
    {
        if (!failed) return Dq.FromAbc(i, encoder);
        return Dq.FromAbc(i, estimate);
    }
}

public class Scratch
{
    float angle;
    public Abc Motor(Abc i, float rotor) { angle = rotor; return Dq.FromAbc(i, angle).ToAbc(angle); }
    public GridDq Mains(Abc v, float grid) { angle = grid; return GridDq.FromAbc(v, angle); }
}

public class Duties15(PwmTimer timer)
{
    public int Trimmed(short duty, short trim) => timer.Count(duty + trim); // TRF128
    public int Halved(short duty) => timer.Count(16384 + duty / 2); // TRF128
    public int Literal() => timer.Count(16384); // TRF128
    public int Full() => timer.Count(1); // TRF128
    public int Unsigned(ushort duty) => timer.Count(duty); // TRF128
    public int Long(int duty, long trim) => timer.Count(duty + trim); // TRF128

    public int Plain(short q15, int q31, float real) => timer.Count(q15) + timer.Count(q31) + timer.Count(real);
    public int CastBack(short duty, short trim) => timer.Count((short)(duty + trim));
    public int Shifted(short duty, short gain) => timer.Count(duty << 16) + timer.Count(duty * 65536) + timer.Count(2 * duty * gain);
    public int Constants() => timer.Count(0) + timer.Count(1 << 30) + timer.Count(1f) + timer.Count((short)16384);
    public int TrimmedQ31(int duty, short trim) => timer.Count(duty + trim) + timer.Count(duty / 2);
    public int Ratio(short duty, long on) => timer.Count(duty / 32768f) + timer.Count(on / 1000.0) + timer.Count((float)on);
}

public class Widened
{
    public Dq ToRadians(Abc i, short encoder) => Dq.FromAbc(i, encoder); // TRF128
    public Dq FromQ31(Abc i, int angle) => Dq.FromAbc(i, angle); // TRF128
    public DqQ31 ToQ31(Counts31 i, short position) => DqQ31.FromCounts31(i, position); // TRF128
    public DqQ31 Sum(Counts31 i, short angle, short offset) => DqQ31.FromCounts31(i, angle + offset); // TRF128
    public SinCosQ31 InSinCos(short angle) => SinCosQ31.FromBinaryAngle(angle); // TRF128
    public SinCosF InRadians(ushort raw) => SinCosF.FromRadians(raw); // TRF128
    public SinCosF ToFloat(short angle) => SinCosF.FromBinaryAngle(angle); // TRF128
    public SinCosF Encoder(int count) => SinCosF.FromRadians(Angles.BinaryFromEncoder(count, 4000, 7)); // TRF128
    public NarrowSinCosQ31 Cordic(short angle, int sin, int cos) => NarrowSinCosQ31.FromEvaluated(angle, sin, cos); // TRF128

    public Dq Binary(Abc i, int count) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(Angles.BinaryFromEncoder(count, 4000, 7)));
    public Dq Shifted(Abc i, short angle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(angle << 16));
    public NarrowSinCosQ15 Table(short angle, short sin, short cos) => NarrowSinCosQ15.FromEvaluated(angle, sin, cos);

    public Dq Zero(Abc i) => Dq.FromAbc(i, 0);
    public Dq ZeroInALocal(Abc i) { var theta = 0; return Dq.FromAbc(i, theta); }
    public Dq Sample(Abc i, int k) => Dq.FromAbc(i, k);
    public void Sweep(Abc i) { for (int angle = 0; angle < 7; angle++) Dq.FromAbc(i, angle); }
    public Dq Scaled(Abc i, short angle) => Dq.FromAbc(i, angle * (MathF.PI / 32768));
    public DqQ31 Shifted(Counts31 i, short angle) => DqQ31.FromCounts31(i, angle << 16);
    public DqQ15 Same(AbQ15 i, short angle) => DqQ15.FromAbQ15(i, angle);
    public SinCosF Degrees(short angle) => SinCosF.FromDegrees(angle);
}

public class Attitudes
{
    public Craft Swapped(Earth v, float roll, float pitch, float yaw) => Craft.FromEarth(v, roll, pitch, yaw); // TRF133
    public Craft Foreign(Earth v, [AngleOf(typeof(Dq))] float theta) => Craft.FromEarth(v, theta, 0, 0); // TRF113

    public Craft InOrder(Earth v, float roll, float pitch, float yaw) => Craft.FromEarth(v, yaw, pitch, roll);
    public Craft ByName(Earth v, float roll, float pitch, float yaw) => Craft.FromEarth(v, roll: roll, pitch: pitch, yaw: yaw);
    public Craft SharedYaw(Earth v, [AngleOf(typeof(Level))] float yaw) => Craft.FromEarth(v, yaw, 0, 0);
}

public static class UnitsAsMethods
{
    static float Deg(this float x) => x * MathF.PI / 180;
    static float ToDegrees(float x) => x * 57.29578f;
    public static Dq Called(Abc i) => Dq.FromAbc(i, Deg(30) + 15f.Deg());
    public static Dq Wrong(Abc i, float theta) => Dq.FromAbc(i, ToDegrees(theta)); // TRF114
}
