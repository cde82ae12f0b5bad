using static System.FormattableString;

namespace Transforms.Analyzers.Formulas;

/// <summary>Finds the transforms that a body writes by hand, and reports the verdict on each.</summary>
internal sealed class TransformCheck(Routine routine, BodyIndex body, FormulaContext context, Action<Finding> report)
{
    private bool? _mayHaveWave;

    private bool MayHaveWave => _mayHaveWave ??= Expander.MayHaveWave(routine, body);

    public void Check()
    {
        foreach (
            ComponentValues built in ComponentValues
                .In(body, context.Labels, HasPossibleSource)
                .Where(each => !each.IsAmended(body))
        )
        {
            var first = new Expander(body.Definitions, context) { Branch = true };
            if (
                (
                    Check(built, first)
                    ?? (first.Condition is null ? null : Check(built, new(body.Definitions, context)))
                ) is
                { } found
            )
            {
                report(found);
            }
        }
    }

    private Finding? Check(ComponentValues built, Expander expander)
    {
        if (
            WrittenTransform.Read(built, expander) is not { } written
            || context.Between(written.Source, built.Target) is not { } declared
            || Describe(built, written, declared, expander) is not var (rule, message)
        )
        {
            return null;
        }

        var finding = new Finding(rule, built.Code.Syntax, message);
        return expander.Condition is null ? WithKernelArguments(finding, built, written, declared) : finding;
    }

    private bool HasPossibleSource(FrameRows target) =>
        body.OpenedFrames.Any(source =>
            context.Between(source, target) is { } route && (route.Angle is null || MayHaveWave)
        );

    private (DiagnosticDescriptor Rule, string Message)? Describe(
        ComponentValues built,
        WrittenTransform written,
        DeclaredTransform declared,
        Expander expander
    )
    {
        SyntaxNode? condition = expander.Condition;
        string where = condition is null
            ? ""
            : $" where {condition.Quoted()} is {(expander.Branch ? "true" : "false")}";
        string route = $"from {declared.Source.Frame.Name} to {declared.Target.Frame.Name}{where}";
        string call = declared.Kernel is { } kernel ? $"Call {kernel}" : "Declare a [Transform] for it";
        switch (new TransformVerdict(written, declared, body, isOneBranch: condition is not null).Reach())
        {
            case SameTransform or RescaledTransform when condition is not null:
                return null;
            case WrongTransform wrong
                when !IsRightButForTrims(built, declared, expander.Branch)
                    && !IsOtherChoice(built, declared)
                    && !(condition is not null && Intent.IsOption(condition)):
                return (
                    FormulaRules.WrongTransform,
                    $"This is not the declared transform {route}: {wrong.Evidence}. {call}, or correct the formula."
                );
            case RescaledTransform other when !IsRescaledLater(built):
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
                var fit = new TransformFit(written, declared);
                string proviso = declared.Target.Stored.All(fit.IsSameOn) ? "" : ", for phases that sum to zero";
                return (FormulaRules.UseKernel, $"This is the declared transform {route}{proviso}. {call}.");
            default:
                return null;
        }
    }

    /// <summary>Whether it leaves out nothing that the kernel would compute, the zero sequence included.</summary>
    private static bool IsComplete(WrittenTransform written, DeclaredTransform declared)
    {
        var fit = new TransformFit(written, declared);
        if (!declared.Source.Frame.Kind.IsPhaseFrame)
        {
            return declared.Target.Stored.All(fit.IsSameOn);
        }

        return declared.Target.Stored.All(axis => fit.Outputs.Contains(axis) || fit.IsSameOn(axis))
            && Math.Abs(declared.Multiple) <= 1;
    }

    private static bool IsRescaledLater(ComponentValues built) =>
        LaterUses.MayRescale(built.Code.Syntax)
        || (built.Variable is { IsLocal: true } variable && LaterUses.MayRescale(variable.Symbol));

    private static bool NamesKernel(ISymbol method, DeclaredTransform declared) =>
        declared.Kernel == $"{method.ContainingType?.Name}.{method.Name}";

    /// <summary>Whether it is meant to differ: an option chooses it, or a branch has the kernel instead.</summary>
    private bool IsOtherChoice(ComponentValues built, DeclaredTransform declared) =>
        Intent.IsChosenMirror(built.Code.Syntax)
        || (
            built.Code.Ancestors().Any(outer => outer is IConditionalOperation or ISwitchExpressionOperation)
            && body.Calls.Exists(call => NamesKernel(call.TargetMethod, declared))
        );

    /// <summary>Whether literals are laid over a right formula, as in <c>1.02f * i.B</c>, to calibrate or weight it.</summary>
    private bool IsRightButForTrims(ComponentValues built, DeclaredTransform declared, bool branch)
    {
        // A plain turn has no numbers of its own.
        bool hasOwnNumbers = declared.HasPhases || declared.Angle is null;
        var expander = new Expander(body.Definitions, context, number =>
            !hasOwnNumbers || !NamedNumbers.IsGeometric(number)
        )
        {
            Branch = branch,
        };
        return WrittenTransform.Read(built, expander) is { } untrimmed
            && new TransformFit(untrimmed, declared) is { Gain: not null, ZeroError: null };
    }

    /// <summary>What the fix would pass to the kernel, where all of it still has its value there.</summary>
    private Finding WithKernelArguments(
        Finding finding,
        ComponentValues built,
        WrittenTransform written,
        DeclaredTransform declared
    )
    {
        bool losesNothing =
            built.IsReplaceable
            && !written.HasUnknownGain
            && !written.HasOffset
            && written.Outputs.Count() == built.Target.Stored.Count();

        // A formula that is far larger or smaller than the kernel has a sensor's gain in it.
        losesNothing &= new TransformFit(written, declared).Size is > 0.3 and < 3.3;
        if (!losesNothing || Math.Abs(declared.Multiple) > 1 || CodeOf(written.Holder, built) is not { } source)
        {
            return finding;
        }

        Finding withSource = finding.With(FormulaRules.SourceProperty, source);
        if (declared.Angle is null)
        {
            return withSource;
        }

        return AngleCode(written, built) is { } angle ? withSource.With(FormulaRules.AngleProperty, angle) : finding;
    }

    private string? AngleCode(WrittenTransform written, ComponentValues built)
    {
        if (written.Waves.OfType<Wave>().FirstOrDefault(wave => !wave.IsShifted) is { } plain)
        {
            return CodeOf(plain.Angle, built);
        }

        NumberType number = built.Target.Frame.Number;
        List<string?> pair =
        [
            .. written
                .Waves.OfType<NamedWave>()
                .OrderBy(wave => !wave.IsSine)
                .Select(wave => CodeOf(wave.Value, built)),
        ];
        return pair is [{ } sine, { } cosine] && !number.IsFixed
            ? $"new global::Transforms.{number.SinCosName}({sine}, {cosine})"
            : null;
    }

    private string? CodeOf(Input input, ComponentValues built)
    {
        SyntaxNode here = built.Code.Syntax;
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
