using System.Globalization;
using System.Reflection;

namespace Transforms.Tests.Oracle;

/// <summary>Builds, reads and passes the floating-point structs of an assembly that a test has compiled.</summary>
internal static class Structs
{
    public static object New(Type type, double[] numbers)
    {
        ConstructorInfo constructor = type.GetConstructors().Single();
        return constructor.Invoke(Converted(constructor, numbers.Cast<object>()));
    }

    public static object Call(MethodInfo method, IEnumerable<object> arguments) =>
        method.Invoke(null, Converted(method, arguments));

    public static double[] Read(object value, IEnumerable<string> members) =>
        [.. members.Select(name => Convert.ToDouble(Member(value, name), CultureInfo.InvariantCulture))];

    public static object Member(object value, string name) =>
        value.GetType().GetProperty(name)?.GetValue(value) ?? value.GetType().GetField(name).GetValue(value);

    private static object[] Converted(MethodBase method, IEnumerable<object> arguments) =>
        [
            .. arguments.Zip(method.GetParameters(), (argument, parameter) =>
                argument is double
                    ? Convert.ChangeType(argument, parameter.ParameterType, CultureInfo.InvariantCulture)
                    : argument
            ),
        ];
}
