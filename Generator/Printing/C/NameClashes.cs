namespace Transforms.Generator.Printing.C;

/// <summary>Two things that the naming rules give one C name.</summary>
/// <param name="DeclarationId">The declaration to report it on.</param>
/// <param name="Message">Both sides, and the way out.</param>
internal sealed record NameClash(string DeclarationId, string Message);

/// <summary>Finds the names that would be defined twice in a header.</summary>
internal static class NameClashes
{
    public static IEnumerable<NameClash> In(HeaderContents contents)
    {
        IEnumerable<(string Name, Origin Origin)> structs = contents.Structs.Select(frame =>
            (contents.Types.Struct(frame), contents.OriginOf(frame))
        );
        IEnumerable<(string Name, Origin Origin)> functions = contents.Functions.Select(function =>
            (function.Name, function.Origin)
        );
        List<(string Name, Origin Origin)> globals = [.. structs, .. functions];

        IEnumerable<NameClash> withOurs = globals
            .Where(each => contents.Types.IsTaken(each.Name))
            .Select(each => Clash(each.Name, each.Origin, "a part of C or of the header itself"));
        IEnumerable<NameClash> fields = contents.Structs.SelectMany(frame => Among(Fields(frame, contents)));

        // Two frames with one name clash in every function too, which says nothing new.
        return Among(globals)
            .Concat(withOurs)
            .Concat(fields)
            .GroupBy(clash => clash.DeclarationId, (_, all) => all.First());
    }

    private static IEnumerable<(string Name, Origin Origin)> Fields(UserStruct frame, HeaderContents contents)
    {
        Origin origin = contents.OriginOf(frame);
        return frame.Components.Select(component =>
            (contents.Types.Field(component), origin with { Shown = $"{origin.Shown}.{component.Name}" })
        );
    }

    private static IEnumerable<NameClash> Among(IEnumerable<(string Name, Origin Origin)> named)
    {
        foreach (IGrouping<string, Origin> namesakes in named.GroupBy(each => each.Name, each => each.Origin))
        {
            Origin first = namesakes.First();
            foreach (Origin later in namesakes.Skip(1))
            {
                string other = later.Shown == first.Shown ? "another of the same C# name" : $"'{first.Shown}'";
                yield return Clash(namesakes.Key, later, other);
            }
        }
    }

    private static NameClash Clash(string name, Origin origin, string other) =>
        new(
            origin.DeclarationId,
            $"In the C header '{origin.Shown}' would be '{name}', and so would {other}. "
                + "The header is not written until it is renamed."
        );
}
