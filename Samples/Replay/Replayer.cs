using System.Globalization;
using nietras.SeparatedValues;
using Samples.Common;
using Transforms;

namespace Samples.Replay;

/// <summary>Takes rows through the span kernels a block at a time, so that memory does not grow with the file.</summary>
/// <param name="convention">The kernels.</param>
/// <param name="turnsPerSample">The frame's steady speed, or null if each row has its angle.</param>
internal sealed class Replayer(Convention convention, double? turnsPerSample)
{
    private const int BlockLength = 4096;
    private const long RowsBetweenReports = 128 * BlockLength;
    private static readonly string[] Names = ["a", "b", "c", "α", "β", "d", "q", "zero"];

    private readonly double[][] _columns = [.. Names.Select(_ => new double[BlockLength])];
    private readonly double[] _theta = new double[BlockLength], _time = new double[BlockLength];
    private readonly Envelope[] _signals = [.. Names.Select(name => new Envelope(name))];

    public Envelope[] Phases => _signals[..3];

    public Envelope[] Stationary => _signals[3..5];

    public Envelope[] Rotating => _signals[5..];

    public long Rows => _signals[0].Count;

    /// <param name="source">The rows.</param>
    /// <param name="timeOf">The time of the row that was just read, given its index.</param>
    /// <param name="csvPath">The file for d, q and zero.</param>
    /// <param name="cancellation">Stops it between blocks.</param>
    public void Run(IRowSource source, Func<long, double> timeOf, string csvPath, CancellationToken cancellation)
    {
        using SepWriter csv = Sep.New(',').Writer(options => options with { CultureInfo = CultureInfo.InvariantCulture }).ToFile(csvPath);
        for (int length = BlockLength; length == BlockLength;)
        {
            cancellation.ThrowIfCancellationRequested();
            length = ReadBlock(source, timeOf);
            Transform(length);
            Keep(length, csv);
            if (Rows >= RowsBetweenReports && (Rows % RowsBetweenReports == 0 || length < BlockLength))
            {
                Console.Error.Write($"{source.Progress,5:P0}  {Rows:N0} rows{(Console.IsErrorRedirected || length < BlockLength ? Environment.NewLine : "\r")}");
            }
        }
    }

    private int ReadBlock(IRowSource source, Func<long, double> timeOf)
    {
        Span<double> row = stackalloc double[turnsPerSample is null ? 4 : 3];
        int length = 0;
        for (; length < BlockLength && source.Read(row); length++)
        {
            (_columns[0][length], _columns[1][length], _columns[2][length]) = (row[0], row[1], row[2]);
            _theta[length] = turnsPerSample is null ? row[3] : 0;
            _time[length] = timeOf(Rows + length);
        }

        if (turnsPerSample is { } turns)
        {
            Angles.Sweep(2 * Math.PI * (Rows * turns % 1), 2 * Math.PI * turns, _theta.AsSpan(0, length));
        }

        return length;
    }

    private void Transform(int length)
    {
        ReadOnlySpan<double> a = _columns[0].AsSpan(0, length), b = _columns[1].AsSpan(0, length), c = _columns[2].AsSpan(0, length);
        convention.Clarke(a, b, c, alpha: _columns[3], beta: _columns[4], zero: _columns[7]);
        convention.Park(a, b, c, _theta.AsSpan(0, length), d: _columns[5], q: _columns[6], zero: _columns[7]);
    }

    private void Keep(int length, SepWriter csv)
    {
        for (int index = 0; index < length; index++)
        {
            using SepWriter.Row row = csv.NewRow();
            for (int signal = 0; signal < Names.Length; signal++)
            {
                _signals[signal].Add(_time[index], _columns[signal][index]);
                if (signal >= 5)
                {
                    row[Names[signal]].Format(_columns[signal][index]);
                }
            }
        }
    }
}
