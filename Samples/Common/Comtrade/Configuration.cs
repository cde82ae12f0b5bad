using System.Text;
using System.Text.RegularExpressions;

namespace Samples.Common;

internal enum DataFormat
{
    Ascii,
    Binary,
    Binary32,
    Float32,
}

/// <summary>Samples at one rate, up to a count from the start of the recording.</summary>
internal readonly record struct RateSection(double Rate, long End);

/// <summary>A .cfg file of IEEE C37.111, in the revision of 1991, 1999 or 2013.</summary>
internal sealed partial class Configuration
{
    private Configuration(ConfigurationLines lines)
    {
        Is1991 = lines.Next("the station")[2] is "" or "1991";
        ConfigurationLine counts = lines.Next("the channel counts");
        Analog = [.. Enumerable.Range(0, counts.Count(1)).Select(_ => ReadChannel(lines))];
        DigitalCount = counts.Count(2);
        for (int channel = 0; channel < DigitalCount; channel++)
        {
            lines.Next("a digital channel");
        }

        Frequency = lines.Next("the line frequency").WithAtMost(1).NumberOr(0, 0) is > 0 and var hertz ? hertz : null;
        Sections = ReadSections(lines);

        // The stamps count nanoseconds if the dates do. Seven decimals are only how .NET prints a time.
        string dates = $"{lines.Next("the first sample's date")[1]} {lines.Next("the trigger's date")[1]}";
        Format = ReadFormat(lines.Next("the file type"));
        double factor = Is1991 || lines.Peek is null ? 1 : lines.Next("the time factor").WithAtMost(1).NumberOr(0, 1);
        SecondsPerStamp = (factor > 0 ? factor : 1) * (Nanoseconds().IsMatch(dates) ? 1e-9 : 1e-6);
    }

    public bool Is1991 { get; }

    public AnalogChannel[] Analog { get; }

    public int DigitalCount { get; }

    public double? Frequency { get; }

    public RateSection[] Sections { get; }

    public DataFormat Format { get; }

    public double SecondsPerStamp { get; }

    /// <summary>How many samples it announces, or 0.</summary>
    public long Samples => Sections.Select(section => section.End).DefaultIfEmpty().Max();

    /// <summary>Reads a file in the encoding that gives the most of the wanted names.</summary>
    public static Configuration Read(string path, WantedColumn[] wanted)
    {
        string[] lines = Readings(path).MaxBy(reading => Fit([.. reading.Select(NameIn)], wanted))
            ?? throw new InputException(
                $"{path} is no COMTRADE file: its second line does not count channels, as 8,4A,4D does."
            );
        return new Configuration(new ConfigurationLines(path, lines));
    }

    /// <summary>A file's lines, in each encoding in which it starts as a configuration does.</summary>
    public static IEnumerable<string[]> Readings(string path)
    {
        byte[] start = InputFile.Start(path);

        // The binary samples of a .cff would pass for UTF-16.
        int data = Encoding.Latin1.GetString(start).IndexOf("file type: DAT", StringComparison.OrdinalIgnoreCase);
        byte[] text = data < 0 ? start : start[..data];
        return Encodings
            .Of(text)
            .Select(encoding => Encodings.Lines(text, encoding).ToArray())
            .Where(lines => lines.Any(Counts().IsMatch));
    }

    private static string NameIn(string line) => new ConfigurationLine("", line.Split(','))[1];

    private static (int Found, bool IsReadable) Fit(string[] names, WantedColumn[] wanted) =>
        (wanted.Count(column => column.IsNamedIn(names)), !names.Any(name => name.Contains('\uFFFD')));

    private AnalogChannel ReadChannel(ConfigurationLines lines)
    {
        // Some files give no year, and yet have the ratio and side that came in 1999.
        ConfigurationLine line = lines.Next("an analog channel");
        bool hasSide = !Is1991 || line[12] is "P" or "p" or "S" or "s";
        return AnalogChannel.Of(line.WithAtMost(hasSide ? 13 : 10));
    }

    private static RateSection[] ReadSections(ConfigurationLines lines)
    {
        // With no rates, one line should still give the last sample. Some files go straight on to the date.
        int count = lines.Next("the number of rates").Count(0);
        count = count == 0 && lines.Peek?.Contains(':') == false ? 1 : count;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => lines.Next("a rate and its last sample").WithAtMost(2))
                .Select(line => new RateSection(line.Number(0), (long)line.Number(1))),
        ];
    }

    private static DataFormat ReadFormat(ConfigurationLine line) =>
        line[0].ToUpperInvariant() switch
        {
            "ASCII" => DataFormat.Ascii,
            "BINARY" => DataFormat.Binary,
            "BINARY32" => DataFormat.Binary32,
            "FLOAT32" => DataFormat.Float32,
            _ => throw line.Problem($"'{line[0]}' is not ASCII, BINARY, BINARY32 or FLOAT32"),
        };

    [GeneratedRegex(@"^\s*\d+\s*,\s*\d+\s*A\s*,\s*\d+\s*D", RegexOptions.IgnoreCase)]
    private static partial Regex Counts();

    [GeneratedRegex(@"\.\d{9}")]
    private static partial Regex Nanoseconds();
}
