using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Finds what a compilation has, once for each.</summary>
internal static class ToolboxReader
{
    private static readonly ConditionalWeakTable<Compilation, Toolbox> Toolboxes = new();

    public static Toolbox Of(Compilation compilation) => Toolboxes.GetValue(compilation, Read);

    private static Toolbox Read(Compilation compilation)
    {
        IEnumerable<string> aliases = compilation.References.SelectMany(AliasesOf).Distinct();
        return new Toolbox(
            RuntimeAlias(compilation),
            [.. aliases.OrderBy(alias => alias, StringComparer.Ordinal)],
            [.. Toolbox.OptionalTypes.Where(name => CanName(name, compilation))]
        );
    }

    // An alias wins over global: it may be there because the user has a Transforms of their own.
    private static string RuntimeAlias(Compilation compilation)
    {
        IEnumerable<MetadataReference> runtimes = compilation.References.Where(reference =>
            AliasesOf(reference).Any() && compilation.GetAssemblyOrModuleSymbol(reference)?.Name == "Transforms.Runtime"
        );
        return runtimes.SelectMany(AliasesOf).FirstOrDefault() ?? "global";
    }

    private static IEnumerable<string> AliasesOf(MetadataReference reference) =>
        reference.Properties.Aliases.Where(alias => alias != "global").Select(Names.Escape);

    // The global namespace leaves out aliased references, and two types of one name would be ambiguous.
    private static bool CanName(string fullName, Compilation compilation)
    {
        IEnumerable<ISymbol> found = [compilation.GlobalNamespace];
        foreach (string part in fullName.Split('.'))
        {
            found = [.. found.OfType<INamespaceSymbol>().SelectMany(space => space.GetMembers(part))];
        }

        return found.Count(type =>
                type is INamedTypeSymbol { Arity: 0 }
                && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)
            ) == 1;
    }
}
