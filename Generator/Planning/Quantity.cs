namespace Transforms.Generator.Planning;

/// <summary>What a member takes or gives.</summary>
internal abstract record Quantity;

/// <summary>A struct of the user's: one number for each of its parts, in declaration order.</summary>
internal sealed record StructValue(UserStruct Struct) : Quantity;

/// <summary>One number, such as a length or a speed. A complex one is its two parts.</summary>
internal sealed record NumberValue(NumberType Number) : Quantity;

/// <summary>A whole number of 32 bits, such as the pole pairs, or a Q15 bus that may pass full scale.</summary>
internal sealed record CountValue : Quantity;

/// <summary>An axis by its index. It is no number of the formula's word, and is only passed on to a routine.</summary>
internal sealed record AxisValue : Quantity;

/// <summary>A condition that a planned routine's caller fixes, as an ordinal of 1 or 0.</summary>
internal sealed record FlagValue : Quantity;

/// <summary>A struct of Runtime, which every language has under the same name.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Fields">Its whole numbers, as far as a formula may read them.</param>
internal sealed record PwmValue(string Name, EquatableArray<string> Fields) : Quantity
{
    public static readonly PwmValue Timer = new("PwmTimer", ["Period", "Lowest", "Highest"]);

    /// <summary>A formula only compares them. As a result, they are followed by the sector and a condition.</summary>
    public static readonly PwmValue Counts = new("PwmCounts", ["A", "B", "C"]);
}

/// <summary>A few named numbers, for which each language has a type of its own.</summary>
internal sealed record NumbersValue(string Name, NumberType Number, EquatableArray<string> Fields) : Quantity
{
    public static readonly NumbersValue Quaternion = new(nameof(Quaternion), NumberType.Float32, ["X", "Y", "Z", "W"]);

    public static NumbersValue YawPitchRoll(NumberType number) =>
        new(nameof(YawPitchRoll) + (number == NumberType.Float32 ? "F" : ""), number, ["Yaw", "Pitch", "Roll"]);
}

/// <summary>An angle as its sine and cosine. As a result, it is those two numbers in that order.</summary>
internal sealed record SinCosValue(NumberType Number, bool IsNarrow) : Quantity
{
    /// <summary>The type's name, in every language.</summary>
    public string Name => (IsNarrow ? "Narrow" : "") + Number.SinCosName;
}
