using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Numbers;

/// <summary>Spans against single values, bit for bit, in a process for each instruction set.</summary>
public class VectorWidthTests
{
    private static readonly Machine[] Machines =
    [
        new("float", Phases: 2, Kept: 2),
        new("float", Phases: 3, Kept: 3),
        new("float", Phases: 5, Kept: 2),
        new("float", Phases: 6, Kept: 4) { Harmonic = -5 },
        new("float", Phases: 18, Kept: 18),
        new("double", Phases: 3, Kept: 2),
        new("double", Phases: 7, Kept: 4),
        new("short", Phases: 3, Kept: 3) { Harmonic = 3 },
        new("short", Phases: 6, Kept: 4),
        new("int", Phases: 3, Kept: 2) { Harmonic = -5 },
        new("int", Phases: 5, Kept: 5),
        new("short", Phases: 3, Kept: 3) { IsNarrow = true },
        new("short", Phases: 4, Kept: 2) { IsNarrow = true, Harmonic = 7 },
        new("int", Phases: 3, Kept: 3) { IsNarrow = true },
        new("int", Phases: 4, Kept: 2) { IsNarrow = true, Harmonic = 7 },
    ];

    private static readonly Lazy<byte[]> Program = new(Compile);

    [Theory]
    [InlineData("DOTNET_TieredCompilation=0")]
    [InlineData("DOTNET_EnableAVX512=0")]
    [InlineData("DOTNET_EnableAVX2=0")]
    public void Spans_give_the_bits_of_single_values(string setting)
    {
        using var scratch = new Scratch();
        string program = Path.Combine(scratch.Folder, "User.dll");
        File.WriteAllBytes(program, Program.Value);
        File.Copy(typeof(Hardware).Assembly.Location, Path.Combine(scratch.Folder, "Transforms.Runtime.dll"));
        string runtime = Path.ChangeExtension(typeof(VectorWidthTests).Assembly.Location, "runtimeconfig.json");

        Command run = Command.Run(scratch.Folder, setting, "dotnet", "exec", "--runtimeconfig", runtime, program);
        Assert.Equal("All agree.", run.Succeeded().Trim());
    }

    private static byte[] Compile()
    {
        string main = $"""
            {string.Join("\n", Machines.Select(machine => machine.Checks))}
            Shapes.Check();
            Rounding.Check();
            Console.WriteLine("All agree.");
            {string.Join("\n", Machines.Select(machine => machine.Declarations))}
            """;
        string[] inputs = Directory.GetFiles(Places.InCheckout("Tests/Suite/Numbers/Spans/Inputs"));
        CSharpCompilation library = Build.Parse([main, .. inputs.Select(File.ReadAllText)]);
        return new Build(library.WithOptions(library.Options.WithOutputKind(OutputKind.ConsoleApplication))).Emit();
    }
}
