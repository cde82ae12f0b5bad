using Transforms.Tests.Oracle;

namespace Transforms.Tests.Windings;

/// <summary>The matrices of five other projects, and what UltraZohm's tests assert.</summary>
public class MultiphaseDataTests
{
    [SkippableTheory]
    [InlineData("ultrazohm 6asym", "PowerVariant, Harmonics = new[] { 1, 5, 3 }", 1e-7)]
    [InlineData("ultrazohm 9asym", "PowerVariant, Harmonics = new[] { 1, 3, 5, 7, 9 }", 1e-7)]
    [InlineData("minimum_effort 5sym", "PowerVariant, Harmonics = new[] { 1, 3 }", 2e-15)]
    [InlineData("minimum_effort 5sym_h2", "PowerVariant, Harmonics = new[] { 1, 2 }", 2e-15)]
    [InlineData("minimum_effort 7sym", "PowerVariant, Harmonics = new[] { 1, 3, 5 }", 2e-15)]
    [InlineData("minimum_effort 9sym", "PowerVariant, Harmonics = new[] { 1, 3, 5, 7 }", 2e-15)]
    [InlineData("pmsmcqut 6asym_power", "PowerInvariant, Harmonics = new[] { 1, 5, 3 }", 2e-15)]
    [InlineData("gym_electric_motor 6asym", "PowerVariant, Harmonics = new[] { 1, 5 }", 2e-15)]
    [InlineData("modelica m3", "PowerVariant", 2e-15)]
    [InlineData("modelica m5", "PowerVariant", 2e-15)]
    [InlineData("modelica m6", "PowerVariant", 2e-15)]
    [InlineData("modelica m7", "PowerVariant", 2e-15)]
    [InlineData("modelica m9", "PowerVariant", 2e-15)]
    public void One_rule_gives_each_projects_matrix(string machine, string options, double tolerance)
    {
        List<CsvRow> table = CsvRow.ReadAll("data/windings/multiphase_matrices.csv");
        List<CsvRow> rows = table.FindAll(row => $"{row.Text("source")} {row.Text("machine")}" == machine);
        string[] angles = rows[0].Text("angles_deg").Split(' ');
        var frames = new Compiled(
            Compiled.Frame($"Phases({string.Join(", ", angles)})", "Coils", angles.Length),
            Compiled.Frame($"Clarke(typeof(Coils), Scaling.{options})", "Planes", rows.Count)
        );

        for (int phase = 0; phase < angles.Length; phase++)
        {
            double[] alone = new double[angles.Length];
            alone[phase] = 1;
            IEnumerable<double> column = rows.Select(row => row.Numbered("c")[phase]);
            Near.Equal(tolerance, [.. column.Zip(frames.Convert("Coils", "Planes", alone))]);
        }
    }

    [SkippableTheory]
    [InlineData("6ph", 6, "0, 120, 240, 30, 150, 270", "1, 5, 3")]
    [InlineData("9ph", 9, "0, 120, 240, 20, 140, 260, 40, 160, 280", "1, 3, 5, 7, 9")]
    public void UltraZohms_assertions_hold(string file, int phases, string angles, string harmonics)
    {
        List<CsvRow> rows = CsvRow.ReadAll($"data/windings/ultrazohm_{file}.csv");
        string clarke = $"Clarke(typeof(Coils), Scaling.PowerVariant, Harmonics = new[] {{ {harmonics} }})";
        var frames = new Compiled(
            Compiled.Frame($"Phases({angles})", "Coils", phases),
            Compiled.Frame(clarke, "Planes", phases),
            Compiled.Frame("Park(typeof(Planes))", "Turned", phases)
        );

        foreach (CsvRow row in rows)
        {
            (string source, string target) = row.Text("op") switch
            {
                "vsd" => ("Coils", "Planes"),
                "inv_vsd" => ("Planes", "Coils"),
                "park" => ("Planes", "Turned"),
                "inv_park" => ("Turned", "Planes"),
                "phases_to_dq" => ("Coils", "Turned"),
                "dq_to_phases" => ("Turned", "Coils"),
                var other => throw new InvalidDataException(other),
            };
            double[] theta = row.Text("theta_rad").Length == 0 ? [] : [row.Number("theta_rad")];
            double[] result = frames.Convert(source, target, row.Numbered("in"), theta);
            Near.Equal(row.Number("abs_tol"), [.. row.Numbered("out").Zip(result)]);
        }
    }
}
