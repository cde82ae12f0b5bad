using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Ends the reading of one declaration. It never leaves the reading stage.</summary>
internal sealed class DeclarationException : Exception
{
    /// <summary>For a mistake that already has an error: the compiler's own, or ours on another declaration.</summary>
    public DeclarationException() { }

    public DeclarationException(DiagnosticDescriptor rule, Location location, string message)
        : base(message) => Diagnostic = Diagnostic.Create(rule, location, message);

    public Diagnostic? Diagnostic { get; }
}
