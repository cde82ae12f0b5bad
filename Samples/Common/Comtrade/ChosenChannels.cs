namespace Samples.Common;

/// <summary>The analog channels that the user wants, with the three phases on one scale.</summary>
internal sealed class ChosenChannels
{
    private const int Phases = 3;

    private readonly Choice[] _choices;
    private bool _hasMinusOneMark;

    /// <param name="configuration">The recording's configuration.</param>
    /// <param name="wanted">The channels, with the phases first.</param>
    /// <param name="path">The file that the user names.</param>
    public ChosenChannels(Configuration configuration, WantedColumn[] wanted, string path)
    {
        // Whoever names the .dat counts its columns, as in any other table.
        string[] before = ComtradeFiles.IsData(path) ? ["the sample number", "the time stamp"] : [];
        string[] header = [.. before, .. configuration.Analog.Select(channel => channel.Name)];
        int[] indices = [.. wanted.Select(column => column.IndexIn(header, path) - before.Length)];
        if (Array.FindIndex(indices, index => index < 0 || index >= configuration.Analog.Length) is >= 0 and int absent)
        {
            IEnumerable<string> list = header.Select((name, index) => $"{index + 1} '{name}'").Skip(before.Length);
            throw new InputException(
                $"{path} has no analog channel '{wanted[absent].Name}'. It has: {string.Join(", ", list)}."
            );
        }

        WantedColumn.CheckDifferent(wanted, indices, path);
        AnalogChannel first = configuration.Analog[indices[0]];
        _choices =
        [
            .. indices.Select(
                (index, place) =>
                {
                    AnalogChannel channel = configuration.Analog[index];
                    return new Choice(
                        index,
                        place < Phases ? channel.Like(first) : channel,
                        MissingMarks.Of(configuration, channel)
                    );
                }
            ),
        ];

        bool isConverted = _choices.Any(choice => choice.Channel != configuration.Analog[choice.Index]);
        Note =
            $"The channels are {string.Join("; ", _choices.Select(choice => choice.Channel))}."
            + (isConverted ? $" The phases are converted to the unit, side and ratio of '{first.Name}'." : "");
    }

    public string Note { get; }

    public AnalogChannel this[int wanted] => _choices[wanted].Channel;

    public double Value(int wanted, IRecords record)
    {
        (int index, AnalogChannel channel, double[] marks) = _choices[wanted];
        double stored = record.Stored(index);
        bool isMissing = marks.Contains(stored);
        _hasMinusOneMark |= isMissing && stored == -1;
        return isMissing ? double.NaN : (channel.Gain * stored) + channel.Offset;
    }

    public IEnumerable<string> Warnings()
    {
        double[] skews = [.. _choices.Take(Phases).Select(choice => choice.Channel.Skew)];
        if (skews.Max() - skews.Min() is >= 1 and double apart)
        {
            yield return $"the phases were sampled up to {apart:G4} µs apart, which is not corrected.";
        }

        if (_hasMinusOneMark)
        {
            yield return "a file of 1991 marks a missing sample with FFFF, which is also the count -1. "
                + "If these samples are good, give 1999 as the third field of the configuration's first line.";
        }
    }

    private sealed record Choice(int Index, AnalogChannel Channel, double[] Marks);
}
