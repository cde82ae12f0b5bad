namespace Transforms.Analyzers.Angles;

/// <summary>A value that is passed as a frame's angle.</summary>
/// <param name="Angle">Which of the frame's angles it is.</param>
internal sealed record AngleUse(IOperation Value, IParameterSymbol Parameter, FrameRows Frame, RunTimeAngle Angle)
{
    public IOperation? Call => Value.Parent?.Parent;

    public static List<AngleUse> In(BodyIndex body, DeclaredLabels labels)
    {
        List<AngleUse> uses = [];
        foreach (IInvocationOperation call in body.Calls)
        {
            foreach (IArgumentOperation argument in call.Arguments)
            {
                if (
                    argument is { Parameter: { } parameter, ArgumentKind: ArgumentKind.Explicit }
                    && parameter.RefKind != RefKind.Out
                    && labels.Of(parameter) is Angle { Frame: { } frame }
                )
                {
                    uses.Add(new(argument.Value, parameter, frame, frame.AngleFor(parameter.Name)));
                }
            }
        }

        return uses;
    }
}
