using Library.Float;
using Own = Library.OwnMembers;

namespace App;

/// <summary>Calls as people write them, where a new overload or a new rule could break correct code.</summary>
internal static class Everyday
{
    private static readonly Abc Phases = new(0.5f, -0.1f, -0.4f);

    public static void Run()
    {
        Line.Print("an integer angle", () => Dq0.FromAbc(Phases, 1));
        Line.Print("a target-typed value", () => Dq0.FromAbc(new(1, 2, 3), 0.5f));
        Line.Print("a constant binary angle", () => Library.Q15.Dq0.FromAbc(new(100, 200, -300), 16384));
        Line.Print("a constant Q31 angle", () => Library.Q31.Dq0.FromAbc(new(100, 200, -300), 1 << 29));
        Line.Print("a method group", () => new[] { Phases }.Select(Stator.FromAbc).ToArray());
        Line.Print("an extension method", () => new Dq0(1, 2, 3).ToGrid(rotor: 0.5f, grid: 0.25f));
        Line.Print("an integer factor and limit", () => (2 * new Dq0(3, 4, 1) / 3).LimitLength(1));
        Line.Print("a record's text", () => new Dq0(1, 2, 3).ToString() + new Library.Q15.Dq0(1, 2, 3));
        Line.Print("the text of angles", () => $"{SinCosF.FromDegrees(30)} {SinCosQ15.FromBinaryAngle(99)}");
        Line.Print("the user's operator on a short", () => new Own.DqQ15(100, 200) * 3);
        Line.Print("the user's limit on a short", () => new Own.DqQ15(100, 200).LimitLength(50));
        Line.Print("the user's constant and property", () => Own.Dq.MaximumLength * new Own.Dq(1, -2).Direction);
        Line.Print("labels", () => Regulate(Dq0.FromAbc(Phases, 0.3f).Q, 0.3f));
        Line.Print("Clarke and Park by hand", () => ByHand(Phases, 0.3f));
        Line.Print("arrays, in place", InPlace);
        Line.Print("a short destination", () => Failure(() => Stator.FromAbc(new Abc[3], new Stator[2])));
        Line.Print("too few angles", () => Failure(() => Dq0.FromAbc(new Abc[3], new float[2], new Dq0[3])));
        Line.Print("the vector width", () => Hardware.VectorBits);
    }

    [return: InFrame(typeof(Abc))]
    private static float Regulate([InFrame(typeof(Dq0), "Q")] float current, [AngleOf(typeof(Dq0))] float rotor) =>
        new Dq0(0, 2 * (1 - current), 0).ToAbc(rotor).A;

    private static Dq0 ByHand(Abc phases, float rotor)
    {
        float alpha = ((2 * phases.A) - phases.B - phases.C) / 3;
        float beta = (phases.B - phases.C) / MathF.Sqrt(3);
        (float sin, float cos) = SinCosF.FromRadians(rotor);
        return new Dq0((alpha * cos) + (beta * sin), (beta * cos) - (alpha * sin), 0);
    }

    private static float[][] InPlace()
    {
        float[] first = Any.Many<float>();
        float[] second = Any.Many<float>();
        float[] angles = new float[first.Length];
        Angles.Sweep(0, 0.1, angles);
        Lagging.FromOuter(first, second, angles, first, second);
        return [first, second];
    }

    private static string Failure(Action call)
    {
        try
        {
            call();
            return "none";
        }
        catch (ArgumentException failure)
        {
            return failure.GetType().Name;
        }
    }
}
