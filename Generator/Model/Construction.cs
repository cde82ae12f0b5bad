namespace Transforms.Generator.Model;

/// <summary>How to build a frame: <c>new F(arguments) { initializers }</c>.</summary>
/// <param name="Arguments">The constructor's arguments.</param>
/// <param name="NamesArguments">Whether an optional parameter is left out, so that the arguments go by name.</param>
/// <param name="Initializers">The members of the object initializer.</param>
public sealed record Construction(EquatableArray<Slot> Arguments, bool NamesArguments, EquatableArray<Slot> Initializers);

/// <summary>A parameter or member, which gets the component at <paramref name="ComponentIndex"/>, or the default of its type if that is −1.</summary>
public sealed record Slot(string Name, int ComponentIndex, string Type);
