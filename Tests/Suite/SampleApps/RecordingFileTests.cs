using System.Text;
using Samples.Common;
using Recording = Samples.Common.Recording;

namespace Transforms.Tests.SampleApps;

/// <summary>Recordings as people save them.</summary>
public sealed class RecordingFileTests : IDisposable
{
    private const string Plain = "t,Ia,Ib (µA)\n0,1.5,-2\n1,1e-3,4.25\n";
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    private List<double> Read(byte[] bytes, char? decimalMark = null) => Read(bytes, ["Ia", "Ib (µA)"], decimalMark);

    private List<double> Read(string text, string columns) => Read(Encoding.UTF8.GetBytes(text), columns.Split(','));

    private List<double> Read(byte[] bytes, string[] columns, char? decimalMark = null)
    {
        File.WriteAllBytes(_scratch["in.csv"], bytes);
        using var recording = new Recording(_scratch["in.csv"], columns, decimalMark);
        List<double> cells = [];
        for (double[] row = new double[2]; recording.Read(row); )
        {
            cells.AddRange(row);
        }

        return cells;
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    [InlineData(850, false)]
    public void Any_encoding_is_read(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(
            [1.5, -2, 0.001, 4.25],
            Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Plain)])
        );
    }

    [Theory]
    [InlineData("t;Ia;Ib (µA)\r\n0;1,5;-2\r\n1;1e-3;4,25")]
    [InlineData("t\tIa\tIb (µA)\r0\t1,5\t−2\r1\t0,001\t4,25\r")]
    [InlineData("\"t\",\"Ia\",\"Ib (µA)\"\n0,\"1,5\",-2\n1,1E-03,\"4,25\"\n")]
    [InlineData(" T , IA ,ib(µa),\n\n0, 1.5 ,-2,\n,,,\n1,+.001,4.25,\n\n")]
    [InlineData("Model,\"Scope 3\nSample rate,1000\n\nt,Ia,Ib (µA)\nSecond,Ampere,Ampere\n0,1.5,-2\n1,1e-3,4.25\n")]
    [InlineData("sep=;\nIb (µA);Ia\n-2;1.5\n4.25;0.001\n")]
    public void Any_layout_is_read(string text) =>
        Assert.Equal([1.5, -2, 0.001, 4.25], Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("   \r\n  0.0000   0.15000E+01  -2.0000  \r\n  0.1E-03  0.10000E-02   4.2500  \r\n", "2,3")]
    [InlineData("Bus 39 60 Hz, case 2\n 0.0 0.15D+01 -2\n 0.1-100 0.1-002 4.25\n", "2,3")]
    [InlineData("# t Ia Ib\n0 1.5 -2\n\n1 0.001 4.25", "Ia,Ib")]
    [InlineData("Time (s) Ia Ib\n0 1,5 -2\n1 0,001 4,25\n", "Ia,Ib")]
    [InlineData("Run time  Phase A  Phase B\n(s)  (A)  (A)\n0  1.5  -2\n1  0.001  4.25\n", "Phase A,Phase B")]
    [InlineData("\"t\" \"Phase A\" \"Phase B\"\n0 1.5 -2\n1 0.001 4.25\n", "Phase A,Phase B")]
    [InlineData("      Ia    Ib  Line current\n0    1.5    -2   7\n1  0.001  4.25   7\n", "Ia,Ib")]
    [InlineData("      Ia    Ib\n0    1.5    -2\n1  0.001  4.25\n", "Ia,Ib")]
    [InlineData("      t  Ia  Ib\n0 1.5 -2\n1 0.001 4.25\n", "Ia,Ib")]
    [InlineData("Index   Ia   Ib\n--------\n0\t1.5\t-2\t\n1\t0.001\t4.25\t\n", "Ia,Ib")]
    public void Columns_aligned_with_spaces_are_read(string text, string columns) =>
        Assert.Equal([1.5, -2, 0.001, 4.25], Read(text, columns));

    [Fact]
    public void A_title_that_names_the_columns_is_no_header_of_a_file_with_commas() =>
        Assert.Equal([1.5, -2], Read("Ib Ia\n50 1000\nIa,Ib\n1.5,-2\n", "Ia,Ib"));

    [Theory]
    [InlineData("Run time Ia Ib Ic\n0 1 2 3\n", "no header with 4 names")]
    [InlineData("t Ia Ib Ic\n0 1 2 3\n1   2 3\n2 1 2 3\n", "line 3 has 3 cells")]
    [InlineData("t Ia Ib Ic\n0 1 2 3\n1 ***** 2 3\n", "line 3, column 'Ia': '*****' is no number")]
    [InlineData("Time Ia Ib\n2020-01-01 10:00:00.000 1 2\n", "no header with 4 names")]
    [InlineData("t Ia Ib Ic\n0\t1\t2\t3\n1\t\t2\t3\n2\t1\t2\t3\n", "line 3 has 3 cells")]
    public void Aligned_cells_never_slip_into_another_column(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text, "Ia,Ib")).Message);

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("Ia,Ib (µA)\n", "no rows")]
    [InlineData("Ia,Ib (µA)\n1,5,2,5\n", "Decimal commas need quotes")]
    [InlineData("Ia;Ib (µA)\n1,234;17\n", "--decimal")]
    [InlineData("Ia;Ib (µA)\n1,5;2.5\n", "another decimal mark")]
    [InlineData("Ia,Ib (µA)\nNaN,NaN\n1,2\n", "line 2, column 'Ia': 'NaN' is no number")]
    [InlineData("Ia,Ib (µA)\n1,2\n3\n", "line 3, column 'Ib (µA)': the cell is empty")]
    [InlineData("Ia,Ib (µA),Ia\n1,2,3\n", "columns 1 and 3")]
    [InlineData("Ia,Ib (µA),Note\n1,2,\"open\n3,4,x\n", "quote")]
    public void What_is_wrong_or_in_doubt_is_named(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(Encoding.UTF8.GetBytes(text))).Message);

    [Theory]
    [InlineData("1.5,-2\n1e-3,4.25\n", "1,2")]
    [InlineData("\uFEFF-2;1,5\r\n4,25;0,001", "2,1")]
    [InlineData("Rate,1000,\n\n12:00:00,1.5,-2\n12:00:01,0.001,4.25\n", "2,3")]
    [InlineData("t,Ia,Ib\ns,A,A\n0,1.5,-2\n1,0.001,4.25\n", "2,3")]
    [InlineData("t,Ia,Ib\n0,1.5,-2\n1,0.001,4.25\n", "Ia,3")]
    [InlineData("x-axis,1,2\nsecond,Volt,Volt\n0,1.5,-2\n1,0.001,4.25\n", "1,2")]
    [InlineData("0,1\n1.5,-2\n0.001,4.25\n", "0,1")]
    public void Columns_go_by_number_unless_the_header_has_such_names(string text, string columns) =>
        Assert.Equal([1.5, -2, 0.001, 4.25], Read(text, columns));

    [Fact]
    public void A_later_row_that_holds_the_columns_numbers_is_no_header() =>
        Assert.Equal([5, 6, 1, 2, 3, 4], Read("5,6\n1,2\n3,4\n", "1,2"));

    [Theory]
    [InlineData("5,6\n7,8\n", "Ia,Ib", "--phases 1,2,3")]
    [InlineData("5,6\n7,8\n", "2,3", "the columns 1 to 2")]
    [InlineData("5,6\n7,8\n", "0,1", "the columns 1 to 2")]
    [InlineData("NaN,6\n7,8\n", "1,2", "line 1, column '1': 'NaN' is no number")]
    [InlineData("(5),(6)\n7,8\n", "1,2", "line 1, column '1': '(5)' is no number")]
    [InlineData("5,\n7,8\n", "1,2", "line 1, column '2': the cell is empty")]
    [InlineData("Ia,Ib\n7,8\n", "Ia,1", "not 2 different columns")]
    public void What_is_wrong_with_numbered_columns_is_named(string text, string columns, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text, columns)).Message);

    [Theory]
    [InlineData("1,-2.07", "b", true)]
    [InlineData("1,-2.07\n", "b", false)]
    [InlineData("1,2.07E+01", "b", false)]
    [InlineData("1,-2.07", "a", false)]
    public void A_last_number_that_seems_cut_is_warned_of(string lastRow, string column, bool isCut)
    {
        string rows = string.Concat(Enumerable.Repeat("1,-1.04E+01\n", 20));
        using var recording = new Recording(_scratch.Write("in.csv", $"a,b\n{rows}{lastRow}"), [column]);
        Assert.Equal(21, Enumerable.Range(0, 30).Count(_ => recording.Read(new double[1])));
        Assert.Equal(isCut, recording.Warnings(null).Any(warning => warning.Contains("line 22 may be cut short")));
    }

    [Fact]
    public void A_named_decimal_mark_settles_thousands() =>
        Assert.Equal([1234, 1234.5], Read("Ia;Ib (µA)\n1.234;1.234,5\n"u8.ToArray(), ','));

    [Fact]
    public void A_long_plot_keeps_a_gap_and_leaves_it_out_of_the_summary()
    {
        var signal = new Envelope("a");
        for (int index = 0; index < 100_002; index++)
        {
            signal.Add(index, index is 0 or 54_321 ? double.NaN : 1 + (index % 2));
        }

        Assert.Equal([0, 54_321], signal.Samples.Except(signal.Numbers).Select(sample => sample.Time));
        Assert.Equal((1, 1.5, 2), (signal.Minimum, signal.Mean, signal.Maximum));
    }

    [Fact]
    public void A_plot_draws_no_line_across_a_pause()
    {
        var signal = new Envelope("a");
        foreach (double time in new[] { 0, 1, 2, 500, 501, 510 })
        {
            signal.Add(time, time);
        }

        Assert.Equal([0, 1, 2, double.NaN, 500, 501, 510], signal.Samples.Select(sample => sample.Value).Distinct());
    }

    [Fact]
    public void A_plot_keeps_the_samples_of_long_steps_after_many_short_ones()
    {
        double[] sparse = [.. Enumerable.Range(1, 450).Select(row => 0.1 + (row * 2e-3))];
        var signal = new Envelope("a");
        foreach (double time in Enumerable.Range(0, 100_000).Select(row => row * 1e-6).Concat(sparse))
        {
            signal.Add(time, Math.Sin(314 * time));
        }

        Assert.Equal(signal.Samples, signal.Numbers);
        Assert.Equal(sparse, signal.Samples.Select(sample => sample.Time).Where(time => time > 0.1).Distinct());
    }

    [Fact]
    public void A_plot_of_ten_million_samples_keeps_its_peaks_in_fixed_memory()
    {
        var signal = new Envelope("a");
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int index = 0; index < 10_000_000; index++)
        {
            signal.Add(
                index,
                index switch
                {
                    1_234_567 => 9,
                    7_654_321 => -8,
                    _ => index % 2,
                }
            );
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - allocated);
        Assert.Equal(
            [(1_234_567, 9), (7_654_321, -8)],
            signal.Samples.Where(sample => Math.Abs(sample.Value) > 1).Select(sample => (sample.Time, sample.Value))
        );
    }
}
