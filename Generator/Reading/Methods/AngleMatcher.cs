using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// Gives each of a route's angles a parameter: an attitude by its type, and any other by its name, then by <c>[AngleOf]</c>, and then by order.
/// </summary>
internal sealed class AngleMatcher
{
    private readonly Route _route;
    private readonly FrameCatalog _catalog;
    private readonly List<IParameterSymbol> _free;
    private readonly Dictionary<string, IParameterSymbol> _byAngle = [];

    public AngleMatcher(Route route, IEnumerable<IParameterSymbol> parameters, FrameCatalog catalog)
    {
        _route = route;
        _catalog = catalog;
        _free = [.. parameters];

        Match((angle, _) => angle.IsAttitude);
        Match((angle, parameter) => parameter.Name == angle.Name);
        Match((angle, parameter) => !NamesAnAngle(parameter) && Labelled(parameter).Any(each => each.Key == angle.Key));
        Match((angle, parameter) => !NamesAnAngle(parameter) && angle.Name is null);
    }

    /// <summary>The parameters in the order of the route's angles, if there is no <see cref="Problem"/>.</summary>
    public List<IParameterSymbol> Matched => [.. _route.Angles.Select(angle => _byAngle[angle.Key])];

    public string? Problem =>
        (Unmatched.FirstOrDefault(), _free.FirstOrDefault()) switch
        {
            ({ Name: { } name }, _) => $"An angle named '{name}' is missing",
            ({ } angle, _) => $"The {angle.Noun} of '{angle.Owner.Simple}' is missing",
            (_, { } extra) when NamesAnAngle(extra) => $"The angle '{extra.Name}' cancels, so it is one too many",
            (_, { } extra) => $"The parameter '{extra.Name}' is one too many",
            _ => null,
        };

    private IEnumerable<RunTimeAngle> Unmatched => _route.Angles.Where(angle => !_byAngle.ContainsKey(angle.Key));

    /// <summary>What is wrong where angles are listed as people say them, and not as the turns come.</summary>
    public static string? Misordered(IEnumerable<Frame> frames, Func<RunTimeAngle, string?> nameOf)
    {
        List<AxisTurn> turns = [.. frames.SelectMany(frame => (frame.Step as TurningStep)?.Turns ?? [])];

        // Any axis but X may point up, and so be that of the yaw.
        AxisTurn? yaw = turns.Find(turn => turn.Axis == 0 && Says(turn, "yaw", "heading"));
        List<AxisTurn> lettered =
        [
            .. turns.Where(turn => Enumerable.Range(0, 3).Any(axis => axis != turn.Axis && NamesAxis(turn, axis))),
        ];
        AxisTurn? wrong = turns.Any(turn => turn.Axis > 0 && Says(turn, "roll", "pitch"))
            ? yaw
            : lettered.Skip(1).FirstOrDefault();
        return wrong is null
            ? null
            : $"'{nameOf(wrong.Angle)}' turns about {Conventions.Letter(wrong.Axis)} here, against its name. List the angles in the order "
                + "of the turns, and name them in the attribute: Axis.Z, Axis.Y, Axis.X take Angle = \"yaw, pitch, roll\".";

        bool NamesAxis(AxisTurn turn, int axis) =>
            Says(turn, RoleFamily.Xyz.Spellings[axis], "r" + RoleFamily.Xyz.Spellings[axis]);

        bool Says(AxisTurn turn, params string[] words) =>
            RoleReader.Words(nameOf(turn.Angle) ?? "").Any(words.Contains);
    }

    /// <summary>A warning for each parameter that says it is another angle than it is bound to.</summary>
    public IEnumerable<Diagnostic> Doubts()
    {
        if (Misordered(_route.Up.Concat(_route.Down), OwnName) is { } reversed)
        {
            yield return Diagnostic.Create(DoubtRules.AngleMeaning, Matched[0].Place, reversed);
        }

        foreach (RunTimeAngle angle in _route.Angles.Where(angle => !angle.IsAttitude))
        {
            IParameterSymbol parameter = _byAngle[angle.Key];
            if (Contradiction(angle, parameter) is { } contradiction)
            {
                yield return Diagnostic.Create(
                    DoubtRules.AngleMeaning,
                    parameter.Place,
                    $"'{parameter.Name}' is taken as the angle of '{angle.Owner.Simple}', but {contradiction}"
                );
            }
        }
    }

    // "grid" tells GridDq from RotorDq. A number may only count the parameters.
    private static bool PointsTo(IParameterSymbol parameter, RunTimeAngle angle, RunTimeAngle rival)
    {
        IEnumerable<string> telling = RoleReader.Words(angle.Owner.Simple).Except(RoleReader.Words(rival.Owner.Simple));
        return telling.Intersect(RoleReader.Words(parameter.Name)).Any(word => !char.IsDigit(word[0]));
    }

    private string? OwnName(RunTimeAngle angle) =>
        angle.Name is null && _byAngle.TryGetValue(angle.Key, out IParameterSymbol parameter) ? parameter.Name : null;

    private string? Contradiction(RunTimeAngle angle, IParameterSymbol parameter)
    {
        if (Labelled(parameter) is [var first, ..] labelled)
        {
            return labelled.Any(each => each.Key == angle.Key)
                ? null
                : $"its label says that of '{first.Owner.Simple}'. Correct the label or the name. "
                    + "If the two frames turn together, give both the same Angle.";
        }

        RunTimeAngle? named = _route.Angles.FirstOrDefault(other => angle.Name is null && SuitsBetter(other, angle));
        return named is null
            ? null
            : $"its name says that of '{named.Owner.Simple}'. Unnamed angles go by order, the source's first. "
                + $"If the name is right, label it [AngleOf(typeof({named.Owner.Simple}))].";
    }

    /// <summary>
    /// Whether the name of an angle's parameter fits another angle alone, whose own parameter's does not.
    /// </summary>
    private bool SuitsBetter(RunTimeAngle other, RunTimeAngle angle)
    {
        IParameterSymbol parameter = _byAngle[angle.Key];
        return other is { Name: null, IsAttitude: false }
            && PointsTo(parameter, other, angle)
            && !PointsTo(parameter, angle, other)
            && !PointsTo(_byAngle[other.Key], other, angle);
    }

    private void Match(Func<RunTimeAngle, IParameterSymbol, bool> fits)
    {
        foreach (RunTimeAngle angle in Unmatched.ToList())
        {
            if (_free.FirstOrDefault(parameter => IsOfItsKind(angle, parameter) && fits(angle, parameter)) is { } found)
            {
                _byAngle[angle.Key] = found;
                _free.Remove(found);
            }
        }
    }

    private bool IsOfItsKind(RunTimeAngle angle, IParameterSymbol parameter) =>
        _catalog.Find(AttitudeTypes.OwnerOf(parameter))?.Type.Id == (angle.IsAttitude ? angle.Owner.Id : null);

    // Also one that cancels on the route.
    private bool NamesAnAngle(IParameterSymbol parameter) =>
        _route.Up.Concat(_route.Down).SelectMany(frame => frame.Step.Angles).Any(angle => angle.Name == parameter.Name);

    /// <summary>
    /// The angles that a parameter's label may mean: those of the last step that turns on the way there.
    /// </summary>
    private IReadOnlyList<RunTimeAngle> Labelled(IParameterSymbol parameter)
    {
        Frame? frame = parameter.OurAttribute("AngleOfAttribute")?.ConstructorArguments
            is [{ Kind: TypedConstantKind.Type } named, ..]
            ? _catalog.Find(named.Value as ITypeSymbol)
            : null;
        return frame?.Lineage.Select(each => each.Step.Angles).LastOrDefault(angles => angles.Count > 0) ?? [];
    }
}
