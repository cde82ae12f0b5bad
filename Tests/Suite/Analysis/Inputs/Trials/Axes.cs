// Appended to each trial in the Axes folder.
[Phases] public partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab(float Alpha, float Beta);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab0(float Alpha, float Beta, float Zero);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public partial record struct Pi0(float Alpha, float Beta, float Zero);
[Park(typeof(Ab), Angle = "rotor")] public partial record struct Dq(float D, float Q);
[Park(typeof(Ab0), Angle = "rotor")] public partial record struct Dq0(float D, float Q, float Zero);
[Park(typeof(Ab), Angle = "grid")] public partial record struct Grid(float D, float Q);
[Park(typeof(Ab), Angle = "grid", Harmonic = -1)] public partial record struct Neg(float D, float Q);
[Cartesian] public partial record struct World(float X, float Y, float Z);
[Rotation(typeof(World), Axis.Z, Angle = "yaw")] public partial record struct Body(float X, float Y, float Z);
[Cartesian] public partial record struct Map(float X, float Y);
[Rotation(typeof(Map), Axis.Z, Angle = "heading")] public partial record struct Car(float X, float Y);
public class Pid { float sum; public float Kp, Ki; public float Setpoint { get; set; } public float Feedback { get; set; } public float FeedForward { get; set; } public float Limit { get; set; } public float Output { get; private set; } public float Integral => sum; public void SetTarget(float t) => Setpoint = t; public void SetLimit(float l) => Limit = l; public void SetFeedForward(float f) => FeedForward = f; public void SetGains(float p, float i) { Kp = p; Ki = i; } public float GetOutput() => Output; public void Reset(float x = 0) => sum = x; public float Update(float measured) { float e = Setpoint - measured; sum += Ki * e; return Output = Math.Clamp(Kp * e + sum + FeedForward, -Limit, Limit); } public float Step(float e) { sum += Ki * e; return Output = Kp * e + sum; } public float Step(float e, float ff) => Step(e) + ff; }
public class Lpf { float y; public float Value => y; public float Next(float x) => y += 0.1f * (x - y); }
public class Drive { float a, b; public float GetId() => a; public float GetIq() => b; public void SetId(float v) => a = v; public void SetIq(float v) => b = v; public float GetVd() => a; public float GetVq() => b; public void SetVd(float v) => a = v; public void SetVq(float v) => b = v; public void SetIqLimit(float v) { } public void SetIdLimit(float v) { } }
public enum Channel { D, Q } public enum Sig { Id, Iq, Vd, Vq, Speed } public enum Pw { P, Q } public enum Key { W, A, S, D, Q, E } public enum Term { P, I, D }
public static class Assert { public static void Equal(float a, float b, float t = 1e-4f) { } public static void True(bool b) { } }
