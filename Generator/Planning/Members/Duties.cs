using Transforms.Generator.Planning.Members.RealTime;

namespace Transforms.Generator.Planning.Members;

/// <summary>
/// Plans the duty cycles of a root that holds all its phases. Each is a voltage over a range, which is the bus or else
/// what the demand needs. So a demand past the bus keeps its direction, and no quotient passes 1 or needs a clamp.
/// </summary>
internal sealed class Duties
{
    private readonly Frame _frame;
    private readonly MemberBuilder _member;
    private readonly Node[] _phases;
    private readonly Node _bus;
    private readonly Node _highest;
    private readonly Node _lowest;

    private Duties(Frame frame, string name)
    {
        _frame = frame;
        _member = new MemberBuilder(frame, name, MemberKind.Instance);
        _phases = _member.TakeFrame("value");
        _bus = _member.TakeNumber("busVoltage");
        _highest = _phases.Aggregate(_member.Larger).Named("highest");
        _lowest = _phases.Aggregate(_member.Smaller).Named("lowest");
    }

    private FloatDuties Floats => new(_member, _phases, _bus);

    public static IEnumerable<MemberPlan> Of(Frame frame)
    {
        if (frame is not { Parent: null, Kind: FrameKind.Phases } || frame.Components.Count < frame.Axes)
        {
            yield break;
        }

        yield return Plan(
            "SineDuty",
            "½ + v/bus",
            duties => duties.Sine(),
            duties => duties.WholeSine(),
            duties => duties.Floats.Sine()
        );

        // The other two shift all phases alike, which a stepper's coils would feel.
        if (!frame.Winding!.IsBalanced)
        {
            yield break;
        }

        yield return Plan(
            "SpaceVectorDuty",
            "½ + (v − (highest + lowest)/2)/bus",
            duties => duties.SpaceVector(),
            duties => duties.WholeSpaceVector(),
            duties => duties.Floats.SpaceVector()
        );
        yield return Plan(
            "BottomClampedDuty",
            "(v − lowest)/bus",
            duties => duties.BottomClamped(),
            duties => duties.WholeBottomClamped(),
            duties => duties.Floats.BottomClamped()
        );

        MemberPlan Plan(
            string name,
            string rule,
            Func<Duties, Node[]> real,
            Func<Duties, Node[]> whole,
            Func<Duties, Node[]> floats
        )
        {
            var duties = new Duties(frame, name);
            var mathematics = new Formula(real(duties));
            Node[] code =
                frame.Number.IsFixed ? whole(duties)
                : frame.StaysInFloat ? floats(duties)
                : [.. mathematics.Results];
            string summary =
                $"The duty cycles {rule}, from 0 to {(frame.Number.IsFixed ? "the type's maximum" : "1")}. "
                + "A demand past the range is shortened and keeps its direction. "
                + "Where the bus is not positive or an input is not finite, all are equal.";
            return duties._member.GiveFrame(code, summary) with { Mathematics = mathematics };
        }
    }

    // Floating point works on halves, whose differences cannot overflow.
    private Node[] SpaceVector()
    {
        Node centre = _member.Add(Half(_highest), Half(_lowest)).Named("centre");
        Node needed = Larger(_member.Subtract(_highest, centre), _member.Subtract(centre, _lowest));
        return AroundHalf(_phases.Select(phase => _member.Subtract(phase, centre)), HalfRange(needed));
    }

    private Node[] Sine() => AroundHalf(_phases, HalfRange(Larger(_highest, _member.Negate(_lowest))));

    private Node[] BottomClamped()
    {
        Node bottom = Half(_lowest).Named("bottom");
        Node range = HalfRange(_member.Subtract(Half(_highest), bottom));

        // Adding 0 takes the sign from a −0.
        Node zero = _member.Graph.Constant(0);
        return [.. _phases.Select(phase => _member.Add(zero, Share(_member.Subtract(Half(phase), bottom), range)))];
    }

    private Node[] AroundHalf(IEnumerable<Node> voltages, Node halfRange)
    {
        Node half = _member.Graph.Constant((Real)1 / 2);
        return [.. voltages.Select(voltage => _member.Add(half, Half(Share(voltage, halfRange))))];
    }

    private Node HalfRange(Node needed) =>
        _member
            .Call(Routines.Range, needed.Named("needed"), Half(_bus), _phases.Aggregate(_member.Add))
            .Named("halfRange");

    private Node Half(Node value) => _member.Multiply(_member.Graph.Constant((Real)1 / 2), value);

    // Fixed point works on doubles, so that the centre stays whole.
    private Node[] WholeSpaceVector()
    {
        Node twiceCentre = _member.Add(_highest, _lowest).Named("twiceCentre");
        Node range = WholeRange(_member.Subtract(_highest, _lowest));
        return AroundHalfScale(_phases.Select(phase => _member.Subtract(Twice(phase), twiceCentre)), range);
    }

    private Node[] WholeSine() =>
        AroundHalfScale(_phases.Select(Twice), WholeRange(Twice(Larger(_highest, _member.Negate(_lowest)))));

    private Node[] WholeBottomClamped()
    {
        Node range = WholeRange(_member.Subtract(_highest, _lowest));
        return [.. _phases.Select(phase => Share(Twice(_member.Subtract(phase, _lowest)), range))];
    }

    private Node[] AroundHalfScale(IEnumerable<Node> doubledVoltages, Node range)
    {
        Node half = _member.Integer(1L << (_frame.Number.Bits - 2));
        return [.. doubledVoltages.Select(voltage => _member.Add(half, Share(voltage, range)))];
    }

    private Node WholeRange(Node needed) => _member.Call(Routines.Range, needed.Named("needed"), _bus).Named("range");

    private Node Twice(Node value) => _member.Multiply(_member.Integer(2), value);

    private Node Larger(Node left, Node right) => _member.Larger(left, right);

    private Node Share(Node voltage, Node range) => _member.Call(Routines.Share, voltage, range);
}
