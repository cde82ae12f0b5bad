using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Flow;

// Deconstructions and patterns.
internal sealed partial class Evaluator
{
    private static IOperation Undeclared(IOperation target) =>
        target is IDeclarationExpressionOperation declaration ? declaration.Expression : target;

    private static ISymbol? DeclaredBy(IOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            _ => null,
        };

    // A loop over an array gets each element as an object, and converts it to the frame.
    private IOperation Whole(IOperation value) =>
        value is IConversionOperation conversion && Labels.FrameOf(value.Type) is null
            ? Whole(conversion.Operand)
            : value;

    private void Deconstruct(IOperation target, IOperation? source, Operand value, SyntaxNode place)
    {
        if (Undeclared(target) is not ITupleOperation { Elements: var variables })
        {
            Write(target, value);
            return;
        }

        Label?[] parts = [.. variables.Select((_, index) => PartOf(source, value.Label, index, variables.Length))];
        for (int index = 0; index < variables.Length; index++)
        {
            IOperation? written = (source as ITupleOperation)?.Elements.ElementAtOrDefault(index);
            var part = new Operand(parts[index], written?.Syntax ?? value.Syntax);
            Deconstruct(variables[index], written is null ? null : Whole(written), part, place);
        }

        string[] names =
        [
            .. variables.Select(variable => Operations.VariableOf(Target(Undeclared(variable)))?.Name ?? "_"),
        ];
        var taken = new Deconstruction(value, parts, names, place);
        if (Labels.FrameOf(source?.Type) is { } rows)
        {
            DeconstructionCheck.CheckFrame(taken, rows, _observed);
        }
        else if (source is not ITupleOperation)
        {
            DeconstructionCheck.CheckSinCos(taken, _observed);
        }
    }

    private Label? PartOf(IOperation? source, Label? whole, int index, int count) =>
        whole switch
        {
            TupleLabel several => several.Items.ElementAtOrDefault(index),
            FrameValue vector when source?.Type is { IsTupleType: true } => From(source, vector.PartAt(index)),
            _ => Framework.DeconstructorOf(source?.Type, count) is { } method
                ? From(source, Declared(method.Parameters[index]))
                : null,
        };

    private void Match(IOperation pattern, Label? value)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (DeclaredBy(pattern) is { } declared)
        {
            Set(declared, value);
        }

        if (pattern is IRecursivePatternOperation recursive)
        {
            MatchParts(recursive);
            return;
        }

        foreach (IOperation part in pattern.ChildOperations.OfType<IPatternOperation>())
        {
            Match(part, null);
        }
    }

    private void MatchParts(IRecursivePatternOperation pattern)
    {
        IMethodSymbol? own = pattern.DeconstructSymbol is IMethodSymbol { IsStatic: false } method ? method : null;
        for (int index = 0; index < pattern.DeconstructionSubpatterns.Length; index++)
        {
            IParameterSymbol? parameter = own?.Parameters.ElementAtOrDefault(index);
            Match(pattern.DeconstructionSubpatterns[index], parameter is null ? null : Labels.Of(parameter));
        }

        foreach (IPropertySubpatternOperation property in pattern.PropertySubpatterns)
        {
            Match(
                property.Pattern,
                property.Member is IMemberReferenceOperation member ? Labels.Of(member.Member) : null
            );
        }
    }
}
