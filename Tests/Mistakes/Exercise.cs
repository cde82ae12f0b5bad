using System.Reflection;

namespace Transforms.Mistakes;

/// <summary>Calls the public members of an assembly's classes on seeded inputs, and hashes what comes out.</summary>
internal sealed class Exercise
{
    private const int Steps = 60;
    private const int StepsBetweenSettings = 20;
    private const ulong FnvPrime = 1099511628211;
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    // From deep inside every limit to far past them all.
    private static readonly float[] Scales = [0.01f, 0.3f, 3, 20, 100, 500, 5000];

    private readonly Random _random = new(Seed: 1);
    private ulong _hash;

    public ulong Run(Assembly assembly)
    {
        foreach (
            Type type in assembly.GetExportedTypes().Where(type => type.IsClass && type.GetConstructor([]) is not null)
        )
        {
            Array.ForEach(Scales, scale => Run(Activator.CreateInstance(type)!, scale));
        }

        return _hash;
    }

    private static FieldInfo[] FieldsOf(Type type) =>
        type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    private static bool IsReal(Type type) => type == typeof(float) || type == typeof(double);

    private static bool IsFixedPoint(Type type) => type == typeof(short) || type == typeof(ushort);

    private void Run(object target, float scale)
    {
        MethodInfo[] methods = [.. target.GetType().GetMethods(Own).OrderBy(method => method.MetadataToken)];
        for (int step = 0; step < Steps; step++)
        {
            foreach (FieldInfo field in target.GetType().GetFields(Own))
            {
                Take(field.GetValue(target));
                if (step % StepsBetweenSettings == 0 && (IsReal(field.FieldType) || IsFixedPoint(field.FieldType)))
                {
                    field.SetValue(target, Make(field.FieldType, scale));
                }
            }

            Array.ForEach(methods, method => Call(target, method, scale));
        }
    }

    private void Call(object target, MethodInfo method, float scale)
    {
        object?[] arguments = [.. method.GetParameters().Select(parameter => Make(parameter.ParameterType, scale))];
        try
        {
            Take(method.Invoke(target, arguments));
        }
        catch (TargetInvocationException)
        {
            // That it throws is part of what it does.
            Take(-1);
        }

        Array.ForEach(arguments, Take);
    }

    private object? Make(Type type, float scale)
    {
        if (type.IsByRef)
        {
            return Make(type.GetElementType()!, scale);
        }

        if (IsReal(type) || IsFixedPoint(type))
        {
            float number = scale * ((2 * _random.NextSingle()) - 1);
            return Convert.ChangeType(type == typeof(ushort) ? Math.Abs(number) : number, type, provider: null);
        }

        object? value = type.IsValueType ? Activator.CreateInstance(type) : null;
        if (value is not null && !type.IsPrimitive)
        {
            Array.ForEach(FieldsOf(type), field => field.SetValue(value, Make(field.FieldType, scale)));
        }

        return value;
    }

    private void Take(object? value)
    {
        if (value?.GetType() is { IsPrimitive: true })
        {
            _hash = ((_hash ^ (uint)value.GetHashCode()) * FnvPrime) + 1;
        }
        else if (value?.GetType() is { IsValueType: true } type)
        {
            Array.ForEach(FieldsOf(type), field => Take(field.GetValue(value)));
        }
    }
}
