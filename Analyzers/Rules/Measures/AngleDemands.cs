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
            argument
            is not {
                Parameter: { RefKind: RefKind.None or RefKind.In, Type.Number.IsFixed: false } parameter,
                Parent: IInvocationOperation call
            }
        )
        {
            return;
        }

        IArgumentOperation? sink = UnitOf(argument) is not null ? argument : SinkInHelper(parameter, call.TargetMethod);
        if (sink is null || UnitOf(sink) is not { } unit || Given(argument) is not { Measure: { } measure } given)
        {
            return;
        }

        // Flow finds degrees that go straight to radians, since it follows them through sums and constants.
        bool isWrong = measure switch
        {
            Measure.ShaftAngle => IsElectrical(sink),
            Measure.Degrees => unit != Measure.Radians || sink != argument,
            _ => !measure.IsQuantity(),
        };
        if (isWrong)
        {
            string angle =
                measure.IsAngle() ? $"an angle in {unit.ToString().ToLowerInvariant()}"
                : measure.IsSpeed() ? "an angle"
                : "the electrical angle";
            Fact wanted = new(null, argument.Value.Syntax) { Measure = unit };
            observed.Add(
                new Demand(wanted, given, $"'{call.TargetMethod.Name}' takes {angle}")
                {
                    Cure = FactoryFor(call, measure),
                }
            );
        }
    }

    private static Func<Finding, Finding>? FactoryFor(IInvocationOperation call, Measure given) =>
        given.IsAngle()
        && call.AngleOfSinCos() is not null
        && call.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: var name } }
            ? finding => finding.Replacing(name.GetLocation(), $"From{given}")
            : null;

    private Measure? UnitOf(IArgumentOperation argument) =>
        argument.Parameter switch
        {
            { ContainingType.SinCosNumber: not null, Name: var name } => Enum.TryParse(
                name,
                ignoreCase: true,
                out Measure unit
            )
                ? unit
                : null,
            { } parameter when labels.Of(parameter) is Angle { InDegrees: false } => Measure.Radians,
            _ => null,
        };

    // A SinCos is for the frame that it goes on to.
    private bool IsElectrical(IArgumentOperation sink) =>
        sink.Parameter!.ContainingType.SinCosNumber is null
            ? labels.Of(sink.Parameter) is Angle { IsElectrical: true }
            : sink.Parent!.Parent is IArgumentOperation { Parameter: { } outer }
                && labels.Of(outer) is Angle { IsElectrical: true };

    private Fact? Given(IArgumentOperation argument)
    {
        IOperation value = argument.Value.WithoutConversions();
        Fact? known = reader.Of(value);
        if (known is not null && known.Measure != Measure.Radians)
        {
            return known;
        }

        string name = value.SymbolOf()?.Name ?? "";
        Measure? named =
            UnitOf(argument) is not null && argument.Parameter!.Name is not ("degrees" or "turns")
            || !value.IsVariable()
            || reader
                .Variables.WritesTo(value.SymbolOf()!)
                .Any(write => write.Value?.Mentions(value.SymbolOf()!) == true)
                ? null
            : NameHints.Of(name) is Angle { IsMechanical: true } && known is null ? Measure.ShaftAngle
            : known is null
            && AngleNames.IsSpeed(name, omegaIsSpeed: true)
            && !reader
                .Variables.Behind(value)
                .DescendantsAndSelf()
                .Any(part =>
                    AngleNames.IsTime(part.SymbolOf()?.Name ?? "")
                    && Products
                        .FactorsOf(Products.Around(part))
                        .Exists(factor => factor.Value == part && !factor.IsDivisor)
                )
                ? Measure.Speed
            : null;
        return named is not null
                ? new(null, value.Syntax)
                {
                    Measure = named,
                    Witness = value.Syntax,
                    Evidence = Evidence.Name,
                }
            : _roles.Of(argument) is { } role
            && (known is null || role.Measure == Measure.ShaftAngle)
            && (role.Measure != Measure.ShaftAngle || argument.Parameter!.Name is not ("degrees" or "turns"))
                ? role
            : known;
    }

    /// <summary>Where a helper gives its parameter as an angle, as it is or with an advance added.</summary>
    private IArgumentOperation? SinkInHelper(IParameterSymbol parameter, IMethodSymbol method)
    {
        if (
            !AngleNames.IsAngle(parameter.Name)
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
