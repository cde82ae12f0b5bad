using System.Diagnostics;
using System.Runtime;

namespace Transforms.Benchmarks;

/// <summary>What span kernels wait for the JIT. A process can time that only once, so it is no contest.</summary>
internal static class FirstCall
{
    public static void Report()
    {
        var b = new Buffers<float>(MainJob.Length);
        Console.WriteLine("| Call | ms | Methods compiled |\n|---|--:|--:|");
        Time("Nothing", () => { });
        Time("The first, over columns", () => Dq0.FromAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z));
        Time("The same again", () => Dq0.FromAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z));
        Time("Another kernel", () => Dq0.ToAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z));
        Time("Structs", () => Dq0.FromAbc(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));
        Time("31 structs, which use every width", () => FromSomeStructs(b, 31));
        Time("Then any other length", () => FromSomeStructs(b, 1001));
    }

    private static void FromSomeStructs(Buffers<float> b, int length) =>
        Dq0.FromAbc(b.Source<Abc>()[..length], b.Theta[..length], b.Destination<Dq0>());

    private static void Time(string name, Action call)
    {
        long methodsBefore = JitInfo.GetCompiledMethodCount(currentThread: true);
        long start = Stopwatch.GetTimestamp();
        call();
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        long methods = JitInfo.GetCompiledMethodCount(currentThread: true) - methodsBefore;
        Console.WriteLine($"| {name} | {milliseconds:F2} | {methods} |");
    }
}
