using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>Where a span loop gets its angles: columns, one angle for all, or a steady frequency.</summary>
/// <typeparam name="TSinCos">The type that holds an angle's sine and cosine.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAngleSource<TSinCos>
{
    /// <summary>One of the angles of one element.</summary>
    TSinCos At(int angle, int index);
}
