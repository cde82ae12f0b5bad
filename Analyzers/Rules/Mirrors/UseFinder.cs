namespace Transforms.Analyzers.Mirrors;

/// <summary>
/// Lists what an expression uses that is on an axis. Products are multiplied out, so that <c>w * Lq * iq</c> and
/// <c>w * (Ld * id + flux)</c> use their currents in the same context, "times w and L".
/// </summary>
internal sealed class UseFinder(Outlines outlines, Helpers helpers)
{
    public List<Use> Find(Term term)
    {
        List<Use> uses = [];
        Add(term, default, uses);
        return uses;
    }

    private void Add(Term term, UseContext context, List<Use> uses)
    {
        switch (term.Kind)
        {
            case TermKind.Variable or TermKind.Element:
                if (outlines[term] is { Tag: not null } outline)
                {
                    uses.Add(new Use(term, outline, context));
                }

                break;
            case TermKind.Negation:
                Add(term.Value, context with { IsNegated = !context.IsNegated }, uses);
                break;
            case TermKind.Sum or TermKind.Block:
                foreach (Term part in term.Parts)
                {
                    Add(part, context, uses);
                }

                break;
            case TermKind.Product:
                AddFactors(term, context, uses);
                break;
            case TermKind.Store:
                AddStore(term, context, uses);
                break;
            case TermKind.Function or TermKind.Call when term.Selected is { } selected:
                Add(selected, context.Within(term.Symbol!.Name.GetHashCode()), uses);
                break;
            case TermKind.Call:
                AddCall(term, context, uses);
                break;
            case TermKind.Choice:
                AddChoice(term, context, uses);
                break;
            default:
                for (int index = 0; index < term.Parts.Length; index++)
                {
                    Add(term.Parts[index], context.Within((long)term.Kind).Within(index).Shared, uses);
                }

                break;
        }
    }

    private void AddFactors(Term product, UseContext context, List<Use> uses)
    {
        long all = 0;
        int signals = 0;
        foreach (Term factor in product.Parts)
        {
            all = unchecked(all + Weight(factor));
            signals += IsMultiplier(factor) ? 1 : 0;
        }

        foreach (Term factor in product.Parts)
        {
            // Beside another signal, it may be that one's gain.
            bool isBesideSignal = signals > (IsMultiplier(factor) ? 1 : 0);
            UseContext inner = context with
            {
                Hash = unchecked(context.Hash + all - Weight(factor)),
                Factors = context.Factors + product.Parts.Length - 1,
                IsShareable = context.IsShareable || isBesideSignal,
            };
            Add(factor, inner, uses);
        }

        long Weight(Term factor) => Outlines.Mix(0, outlines[factor].Shape);

        bool IsMultiplier(Term factor) => factor.Kind != TermKind.Reciprocal && outlines[factor].HasSignal;
    }

    private void AddStore(Term store, UseContext context, List<Use> uses)
    {
        Add(store.Target, context with { IsTarget = true }, uses);
        int first = uses.Count;
        Add(store.Value, context, uses);

        // In x += y, x is written once.
        if (store.IsCompound && first < uses.Count && uses[first].Term == store.Target)
        {
            uses.RemoveAt(first);
        }
    }

    private void AddChoice(Term choice, UseContext context, List<Use> uses)
    {
        Add(choice.Parts[0], context.Shared with { IsCondition = true }, uses);
        long condition = outlines[choice.Parts[0]].Shape;
        for (int branch = 1; branch < choice.Parts.Length; branch++)
        {
            Add(choice.Parts[branch], context.Within(condition).Within(branch), uses);
        }
    }

    private void AddCall(Term call, UseContext context, List<Use> uses)
    {
        IMethodSymbol method = call.Method!;
        UseContext inCall = context.Within(method.Name.GetHashCode());
        if (call.Receiver is { } receiver)
        {
            UseContext asObject = inCall with { IsObject = true };
            bool isOwn =
                helpers.HasMemory(call)
                || helpers.Carriers.IsSetter(call)
                || helpers.Carriers.IsGetter(call)
                || (method.MethodKind == MethodKind.DelegateInvoke && call.Parts.Length == 0);
            Add(receiver, isOwn ? asObject : asObject.Shared, uses);
            inCall = inCall.Within(outlines[receiver].Shape);
        }

        for (int index = 0; index < call.Parts.Length; index++)
        {
            if (!outlines[call.Parts[index]].HasSignal)
            {
                continue;
            }

            UseContext inner = inCall.Within(index);
            if (method.Parameters.ElementAtOrDefault(index) is { RefKind: RefKind.Ref or RefKind.Out })
            {
                // A struct of gains may be passed by reference only to save a copy.
                bool isWritten = method.Parameters[index].Type.Number is not null || helpers.HasMemory(call);
                Add(call.Parts[index], isWritten ? inner with { IsTarget = true } : inner.Shared, uses);
            }
            else
            {
                Add(call.Parts[index], OfArgument(call, index, inner), uses);
            }
        }
    }

    // An argument counts as a signal only where it is plain that the call works on it.
    private UseContext OfArgument(Term call, int index, UseContext context)
    {
        IMethodSymbol method = call.Method!;
        if (method.IsMathematics() && method.Name is not ("Min" or "Max" or "Sign" or "Tanh"))
        {
            return index == 0 && method.Name == "Clamp" ? context : context.Shared;
        }

        if (helpers.Of(method) is { IsLimiter: true })
        {
            return index == 0 ? context : context.Shared;
        }

        if (
            helpers.Carriers.IsInput(call, index)
            || helpers.Of(method)?.Meetings.Any(meeting => meeting.Involves(index)) == true
        )
        {
            return context;
        }

        List<Term> others = [.. call.Parts.Where((_, other) => other != index && !IsByReference(other))];
        if (others.Exists(other => outlines[other].HasSignal))
        {
            return context.Shared;
        }

        if (helpers.HasMemory(call))
        {
            return context;
        }

        // Two tables, one for each axis, may well be read at the same current.
        bool isOnTwinObject = call.Receiver is { } receiver && outlines[receiver].Tag is not null;
        bool isOpaque = isOnTwinObject || method.ReturnsVoid || others.Exists(other => outlines[other].Tag is not null);
        return isOpaque ? context.Shared : others.Aggregate(context, (all, other) => all.Within(outlines[other].Shape));

        bool IsByReference(int other) => method.Parameters.ElementAtOrDefault(other) is { RefKind: RefKind.Ref };
    }
}
