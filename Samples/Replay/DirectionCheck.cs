namespace Samples.Replay;

/// <summary>
/// Tells whether the αβ vector turns against the frame. Each sample votes with the product of the two turns since the
/// last one, so a drive that reverses, an angle that wraps and a frequency that is a little off all count rightly.
/// </summary>
internal sealed class DirectionCheck
{
    private (double Alpha, double Beta, double Angle) _last;
    private double _votes;
    private double _squaredVotes;
    private double _votesIfInStep;

    public bool IsAgainst => IsBeyondNoise && _votes < -0.1 * _votesIfInStep;

    // Votes that only noise casts add up to about the root of their squares.
    private bool IsBeyondNoise => Math.Abs(_votes) > 3 * Math.Sqrt(_squaredVotes);

    public void Add(double alpha, double beta, double angle)
    {
        if (double.IsNaN(alpha + beta + angle))
        {
            return;
        }

        double vectorTurn = (_last.Alpha * beta) - (_last.Beta * alpha);
        double frameTurn = Math.Sin(angle - _last.Angle);
        double squaredLength = (_last.Alpha * _last.Alpha) + (_last.Beta * _last.Beta);

        double vote = vectorTurn * frameTurn;
        _votes += vote;
        _squaredVotes += vote * vote;
        _votesIfInStep += squaredLength * frameTurn * frameTurn;
        _last = (alpha, beta, angle);
    }
}
