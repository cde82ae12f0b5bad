namespace Transforms.Analyzers.Judging;

/// <summary>What an engine has seen in some code.</summary>
internal sealed class Observations
{
    /// <summary>For the judge to decide.</summary>
    public List<Meeting> Meetings { get; } = [];

    /// <summary>The mistakes that are the engine's own question, such as a broken twin or a cast.</summary>
    public List<Finding> Findings { get; } = [];

    /// <summary>The constants that are given as angles. At such an angle, a test may expect d to be α.</summary>
    public List<SyntaxNode> ConstantAngles { get; } = [];

    public void Add(Meeting meeting) => Meetings.Add(meeting);

    public void Add(DiagnosticDescriptor rule, SyntaxNode place, string message) =>
        Findings.Add(new Finding(rule, place, message));

    public void Add(Observations more)
    {
        Meetings.AddRange(more.Meetings);
        Findings.AddRange(more.Findings);
        ConstantAngles.AddRange(more.ConstantAngles);
    }
}
