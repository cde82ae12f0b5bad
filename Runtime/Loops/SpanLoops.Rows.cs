namespace Transforms.CompilerServices;

// The two layouts of the elements in memory.
public static unsafe partial class SpanLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    private interface IRows
    {
        bool Vectorises { get; }

        TSource Read(nint index);

        void Write(nint index, TResult value);

#if NET
        void Read<T, TVector, TSimd>(nint index, out TVector first, out TVector second, out TVector third)
            where TSimd : struct, ISimd<TVector>;

        void Write<T, TVector, TSimd>(nint index, TVector first, TVector second, TVector third)
            where TSimd : struct, ISimd<TVector>;
#endif
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct StructRows(TSource* source, TResult* destination) : IRows
    {
        // The sizes catch a field that another generator added, which ours cannot see.
        public bool Vectorises
        {
            [MethodImpl(AggressiveInlining)]
            get => default(TKernel).VectorForms == VectorForms.All
                && sizeof(TSource) == default(TKernel).Inputs * sizeof(TIn)
                && sizeof(TResult) == default(TKernel).Outputs * sizeof(TOut);
        }

        [MethodImpl(AggressiveInlining)]
        public TSource Read(nint index) => source[index];

        [MethodImpl(AggressiveInlining)]
        public void Write(nint index, TResult value) => destination[index] = value;

#if NET
        [MethodImpl(AggressiveInlining)]
        public void Read<T, TVector, TSimd>(nint index, out TVector first, out TVector second, out TVector third)
            where TSimd : struct, ISimd<TVector>
        {
            TSimd simd = default;
            TIn* from = (TIn*)(source + index);
            TVector a = LaneMemory<T, TVector, TSimd>.Load(from), b = LaneMemory<T, TVector, TSimd>.Load(from + TSimd.Count);
            if (sizeof(TSource) == 3 * sizeof(TIn))
            {
                simd.Separate(a, b, LaneMemory<T, TVector, TSimd>.Load(from + (2 * TSimd.Count)), out first, out second, out third);
            }
            else
            {
                simd.Separate(a, b, out first, out second);
                third = second;
            }
        }

        [MethodImpl(AggressiveInlining)]
        public void Write<T, TVector, TSimd>(nint index, TVector first, TVector second, TVector third)
            where TSimd : struct, ISimd<TVector>
        {
            TSimd simd = default;
            TOut* to = (TOut*)(destination + index);
            if (sizeof(TResult) == 3 * sizeof(TOut))
            {
                simd.Interleave(first, second, third, out TVector a, out TVector b, out TVector c);
                LaneMemory<T, TVector, TSimd>.Store(to, a);
                LaneMemory<T, TVector, TSimd>.Store(to + TSimd.Count, b);
                LaneMemory<T, TVector, TSimd>.Store(to + (2 * TSimd.Count), c);
            }
            else
            {
                simd.Interleave(first, second, out TVector a, out TVector b);
                LaneMemory<T, TVector, TSimd>.Store(to, a);
                LaneMemory<T, TVector, TSimd>.Store(to + TSimd.Count, b);
            }
        }
#endif
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct ColumnRows(TIn* in0, TIn* in1, TIn* in2, TOut* out0, TOut* out1, TOut* out2) : IRows
    {
        public bool Vectorises
        {
            [MethodImpl(AggressiveInlining)]
            get => default(TKernel).VectorForms != VectorForms.None;
        }

        [MethodImpl(AggressiveInlining)]
        public TSource Read(nint index) => default(TKernel).Join(in0[index], in1[index], default(TKernel).Inputs == 3 ? in2[index] : default);

        [MethodImpl(AggressiveInlining)]
        public void Write(nint index, TResult value)
        {
            default(TKernel).Split(value, out TOut first, out TOut second, out TOut third);
            out0[index] = first;
            out1[index] = second;
            if (default(TKernel).Outputs == 3)
            {
                out2[index] = third;
            }
        }

#if NET
        [MethodImpl(AggressiveInlining)]
        public void Read<T, TVector, TSimd>(nint index, out TVector first, out TVector second, out TVector third)
            where TSimd : struct, ISimd<TVector>
        {
            first = LaneMemory<T, TVector, TSimd>.Load(in0 + index);
            second = LaneMemory<T, TVector, TSimd>.Load(in1 + index);
            third = default(TKernel).Inputs == 3 ? LaneMemory<T, TVector, TSimd>.Load(in2 + index) : second;
        }

        [MethodImpl(AggressiveInlining)]
        public void Write<T, TVector, TSimd>(nint index, TVector first, TVector second, TVector third)
            where TSimd : struct, ISimd<TVector>
        {
            LaneMemory<T, TVector, TSimd>.Store(out0 + index, first);
            LaneMemory<T, TVector, TSimd>.Store(out1 + index, second);
            if (default(TKernel).Outputs == 3)
            {
                LaneMemory<T, TVector, TSimd>.Store(out2 + index, third);
            }
        }
#endif
    }
}
