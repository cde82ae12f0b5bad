using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;

namespace Transforms.Analyzers.Angles;

/// <summary>Finds a speed, or an angle that has the pole pairs already, among the terms of a kernel's angle.</summary>
internal sealed class AngleNameCheck(BodyIndex body, Action<Finding> report)
{
    // The number of operations that one angle is followed through.
    private const int MaximumSteps = 24;

    private HashSet<IOperation>? _reported;

    public void Check(List<AngleUse> uses)
    {
        foreach (AngleUse use in uses)
        {
            foreach (IOperation term in TermsOf(use.Value))
            {
                if (Judge(term, use) is { } finding)
                {
                    if ((_reported ??= []).Add(term))
                    {
                        report(finding);
                    }

                    break;
                }
            }
        }
    }

    private static string? NameOf(IOperation value) => Place.Of(value.WithoutConversions())?.Symbol.Name;

    // Harmonic = 7 is as well the seventh harmonic of the electrical angle, so the declaration must say which.
    private static bool HasPolePairs(AngleUse use)
    {
        Frame frame = use.Frame.Frame;
        int multiple = use.Frame.MultipleOf(use.Angle);
        if (Math.Abs(multiple) < 2 || AngleNames.IsElectricalAngle(use.Angle.Name + "Angle"))
        {
            return false;
        }

        string owner = use.Angle.Owner.Simple;
        if (Lexicon.Poles.IsIn(owner) || Lexicon.Mechanical.MayBeIn($"{owner}_{use.Angle.Name}"))
        {
            return true;
        }

        bool isMainFrame = Spelling.Of(owner).Words.All(Lexicon.MainFrame.Contains) && frame.Name == owner;
        return isMainFrame && multiple > 0 && !Lexicon.Harmonic.IsIn(frame.Type.Qualified.Replace('.', '_'));
    }

    private static bool IsElectrical(IOperation term) =>
        term is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
            ? IsPolesTimesAngle(product.LeftOperand, product.RightOperand)
                || IsPolesTimesAngle(product.RightOperand, product.LeftOperand)
            : AngleNames.IsElectricalAngle(NameOf(term) ?? "");

    private static bool IsPolesTimesAngle(IOperation poles, IOperation angle) =>
        NameOf(poles) is { } count
        && Lexicon.Poles.IsIn(count)
        && !AngleNames.IsAngle(count)
        && !Lexicon.Ratio.IsIn(count)
        && AngleNames.IsAngle(NameOf(angle) ?? "");

    private Finding? Judge(IOperation term, AngleUse use)
    {
        string frame = use.Frame.Frame.Name;
        if (IsSpeed(term, use))
        {
            string message =
                $"{term.Quoted()} is named as a speed but '{use.Parameter.Name}' is the angle of {frame}: "
                + "the frame stands still at a steady speed. Pass the angle, which is the speed's integral.";
            return new Finding(AngleRules.Speed, term.Syntax, message);
        }

        if (IsElectrical(term) && HasPolePairs(use))
        {
            int pairs = Math.Abs(use.Frame.MultipleOf(use.Angle));
            string message =
                Invariant($"{term.Quoted()} is an electrical angle but {frame} has its {pairs} pole pairs already: ")
                + Invariant($"the frame turns {pairs} times too fast. Pass the mechanical angle, or remove Harmonic.");
            return new Finding(AngleRules.PolePairsTwice, term.Syntax, message);
        }

        return null;
    }

    private bool IsSpeed(IOperation term, AngleUse use)
    {
        bool omegaIsSpeed = use.Frame.Frame.Kind != FrameKind.Cartesian;
        return Place.Of(term) is { } place
            && AngleNames.IsSpeed(place.Symbol.Name, omegaIsSpeed)
            && !AngleNames.IsSpeed(use.Parameter.Name, omegaIsSpeed)
            && place.Symbol.OurAttribute("AngleOfAttribute") is null
            && !body.Definitions.WritesTo(place).Any(MakesAnAngle);
    }

    // Whatever its name, omega = 2 * π * f * t is an angle, and so is what is wrapped to a turn.
    public static bool MakesAnAngle(Write write) =>
        write.Value?.WithoutConversions() switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder } => true,
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Remainder } => true,
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Multiply } scaled => HasTime(scaled.Value),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product => HasTime(product),
            IInvocationOperation call => call.TargetMethod.Name is "IEEERemainder" or "Wrap" or "Atan2" or "Angle",
            _ => false,
        };

    private static bool HasTime(IOperation product) =>
        product
            .Syntax.DescendantNodesAndSelf()
            .OfType<IdentifierNameSyntax>()
            .Any(name => AngleNames.IsTime(name.Identifier.ValueText));

    /// <summary>The value and all that is added up in it, through locals, wrapping and <c>SinCos</c>.</summary>
    private IEnumerable<IOperation> TermsOf(IOperation angle)
    {
        var open = new Queue<IOperation>([angle]);
        for (int step = 0; step < MaximumSteps && open.Count > 0; step++)
        {
            IOperation term = open.Dequeue().WithoutConversions();
            yield return term;
            foreach (IOperation part in PartsOf(term))
            {
                open.Enqueue(part);
            }
        }
    }

    // A speed that is added to an angle may be a step for each tick, so only a sum's first term is followed.
    private IOperation[] PartsOf(IOperation term) =>
        term switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum
                when !AngleNames.IsAngle(NameOf(sum.RightOperand) ?? "") => [sum.LeftOperand],
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder } wrapped => [wrapped.LeftOperand],
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negated => [negated.Operand],
            IInvocationOperation { TargetMethod.Name: "IEEERemainder" or "Wrap", Arguments: [var first, ..] } =>
            [
                first.Value,
            ],
            IInvocationOperation when term.AngleOfSinCos() is { } angle => [angle.Value],
            ILocalReferenceOperation
            or IMemberReferenceOperation when body.Definitions.Of(term) is { Part: null, Value: { } value } => [value],
            _ => [],
        };
}
