namespace Transforms.CompilerServices;

// The three places that a loop's angles come from.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    private interface IAngles : IAngleSource<TSinCos>
    {
        /// <summary>The formula, which has fields only where it holds its angles itself.</summary>
        TKernel Kernel { get; }

        void CheckOverlap<TElement>(TElement* destination, int length);

#if NET
        /// <summary>Whether some angle of a vector is too large to reduce in lanes.</summary>
        bool IsHuge<T, TVector, TSimd>(nint index)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector>;

        ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector>;

        LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(int angle, ReducedLanes<TVector> reduced)
            where T : unmanaged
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

    /// <summary>A column for each angle. The first has a field of its own, so one angle needs no table.</summary>
    [method: MethodImpl(AggressiveInlining)]
    private readonly struct AngleColumns(TAngle* first, TAngle** all) : IAngles
    {
        public TKernel Kernel => default;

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
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector>
        {
            if (typeof(T) == typeof(int) || typeof(T) == typeof(long))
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
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector> =>
            LaneAngles<TSinCos, T, TVector, TSimd>.Reduce(LaneMemory<T, TVector, TSimd>.Load(Column(angle) + index));

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(int angle, ReducedLanes<TVector> reduced)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => LaneAngles<TSinCos, T, TVector, TSimd>.Evaluate(reduced);
#endif

        [MethodImpl(AggressiveInlining)]
        public TAngle* Column(int angle) => angle == 0 ? first : all[angle];
    }

    /// <summary>The same angles for every element. A kernel that asks for none holds them itself, and lies there instead.</summary>
    [method: MethodImpl(AggressiveInlining)]
    private readonly struct BlockAngles(TSinCos* all) : IAngles
    {
        public TKernel Kernel
        {
            [MethodImpl(AggressiveInlining)]
            get => default(TKernel).Angles == 0 ? *(TKernel*)all : default;
        }

        [MethodImpl(AggressiveInlining)]
        public TSinCos At(int angle, int index) => all[angle];

        public void CheckOverlap<TElement>(TElement* destination, int length) { }

#if NET
        public bool IsHuge<T, TVector, TSimd>(nint index)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => false;

        [MethodImpl(AggressiveInlining)]
        public ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => default;

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(int angle, ReducedLanes<TVector> reduced)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector>
        {
            // A SinCos is its sine and then its cosine, and a load can fill the lanes at no cost.
            T* pair = (T*)(all + angle);
            return new(default(TSimd).LoadIntoAll(pair), default(TSimd).LoadIntoAll(pair + 1));
        }
#endif
    }

    /// <summary>The angles start + i·step in exact binary angles, so the last is as accurate as the first.</summary>
    private readonly struct SteadyAngles : IAngles
    {
        /// <summary>The size of the widest vector, in 64-bit words.</summary>
        public const int OffsetWords = 8;

        private readonly BinaryAngle _start;
        private readonly BinaryAngle _step;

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

        public TKernel Kernel => default;

        [MethodImpl(AggressiveInlining)]
        public TSinCos At(int angle, int index) => Evaluate(ReducedAngle.FromBinary(_start.After(_step, (uint)index)));

        public void CheckOverlap<TElement>(TElement* destination, int length) { }

#if NET
        public bool IsHuge<T, TVector, TSimd>(nint index)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => false;

        [MethodImpl(AggressiveInlining)]
        public ReducedLanes<TVector> Reduce<T, TVector, TSimd>(int angle, nint index)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector>
        {
            TSimd simd = default;
            TVector units = simd.AddBits(simd.TopBits(_start.After(_step, (uint)index)), simd.Load(_offsets));
            return LaneTrigonometry<T, TVector, TSimd>.ReduceBinary(units);
        }

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> SinCosOf<T, TVector, TSimd>(int angle, ReducedLanes<TVector> reduced)
            where T : unmanaged
            where TVector : struct
            where TSimd : struct, ISimd<TVector> => LaneAngles<TSinCos, T, TVector, TSimd>.Evaluate(reduced);
#endif
    }
}
