using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Measures;

/// <summary>Records the values that go to a kernel's angle or to a <c>SinCos</c>, also by way of a helper.</summary>
internal sealed class AngleDemands(
    MeasureReader reader,
    DeclaredLabels labels,
    Func<IMethodSymbol, VariableIndex?> helperOf,
    Observations observed
)
{
    private readonly Roles _roles = new(reader.Variables, labels);

    public void Add(IArgumentOperation argument)
    {
        if (
            argument is not { Parameter.Type.Number.IsFixed: false, Parent: IInvocationOperation call }
            || (UnitOf(argument) is null ? SinkInHelper(argument, call.TargetMethod) : argument) is not { } sink
        )
        {
            return;
        }

        // Other engines read the names of what goes straight to radians.
        Measure unit = UnitOf(sink)!.Value;
        bool readsNames = unit != Measure.Radians || sink != argument;
        Fact? given = Given(argument.Value.WithoutConversions(), readsNames);
        string? wanted = given?.Measure switch
        {
            Measure.ShaftAngle when IsElectrical(sink) => "the electrical angle",
            Measure.Degrees when !readsNames => null,
            { } other when other.IsAngle() => $"an angle in {unit.ToString().ToLowerInvariant()}",
            { } other when other.IsSpeed() || other == Measure.Winding => "an angle",
            _ => null,
        };
        if (wanted is not null)
        {
            string need = $"'{call.TargetMethod.Name}' takes {wanted}";
            observed.Add(new Demand(unit, given!, need) { Cure = FactoryFor(call, given!.Measure!.Value) });
        }
    }

    // The terms of a sum may be in two units.
    private Func<Finding, Finding>? FactoryFor(IInvocationOperation call, Measure given) =>
        given.IsAngle()
        && call.AngleOfSinCos() is { Syntax: not ArgumentSyntax { NameColon: not null } } angle
        && reader.Variables.Behind(angle.Value).Operands()
            is not
            (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, _, _)
        && call.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: var name } }
            ? finding => finding.Replacing(name.GetLocation(), $"From{given}")
            : null;

    private Measure? UnitOf(IArgumentOperation argument) =>
        (argument.Parameter, argument.Parameter?.ContainingType?.SinCosNumber is not null) switch
        {
            ({ Name: "radians" }, true) => Measure.Radians,
            ({ Name: "degrees" }, true) => Measure.Degrees,
            ({ Name: "turns" }, true) => Measure.Turns,
            ({ IsWritten: false } parameter, _) when labels.Of(parameter) is Angle { InDegrees: false } =>
                Measure.Radians,
            _ => null,
        };

    // A SinCos is for the frame that it goes on to.
    private bool IsElectrical(IArgumentOperation sink) =>
        sink.Parameter!.ContainingType.SinCosNumber is null
            ? labels.Of(sink.Parameter) is Angle { IsElectrical: true }
            : sink.Parent!.Parent is IArgumentOperation { Parameter: { } outer }
                && labels.Of(outer) is Angle { IsElectrical: true };

    // Radians may still be the shaft's.
    private Fact? Given(IOperation value, bool readsNames) =>
        reader.Of(value) switch
        {
            null => (readsNames ? Named(value) : null) ?? NamedByStore(value) ?? _roles.Of(value),
            { Measure: Measure.Radians } when _roles.Of(value) is { Measure: Measure.ShaftAngle } shaft => shaft,
            var known => known,
        };

    private Fact? NamedByStore(IOperation value) =>
        value.SymbolOf() is IFieldSymbol { DeclaredAccessibility: Accessibility.Private } field
        && reader.Variables.OnlyValueOf(field) is { } stored
        && Named(stored.WithoutConversions()) is { } named
            ? named with
            {
                Code = value.Syntax,
            }
            : null;

    private Fact? Named(IOperation value)
    {
        bool hasTime = Products
            .FactorsOf(reader.Variables.Behind(value))
            .Exists(factor => !factor.IsDivisor && AngleNames.IsTime(factor.Name));
        Measure? measure = value.SymbolOf() switch
        {
            null => null,
            var variable when reader.Variables.IsConverted(variable) => null,
            { Name: var name } when AngleNames.IsSpeed(name, omegaIsSpeed: true) => hasTime ? null : Measure.Speed,
            { Name: var name } => NameHints.Of(name) is Angle { IsMechanical: true } ? Measure.ShaftAngle : null,
        };
        return measure is { } named ? Fact.Of(named, value.Syntax) with { Evidence = Evidence.Name } : null;
    }

    /// <summary>Where a helper gives its parameter as an angle, as it is or with an advance added.</summary>
    private IArgumentOperation? SinkInHelper(IArgumentOperation passed, IMethodSymbol method)
    {
        (IParameterSymbol parameter, string name) = (passed.Parameter!, passed.Value.Name());
        bool isWorthReading =
            AngleNames.IsAngle(parameter.Name)
            || Lexicon.Speed.IsIn(name)
            || Lexicon.Winding.IsIn(name)
            || NameHints.Of(name) is Angle;
        if (
            !isWorthReading
            || helperOf(method) is not { } helper
            || helper.WritesTo(parameter.OriginalDefinition).Any()
        )
        {
            return null;
        }

        return helper
            .ReadsOf(parameter.OriginalDefinition)
            .Select(read =>
                read.Parent.Operands() is (BinaryOperatorKind.Add, var left, _) && left == read
                    ? read.Parent!.Parent
                    : read.Parent
            )
            .OfType<IArgumentOperation>()
            .FirstOrDefault(argument => UnitOf(argument) is not null);
    }
}
