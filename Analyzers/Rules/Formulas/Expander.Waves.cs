namespace Transforms.Analyzers.Formulas;

// Sines and cosines, however they are come by.
internal sealed partial class Expander
{
    /// <summary>Whether a routine may have a sine or a cosine. One with none writes no turn.</summary>
    public static bool MayHaveWave(Routine routine, BodyIndex body) =>
        routine.Symbols.Any(MayNameWave)
        || body.Calls.Exists(call => Framework.IsComplex(call.Type))
        || body.Writers.Any(writer => writer.Kind == OperationKind.DeconstructionAssignment);

    // A turn needs a sine. The cosine of a shifted angle yields one, but a variable named c never does.
    private static bool MayNameWave(ISymbol symbol) =>
        symbol.Name is not ("c" or "C") && NameHints.Of(symbol.Name) is Trigonometric;

    /// <summary>A sine or a cosine. That of θ − 2π/3 is written with the sine and cosine of θ.</summary>
    private Polynomial? WaveOf(IOperation argument, bool isSine)
    {
        IOperation angle = argument.WithoutConversions();
        if (Expand(angle).Number is { } constant)
        {
            return Polynomial.Of(isSine ? Math.Sin(constant) : Math.Cos(constant));
        }

        if (
            angle is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum
            || Expand(sum.RightOperand).Number is not { } offset
        )
        {
            return Polynomial.Of(new Wave(InputOf(angle), isSine));
        }

        double shift = sum.OperatorKind == BinaryOperatorKind.Add ? offset : -offset;
        Input unshifted = InputOf(sum.LeftOperand.WithoutConversions());
        var same = Polynomial.Of(new Wave(unshifted, isSine, IsShifted: true), Math.Cos(shift));
        var other = Polynomial.Of(new Wave(unshifted, !isSine, IsShifted: true), Math.Sin(isSine ? shift : -shift));
        return same.Plus(other);
    }

    /// <summary>One half of a <c>SinCos</c>, or of what <c>Math.SinCos</c> returns.</summary>
    private Polynomial? PartOfSinCos(IOperation pair, bool isSine)
    {
        if (pair.Type?.SinCosNumber is { } number)
        {
            return Polynomial.Of(new Wave(InputOf(pair), isSine), number.FullScale);
        }

        IOperation source = definitions.Of(pair) is { Part: null, Value: { } value } ? value : pair;
        return
            source is IInvocationOperation { TargetMethod: { Name: "SinCos" } method, Arguments: [var angle] }
            && method.IsMathematics()
            ? WaveOf(angle.Value, isSine)
            : null;
    }

    private Polynomial? WaveByName(IOperation read, string name)
    {
        IReadOnlyList<string> words = Spelling.Of(name).Words;
        bool isSine = words is ["s"] || words.Any(Lexicon.Sine.Contains);
        bool isCosine = words is ["c"] || words.Any(Lexicon.Cosine.Contains);
        if (isSine == isCosine)
        {
            return null;
        }

        IEnumerable<string> rest =
            words.Count == 1 ? [] : words.Where(word => !Lexicon.Sine.Contains(word) && !Lexicon.Cosine.Contains(word));
        Input input = InputOf(read);
        string angle = string.Join("_", rest.Prepend(input.Place?.Holder?.Symbol.Name ?? ""));
        return Polynomial.Of(new NamedWave(input, angle, isSine));
    }
}
