namespace Transforms.Analyzers.Angles;

/// <summary>A value that is passed as a frame's angle.</summary>
/// <param name="Angle">Which of the frame's angles it is.</param>
internal sealed record AngleUse(IOperation Value, IParameterSymbol Parameter, FrameRows Frame, RunTimeAngle Angle)
{
    public IOperation? Call => Value.Parent?.Parent;

    public static AngleUse? Of(IArgumentOperation argument, DeclaredLabels labels) =>
        argument is { Parameter: { RefKind: not RefKind.Out } parameter, ArgumentKind: ArgumentKind.Explicit }
        && labels.Of(parameter) is Angle { Frame: { } frame }
            ? new(argument.Value, parameter, frame, frame.AngleFor(parameter.Name))
            : null;
}
