using System.Reflection;

namespace App;

/// <summary>Seeded arguments of any type. None is infinite, huge or just above −1, where 1.0.0 was wrong.</summary>
internal static partial class Any
{
    // Whole vectors of any width, and a tail.
    private const int SpanLength = 37;

    private static readonly double[] RareNumbers = [0, -0.0, 1, -1, 1e-20, 1.1e6, -3e7, double.NaN];
    private static readonly double[] RareComponents = [0, -0.0, 1, -1, 1e-20];
    private static readonly int[] RareWords = [int.MinValue, -1, 0, 1 << 30, int.MaxValue];
    private static Random _random;

    public static void Restart() => _random = new Random(1);

    public static T[] Many<T>() => [.. Enumerable.Range(0, SpanLength).Select(_ => One<T>())];

    public static T One<T>() => (T)Of(typeof(T));

    private static object Of(Type type) =>
        type.Name switch
        {
            nameof(Single) => (float)Number(8, RareNumbers),
            nameof(Double) => Number(8, RareNumbers),
            nameof(Int16) => (short)(Word() >> 16),
            nameof(Int32) => Word(),
            nameof(Int64) => (long)Word() * Word(),
            nameof(SinCosF) => SinCosF.FromTurns(_random.NextDouble()),
            nameof(SinCos) => SinCos.FromTurns(_random.NextDouble()),
            nameof(SinCosQ15) => SinCosQ15.FromBinaryAngle(One<short>()),
            nameof(SinCosQ31) => SinCosQ31.FromBinaryAngle(One<int>()),
            _ => Frame(type),
        };

    // Later releases have more types, and are right on more inputs.
    static partial void Replace(ref object value);

    private static object Frame(Type type)
    {
        object frame = Activator.CreateInstance(type);
        foreach (FieldInfo field in Line.Fields(type))
        {
            field.SetValue(frame, Component(field.FieldType));
        }

        Replace(ref frame);
        return frame;
    }

    // A field that is no component stays at its default, as 1.0.0 lost it in LimitLength.
    private static object Component(Type type) =>
        type.Name switch
        {
            nameof(Single) => (float)Number(0.99, RareComponents),
            nameof(Double) => Number(0.99, RareComponents),
            nameof(Int64) => 0L,
            _ => Of(type),
        };

    private static double Number(double limit, double[] rare) =>
        IsRare() ? rare[_random.Next(rare.Length)] : limit * ((2 * _random.NextDouble()) - 1);

    private static int Word() =>
        IsRare() ? RareWords[_random.Next(RareWords.Length)] : _random.Next(int.MinValue, int.MaxValue);

    private static bool IsRare() => _random.Next(10) == 0;
}
