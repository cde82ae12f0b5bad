namespace Transforms.Analyzers.Angles;

/// <summary>Finds an angular velocity or a torque that a plain kernel takes across a mirror.</summary>
internal sealed class AxialCheck(BodyIndex body)
{
    private const int MaximumSteps = 6;

    public static void Check(IInvocationOperation call, BodyIndex body, DeclaredLabels labels, Action<Finding> report)
    {
        IMethodSymbol method = call.TargetMethod;
        bool isOnSource =
            method is { IsStatic: false, ReturnsVoid: false }
            && labels.FrameOf(method.Parameters.FirstOrDefault()?.Type) is null;
        IOperation? value = isOnSource ? call.Instance : call.Argument(0);
        IOperation? destination = method.ReturnsVoid ? call.Argument(method.Parameters.Length - 1) : null;
        if (
            labels.FrameOf(Element(value?.Type, "ReadOnlySpan")) is { Frame: { Winding: null } source }
            && labels.FrameOf(Element(destination?.Type ?? call.Type, "Span")) is { Frame: var target }
            && source.Type != target.Type
            && source.IsRelatedTo(target)
            && (method.Transform is { } transform ? !transform.IsAxial : labels.GeneratedIn(method) is not null)
            && new AxialCheck(body).WronglySigned(call, value!, destination, (source, target)) is { } named
        )
        {
            string message =
                $"'{named.Name}' is named as an angular velocity or a torque, but {source.Name} and {target.Name} are "
                + $"mirror images: {method.Name} gives it the wrong sign. Declare the route with [Transform(Axial = true)].";
            report(new Finding(AngleRules.Axial, call.Syntax, message));
        }
    }

    // A frame that is named for a gyro has the matrix that its values need, and one gain below 0 is a reversal.
    private static bool IsForAxialVectors(Frame frame) =>
        Lexicon.Axial.IsIn(frame.Name)
        || Lexicon.Angular.IsIn(frame.Name)
        || (frame.Step is ScaledStep scaled && scaled.Gains.All(gain => gain < 0));

    private static ITypeSymbol? Element(ITypeSymbol? type, string span) => type?.ElementOf(span) ?? type;

    // An array becomes a span by an operator.
    private static IOperation? Bare(IOperation? value) =>
        value is IConversionOperation conversion ? Bare(conversion.Operand) : value;

    private static ISymbol? StoreOf(IOperation call) =>
        call.Ancestors().FirstOrDefault(outer => outer is not IConversionOperation) switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            IAssignmentOperation assignment => Place.Of(assignment.Target)?.Symbol,
            _ => null,
        };

    private static bool Negates(IOperation operation) =>
        operation is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus }
        || operation.Number() < 0
        || (operation is IInvocationOperation call && Lexicon.Negation.IsIn(call.TargetMethod.Name))
        || Lexicon.Sign.IsIn(operation.Name());

    /// <summary>The variable that says the value is axial, if the call then gives it the wrong sign.</summary>
    private ISymbol? WronglySigned(
        IOperation call,
        IOperation value,
        IOperation? destination,
        (Frame From, Frame To) ends
    )
    {
        List<Frame> frames = [.. ends.From.Lineage, .. ends.To.Lineage];
        HashSet<string> words = [.. frames.SelectMany(frame => Spelling.Of(frame.Name).Words)];
        List<IOperation> way = [.. Origins(value, MaximumSteps)];
        IEnumerable<ISymbol?> places = way.Append(destination).Select(each => Place.Of(Bare(each))?.Symbol);
        List<ISymbol> variables = [.. places.Append(StoreOf(call)).OfType<ISymbol>()];
        return
            variables.Find(variable => AngleNames.IsAxial(variable.Name, words)) is { } named
            && !frames.Exists(IsForAxialVectors)
            && Route.Between(ends.From, ends.To).Mirrors
            && !MayNegate(call, way, variables)
            ? named
            : null;
    }

    /// <summary>A value and what it is a copy of: through locals, <c>FromVector3</c> and a vector's three numbers.</summary>
    private IEnumerable<IOperation> Origins(IOperation value, int steps)
    {
        value = Bare(value)!;
        IOperation? before = value switch
        {
            IInvocationOperation { TargetMethod.Name: "FromVector3", Arguments: [var vector] } => vector.Value,
            IObjectCreationOperation { Arguments: [var first, _, _] } => (
                Bare(first.Value) as IMemberReferenceOperation
            )?.Instance,
            _ => body.Definitions.Of(value) is { Part: null } write ? write.Value : null,
        };
        return before is null || steps == 0 ? [value] : Origins(before, steps - 1).Prepend(value);
    }

    /// <summary>Whether the code may have put the sign right by hand, in any statement that has the value.</summary>
    private bool MayNegate(IOperation call, List<IOperation> way, List<ISymbol> variables) =>
        body
            .Operations.Where(Negates)
            .Select(StatementOf)
            .Any(statement =>
                statement == StatementOf(call)
                || way.Exists(origin => StatementOf(origin) == statement)
                || variables.Exists(statement.Mentions)
            );

    private static IOperation StatementOf(IOperation operation) =>
        operation.Ancestors().TakeWhile(outer => outer is not IBlockOperation).LastOrDefault() ?? operation;
}
