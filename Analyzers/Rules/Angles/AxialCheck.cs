namespace Transforms.Analyzers.Angles;

/// <summary>Finds an angular velocity or a torque that a plain kernel takes across a mirror.</summary>
internal sealed class AxialCheck(BodyIndex body)
{
    private const int MaximumSteps = 6;

    public static void Check(IInvocationOperation call, BodyIndex body, DeclaredLabels labels, Action<Finding> report)
    {
        IMethodSymbol method = call.TargetMethod;
        bool isPlain = method.OurAttribute("TransformAttribute") is { } transform
            ? !transform.IsAxial
            : labels.GeneratedIn(method) is not null;
        bool isOnSource =
            !method.IsStatic && labels.FrameOf(method.Parameters.FirstOrDefault()?.Type) is null && !method.ReturnsVoid;
        IOperation? value = isOnSource ? call.Instance : call.Argument(0);
        IOperation? destination = method.ReturnsVoid ? call.Argument(method.Parameters.Length - 1) : null;
        if (
            !isPlain
            || value is null
            || labels.FrameOf(Element(value.Type, "ReadOnlySpan")) is not { Frame: var source }
            || labels.FrameOf(Element(destination?.Type ?? call.Type, "Span")) is not { Frame: var target }
            || source.Winding is not null
            || !source.IsRelatedTo(target)
        )
        {
            return;
        }

        // A frame that is declared for a gyro has the matrix that its values need.
        HashSet<string> frames =
        [
            .. source.Lineage.Concat(target.Lineage).SelectMany(frame => Spelling.Of(frame.Name).Words),
        ];
        if (frames.Any(word => Lexicon.Axial.Contains(word) || Lexicon.Angular.Contains(word)))
        {
            return;
        }

        var check = new AxialCheck(body);
        List<IOperation> way = [.. check.Origins(value, MaximumSteps)];
        List<ISymbol> variables =
        [
            .. way.Append(destination)
                .Select(each => Place.Of(Bare(each))?.Symbol)
                .Append(StoreOf(call))
                .OfType<ISymbol>(),
        ];
        if (
            variables.Find(variable => AngleNames.IsAxial(variable.Name, frames)) is { } named
            && Route.Between(source, target).Mirrors
            && !check.MayNegate(call, way, variables)
        )
        {
            string message =
                $"'{named.Name}' is named as an angular velocity or a torque, but {source.Name} and {target.Name} are mirror "
                + $"images: {method.Name} gives it the wrong sign. Declare the route with [Transform(Axial = true)].";
            report(new Finding(AngleRules.Axial, call.Syntax, message));
        }
    }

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
