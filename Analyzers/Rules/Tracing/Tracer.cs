using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Tracing;

/// <summary>Finds the axis of an expression from those of its variables.</summary>
internal sealed class Tracer
{
    // To trace so few terms again costs less than to remember them.
    private const int SmallTerm = 8;

    private readonly Outlines _outlines;
    private readonly HelperOutputs _outputs;
    private readonly VariableTracer _variables;
    private readonly Converter<Term, Trace?> _ofTerm;
    private readonly Dictionary<Term, Trace?> _known = [];

    public Tracer(Outlines outlines, HelperOutputs outputs, TraceScope scope)
    {
        (_outlines, _outputs, _ofTerm) = (outlines, outputs, OfTerm);
        _variables = new VariableTracer(this, outlines, scope);
    }

    public Trace? Of(Term term)
    {
        // While a variable is being traced it counts as neutral, which holds for that question alone.
        if (term.Size <= SmallTerm || _variables.IsBusy)
        {
            return Follow(term);
        }

        if (!_known.TryGetValue(term, out Trace? trace))
        {
            _known[term] = trace = Follow(term);
        }

        return trace;
    }

    /// <summary>What is left in a variable that is only written, such as an <c>out</c> parameter.</summary>
    public Trace? Stored(ISymbol variable) => _variables.Stored(variable);

    /// <summary>The axis of a sum. Terms with a factor, such as ωL·iq in vd, follow those without.</summary>
    public static Trace? Add(Trace?[] terms)
    {
        if (Array.Find(terms, term => term is { IsNeutral: false, Certainty: >= Certainty.Leading }) is { } leader)
        {
            bool isPlain = Array.TrueForAll(terms, term => term is { Certainty: Certainty.Plain });

            // Only a frame that turns couples its axes. In one that stands still, such a term turns the vector.
            return AllAgree(terms, leader, leader.Tag!.Row is { Turns: false } ? Certainty.Scaled : Certainty.Leading)
                ? leader.AtMost(isPlain ? Certainty.Plain : Certainty.Leading)
                : null;
        }

        if (Array.IndexOf(terms, null) >= 0)
        {
            return null;
        }

        return Array.Find(terms, term => !term!.IsNeutral) switch
        {
            null => terms.Aggregate(Trace.Join),
            var first => AllAgree(terms, first, Certainty.Scaled) ? first.AtMost(Certainty.Scaled) : null,
        };
    }

    private static bool AllAgree(Trace?[] terms, Trace first, Certainty least)
    {
        foreach (Trace? term in terms)
        {
            if (term is { IsNeutral: false } && term.Certainty >= least && !first.Agrees(term))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsOut(Term call, int argument) =>
        call.Method!.Parameters.ElementAtOrDefault(argument)?.RefKind == RefKind.Out;

    private Trace? Follow(Term term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return term.Kind switch
        {
            TermKind.Constant => Trace.Neutral,
            TermKind.Variable => OfVariable(term) ?? OfController(term, term.Receiver),
            TermKind.Element => _variables.OfItem(term),
            TermKind.Function or TermKind.Call when term.Selected is { } selected => Of(selected)?.Carried,
            TermKind.Negation => Of(term.Value)?.Negated,
            TermKind.Sum => Add(Array.ConvertAll(term.Parts, _ofTerm)),
            TermKind.Product => OfProduct(term),
            TermKind.Call => OfCall(term),
            TermKind.Choice when term.Parts is [_, var first, var second] => Trace.Join(Of(first), Of(second)),
            TermKind.Store => Of(term.IsCompound ? term.Target : term.Value),
            _ => null,
        };
    }

    // What is left of a limit, as in 1 − vd, may be meant for the other axis.
    private Trace? OfTerm(Term term)
    {
        Term unsigned = term.Unsigned;
        bool isConstant = unsigned.Kind == TermKind.Constant || unsigned.Symbol is IFieldSymbol { IsConst: true };
        return isConstant ? Trace.Neutral.AtMost(Certainty.Leading) : Of(term);
    }

    private Trace? OfVariable(Term variable)
    {
        if (
            variable.Receiver is { Kind: TermKind.Call } call
            && Output.Of(variable.Symbol!, call.Method!) is { } output
        )
        {
            return Through(call, output) ?? _variables.Of(variable);
        }

        return _variables.Of(variable);
    }

    // What is read from a controller that is named for an axis is for that axis.
    private Trace? OfController(Term output, Term? controller) =>
        controller is { Kind: TermKind.Variable }
        && output.Symbol?.ValueType?.Number is not null
        && !_outlines[output].IsSetting
        && _outlines[controller] is { IsOwnTag: true, IsSignal: true, Tag: { IsBare: false, Row: null } tag }
            ? new Trace(tag, Certainty.Leading, controller) { Evidence = Evidence.Name }
            : null;

    private Trace? OfProduct(Term product)
    {
        Trace? signal = null;
        bool hasNeutralVariable = false;
        foreach (Term factor in product.Parts)
        {
            Trace? trace = Of(factor.Kind == TermKind.Reciprocal ? factor.Value : factor);
            if (trace is { IsNeutral: false })
            {
                if (signal is not null || factor.Kind == TermKind.Reciprocal)
                {
                    return null;
                }

                signal = trace;
            }
            else if (
                NameHints.Of(factor.Symbol?.Name) is Trigonometric
                || factor.Symbol?.ContainingType?.AttitudeOwner is not null
            )
            {
                return null;
            }

            hasNeutralVariable |= trace is { IsNeutral: true } && _variables.IsBeingTraced(factor);
        }

        if (
            signal is { Tag: { IsGeometric: false } axis }
            && axis != VariableTracer.ProbeTag
            && product.Parts is [var first, var second]
            && (KeepsAxis(first, axis) || KeepsAxis(second, axis))
        )
        {
            return signal.AtMost(Certainty.Leading).Carried;
        }

        return (signal ?? (hasNeutralVariable ? Trace.Neutral : null))?.AtMost(Certainty.Scaled);
    }

    // A scale or the bus couples nothing, unlike a small mutual inductance, and an axis's own inductance makes the flux of that
    // axis.
    private bool KeepsAxis(Term factor, AxisTag axis) =>
        (factor.Kind == TermKind.Reciprocal ? factor.Value : factor) switch
        {
            { Kind: TermKind.Constant } number => number != factor || number.Detail is int or >= 1e-3f or >= 1e-3,
            var named when _outlines[named].Tag is { } own => named == factor && own.IsInductance && own.Agrees(axis),
            { Kind: TermKind.Variable, Symbol.Name: var name } => !Lexicon.Quadrature.IsIn(name)
                && (Lexicon.Scale.IsIn(name) || MeasureNames.Of(name) is { Measure: Measure.Voltage, IsSure: true }),
            _ => false,
        };

    private Trace? OfCall(Term call) =>
        call switch
        {
            { Method.MethodKind: MethodKind.Constructor } => null,
            _ when !call.Method!.IsMathematics() => Through(call, Output.Result)
                ?? (_outputs.Helpers.Carriers.IsGetter(call) ? OfController(call, call.Receiver) : null),
            { Method.Name: "Clamp", Parts: [var value, _, _] } => Of(value),
            { Method.Name: "Min" or "Max" }
                when Array.Find(call.Parts, part =>
                    part.Method is { Name: "Min" or "Max" } inner && inner.Name != call.Method.Name
                )
                    is { } bounded => bounded.Parts.Select(Of).Where(trace => trace is { IsNeutral: false }).ToList()
                is [var only]
                ? only
                : null,
            _ => null,
        };

    // Each call gets the axis of its own arguments, so one Clamp serves both axes.
    private Trace? Through(Term call, Output output)
    {
        List<Trace?> arguments = [.. call.Parts.Select((part, index) => IsOut(call, index) ? null : Of(part))];
        bool isFed = arguments.Exists(argument => argument is not null);
        if ((!isFed && call.Receiver is not null) || _outputs.Helpers.Of(call.Method!) is not { } helper)
        {
            return null;
        }

        if (!arguments.Exists(argument => argument is { IsNeutral: false }) && _outputs.Own(helper, output) is { } own)
        {
            return call.Receiver is null ? own.Carried : null;
        }

        List<Trace?> passed = [];
        for (int index = 0; index < arguments.Count; index++)
        {
            if (
                arguments[index] is { } argument
                && (!argument.IsNeutral || _variables.IsBeingTraced(call.Parts[index]))
            )
            {
                passed.Add(_outputs.Pass(helper, index, argument, output));
            }
        }

        // A signal that goes in and does not come out may have changed the others in any way.
        if (passed.Count == 0 || passed.Contains(null) || Add([.. passed]) is not { } result)
        {
            return null;
        }

        return (IsControlled(call, helper, result) ? result with { Certainty = Certainty.Leading } : result).Carried;
    }

    // A controller that is named for the axis of its input gives a value for that axis.
    private bool IsControlled(Term call, Helper helper, Trace output) =>
        helper.HasMemory
        && output is { Certainty: Certainty.Scaled, Tag: { } tag }
        && (call.Receiver ?? call.Parts[0]) is var controller
        && controller.Symbol?.ValueType?.Number is null
        && _outlines[controller].Tag is { } named
        && (named.Family, named.Axis) == (tag.Family, tag.Axis);
}
