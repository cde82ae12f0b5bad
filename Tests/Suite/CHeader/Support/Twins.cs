using System.Reflection;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.CHeader;

/// <summary>Which floating-point types a processor has a fused multiply-add for.</summary>
public enum Fuses
{
    Nothing,
    Floats,
    Both,
}

/// <summary>Holds every function of a header against its C# twin, bit for bit.</summary>
internal sealed class Twins
{
    // At -O2, a wide Q31 route with several angles takes 50 of its 256 KiB.
    private const int MostInAvrFlash = 4;

    private static readonly Lazy<byte[]> PlainRuntime = new(CompilePlainRuntime);

    private readonly Header _header;
    private readonly Prototypes _prototypes;
    private readonly CDriver _c;
    private readonly CSharpDriver _fused;
    private readonly CSharpDriver _plain;

    /// <param name="source">The frames.</param>
    /// <param name="calls">How often each function is called.</param>
    /// <param name="band">The size of each band of <see cref="Arguments"/>.</param>
    public Twins(string source, int calls = 48, int band = 48)
    {
        _header = Header.Of(source);
        _prototypes = new Prototypes(_header.Text);
        var arguments = new Arguments(band, seed: source.Length);
        _c = new CDriver(_prototypes, arguments, calls);

        byte[] image = _header.Emit();
        _fused = new(_prototypes, arguments, calls, [typeof(SinCos).Assembly, .. Load(image)]);
        _plain = new(_prototypes, arguments, calls, Load(PlainRuntime.Value, image));
    }

    public static bool HostFuses => Fma.IsSupported || AdvSimd.Arm64.IsSupported;

    /// <summary>The options that make the host's C compiler fuse as the host's .NET does.</summary>
    public static string[] HostFusing => Fma.IsSupported ? ["-mfma"] : [];

    public void AssertSameBits(Target target, Fuses fuses, params string[] options)
    {
        Skip.If(fuses != Fuses.Nothing && !HostFuses, "C# cannot fuse here.");
        List<Prototype> functions = [.. _prototypes.Functions.Where(function => IsPromised(function, target, fuses))];
        Assert.NotEmpty(functions);

        IEnumerable<Prototype[]> programs = functions.Chunk(target == Target.Avr ? MostInAvrFlash : functions.Count);
        string[] hashes =
        [
            .. programs.SelectMany(some => target.Run(_header, _c.Write(some), options).Split('\n')[..^1]),
        ];
        Assert.Equal(functions.Count, hashes.Length);
        IEnumerable<Prototype> different = functions.Where(
            (function, index) => hashes[index] != (IsFused(function, fuses) ? _fused : _plain).Hash(function)
        );
        string names = string.Join(", ", different.Select(function => function.Name));
        Assert.True(
            names.Length == 0,
            $"With {string.Join(' ', [.. target.Compiler, .. options])} these differ: {names}"
        );
    }

    private bool IsFused(Prototype function, Fuses fuses) =>
        fuses == Fuses.Both || (fuses == Fuses.Floats && !_prototypes.Touches(function, "double"));

    private bool IsPromised(Prototype function, Target target, Fuses fuses)
    {
        bool hasFloat = _prototypes.Touches(function, "float");
        bool hasDouble = _prototypes.Touches(function, "double");
        if (target == Target.Avr)
        {
            return !hasFloat && !hasDouble;
        }

        // Both languages call their C library's atan2 for a double, and newlib's is not the host's.
        bool callsAnotherLibrary =
            target.Emulator.Length > 0 && hasDouble && function.Member is "Angle" or "ToYawPitchRoll";

        // No .NET fuses floats and not doubles, so a route that mixes them has no twin for such a core.
        bool meetsInDouble = hasDouble || (function.Owner == "Routes" && _prototypes.Touches(function, "int32_t"));
        return !callsAnotherLibrary && !(fuses == Fuses.Floats && hasFloat && meetsInDouble);
    }

    private static Assembly[] Load(params byte[][] images)
    {
        var context = new AssemblyLoadContext(null);
        return [.. images.Select(image => context.LoadFromStream(new MemoryStream(image)))];
    }

    // Runtime as it is built for .NET Standard, where it never fuses.
    private static byte[] CompilePlainRuntime()
    {
        string[] excluded = ["bin", "obj", "Simd"];
        IEnumerable<string> sources = Directory
            .GetDirectories(Places.InCheckout("Runtime"))
            .Where(folder => !excluded.Contains(Path.GetFileName(folder)))
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
            .Select(File.ReadAllText);
        string common = $"""
            global using System;
            global using System.Collections.Generic;
            global using System.Runtime.CompilerServices;
            global using System.Runtime.InteropServices;
            global using static System.Runtime.CompilerServices.MethodImplOptions;
            [assembly: System.Reflection.AssemblyVersion("{typeof(SinCos).Assembly.GetName().Version}")]
            """;
        var runtime = CSharpCompilation.Create(
            typeof(SinCos).Assembly.GetName().Name,
            sources.Append(common).Select(source => CSharpSyntaxTree.ParseText(source)),
            Basic.Reference.Assemblies.Net100.References.All,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        using var image = new MemoryStream();
        Build.AssertNone(runtime.Emit(image).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));
        return image.ToArray();
    }
}
