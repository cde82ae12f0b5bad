using System.Globalization;
using Transforms.Generator.Planning;
using Transforms.Generator.Planning.Members;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>The source for one declaration.</summary>
/// <param name="DeclarationId">The declaration's documentation id.</param>
/// <param name="HintName">The file's name.</param>
/// <param name="Text">The source.</param>
/// <param name="GainProblem">Why a kernel is missing, if one is.</param>
internal sealed record GeneratedFile(string DeclarationId, string HintName, string Text, string? GainProblem)
{
    private const int LongestName = 60;

    public static GeneratedFile For(Declaration declaration, Surroundings surroundings)
    {
        var code = new CodeWriter(surroundings);
        Route? refused = declaration switch
        {
            FrameDeclaration frame => WriteFrame(code, frame),
            MatrixDeclaration matrix => WriteMatrix(code, matrix),
            _ => WriteTransform(code, (TransformDeclaration)declaration),
        };
        string? problem = refused is null ? null : KernelPlan.Refusal(refused);
        return new GeneratedFile(declaration.Id, HintNameOf(declaration), code.Finish(), problem);
    }

    private static Route? WriteFrame(CodeWriter code, FrameDeclaration declaration)
    {
        var plan = FramePlan.For(declaration.Frame, declaration.Ancestors);
        FrameFile.Write(code, declaration, plan);
        return plan.Refused;
    }

    private static Route? WriteMatrix(CodeWriter code, MatrixDeclaration declaration)
    {
        code.OpenHost(declaration.Host, LayoutSyntax.Lines(declaration.Matrix, code.Spelling));
        var planned = new PlannedMembers(new MemberWriter(code, declaration.Host), declaration.Matrix);
        foreach (MemberPlan member in MatrixMembers.Of(declaration.Matrix))
        {
            planned.Write(member);
        }

        return null;
    }

    private static Route? WriteTransform(CodeWriter code, TransformDeclaration declaration)
    {
        var method = new TransformMethod(code, declaration);
        if (declaration.Binding is not { } binding)
        {
            method.WriteStub();
            return null;
        }

        if (binding.Form == KernelForm.Quaternion)
        {
            method.WriteQuaternion(binding.Route);
            return null;
        }

        if (KernelPlan.For(binding) is not { } plan)
        {
            method.WriteStub();
            return binding.Route;
        }

        method.Write(binding, plan);
        return null;
    }

    // File names ignore case and allow few characters, so the hash is what tells declarations apart.
    private static string HintNameOf(Declaration declaration)
    {
        IEnumerable<char> letters = declaration.Name.Where(letter => letter < 128 && char.IsLetterOrDigit(letter));
        string readable = new([.. letters.Take(LongestName)]);
        string hash = (StableHash.Of(declaration.Id) >> 16).ToString("x12", CultureInfo.InvariantCulture);
        return $"{(readable.Length == 0 ? "Frame" : readable)}.{hash}.g.cs";
    }
}
