namespace Transforms;

/// <summary>Which axis of a Park frame lies on phase A at θ = 0.</summary>
public enum Alignment
{
    /// <summary>d lies on phase A: d = α cos θ + β sin θ, q = β cos θ − α sin θ.</summary>
    DOnA = 0,

    /// <summary>q lies on phase A: d = α sin θ − β cos θ, q = α cos θ + β sin θ.</summary>
    QOnA = 1,
}
