using System.Reflection;

namespace App;

internal static partial class Any
{
    private static readonly double[] Extremes = [double.NaN, double.PositiveInfinity, -3e38, 1e20, 1e-40, -0.99999];

    static partial void Replace(ref object value) =>
        value = value switch
        {
            NarrowSinCosQ15 => NarrowSinCosQ15.FromBinaryAngle(One<short>()),
            NarrowSinCosQ31 => NarrowSinCosQ31.FromBinaryAngle(One<int>()),
            Axis => (Axis)_random.Next(2),
            _ => WithExtremes(value),
        };

    private static object WithExtremes(object frame)
    {
        foreach (FieldInfo field in Line.Fields(frame.GetType()))
        {
            if (field.FieldType == typeof(long))
            {
                field.SetValue(frame, One<long>());
            }
            else if (field.GetValue(frame) is float or double && _random.Next(30) == 0)
            {
                field.SetValue(frame, Convert.ChangeType(Extremes[_random.Next(Extremes.Length)], field.FieldType));
            }
        }

        return frame;
    }
}
