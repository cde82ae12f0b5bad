namespace Transforms.Generator.Printing.C;

/// <summary>The C names of one header's frames, and of the classes that hold its transforms.</summary>
internal sealed class TypeNames
{
    private readonly string _prefix;
    private readonly string _fieldPrefix;
    private readonly HelperLibrary _helpers;
    private readonly HashSet<string> _ambiguous;

    /// <param name="naming">What the names start with.</param>
    /// <param name="types">The qualified C# name of each type.</param>
    /// <param name="helpers">Those whose names are taken.</param>
    public TypeNames(Naming naming, IEnumerable<string> types, HelperLibrary helpers)
    {
        _helpers = helpers;
        (_prefix, _fieldPrefix) = naming;
        IEnumerable<IGrouping<string, string>> namesakes = types.Select(PathOf).Distinct().GroupBy(SimpleNameOf);
        _ambiguous = [.. namesakes.Where(group => group.Count() > 1).Select(group => group.Key)];
    }

    /// <summary>A type's namespaces, outer types and own name, as C# shows them.</summary>
    public static string PathOf(string qualified) => qualified.Substring(qualified.LastIndexOf(':') + 1);

    /// <summary>What a type's functions start with: its own name, or its whole path if another type has that name.</summary>
    public string Stem(string qualified)
    {
        string path = PathOf(qualified);
        string simple = SimpleNameOf(path);
        bool isShared = _ambiguous.Contains(simple) || _helpers.Defines(simple);
        return _prefix + (isShared ? Identifiers.Stem(path) : simple);
    }

    public string Stem(UserStruct type) =>
        type is Attitude ? $"{Stem(type.InFrame)}_{Attitude.OwnName}" : Stem(type.Type.Qualified);

    public string Struct(UserStruct frame)
    {
        string stem = Stem(frame);
        return IsTaken(stem) || Identifiers.IsUnderscoredStruct(stem) ? stem + "_" : stem;
    }

    /// <summary>The private function that makes a frame of its components, without the prefix.</summary>
    public string Maker(UserStruct frame) => "trf_new_" + Struct(frame).Substring(_prefix.Length);

    /// <summary>Whether C or one of the helpers has a use for a name.</summary>
    public bool IsTaken(string name) => Identifiers.IsTakenAtFileScope(name) || IsHelper(name);

    public bool IsHelper(string name) =>
        name.StartsWith(_prefix, StringComparison.Ordinal) && _helpers.Defines(name.Substring(_prefix.Length));

    public string Field(Component component) => Identifiers.Inner(_fieldPrefix + Ascii.Identifier(component.Name));

    private static string SimpleNameOf(string path) => Identifiers.Stem(path.Substring(path.LastIndexOf('.') + 1));
}
