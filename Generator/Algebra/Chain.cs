using System.Collections.Immutable;

namespace Transforms.Generator.Algebra;

/// <summary>
/// A linear map as constant matrices with run-time turns between them: Constants[0], Turns[0], Constants[1] and so on,
/// in the order that they apply.
/// </summary>
/// <remarks>
/// Appending folds as it goes. Constants in a row become their product, and two turns become one wherever the constant
/// between them commutes with turning. From a power-variant dq frame to a power-invariant one of the same angle:
/// <code>
/// turn(−θ), inverse Clarke, other Clarke, turn(θ)     as appended
/// turn(−θ), gain √(3/2), turn(θ)                      the constants are multiplied
/// gain √(3/2), turn(θ − θ)                            a gain lets the first turn through
/// gain √(3/2)                                         and the kernel takes no angle
/// </code>
/// </remarks>
public sealed class Chain
{
    private const int AxesOfOnePlane = 3;

    private Chain(ImmutableArray<Matrix> constants, ImmutableArray<Turn> turns)
    {
        Constants = constants;
        Turns = turns;
    }

    public ImmutableArray<Matrix> Constants { get; }

    public ImmutableArray<Turn> Turns { get; }

    /// <summary>The number of axes that it gives.</summary>
    public int Size => Last.Rows;

    public IEnumerable<string> Angles => Turns.SelectMany(turn => turn.Terms).Select(term => term.Angle).Distinct();

    private Matrix Last => Constants[Turns.Length];

    public static Chain Of(Matrix matrix) => new(ImmutableArray.Create(matrix), ImmutableArray<Turn>.Empty);

    /// <summary>An angle in turns that follows from a name alone and has no simple relation to any other.</summary>
    public static double Probe(string angle) => (StableHash.Of(angle) >> 11) / (double)(1L << 53);

    public Chain Then(Matrix matrix) =>
        matrix.IsIdentity ? this : new(Constants.SetItem(Turns.Length, matrix * Last), Turns);

    public Chain Then(Turn turn) =>
        turn.Terms.Count == 0
            ? this
            : MergedWith(turn) ?? new Chain(Constants.Add(Matrix.Identity(Size)), Turns.Add(turn));

    public Chain Then(Chain next)
    {
        Chain result = Then(next.Constants[0]);
        for (int index = 0; index < next.Turns.Length; index++)
        {
            result = result.Then(next.Turns[index]).Then(next.Constants[index + 1]);
        }

        return result;
    }

    public Chain Invert() => Reversed(matrix => matrix.Invert());

    public Chain Transpose() => Reversed(matrix => matrix.Transpose);

    /// <summary>The matrix at the given angles, in turns.</summary>
    public Matrix At(Func<string, double> angle)
    {
        Matrix result = Constants[0];
        for (int index = 0; index < Turns.Length; index++)
        {
            result = Constants[index + 1] * (Turns[index].At(result.Rows, angle) * result);
        }

        return result;
    }

    /// <summary>
    /// Whether something computed from the matrix changes with an angle. It is a trigonometric polynomial,
    /// so if it is the same at two unremarkable angles then it is constant.
    /// </summary>
    public bool Varies(string angle, Func<Matrix, Matrix> quantity) =>
        !quantity(At(Probe)).IsCloseTo(quantity(At(Moving(angle))));

    /// <summary>Removes the angles that cancel across turns which folding could not bring together.</summary>
    public Chain WithoutIdleAngles()
    {
        List<string> idle = [.. Angles.Where(IsIdle)];
        if (idle.Count == 0)
        {
            return this;
        }

        var unfolded = new Chain(Constants, Turns.Select(turn => turn.Without(idle)).ToImmutableArray());
        return Of(Matrix.Identity(Constants[0].Columns)).Then(unfolded);
    }

    /// <summary>
    /// The equal chains in which a constant beside a turn has moved through it, and so joined the constant on the other
    /// side. Turns of separate planes in a row, as one Park step makes them, are passed as one.
    /// </summary>
    public IEnumerable<Chain> Rearrangements(int firstTurn)
    {
        int end = firstTurn + 1;
        while (end < Turns.Length && Constants[end].IsIdentity && !Turns[end].Plane.Meets(Turns[end - 1].Plane))
        {
            end++;
        }

        Matrix before = Constants[firstTurn];
        Matrix after = Constants[end];
        if (before.IsIdentity || after.IsIdentity)
        {
            yield break;
        }

        if (TurnsPassedBy(after, firstTurn, end) is { } later)
        {
            yield return new Chain(Joined(at: firstTurn, after.Rows), later);
        }

        if (TurnsPassedBy(before, firstTurn, end) is { } earlier)
        {
            yield return new Chain(Joined(at: end, before.Columns), earlier);
        }

        ImmutableArray<Matrix> Joined(int at, int axesOfTurns)
        {
            ImmutableArray<Matrix> constants = Constants;
            for (int index = firstTurn; index <= end; index++)
            {
                constants = constants.SetItem(index, index == at ? after * before : Matrix.Identity(axesOfTurns));
            }

            return constants;
        }
    }

    // A turn's inverse is its transpose.
    private Chain Reversed(Func<Matrix, Matrix> ofConstant) =>
        new(
            Constants.Reverse().Select(ofConstant).ToImmutableArray(),
            Turns.Reverse().Select(turn => turn.Reverse).ToImmutableArray()
        );

    // One turn alone cannot cancel. But where there are further planes, it may turn one that is dropped.
    private bool IsIdle(string angle)
    {
        bool hasFurtherPlanes = Constants.Any(matrix => matrix.Columns > AxesOfOnePlane);
        bool mayBeIdle = hasFurtherPlanes || Turns.Count(turn => turn.Uses(angle)) > 1;
        return mayBeIdle && !PlainlyVaries(angle) && !Varies(angle, matrix => matrix);
    }

    private bool PlainlyVaries(string angle) =>
        Estimate
            .Of(this, Probe)
            .Zip(Estimate.Of(this, Moving(angle)), (one, other) => one.IsFarFrom(other))
            .Contains(true);

    private static Func<string, double> Moving(string angle) => other => Probe(other == angle ? other + "'" : other);

    /// <summary>The chain with a turn added to an earlier one, if what stands between them lets it through.</summary>
    private Chain? MergedWith(Turn turn)
    {
        if (turn.IsAttitude || Turns.LastOrDefault() is not { IsAttitude: false } previous)
        {
            return null;
        }

        var earlier = new Chain(Constants.RemoveAt(Turns.Length), Turns.RemoveAt(Turns.Length - 1));
        if (previous.SignThrough(Last, turn.Plane) is { } sign)
        {
            return earlier.Then(Last).Then(turn.Absorb(previous.Times(sign)));
        }

        // Turns of separate planes commute, so the partner may be farther back.
        if (!previous.Plane.Meets(turn.Plane) && turn.SignThrough(Last, turn.Plane) is { } ownSign)
        {
            return earlier.MergedWith(turn.Times(ownSign))?.Then(previous).Then(Last);
        }

        return null;
    }

    /// <summary>The turns after a matrix has moved through those of a range, or null if one of them stops it.</summary>
    private ImmutableArray<Turn>? TurnsPassedBy(Matrix moved, int start, int end)
    {
        ImmutableArray<Turn> turns = Turns;
        for (int index = start; index < end; index++)
        {
            if (turns[index].SignThrough(moved, turns[index].Plane) is not { } sign)
            {
                return null;
            }

            turns = turns.SetItem(index, turns[index].Times(sign));
        }

        return turns;
    }
}
