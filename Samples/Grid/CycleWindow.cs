using System.Numerics;
using Transforms;

namespace Samples.Grid;

[Phases]
internal readonly partial record struct Phasors(Complex A, Complex B, Complex C);

[Sequences(typeof(Phasors), Scaling.PowerVariant)]
internal readonly partial record struct Sequence(Complex Zero, Complex Positive, Complex Negative);

/// <summary>The rms phasors of the cycle whose first sample is at a time.</summary>
internal readonly record struct Cycle(double From, Phasors Phasors)
{
    public Sequence Sequence => Sequence.FromPhasors(Phasors);
}

/// <summary>
/// One-cycle phasors. A sinusoid and an offset are fitted to the last cycle, in which each sample weighs as much as
/// the time that is nearest to it. With a whole number of even steps that is the DFT. With any others the DFT would
/// show an unbalance that is not there, and the fit does not.
/// </summary>
/// <param name="hertz">The nominal frequency.</param>
internal sealed class CycleWindow(double hertz)
{
    private const double RoundingInCycles = 1e-6;
    private const int MostCells = 10_000;

    private readonly Queue<Cell> _later = [];
    private Cell _oldest;
    private Cell? _newest;
    private double? _start;
    private double _lastKept = double.NegativeInfinity;

    /// <summary>The cycle that ends with this sample, or null if a part of it is missing.</summary>
    public Cycle? Add(double time, Abc voltage)
    {
        if (voltage.IsMissing)
        {
            _newest = null;
            return null;
        }

        FitTerms terms = FitTerms.Of(voltage, Math.Tau * (hertz * time % 1));
        if (_newest is not { } last || (time - last.Time) * hertz >= 0.5)
        {
            _later.Clear();
            _newest = _oldest = new Cell(time, time, terms, Before: default);
            _start = null;
            return null;
        }

        // A repeated time adds nothing to the cycle.
        double halfStep = time > last.Time ? (time - last.Time) / 2 : last.Time - last.From;
        if (time > last.Time)
        {
            _start ??= last.Time - halfStep;
            _newest = new Cell(time, time - halfStep, terms, last.IntegralTo(time - halfStep));
            Keep(_newest.Value);
        }

        return CycleTo(time + halfStep, _newest.Value);
    }

    // Each cell's integral holds all samples before it, so at any rate a few cells serve to find a cycle's start.
    private void Keep(Cell cell)
    {
        if ((cell.Time - _lastKept) * hertz * MostCells >= 1)
        {
            _later.Enqueue(cell);
            _lastKept = cell.Time;
        }
    }

    private Cycle? CycleTo(double end, Cell newest)
    {
        double from = end - (1 / hertz);
        double fromAtMost = from + (RoundingInCycles / hertz);
        while (_later.TryPeek(out Cell next) && next.From <= fromAtMost)
        {
            _oldest = _later.Dequeue();
        }

        return _start <= fromAtMost
            ? new Cycle(_oldest.Time, (hertz * (newest.IntegralTo(end) - _oldest.IntegralTo(from))).Fit())
            : null;
    }

    /// <summary>A sample, which holds from a time on, and the integral of all samples up to that time.</summary>
    private readonly record struct Cell(double Time, double From, FitTerms Terms, FitTerms Before)
    {
        public FitTerms IntegralTo(double time) => Before + ((time - From) * Terms);
    }
}
