using System.Globalization;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Numbers;

/// <summary>Other people's numbers: a generator's log, and what three libraries' tests assert.</summary>
public class RecordingTests
{
    private const int Samples = 4620;

    internal static double[][] Columns(string path, params string[] names)
    {
        List<CsvRow> rows = CsvRow.ReadFile(path);
        return [.. names.Select(name => rows.Select(row => row.Number(name)).ToArray())];
    }

    [SkippableFact]
    public void The_generators_currents_give_its_own_dq0()
    {
        string path = Places.Outside("data/generator/currents_abc_dq0.csv");
        double[][] abc = Columns(path, "19-Ia_gen", "21-Ib_gen", "23-Ic_gen", "2-Ang_enc_cur");
        double[][] logged = Columns(path, "25-Id_gen", "27-Iq_gen", "15-I0_gen");
        double[] d = new double[Samples];
        double[] q = new double[Samples];
        double[] zero = new double[Samples];
        Krause.FromAbc(abc[0], abc[1], abc[2], abc[3], q, d, zero);
        Near.Equal(1e-14, [.. logged[0].Zip(d), .. logged[1].Zip(q), .. logged[2].Zip(zero)]);
    }

    [SkippableFact]
    public void The_generators_voltages_give_its_own_modulation()
    {
        string path = Places.Outside("data/generator/voltages_dq0_abc.csv");
        double[][] qd0 = Columns(path, "41-Vq_gen", "40-Vd_gen", "42-V0_gen", "2-Ang_enc_cur");
        double[] link = Columns(path, "10-G_V_LinkDC")[0];
        double[][] phases = [new double[Samples], new double[Samples], new double[Samples]];
        Krause.ToAbc(qd0[0], qd0[1], qd0[2], qd0[3], phases[0], phases[1], phases[2]);
        foreach ((double[] logged, double[] volts) in Columns(path, "37-ma_gen", "38-mb_gen", "39-mc_gen").Zip(phases))
        {
            IEnumerable<double> modulation = volts.Zip(link, (phase, bus) => phase / (bus / 2));
            Near.Equal(1e-15, [.. logged.Zip(modulation)]);
        }
    }

    [SkippableTheory]
    [InlineData("ultrazohm", 1e-6)]
    [InlineData("nuttx", 1e-4)]
    [InlineData("gym_electric_motor", 1e-6)]
    public void Other_libraries_numbers_hold(string library, double tolerance)
    {
        string[][] rows =
        [
            .. File.ReadLines(Places.Outside($"data/peers/{library}.csv")).Skip(1).Select(line => line.Split(',')),
        ];
        Assert.NotEmpty(rows);
        foreach (string[] row in rows)
        {
            double[] v =
            [
                .. row.Skip(1).Select(cell => cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture)),
            ];
            (double x, double y, double z) = row[0] switch
            {
                "clarke" => Parts(Variant.FromAbc(new(v[1], v[2], v[3]))),
                "inv_clarke" => Parts(new Variant(v[1], v[2], v[3]).ToAbc()),
                "park" => Parts(VariantDq0.FromVariant(new(v[1], v[2], v[3]), v[0])),
                "inv_park" => Parts(new VariantDq0(v[1], v[2], v[3]).ToVariant(v[0])),
                "abc_to_dq0" => Parts(VariantDq0.FromAbc(new(v[1], v[2], v[3]), v[0])),
                "dq0_to_abc" => Parts(new VariantDq0(v[1], v[2], v[3]).ToAbc(v[0])),
                _ => throw new InvalidDataException(row[0]),
            };
            Near.Equal(tolerance, (v[4], x), (v[5], y), (v[6], row[7].Length == 0 ? 0 : z));
        }
    }

    private static (double, double, double) Parts(Abc value) => (value.A, value.B, value.C);

    private static (double, double, double) Parts(Variant value) => (value.Alpha, value.Beta, value.Zero);

    private static (double, double, double) Parts(VariantDq0 value) => (value.D, value.Q, value.Zero);
}
