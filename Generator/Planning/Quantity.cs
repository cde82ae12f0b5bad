namespace Transforms.Generator.Planning;

/// <summary>What a member takes or gives.</summary>
internal abstract record Quantity;

/// <summary>A frame: one number for each component, in declaration order.</summary>
internal sealed record FrameValue(Frame Frame) : Quantity;

/// <summary>One number, such as a length or a speed.</summary>
internal sealed record NumberValue(NumberType Number) : Quantity;

/// <summary>A whole number of 32 bits, such as the pole pairs.</summary>
internal sealed record CountValue : Quantity;

/// <summary>An axis by its index. It is no number of the formula's word, and is only passed on to a routine.</summary>
internal sealed record AxisValue : Quantity;

/// <summary>An angle as its sine and cosine. As a result, it is those two numbers in that order.</summary>
internal sealed record SinCosValue(NumberType Number, bool IsNarrow) : Quantity
{
    /// <summary>The type's name, in every language.</summary>
    public string Name => (IsNarrow ? "Narrow" : "") + Number.SinCosName;
}
