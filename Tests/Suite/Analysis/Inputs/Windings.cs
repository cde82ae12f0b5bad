// Frames of more than three axes, separate circuits and reversed line voltages, with a mistake on each marked line.
[Phases(0, 120, 240, 30, 150, 270)] public partial record struct Six(float A1, float B1, float C1, float A2, float B2, float C2);
[Clarke(typeof(Six), Scaling.PowerVariant, Harmonics = new[] { 1, 5, 3 })] public partial record struct Vsd(float Alpha, float Beta, float X, float Y, float Z1, float Z2);
[Clarke(typeof(Six), Scaling.PowerVariant, Harmonics = new[] { 1, 5, 3 })] public partial record struct Torque(float Alpha, float Beta);
[Clarke(typeof(Six), Scaling.PowerVariant, Harmonics = new[] { 5 })] public partial record struct Loss(float First, float Second);
[Park(typeof(Vsd), Angle = "rotor")] public partial record struct DqXy(float D, float Q, float X, float Y);
[Park(typeof(Vsd), Angle = "rotor", Multiples = new[] { 1, -1 })] public partial record struct BothTurn(float D, float Q, float X, float Y);
[Phases(Count = 5)] public partial record struct Five(float A, float B, float C, float D, float E);
[Clarke(typeof(Five), Scaling.PowerVariant)] public partial record struct AbOfFive(float Alpha, float Beta);
[Phases(30, 150, 270)] public partial record struct SecondSet(float A, float B, float C);
[Park(typeof(SecondSet), Scaling.PowerVariant)] public partial record struct SecondDq(float D, float Q);
[Phases(Winding = "rotor")] public partial record struct SlipRings(float A, float B, float C);
[Park(typeof(SlipRings), Scaling.PowerVariant, Angle = "slip")] public partial record struct RingDq(float D, float Q);
[Phases(0, 90)] public partial record struct Coils(float A, float B);
[Park(typeof(Coils), Scaling.PowerVariant)] public partial record struct Stepper(float D, float Q);
[LineToLine] public partial record struct Aron(float Vab, float Vcb);
[Cartesian] public partial record struct Ned(float X, float Y, float Z);
[Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)] public partial record struct Enu(float X, float Y, float Z);
[Rotation(typeof(Ned), Axis.Z, Degrees = 30)] public partial record struct Mounted(float X, float Y, float Z);

public class Windings
{
    public float TwoPlanes(Vsd a, Vsd b) => a.Alpha - b.X; // TRF106
    public float BeyondTheSmallerFrame(Torque a, Vsd b) => a.Beta - b.Y; // TRF106
    public float OtherHarmonic(Torque a, Loss b) => a.Alpha - b.First; // TRF105
    public float SecondPlaneTurns(DqXy a, BothTurn b) => a.X - b.X; // TRF101
    public Torque FromTheWrongPlane(Vsd v) => new(v.X, v.Y); // TRF109
    public float Reversed(Lines a, Aron b) => a.Bc - b.Vcb; // TRF104
    public float Down(Ned a, Enu b) => a.Z - b.Z; // TRF104
    public Mounted WrongWay(Ned v) => new(0.866f * v.X - 0.5f * v.Y, 0.5f * v.X + 0.866f * v.Y, v.Z); // TRF129
    public AbOfFive Gain(Five i) => new(0.4f * (i.A + 0.309f * (i.B + i.E) - 0.809f * (i.C + i.D)), 0.4f * (0.951f * (i.B - i.E) - 0.588f * (i.C - i.D))); // TRF129
    public float Power(Torque v, Torque i) => v.Alpha * i.Alpha + v.Beta * i.Beta; // TRF131

    public float SamePlane(Vsd a, Loss b) => a.X - b.First;
    public float StillInBoth(Vsd a, DqXy b) => a.X - b.X;
    public float FirstPlaneAgrees(DqXy a, BothTurn b) => a.Q - b.Q;
    public float PhaseA(Five a, AbOfFive b) => a.A - b.Alpha;
    public float ZeroOfASet(Six a, Vsd b) => a.A1 - b.Z1;
    public float TwoSets(Own first, SecondDq second) => first.Q + second.Q;
    public float DoublyFed(GridDq stator, RingDq rotor, float m) => stator.D + rotor.D + m * rotor.D;
    public float Smaller(Ab0 a, Vsd b) => a.Alpha + b.Z2;
    public SecondDq OneRotor(SecondSet i, [AngleOf(typeof(Own))] float theta) => SecondDq.FromSecondSet(i, theta);
    public Aron Negated(Lines v) => new(v.Ab, -v.Bc);
    public Aron ByHand(Abc v) => new(v.A - v.B, v.C - v.B);
    public Ab0 Metered(Aron v) => new((2 * v.Vab - v.Vcb) / 3, -0.57735f * v.Vcb, 0);
    public Enu Exchanged(Ned v) => new(v.Y, v.X, -v.Z);
    public Mounted Inertia(Ned v) => new(2 * v.X + 0.5f * v.Y, 0.5f * v.X + 3 * v.Y, v.Z);
    public AbOfFive Clarke(Five i) => new(0.4f * (i.A + 0.309f * (i.B + i.E) - 0.809f * (i.C + i.D)), 0.4f * (0.951f * (i.B - i.E) + 0.588f * (i.C - i.D)));
    public float StepperPower(Stepper v, Stepper i) => v.D * i.D + v.Q * i.Q;
    public float Watts(Torque v, Torque i) => 3 * (v.Alpha * i.Alpha + v.Beta * i.Beta);
}
