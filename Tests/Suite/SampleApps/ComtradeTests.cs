using System.Text;
using Samples.Common;
using Recording = Samples.Common.Recording;

namespace Transforms.Tests.SampleApps;

/// <summary>COMTRADE recordings, as the standard has them and as relays write them.</summary>
public sealed class ComtradeTests : IDisposable
{
    private const double Gap = double.NaN;
    private static readonly ComtradeFile Plain = new();
    private static readonly double[] PlainValues = [21, 10, -30, -19, -10, 30, 1, 1, -4];
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Formats => ["ASCII", "BINARY", "BINARY32", "FLOAT32"];

    public void Dispose() => _scratch.Dispose();

    private static Result Read(string path, string channels = "UA,UB,UC", Timing timing = default)
    {
        using var recording = new Recording(path, channels.Split(','), timing: timing);
        List<double> values = [];
        List<double> milliseconds = [];
        for (double[] row = new double[3]; recording.Read(row); )
        {
            values.AddRange(row);
            milliseconds.Add(Math.Round(1000 * recording.Time, 9));
        }

        return new Result([.. values], [.. milliseconds], string.Join('\n', recording.Warnings(hertz: 60)));
    }

    private static void AssertPlain(Result result)
    {
        Assert.Equal(PlainValues, result.Values);
        Assert.Equal([0, 1, 2], result.Milliseconds);
        Assert.Empty(result.Warnings);
    }

    private static string Problem(Action read) => Assert.Throws<InputException>(read).Message;

    private Result Read(ComtradeFile file) => Read(file.Write(_scratch));

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_format_is_read_from_either_file_and_from_a_cff(string format)
    {
        ComtradeFile file = Plain with { Format = format };
        AssertPlain(Read(file));
        AssertPlain(Read(_scratch["in.dat"]));
        AssertPlain(Read(file.WriteAsOne(_scratch)));
        AssertPlain(Read(file with { Digital = 0 }));
        AssertPlain(Read(file.Write(_scratch, data => [.. data, .. Enumerable.Repeat((byte)0x1A, 100)])));
    }

    [Fact]
    public void A_file_of_1991_with_names_in_capitals_is_read()
    {
        string[] channels = [.. Plain.Channels.Select(channel => channel.Replace(",100,1,P", ""))];
        (Plain with { Station = "Station,7", Channels = channels, TimeFactor = "\u001A" }).Write(_scratch);
        File.Move(_scratch["in.cfg"], _scratch["OLD.CFG"]);
        File.Move(_scratch["in.dat"], _scratch["OLD.DAT"]);
        AssertPlain(Read(_scratch["OLD.CFG"]));
        AssertPlain(Read(_scratch["OLD.DAT"]));
    }

    [Fact]
    public void A_file_of_1991_may_have_sides_but_no_decimal_comma()
    {
        ComtradeFile file = Plain with { Station = "Station,7" };
        AssertPlain(Read(file));
        Assert.Contains("11 fields, not 10", Problem(() => Read(file with { Channels = ["UA,A,,V,0,5,0,0,-9,9"] })));
    }

    [Theory]
    [InlineData(28591, "Tensão")]
    [InlineData(1251, "Фаза")]
    [InlineData(936, "母线")]
    [InlineData(65001, "母线")]
    public void A_name_is_found_in_any_encoding(int codePage, string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string path = Plain.Write(_scratch);
        File.WriteAllText(path, Plain.Configuration.Replace("UA", name), encoding);
        AssertPlain(Read(path, $"{name},ub,UC"));
    }

    [Fact]
    public void Numbers_count_a_configurations_channels_and_a_data_files_columns()
    {
        string path = (Plain with { Channels = [.. Plain.Channels.Select(line => line.Replace("UC", "UA"))] }).Write(
            _scratch
        );
        Assert.Contains("columns 1 and 3", Problem(() => Read(path, "UA,UB,3")));
        AssertPlain(Read(path, "1,UB,3"));
        AssertPlain(Read(_scratch["in.dat"], "3,4,5"));
        Assert.Contains("It has: 3 'UA', 4 'UB'", Problem(() => Read(_scratch["in.dat"], "1,2,3")));
    }

    [Theory]
    [InlineData("1999", "ASCII", "99999")]
    [InlineData("1999", "ASCII", "999999")]
    [InlineData("1999", "ASCII", "-99999")]
    [InlineData("1991", "ASCII", "999999")]
    [InlineData("2013", "ASCII", "")]
    [InlineData("1999", "BINARY", "-32768")]
    [InlineData("1991", "BINARY", "-1")]
    [InlineData("2013", "BINARY32", "-2147483648")]
    [InlineData("2013", "FLOAT32", "NaN")]
    [InlineData("2013", "FLOAT32", "-3.4028235E38")]
    public void A_missing_sample_is_a_gap_that_is_reported(string year, string format, string mark)
    {
        Result result = Read(
            Plain with
            {
                Station = $"S,R,{year}",
                Format = format,
                Records = Plain.Records.Replace("-20", mark),
            }
        );
        Assert.Equal([21, 10, -30, -19, Gap, 30, 1, 1, -4], result.Values);
        Assert.Contains("missing in 1 of 3 rows: row 2 ('UB')", result.Warnings);
    }

    [Theory]
    [InlineData("1991", "ASCII", 99999)]
    [InlineData("1999", "ASCII", -99999)]
    [InlineData("1999", "BINARY", -1)]
    [InlineData("2013", "BINARY32", -32768)]
    [InlineData("2013", "FLOAT32", 99999)]
    public void Another_formats_mark_is_a_number(string year, string format, int stored)
    {
        string[] wide = [.. Plain.Channels.Select(channel => channel.Replace("32767", "999998"))];
        ComtradeFile file = Plain with { Station = $"S,R,{year}", Format = format, Channels = wide };
        Assert.Equal(stored / 2.0, Read(file with { Records = Plain.Records.Replace("-20", $"{stored}") }).Values[4]);
    }

    [Fact]
    public void Without_a_configuration_the_mark_is_a_gap_in_a_dat_and_is_warned_of_elsewhere()
    {
        const string Rows = "1,0,5,6,7\n2,1000,5,99999,7\n";
        _scratch.Write("in.cfg", "[settings of another program]\n");
        Result data = Read(_scratch.Write("in.dat", Rows), "3,4,5");
        Assert.Equal([5, 6, 7, 5, Gap, 7], data.Values);
        Assert.Contains("without their gains", data.Warnings);

        Result table = Read(_scratch.Write("in.csv", Rows), "3,4,5");
        Assert.Equal([5, 6, 7, 5, 99999, 7], table.Values);
        Assert.Contains("line 2 has 99999", table.Warnings);
    }

    [Theory]
    [InlineData("99999.0", "line 2 has 99999")]
    [InlineData("9.9999E+04", "line 2 has 99999")]
    [InlineData("-99999", "line 2 has -99999")]
    public void A_table_is_warned_of_the_mark_in_any_spelling(string mark, string warning) =>
        Assert.Contains(warning, Read(_scratch.Write("in.csv", $"UA,UB,UC\n1,{mark},3\n")).Warnings);

    [Fact]
    public void A_dat_with_decimals_is_an_ordinary_table() =>
        Assert.Empty(Read(_scratch.Write("in.dat", "0,100,-50,-50\n0.001,95.1,-20.8,-74.3\n"), "2,3,4").Warnings);

    [Theory]
    [InlineData("1 1000,4", "0 0 0 0", "0 1 2 3", "")]
    [InlineData("1 1000,4", "   ", "0 1 2 3", "")]
    [InlineData("1 1000,4", "0 1000 9000 2000", "0 1 2 3", "contradict the file's rate, first at row 3")]
    [InlineData("2 1000,2 250,4", "0 0 0 0", "0 1 5 9", "")]
    [InlineData("2 1000,2 250,4", "0 1000 2000 6000", "0 1 2 6", "")]
    [InlineData("2 1000,2 1000,4", "0 1000 90000 91000", "0 1 90 91", "pauses for 0.089 s before row 3")]
    [InlineData("0 0,4", "500 700 1500 4500", "0 0.2 1 4", "")]
    [InlineData("0", "500 700 1500 4500", "0 0.2 1 4", "")]
    [InlineData("0 0,4", "0 700  4500", "0 0.7 0.7 4.5", "missing in 1 of 4 rows: row 3")]
    [InlineData("0 0,4", "0 0 0 0", "0 0 0 0", "stands still in 3 of 4 rows")]
    public void The_rates_or_else_the_stamps_give_the_times(string rates, string stamps, string times, string warning)
    {
        string records = string.Join(' ', stamps.Split(' ').Select((stamp, row) => $"{row + 1},{stamp},1,2,3"));
        foreach (string format in new[] { "ASCII", "BINARY" })
        {
            Result result = Read(Plain with { Format = format, Rates = rates, Records = records });
            Assert.Equal(times.Split(' ').Select(double.Parse), result.Milliseconds);
            Assert.Contains(warning, result.Warnings);
            Assert.Equal(warning is "", result.Warnings is "");
        }
    }

    [Fact]
    public void Stamps_have_a_factor_may_be_nanoseconds_and_may_overflow()
    {
        ComtradeFile file = Plain with { Format = "BINARY", Rates = "0 0,3", TimeFactor = "2.5" };
        Assert.Equal([0, 2.5, 5], Read(file).Milliseconds);
        Assert.Equal([0, 2.5, 5], Read(file with { Start = "12:00:00.0000000" }).Milliseconds);

        file = file with { Start = "12:00:00.000000001", Records = "1,0,1,1,1 2,4000000000,1,1,1 3,705032704,1,1,1" };
        Assert.Equal([0, 10_000, 12_500], Read(file).Milliseconds);
    }

    [Fact]
    public void A_rate_that_is_given_is_used_and_checked()
    {
        Result result = Read(Plain.Write(_scratch), timing: new Timing(Rate: 500));
        Assert.Equal([0, 2, 4], result.Milliseconds);
        Assert.Contains("contradicts --rate 500", result.Warnings);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Skipped_sample_numbers_are_a_gap(string format)
    {
        Result result = Read(Plain with { Format = format, Rates = "1 1000,4", Records = "1,0,0,2,4 4,3000,0,2,4" });
        Assert.Equal([1, 1, -4, Gap, Gap, Gap, Gap, Gap, Gap, 1, 1, -4], result.Values);
        Assert.Equal([0, 1, 2, 3], result.Milliseconds);
        Assert.Contains("rows 2 to 3", result.Warnings);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_record_that_is_written_twice_is_read_once(string format)
    {
        string records = Plain.Records.Replace(" 3,", " 2,1000,-10,-20,-30 3,");
        Result result = Read(Plain with { Format = format, Records = records });
        AssertPlain(result with { Warnings = "" });
        Assert.EndsWith("repeats sample 2. Only the first of each is read.", result.Warnings);

        AssertPlain(Read(Plain with { Format = format, Records = "1,0,10,20,30 1,0,-10,-20,-30 1,0,0,2,4" }));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_is_cut_anywhere_gives_its_whole_rows_and_says_so(string format)
    {
        ComtradeFile file = Plain with { Format = format, Digital = 0 };
        int oneRow = (file with { Records = Plain.Records.Split(' ')[0] }).Data.Length;
        int twoRows = (file with { Records = string.Join(' ', Plain.Records.Split(' ')[..2]) }).Data.Length;
        for (int length = oneRow; length < twoRows - 1; length++)
        {
            Result result = Read(file.Write(_scratch, data => data[..length]));
            Assert.Equal(PlainValues[..3], result.Values);
            Assert.Contains("is cut short: it has 1 samples, but 3", result.Warnings);
        }
    }

    [Theory]
    [InlineData("UB,B,,kV,0.0005,0,0,-32767,32767,100,1,P")]
    [InlineData("UB,B,,V,0.005,0,0,-32767,32767,1000,10,S")]
    [InlineData("UB,B,,mV,5,0,0,-32767,32767,100,1,s")]
    [InlineData("UB,B,,Volts,0.5,0,0,-32767,32767,100,1,P")]
    [InlineData("UB,B,,kVolt,0.0005,0,0,-32767,32767,100,1,P")]
    public void The_phases_are_brought_to_the_first_ones_unit_and_side(string channel) =>
        Near.Equal(
            1e-12,
            [.. PlainValues.Zip(Read(Plain with { Channels = [Plain.Channels[0], channel, Plain.Channels[2]] }).Values)]
        );

    [Fact]
    public void Secondary_phases_are_brought_to_the_first_ones_ratio()
    {
        string[] channels =
        [
            "UA,A,,V,2,1,0,-32767,32767,1000,1,S",
            "UB,B,,V,0.25,0,0,-32767,32767,2000,1,S",
            "UC,C,,V,-1000,0,0,-32767,32767,2000,1,P",
        ];
        AssertPlain(Read(Plain with { Channels = channels }));
    }

    [Theory]
    [InlineData("B,,V", "B,,A", "'UA' in V, primary, and 'UB' in A")]
    [InlineData("0.5,0,0,-32767,32767,100,1,P", "0.5,0,0,-32767,32767,0,0,S", "no ratio")]
    [InlineData("UC", "U3", "no analog channel 'UC'. It has: 1 'UA', 2 'UB', 3 'U3'.")]
    [InlineData("0.5", "half", "line 4, should give an analog channel, but 'half' in field 6 is no number")]
    [InlineData("3A,17D", "3,17", "is no COMTRADE file")]
    [InlineData("ASCII", "XML", "'XML' is not ASCII")]
    [InlineData("ASCII\r\n1\r\n", "", "ends before the file type")]
    [InlineData("ASCII", "BINARY", "another format than its configuration says")]
    [InlineData("17D", "18D", "should give a rate and its last sample")]
    [InlineData("0.5", "0,5", "line 4, should give an analog channel, but it has 14 fields, not 13")]
    [InlineData("\n60", "\n16,7", "the line frequency, but it has 2 fields, not 1. Look for a decimal comma")]
    [InlineData("1000,30", "1000,5,30", "its last sample, but it has 3 fields")]
    [InlineData("ASCII\r\n1", "ASCII\r\n1,5", "the time factor, but it has 2 fields")]
    public void What_is_wrong_with_a_configuration_is_named(string good, string bad, string cause)
    {
        string path = (Plain with { Rates = "1 1000,30" }).Write(_scratch);
        File.WriteAllText(path, File.ReadAllText(path).Replace(good, bad));
        Assert.Contains(cause, Problem(() => Read(path)));
    }

    [Theory]
    [InlineData("1,0,1,2 2,1,1,2,3", "row 1 has 21 fields, but the configuration gives it 22")]
    [InlineData("1,0,1,2,3 2,1,1,2,3,4", "row 2 has 23 fields")]
    [InlineData("1,0,1,x,3", "row 1, field 4: 'x' is no number")]
    [InlineData("1,0,1,99999,3", "No row is whole")]
    [InlineData("1,,1,2,3", "Give --rate")]
    [InlineData("1,5,1,2,3 2,4,1,2,3", "row 2: the time goes back")]
    [InlineData("1", "holds no whole sample")]
    public void What_is_wrong_with_the_data_is_named(string records, string cause) =>
        Assert.Contains(cause, Problem(() => Read(Plain with { Rates = "0 0,2", Records = records })));

    [Fact]
    public void A_part_that_is_absent_is_named()
    {
        Assert.Contains(
            "in.dat, which does not exist",
            Problem(() => Read(_scratch.Write("in.cfg", Plain.Configuration)))
        );
        Assert.Contains("has no samples", Problem(() => Read(_scratch.Write("in.cff", Plain.Configuration))));
        Assert.Contains("put its .cfg beside it", Problem(() => Read(_scratch.Write("other.dat", "1,0,1,2,3\n"))));
    }

    // The expected values are the first record's counts, times the gain, plus the offset.
    [SkippableTheory]
    [InlineData("sample_ascii.cfg", "IA,IB,IC", 40, 1200, (-83 * 0.1138916015625) + 0.05694580078125)]
    [InlineData("sample_ascii.cff", "IA,IB,IC", 40, 1200, (-83 * 0.1138916015625) + 0.05694580078125)]
    [InlineData("sample_bin.cfg", "VA,VB,VC", 5, 15360, -24979 * 0.000361849)]
    public void Public_recordings_are_read(string file, string channels, int rows, double rate, double first)
    {
        Result result = Read(Places.Outside("data/comtrade/" + file), channels);
        Assert.Equal((rows, ""), (result.Milliseconds.Length, result.Warnings));
        Near.Equal(1e-8, (first, result.Values[0]), (1000 * (rows - 1) / rate, result.Milliseconds[^1]));
    }

    [SkippableFact]
    public void A_public_recording_gives_the_same_currents_in_text_and_in_binary()
    {
        double[] text = Read(Places.Outside("data/comtrade/sample_ascii.cfg"), "IA,IB,IC").Values;
        double[] binary = Read(Places.Outside("data/comtrade/sample_iso8859-1_bin.cfg"), "IA,IB,IC").Values;
        Assert.Equal(text.Length, binary.Length);
        Near.Equal(1e-3, [.. text.Zip(binary)]);
    }

    private sealed record Result(double[] Values, double[] Milliseconds, string Warnings);
}
