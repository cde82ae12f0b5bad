#if NET
namespace Transforms.CompilerServices;

// What a kernel sees of one vector of elements.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    private struct Lanes<T, TVector, TSimd, TInputs, TOutputs, TAngles> : IComponentLanes<TVector>
        where T : unmanaged
        where TVector : struct
        where TSimd : struct, ISimd<TVector>
        where TInputs : struct, IComponentMemory<TIn>
        where TOutputs : struct, IComponentMemory<TOut>
        where TAngles : struct, IAngles
    {
        public TInputs Inputs;
        public TOutputs Outputs;
        public TAngles Angles;
        public nint Index;

        /// <summary>The first angle of the vector at <see cref="Index"/>.</summary>
        public ReducedLanes<TVector> FirstAngle;

        // Packed structs and pairs are shuffled whole, so their components wait here: from the first read, or for the last write.
        private TVector _x;
        private TVector _y;
        private TVector _z;

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> Angle(int angle)
        {
            ReducedLanes<TVector> reduced = angle == 0 ? FirstAngle : Angles.Reduce<T, TVector, TSimd>(angle, Index);
            return Angles.SinCosOf<T, TVector, TSimd>(angle, reduced);
        }

        [MethodImpl(AggressiveInlining)]
        public readonly LaneAngle<TVector> Add(LaneAngle<TVector> left, LaneAngle<TVector> right) =>
            LaneAngles<TSinCos, T, TVector, TSimd>.Add(left, right);

        [MethodImpl(AggressiveInlining)]
        public readonly LaneAngle<TVector> Subtract(LaneAngle<TVector> left, LaneAngle<TVector> right) =>
            LaneAngles<TSinCos, T, TVector, TSimd>.Subtract(left, right);

        [MethodImpl(AggressiveInlining)]
        public readonly TVector BinaryAngle(int angle) =>
            LaneMemory<T, TVector, TSimd>.Load(((AngleColumns)(object)Angles).Column(angle) + Index);

        [MethodImpl(AggressiveInlining)]
        public readonly LaneAngle<TVector> FromBinaryAngle(TVector angle) =>
            LaneAngles<TSinCos, T, TVector, TSimd>.Evaluate(FixedLaneAngles<T, TVector, TSimd>.Reduce(angle));

        [MethodImpl(AggressiveInlining)]
        public TVector Read(int component)
        {
            if (typeof(TInputs) == typeof(Paired<TIn>))
            {
                if (component % 2 != 0)
                {
                    return _y;
                }

                PairLanes<TSource, TVector>.Load(
                    (TSource*)Inputs.StartOf(component) + Index,
                    out TVector first,
                    out _y
                );
                return first;
            }

            if (typeof(TInputs) != typeof(Packed<TIn>))
            {
                return LaneMemory<T, TVector, TSimd>.Load(Inputs.StartOf(component) + Index);
            }

            if (component == 0)
            {
                Separate((TIn*)((TSource*)Inputs.StartOf(0) + Index));
                return _x;
            }

            return component == 1 ? _y : _z;
        }

        [MethodImpl(AggressiveInlining)]
        public void Write(int component, TVector value)
        {
            if (typeof(TOutputs) == typeof(Paired<TOut>))
            {
                if (component % 2 == 0)
                {
                    _x = value;
                    return;
                }

                PairLanes<TResult, TVector>.Store((TResult*)Outputs.StartOf(component - 1) + Index, _x, value);
            }
            else if (typeof(TOutputs) != typeof(Packed<TOut>))
            {
                LaneMemory<T, TVector, TSimd>.Store(Outputs.StartOf(component) + Index, value);
            }
            else if ((component + 1) * sizeof(TOut) == sizeof(TResult))
            {
                Interleave((TOut*)((TResult*)Outputs.StartOf(0) + Index), value);
            }
            else if (component == 0)
            {
                _x = value;
            }
            else
            {
                _y = value;
            }
        }

        [MethodImpl(AggressiveInlining)]
        private void Separate(TIn* from)
        {
            TVector a = LaneMemory<T, TVector, TSimd>.Load(from);
            TVector b = LaneMemory<T, TVector, TSimd>.Load(from + TSimd.Count);
            if (sizeof(TSource) == 2 * sizeof(TIn))
            {
                default(TSimd).Separate(a, b, out _x, out _y);
                return;
            }

            TVector c = LaneMemory<T, TVector, TSimd>.Load(from + (2 * TSimd.Count));
            default(TSimd).Separate(a, b, c, out _x, out _y, out _z);
        }

        [MethodImpl(AggressiveInlining)]
        private readonly void Interleave(TOut* to, TVector last)
        {
            if (sizeof(TResult) == 2 * sizeof(TOut))
            {
                default(TSimd).Interleave(_x, last, out TVector a, out TVector b);
                LaneMemory<T, TVector, TSimd>.Store(to, a);
                LaneMemory<T, TVector, TSimd>.Store(to + TSimd.Count, b);
            }
            else
            {
                default(TSimd).Interleave(_x, _y, last, out TVector a, out TVector b, out TVector c);
                LaneMemory<T, TVector, TSimd>.Store(to, a);
                LaneMemory<T, TVector, TSimd>.Store(to + TSimd.Count, b);
                LaneMemory<T, TVector, TSimd>.Store(to + (2 * TSimd.Count), c);
            }
        }
    }
}
#endif
