using System.Globalization;
using Microsoft.CodeAnalysis.Operations;

namespace Transforms.Generator.Reading;

/// <summary>What has become of the one input that is followed through a constructor.</summary>
/// <param name="Number">The value where no bound holds it back, or NaN if that cannot be worked out.</param>
/// <param name="Follows">Whether it depends on the input.</param>
/// <param name="IsLimited">Whether something else can take its place, as a bound does.</param>
/// <param name="IsStepped">Whether the input only chooses among constants, as in its sign. That may be a bound.</param>
internal readonly record struct Traced(
    double Number,
    bool Follows = false,
    bool IsLimited = false,
    bool IsStepped = false
)
{
    public static readonly Traced Input = new(0.7390851, Follows: true);

    public bool IsKept => Carries && Change < 1e-6;

    /// <summary>A limit in other units may come back by a rounded gain, so one within 1% is not called this.</summary>
    public bool IsConverted => Carries && !IsKept && Change > (IsLimited ? 0.01 : 0);

    public bool IsUnclear => Follows && !IsKept && !IsConverted;

    public Traced Sign => new(Math.Abs(Number) / Number, Follows, IsStepped: Follows);

    private bool Carries => Follows && !IsStepped;

    private double Change => Math.Abs((Number / Input.Number) - 1);

    /// <summary>A gain or a bound that is known only at run time. Any unremarkable number will do for it.</summary>
    public static Traced Named(string name) => new(2 + Chain.Probe(name));

    public static Traced Constant(object? value) =>
        value is IConvertible number and not (string or char or DateTime)
            ? new Traced(number.ToDouble(CultureInfo.InvariantCulture))
            : Named("");

    /// <summary>Some function of these.</summary>
    public static Traced Of(IReadOnlyList<Traced> parts) =>
        parts.Any(part => part.Follows) ? new(double.NaN, Follows: true) : Named("");

    /// <summary>One of two. It is clear if the input chooses a bound, or if both keep it or both convert it.</summary>
    public static Traced Either(Traced one, Traced other, bool testsInput)
    {
        if (one == other || !(one.Follows || other.Follows || testsInput))
        {
            return one;
        }

        (one, other) = one.Carries ? (one, other) : (other, one);
        bool isAlike = one.IsKept ? other.IsKept : other.IsConverted;
        bool isClear = one.Carries && (other.Carries ? isAlike : testsInput);
        return new Traced(isClear ? one.Number : double.NaN, Follows: true, IsLimited: true, IsStepped: !one.Carries);
    }

    public Traced Times(Traced right) => Apply(BinaryOperatorKind.Multiply, right);

    public Traced Apply(BinaryOperatorKind kind, Traced right)
    {
        bool isLimited = IsLimited || right.IsLimited || kind == BinaryOperatorKind.Remainder;
        double number = kind switch
        {
            // A conversion is linear. Neither x − max(0, x − 1) nor x / (1 + |x|) is one.
            _ when Carries && right.Carries => double.NaN,
            BinaryOperatorKind.Add => Number + right.Number,
            BinaryOperatorKind.Subtract => Number - right.Number,
            BinaryOperatorKind.Multiply => Number * right.Number,
            BinaryOperatorKind.Divide => Number / right.Number,
            BinaryOperatorKind.LeftShift => Number * Math.Pow(2, right.Number),
            BinaryOperatorKind.RightShift => Number / Math.Pow(2, right.Number),
            BinaryOperatorKind.Remainder when !right.Follows => IsKept ? Number : Number % right.Number,
            _ => Of([this, right]).Number,
        };
        return new Traced(
            number,
            Follows || right.Follows,
            isLimited,
            (IsStepped || right.IsStepped) && !Carries && !right.Carries
        );
    }
}
