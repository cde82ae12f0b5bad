using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>
/// The value whose read-only fields a generated constructor keeps. No constructor of the user's takes this type.
/// </summary>
/// <typeparam name="T">The frame.</typeparam>
/// <param name="value">The value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CopySource<T>(T value)
{
    /// <summary>The value.</summary>
    public T Value { get; } = value;
}
