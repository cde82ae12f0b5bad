using System.Collections.Immutable;
using System.Composition;
using System.Globalization;

namespace Transforms.CodeFixes;

/// <summary>Puts swapped components, or a swapped sine and cosine, in their places.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SwapFix : RewriteFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(MismatchRules.WrongOrder.Id, MismatchRules.SineForCosine.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        if (diagnostic.Id == MismatchRules.SineForCosine.Id)
        {
            return node is BaseObjectCreationExpressionSyntax { ArgumentList: { Arguments.Count: 2 } list }
                ? Reorder("Swap the sine and the cosine", list, [1, 0])
                : null;
        }

        return diagnostic.Properties.TryGetValue(MismatchRules.MovesProperty, out string? moves)
            ? Components(node, ReadMoves(moves!))
            : Variables(node, model);
    }

    private static Dictionary<int, (int Place, int Value)> ReadMoves(string moves)
    {
        Dictionary<int, (int Place, int Value)> byPosition = [];
        foreach (string move in moves.Split(';').AsEnumerable().Reverse())
        {
            int[] numbers = [.. move.Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
            byPosition[numbers[0]] = (numbers[1], numbers[2]);
        }

        return byPosition;
    }

    /// <summary>The analyzer has followed each value to its axis. Here each goes to the place for that axis.</summary>
    private static Rewrite? Components(SyntaxNode node, Dictionary<int, (int Place, int Value)> movesByPosition)
    {
        SyntaxNode? group = node.Ancestors().FirstOrDefault(EndsGroup);
        List<(int Place, int Value)?> moves = [.. Items(group).Select(MoveIn)];
        if (moves.Count(move => move is not null) != movesByPosition.Count)
        {
            return null;
        }

        List<int?> axes = [.. moves.Select(move => move?.Value)];
        IEnumerable<int?> order = moves.Select(
            (move, index) => move is { } misplaced ? IndexOf(axes, misplaced.Place) : index
        );
        return Reorder("Put the components in order", group!, [.. order]);

        (int Place, int Value)? MoveIn(SyntaxNode item) =>
            movesByPosition
                .Where(move => item.Span.Contains(move.Key))
                .Select(move => ((int, int)?)move.Value)
                .FirstOrDefault();
    }

    /// <summary>Each variable of a deconstruction goes to the axis that it is named for, and the others fill up.</summary>
    private static Rewrite? Variables(SyntaxNode node, SemanticModel model)
    {
        var labels = new DeclaredLabels(FrameCatalog.Of(model.Compilation));
        if (
            DeconstructionAt(node, model) is not (var target, { } method)
            || labels.FrameOf(method.ContainingType) is not { } rows
        )
        {
            return null;
        }

        SyntaxNode group = target is DeclarationExpressionSyntax declaration ? declaration.Designation : target;
        List<string> names = [.. Items(group).Select(item => item.GetLastToken().ValueText)];
        List<int?> stated = [.. rows.AxesNamedBy(names)];
        var unnamed = new Queue<int>(Enumerable.Range(0, stated.Count).Where(index => stated[index] is null));
        List<int?> order = [];
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            int? named = labels.ComponentOf(parameter)?.Axis is { } axis ? IndexOf(stated, axis.Axis) : null;
            order.Add(named ?? (unnamed.Count > 0 ? unnamed.Dequeue() : null));
        }

        return Reorder("Put the variables in order", group, order);
    }

    private static (ExpressionSyntax Target, IMethodSymbol? Method)? DeconstructionAt(
        SyntaxNode node,
        SemanticModel model
    )
    {
        if (node is AssignmentExpressionSyntax assignment)
        {
            return (assignment.Left, model.GetDeconstructionInfo(assignment).Method);
        }

        return
            node.FirstAncestorOrSelf<ForEachVariableStatementSyntax>(each => each.Variable.Span.Contains(node.Span))
                is { } loop
            ? (loop.Variable, model.GetDeconstructionInfo(loop).Method)
            : null;
    }

    private static bool EndsGroup(SyntaxNode node) =>
        node is ArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax or StatementSyntax;

    private static int? IndexOf(List<int?> axes, int axis) => axes.Contains(axis) ? axes.IndexOf(axis) : null;

    private static List<SyntaxNode> Items(SyntaxNode? group) =>
        group switch
        {
            ArgumentListSyntax list => [.. list.Arguments.Select(argument => argument.Expression)],
            TupleExpressionSyntax tuple => [.. tuple.Arguments.Select(argument => argument.Expression)],
            InitializerExpressionSyntax initializer =>
            [
                .. initializer.Expressions.Select(expression =>
                    (expression as AssignmentExpressionSyntax)?.Right ?? expression
                ),
            ],
            ParenthesizedVariableDesignationSyntax variables => [.. variables.Variables],
            _ => [],
        };

    /// <summary>Gives place i the item that was at order[i], if that uses each item once.</summary>
    private static Rewrite? Reorder(string title, SyntaxNode group, List<int?> order)
    {
        List<int> sources = [.. order.OfType<int>().Distinct()];
        bool isPermutation = sources.Count == order.Count && sources.Count == Items(group).Count;
        return isPermutation ? new Rewrite(title, group, Reordered) : null;

        SyntaxNode Reordered(SyntaxNode current)
        {
            List<SyntaxNode> items = Items(current);
            return current.ReplaceNodes(items, (item, _) => items[sources[items.IndexOf(item)]].WithTriviaFrom(item));
        }
    }
}
