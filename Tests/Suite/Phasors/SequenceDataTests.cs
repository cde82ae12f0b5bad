using System.Numerics;
using Transforms.Tests.Oracle;
using static Transforms.Tests.Phasors.Phasor;

namespace Transforms.Tests.Phasors;

/// <summary>What the tests of Roseau Load Flow, ElectricPy and carsons assert.</summary>
public class SequenceDataTests
{
    [SkippableTheory]
    [InlineData("roseau")]
    [InlineData("electricpy")]
    public void The_sequences_hold_both_ways(string library)
    {
        foreach (CsvRow row in CsvRow.ReadAll($"data/sequences/{library}_sequences.csv"))
        {
            var stated = new Sequence(Cell(row, "zero"), Cell(row, "pos"), Cell(row, "neg"));
            Sequence found = Sequence.FromThree(PhasesOf(row));
            double tolerance = row.Number("abs_tol");
            AssertNear(
                tolerance,
                (stated.Zero, found.Zero),
                (stated.Positive, found.Positive),
                (stated.Negative, found.Negative)
            );
            AssertNear(tolerance, PhasesOf(row), stated.ToThree());
        }
    }

    [SkippableFact]
    public void Roseaus_unbalance_holds()
    {
        List<CsvRow> rows = CsvRow
            .ReadAll("data/sequences/roseau_unbalance.csv")
            .FindAll(row => row.Text("definition") == "neg_over_pos");
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
            Near.Equal(
                row.Number("abs_tol"),
                (row.Number("percent"), 100 * Sequence.FromThree(PhasesOf(row)).Unbalance())
            )
        );
    }

    [SkippableFact]
    public void Kerstings_line_has_its_sequence_impedances()
    {
        List<CsvRow> rows = CsvRow.ReadAll("data/sequences/carsons_sequence_impedance.csv");
        Complex[] z = [.. rows.Select(row => Cell(row, "zabc"))];
        Z012[] results =
        [
            new Wires(z[0], z[1], z[2], z[3], z[4], z[5], z[6], z[7], z[8]).ToSequences(),
            new SymmetricWires(z[0], z[1], z[2], z[4], z[5], z[8]).ToSequences(),
        ];
        foreach (CsvRow row in rows)
        {
            var entry = typeof(Z012).GetProperty($"Z{row.Text("row")}{row.Text("column")}");
            AssertNear(
                row.Number("abs_tol"),
                [.. results.Select(result => (Cell(row, "z012"), (Complex)entry.GetValue(result)))]
            );
        }
    }

    private static Complex Cell(CsvRow row, string stem) => new(row.Number(stem + "_re"), row.Number(stem + "_im"));

    private static Three PhasesOf(CsvRow row) => new(Cell(row, "a"), Cell(row, "b"), Cell(row, "c"));
}
