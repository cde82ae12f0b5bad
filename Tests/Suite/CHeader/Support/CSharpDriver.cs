using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Transforms.Tests.CHeader;

/// <summary>Finds the C# twin of a C function by the naming rules, and calls it as <see cref="CDriver"/> does.</summary>
internal sealed class CSharpDriver(Prototypes header, Arguments arguments, int calls, IEnumerable<Assembly> assemblies)
{
    private const BindingFlags OfValue = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly ILookup<string, Type> _types = assemblies
        .SelectMany(assembly => assembly.ExportedTypes)
        .ToLookup(type => type.Name == "Attitude" ? type.DeclaringType.Name + "_Attitude" : type.Name);

    private uint _state;
    private uint _hash;
    private int _call;

    public string Hash(Prototype function)
    {
        MethodBase twin = Twin(function);
        _state = _hash = 1;
        for (_call = 0; _call < calls; _call++)
        {
            Mix(function.Result, Call(twin, [.. function.Parameters.Select(Next)]));
        }

        return _hash.ToString("X8", CultureInfo.InvariantCulture);
    }

    private static object Call(MethodBase twin, object[] values) =>
        twin switch
        {
            // C cannot throw, and gives 0.
            _ when twin.Name.EndsWith("FromEncoder", StringComparison.Ordinal) && (int)values[1] <= 0 => 0,
            ConstructorInfo when twin.DeclaringType.Name == nameof(PwmTimer) => Timer(twin.DeclaringType, values),
            ConstructorInfo constructor => constructor.Invoke(values),
            { IsStatic: true } => twin.Invoke(null, values),
            _ => twin.Invoke(values[0], values[1..]),
        };

    // C clamps the arguments into order, where C# throws.
    private static object Timer(Type type, object[] values)
    {
        int period = Math.Clamp((int)values[0], 0, ushort.MaxValue);
        int lowest = Math.Clamp((int)values[1], 0, period);
        int highest = Math.Clamp((int)values[2], lowest, period);
        return Activator.CreateInstance(type, period == 0 ? [] : [period, lowest, highest]);
    }

    private MethodBase Twin(Prototype function)
    {
        string name = function.Member switch
        {
            "Add" => "op_Addition",
            "Subtract" => "op_Subtraction",
            "Negate" => "op_UnaryNegation",
            "Scale" or "Multiply" => "op_Multiply",
            "Divide" => "op_Division",
            "LimitLengthFirst" => "LimitLength",
            "MaximumLengthWithin" => "MaximumLength",
            "CountF" or "CountQ15" or "CountQ31" => "Count",
            "Create" => ".ctor",
            "Sin" or "Cos" or "Identity" => "get_" + function.Member,
            "WrapF" or "FromEncoderF" => function.Member[..^1],
            _ => function.Member,
        };
        IEnumerable<MethodBase> overloads = TypeOf(function.Owner).GetMember(name).OfType<MethodBase>();
        return Assert.Single(overloads, method => Takes(method).SequenceEqual(function.Parameters.Select(TypeOf)));
    }

    private static IEnumerable<Type> Takes(MethodBase method)
    {
        IEnumerable<Type> types = method.GetParameters().Select(parameter => parameter.ParameterType);
        return method.IsStatic || method.IsConstructor ? types : types.Prepend(method.DeclaringType);
    }

    private Type TypeOf(string type) =>
        type switch
        {
            "float" => typeof(float),
            "double" => typeof(double),
            "int16_t" => typeof(short),
            "int32_t" => typeof(int),
            "int64_t" => typeof(long),
            "TransformsComplex" => typeof(Complex),
            "TransformsQuaternion" => typeof(Quaternion),
            _ => _types[type].Single(),
        };

    private object Next(string type)
    {
        if (Prototypes.IsSinCos(type))
        {
            object angle = Next(Prototypes.AngleOf(type));
            return TypeOf(type).GetMethod(Prototypes.FactoryOf(type), [angle.GetType()]).Invoke(null, [angle]);
        }

        if (TypeOf(type) == typeof(Complex))
        {
            return new Complex((double)Next("double"), (double)Next("double"));
        }

        if (type == nameof(PwmTimer))
        {
            (int period, int lowest, int margin) = (NextCount(), NextCount() >> 3, NextCount() >> 3);
            return Timer(TypeOf(type), [period, lowest, period - margin]);
        }

        if (header.Fields.Contains(type))
        {
            object frame = Activator.CreateInstance(TypeOf(type));
            foreach ((string number, string name) in header.Fields[type])
            {
                FieldInfo field = Field(frame, name);
                field.SetValue(frame, Convert.ChangeType(Next(number), field.FieldType, CultureInfo.InvariantCulture));
            }

            return frame;
        }

        int place = arguments.Pick(ref _state, _call);
        return type == "Axis" ? Enum.ToObject(TypeOf(type), place % 2) : FromBits(type, arguments.Tables[type][place]);
    }

    private int NextCount() => (ushort)(short)Next("int16_t");

    private static object FromBits(string type, long bits) =>
        type switch
        {
            "float" => (object)BitConverter.Int32BitsToSingle((int)bits),
            "double" => BitConverter.Int64BitsToDouble(bits),
            "int16_t" => (short)bits,
            "int32_t" => (int)bits,
            _ => bits,
        };

    private static FieldInfo Field(object value, string name) =>
        value.GetType().GetField(name, OfValue) ?? value.GetType().GetField($"<{name}>k__BackingField", OfValue);

    private void Mix(string type, object value)
    {
        if (header.Fields.Contains(type))
        {
            foreach ((int place, (string number, string name)) in header.Fields[type].Index())
            {
                Mix(
                    number,
                    (value as ITuple)?[place]
                        ?? value.GetType().GetProperty(name, OfValue)?.GetValue(value)
                        ?? Field(value, name).GetValue(value)
                );
            }

            return;
        }

        long bits = Convert.ChangeType(value, TypeOf(type), CultureInfo.InvariantCulture) switch
        {
            float.NaN or double.NaN => 1,
            float single => BitConverter.SingleToInt32Bits(single),
            double real => BitConverter.DoubleToInt64Bits(real),
            var whole => Convert.ToInt64(whole, CultureInfo.InvariantCulture),
        };
        _hash = ((BitOperations.RotateLeft(_hash, 5) ^ (uint)bits) * Arguments.Multiplier) + (uint)(bits >> 32);
    }
}
