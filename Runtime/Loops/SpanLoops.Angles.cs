namespace Transforms.CompilerServices;

// The three places that a loop's angles come from.
public static unsafe partial class SpanLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    private interface IAngles : IAngleSource<TSinCos>
    {
        void CheckOverlap<TElement>(TElement* destination, int length);

#if NET
        /// <summary>Whether some angle of a vector is too large to reduce in lanes.</summary>
        bool IsHuge<T, TVector, TSimd>(nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector>;

        ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector>;

        LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(ReducedLanes<TVector> angle)
            where TVector : struct
            where TSimd : struct, ISimd<TVector>;
#endif
    }

    [MethodImpl(AggressiveInlining)]
    private static TSinCos Evaluate(ReducedAngle angle)
    {
        if (typeof(TSinCos) == typeof(SinCosF))
        {
            SinCosF narrow = SinCosF.From(angle);
            return *(TSinCos*)&narrow;
        }

        SinCos wide = SinCos.From(angle);
        return *(TSinCos*)&wide;
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct AngleColumns(TAngle* first, TAngle** all) : IAngles
    {
        [MethodImpl(AggressiveInlining)]
        public TSinCos At(int angle, int index) => default(TKernel).Evaluate(Column(angle)[(uint)index]);

        [MethodImpl(AggressiveInlining)]
        public void CheckOverlap<TElement>(TElement* destination, int length)
        {
            if (default(TKernel).Angles > 0)
            {
                SpanChecks.ApartOrInPlace(first, destination, length);
            }

            for (int angle = 1; angle < default(TKernel).Angles; angle++)
            {
                SpanChecks.ApartOrInPlace(all[angle], destination, length);
            }
        }

#if NET
        [MethodImpl(AggressiveInlining)]
        public bool IsHuge<T, TVector, TSimd>(nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector>
        {
            if (typeof(T) == typeof(int) || default(TKernel).Angles == 0)
            {
                return false;
            }

            for (int angle = 1; angle < default(TKernel).Angles; angle++)
            {
                if (LaneTrigonometry<T, TVector, TSimd>.IsHuge(default(TSimd).Load(all[angle] + index)))
                {
                    return true;
                }
            }

            return LaneTrigonometry<T, TVector, TSimd>.IsHuge(default(TSimd).Load(first + index));
        }

        [MethodImpl(AggressiveInlining)]
        public ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> =>
            typeof(T) == typeof(int)
                ? LaneTrigonometry<T, TVector, TSimd>.ReduceQ15(default(TSimd).LoadShorts((short*)(Column(angle) + index)))
                : LaneTrigonometry<T, TVector, TSimd>.Reduce(default(TSimd).Load(Column(angle) + index));

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(ReducedLanes<TVector> angle)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => LaneTrigonometry<T, TVector, TSimd>.Evaluate(angle);
#endif

        [MethodImpl(AggressiveInlining)]
        private TAngle* Column(int angle) => angle == 0 ? first : all[angle];
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct OneAngle(TSinCos value) : IAngles
    {
        [MethodImpl(AggressiveInlining)]
        public TSinCos At(int angle, int index) => value;

        public void CheckOverlap<TElement>(TElement* destination, int length)
        {
        }

#if NET
        public bool IsHuge<T, TVector, TSimd>(nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => false;

        [MethodImpl(AggressiveInlining)]
        public ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => default;

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(ReducedLanes<TVector> angle)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> =>
            typeof(TSinCos) == typeof(SinCosF)
                ? new(default(TSimd).Constant(((SinCosF)(object)value).Sin), default(TSimd).Constant(((SinCosF)(object)value).Cos))
                : new(default(TSimd).Constant(((SinCos)(object)value).Sin), default(TSimd).Constant(((SinCos)(object)value).Cos));
#endif
    }

    /// <summary>Each angle is start + i·step in exact binary-angle arithmetic, so the last is as accurate as the first.</summary>
    private readonly struct SteadyAngles : IAngles
    {
        /// <summary>The size of the widest vector, in 64-bit words.</summary>
        public const int OffsetWords = 8;

        private readonly BinaryAngle _start, _step;

        /// <summary>What each lane adds to the angle of the vector's first.</summary>
        private readonly long* _offsets;

        [MethodImpl(AggressiveInlining)]
        public SteadyAngles(BinaryAngle start, BinaryAngle step, long* offsets)
        {
            _start = start;
            _step = step;
            _offsets = offsets;
            for (uint lane = 0; lane < OffsetWords * sizeof(long) / sizeof(TAngle); lane++)
            {
                long units = default(BinaryAngle).After(step, lane);
                if (sizeof(TAngle) == sizeof(int))
                {
                    ((int*)_offsets)[lane] = (int)(units >> 32);
                }
                else
                {
                    _offsets[lane] = units;
                }
            }
        }

        [MethodImpl(AggressiveInlining)]
        public TSinCos At(int angle, int index) => Evaluate(ReducedAngle.FromBinary(_start.After(_step, (uint)index)));

        public void CheckOverlap<TElement>(TElement* destination, int length)
        {
        }

#if NET
        public bool IsHuge<T, TVector, TSimd>(nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => false;

        [MethodImpl(AggressiveInlining)]
        public ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where TVector : struct
            where TSimd : struct, ISimd<TVector>
        {
            TSimd simd = default;
            return LaneTrigonometry<T, TVector, TSimd>.ReduceBinary(simd.AddBits(simd.TopBits(_start.After(_step, (uint)index)), simd.Load(_offsets)));
        }

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(ReducedLanes<TVector> angle)
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => LaneTrigonometry<T, TVector, TSimd>.Evaluate(angle);
#endif
    }
}
