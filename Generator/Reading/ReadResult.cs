using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// What was read from one attributed declaration. Only a declaration with a diagnostic holds on to its syntax tree.
/// </summary>
internal sealed record ReadResult(Declaration? Declaration, EquatableArray<Diagnostic> Diagnostics)
{
    public static readonly ReadResult Nothing = new(null, []);

    public static ReadResult Failed(Diagnostic? error, Declaration? stub = null) =>
        new(stub, error is null ? [] : [error]);
}
