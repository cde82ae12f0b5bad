namespace Transforms.Analyzers.Mirrors;

/// <summary>One place where an expression uses something that is on an axis.</summary>
internal sealed record Use(Term Term, Outline Outline, UseContext Context)
{
    /// <summary>The part of the reference that has the tag: <c>piD</c> in <c>piD.Sum</c>.</summary>
    public Term Tagged => TaggedIn(Term);

    public AxisTag Tag => Outline.Tag!;

    /// <summary>Whether its name is an axis and no more, with nothing before it.</summary>
    public bool IsVague => Tag.IsBare && Tagged.Receiver is null;

    /// <summary>Whether both axes may rightly use this one value here.</summary>
    public bool IsShareable =>
        Context.IsShareable || Outline.IsSetting || Tag.Twin is null || (IsVague && !Context.IsPlain);

    private static Term TaggedIn(Term reference) =>
        reference.Outline!.IsOwnTag ? reference : TaggedIn(reference.Receiver!);
}

/// <summary>What an expression does with a part of itself.</summary>
/// <param name="Hash">Stands for the factors and the calls around the part, with their axes rubbed out.</param>
internal readonly record struct UseContext(long Hash)
{
    public bool IsNegated { get; init; }

    /// <summary>How many factors multiply it.</summary>
    public int Factors { get; init; }

    /// <summary>Whether it acts as a divisor, a gain, a limit or a condition.</summary>
    public bool IsShareable { get; init; }

    /// <summary>Whether it is written to.</summary>
    public bool IsTarget { get; init; }

    /// <summary>Whether it is the object that a call works on.</summary>
    public bool IsObject { get; init; }

    public bool IsCondition { get; init; }

    public bool IsPlain => Hash == 0;

    public UseContext Shared => this with { IsShareable = true };

    public UseContext Within(long construct) => this with { Hash = Outlines.Mix(Hash, construct) };
}
