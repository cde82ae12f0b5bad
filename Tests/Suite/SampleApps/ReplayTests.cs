using static Transforms.Tests.Numbers.RecordingTests;

namespace Transforms.Tests.SampleApps;

/// <summary>The Replay sample, run from its command line.</summary>
public sealed class ReplayTests : IDisposable
{
    private const string Csv = "t,Ia,Ib,Ic,angle\n0,1,-0.5,-0.5,0\n1,0.5,-0.1,-0.4,0.5235987755982988\n";
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    private Command Replay(string arguments) =>
        Command.Sample("Replay", _scratch, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private double[][] Result() => Columns(_scratch["dq0.csv"], "d", "q", "zero");

    private double MeanLength() => double.Hypot(Result()[0].Average(), Result()[1].Average());

    [Fact]
    public void With_no_arguments_it_runs_on_a_simulated_sag()
    {
        string output = Replay("").Succeeded();
        Assert.All(
            ["simulated", "public static InvariantDq0 FromAbc(", "theta.Cos", $"{Hardware.VectorBits} bits"],
            part => Assert.Contains(part, output)
        );
        Near.Equal(
            1e-9,
            (230 * Math.Sqrt(3), Result()[0][..500].Average()),
            (0.8 * 230 * Math.Sqrt(3), Result()[0][500..1000].Average())
        );
        Assert.Equal("PNG"u8, File.ReadAllBytes(_scratch["replay.png"]).AsSpan(1, 3));
    }

    [SkippableFact]
    public void It_gives_the_generators_own_dq0()
    {
        string log = Places.Outside("data/generator/currents_abc_dq0.csv");
        File.Copy(log, _scratch["in.csv"]);
        const string Wanted = "--phases 19-Ia_gen,21-Ib_gen,23-Ic_gen --angle 2-Ang_enc_cur";
        string output = Replay($"in.csv {Wanted} --scaling power-variant --alignment q").Succeeded();
        Assert.DoesNotContain("Warning", output);

        double[] logged = [.. Columns(log, "25-Id_gen", "27-Iq_gen", "15-I0_gen").SelectMany(column => column)];
        double[] replayed = [.. Result().SelectMany(column => column)];
        Assert.Equal(3 * 4620, replayed.Length);
        Near.Equal(1e-12, [.. logged.Zip(replayed)]);
    }

    [SkippableFact]
    public void It_reads_a_motors_currents_by_number_and_says_when_they_turn_the_other_way()
    {
        File.Copy(Places.Outside("data/motor/SC_HLT_001.csv"), _scratch["in.csv"]);
        const string Steady = "in.csv --rate 1000 --scaling power-variant";
        string output = Replay($"{Steady} --phases 1,3,2 --frequency 60").Succeeded();
        Assert.Contains("--phases 1,2,3 or turn the frame back with --frequency -60", output);
        Assert.InRange(MeanLength(), 0, 0.1);

        foreach (string advice in new[] { "--phases 1,2,3 --frequency 60", "--phases 1,3,2 --frequency -60" })
        {
            Assert.DoesNotContain("Warning", Replay($"{Steady} {advice}").Succeeded());
            Assert.Equal(1000, Result()[0].Length);
            Assert.InRange(MeanLength(), 2.6, 2.9);
        }
    }

    [Theory]
    [InlineData("--scaling power-variant", 0.5196152, -0.1)]
    [InlineData("--scaling power-variant --alignment q", 0.1, 0.5196152)]
    [InlineData("", 0.6363961, -0.1224745)]
    [InlineData("--alignment q", 0.1224745, 0.6363961)]
    public void Each_convention_gives_its_numbers(string options, double d, double q)
    {
        _scratch.Write("in.csv", Csv);
        Replay("in.csv --phases Ia,Ib,Ic --angle angle " + options).Succeeded();
        Near.Equal(5e-8, (d, Result()[0][1]), (q, Result()[1][1]));
    }

    [Fact]
    public void A_long_file_shows_progress_and_a_steady_frequency_holds_across_blocks()
    {
        const int Rows = 600_000;
        string[] turn = ["2,-1,-1", "-1,2,-1", "-1,-1,2"];
        File.WriteAllLines(_scratch["in.csv"], Enumerable.Range(0, Rows).Select(row => turn[row % 3]).Prepend("a,b,c"));
        string output = Replay("in.csv --phases a,b,c --frequency 50 --rate 150 --scaling power-variant").Succeeded();
        Assert.Contains("524,288 rows", output);
        Assert.Contains("600,000 rows", output);

        double[][] result = Result();
        Assert.All(result, column => Assert.Equal(Rows, column.Length));
        Near.Equal(1e-9, [.. result[0].Select(d => (2.0, d)), .. result[1].Select(q => (0.0, q))]);
    }

    [Fact]
    public void A_time_column_turns_the_frame_through_uneven_steps_and_a_rate_is_warned_of()
    {
        _scratch.Write("case_01.out", Simulator.Output(hertz: 60, seconds: 3));
        const string Steady = "case_01.out --phases 2,3,4 --frequency 60 --scaling power-variant";
        Assert.DoesNotContain("Warning", Replay($"{Steady} --time 1").Succeeded());
        Near.Equal(1e-8, [.. Result()[0].Select(d => (100.0, d)), .. Result()[1].Select(q => (0.0, q))]);

        Assert.Contains("Warning: column '1' contradicts --rate 2000", Replay($"{Steady} --rate 2000").Succeeded());
    }

    [Fact]
    public void A_COMTRADE_file_gives_the_times_and_the_frequency_and_a_gap_keeps_its_row()
    {
        string[] turn = ["2,-1,-1", "-1,2,-1", "-1,-1,2"];
        IEnumerable<string> records = Enumerable
            .Range(0, 9)
            .Select(row => $"{row + 1},,{(row == 4 ? "0,99999,0" : turn[row % 3])}");
        new ComtradeFile
        {
            Channels = [.. "ABC".Select(phase => $"I{phase},,,A,10,0,0,-9,9")],
            Rates = "1 180,9",
            Records = string.Join(' ', records),
        }.Write(_scratch);

        string output = Replay("in.cfg --phases IA,IB,IC --scaling power-variant").Succeeded();
        Assert.Contains("Warning: samples are missing in 1 of 9 rows: row 5 ('IB')", output);
        Assert.Matches(@"d +20 +20 +20", output);
        Assert.Equal("NaN,NaN,NaN", File.ReadAllLines(_scratch["dq0.csv"])[5]);
    }

    [Theory]
    [InlineData("Replay", "--frequency")]
    [InlineData("Replay", "--rate")]
    [InlineData("Grid", "--frequency")]
    [InlineData("Grid", "--rate")]
    [InlineData("Grid", "--at")]
    public void A_comma_in_an_option_is_refused(string sample, string option) =>
        Assert.Contains(
            $"{option} needs a number with no comma",
            Command.Sample(sample, _scratch, option, "0,5").Failed()
        );

    [Theory]
    [InlineData("none.csv --phases Ia,Ib,Ic --angle angle", "none.csv does not exist")]
    [InlineData("dq0.csv --phases Ia,Ib,Id --angle angle --out result", "no column 'Id'")]
    [InlineData("bad.csv --phases Ia,Ib,Ic --angle angle", "line 4, column 'Ib': 'oops' is no number")]
    [InlineData("dq0.csv --phases Ia,Ib,Ic --angle angle", "would overwrite the input")]
    [InlineData("dq0.csv --phases Ia,Ib --angle angle", "three different columns")]
    [InlineData("dq0.csv --phases Ia,Ib,Ic --frequency 50", "--frequency HZ with --rate HZ")]
    [InlineData("degrees.csv --phases Ia,Ib,Ic --angle angle --out result", "--angle-unit degrees")]
    [InlineData("degrees.csv --phases 2,3,4 --angle 5 --out result", "--angle-unit degrees")]
    public void Bad_input_is_named_and_nothing_is_written(string arguments, string cause)
    {
        string[] inputs =
        [
            _scratch.Write("bad.csv", Csv + "2,1,oops,1,1\n"),
            _scratch.Write("degrees.csv", Csv.Replace("angle\n", "angle\ns,A,A,A,deg\n")),
            _scratch.Write("dq0.csv", Csv),
        ];
        Assert.Contains(cause, Replay(arguments).Failed());
        Assert.Equal(inputs, Directory.GetFileSystemEntries(_scratch.Folder).Order());
        Assert.Equal(Csv, File.ReadAllText(inputs[2]));
    }
}
