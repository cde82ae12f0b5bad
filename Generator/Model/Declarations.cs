namespace Transforms.Generator.Model;

/// <summary>A partial type that generated members go into.</summary>
/// <param name="Namespace">Its namespace, or null for the global one.</param>
/// <param name="Headers">The declarations to repeat, outermost first, such as <c>partial record struct Dq0</c>.</param>
/// <param name="Qualified">Its name in code.</param>
/// <param name="Members">
/// What the user declares in it: a method as <c>Name(types)</c>, anything else by name alone.
/// </param>
public sealed record Host(
    string? Namespace,
    EquatableArray<string> Headers,
    string Qualified,
    EquatableArray<string> Members
)
{
    /// <summary>Whether a method would clash with a member of the user's.</summary>
    public bool Declares(string name, IEnumerable<string> parameterTypes) =>
        Members.Count > 0 && (Members.Contains(name) || Members.Contains(Signature(name, parameterTypes)));

    public static string Signature(string name, IEnumerable<string> parameterTypes) =>
        $"{name}({string.Join(",", parameterTypes)})";
}

/// <summary>All that one generated file follows from.</summary>
/// <param name="Id">The documentation id of the user's declaration, by which a diagnostic finds it again.</param>
/// <param name="Name">Its own name.</param>
/// <param name="Host">Where the members go.</param>
public abstract record Declaration(string Id, string Name, Host Host)
{
    /// <summary>The struct that it declares, if any.</summary>
    public UserStruct? Declared =>
        (UserStruct?)(this as FrameDeclaration)?.Frame ?? (this as MatrixDeclaration)?.Matrix;
}

/// <summary>A frame, with the ancestors that it gets kernels for.</summary>
public sealed record FrameDeclaration(
    string Id,
    Host Host,
    Frame Frame,
    EquatableArray<Ancestor> Ancestors,
    bool HasSpans
) : Declaration(Id, Frame.Name, Host);

public sealed record MatrixDeclaration(string Id, Host Host, FrameMatrix Matrix) : Declaration(Id, Matrix.Name, Host);

/// <summary>An ancestor, and the accessibility of the kernels that name it.</summary>
public sealed record Ancestor(Frame Frame, string Accessibility);

/// <summary>
/// A <c>[Transform]</c> method. Without a binding, it has an error and gets a body that only keeps the compiler from
/// adding another.
/// </summary>
public sealed record TransformDeclaration(
    string Id,
    string Name,
    Host Host,
    string Header,
    EquatableArray<Parameter> Parameters,
    TransformBinding? Binding
) : Declaration(Id, Name, Host)
{
    /// <summary>Whether the user has written its tooltip, which docs on its body would replace.</summary>
    public bool IsDocumented { get; init; }
}

/// <summary>A parameter of a <c>[Transform]</c> method.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Prefix">Its modifiers and type.</param>
/// <param name="IsLabelled">Whether the user has put <c>[AngleOf]</c> on it.</param>
public sealed record Parameter(string Name, string Prefix, bool IsLabelled);

/// <summary>What the parameters of a <c>[Transform]</c> method mean.</summary>
/// <param name="Source">The frame or the matrix that it takes.</param>
/// <param name="Target">The one that it gives.</param>
/// <param name="Form">Its form.</param>
/// <param name="SourceIsThis">Whether it is an instance method of the source.</param>
/// <param name="Angles">
/// The parameter of each of the route's angles, in the route's order. In the steady form, the start and then the step.
/// </param>
public sealed record TransformBinding(
    UserStruct Source,
    UserStruct Target,
    KernelForm Form,
    bool SourceIsThis,
    EquatableArray<AngleArgument> Angles
)
{
    /// <summary>Whether its values are angular velocities or torques.</summary>
    public bool IsAxial { get; init; }

    public Route Route => IsAxial ? Route.Between(Source, Target).OfAxialVectors() : Route.Between(Source, Target);
}

/// <summary>A parameter that is a number, a sine and cosine, or an attitude.</summary>
public sealed record AngleArgument(string Name, bool IsSinCos, bool IsAttitude = false)
{
    public bool IsNumber => !IsSinCos && !IsAttitude;
}

public enum KernelForm
{
    SingleValue,
    Structs,
    Block,
    Steady,

    /// <summary>It takes the route's attitude alone, and gives the route as a quaternion.</summary>
    Quaternion,
}
