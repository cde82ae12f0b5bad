using Transforms.Analyzers.Flow;

namespace Transforms.CodeFixes.Kernels;

/// <summary>Finds the one variable or member at a place that is a kernel's angle. It never makes one up.</summary>
/// <remarks>
/// The candidates are ranked by evidence: a label, then the angle's own name, then a name or a type that says only
/// "an angle". The best rank that has any must have exactly one. For the angle "rotor", <c>rotorAngle</c> beats
/// <c>theta</c>; <c>theta</c> beside <c>angle</c> is a tie, so there is no fix; <c>gridAngle</c> has no rank at all.
/// </remarks>
internal sealed class AnglesInScope(SemanticModel model, ExpressionSyntax place, DeclaredLabels labels)
{
    /// <summary>What to pass for a parameter that is labelled as an angle, or null unless exactly one fits.</summary>
    /// <param name="parameter">The parameter.</param>
    /// <param name="alternative">The type that another overload takes in its place, if there is one.</param>
    public ISymbol? For(IParameterSymbol parameter, ITypeSymbol? alternative)
    {
        if (labels.Of(parameter) is not Angle { Frame: { } frame } wanted)
        {
            return null;
        }

        IEnumerable<ISymbol> typed = model.LookupSymbols(place.SpanStart).Where(HasFittingType);
        List<ISymbol> readable = [.. typed.Where(IsReadable)];
        if (parameter.Type.AttitudeOwner is not null)
        {
            // Its type is its label.
            return readable is [var only] ? only : null;
        }

        List<ISymbol> labelled = [.. readable.Where(symbol => IsLabelledFor(symbol, frame))];
        List<ISymbol> unlabelled =
        [
            .. readable.Where(symbol => labels.Of(symbol) is null && !Contradicts(symbol, wanted)),
        ];

        // Among several angles of one step, only the name tells which is which.
        string? name = frame.AngleFor(parameter.Name).Name;
        IEnumerable<ISymbol>[] ranks =
            frame.OwnAngles.Count > 1
                ? [labelled.Where(HasItsName), unlabelled.Where(HasItsName)]
                : [labelled, unlabelled.Where(HasItsName), unlabelled.Where(symbol => IsSomeAngle(symbol, name))];
        return ranks.Select(rank => rank.ToList()).FirstOrDefault(rank => rank.Count > 0) is [var found] ? found : null;

        bool HasFittingType(ISymbol symbol) =>
            symbol is not IMethodSymbol
            && symbol.ValueType is { } type
            && (type.Is(parameter.Type) || type.Is(alternative));

        bool HasItsName(ISymbol symbol) => name is not null && IsCalledAfter(symbol, name);
    }

    private static bool IsSinCos(ISymbol symbol) => symbol.ValueType?.SinCosNumber is not null;

    private static bool Contradicts(ISymbol symbol, Angle wanted)
    {
        Label? hint = NameHints.Of(symbol.Name);
        bool isNoRadians = !IsSinCos(symbol) && hint is Trigonometric or Angle { InDegrees: true };
        return isNoRadians || (hint is Angle { IsMechanical: true } && wanted.IsElectrical);
    }

    private static bool IsCalledAfter(ISymbol symbol, string angle)
    {
        List<string> qualifiers = Qualifiers(symbol.Name);
        return symbol.Name == angle || (qualifiers.Count > 0 && qualifiers.SequenceEqual(Qualifiers(angle)));
    }

    private static bool IsSomeAngle(ISymbol symbol, string? wantedName)
    {
        List<string> words = WordsOf(symbol.Name);
        bool saysOnlyAngle = words.Count > 0 && Qualifiers(symbol.Name).Count == 0;
        bool isShortSinCos = IsSinCos(symbol) && symbol.Name.Length <= 2;
        bool isAnyAngle = IsSinCos(symbol) || Lexicon.Angle.IsIn(words);
        return saysOnlyAngle || isShortSinCos || (wantedName is null && isAnyAngle);
    }

    /// <summary>What a name says besides that it is an angle. The e of thetaE says nothing, but a lone e is no angle.</summary>
    private static List<string> Qualifiers(string name)
    {
        List<string> words = WordsOf(name);
        return words is ["e"] ? words : words.FindAll(word => !SaysOnlyAngle(word));
    }

    private static List<string> WordsOf(string name) =>
        [.. Spelling.Of(name).Words.Where(word => !char.IsDigit(word[0]))];

    private static bool SaysOnlyAngle(string word) =>
        Lexicon.Angle.Contains(word)
        || Lexicon.Radians.Contains(word)
        || Lexicon.Electrical.MayContain(word)
        || Lexicon.Sine.Contains(word)
        || Lexicon.Cosine.Contains(word)
        || word == "sincos";

    private bool IsLabelledFor(ISymbol symbol, FrameRows frame) =>
        labels.Of(symbol) is Angle { Frame: { } given, InDegrees: false } && AngleCheck.Fits(frame, given);

    private bool IsReadable(ISymbol symbol)
    {
        if (symbol is ILocalSymbol { IsConst: false } or IParameterSymbol { RefKind: RefKind.Out })
        {
            return model.AnalyzeDataFlow(place) is { Succeeded: true } flow
                && flow.DefinitelyAssignedOnEntry.Contains(symbol, SymbolEqualityComparer.Default);
        }

        // Binding the name here rules out an instance member in static code.
        ExpressionSyntax name = SyntaxFactory.ParseExpression(Names.Escape(symbol.Name));
        return symbol is not IPropertySymbol { GetMethod: null } && model.BindAt(place, name) is not null;
    }
}
