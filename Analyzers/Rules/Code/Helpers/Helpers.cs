namespace Transforms.Analyzers.Code;

/// <summary>The methods that one type calls, each read once and only when it is asked about.</summary>
internal sealed class Helpers(
    INamedTypeSymbol type,
    Outlines outlines,
    DeclaredLabels labels,
    Func<ISymbol, Routine?> read
)
{
    // Every type reads the methods of others for itself. A limit on how many keeps the whole cost linear.
    private const int MostForeignMethods = 64;

    private readonly Dictionary<ISymbol, Helper?> _known = new(SymbolEqualityComparer.Default);
    private int _foreignMethods;

    public Carriers Carriers => field ??= new Carriers(this);

    /// <summary>A method whose code is at hand, and is what a call will run.</summary>
    public Helper? Of(IMethodSymbol called)
    {
        IMethodSymbol method = called.OriginalDefinition;
        if (!_known.TryGetValue(method, out Helper? helper))
        {
            _known[method] = helper = RoutineOf(method) is { } code ? new Helper(method, code) : null;
        }

        return helper;
    }

    /// <summary>Whether a call keeps something of its input. Where its code is not at hand, its name must say so.</summary>
    public bool HasMemory(Term call)
    {
        IMethodSymbol method = call.Method!;
        return Of(method) is { } helper
            ? helper.HasMemory
                || (
                    call.Receiver is not null
                    && helper.Routine.Terms.Exists(inner =>
                        inner is { Kind: TermKind.Call, Receiver: null, Method.IsStatic: false }
                        && Of(inner.Method)?.HasMemory == true
                    )
                )
            : (!method.IsStatic && Spelling.Of(method.Name).Words is [var verb] && Lexicon.Advance.Contains(verb));
    }

    /// <summary>Whether a call takes the two axes of a vector, and does not care which is which.</summary>
    public bool IsNorm(Term call) =>
        call.Parts is [var first, var second, ..]
        && outlines[first].HasSignal
        && outlines[second].HasSignal
        && (Lexicon.Norm.IsIn(call.Method!.Name) || Of(call.Method)?.IsNorm() == true);

    private Routine? RoutineOf(IMethodSymbol method)
    {
        if (method.IsVirtual || method.MethodKind is not (MethodKind.Ordinary or MethodKind.LocalFunction))
        {
            return null;
        }

        bool isOwn = method.MethodKind == MethodKind.LocalFunction || method.ContainingType.Is(type);
        bool isReadable = !method.DeclaringSyntaxReferences.IsEmpty && labels.FrameOf(method.ContainingType) is null;
        return isOwn || (isReadable && _foreignMethods++ < MostForeignMethods) ? read(method) : null;
    }
}
