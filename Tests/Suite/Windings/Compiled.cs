using System.Reflection;

namespace Transforms.Tests.Windings;

/// <summary>Frames of doubles that a test declares as it runs, and their members on plain arrays.</summary>
internal sealed class Compiled(params string[] declarations)
{
    private readonly Assembly _assembly = Build.Of(declarations).AssertClean().Load();

    /// <summary>A frame whose components have no roles in their names.</summary>
    public static string Frame(string attribute, string name, int components, string number = "double")
    {
        IEnumerable<string> members = Enumerable.Range(0, components).Select(index => $"{number} Value{index}");
        return $"[{attribute}] public partial record struct {name}({string.Join(", ", members)});";
    }

    public double[] Convert(string source, string target, double[] values, params double[] angles)
    {
        object value = Make(source, values);
        Type[] angleTypes = [.. angles.Select(_ => typeof(double))];
        object result = _assembly.GetType(target).GetMethod("From" + source, [value.GetType(), .. angleTypes])
            is { } from
            ? from.Invoke(null, [value, .. angles])
            : value.GetType().GetMethod("To" + target, angleTypes).Invoke(value, [.. angles]);
        return [.. result.GetType().GetProperties().Select(component => (double)component.GetValue(result))];
    }

    /// <summary>A static member of two values, such as ActivePower.</summary>
    public double Power(string frame, string member, double[] voltage, double[] current, params object[] more) =>
        (double)
            _assembly
                .GetType(frame)
                .GetMethod(member)
                .Invoke(null, [Make(frame, voltage), Make(frame, current), .. more]);

    /// <summary>An instance member with no parameters, such as Length.</summary>
    public double Measure(string frame, string member, params double[] values) =>
        (double)_assembly.GetType(frame).GetMethod(member).Invoke(Make(frame, values), null);

    private object Make(string frame, double[] values) =>
        Activator.CreateInstance(_assembly.GetType(frame), [.. values]);
}
