namespace Transforms.CompilerServices;

public static partial class SpanLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>Shows the loops a kernel of version 1.0, which passes three components whether it has two or three.</summary>
    private readonly struct Adapter : ISpanKernel<TSource, TResult, TIn, TOut, TAngle, TSinCos>
    {
        public int Inputs => default(TKernel).Inputs;

        public int Outputs => default(TKernel).Outputs;

        public int Angles => default(TKernel).Angles;

        public VectorForms VectorForms => default(TKernel).VectorForms;

        // Such a kernel cannot split a source or join a result.
        public bool HasTiles => false;

        [MethodImpl(AggressiveInlining)]
        public TSinCos Evaluate(TAngle angle) => default(TKernel).Evaluate(angle);

        [MethodImpl(AggressiveInlining)]
        public TSource JoinSource<TRow>(TRow row)
            where TRow : struct, IComponentRow<TIn> =>
            default(TKernel).Join(row[0], row[1], default(TKernel).Inputs == 3 ? row[2] : default);

        public void SplitSource<TRow>(TSource value, ref TRow row)
            where TRow : struct, IComponentRow<TIn> => throw new NotSupportedException();

        public TResult JoinResult<TRow>(TRow row)
            where TRow : struct, IComponentRow<TOut> => throw new NotSupportedException();

        [MethodImpl(AggressiveInlining)]
        public void SplitResult<TRow>(TResult value, ref TRow row)
            where TRow : struct, IComponentRow<TOut>
        {
            default(TKernel).Split(value, out TOut first, out TOut second, out TOut third);
            row[0] = first;
            row[1] = second;
            if (default(TKernel).Outputs == 3)
            {
                row[2] = third;
            }
        }

        [MethodImpl(AggressiveInlining)]
        public TResult Apply<TAngles>(TSource value, ref TAngles angles, int index)
            where TAngles : struct, IAngleSource<TSinCos> => default(TKernel).Apply(value, ref angles, index);

        [MethodImpl(AggressiveInlining)]
        public void ApplyToLanes<TVector, TMath, TLanes>(TMath math, ref TLanes lanes)
            where TVector : struct
            where TMath : struct, ILaneArithmetic<TVector>
            where TLanes : struct, IComponentLanes<TVector>
        {
            ThreeLanes<TVector, TLanes> three;
            three.Lanes = lanes;
            default(TKernel).ApplyToLanes<TVector, TMath, ThreeLanes<TVector, TLanes>>(math, ref three);
        }
    }

    private struct ThreeLanes<TVector, TLanes> : ILanes<TVector>
        where TVector : struct
        where TLanes : struct, IComponentLanes<TVector>
    {
        public TLanes Lanes;

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> Angle(int angle) => Lanes.Angle(angle);

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> Add(LaneAngle<TVector> left, LaneAngle<TVector> right) => Lanes.Add(left, right);

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> Subtract(LaneAngle<TVector> left, LaneAngle<TVector> right) =>
            Lanes.Subtract(left, right);

        [MethodImpl(AggressiveInlining)]
        public void Read(out TVector first, out TVector second, out TVector third)
        {
            first = Lanes.Read(0);
            second = Lanes.Read(1);
            third = default(TKernel).Inputs == 3 ? Lanes.Read(2) : second;
        }

        [MethodImpl(AggressiveInlining)]
        public void Write(TVector first, TVector second, TVector third)
        {
            Lanes.Write(0, first);
            Lanes.Write(1, second);
            if (default(TKernel).Outputs == 3)
            {
                Lanes.Write(2, third);
            }
        }
    }
}
