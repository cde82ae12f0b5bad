extern alias Clarke;
extern alias Machine;
using System;
using Clarke::Transforms;
using Machine::Plant;

var phases = new Abc(1, -0.5f, -0.5f);
SinCosF rotor = SinCosF.FromDegrees(90);
Dq one = Dq.FromAbc(phases, rotor);
var many = new Dq[1];
Dq.FromAbc([phases], rotor, many);
Console.WriteLine($"{one.Q} {many[0].Q} {Transforms.ToPhases(one, rotor).A} {one.Length()}");
Console.WriteLine(one.Q - phases.A);

[Park(typeof(Stator), Angle = "rotor")]
internal readonly partial record struct Dq(float D, float Q);

// The reason for the alias: the user's own type has the name of the package's namespace.
internal static partial class Transforms
{
    [Transform]
    public static partial Abc ToPhases(Dq value, SinCosF rotor);
}
