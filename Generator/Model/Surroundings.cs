namespace Transforms.Generator.Model;

/// <summary>What the user's code around one declaration leaves to generated code.</summary>
/// <param name="Toolbox">What the compilation has.</param>
/// <param name="AllowsReadOnly">Whether an instance member can be <c>readonly</c>.</param>
/// <param name="Attributes">The attributes on a <c>[Transform]</c> method, which its body may not repeat.</param>
/// <param name="Claims">What the user's code means by the names of the <see cref="AddedMembers"/>.</param>
public sealed record Surroundings(
    Toolbox Toolbox,
    bool AllowsReadOnly,
    EquatableArray<string> Attributes,
    EquatableArray<Claim> Claims
);

/// <summary>A name that already means something on a frame, for calls with a range of argument counts.</summary>
public sealed record Claim(string Name, int FewestArguments = 0, int MostArguments = int.MaxValue)
{
    /// <summary>The one header that it is for, if a member with another would hide nothing.</summary>
    public string? Header { get; init; }

    public static string HeaderOf(bool isStatic, string returned, IEnumerable<string> parameterTypes) =>
        Host.Signature(isStatic ? "static " + returned : returned, parameterTypes);

    public bool Takes(int arguments) => arguments >= FewestArguments && arguments <= MostArguments;

    public bool Covers(string name, int arguments, string header) =>
        name == Name && Takes(arguments) && (Header ?? header) == header;
}
