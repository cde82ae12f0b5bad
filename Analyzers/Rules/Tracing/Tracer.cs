using System.Runtime.CompilerServices;

namespace Transforms.Analyzers.Tracing;

/// <summary>Finds the axis of an expression from those of its variables.</summary>
internal sealed class Tracer
{
    private readonly Outlines _outlines;
    private readonly HelperOutputs _outputs;
    private readonly VariableTracer _variables;
    private readonly Dictionary<Term, Bearing?> _known = [];

    /// <param name="outlines">The outlines of terms.</param>
    /// <param name="outputs">What comes out of the methods that may be called.</param>
    /// <param name="scope">The code to trace through.</param>
    public Tracer(Outlines outlines, HelperOutputs outputs, TraceScope scope)
    {
        (_outlines, _outputs) = (outlines, outputs);
        _variables = new VariableTracer(this, outlines, scope);
    }

    public Bearing? Of(Term term)
    {
        // While a variable is being traced it counts as neutral, which holds for that question alone.
        if (term.Parts.Length == 0 || _variables.IsBusy)
        {
            return Trace(term);
        }

        if (!_known.TryGetValue(term, out Bearing? bearing))
        {
            _known[term] = bearing = Trace(term);
        }

        return bearing;
    }

    /// <summary>What is left in a variable that is only written, such as an <c>out</c> parameter.</summary>
    public Bearing? Stored(ISymbol variable) => _variables.Stored(variable);

    /// <summary>The axis of a sum. Terms with a factor, such as ωL·iq in vd, follow those without.</summary>
    public static Bearing? Add(IReadOnlyList<Bearing?> terms)
    {
        List<Bearing> known = [];
        bool hasUnknown = false;
        bool isPlain = true;
        foreach (Bearing? term in terms)
        {
            hasUnknown |= term is null;
            isPlain &= term is { Hold: Hold.Plain };
            if (term is { IsNeutral: false })
            {
                known.Add(term);
            }
        }

        if (known.Count == 0)
        {
            return hasUnknown ? null : terms.Aggregate(Bearing.Join);
        }

        List<Bearing> leaders = known.FindAll(term => term.Hold >= Hold.Led);
        if (leaders.Count == 0)
        {
            return !hasUnknown && known.TrueForAll(known[0].Agrees) ? known[0].AtMost(Hold.Scaled) : null;
        }

        return leaders.TrueForAll(leaders[0].Agrees) ? leaders[0].AtMost(isPlain ? Hold.Plain : Hold.Led) : null;
    }

    private static bool IsOut(Term call, int argument) =>
        call.Method!.Parameters.ElementAtOrDefault(argument)?.RefKind == RefKind.Out;

    private Bearing? Trace(Term term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return term.Kind switch
        {
            TermKind.Constant => Bearing.Neutral,
            TermKind.Variable => OfVariable(term),
            TermKind.Negation => Of(term.Value)?.Negated,
            TermKind.Sum => Add(Array.ConvertAll(term.Parts, OfTerm)),
            TermKind.Product => OfProduct(term),
            TermKind.Call => OfCall(term),
            TermKind.Choice when term.Parts is [_, var first, var second] => Bearing.Join(Of(first), Of(second)),
            TermKind.Store => Of(term.IsCompound ? term.Target : term.Value),
            _ => null,
        };
    }

    // What is left of a limit, as in 1 − vd, may be meant for the other axis.
    private Bearing? OfTerm(Term term)
    {
        Term unsigned = term.Unsigned;
        bool isConstant = unsigned.Kind == TermKind.Constant || unsigned.Symbol is IFieldSymbol { IsConst: true };
        return isConstant ? Bearing.Neutral.AtMost(Hold.Led) : Of(term);
    }

    private Bearing? OfVariable(Term variable)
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

    private Bearing? OfProduct(Term product)
    {
        Bearing? signal = null;
        bool hasNeutralVariable = false;
        foreach (Term factor in product.Parts)
        {
            Bearing? bearing = Of(factor.Kind == TermKind.Reciprocal ? factor.Value : factor);
            if (bearing is { IsNeutral: false })
            {
                if (signal is not null || factor.Kind == TermKind.Reciprocal)
                {
                    return null;
                }

                signal = bearing;
            }
            else if (NameHints.Of(factor.Symbol?.Name) is Trigonometric)
            {
                return null;
            }

            hasNeutralVariable |= bearing is { IsNeutral: true } && _variables.IsBeingTraced(factor);
        }

        return (signal ?? (hasNeutralVariable ? Bearing.Neutral : null))?.AtMost(Hold.Scaled);
    }

    private Bearing? OfCall(Term call)
    {
        if (!call.Method!.IsMathematics())
        {
            return Through(call, Output.Result);
        }

        return (call.Method!.Name, call.Parts) switch
        {
            ("Clamp", [var value, _, _]) => Of(value),
            ("Min" or "Max", [var first, var second]) => Bounded(Of(first), Of(second)),
            _ => null,
        };
    }

    private static Bearing? Bounded(Bearing? first, Bearing? second) =>
        Bearing.Join(first ?? Bearing.Neutral, second ?? Bearing.Neutral) is { IsNeutral: false } bounded
            ? bounded.AtMost(Hold.Led)
            : null;

    // Each call gets the axis of its own arguments, so one Clamp serves both axes.
    private Bearing? Through(Term call, Output output)
    {
        List<Bearing?> arguments = [.. call.Parts.Select((part, index) => IsOut(call, index) ? null : Of(part))];
        bool isFed = arguments.Exists(argument => argument is not null);
        if ((!isFed && call.Receiver is not null) || _outputs.Helpers.Of(call.Method!) is not { } helper)
        {
            return null;
        }

        if (!arguments.Exists(argument => argument is { IsNeutral: false }) && _outputs.Own(helper, output) is { } own)
        {
            return call.Receiver is null ? own.Carried : null;
        }

        List<Bearing?> passed = [];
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
        if (passed.Count == 0 || passed.Contains(null) || Add(passed) is not { } result)
        {
            return null;
        }

        return (IsControlled(call, helper, result) ? result with { Hold = Hold.Led } : result).Carried;
    }

    // A controller that is named for the axis of its input gives a value for that axis.
    private bool IsControlled(Term call, Helper helper, Bearing output) =>
        helper.HasMemory
        && output is { Hold: Hold.Scaled, Mark: { } mark }
        && (call.Receiver ?? call.Parts[0]) is var controller
        && controller.Symbol?.ValueType?.Number is null
        && _outlines[controller].Mark is { } named
        && (named.Family, named.Axis) == (mark.Family, mark.Axis);
}
