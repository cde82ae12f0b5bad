using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The formula of one transform, which generated code hands to the span loops.</summary>
/// <typeparam name="TSource">The source frame.</typeparam>
/// <typeparam name="TResult">The result frame.</typeparam>
/// <typeparam name="TIn">The source's number type.</typeparam>
/// <typeparam name="TOut">The result's number type.</typeparam>
/// <typeparam name="TAngle">The angles' number type.</typeparam>
/// <typeparam name="TSinCos">The type that holds an angle's sine and cosine.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel<TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>The number of the source's components.</summary>
    int Inputs { get; }

    /// <summary>The number of the result's components.</summary>
    int Outputs { get; }

    /// <summary>The number of run-time angles.</summary>
    int Angles { get; }

    /// <summary>The forms for which <see cref="ApplyToLanes"/> may be called.</summary>
    VectorForms VectorForms { get; }

    /// <summary>Evaluates one angle.</summary>
    TSinCos Evaluate(TAngle angle);

    /// <summary>Builds a source from its columns.</summary>
    TSource Join(TIn first, TIn second, TIn third);

    /// <summary>Takes a result apart into its columns.</summary>
    void Split(TResult value, out TOut first, out TOut second, out TOut third);

    /// <summary>Transforms one element.</summary>
    TResult Apply<TAngles>(TSource value, ref TAngles angles, int index)
        where TAngles : struct, IAngleSource<TSinCos>;

    /// <summary>Transforms one vector of elements, with the same operations in the same order as <see cref="Apply"/>.</summary>
    void ApplyToLanes<TVector, TMath, TLanes>(TMath math, ref TLanes lanes)
        where TVector : struct
        where TMath : struct, ILaneMath<TVector>
        where TLanes : struct, ILanes<TVector>;
}
