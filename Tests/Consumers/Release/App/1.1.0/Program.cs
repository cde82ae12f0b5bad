using Library.Float;
using Library.LaterShapes;

namespace App;

[Scaled(typeof(Floored), 2, 3)]
public readonly partial record struct OfFloored(float D, float Q);

[Scaled(typeof(Demand), 2, 3)]
public readonly partial record struct OfDemand(float D, float Q);

internal static partial class Program
{
    static partial void RunLaterCalls()
    {
        Line.Repeat("a control step", () => Step(Any.One<Abc>(), Any.One<float>(), bus: 24));
        Line.Repeat("a narrow pair", () => new NarrowSinCosQ15(Any.One<short>(), Any.One<short>()));
        Line.Repeat("a narrow Q31 pair", () => new NarrowSinCosQ31(Any.One<int>(), Any.One<int>()));
        Line.Print("a constant Q15 factor", () => new Library.Q15.Dq0(100, 200, 300) * 16384);
    }

    private static Abc Step(Abc amperes, float rotor, float bus)
    {
        Dq0 current = Dq0.FromAbc(amperes, rotor);
        Dq0 wanted = (2 * (new Dq0(0, 5, 0) - current)) + Dq0.SpeedVoltage(0.001f * current, 100);
        return wanted.LimitLength(Dq0.MaximumLength(bus), Axis.X).ToAbc(rotor).SpaceVectorDuty(bus);
    }
}
