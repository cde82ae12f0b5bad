namespace Transforms.Analyzers.Formulas;

/// <summary>What a written transform is, held against the declared one. Null is for what may be meant.</summary>
internal abstract record Verdict;

internal sealed record SameTransform : Verdict;

/// <summary>The matrix of another scaling, which is the declared one times <paramref name="Gain"/>.</summary>
internal sealed record RescaledTransform(Scaling Scaling, double Gain) : Verdict;

/// <summary>Any other difference, with a phrase that says what it is.</summary>
internal sealed record WrongTransform(string Evidence) : Verdict;
