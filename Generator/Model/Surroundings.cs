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
    public bool Covers(string name, int arguments) =>
        name == Name && arguments >= FewestArguments && arguments <= MostArguments;
}
