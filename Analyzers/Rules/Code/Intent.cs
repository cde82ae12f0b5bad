using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Reads from the words around some code that it means what would elsewhere be a mistake.</summary>
internal static class Intent
{
    /// <summary>Whether an option chooses a mirrored vector, as for a sensor that is wired the other way.</summary>
    public static bool IsChosenMirror(SyntaxNode code) =>
        IsChosenBy(code, Lexicon.Reversal)
        || IsChosenBy(code, Lexicon.Exchange)
        || Within(code).Any(IsOtherwiseUnchanged);

    /// <summary>Whether two values change places on purpose: by an option, or as the member's job.</summary>
    public static bool IsMeantSwap(SyntaxNode code) =>
        IsChosenMirror(code) || Lexicon.Transposition.IsIn(MemberName(code));

    /// <summary>Whether an equality, an assertion or a variable so named expects two frames to agree.</summary>
    public static bool IsExpectation(Mismatch mismatch, SyntaxNode code) =>
        mismatch.Kind is MismatchKind.StillAndTurning or MismatchKind.TwoAngles
        && Within(code)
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

    /// <summary>Whether a sum goes to a checksum, or to the sink that keeps a benchmark's results alive.</summary>
    public static bool IsDigest(SyntaxNode sum) =>
        Within(sum)
            .Any(node =>
                node switch
                {
                    AssignmentExpressionSyntax store => Lexicon.Digest.IsIn(store.Left.GetLastToken().ValueText),
                    VariableDeclaratorSyntax variable => Lexicon.Digest.IsIn(variable.Identifier.ValueText),
                    _ => Lexicon.Digest.IsIn(NameOf(node) ?? ""),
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

    private static bool IsChosenBy(SyntaxNode code, Vocabulary words) =>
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
        && list.Arguments.All(argument =>
            argument.Expression is MemberAccessExpressionSyntax access
            && access.Expression.IsEquivalentTo(other, topLevel: false)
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
