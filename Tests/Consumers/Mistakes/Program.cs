using System;
using Transforms;

float theta = MathF.PI / 2;
var stator = new AlphaBeta(1, 2);
var copied = new Dq(stator.Alpha, stator.Beta);
var swapped = new AlphaBeta(stator.Beta, stator.Alpha);
Dq turned = Dq.FromAlphaBeta(stator, 90f);
Console.WriteLine($"{copied.D:F3} {swapped.Alpha:F3} {turned.Q:F3} at {theta:F3}");

[Phases]
internal readonly partial record struct Abc(float A, float B, float C);

[Clarke(typeof(Abc), Scaling.PowerVariant)]
internal readonly partial record struct AlphaBeta(float Alpha, float Beta);

[Park(typeof(AlphaBeta))]
internal readonly partial record struct Dq(float D, float Q);
