// Children of the frames of 1.1.0. The test repeats this file in each number type.
using Library.Float;

namespace App.Float;

[Park(typeof(Corrected), Scaling.PowerVariant)]
public readonly partial record struct OfCorrected(float D, float Q);

[Scaled(typeof(Wattmeters), 0.5)]
public readonly partial record struct OfWattmeters(float U12Pu, float U32Pu);

[Scaled(typeof(DualDq), 0.5, 0.25)]
public readonly partial record struct OfDual(float D, float Q, float X, float Y);

[Park(typeof(NarrowStator), QLags = true)]
public readonly partial record struct OfNarrow(float D, float Q);
