using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Formulas;

/// <summary>Tells the numbers of geometry, such as 1/√3, from the parameters of a plant, such as an inductance.</summary>
internal sealed class NamedNumbers(Compilation compilation)
{
    private const int LargestSmallNumber = 12;
    private const double ThreeDigits = 0.005;

    private readonly ConcurrentDictionary<ISymbol, IOperation?> _initializers = new(SymbolEqualityComparer.Default);

    /// <summary>Whether a number's square is a small fraction, to three digits.</summary>
    public static bool IsGeometric(double number)
    {
        double square = number * number;
        int[] denominators = [1, 2, 3, 4, 6, 9];
        int[] numerators = [1, 2, 3, 4, 9];
        return denominators.Any(bottom =>
            numerators.Any(top => Math.Abs((square * bottom / top) - 1) < 2 * ThreeDigits)
        );
    }

    /// <summary>Whether a named constant belongs to a formula. A gain of 2 or 0.5 may be anybody's.</summary>
    public static bool IsPartOfFormula(string name, double value)
    {
        bool isRound = value * 2 == Math.Round(value * 2) && Math.Abs(value) <= LargestSmallNumber;
        return Lexicon.Mathematical.IsIn(name) || (IsGeometric(value) && !isRound);
    }

    /// <summary>What a read-only field or property is given, if no constructor may give it something else.</summary>
    public IOperation? InitializerOf(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true, IsStatic: true }
            ? _initializers.GetOrAdd(member, Read)
            : null;

    private static bool IsNamedInConstructor(ISymbol member) =>
        member
            .ContainingType.Constructors.SelectMany(constructor => constructor.DeclaringSyntaxReferences)
            .Select(reference => reference.GetSyntax())
            .OfType<ConstructorDeclarationSyntax>()
            .Any(constructor => constructor.DescendantTokens().Any(token => token.ValueText == member.Name));

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "Once for each constant, in any file."
    )]
    private IOperation? Read(ISymbol member)
    {
        ExpressionSyntax? value = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        while (value is ParenthesizedExpressionSyntax grouped)
        {
            value = grouped.Expression;
        }

        if (value is null || !compilation.ContainsSyntaxTree(value.SyntaxTree) || IsNamedInConstructor(member))
        {
            return null;
        }

        return compilation.GetSemanticModel(value.SyntaxTree).GetOperation(value);
    }
}
