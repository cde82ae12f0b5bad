namespace Transforms.Analyzers.Flow;

/// <summary>Checks a cast that reads the bytes of one frame as another.</summary>
internal sealed class CastCheck(DeclaredLabels labels, IOperation body)
{
    private HashSet<(FrameRows?, FrameRows?)>? _spanKernels;

    /// <summary>The types that an operation reinterprets, and whether it does so for many elements.</summary>
    public static (ITypeSymbol? From, ITypeSymbol? To, bool IsSpan) Types(IOperation operation) =>
        operation switch
        {
            IInvocationOperation
            {
                TargetMethod:
                {
                    Name: "As" or "BitCast" or "Cast",
                    ContainingType.Name: "Unsafe" or "MemoryMarshal",
                    TypeArguments: [var from, var to]
                } method
            } => (from, to, method.Name == "Cast"),
            IInvocationOperation
            {
                TargetMethod:
                { Name: "Read" or "ReadUnaligned" or "AsRef", ContainingType.Name: "Unsafe", TypeArguments: [var to] },
                Arguments: [var pointer]
            } => (PointedAt(pointer.Value), to, false),
            IInvocationOperation
            {
                TargetMethod: { Name: "As", ContainingType.Name: "Unsafe", TypeArguments: [IArrayTypeSymbol to] },
                Arguments: [{ Value: IConversionOperation { Operand.Type: IArrayTypeSymbol from } }]
            } => (from.ElementType, to.ElementType, true),
            IConversionOperation { Type: IPointerTypeSymbol to } conversion => (
                PointedAt(conversion.Operand),
                to.PointedAtType,
                false
            ),
            _ => default,
        };

    public void Check(IOperation operation, Observations observed)
    {
        (ITypeSymbol? fromType, ITypeSymbol? toType, bool isSpan) = Types(operation);
        if (
            labels.FrameOf(fromType) is not { } from
            || labels.FrameOf(toType) is not { } to
            || from == to
            || IsKernelInPlace(from, to)
        )
        {
            return;
        }

        Mismatch? mismatch = to.Stored.Zip(from.Stored, RowComparer.Exact).FirstOrDefault(found => found is not null);
        if (Consequence(mismatch, from, to.Frame, isSpan) is { } consequence)
        {
            observed.Add(
                MismatchRules.Reinterpreted,
                operation.Syntax,
                $"This cast reads {from.Frame.Name} as {to.Frame.Name} and transforms nothing. {consequence}"
            );
        }
    }

    private static string? Consequence(Mismatch? mismatch, FrameRows source, Frame to, bool isSpan)
    {
        Frame from = source.Frame;
        if (mismatch is not null)
        {
            return mismatch.Explain($"'{mismatch.Left.Name}'", $"'{mismatch.Right.Name}'");
        }

        // Graphics code reads a vector of floats as one of ints for its bits.
        if (from.Number != to.Number && !(source.IsGeometric && from.Number.Bits == to.Number.Bits))
        {
            return $"The bits of a {from.Number.Name} mean nothing as a {to.Number.Name}. "
                + (
                    from.Number.IsComplex || to.Number.IsComplex
                        ? "Phasors are no samples."
                        : "Convert with a [Transform] method."
                );
        }

        (int have, int need) = (from.Components.Count, to.Components.Count);
        bool fits = isSpan ? need == have : need <= have;
        return fits ? null : "They differ in size, so components are read from the wrong place. Convert with a kernel.";
    }

    private static ITypeSymbol? PointedAt(IOperation pointer) =>
        pointer switch
        {
            {
                Type: IPointerTypeSymbol
                {
                    PointedAtType: { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } type
                }
            } => type,
            IConversionOperation conversion => PointedAt(conversion.Operand),
            IInvocationOperation { TargetMethod: { Name: "AsPointer", TypeArguments: [var type] } } => type,
            _ => null,
        };

    // A kernel runs in place on one buffer under both types, which takes just such a cast.
    private bool IsKernelInPlace(FrameRows from, FrameRows to)
    {
        _spanKernels ??= [.. body.Descendants().OfType<IInvocationOperation>().Select(FramesOfSpans)];
        return _spanKernels.Contains((from, to)) || _spanKernels.Contains((to, from));
    }

    private (FrameRows?, FrameRows?) FramesOfSpans(IInvocationOperation call) =>
        call.TargetMethod.Parameters is [var source, .., var destination]
            ? (
                labels.FrameOf(source.Type.ElementOf("ReadOnlySpan")),
                labels.FrameOf(destination.Type.ElementOf("Span"))
            )
            : default;
}
