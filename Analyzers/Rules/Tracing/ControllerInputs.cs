namespace Transforms.Analyzers.Tracing;

/// <summary>Reads what is fed to a controller that is named for an axis as a store to that axis.</summary>
internal sealed class ControllerInputs(Outlines outlines, Helpers helpers)
{
    public List<AxisStore> In(Routine routine) =>
        outlines.Tags.HasOneConvention ? [.. routine.Compounds.Select(Of).OfType<AxisStore>()] : [];

    // A loop that is named for the current that it drives may rightly be fed the other axis's voltage.
    private static bool IsVoltage(Term input) =>
        input
            .Descendants()
            .Exists(part =>
                part.Symbol is { Name: var name }
                && (Lexicon.Voltage.MayBeIn(name) || MeasureNames.Of(name)?.Measure == Measure.Voltage)
            );

    private AxisStore? Of(Term action)
    {
        Term member = action.Kind == TermKind.Store ? action.Target : action;
        if (
            member is not { Receiver: { IsReference: true } controller, Symbol.Name: var name }
            || outlines[controller] is not { IsOwnTag: true, IsSignal: true, Tag: { Twin: not null } tag }
            || tag is not { IsBare: false, IsShifted: false, IsGeometric: false }
            || Lexicon.Quadrature.IsIn(name)
            || InputOf(action, name) is not { } input
            || IsVoltage(input)
        )
        {
            return null;
        }

        long stem = Outlines.Mix(outlines[controller].Shape, name.GetHashCode());
        return new AxisStore(Term.Store(controller, input, action.Syntax), tag, stem)
        {
            Group = action.Syntax.Ancestors().FirstOrDefault(Store.IsBlock) ?? action.Syntax.MemberAround(),

            // An outer loop may step on the other axis's error.
            NeedsTwin = action.Kind == TermKind.Call && !helpers.Carriers.IsSetter(action),
        };
    }

    private Term? InputOf(Term action, string member) =>
        action switch
        {
            { Kind: TermKind.Store, IsCompound: false } when Lexicon.LoopInput.IsIn(member) => action.Value,
            { Kind: TermKind.Call } when helpers.Carriers.IsInput(action, 0) => action.Parts[0],
            _ => null,
        };
}
