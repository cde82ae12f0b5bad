// Code that crosses axes or frames on purpose, each kind beside the mistake that it looks like.
public class Displays
{
    Screen HeadingUp(Boat v, Screen centre) => new(centre.X - 50 * v.Y, centre.Y - 50 * v.X);
    Boat Joystick(Screen stick, float top) => new(-stick.Y * top, -stick.X * top, 0);
    Earth Drift(Boat v, Earth place, float dt) => new(place.X + dt * v.X, 0, 0); // TRF101
    float NoFactor(Boat v, Ned centre) => centre.X - v.X; // TRF107
}

[Cartesian] public partial record struct Ned(float X, float Y, float Z);
public class Remappings
{
    Earth FromNed(Ned v) => new(v.Y, v.X, -v.Z);
    Screen Plan(Earth v) => new(v.X, -v.Y);
    Screen SideView(Earth v) => new() { X = v.X, Y = v.Z };
    Earth Copied(Ned v) => new(v.X, v.Y, v.Z); // TRF108
    Boat Related(Earth v) => new(v.Y, v.X, -v.Z); // TRF108
}

public class Options
{
    public enum Wiring { Straight, Swapped }
    bool swapAxes, reversedPhases, enabled;

    Screen Touch(Screen p) => swapAxes ? new Screen(p.Y, p.X) : new Screen(p.X, p.Y);
    Screen AnyOption(Screen p) => enabled ? new Screen(p.Y, p.X) : p;
    Screen Transpose(Screen p) => new(p.Y, p.X);
    Screen ByWiring(Screen p, Wiring wiring) => wiring switch { Wiring.Swapped => new(p.Y, p.X), _ => p };
    Screen AfterAGuard(Screen p) { if (!swapAxes) { return p; } return new(p.Y, p.X); }
    Ab0 ByNames(float alpha, float beta) { if (reversedPhases) { return new(beta, alpha, 0); } return new(alpha, beta, 0); }
    SinCosF Resolver(float t) => swapAxes ? new(MathF.Cos(t), MathF.Sin(t)) : new(MathF.Sin(t), MathF.Cos(t));
    SinCosF Complement(float t) => new(MathF.Cos(t), MathF.Sin(t));
    Ab0 Backwards(Abc i) { if (reversedPhases) { return new(i.A, 0.57735f * (i.C - i.B), 0); } return default; }

    Dq OtherOption(Dq i) => enabled ? new Dq(i.Q, i.D) : default; // TRF109
    Dq OtherValue(Dq i, Dq last) => enabled ? new Dq(i.Q, i.D) : last; // TRF109
    Screen NoGuard(Screen p) { if (swapAxes) { enabled = true; } return new(p.Y, p.X); } // TRF109
    Ab0 ByNamesAlways(float alpha, float beta) => new(beta, alpha, 0); // TRF118
    SinCosF Enabled(float t) => enabled ? new(MathF.Cos(t), MathF.Sin(t)) : SinCosF.FromRadians(0); // TRF116
    Ab0 Always(Abc i) { if (enabled) { return new(i.A, 0.57735f * (i.C - i.B), 0); } return default; } // TRF129
    Dq NoTransform(Ab0 s, Dq last) => swapAxes ? new Dq(s.Beta, s.Alpha) : last; // TRF108
}

public class Expectations
{
    static void AssertEqual(Dq wanted, Dq got) { }
    static void AssertTrue(bool holds) { }

    bool Equal(Ab0 s) => Dq.FromAb0(s, 0f).D == s.Alpha;
    void Asserted(Ab0 s) => AssertEqual(new Dq(s.Alpha, s.Beta), Dq.FromAb0(s, SinCosF.FromRadians(0)));
    void Near(Ab0 s) => AssertTrue(MathF.Abs(Dq.FromAb0(s, MathF.PI / 2).D - s.Beta) < 0.01f);
    bool Named(Ab0 s) { var expected = new Dq(s.Beta, -s.Alpha); return Dq.FromAb0(s, MathF.PI / 2).Equals(expected); }

    bool AtAnyAngle(Ab0 s, float rotor) => Dq.FromAb0(s, rotor).D == s.Alpha; // TRF101
    float InALoop(Ab0 s, Dq target) => Dq.FromAb0(s, 0f).Q * (target.D - s.Alpha); // TRF101
    bool OtherScaling(Ab0 s, DqPower p) => Dq.FromAb0(s, 0f).D == p.D; // TRF103
}

public class Contrasts
{
    float Saliency(Dq first, Dq second) => (first.D - second.Q) / (first.D + second.Q);
    float Error(Dq first, Dq second) => (first.D - second.Q) / (first.D + second.D); // TRF106
}

public class OpenDelta
{
    Abc Grounded(Lines v) => new(v.Ab, 0, -v.Bc);
    Abc Copied(Lines v) => new(v.Ab, v.Bc, v.Ca); // TRF108
    Abc FromAPlane(Ab0 v) => new(v.Alpha, v.Beta, 0); // TRF108
}

public class Ties
{
    Abc WithBAndCTied(Abc v) => new(v.A, v.B, v.B);
    Abc Simulate(Abc v, bool lineFault) => lineFault ? new(v.A, v.B, v.B) : v;
    Abc Forward(Abc v, bool enabled) => enabled ? new(v.A, v.B, v.B) : default; // TRF123
}

public class Digests
{
    float sink, total;
    float Checksum(Dq r, Ab0 s) => r.D + r.Q + s.Alpha + s.Beta;
    void Benchmark(Dq r, Ab0 s) => sink += r.D + s.Alpha;
    void Accumulate(Dq r, Ab0 s) => total += r.D + s.Alpha; // TRF101
    float HeatSinkLoad(Dq r, Ab0 s) => r.D - s.Alpha; // TRF101
}

public class DigestsOfFields
{
    float last;
    void Keep(Dq r) => last = r.D;
    float Checksum(Ab0 s) => last + s.Alpha;
    float Hash(Dq r, Dq target) { float kept = last; return kept + target.Q; }
    float Total(Ab0 s) => last + s.Alpha; // TRF121
    float HeatSinkLoad(Ab0 s) => last - s.Alpha; // TRF121
}

public class TurnedDisplays
{
    Screen Clockwise(Screen p, Screen size) => new(size.Y - p.Y, p.X);
    Screen Anticlockwise(Screen p, Screen size) => new() { X = p.Y, Y = size.X - 1 - p.X };
    Dq SwappedErrors(Dq target, Dq i) => new(target.Q - i.Q, target.D - i.D); // TRF109
    Dq OneAxisTwice(Dq target, Dq i) => new(target.Q - i.Q, i.Q); // TRF109
}

public class TurnedThroughVariables
{
    float lastX, lastY, width, height;
    void Keep(Screen p, Screen size) { lastX = p.X; lastY = p.Y; width = size.X; height = size.Y; }
    Screen OneLocal(Screen p, Screen size) { float y = p.Y; return new(size.Y - y, p.X); }
    Screen TwoLocals(Screen p, Screen size) { var (x, y) = p; return new(size.Y - 1 - y, x); }
    Screen TurnedFirst(Screen p, Screen size) { float across = size.Y - p.Y; return new(across, p.X); }
    Screen InBrackets(Screen p, Screen size) => new((size.Y - p.Y), p.X);
    Screen Margin(Screen p, Screen size) => new(size.Y - p.Y - 1, p.X);
    Screen Cast(Screen p, Screen size) => new((int)(size.Y - p.Y), (int)p.X);
    Screen Fields(Screen size) => new(size.Y - lastY, lastX);
    Screen AllFields() => new(height - lastY, lastX);
    Screen SizeInFields(Screen p) => new(p.Y, width - p.X);
    Screen Raw(Screen size, float across, float down) => new(size.Y - down, across);
    Screen ByWith(Screen p, Screen size) => p with { X = size.Y - p.Y, Y = p.X };
    Screen SwappedOffset(Screen p, float margin) => new(p.Y - margin, p.X); // TRF109
    Dq WrongError(Dq target, float measured, float other) => new(target.Q - measured, other); // TRF109
    Screen Swapped(Screen p) { var (x, y) = p; return new(y, x); } // TRF109
    Dq Twice(Dq target, Dq i) { float q = i.Q; return new(target.Q - q, q); } // TRF109
}

public class ContrastsOfFields
{
    float first, second;
    void Keep(Dq one, Dq other) { first = one.D; second = other.Q; }
    float Saliency() => (first - second) / (first + second);
    float ByNames(float lowD, float lowQ, float highD, float highQ) => (lowD - highQ) / (lowD + highQ);
    float Error(Dq target) => target.Q - first; // TRF121
}

public class ExpectationsOfFields
{
    static void AssertEqual(Dq wanted, Dq got) { }
    static void AssertNear(float wanted, float got) => AssertTrue(MathF.Abs(wanted - got) < 0.01f);
    static void AssertTrue(bool holds) { }

    float first, second;
    void SetUp(Ab0 s) { first = s.Alpha; second = s.Beta; }
    void Near(Ab0 s) => AssertTrue(MathF.Abs(Dq.FromAb0(s, 0f).D - first) < 0.01f);
    void ByAHelper(Ab0 s) => AssertNear(first, Dq.FromAb0(s, 0f).D);
    void Whole(Ab0 s) => AssertEqual(new Dq(first, second), Dq.FromAb0(s, 0f));
    float Error(Dq target) => target.D - first; // TRF121
    Dq NoTransform() => new(first, second); // TRF121
}

public class InSeveralSteps
{
    float inD, inQ, outD, outQ;
    Dq Turned(Dq i) { var t = new Dq(i.Q, i.D); t.D = -t.D; return t; }
    void First(Dq unused) { outD = -inQ; }
    void Second() { outQ = inD; }
    float PhaseA(Ab0 s, Ab0 common) => s.Alpha + common.Zero;
    float FedForward(Dq v, float dropD, float dropQ) => v.D + dropQ;
    Dq CrossControlled(Dq i, float setD, float setQ) => new(2 * (setQ - i.D), 2 * (setD - i.Q));
    Dq Negative(Dq i, Dq t) { Log(new Dq(-t.D, -t.Q)); return new(i.Q, i.D); } // TRF109
    static void Log(Dq value) { }
}
