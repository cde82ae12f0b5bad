using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Reads what some code is for from the syntax and the words around it.</summary>
internal static class Intent
{
    public static bool IsInBranch(SyntaxNode code) => Within(code).SelectMany(ConditionsOf).Any();

    /// <summary>Whether its member is named for axes, as <c>Yx</c> and <c>YUpToZUp</c> are.</summary>
    public static bool IsSwizzle(SyntaxNode code) =>
        Spelling.Of(MemberName(code)).Words.Where(word => word.All("xyz".Contains)).Sum(word => word.Length) > 1;

    /// <summary>Whether a value goes back into the vector that it was read from, which the right order would leave as it is.</summary>
    public static bool IsStoredBack(SyntaxNode value, SyntaxNode? vector) =>
        value
            .FirstAncestorOrSelf<AssignmentExpressionSyntax>()
            ?.Left.DescendantNodesAndSelf()
            .Any(node => SyntaxFactory.AreEquivalent(node, vector)) == true;

    /// <summary>Whether the value that an argument list or an initializer builds is a factor of a product.</summary>
    public static bool IsInProduct(SyntaxNode list) =>
        list.Parent is BaseObjectCreationExpressionSyntax creation
        && creation.Parent?.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression;

    /// <summary>Whether an option chooses a mirrored vector, as for a sensor that is wired the other way.</summary>
    public static bool IsChosenMirror(SyntaxNode code) =>
        IsChosenBy(code, Lexicon.Reversal)
        || IsChosenBy(code, Lexicon.Exchange)
        || Within(code).Any(IsOtherwiseUnchanged);

    /// <summary>Whether a condition is named for other wiring, or for a fault.</summary>
    public static bool IsOption(SyntaxNode condition) =>
        new[] { Lexicon.Reversal, Lexicon.Exchange, Lexicon.Tie }.Any(words => Mentions(condition, words));

    /// <summary>
    /// Whether a product of two vectors only serves to find how they lie: it is tested, or gives an angle or an axis.
    /// </summary>
    public static bool FindsATurn(SyntaxNode product) =>
        product.Parent is BinaryExpressionSyntax { OperatorToken.Text: "<" or ">" or "<=" or ">=" }
        || product.Parent?.Parent?.Parent is InvocationExpressionSyntax call
            && call.Expression.GetLastToken().ValueText == "Normalize"
        || Lexicon.Attitude.IsIn(MemberName(product))
        || product
            .MemberAround()
            .DescendantTokens()
            .Any(token => token.ValueText is "Acos" or "Asin" or "Atan2" or "Quaternion");

    /// <summary>Whether two values change places on purpose: by an option, or as the member's job.</summary>
    public static bool IsMeantSwap(SyntaxNode code) =>
        IsChosenMirror(code) || Lexicon.Transposition.IsSubjectOf(MemberName(code));

    /// <summary>Whether an equality, an assertion or a variable so named expects two frames to agree.</summary>
    public static bool IsExpectation(SyntaxNode code) =>
        Within(code)
            .Any(node =>
                node switch
                {
                    BinaryExpressionSyntax test => test.OperatorToken.Text is "==" or "!=",
                    InvocationExpressionSyntax call => Mentions(call.Expression, Lexicon.Expectation),
                    VariableDeclaratorSyntax variable => Lexicon.Expectation.IsIn(variable.Identifier.ValueText),
                    _ => false,
                }
            );

    /// <summary>Whether its member or its branch is named for phases that are joined.</summary>
    public static bool IsTie(SyntaxNode code) => IsChosenBy(code, Lexicon.Tie) || Lexicon.Tie.IsIn(MemberName(code));

    /// <summary>Whether its member is named for the other order of the phases.</summary>
    public static bool ReversesPhases(SyntaxNode code) => Lexicon.PhaseOrder.IsIn(MemberName(code));

    /// <summary>Whether a sum goes to a checksum, or to the sink that keeps a benchmark's results alive.</summary>
    public static bool IsDigest(SyntaxNode sum) =>
        Within(sum)
            .Any(node =>
                node switch
                {
                    AssignmentExpressionSyntax store => Lexicon.Digest.IsSubjectOf(store.Left.GetLastToken().ValueText),
                    VariableDeclaratorSyntax variable => Lexicon.Digest.IsSubjectOf(variable.Identifier.ValueText),
                    _ => Lexicon.Digest.IsSubjectOf(NameOf(node) ?? ""),
                }
            );

    /// <summary>Whether a value of unknown sign may be the −q of (−q, d), as <c>Saturate(-flux.Q)</c> is.</summary>
    public static bool MayHideNegation(SyntaxNode value) =>
        value
            .DescendantNodesAndSelf()
            .Any(node =>
                node.IsKind(SyntaxKind.UnaryMinusExpression)
                || (
                    node is IdentifierNameSyntax name
                    && name.Identifier.ValueText is [>= 'A' and <= 'Z', ..] and var called
                    && Lexicon.Negation.Contains(Spelling.Of(called).Words[0])
                )
            );

    public static bool IsChosenBy(SyntaxNode code, Vocabulary words) =>
        Within(code).SelectMany(ConditionsOf).Any(condition => Mentions(condition, words));

    private static IEnumerable<SyntaxNode> Within(SyntaxNode code) =>
        code.AncestorsAndSelf().TakeWhile(node => node is not BaseTypeDeclarationSyntax);

    /// <summary>What decides whether a node runs, of that which stands right beside it.</summary>
    private static IEnumerable<SyntaxNode> ConditionsOf(SyntaxNode node) =>
        node.Parent switch
        {
            ConditionalExpressionSyntax choice => [choice.Condition],
            IfStatementSyntax choice => [choice.Condition],
            SwitchExpressionArmSyntax arm => [arm.Pattern],
            SwitchExpressionSyntax choice => [choice.GoverningExpression],
            SwitchSectionSyntax section => section.Labels,
            SwitchStatementSyntax choice => [choice.Expression],
            BlockSyntax block => GuardBefore(node, block),
            _ => [],
        };

    private static IEnumerable<SyntaxNode> GuardBefore(SyntaxNode statement, BlockSyntax block) =>
        block.Statements.TakeWhile(each => each != statement).LastOrDefault() is IfStatementSyntax guard
        && guard.Statement is ReturnStatementSyntax or BlockSyntax { Statements: [.., ReturnStatementSyntax] }
            ? [guard.Condition]
            : [];

    // In c ? new(v.Y, v.X) : v, the right order would make the choice pointless.
    private static bool IsOtherwiseUnchanged(SyntaxNode node) =>
        node
            is BaseObjectCreationExpressionSyntax { Parent: ConditionalExpressionSyntax choice, ArgumentList: { } list }
        && (choice.WhenTrue == node ? choice.WhenFalse : choice.WhenTrue) is var other
        && (
            other is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var first, var second] }
                ? list.Arguments is [var one, var another]
                    && one.IsEquivalentTo(second, topLevel: false)
                    && another.IsEquivalentTo(first, topLevel: false)
                : list.Arguments.All(argument =>
                    argument.Expression is MemberAccessExpressionSyntax access
                    && access.Expression.IsEquivalentTo(other, topLevel: false)
                )
        );

    private static bool Mentions(SyntaxNode code, Vocabulary words) =>
        code.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Any(name => words.IsIn(name.Identifier.ValueText));

    private static string MemberName(SyntaxNode code) =>
        Within(code).Select(NameOf).OfType<string>().FirstOrDefault() ?? "";

    private static string? NameOf(SyntaxNode node) =>
        node switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            LocalFunctionStatementSyntax function => function.Identifier.ValueText,
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            _ => null,
        };
}
