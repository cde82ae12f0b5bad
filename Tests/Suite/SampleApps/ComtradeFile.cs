using System.Text;

namespace Transforms.Tests.SampleApps;

/// <summary>A small COMTRADE recording, for a test to change and write.</summary>
internal sealed record ComtradeFile
{
    public string Station { get; init; } = "Station,Relay,1999";

    /// <summary>Each channel's line, after its number.</summary>
    public string[] Channels { get; init; } =
    [
        "UA,A,,V,2,1,0,-32767,32767,100,1,P",
        " UB  ,B,,V,0.5,0,0,-32767,32767,100,1,P",
        "UC,C,,V,-1,,0,-32767,32767,100,1,P",
    ];

    public int Digital { get; init; } = 17;

    /// <summary>The lines of the rates, with spaces between them.</summary>
    public string Rates { get; init; } = "1 1000,3";

    public string Start { get; init; } = "12:00:00.000000";

    public string Format { get; init; } = "ASCII";

    public string TimeFactor { get; init; } = "1";

    /// <summary>The number, stamp and analog fields of each record, with spaces between the records.</summary>
    public string Records { get; init; } = "1,0,10,20,30 2,1000,-10,-20,-30 3,2000,0,2,4";

    public string Configuration =>
        string.Concat(
            new[] { Station, $"{Channels.Length + Digital},{Channels.Length}A,{Digital}D" }
                .Concat(Channels.Select((channel, index) => $"{index + 1},{channel}"))
                .Concat(Enumerable.Range(1, Digital).Select(number => $"{number},Trip {number},,,0"))
                .Concat(["60", .. Rates.Split(' '), $"01/02/2020,{Start}", $"01/02/2020,{Start}", Format, TimeFactor])
                .Select(line => line + "\r\n")
        );

    public byte[] Data =>
        [.. Records.Split(' ').SelectMany(record => Format == "ASCII" ? Text(record) : Binary(record))];

    /// <summary>Writes in.cfg and in.dat, and returns the first.</summary>
    public string Write(Scratch scratch, Func<byte[], byte[]> change = null)
    {
        File.WriteAllBytes(scratch["in.dat"], change?.Invoke(Data) ?? Data);
        return scratch.Write("in.cfg", Configuration);
    }

    public string WriteAsOne(Scratch scratch)
    {
        string size = Format == "ASCII" ? "" : $": {Data.Length}";
        string text =
            $"--- file type: CFG ---\r\n{Configuration}--- file type: INF ---\r\n\r\n"
            + $"--- file type: HDR ---\r\nA note\r\n--- file type: DAT {Format}{size} ---\r\n";
        File.WriteAllBytes(scratch["in.cff"], [.. Encoding.UTF8.GetBytes(text), .. Data, .. "\r\n"u8]);
        return scratch["in.cff"];
    }

    private byte[] Text(string record) =>
        Encoding.ASCII.GetBytes(record + string.Concat(Enumerable.Repeat(",1", Digital)) + "\r\n");

    private byte[] Binary(string record)
    {
        string[] fields = record.Split(',');
        IEnumerable<byte> head = fields[..2]
            .SelectMany(field => BitConverter.GetBytes(field is "" ? uint.MaxValue : uint.Parse(field)));
        IEnumerable<byte> analog = fields[2..]
            .SelectMany(field =>
                Format switch
                {
                    "BINARY" => BitConverter.GetBytes(short.Parse(field)),
                    "BINARY32" => BitConverter.GetBytes(int.Parse(field)),
                    _ => BitConverter.GetBytes(float.Parse(field)),
                }
            );
        return [.. head, .. analog, .. Enumerable.Repeat((byte)0xFF, 2 * (int)Math.Ceiling(Digital / 16.0))];
    }
}
