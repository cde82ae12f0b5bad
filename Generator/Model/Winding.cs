namespace Transforms.Generator.Model;

/// <summary>The phases of one circuit.</summary>
/// <param name="Angles">Where each phase lies, in the order of the root's axes.</param>
/// <param name="Name">What tells it from another circuit with the same angles, or null.</param>
public sealed record Winding(EquatableArray<WindingAngle> Angles, string? Name)
{
    public const int MaximumPhases = 18;

    public int Phases => Angles.Count;

    /// <summary>Whether it has three phases 120° apart, in any order and from any start.</summary>
    public bool IsThreePhase => Phases == 3 && Angles.All(angle => Has(new WindingAngle(angle.Degrees + 120)));

    /// <summary>Whether the same value on every phase makes no field.</summary>
    public bool IsBalanced
    {
        get
        {
            Matrix sum = new Matrix(1, Phases, (_, _) => 1) * Fundamental;
            return Math.Abs(sum[0, 0].High) + Math.Abs(sum[0, 1].High) < 1e-3;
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
    /// its right. It is null where all phases lie on one line, since nothing then turns.
    /// </summary>
    public Matrix? ReactivePower
    {
        get
        {
            Matrix plane = Fundamental;
            Matrix gram = plane.Transpose * plane;
            Real squaredArea = (gram[0, 0] * gram[1, 1]) - (gram[0, 1] * gram[1, 0]);
            if (squaredArea.High < 1e-9)
            {
                return null;
            }

            Matrix quarterTurn = new Plane(1, 0).Derivative(2);
            return 1 / Real.Sqrt(squaredArea) * (plane * quarterTurn * plane.Transpose);
        }
    }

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

    private bool Has(WindingAngle angle) => Angles.Any(angle.IsSameAs);

    private IEnumerable<WindingAngle> Sorted() => Angles.OrderBy(angle => angle.Normalised);
}
