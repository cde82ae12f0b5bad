// Each of the library's bindings, as another assembly reads it.
using Library.Shapes;

namespace App.Shapes;

[Scaled(typeof(Prefixed), 2, 3)]
public readonly partial record struct OfPrefixed(float D, float Q);

[Scaled(typeof(ByOrder), 2, 3)]
public readonly partial record struct OfByOrder(float D, float Q);

[Scaled(typeof(Marked), 2, 3)]
public readonly partial record struct OfMarked(float D, float Q);

[Scaled(typeof(Required), 2, 3)]
public readonly partial record struct OfRequired(float D, float Q);

[Scaled(typeof(Constructed), 2, 3)]
public readonly partial record struct OfConstructed(float D, float Q);

[Scaled(typeof(Overlaid), 2, 3)]
public readonly partial record struct OfOverlaid(float D, float Q);

[Scaled(typeof(Worded), 2, 3)]
public readonly partial record struct OfWorded(float D, float Q);

[Clarke(typeof(Rst), Scaling.PowerVariant)]
public readonly partial record struct OfRst(float Alpha, float Beta, float Zero);

[Clarke(typeof(Numbered), Scaling.PowerVariant)]
public readonly partial record struct OfNumbered(float Alpha, float Beta, float Zero);

[Park(typeof(Greek))]
public readonly partial record struct OfGreek(float D, float Q, float Zero);

[Rotation(typeof(Outside.Nested), Axis.Z)]
public readonly partial record struct OfNested(float X, float Y);
