namespace Transforms.Generator.Model;

/// <summary>How to build a frame: <c>new F(arguments) { initializers }</c>.</summary>
/// <param name="Arguments">The constructor's arguments.</param>
/// <param name="NamesArguments">Whether an optional parameter is left out, so that the arguments go by name.</param>
/// <param name="Initializers">The members of the object initializer.</param>
public sealed record Construction(
    EquatableArray<Slot> Arguments,
    bool NamesArguments,
    EquatableArray<Slot> Initializers
)
{
    /// <summary>The names of all the constructor's parameters, passed or not.</summary>
    public EquatableArray<string> Constructor { get; init; }

    /// <summary>How code inside the frame keeps its other fields, or null if it has none.</summary>
    public Copying? Copying { get; init; }
}

/// <summary>A parameter or member. It gets a component, an old value, or else the default of its type.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Component">The place of the component that it gets, in declaration order.</param>
/// <param name="Type">Its type.</param>
/// <param name="Keeps">In a copy, the member whose old value it gets.</param>
public sealed record Slot(string Name, int? Component, string Type, string? Keeps);

/// <summary>How to make a value with new components and the other fields of an old one.</summary>
public abstract record Copying;

/// <summary>Copy it to a local, and assign the components.</summary>
/// <param name="Caches">The fields that must forget what was worked out from the old components.</param>
public sealed record CopyByAssignment(EquatableArray<string> Caches) : Copying;

/// <summary>Do the same by <c>with</c>.</summary>
public sealed record CopyByWith(EquatableArray<string> Caches) : Copying;

/// <summary>Build a new one, and pass the other members on.</summary>
public sealed record CopyByConstruction(Construction Construction) : Copying
{
    /// <summary>The members that only a constructor can pass on. With any, the frame gets a private one for it.</summary>
    public EquatableArray<string> KeptInside { get; init; }

    /// <summary>The members that those may overlap, and that are therefore written again after them.</summary>
    public EquatableArray<string> Restored { get; init; }

    /// <summary>Whether the user's constructor has [SetsRequiredMembers], which one that calls it must repeat.</summary>
    public bool SetsRequired { get; init; }
}
