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
public interface ISpanKernel<TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>The number of the source's components.</summary>
    int Inputs { get; }

    /// <summary>The number of the result's components.</summary>
    int Outputs { get; }

    /// <summary>The number of run-time angles.</summary>
    int Angles { get; }

    /// <summary>The forms in which <see cref="ApplyToLanes"/> may work straight on the caller's memory.</summary>
    VectorForms VectorForms { get; }

    /// <summary>
    /// Whether <see cref="ApplyToLanes"/> may work on copies of any struct's components,
    /// between <see cref="SplitSource"/> and <see cref="JoinResult"/>.
    /// </summary>
    bool HasTiles { get; }

    /// <summary>Evaluates one angle.</summary>
    TSinCos Evaluate(TAngle angle);

    /// <summary>Builds a source from its components.</summary>
    TSource JoinSource<TRow>(TRow row)
        where TRow : struct, IComponentRow<TIn>;

    /// <summary>Takes a source apart.</summary>
    void SplitSource<TRow>(TSource value, ref TRow row)
        where TRow : struct, IComponentRow<TIn>;

    /// <summary>Builds a result from its components.</summary>
    TResult JoinResult<TRow>(TRow row)
        where TRow : struct, IComponentRow<TOut>;

    /// <summary>Takes a result apart.</summary>
    void SplitResult<TRow>(TResult value, ref TRow row)
        where TRow : struct, IComponentRow<TOut>;

    /// <summary>Transforms one element.</summary>
    TResult Apply<TAngles>(TSource value, ref TAngles angles, int index)
        where TAngles : struct, IAngleSource<TSinCos>;

    /// <summary>Transforms a vector of elements, with the operations of <see cref="Apply"/> in their order.</summary>
    void ApplyToLanes<TVector, TMath, TLanes>(TMath math, ref TLanes lanes)
        where TVector : struct
        where TMath : struct, ILaneArithmetic<TVector>
        where TLanes : struct, IComponentLanes<TVector>;
}
