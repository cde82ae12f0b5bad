using static System.FormattableString;

namespace Transforms.Analyzers.Formulas;

/// <summary>Finds the transforms that a body writes by hand, and reports what the judge says of each.</summary>
internal sealed class TransformCheck(
    List<IOperation> operations,
    BodyIndex body,
    FormulaContext context,
    Action<Finding> report
)
{
    private Expander? _expander;
    private bool? _mayHaveWave;

    private bool MayHaveWave => _mayHaveWave ??= operations.Exists(Expander.MayBeWave);

    public void Check()
    {
        foreach (Filling filling in Filling.In(body, context.Labels, HasPossibleSource))
        {
            _expander ??= new Expander(body.Definitions, context);
            if (
                WrittenTransform.Read(filling, _expander) is { } written
                && context.Between(written.Source, filling.Target) is { } declared
                && Describe(filling, written, declared) is var (rule, message)
            )
            {
                report(
                    WithKernelArguments(new Finding(rule, filling.Code.Syntax, message), filling, written, declared)
                );
            }
        }
    }

    private bool HasPossibleSource(FrameRows target) =>
        body.OpenedFrames.Any(source =>
            context.Between(source, target) is { } route && (route.Angle is null || MayHaveWave)
        );

    private (DiagnosticDescriptor Rule, string Message)? Describe(
        Filling filling,
        WrittenTransform written,
        DeclaredTransform declared
    )
    {
        string route = $"from {declared.Source.Frame.Name} to {declared.Target.Frame.Name}";
        string call = declared.Kernel is { } kernel ? $"Call {kernel}" : "Declare a [Transform] for it";
        switch (new TransformJudge(written, declared, body).Judge())
        {
            case WrongTransform wrong when !IsRightButForTrims(filling, declared) && !IsOtherChoice(filling, declared):
                return (
                    FormulaRules.WrongTransform,
                    $"This is not the declared transform {route}: {wrong.Evidence}. {call}, or correct the formula."
                );
            case RescaledTransform other when !IsRescaledLater(filling):
                Frame frame = declared.ScaledSide;
                string scalings =
                    $"is {Conventions.Describe(other.Scaling)} but {frame.Name} is {Conventions.Describe(Scalings.Of(frame)!.Value)}";
                string effect = Invariant($"the result is {other.Gain:G4} times its value");
                return (
                    FormulaRules.OtherScaling,
                    $"This transform {route} {scalings}: {effect}. {call}, or declare that scaling."
                );
            case SameTransform
                when declared.Kernel is not null && !NamesKernel(body.Owner, declared) && IsComplete(written, declared):
                var comparison = new Comparison(written, declared);
                string proviso = declared.Target.Stored.All(comparison.IsSameOn) ? "" : ", for phases that sum to zero";
                return (FormulaRules.UseKernel, $"This is the declared transform {route}{proviso}. {call}.");
            default:
                return null;
        }
    }

    /// <summary>Whether it leaves out nothing that the kernel would compute, the zero sequence included.</summary>
    private static bool IsComplete(WrittenTransform written, DeclaredTransform declared)
    {
        var comparison = new Comparison(written, declared);
        if (!declared.Source.Frame.Kind.IsPhaseFrame)
        {
            return declared.Target.Stored.All(comparison.IsSameOn);
        }

        return declared.Target.Stored.All(axis => comparison.Outputs.Contains(axis) || comparison.IsSameOn(axis))
            && Math.Abs(declared.Multiple) <= 1;
    }

    private static bool IsRescaledLater(Filling filling) =>
        LaterUses.MayRescale(filling.Code.Syntax)
        || (filling.Variable is { IsLocal: true } variable && LaterUses.MayRescale(variable.Symbol));

    private static bool NamesKernel(ISymbol method, DeclaredTransform declared) =>
        declared.Kernel == $"{method.ContainingType?.Name}.{method.Name}";

    /// <summary>Whether it is meant to differ: an option chooses it, or a branch has the kernel instead.</summary>
    private bool IsOtherChoice(Filling filling, DeclaredTransform declared) =>
        Intent.IsChosenMirror(filling.Code.Syntax)
        || (
            filling.Code.Ancestors().Any(outer => outer is IConditionalOperation or ISwitchExpressionOperation)
            && body.Calls.Exists(call => NamesKernel(call.TargetMethod, declared))
        );

    /// <summary>Whether literals are laid over a right formula, as in <c>1.02f * i.B</c>, to calibrate or weight it.</summary>
    private bool IsRightButForTrims(Filling filling, DeclaredTransform declared)
    {
        // A plain turn has no numbers of its own.
        bool hasOwnNumbers = declared.HasPhases || declared.Angle is null;
        var expander = new Expander(body.Definitions, context, number =>
            !hasOwnNumbers || !NamedNumbers.IsGeometric(number)
        );
        return WrittenTransform.Read(filling, expander) is { } untrimmed
            && new Comparison(untrimmed, declared).Gain is not null;
    }

    /// <summary>What the fix would pass to the kernel, where all of it still has its value at the filling.</summary>
    private Finding WithKernelArguments(
        Finding finding,
        Filling filling,
        WrittenTransform written,
        DeclaredTransform declared
    )
    {
        bool losesNothing =
            filling.IsReplaceable
            && !written.HasUnknownGain
            && written.Outputs.Count() == filling.Target.Stored.Count();
        if (!losesNothing || Math.Abs(declared.Multiple) > 1 || CodeOf(written.Holder, filling) is not { } source)
        {
            return finding;
        }

        Finding withSource = finding.With(FormulaRules.SourceProperty, source);
        if (declared.Angle is null)
        {
            return withSource;
        }

        return AngleCode(written, filling) is { } angle ? withSource.With(FormulaRules.AngleProperty, angle) : finding;
    }

    private string? AngleCode(WrittenTransform written, Filling filling)
    {
        if (written.Waves.OfType<Wave>().FirstOrDefault(wave => !wave.IsShifted) is { } plain)
        {
            return CodeOf(plain.Angle, filling);
        }

        NumberType number = filling.Target.Frame.Number;
        List<string?> pair =
        [
            .. written
                .Waves.OfType<NamedWave>()
                .OrderBy(wave => !wave.IsSine)
                .Select(wave => CodeOf(wave.Value, filling)),
        ];
        return pair is [{ } sine, { } cosine] && !number.IsFixed
            ? $"new global::Transforms.{number.SinCosName}({sine}, {cosine})"
            : null;
    }

    private string? CodeOf(Input input, Filling filling)
    {
        SyntaxNode here = filling.Code.Syntax;
        if (input.Place is not { } place || input.Code.IsImplicit)
        {
            return null;
        }

        // An element's index may have moved on since it was read.
        bool isCurrent =
            here.Span.Contains(input.Code.Syntax.Span)
            || (
                !input.Code.Syntax.ToString().Contains("[")
                && body.Definitions.VersionOf(place, here.SpanStart) == input.Version
            );
        return isCurrent ? input.Code.Syntax.ToString() : null;
    }
}
