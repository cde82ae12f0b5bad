using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Packaging.Release;

/// <summary>
/// Writes C# that calls every public method of some assemblies, with each argument named, and prints the results.
/// A later release that drops a member, renames a parameter or changes a type fails to compile it.
/// </summary>
internal static class CallWriter
{
    private static readonly Dictionary<string, string> Operators = new()
    {
        ["op_Addition"] = "+",
        ["op_Subtraction"] = "-",
        ["op_UnaryNegation"] = "-",
        ["op_Multiply"] = "*",
        ["op_Division"] = "/",
    };

    // These give nothing that is promised to stay the same, or nothing that the generator wrote.
    private static readonly string[] Skipped = ["Equals", "GetHashCode", "ToString", "Deconstruct"];

    /// <param name="assemblyPaths">The assemblies.</param>
    /// <param name="includes">Whether a type's methods are called.</param>
    public static string Write(IEnumerable<string> assemblyPaths, Func<INamedTypeSymbol, bool> includes)
    {
        MetadataReference[] references = [.. assemblyPaths.Select(path => MetadataReference.CreateFromFile(path))];
        var compilation = CSharpCompilation.Create(
            "Calls",
            references: [.. Basic.Reference.Assemblies.Net100.References.All, .. references]
        );
        IEnumerable<string> calls = references
            .Select(reference => (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference))
            .SelectMany(assembly => Methods(assembly.GlobalNamespace))
            .Where(method => IsCallable(method) && includes(method.ContainingType))
            .Select(Statement);
        return $$"""
            namespace App;

            partial class Program
            {
                static partial void CallEveryMember()
                {
            {{string.Join("\n", calls)}}
                }
            }
            """;
    }

    private static IEnumerable<IMethodSymbol> Methods(ISymbol symbol) =>
        symbol switch
        {
            { DeclaredAccessibility: not Accessibility.Public } => [],
            INamedTypeSymbol { IsGenericType: true } => [],
            INamespaceOrTypeSymbol container => container.GetMembers().SelectMany(Methods),
            IMethodSymbol method => [method],
            _ => [],
        };

    private static bool IsCallable(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Ordinary ? !Skipped.Contains(method.Name) : Operators.ContainsKey(method.Name);

    private static string Statement(IMethodSymbol method)
    {
        string name = method.ToDisplayString();
        if (!method.ReturnsVoid)
        {
            return $"Line.Repeat(\"{name}\", () => {{ {Name(method.ReturnType)} result = {Call(method)}; return result; }});";
        }

        IParameterSymbol[] outputs = [.. method.Parameters.Where(IsOutput)];
        string locals = string.Concat(outputs.Select(output => $"var @{output.Name} = {Many(output)}; "));
        string results = string.Join(", ", outputs.Select(output => "@" + output.Name));
        return $"Line.Print(\"{name}\", () => {{ {locals}{Call(method)}; return new object[] {{ {results} }}; }});";
    }

    private static string Call(IMethodSymbol method)
    {
        if (Operators.TryGetValue(method.Name, out string sign))
        {
            return method.Parameters is [var only]
                ? sign + Argument(only)
                : string.Join($" {sign} ", method.Parameters.Select(Argument));
        }

        string receiver = method.IsStatic ? Name(method.ContainingType) : One(method.ContainingType);
        IEnumerable<string> arguments = method.Parameters.Select(each => $"@{each.Name}: {Argument(each)}");
        return $"{receiver}.{method.Name}({string.Join(", ", arguments)})";
    }

    private static string Argument(IParameterSymbol parameter) =>
        parameter.Type.Name switch
        {
            "Span" => "@" + parameter.Name,
            "ReadOnlySpan" => Many(parameter),
            _ => One(parameter.Type),
        };

    private static bool IsOutput(IParameterSymbol parameter) => parameter.Type.Name == "Span";

    private static string One(ITypeSymbol type) => $"Any.One<{Name(type)}>()";

    private static string Many(IParameterSymbol span) =>
        $"Any.Many<{Name(((INamedTypeSymbol)span.Type).TypeArguments[0])}>()";

    private static string Name(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
}
