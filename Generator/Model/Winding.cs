namespace Transforms.Generator.Model;

/// <summary>The phases of one circuit.</summary>
/// <param name="Angles">Where each phase lies, in the order of the root's axes.</param>
/// <param name="Name">What tells it from another circuit with the same angles, or null.</param>
public sealed record Winding(EquatableArray<WindingAngle> Angles, string? Name)
{
    public const int MaximumPhases = 18;

    // What is left of a sum over the phases where their angles were typed to a hundredth of a degree.
    private const double RoundedAngles = 1e-3;

    public int Phases => Angles.Count;

    /// <summary>Whether it has three phases 120° apart, in any order and from any start.</summary>
    public bool IsThreePhase => Phases == 3 && Angles.All(angle => Has(new WindingAngle(angle.Degrees + 120)));

    /// <summary>Whether the same value on every phase makes no field.</summary>
    public bool IsBalanced
    {
        get
        {
            Matrix sum = new Matrix(1, Phases, (_, _) => 1) * Fundamental;
            return Math.Abs(sum[0, 0].High) + Math.Abs(sum[0, 1].High) < RoundedAngles;
        }
    }

    /// <summary>The axes by rising angle: an order that all roots of one circuit agree on.</summary>
    public IReadOnlyList<int> AxesByAngle => [.. Enumerable.Range(0, Phases).OrderBy(axis => Angles[axis].Normalised)];

    /// <summary>The cosines and the sines of the angles, as two columns: the two phases of a balanced set.</summary>
    public Matrix Fundamental
    {
        get
        {
            List<ConstantAngle> directions = [.. Angles.Select(angle => angle.Times(1))];
            return new Matrix(Phases, 2, (phase, column) =>
                column == 0 ? directions[phase].Cos : directions[phase].Sin
            );
        }
    }

    /// <summary>
    /// The form that gives the fundamental's reactive power from phase voltages, on its left, and phase currents, on
    /// its right: Σ i·v′, where v′ is the balanced set nearest to v, a quarter turn late. It is null where all phases
    /// lie on one line, since nothing then turns.
    /// </summary>
    public Matrix? ReactivePower =>
        IsRound ? CrossProduct
        : CrossProduct is null ? null
        : Crossed(Gram.Invert());

    /// <summary>
    /// The same form for a winding that is as strong in every direction. In any other it is a constant times the cross
    /// product of the two vectors, which unlike the true form needs no angle.
    /// </summary>
    public Matrix? CrossProduct
    {
        get
        {
            Matrix gram = Gram;
            Real squaredArea = (gram[0, 0] * gram[1, 1]) - (gram[0, 1] * gram[1, 0]);
            return squaredArea.High < 1e-9 ? null : 1 / Real.Sqrt(squaredArea) * Crossed(Matrix.Identity(2));
        }
    }

    /// <summary>Whether a balanced set has the same sum of squares at every instant. With an open phase it has not.</summary>
    public bool IsRound =>
        Gram is var gram && Math.Abs((gram[0, 0] - gram[1, 1]).High) + Math.Abs(gram[0, 1].High) < RoundedAngles;

    private Matrix Gram => Fundamental.Transpose * Fundamental;

    public static Winding Even(int phases, string? name) =>
        new([.. Enumerable.Range(0, phases).Select(phase => WindingAngle.OfTurn(phase, phases))], name);

    /// <summary>Whether both stand for the same phases: the same name, and the same angles in any order.</summary>
    public bool IsSameCircuitAs(Winding other)
    {
        if (Name != other.Name || Phases != other.Phases)
        {
            return false;
        }

        return Angles == other.Angles
            || Sorted().Zip(other.Sorted(), (own, its) => own.IsSameAs(its)).All(same => same);
    }

    /// <summary>Whether each three axes are about 120° apart, and all turn the same way.</summary>
    public bool HasSets(IReadOnlyList<int[]> sets)
    {
        const double MostAsymmetry = 20;
        List<double> steps =
        [
            .. sets.SelectMany(set => set.Zip(set.Skip(1), (from, to) => Angles[to].Degrees - Angles[from].Degrees)),
        ];
        return AllNear(120) || AllNear(240);

        bool AllNear(double degrees) =>
            steps.All(step => Math.Abs(new WindingAngle(step).Normalised - degrees) < MostAsymmetry);
    }

    private Matrix Crossed(Matrix weights) =>
        Fundamental * weights * new Plane(1, 0).Derivative(2) * Fundamental.Transpose;

    private bool Has(WindingAngle angle) => Angles.Any(angle.IsSameAs);

    private IEnumerable<WindingAngle> Sorted() => Angles.OrderBy(angle => angle.Normalised);
}
