using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Transforms.CompilerServices;

/// <summary>
/// The loops of every span kernel. Each entry pins its spans, checks them before anything is written,
/// and runs the formula.
/// </summary>
/// <typeparam name="TKernel">The formula.</typeparam>
/// <typeparam name="TSource">The source frame.</typeparam>
/// <typeparam name="TResult">The result frame.</typeparam>
/// <typeparam name="TIn">The source's number type.</typeparam>
/// <typeparam name="TOut">The result's number type.</typeparam>
/// <typeparam name="TAngle">The angles' number type.</typeparam>
/// <typeparam name="TSinCos">The type that holds an angle's sine and cosine.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "Only generated code calls these, with the type arguments.")]
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
    where TKernel : struct, ISpanKernel<TSource, TResult, TIn, TOut, TAngle, TSinCos>
    where TSource : struct
    where TResult : struct
    where TIn : unmanaged
    where TOut : unmanaged
    where TAngle : unmanaged
    where TSinCos : unmanaged
{
    // An entry describes where its elements lie (IRows) and where its angles come from (IAngles), and ends here.
    // Both are structs, so the JIT makes a loop of its own for each pair, with nothing left to decide inside it.
    [MethodImpl(AggressiveInlining)]
    private static void Run<TRows, TAngles>(TRows rows, TAngles angles, int length)
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
#if NET
        if (FillsAVector(length) && rows.Vectorises<TAngles>())
        {
            // Only these copies need an address, so a short span's pointers stay in registers.
            TRows rowsCopy = rows;
            TAngles anglesCopy = angles;
            RunVectorsAndSingles(ref rowsCopy, ref anglesCopy, length);
            return;
        }
#endif
        RunSingles(rows, angles, 0, length);
    }

    [MethodImpl(AggressiveInlining)]
    private static void RunSingles<TRows, TAngles>(TRows rows, TAngles angles, nint index, nint end)
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        TKernel kernel = angles.Kernel;
        for (; index < end; index++)
        {
            rows.Write(index, kernel.Apply(rows.Read(index), ref angles, (int)index));
        }
    }

#if NET
    [MethodImpl(NoInlining)]
    private static void RunVectorsAndSingles<TRows, TAngles>(ref TRows rows, ref TAngles angles, nint end)
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        const int MostSinglesInARow = 32;
        bool isBackward = end >= PageAliasing.FewestElements && rows.IsFasterBackward(angles);
        var rest = new Stretch(0, end, isBackward);
        while (rest.Start < rest.End)
        {
            rows.RunVectors(ref angles, ref rest);

            // The tail, or some elements from where there is a huge angle.
            nint singles = Math.Min(rest.End - rest.Start, MostSinglesInARow);
            if (singles != 0)
            {
                nint first = rest.Take(singles);
                RunSingles(rows, angles, first, first + singles);
            }
        }
    }
#endif

    /// <summary>The layout of the sources and results in memory.</summary>
    private interface IRows
    {
        TSource Read(nint index);

        void Write(nint index, TResult value);

#if NET
        bool Vectorises<TAngles>();

        /// <summary>Whether a backward loop would meet less <see cref="PageAliasing"/>.</summary>
        bool IsFasterBackward<TAngles>(TAngles angles)
            where TAngles : struct, IAngles;

        /// <summary>Takes whole vectors from the stretch, up to the tail or a huge angle.</summary>
        void RunVectors<TAngles>(ref TAngles angles, ref Stretch rest)
            where TAngles : struct, IAngles;
#endif
    }
}
