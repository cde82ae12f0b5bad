using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Transforms.Benchmarks;

/// <summary>The C entrants, built with this machine's gcc against libmvec.</summary>
internal static unsafe class Gcc
{
    public static Entrant[] Entrants(Buffers<float> buffers)
    {
        if (!OperatingSystem.IsLinux() || RuntimeInformation.ProcessArchitecture != Architecture.X64 || !File.Exists("/usr/bin/gcc"))
        {
            Console.Error.WriteLine("The C entrants need gcc on x64 Linux, and are left out.");
            return [];
        }

        nint library = Build();
        var columns = (delegate* unmanaged<float*, float*, float*, float*, float*, float*, float*, long, void>)NativeLibrary.GetExport(library, "park_columns");
        var structs = (delegate* unmanaged<float*, float*, float*, long, void>)NativeLibrary.GetExport(library, "park_structs");
        return
        [
            buffers.Columns("gcc and libmvec, columns", () => columns(At(buffers.A), At(buffers.B), At(buffers.C), At(buffers.Theta), At(buffers.X), At(buffers.Y), At(buffers.Z), buffers.Length)),
            buffers.Structs("gcc and libmvec, structs", () => structs(At(buffers.Source<float>()), At(buffers.Theta), At(buffers.Destination<float>()), buffers.Length)),
        ];
    }

    private static float* At(Span<float> pinned) => (float*)System.Runtime.CompilerServices.Unsafe.AsPointer(ref pinned[0]);

    private static nint Build()
    {
        // gcc gets the instruction set that we get, and must use its whole width.
        (string flags, string call) = Hardware.VectorBits switch
        {
            512 => ("-march=native -mprefer-vector-width=512", "_ZGVeN16v_"),
            256 => ("-march=native -mno-avx512f -mprefer-vector-width=256", "_ZGVdN8v_"),
            _ => ("-march=x86-64-v2", "_ZGVbN4v_"),
        };
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string assembly = Path.Combine(folder.FullName, "park.s"), library = Path.Combine(folder.FullName, "park.so");
        Run($"-O3 -ffast-math -fPIC -S {flags} \"{Path.Combine(AppContext.BaseDirectory, "Kernels", "park.c")}\" -o {assembly}");
        if (!File.ReadAllText(assembly).Split("park_structs:").All(function => function.Contains(call + "sinf") && function.Contains(call + "cosf")))
        {
            throw new InvalidOperationException("gcc did not vectorise both loops, so the comparison would be unfair.");
        }

        Run($"-shared {assembly} -o {library} -lmvec -lm");
        nint loaded = NativeLibrary.Load(library);
        folder.Delete(recursive: true);
        return loaded;
    }

    private static void Run(string arguments)
    {
        using var gcc = Process.Start("gcc", arguments);
        gcc.WaitForExit();
        if (gcc.ExitCode != 0)
        {
            throw new InvalidOperationException("gcc failed: " + arguments);
        }
    }
}
