using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The span forms that can run on vectors. The others go element by element.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum VectorForms
{
    /// <summary>None: a struct runs code of its own when it is built or read, or the number type has no vector form.</summary>
    None = 0,

    /// <summary>Columns only: a struct holds more than its components, or holds them in another order.</summary>
    Columns = 1,

    /// <summary>Columns and spans of structs.</summary>
    All = 2,
}
