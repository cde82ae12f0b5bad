using System.Reflection;

namespace Transforms.Generator.Reading;

/// <summary>Links into the manual. Whoever publishes the package sets their base with TransformsDocsUrl.</summary>
public static class HelpLinks
{
    private static readonly string Docs = typeof(HelpLinks)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "DocsUrl")
        .Value.TrimEnd('/');

    public static string ForRule(string id) => $"{Docs}/rules.md#{id.ToLowerInvariant()}";
}
