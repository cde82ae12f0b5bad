namespace Transforms.Generator.Model;

/// <summary>What generated code may use in one compilation.</summary>
/// <param name="RuntimeAlias">What Runtime's namespace stands under: <c>global</c>, or an extern alias.</param>
/// <param name="ExternAliases">The aliases of the compilation's references.</param>
/// <param name="Types">Those of the <see cref="OptionalTypes"/> that it has.</param>
public sealed record Toolbox(string RuntimeAlias, EquatableArray<string> ExternAliases, EquatableArray<string> Types)
{
    public const string GeneratedCode = "System.CodeDom.Compiler.GeneratedCodeAttribute";
    public const string ExcludeFromCodeCoverage = "System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute";
    public const string Inlining = "System.Runtime.CompilerServices.MethodImplAttribute";
    public const string Vector2 = "System.Numerics.Vector2";
    public const string Vector3 = "System.Numerics.Vector3";
    public const string Complex = "System.Numerics.Complex";
    public const string Quaternion = "System.Numerics.Quaternion";
    public const string Tuple = "System.ValueTuple";
    public const string TupleNames = "System.Runtime.CompilerServices.TupleElementNamesAttribute";
    public const string JsonConstructor = "System.Text.Json.Serialization.JsonConstructorAttribute";

    public static IReadOnlyList<string> OptionalTypes { get; } =
    [
        GeneratedCode,
        ExcludeFromCodeCoverage,
        Inlining,
        Vector2,
        Vector3,
        Complex,
        Quaternion,
        Tuple,
        TupleNames,
        JsonConstructor,
    ];
}
