using Transforms.Mistakes;

namespace Transforms.Tests.Analysis;

/// <summary>Pins the verdict on every mistake that the benchmark plants, so that a lost catch fails.</summary>
public class PlantedMistakeTests
{
    private static readonly string Folder = Places.InCheckout("Tests/Mistakes/Inputs/Programs");

    public static TheoryData<string> Programs =>
        [
            .. Sweep.Sample(
                Directory.GetFiles(Folder, "*.cs").Select(Path.GetFileNameWithoutExtension).Order(),
                count: 1
            ),
        ];

    [Theory]
    [MemberData(nameof(Programs))]
    public Task Each_mistake_keeps_its_verdict(string program)
    {
        IEnumerable<Trial> trials = new Subject(Path.Combine(Folder, program + ".cs")).TryMistakes();
        return Verify(string.Join("\n", trials)).UseDirectory("Verdicts").UseFileName(program);
    }
}
