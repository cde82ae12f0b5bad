// Changes of number type, and the forms of [Transform] that take a sine and cosine or a steady frequency.
namespace Library;

public static partial class Conversions
{
    [Transform]
    public static partial Float.Dq0 Measure(Q15.Sensors value, SinCosF rotor);

    [Transform]
    public static partial Q15.Abc Drive(Float.Dq0 value, float rotor);

    [Transform]
    public static partial Double.Qd0 Measure(Q31.Abc value, SinCos rotor);

    [Transform]
    public static partial Q31.Lines Drive(Double.Dq0 value, double rotor);

    [Transform]
    public static partial Q31.Dq0 Widen(Q15.Abc value, SinCosQ31 rotor);

    [Transform]
    public static partial Q15.Stator Narrow(Q31.Sensors value);

    [Transform]
    public static partial Double.Stator Widen(Float.Abc value);

    [Transform]
    public static partial Float.Dq0 Narrow(Double.Abc value, double rotor);

    [Transform]
    public static partial Q15.Dq0 Turn(Q15.Lines value, SinCosQ15 rotor);

    [Transform]
    public static partial void Measure(
        ReadOnlySpan<Q15.Abc> source,
        ReadOnlySpan<float> rotor,
        Span<Float.Dq0> destination
    );

    [Transform]
    public static partial void Drive(
        ReadOnlySpan<Float.Dq0> source,
        ReadOnlySpan<float> rotor,
        Span<Q15.Abc> destination
    );

    [Transform]
    public static partial void Widen(ReadOnlySpan<Q31.Abc> source, Span<Double.Stator> destination);

    [Transform]
    public static partial void Block(ReadOnlySpan<Float.Lines> source, SinCosF rotor, Span<Float.Dq0> destination);

    [Transform]
    public static partial void Steady(
        ReadOnlySpan<Double.Lines> source,
        double startAngle,
        double step,
        Span<Double.Dq0> destination
    );
}
