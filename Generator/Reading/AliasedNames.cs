using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// Names types as generated code must: from <c>global::</c>, or from the alias of an assembly that has one.
/// </summary>
public static class AliasedNames
{
    private const string Global = "global";

    private static readonly ConditionalWeakTable<Compilation, Dictionary<ISymbol, string>> Aliases = new();

    public static string QualifiedIn(this ITypeSymbol type, Compilation compilation)
    {
        Dictionary<ISymbol, string> aliases = Aliases.GetValue(compilation, FindAliases);
        ImmutableArray<SymbolDisplayPart> parts = type.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat);
        var text = new StringBuilder();
        for (int index = 0; index < parts.Length; index++)
        {
            // Each "global" belongs to the next type that is named.
            bool isRoot = index + 1 < parts.Length && parts[index + 1].ToString() == "::";
            ISymbol? assembly = isRoot
                ? parts
                    .Skip(index)
                    .Select(part => part.Symbol)
                    .OfType<INamedTypeSymbol>()
                    .FirstOrDefault()
                    ?.ContainingAssembly
                : null;
            text.Append(
                assembly is not null && aliases.TryGetValue(assembly, out string alias)
                    ? alias
                    : parts[index].ToString()
            );
        }

        return text.ToString();
    }

    // An alias wins over a global name beside it: it may be there because that name is ambiguous.
    private static Dictionary<ISymbol, string> FindAliases(Compilation compilation)
    {
        Dictionary<ISymbol, string> aliases = new(SymbolEqualityComparer.Default);
        foreach (MetadataReference reference in compilation.References)
        {
            if (
                reference.Properties.Aliases.FirstOrDefault(alias => alias != Global) is { } alias
                && compilation.GetAssemblyOrModuleSymbol(reference) is IAssemblySymbol assembly
            )
            {
                aliases[assembly] = Names.Escape(alias);
            }
        }

        return aliases;
    }
}
