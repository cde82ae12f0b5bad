// A line that ends in a rule's id gets that one warning. No other line gets any.
public class Tracing
{
    readonly LowPass smooth = new();
    readonly Pi piD = new(), piQ = new(), outer = new();
    float measured, still, scratch, mean, first, second;
    public float Open;

    void Sample(Dq i, Ab0 s)
    {
        measured = i.Q;
        still = s.Alpha;
        scratch = i.D;
        Open = i.Q;
        mean += 0.1f * (i.Q - mean);
        (first, second) = (s.Alpha, s.Beta);
    }

    void Again(Dq i) => scratch = i.Q;
    void Reset() => measured = 0;

    float Field(Dq target) => target.D - measured; // TRF121
    float Frame(Dq target) => target.D - still; // TRF121
    float Mean(Dq target) => target.D - mean; // TRF121
    Dq Skipped() => new(first, second); // TRF121
    float Helper(Dq target, Dq i) => target.D - Limit(i.Q, 10); // TRF121
    float Getter(Dq target, Dq i) => target.D - Torque(); // TRF121
    float ByReference(Dq target, Dq i) { float x = i.Q; Truncate(ref x, 10); return target.D - x; } // TRF121
    float Output(Dq target, Dq i) { Split(i, out _, out float x); return target.D - x; } // TRF121
    float Tuple(Dq target, Dq i) { var (_, x) = Pair(i); return target.D - x; } // TRF121
    float Filter(Dq target, Dq i) => target.D - smooth.Next(i.Q); // TRF121
    float Feedback(Dq target, Dq i) => outer.Step(target.D, i.Q); // TRF121
    Dq Controllers(Dq e) => new(piQ.Step(e.Q), piD.Step(e.D)); // TRF121

    Dq OneHelperForBoth(Dq target, Dq i) => new(target.D - Limit(i.D, 10), target.Q - Limit(i.Q, 10));
    Dq TurnedByAHelper(Dq v) => Turn(v.D, v.Q);
    float StoresDisagree(Dq target) => target.D - scratch;
    float OthersMayStore(Dq target) => target.D - Open;
    float OuterLoop(Dq v, Dq i) => outer.Step(24 - v.Q) - i.D;
    Dq CrossedWithASign(Dq e) => new(-piQ.Step(e.Q), piD.Step(e.D));
    float Recursive(Dq target, Dq i) => target.D - Ping(i.Q, 3);

    float Torque() => Current.Q;
    Dq Current { get; set; }
    static float Limit(float x, float most) => x > most ? most : x < -most ? -most : x;
    static void Truncate(ref float x, float most) => x = Math.Clamp(x, -most, most);
    static void Split(Dq value, out float one, out float other) { one = value.D; other = value.Q; }
    static (float, float) Pair(Dq value) => (value.D, value.Q);
    static Dq Turn(float one, float other) => new(-other, one);
    static float Ping(float x, int n) => n > 0 ? Pong(x, n - 1) : 0;
    static float Pong(float x, int n) => Ping(x, n);
}

public sealed class LowPass { float y; public float Next(float x) => y += 0.1f * (x - y); }

public sealed class Pi
{
    float sum;
    public float Step(float error) { sum += 0.01f * error; return 2 * error + sum; }
    public float Step(float wanted, float actual) => Step(wanted - actual);
}

public class NamedOutputs
{
    float id, iq, idSet, iqSet;
    static void Read(Abc phases, float theta, out float d, out float q) { Dq r = Dq.FromAbc(phases, theta); d = r.D; q = r.Q; }
    public void Sample(Abc phases, float theta) => Read(phases, theta, out id, out iq);
    public float Wrong() => idSet - iq; // TRF118
    public float Right() => iqSet - iq;
}

public class HomeMadeAssertions
{
    float worst, sum;
    static void Equal(float expected, float actual) { if (MathF.Abs(expected - actual) > 1e-6f) throw new Exception(); }
    static bool Near(float a, float b, float within) { float gap = a - b; return gap < within && gap > -within; }
    void Track(float a, float b) => worst = MathF.Max(worst, MathF.Abs(a - b));
    void Integrate(float target, float measured) => sum += 0.1f * (target - measured);
    public void AtZero(Ab0 s) { Dq r = Dq.FromAb0(s, 0f); Equal(s.Alpha, r.D); Track(s.Beta, r.Q); }
    public bool Turned(Dq before, Dq after) => Near(before.D, after.Q, 0.01f);
    public void Wrong(Dq target, Dq i) => Integrate(target.D, i.Q); // TRF121
}
