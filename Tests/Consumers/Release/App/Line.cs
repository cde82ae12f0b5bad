using System.Reflection;

namespace App;

/// <summary>Prints one line for each call: its name, a tab, and its results in digits that keep every bit.</summary>
internal static class Line
{
    private const int Repeats = 24;

    public static void Print(string name, Func<object> call)
    {
        Any.Restart();
        Console.WriteLine(name + "\t" + Text(call()));
    }

    public static void Repeat(string name, Func<object> call) =>
        Print(name, () => Enumerable.Range(0, Repeats).Select(_ => ResultOf(call)).ToArray());

    public static FieldInfo[] Fields(Type type) =>
        type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    // A drawn count of an encoder may be negative.
    private static object ResultOf(Func<object> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentOutOfRangeException refusal)
        {
            return refusal.ParamName;
        }
    }

    private static string Text(object value) =>
        value switch
        {
            IConvertible number => number.ToString(null),
            Array array => Join(array.Cast<object>()),
            SinCosF angle => Join([angle.Sin, angle.Cos]),
            SinCos angle => Join([angle.Sin, angle.Cos]),
            SinCosQ15 angle => Join([angle.Sin, angle.Cos, angle.WideSin, angle.WideCos]),
            SinCosQ31 angle => Join([angle.Sin, angle.Cos, angle.WideSin, angle.WideCos]),
            _ => Join(Fields(value.GetType()).Select(field => field.GetValue(value))),
        };

    private static string Join(IEnumerable<object> values) => string.Join(' ', values.Select(Text));
}
