using Transforms;

namespace Samples.Replay;

[Phases]
internal readonly partial record struct Abc(double A, double B, double C);

[Clarke(typeof(Abc), Scaling.PowerInvariant)]
internal readonly partial record struct InvariantAlphaBeta0(double Alpha, double Beta, double Zero);

[Park(typeof(InvariantAlphaBeta0))]
internal readonly partial record struct InvariantDq0(double D, double Q, double Zero);

[Park(typeof(InvariantAlphaBeta0), Alignment = Alignment.QOnA)]
internal readonly partial record struct InvariantQd0(double D, double Q, double Zero);

[Clarke(typeof(Abc), Scaling.PowerVariant)]
internal readonly partial record struct VariantAlphaBeta0(double Alpha, double Beta, double Zero);

[Park(typeof(VariantAlphaBeta0))]
internal readonly partial record struct VariantDq0(double D, double Q, double Zero);

[Park(typeof(VariantAlphaBeta0), Alignment = Alignment.QOnA)]
internal readonly partial record struct VariantQd0(double D, double Q, double Zero);
