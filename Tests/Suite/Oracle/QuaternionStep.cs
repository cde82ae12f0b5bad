namespace Transforms.Tests.Oracle;

/// <summary>Turns by an attitude, as Hamilton's q·v·q⁻¹ does on the way to the parent. One number picks the quaternion.</summary>
internal sealed record QuaternionStep : TextbookStep
{
    /// <summary>w, x, y and z as whole numbers, which every type holds exactly.</summary>
    public static double[] QuaternionAt(double number) =>
        [.. Enumerable.Range(1, 4).Select(part => Math.Round(1000 * Math.Sin(part * (number + part))))];

    public static decimal[] ToParent(decimal[] q, decimal[] vector) =>
        [.. Product(Product(q, [0, .. vector]), Conjugate(q)).Skip(1).Select(part => part / Exact.Dot(q, q))];

    public static decimal[] Conjugate(decimal[] q) => [q[0], -q[1], -q[2], -q[3]];

    public override decimal[] Enter(decimal[] values, Func<string, decimal> radians) =>
        ToParent(Conjugate(Quaternion(radians)), values);

    public override decimal[] Leave(decimal[] values, Func<string, decimal> radians) =>
        ToParent(Quaternion(radians), values);

    private static decimal[] Product(decimal[] a, decimal[] b) =>
        [
            (a[0] * b[0]) - (a[1] * b[1]) - (a[2] * b[2]) - (a[3] * b[3]),
            (a[0] * b[1]) + (a[1] * b[0]) + (a[2] * b[3]) - (a[3] * b[2]),
            (a[0] * b[2]) + (a[2] * b[0]) + (a[3] * b[1]) - (a[1] * b[3]),
            (a[0] * b[3]) + (a[3] * b[0]) + (a[1] * b[2]) - (a[2] * b[1]),
        ];

    private decimal[] Quaternion(Func<string, decimal> radians) =>
        [.. QuaternionAt((double)radians(Angle.Key)).Select(Exact.Of)];
}
