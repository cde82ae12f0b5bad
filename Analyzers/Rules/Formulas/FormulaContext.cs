using System.Collections.Concurrent;

namespace Transforms.Analyzers.Formulas;

/// <summary>What the checks of hand-written formulas keep for a whole compilation.</summary>
internal sealed class FormulaContext(DeclaredLabels labels, NamedNumbers numbers)
{
    private readonly ConcurrentDictionary<(FrameRows, FrameRows), DeclaredTransform?> _transforms = new();

    public DeclaredLabels Labels => labels;

    public NamedNumbers Numbers => numbers;

    /// <summary>The transform between two frames, if it is one that a formula can be held against.</summary>
    public DeclaredTransform? Between(FrameRows source, FrameRows target) =>
        _transforms.GetOrAdd((source, target), static pair => DeclaredTransform.Between(pair.Item1, pair.Item2));
}
