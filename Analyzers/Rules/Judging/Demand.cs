namespace Transforms.Analyzers.Judging;

/// <summary>A value, on the right, that goes to a member or an operator which takes one measure.</summary>
/// <param name="need">Says what it takes.</param>
internal sealed class Demand(Measure wanted, Fact given, string need)
    : Meeting(new(null, given.Code) { Measure = wanted }, given, given.Code)
{
    public string Need => need;

    /// <summary>Whether a value of the wanted measure stands in the given one's place.</summary>
    public bool IsExchanged { get; init; }

    /// <summary>Whether a factor or a sign elsewhere in the expression may make up for the difference.</summary>
    public bool HasFactor { get; init; }

    /// <summary>Gives a finding its fix, where only one is possible.</summary>
    public Func<Finding, Finding>? Cure { get; init; }
}
