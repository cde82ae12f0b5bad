using System.Collections.Immutable;

namespace Transforms.Generator.Algebra;

/// <summary>
/// A linear map as constant matrices with run-time turns between them: Constants[0], Turns[0], Constants[1] and so on, in the order they apply.
/// Appending folds as it goes.
/// </summary>
public sealed class Chain
{
    private Chain(ImmutableArray<Matrix> constants, ImmutableArray<Turn> turns)
    {
        Constants = constants;
        Turns = turns;
    }

    public ImmutableArray<Matrix> Constants { get; }

    public ImmutableArray<Turn> Turns { get; }

    public int Size => Constants[0].Size;

    public IEnumerable<string> Angles => Turns.SelectMany(turn => turn.Terms).Select(term => term.Angle).Distinct();

    private Matrix Last => Constants[Turns.Length];

    public static Chain Of(Matrix matrix) => new(ImmutableArray.Create(matrix), ImmutableArray<Turn>.Empty);

    public Chain Then(Matrix matrix) => matrix.IsIdentity ? this : new(Constants.SetItem(Turns.Length, matrix * Last), Turns);

    /// <summary>Appends a turn. If the constant before it lets the previous turn through, the two become one, or none.</summary>
    public Chain Then(Turn turn)
    {
        if (turn.Terms.Count == 0)
        {
            return this;
        }

        int sign = Turns.IsEmpty ? 0 : Turns[Turns.Length - 1].SignThrough(Last, turn.Plane);
        return sign == 0
            ? new Chain(Constants.Add(Matrix.Identity(Size)), Turns.Add(turn))
            : new Chain(Constants.RemoveAt(Turns.Length), Turns.RemoveAt(Turns.Length - 1)).Then(Last).Then(turn.Absorb(Turns[Turns.Length - 1].Times(sign)));
    }

    public Chain Then(Chain next)
    {
        Chain result = Then(next.Constants[0]);
        for (int index = 0; index < next.Turns.Length; index++)
        {
            result = result.Then(next.Turns[index]).Then(next.Constants[index + 1]);
        }

        return result;
    }

    public Chain Invert() => new(
        Constants.Reverse().Select(matrix => matrix.IsIdentity ? matrix : matrix.Invert()).ToImmutableArray(),
        Turns.Reverse().Select(turn => turn.Reverse).ToImmutableArray());

    /// <summary>The matrix at the given angles, in turns.</summary>
    public Matrix At(Func<string, double> angle)
    {
        Matrix result = Constants[0];
        for (int index = 0; index < Turns.Length; index++)
        {
            Real total = Turns[index].Terms.Aggregate((Real)0, (sum, term) => sum + (new Real(angle(term.Angle)) * term.Multiple));
            result = Constants[index + 1] * (Turns[index].Plane.Rotation(Size, ConstantAngle.FromTurns(total)) * result);
        }

        return result;
    }

    /// <summary>
    /// Whether something computed from the matrix changes with an angle. It is a trigonometric polynomial,
    /// so if it is the same at two unremarkable angles then it is constant.
    /// </summary>
    public bool Varies(string angle, Func<Matrix, Matrix> quantity) =>
        !quantity(At(Probe)).IsCloseTo(quantity(At(other => other == angle ? Probe(other + "'") : Probe(other))));

    /// <summary>An angle in turns that follows from a name alone and has no simple relation to any other.</summary>
    public static double Probe(string angle) => (StableHash.Of(angle) >> 11) / (double)(1L << 53);

    /// <summary>Removes the angles that cancel across turns which folding could not bring together.</summary>
    public Chain WithoutIdleAngles()
    {
        List<string> idle = [.. Angles.Where(angle => Turns.Count(turn => turn.Terms.Any(term => term.Angle == angle)) > 1 && !Varies(angle, matrix => matrix))];
        return idle.Count == 0 ? this : Of(Matrix.Identity(Size)).Then(new Chain(
            Constants, Turns.Select(turn => turn with { Terms = [.. turn.Terms.Where(term => !idle.Contains(term.Angle))] }).ToImmutableArray()));
    }

    /// <summary>The equal chains in which one constant beside a turn has moved through it, and so joined the other.</summary>
    public IEnumerable<Chain> Rearrangements(int turnIndex)
    {
        Turn turn = Turns[turnIndex];
        Matrix before = Constants[turnIndex], after = Constants[turnIndex + 1];
        if (before.IsIdentity || after.IsIdentity)
        {
            yield break;
        }

        foreach ((Matrix moved, int joinedAt, int emptiedAt) in new[] { (after, turnIndex, turnIndex + 1), (before, turnIndex + 1, turnIndex) })
        {
            if (turn.SignThrough(moved, turn.Plane) is not 0 and int sign)
            {
                yield return new Chain(Constants.SetItem(joinedAt, after * before).SetItem(emptiedAt, Matrix.Identity(Size)), Turns.SetItem(turnIndex, turn.Times(sign)));
            }
        }
    }
}
