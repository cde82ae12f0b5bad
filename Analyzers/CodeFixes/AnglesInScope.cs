using Transforms.Analyzers.Checks;
using Transforms.Analyzers.Labels;
using Transforms.Generator.Printing;

namespace Transforms.CodeFixes;

/// <summary>Finds the one variable or member at a place that is a kernel's angle. It never makes one up.</summary>
internal sealed class AnglesInScope(SemanticModel model, ExpressionSyntax place, DeclaredLabels labels)
{
    /// <summary>The name to pass for a parameter that is labelled as an angle, or null unless exactly one fits.</summary>
    public string? For(IParameterSymbol parameter, bool allowsSinCos)
    {
        if (labels.Of(parameter) is not Angle { Frame: { } frame } wanted)
        {
            return null;
        }

        List<ISymbol> typed = [.. model.LookupSymbols(place.SpanStart).Where(symbol => symbol is not IMethodSymbol && symbol.ValueType is { } type
            && (type.Is(parameter.Type) || (allowsSinCos && type.SinCosNumber is { } number && number == parameter.Type.Number)) && IsReadable(symbol))];

        // The surest evidence first: a label, then the angle's own name, then a name or type that says only that it is an angle.
        string? name = frame.Frame.NearestAngle!.Name;
        List<ISymbol> unlabelled = [.. typed.Where(symbol => labels.Of(symbol) is null && !Contradicts(NameHints.Of(symbol.Name), symbol))];
        List<ISymbol>[] ranks =
        [
            [.. typed.Where(symbol => labels.Of(symbol) is Angle { Frame: { } given, InDegrees: false } && AngleCheck.Fits(frame, given))],
            [.. unlabelled.Where(symbol => name is not null && Qualifiers(symbol).SequenceEqual(NameHints.Words(name).Where(word => !IsAngleWord(word))) && (symbol.Name == name || Qualifiers(symbol).Any()))],
            [.. unlabelled.Where(symbol => !Qualifiers(symbol).Any() && NameHints.Words(symbol.Name).Count > 0 || (name is null && IsAngle(symbol)) || (symbol.ValueType!.SinCosNumber is not null && symbol.Name.Length <= 2))],
        ];
        return ranks.FirstOrDefault(rank => rank.Count > 0) is [var found] ? Names.Escape(found.Name) : null;

        bool Contradicts(Label? hint, ISymbol symbol) => symbol.ValueType!.SinCosNumber is null && hint is Trigonometric or Angle { InDegrees: true }
            || (hint is Angle { IsMechanical: true } && AngleCheck.WantsElectrical(wanted));
    }

    private static bool IsAngleWord(string word) => word is "theta" or "θ" or "angle" or "phi" or "radians" or "rad" or "sin" or "cos" or "sincos" or "electrical" or "elec" or "e";

    private static bool IsAngle(ISymbol symbol) => symbol.ValueType!.SinCosNumber is not null || NameHints.Words(symbol.Name).Any(word => word is "theta" or "θ" or "angle");

    private static IEnumerable<string> Qualifiers(ISymbol symbol) => NameHints.Words(symbol.Name).Where(word => !IsAngleWord(word) || symbol.Name is "e");

    private bool IsReadable(ISymbol symbol)
    {
        if (symbol is ILocalSymbol { IsConst: false } or IParameterSymbol { RefKind: RefKind.Out })
        {
            return model.AnalyzeDataFlow(place) is { Succeeded: true } flow && flow.DefinitelyAssignedOnEntry.Contains(symbol, SymbolEqualityComparer.Default);
        }

        // Binding the name here rules out an instance member in static code.
        return symbol is not IPropertySymbol { GetMethod: null }
            && model.GetSpeculativeSymbolInfo(place.SpanStart, SyntaxFactory.ParseExpression(Names.Escape(symbol.Name)), SpeculativeBindingOption.BindAsExpression).Symbol is not null;
    }
}
