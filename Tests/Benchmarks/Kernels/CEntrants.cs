using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Transforms.Benchmarks;

/// <summary>The main job in C, built with this machine's gcc. An entrant that cannot be built is left out.</summary>
internal static unsafe class CEntrants
{
    private static readonly Lazy<nint?> Libmvec = new(BuildLibmvec);
    private static readonly Lazy<nint?> Sleef = new(BuildSleef);

    private static bool HasGcc =>
        OperatingSystem.IsLinux()
        && RuntimeInformation.ProcessArchitecture == Architecture.X64
        && File.Exists("/usr/bin/gcc");

    private static bool HasSleef =>
        File.Exists("/usr/include/x86_64-linux-gnu/sleef.h") || File.Exists("/usr/include/sleef.h");

    // gcc gets the instruction set that we get, and must use its whole width.
    private static (string Flags, string CallPrefix) Target =>
        Hardware.VectorBits switch
        {
            512 => ("-march=native -mprefer-vector-width=512", "_ZGVeN16v_"),
            256 => ("-march=native -mno-avx512f -mprefer-vector-width=256", "_ZGVdN8v_"),
            _ => ("-march=x86-64-v2", "_ZGVbN4v_"),
        };

    public static Entrant[] LibmvecColumns(Buffers<float> b) =>
        Libmvec.Value is { } library ? [Columns("gcc and libmvec, columns", library, b)] : [];

    public static Entrant[] SleefColumns(Buffers<float> b) =>
        Sleef.Value is { } library ? [Columns("C vectors and SLEEF, columns", library, b)] : [];

    public static Entrant[] LibmvecStructs(Buffers<float> b)
    {
        if (Libmvec.Value is not { } library)
        {
            return [];
        }

        var park = (delegate* unmanaged<float*, float*, float*, long, void>)
            NativeLibrary.GetExport(library, "park_structs");
        return [b.Structs("gcc and libmvec, structs", Run)];

        void Run() => park(At(b.Source<float>()), At(b.Theta), At(b.Destination<float>()), b.Length);
    }

    private static Entrant Columns(string name, nint library, Buffers<float> b)
    {
        var park = (delegate* unmanaged<float*, float*, float*, float*, float*, float*, float*, long, void>)
            NativeLibrary.GetExport(library, "park_columns");
        return b.Columns(name, () => park(At(b.A), At(b.B), At(b.C), At(b.Theta), At(b.X), At(b.Y), At(b.Z), b.Length));
    }

    private static float* At(Span<float> pinned) => (float*)Unsafe.AsPointer(ref pinned[0]);

    private static nint? BuildLibmvec()
    {
        if (!HasGcc)
        {
            Console.Error.WriteLine("The libmvec entrants need gcc on x64 Linux, and are left out.");
            return null;
        }

        string[] functions = Compile("park.c", "-S -o -").Split("park_structs:");
        if (!functions.All(IsVectorised))
        {
            throw new InvalidOperationException("gcc did not vectorise both loops, so the comparison would be unfair.");
        }

        return Load("park.c", "-lmvec -lm");

        static bool IsVectorised(string assembly) =>
            assembly.Contains(Target.CallPrefix + "sinf") && assembly.Contains(Target.CallPrefix + "cosf");
    }

    private static nint? BuildSleef()
    {
        if (!HasGcc || !HasSleef)
        {
            Console.Error.WriteLine("The SLEEF entrant needs gcc and libsleef-dev on x64 Linux, and is left out.");
            return null;
        }

        return Load("park_sleef.c", "-lsleef");
    }

    private static nint Load(string source, string libraries)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string library = Path.Combine(folder.FullName, "park.so");
        Compile(source, $"-c -o \"{library}.o\"");

        // Linked with -ffast-math, a library would switch the whole process to flush subnormal numbers.
        Run($"-shared \"{library}.o\" -o \"{library}\" {libraries}");
        nint loaded = NativeLibrary.Load(library);
        folder.Delete(recursive: true);
        return loaded;
    }

    private static string Compile(string source, string output)
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Kernels", source);
        return Run($"-O3 -ffast-math -fPIC {Target.Flags} \"{path}\" {output}");
    }

    private static string Run(string arguments)
    {
        using var gcc = new Process { StartInfo = new("gcc", arguments) { RedirectStandardOutput = true } };
        gcc.Start();
        string output = gcc.StandardOutput.ReadToEnd();
        gcc.WaitForExit();
        return gcc.ExitCode == 0 ? output : throw new InvalidOperationException("gcc failed: " + arguments);
    }
}
