namespace Transforms.Generator.Model;

/// <summary>A type that components and angles can have.</summary>
/// <param name="Keyword">Its C# name.</param>
/// <param name="SinCosName">The Runtime type that holds its sine and cosine.</param>
/// <param name="Bits">Its size.</param>
/// <param name="IsFixed">Whether it is a fraction of full scale, with binary angles.</param>
public sealed record NumberType(string Keyword, string SinCosName, int Bits, bool IsFixed)
{
    public static readonly NumberType Float32 = new("float", "SinCosF", 32, false);
    public static readonly NumberType Float64 = new("double", "SinCos", 64, false);
    public static readonly NumberType Q15 = new("short", "SinCosQ15", 16, true);
    public static readonly NumberType Q31 = new("int", "SinCosQ31", 32, true);

    /// <summary>A phasor. Kernels compute its two parts as doubles.</summary>
    public static readonly NumberType Complex = Float64 with { Keyword = "global::" + Toolbox.Complex };

    public bool IsComplex => this == Complex;

    /// <summary>What a message calls it.</summary>
    public string Name => IsComplex ? nameof(Complex) : Keyword;

    /// <summary>The type of the real numbers that it is made of.</summary>
    public NumberType Part => IsComplex ? Float64 : this;

    /// <summary>The stored number that stands for 1.</summary>
    public double FullScale => IsFixed ? 1L << (Bits - 1) : 1;

    /// <summary>The type of a route's angles: the floating-point side's, or else the wider one.</summary>
    public static NumberType OfAngles(NumberType source, NumberType target)
    {
        if (source.IsFixed != target.IsFixed)
        {
            return source.IsFixed ? target : source;
        }

        return (source.Bits >= target.Bits ? source : target).Part;
    }

    /// <summary>The type that a route computes in. A float is too short for Q31, so they meet in double.</summary>
    public static NumberType OfArithmetic(NumberType source, NumberType target) =>
        OfAngles(source, target) == Float32 && (source == Q31 || target == Q31) ? Float64 : OfAngles(source, target);

    public IEnumerable<Component> PartsOf(Component whole) =>
        IsComplex ? [whole with { Part = ComplexPart.Real }, whole with { Part = ComplexPart.Imaginary }] : [whole];
}
