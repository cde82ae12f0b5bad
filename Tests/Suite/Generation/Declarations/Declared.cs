using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.Generator.Model;
using Transforms.Generator.Reading;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>A record struct F, and what the generator makes of it.</summary>
/// <param name="Binding">The axis of each component, such as "ab -bc", or null if the frame has an error.</param>
/// <param name="Diagnostics">What the generator reports.</param>
internal sealed record Declared(string Binding, IReadOnlyList<Diagnostic> Diagnostics)
{
    private static readonly Dictionary<string, string> Parents = new()
    {
        ["Abc"] = "[Phases] partial record struct Abc(float A, float B, float C);",
        ["Ac"] = "[Phases] partial record struct Ac(float A, float C);",
        ["Dq"] =
            "[Cartesian] partial record struct Xy(float X, float Y); [Park(typeof(Xy))] partial record struct Dq(float D, float Q);",
        ["Xyz"] = "[Cartesian] partial record struct Xyz(float X, float Y, float Z);",
        ["Five"] = "[Phases(Count = 5)] partial record struct Five(float A, float B, float C, float D, float E);",
        ["Meter"] = "[LineToLine] partial record struct Meter(float U12, float U32);",
        ["Marked"] = "[Phases] partial record struct Marked([Component(0)] float I1, [Component(1)] float I3);",
        ["Ned"] = "[Cartesian] partial record struct Ned(float North, float East, float Down);",
    };

    /// <param name="attribute">The attribute's text. Clarke and Park alone stand for those of three phases.</param>
    /// <param name="components">Names with spaces between them, or a whole parameter list in brackets.</param>
    public static Declared Of(string attribute, string components)
    {
        string written = attribute is "Clarke" or "Park" ? attribute + "(typeof(Abc), Scaling.Rms)" : attribute;
        string parameters = components is ['(', ..]
            ? components
            : $"({string.Join(", ", components.Split(' ').Select(name => "float " + name))})";
        string parent = Parents.FirstOrDefault(each => written.Contains($"({each.Key})")).Value;

        CSharpCompilation input = Build.Parse($"[{written}] partial record struct F{parameters}; {parent}");
        Frame frame = FrameCatalog.Of(input).Find(input.GetTypeByMetadataName("F"));
        IEnumerable<string> axes = frame?.Components.Select(each =>
            (each.IsNegated ? "-" : "") + frame.AxisNames[each.Axis]
        );
        return new Declared(axes is null ? null : string.Join(" ", axes), new Build(input).GeneratorDiagnostics);
    }
}
