namespace Transforms.Analyzers.Formulas;

/// <summary>A factor of a term, other than a number.</summary>
internal abstract record Factor;

/// <summary>The value of a frame on one of its axes.</summary>
internal sealed record AxisValue(Input Holder, AxisRow Axis) : Factor;

internal abstract record Sinusoid(bool IsSine) : Factor;

/// <summary>The sine or the cosine of an angle.</summary>
/// <param name="IsShifted">Whether it comes of expanding the angle plus a constant.</param>
internal sealed record Wave(Input Angle, bool IsSine, bool IsShifted = false) : Sinusoid(IsSine);

/// <summary>A sine or a cosine that is known only by its name, such as <c>sinTheta</c>.</summary>
/// <param name="Angle">What the name says besides, which a sine and its cosine have in common.</param>
internal sealed record NamedWave(Input Value, string Angle, bool IsSine) : Sinusoid(IsSine);

/// <summary>Anything else, or its reciprocal.</summary>
internal sealed record Unknown(Input Value, bool IsDivisor = false) : Factor;

/// <summary>A value that a formula reads. Two reads are equal if they give the same value.</summary>
/// <param name="Place">What is read, or null for a computed value, which equals only itself.</param>
/// <param name="Version">Tells the place's values apart.</param>
internal sealed record Input(IOperation Code, Place? Place, int Version)
{
    public bool Equals(Input? other) =>
        other is not null && (Place is null ? Code == other.Code : Place == other.Place && Version == other.Version);

    public override int GetHashCode() => Place?.GetHashCode() ?? Code.GetHashCode();
}

/// <summary>A number times some factors.</summary>
internal sealed record Monomial(double Coefficient, IReadOnlyList<Factor> Factors);

/// <summary>A sum of terms. Like terms are not merged, so that <c>2 / 3 * a</c> still shows its <c>a</c>.</summary>
internal sealed class Polynomial(IReadOnlyList<Monomial> terms)
{
    // Room for 18 phases times a sine and a cosine, twice over. Anything larger is no transform.
    private const int MaximumTerms = 80;
    private const int MaximumFactors = 4;

    public IReadOnlyList<Monomial> Terms => terms;

    /// <summary>Its value, if it has no factors.</summary>
    public double? Number => terms.All(term => term.Factors.Count == 0) ? terms.Sum(term => term.Coefficient) : null;

    /// <summary>The one factor that it is, if it is nothing else.</summary>
    public Factor? Alone => terms is [{ Coefficient: 1, Factors: [var factor] }] ? factor : null;

    public Polynomial WithoutZeros =>
        terms.Any(term => term.Coefficient != 0) ? new([.. terms.Where(term => term.Coefficient != 0)]) : Of(0);

    private int Degree => terms.Max(term => term.Factors.Count);

    public static Polynomial Of(double number) => new([new Monomial(number, [])]);

    public static Polynomial Of(Factor factor, double coefficient = 1) => new([new Monomial(coefficient, [factor])]);

    /// <summary>The sum, or null if it is too large.</summary>
    public Polynomial? Plus(Polynomial other)
    {
        if (Number + other.Number is { } number)
        {
            return Of(number);
        }

        return terms.Count + other.Terms.Count > MaximumTerms ? null : new([.. terms, .. other.Terms]);
    }

    public Polynomial Times(double number) =>
        new([.. terms.Select(term => term with { Coefficient = term.Coefficient * number })]);

    /// <summary>The product, or null if it is too large.</summary>
    public Polynomial? Times(Polynomial other) =>
        terms.Count * other.Terms.Count > MaximumTerms || Degree + other.Degree > MaximumFactors
            ? null
            : new([.. terms.SelectMany(_ => other.Terms, Product)]);

    private static Monomial Product(Monomial left, Monomial right) =>
        new(left.Coefficient * right.Coefficient, [.. left.Factors, .. right.Factors]);
}
