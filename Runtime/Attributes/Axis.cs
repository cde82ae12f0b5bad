namespace Transforms;

/// <summary>An axis of a frame: a, α, d and x are the first; b, β, q and y the second; c, zero and z the third.</summary>
public enum Axis
{
    /// <summary>The first axis.</summary>
    X = 0,

    /// <summary>The second axis.</summary>
    Y = 1,

    /// <summary>The third axis.</summary>
    Z = 2,
}
