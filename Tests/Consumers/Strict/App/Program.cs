using System;
using Plant;
using Transforms;

var phases = new Abc(1, -0.5f, -0.5f);
Console.WriteLine(Report.Json(phases));
Console.WriteLine(PerUnit.FromDq(Dq.FromAbc(phases, SinCosF.FromDegrees(-90))));

[Scaled(typeof(Dq), 0.25)]
internal readonly partial record struct PerUnit(float D, float Q);
