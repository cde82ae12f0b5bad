namespace Samples.Replay;

internal delegate void ClarkeKernel(
    ReadOnlySpan<double> a,
    ReadOnlySpan<double> b,
    ReadOnlySpan<double> c,
    Span<double> alpha,
    Span<double> beta,
    Span<double> zero
);

internal delegate void ParkKernel(
    ReadOnlySpan<double> a,
    ReadOnlySpan<double> b,
    ReadOnlySpan<double> c,
    ReadOnlySpan<double> theta,
    Span<double> d,
    Span<double> q,
    Span<double> zero
);

/// <summary>The generated column kernels for one choice of scaling and alignment.</summary>
internal sealed record Convention(string Description, ClarkeKernel Clarke, ParkKernel Park)
{
    /// <summary>The rotating frame.</summary>
    public Type Frame => Park.Method.DeclaringType!;

    public static Convention For(string scaling, string alignment)
    {
        string description = $"{scaling}, {alignment} on phase A";
        return (scaling, alignment) switch
        {
            ("power-invariant", "d") => new(description, InvariantAlphaBeta0.FromAbc, InvariantDq0.FromAbc),
            ("power-invariant", _) => new(description, InvariantAlphaBeta0.FromAbc, InvariantQd0.FromAbc),
            (_, "d") => new(description, VariantAlphaBeta0.FromAbc, VariantDq0.FromAbc),
            _ => new(description, VariantAlphaBeta0.FromAbc, VariantQd0.FromAbc),
        };
    }
}
