using Samples.Common;
using Recording = Samples.Common.Recording;

namespace Transforms.Tests.SampleApps;

/// <summary>The times of a table's rows: <c>--time</c> and <c>--rate</c>.</summary>
public sealed class RecordingTimeTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    private (List<double> Times, string Warnings) Read(string heading, string times, Timing timing)
    {
        string rows = string.Concat(times.Split(' ').Select(time => $"{time},7\n"));
        using var recording = new Recording(_scratch.Write("in.csv", $"{heading},a\n{rows}"), ["a"], timing: timing);
        List<double> read = [];
        while (recording.Read(new double[1]))
        {
            read.Add(recording.Time);
        }

        return (read, string.Join('\n', recording.Warnings(hertz: 50)));
    }

    [Theory]
    [InlineData("t", "0.001 0.002 0.002 0.005")]
    [InlineData("Status", "0.001 0.002 0.002 0.005")]
    [InlineData("Time (ms)", "1 2 2 5")]
    [InlineData("t_us", "1000 2000 2000 5000")]
    [InlineData("Zeit [µs]", "1000 2000 2000 5000")]
    [InlineData("timestamp_ns", "1e6 2e6 2e6 5e6")]
    public void A_time_column_is_in_seconds_unless_its_heading_says_otherwise(string heading, string times)
    {
        (List<double> read, string warnings) = Read(heading, times, new Timing(Column: heading));
        Assert.Equal([0.001, 0.002, 0.002, 0.005], read);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("Step (us),50,", 2)]
    [InlineData("Step (us),50,\nx (ms),a,b", 0.002)]
    public void A_title_does_not_set_the_unit(string above, double seconds)
    {
        string path = _scratch.Write("in.csv", $"{above}\n2,7,8\n");
        using var recording = new Recording(path, ["2", "3"], timing: new Timing(Column: "1"));
        Assert.True(recording.Read(new double[2]));
        Assert.Equal(seconds, recording.Time);
    }

    [Fact]
    public void Steps_that_are_too_long_for_the_frequency_are_warned_of() =>
        Assert.Contains("Is it in seconds?", Read("t", "0 1000 2000", new Timing(Column: "t")).Warnings);

    [Theory]
    [InlineData("0 0 0.001 0.001 0.002 0.002", "in 3 of 6 rows")]
    [InlineData("0 0 0", "in 2 of 3 rows")]
    public void Times_that_are_too_coarse_are_warned_of(string times, string count) =>
        Assert.Contains($"column 't' stands still {count}", Read("t", times, new Timing(Column: "t")).Warnings);

    [Theory]
    [InlineData("0 0.002 0.001", "line 4: the time goes back from 0.002 s to 0.001 s")]
    [InlineData("0 12:00:01", "line 3, column 't': '12:00:01' is no number")]
    public void A_bad_time_is_named(string times, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read("t", times, new Timing(Column: "t"))).Message);

    [Theory]
    [InlineData("t", "0 0.0005 0.001 0.0015", "2000 rows a second")]
    [InlineData("t", "0 0.001 0.003 0.004", "by up to 0.001 s")]
    [InlineData("t", "0 0.0001 0.0002 0.003", "by up to 0.0018 s")]
    [InlineData("t", "0 0.001 0 0.001", "by up to 0.002 s")]
    [InlineData("t_s", "0 1 2 3", "1 rows a second")]
    [InlineData("t_us", "0 250 500 750", "4000 rows a second")]
    [InlineData("Domain", "0 0.0005 0.001 0.0015", "2000 rows a second")]
    [InlineData("T (ms)", "0 0.5 1 1.5", "2000 rows a second")]
    public void Times_that_contradict_the_rate_are_warned_of(string heading, string times, string cause)
    {
        (List<double> read, string warnings) = Read(heading, times, new Timing(Rate: 1000));
        Assert.Equal([0, 0.001, 0.002, 0.003], read);
        Assert.Contains($"column '{heading}' contradicts --rate 1000", warnings);
        Assert.Contains(cause, warnings);
    }

    [Theory]
    [InlineData("t", "8.5 8.50101 8.50199 8.503")]
    [InlineData("time", "0 1000 2000 3000")]
    [InlineData("time", "0 0 0 0.003 0.003 0.003 0.006")]
    [InlineData("time", "12:00:00 12:00:05")]
    [InlineData("n_s", "1 2 3 4")]
    [InlineData("speed", "1 5 9 2")]
    [InlineData("theta", "0 0.314 0.628 0.942")]
    [InlineData("T", "20 20.003 20.006 20.009")]
    public void Times_that_fit_the_rate_and_columns_that_are_no_times_are_not(string heading, string times) =>
        Assert.Empty(Read(heading, times, new Timing(Rate: 1000)).Warnings);

    [Fact]
    public void A_column_that_is_asked_for_wins_over_the_rate()
    {
        (List<double> read, string warnings) = Read("t", "0 0.002 0.004", new Timing(1000, "t"));
        Assert.Equal([0, 0.002, 0.004], read);
        Assert.Contains("contradicts --rate 1000", warnings);
    }
}
