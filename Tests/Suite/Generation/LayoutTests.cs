using System.CodeDom.Compiler;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Tests.Generation;

/// <summary>Generated code is read too, by people and by tools.</summary>
public class LayoutTests
{
    private static readonly Build Drive = Build
        .Of(
            """
            namespace Acme.Drives;
            [Phases] public partial record struct PhaseCurrents(float A, float B, float C);
            [Clarke(typeof(PhaseCurrents), Scaling.PowerInvariant)]
            public partial record struct Stator(float Alpha, float Beta, float Zero);
            [Park(typeof(Stator), Angle = "rotor", Harmonic = -5, OffsetDegrees = 17)]
            public partial record struct RotorCurrents(float Direct, float Quadrature, float Zero);
            [Rotation(typeof(RotorCurrents), Axis.X, Angle = "tilt")]
            public partial struct Tilted { public float X, Y, Z; }
            [Phases] public partial record struct Counts(short A, short B, short C);
            [Park(typeof(Counts), Scaling.PowerInvariant)] public partial record struct DqQ15(short D, short Q);
            [Phases] public partial record struct Fine(int A, int B, int C);
            [Park(typeof(Fine), Scaling.Rms, OffsetDegrees = 17)] public partial record struct DqQ31(int D, int Q);
            public static partial class Routes
            {
                [Transform] public static partial DqQ15 Go(Tilted value, float rotor, float tilt, float theta);
                [Transform] public static partial void Go(ReadOnlySpan<Counts> source, Span<Stator> destination);
            }
            """
        )
        .AssertClean();

    private static INamedTypeSymbol Rotor => Drive.Output.GetTypeByMetadataName("Acme.Drives.RotorCurrents");

    [Fact]
    public void No_line_reaches_200_characters() =>
        Assert.Empty(
            Drive
                .Files.SelectMany(file => file.SourceText.Lines)
                .Where(line => line.Span.Length >= 200)
                .Select(line => $"{line}")
        );

    [Fact]
    public void A_formula_is_printed_once_and_the_other_forms_inherit_it()
    {
        List<string> docs = [.. Rotor.GetMembers("FromStator").Select(form => form.GetDocumentationCommentXml())];
        string first = Rotor.GetMembers("FromStator")[0].GetDocumentationCommentId();
        Assert.Contains("<code>", docs[0]);
        Assert.True(docs.Count > 4);
        Assert.All(docs.Skip(1), form => Assert.Contains($"<remarks><inheritdoc cref=\"{first}\"/></remarks>", form));
    }

    [Fact]
    public void The_single_value_kernels_come_before_any_span()
    {
        string source = Drive.SourceOf("RotorCurrents");
        int lastKernel = source.IndexOf(" ToPhaseCurrents(", StringComparison.Ordinal);
        Assert.InRange(lastKernel, 0, source.IndexOf("Span<", StringComparison.Ordinal));
    }

    [Fact]
    public void Every_member_is_marked_as_generated_and_kept_out_of_coverage()
    {
        IEnumerable<MemberDeclarationSyntax> members = Drive
            .Files.SelectMany(file => file.SyntaxTree.GetRoot().DescendantNodes().OfType<NamespaceDeclarationSyntax>())
            .SelectMany(space => ((TypeDeclarationSyntax)space.Members[0]).Members);
        Assert.NotEmpty(members);
        foreach (Type attribute in new[] { typeof(GeneratedCodeAttribute), typeof(ExcludeFromCodeCoverageAttribute) })
        {
            string written = attribute.FullName[..^nameof(Attribute).Length];
            Assert.All(members, member => Assert.Contains(written, member.AttributeLists.ToString()));
        }
    }

    [Fact]
    public void Instance_members_are_readonly_so_that_no_caller_copies_its_struct()
    {
        List<IMethodSymbol> generated =
        [
            .. Rotor
                .GetMembers()
                .OfType<IMethodSymbol>()
                .Where(method =>
                    method is { IsStatic: false, IsImplicitlyDeclared: false, MethodKind: MethodKind.Ordinary }
                ),
        ];
        Assert.NotEmpty(generated);
        Assert.All(generated, method => Assert.True(method.IsReadOnly, method.Name));
    }
}
