namespace Transforms.Generator.Planning;

/// <summary>The machine number that a formula computes in. Each printer has its own spelling of it.</summary>
internal sealed record Word(int Bits, bool IsInteger)
{
    public static readonly Word Float32 = new(32, IsInteger: false);
    public static readonly Word Float64 = new(64, IsInteger: false);
    public static readonly Word Int32 = new(32, IsInteger: true);
    public static readonly Word Int64 = new(64, IsInteger: true);

    /// <summary>The word in which a number of a type is stored.</summary>
    public static Word Holding(NumberType number) => new(number.Bits, number.IsFixed);

    /// <summary>The word for plain arithmetic on a type: in fixed point, one that a product fits.</summary>
    public static Word For(NumberType number) =>
        number.IsFixed ? new(2 * number.Bits, IsInteger: true) : Holding(number);
}
