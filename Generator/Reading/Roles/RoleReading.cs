namespace Transforms.Generator.Reading;

/// <summary>One way to read an identifier as a quantity on an axis.</summary>
/// <param name="Role">The word that states the axis.</param>
/// <param name="Stem">The name in lower case without underscores, with a star for the role: <c>i*ref</c>.</param>
/// <param name="Start">Where the role starts in the identifier.</param>
/// <param name="Fit">How well the role stands out.</param>
public sealed record RoleReading(Role Role, string Stem, int Start, RoleFit Fit)
{
    public RoleFamily Family => Role.Family;

    public FrameKind Kind => Family.Kind;

    public int Axis => Role.Axis;

    public int Length => Role.Word.Length;

    /// <summary>Whether it is believable with no twin. The V of <c>V_bus</c> is a voltage, and no phase.</summary>
    public bool StandsAlone => Fit != RoleFit.Loose && !(Role.Word is "u" or "v" && Stem is ['*', _, ..]);
}

/// <summary>How well a role stands out in a name, best first.</summary>
public enum RoleFit
{
    /// <summary>It is a word of its own: <c>errD</c>, <c>i_alpha</c>, <c>I1</c>.</summary>
    Word,

    /// <summary>It is joined to the usual symbols: <c>Isq</c>, <c>m_vx</c>, <c>idRef</c>, <c>Vds</c>.</summary>
    Symbol,

    /// <summary>It starts or ends some other word: <c>errd</c>, but <c>speed</c> too. It needs a twin.</summary>
    Loose,
}
