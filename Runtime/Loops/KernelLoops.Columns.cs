namespace Transforms.CompilerServices;

// The forms over columns, one span for each component.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>
    /// Transforms up to three columns to up to three, with one angle or none. A column that the frames lack is empty.
    /// So few pointers fit in registers, which short spans gain from.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Columns(
        ReadOnlySpan<TIn> in0,
        ReadOnlySpan<TIn> in1,
        ReadOnlySpan<TIn> in2,
        Span<TOut> out0,
        Span<TOut> out1,
        Span<TOut> out2,
        ReadOnlySpan<TAngle> angle
    )
    {
        int length = in0.Length;
        SpanChecks.SameLength(default(TKernel).Angles != 0 ? angle.Length : length, length);
        SpanChecks.SameLength(in1.Length, length);
        SpanChecks.SameLength(default(TKernel).Inputs == 3 ? in2.Length : length, length);
        SpanChecks.Fits(out0.Length, length);
        SpanChecks.Fits(out1.Length, length);
        SpanChecks.Fits(default(TKernel).Outputs == 3 ? out2.Length : length, length);
        fixed (TIn* a = &MemoryMarshal.GetReference(in0))
        fixed (TIn* b = &MemoryMarshal.GetReference(in1))
        fixed (TIn* c = &MemoryMarshal.GetReference(in2))
        fixed (TOut* x = &MemoryMarshal.GetReference(out0))
        fixed (TOut* y = &MemoryMarshal.GetReference(out1))
        fixed (TOut* z = &MemoryMarshal.GetReference(out2))
        fixed (TAngle* theta = &MemoryMarshal.GetReference(angle))
        {
            var angles = new AngleColumns(theta, all: null);
            CheckOverlap(a, b, c, angles, x, length);
            CheckOverlap(a, b, c, angles, y, length);
            SpanChecks.Apart(x, y, length);
            if (default(TKernel).Outputs == 3)
            {
                CheckOverlap(a, b, c, angles, z, length);
                SpanChecks.Apart(x, z, length);
                SpanChecks.Apart(y, z, length);
            }

            Run(new ColumnRows<FewColumns<TIn>, FewColumns<TOut>>(new(a, b, c), new(x, y, z)), angles, length);
        }
    }

    /// <summary>Transforms any number of columns, with any number of angles.</summary>
    public static void Columns(in ColumnList<TIn> inputs, in ColumnList<TOut> outputs, in ColumnList<TAngle> angles)
    {
        void** table = stackalloc void*[default(TKernel).Inputs + default(TKernel).Angles + default(TKernel).Outputs];
        PinColumns(inputs, outputs, angles, table, column: 0, inputs[0].Length);
    }

    // A pin lasts as long as its stack frame, so each column takes one call.
    // The table lists the inputs, then the angles, then the outputs.
    private static void PinColumns(
        in ColumnList<TIn> inputs,
        in ColumnList<TOut> outputs,
        in ColumnList<TAngle> angles,
        void** table,
        int column,
        int length
    )
    {
        int firstAngle = default(TKernel).Inputs;
        int firstOutput = firstAngle + default(TKernel).Angles;
        if (column == firstOutput + default(TKernel).Outputs)
        {
            RunColumnTables((TIn**)table, (TOut**)(table + firstOutput), (TAngle**)(table + firstAngle), length);
            return;
        }

        ReadOnlySpan<byte> start;
        if (column < firstAngle)
        {
            start = StartOfInput(inputs[column], length);
        }
        else if (column < firstOutput)
        {
            start = StartOfInput(angles[column - firstAngle], length);
        }
        else
        {
            start = StartOfOutput(outputs[column - firstOutput], length);
        }

        fixed (byte* pinned = &MemoryMarshal.GetReference(start))
        {
            table[column] = pinned;
            PinColumns(inputs, outputs, angles, table, column + 1, length);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ReadOnlySpan<byte> StartOfInput<T>(ReadOnlySpan<T> column, int length)
        where T : unmanaged
    {
        SpanChecks.SameLength(column.Length, length);
        return StartOf(column);
    }

    [MethodImpl(AggressiveInlining)]
    private static ReadOnlySpan<byte> StartOfOutput(ReadOnlySpan<TOut> column, int length)
    {
        SpanChecks.Fits(column.Length, length);
        return StartOf(column);
    }

    // Only the first element, since the bytes of a whole column may be too many for a span.
    [MethodImpl(AggressiveInlining)]
    private static ReadOnlySpan<byte> StartOf<T>(ReadOnlySpan<T> column)
        where T : unmanaged => MemoryMarshal.AsBytes(column.Slice(0, Math.Min(column.Length, 1)));

    [MethodImpl(NoInlining)]
    private static void RunColumnTables(TIn** inputs, TOut** outputs, TAngle** angleTable, int length)
    {
        var angles = new AngleColumns(default(TKernel).Angles != 0 ? angleTable[0] : null, angleTable);
        for (int output = 0; output < default(TKernel).Outputs; output++)
        {
            for (int input = 0; input < default(TKernel).Inputs; input++)
            {
                SpanChecks.ApartOrInPlace(inputs[input], outputs[output], length);
            }

            angles.CheckOverlap(outputs[output], length);
            for (int earlier = 0; earlier < output; earlier++)
            {
                SpanChecks.Apart(outputs[earlier], outputs[output], length);
            }
        }

        Run(new ColumnRows<ColumnTable<TIn>, ColumnTable<TOut>>(new(inputs), new(outputs)), angles, length);
    }

    [MethodImpl(AggressiveInlining)]
    private static void CheckOverlap(TIn* a, TIn* b, TIn* c, AngleColumns angles, TOut* destination, int length)
    {
        SpanChecks.ApartOrInPlace(a, destination, length);
        SpanChecks.ApartOrInPlace(b, destination, length);
        if (default(TKernel).Inputs == 3)
        {
            SpanChecks.ApartOrInPlace(c, destination, length);
        }

        angles.CheckOverlap(destination, length);
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct ColumnRows<TInputs, TOutputs>(TInputs inputs, TOutputs outputs) : IRows
        where TInputs : struct, IComponentMemory<TIn>
        where TOutputs : struct, IComponentMemory<TOut>
    {
        [MethodImpl(AggressiveInlining)]
        public TSource Read(nint index) => default(TKernel).JoinSource(new ColumnRow<TIn, TInputs>(inputs, index));

        [MethodImpl(AggressiveInlining)]
        public void Write(nint index, TResult value)
        {
            var row = new ColumnRow<TOut, TOutputs>(outputs, index);
            default(TKernel).SplitResult(value, ref row);
        }

#if NET
        [MethodImpl(AggressiveInlining)]
        public bool Vectorises<TAngles>() => default(TKernel).VectorForms != VectorForms.None;

        [MethodImpl(AggressiveInlining)]
        public bool IsFasterBackward<TAngles>(TAngles angles)
            where TAngles : struct, IAngles
        {
            // The longest chain of products hangs on the first angle, so holding it up costs the most.
            const int AngleWeight = 3;
            TAngle* firstAngle = ((AngleColumns)(object)angles).Column(0);
            int votes = 0;
            for (int output = 0; output < default(TKernel).Outputs; output++)
            {
                for (int input = 0; input < default(TKernel).Inputs; input++)
                {
                    votes += PageAliasing.Vote(inputs.StartOf(input), outputs.StartOf(output));
                }

                if (default(TKernel).Angles != 0)
                {
                    votes += AngleWeight * PageAliasing.Vote(firstAngle, outputs.StartOf(output));
                }
            }

            return votes > 0;
        }

        [MethodImpl(AggressiveInlining)]
        public void RunVectors<TAngles>(ref TAngles angles, ref Stretch rest)
            where TAngles : struct, IAngles => RunWidths(inputs, outputs, ref angles, ref rest);
#endif
    }
}
