using System.Collections.Immutable;
using System.Composition;
using Transforms.Analyzers;
using Transforms.Analyzers.Labels;

namespace Transforms.CodeFixes;

/// <summary>Puts swapped components, or a swapped sine and cosine, in their places.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SwapFix : RewriteFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(MismatchRules.WrongOrder.Id, MismatchRules.SineForCosine.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        var labels = new DeclaredLabels(FrameCatalog.Of(model.Compilation));
        if (diagnostic.Id == MismatchRules.SineForCosine.Id)
        {
            return node is BaseObjectCreationExpressionSyntax { ArgumentList: { Arguments.Count: 2 } list } ? Reorder("Swap the sine and the cosine", list, [1, 0]) : null;
        }

        if (!diagnostic.Properties.TryGetValue(MismatchRules.MovesProperty, out string? moves))
        {
            return Deconstruction(node, model, labels);
        }

        // The analyzer has followed each value to its axis. Here each goes to the place that is for that axis.
        SyntaxNode? group = node.Ancestors().FirstOrDefault(ancestor => ancestor is ArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax or StatementSyntax);
        Dictionary<int, (int Place, int Value)> axes = MismatchRules.ReadMoves(moves!);
        List<(int Place, int Value)?> items = [.. Items(group).Select(item => axes.Where(move => item.Span.Contains(move.Key)).Select(move => ((int, int)?)move.Value).FirstOrDefault())];
        List<int> order = [.. items.Select((item, index) => item is { } move ? items.FindIndex(other => other?.Value == move.Place) : index)];
        return items.Count(item => item is not null) == axes.Count ? Reorder("Put the components in order", group!, order) : null;
    }

    private static Rewrite? Deconstruction(SyntaxNode node, SemanticModel model, DeclaredLabels labels)
    {
        ForEachVariableStatementSyntax? loop = node.FirstAncestorOrSelf<ForEachVariableStatementSyntax>(each => each.Variable.Span.Contains(node.Span));
        var assignment = node as AssignmentExpressionSyntax;
        ExpressionSyntax? target = assignment?.Left ?? loop?.Variable;
        DeconstructionInfo? info = assignment is not null ? model.GetDeconstructionInfo(assignment) : loop is not null ? model.GetDeconstructionInfo(loop) : null;
        if (info?.Method is not { } method || labels.FrameOf(method.ContainingType) is not { } rows)
        {
            return null;
        }

        SyntaxNode group = target is DeclarationExpressionSyntax declaration ? declaration.Designation : target!;
        List<int?> stated = [.. RoleNames.Of([.. Items(group).Select(item => item.GetLastToken().ValueText)], rows.Frame.Kind)];
        var unnamed = new Queue<int>(Enumerable.Range(0, stated.Count).Where(index => stated[index] is null));
        IEnumerable<int> order = method.Parameters.Select(parameter => labels.ComponentOf(parameter)?.Axis?.Axis)
            .Select(axis => axis is not null && stated.Contains(axis) ? stated.IndexOf(axis) : unnamed.Count > 0 ? unnamed.Dequeue() : -1);
        return Reorder("Put the variables in order", group, [.. order]);
    }

    private static List<SyntaxNode> Items(SyntaxNode? group) => group switch
    {
        ArgumentListSyntax list => [.. list.Arguments.Select(argument => argument.Expression)],
        TupleExpressionSyntax tuple => [.. tuple.Arguments.Select(argument => argument.Expression)],
        InitializerExpressionSyntax initializer => [.. initializer.Expressions.Select(expression => (expression as AssignmentExpressionSyntax)?.Right ?? expression)],
        ParenthesizedVariableDesignationSyntax variables => [.. variables.Variables],
        _ => [],
    };

    // Place i gets the item that was at order[i].
    private static Rewrite? Reorder(string title, SyntaxNode group, List<int> order) => order.Contains(-1) || order.Distinct().Count() != Items(group).Count ? null : new(title, group, current =>
    {
        List<SyntaxNode> items = Items(current);
        return current.ReplaceNodes(items, (item, _) => items[order[items.IndexOf(item)]].WithTriviaFrom(item));
    });
}
