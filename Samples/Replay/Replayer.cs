using System.Globalization;
using nietras.SeparatedValues;
using Samples.Common;
using Transforms;

namespace Samples.Replay;

/// <summary>Takes rows through the span kernels a block at a time, so that memory does not grow with a file.</summary>
internal sealed class Replayer(Settings settings, IRowSource source)
{
    private const int BlockLength = 4096;
    private const long RowsBetweenReports = 128 * BlockLength;

    private readonly Signal _a = new("a");
    private readonly Signal _b = new("b");
    private readonly Signal _c = new("c");
    private readonly Signal _alpha = new("α");
    private readonly Signal _beta = new("β");
    private readonly Signal _d = new("d");
    private readonly Signal _q = new("q");
    private readonly Signal _zero = new("zero");
    private readonly double[] _theta = new double[BlockLength];
    private readonly double[] _time = new double[BlockLength];
    private readonly DirectionCheck _direction = new();

    public Envelope[] Phases => [_a.Plot, _b.Plot, _c.Plot];

    public Envelope[] Stationary => [_alpha.Plot, _beta.Plot];

    public Envelope[] Rotating => [_d.Plot, _q.Plot, _zero.Plot];

    public long Rows => _a.Plot.Count;

    public bool TurnsAgainstFrame => _direction.IsAgainst;

    /// <param name="csvPath">The file for d, q and zero.</param>
    /// <param name="cancellation">Stops it between blocks.</param>
    public void Run(string csvPath, CancellationToken cancellation)
    {
        SepWriterOptions options = Sep.New(',').Writer() with { CultureInfo = CultureInfo.InvariantCulture };
        using SepWriter csv = options.ToFile(csvPath);
        bool isLast = false;
        while (!isLast)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = ReadBlock();
            Transform(length);
            Keep(length);
            Write(length, csv);
            isLast = length < BlockLength;
            ShowProgress(isLast);
        }
    }

    private int ReadBlock()
    {
        bool hasAngles = settings.AngleColumn is not null;
        Span<double> row = stackalloc double[hasAngles ? 4 : 3];
        int length = 0;
        for (; length < BlockLength && source.Read(row); length++)
        {
            (_a.Block[length], _b.Block[length], _c.Block[length]) = (row[0], row[1], row[2]);
            _theta[length] = hasAngles ? row[3] : Math.Tau * (settings.Frequency * source.UnevenSeconds % 1 ?? 0);
            _time[length] = source.Time;
        }

        if (source.UnevenSeconds is null && settings.Frequency / settings.Rate is { } turnsPerRow)
        {
            double turnsSoFar = Rows * turnsPerRow % 1;
            Angles.Sweep(Math.Tau * turnsSoFar, Math.Tau * turnsPerRow, _theta.AsSpan(0, length));
        }

        return length;
    }

    private void Transform(int length)
    {
        ReadOnlySpan<double> a = _a.Block.AsSpan(0, length);
        ReadOnlySpan<double> b = _b.Block.AsSpan(0, length);
        ReadOnlySpan<double> c = _c.Block.AsSpan(0, length);
        settings.Convention.Clarke(a, b, c, _alpha.Block, _beta.Block, _zero.Block);
        settings.Convention.Park(a, b, c, _theta.AsSpan(0, length), _d.Block, _q.Block, _zero.Block);
    }

    private void Keep(int length)
    {
        ReadOnlySpan<Signal> signals = [_a, _b, _c, _alpha, _beta, _d, _q, _zero];
        for (int index = 0; index < length; index++)
        {
            _direction.Add(_alpha.Block[index], _beta.Block[index], _theta[index]);
            foreach (Signal signal in signals)
            {
                signal.Plot.Add(_time[index], signal.Block[index]);
            }
        }
    }

    private void Write(int length, SepWriter csv)
    {
        for (int index = 0; index < length; index++)
        {
            using SepWriter.Row row = csv.NewRow();
            row["d"].Format(_d.Block[index]);
            row["q"].Format(_q.Block[index]);
            row["zero"].Format(_zero.Block[index]);
        }
    }

    private void ShowProgress(bool isLast)
    {
        bool isDue = isLast || Rows % RowsBetweenReports == 0;
        if (isDue && Rows >= RowsBetweenReports)
        {
            string end = isLast || Console.IsErrorRedirected ? Environment.NewLine : "\r";
            Console.Error.Write($"{source.Progress, 5:P0}  {Rows:N0} rows{end}");
        }
    }

    private sealed class Signal(string name)
    {
        public double[] Block { get; } = new double[BlockLength];

        public Envelope Plot { get; } = new(name);
    }
}
