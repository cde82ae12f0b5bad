using static System.FormattableString;

namespace Transforms.Analyzers.Formulas;

/// <summary>Finds a value that is named as a power, and is a voltage times a current with another scaling's factor.</summary>
internal sealed class PowerCheck(BodyIndex body, FormulaContext context, Action<Finding> report)
{
    private Expander? _expander;

    public void Check()
    {
        foreach (IOperation writer in body.Writers)
        {
            switch (writer)
            {
                case IVariableDeclaratorOperation { Initializer.Value: var value } declarator:
                    Check(declarator.Symbol, value);
                    break;
                case ISimpleAssignmentOperation store
                    when MayBeProduct(store.Value) && Place.Of(store.Target) is { } place:
                    Check(place.Symbol, store.Value);
                    break;
            }
        }

        foreach (IReturnOperation result in body.Returns)
        {
            if (result.ReturnedValue is { } value)
            {
                Check(
                    result.EnclosingFunction() ?? (body.Owner as IMethodSymbol)?.AssociatedSymbol ?? body.Owner,
                    value
                );
            }
        }
    }

    private static bool MayBeProduct(IOperation value) =>
        value.WithoutConversions() is IBinaryOperation or IInvocationOperation or ILocalReferenceOperation;

    /// <summary>The factor of d·d + q·q in the power of the phases. The rows are orthogonal and equally long.</summary>
    private static double FactorOf(FrameRows frame) => 1 / Math.Pow(frame.Axes[0].Row.Length, 2);

    // Two equal windings or machines have twice the power of one, and 2 · 1.5 is also the factor of RMS values.
    private static bool MayBeRight(ISymbol named, IOperation value, double factor, double needed)
    {
        double circuits = Math.Max(1, Math.Round(factor / needed));
        return Samples.AreClose(factor, circuits * needed)
            && (circuits == 1 || Lexicon.Total.IsIn(named.Name) || Spells(value, needed));
    }

    private static bool Spells(IOperation value, double factor) =>
        value.Descendants().Any(part => part.Number() is { } number && Samples.AreClose(number, factor));

    private void Check(ISymbol named, IOperation value)
    {
        if (!Lexicon.Power.IsIn(named.Name) || Lexicon.OtherPower.IsIn(named.Name) || UsesAnotherPower(value))
        {
            return;
        }

        _expander ??= new Expander(body.Definitions, context);
        if (PlaneProduct.Read(_expander.Expand(value)) is not { } product || IsPerUnit(named, product))
        {
            return;
        }

        // With two phases, two scalings have one factor.
        double needed = FactorOf(product.Frame);
        if (MayBeRight(named, value, product.Factor, needed))
        {
            return;
        }

        Frame frame = product.Frame.Frame;
        foreach ((Scaling scaling, Frame rescaled) in Scalings.Others(frame))
        {
            double written = FactorOf(new FrameRows(rescaled));
            if (Samples.AreClose(product.Factor, written) && !LaterUses.MayRescale(named))
            {
                string message =
                    Invariant(
                        $"'{named.Name}' has the factor {written:G4} of a {Conventions.Describe(scaling)} frame, "
                    )
                    + $"but {frame.Name} is {Conventions.Describe(Scalings.Of(frame)!.Value)} "
                    + Invariant($"and needs {needed:G4}. ")
                    + $"Call {frame.Name}.{(product.IsCross ? "ReactivePower" : "ActivePower")}, which has the right factor.";
                report(new Finding(FormulaRules.PowerFactor, value.Syntax, message));
                return;
            }
        }
    }

    // That one is judged where it gets its value.
    private static bool UsesAnotherPower(IOperation value) =>
        Place.Of(value.WithoutConversions()) is { } place && Lexicon.Power.IsIn(place.Symbol.Name);

    // Per-unit bases are chosen so that the factor is 1.
    private bool IsPerUnit(ISymbol named, PlaneProduct product)
    {
        IReadOnlyList<Frame> lineage = product.Frame.Frame.Lineage;
        string?[] names =
        [
            named.Name,
            body.Owner.Name,
            body.Owner.ContainingType?.Name,
            .. product.Holders.Select(holder => holder.Place?.Symbol.Name),
            .. lineage.Select(frame => frame.Name),
        ];
        return product.Frame.Frame.Number.IsFixed
            || lineage.Any(frame => frame.Step is not (RootStep or ClarkeStep or ParkStep))
            || names.OfType<string>().Any(Lexicon.PerUnit.IsIn);
    }
}
