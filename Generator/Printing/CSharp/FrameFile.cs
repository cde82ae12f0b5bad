using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>
/// Writes a frame's members: the textbook formulas first, where "go to definition" lands, and the spans last.
/// </summary>
internal static class FrameFile
{
    public static void Write(CodeWriter code, FrameDeclaration declaration, FramePlan plan)
    {
        code.OpenHost(declaration.Host, LayoutSyntax.Lines(declaration.Frame, code.Spelling));
        var members = new MemberWriter(code, declaration.Host);
        var planned = new PlannedMembers(members, declaration.Frame);

        IEnumerable<string> usersNames = declaration.Host.Members.Select(member => member.Split('(')[0]);
        var typeScope = new Names(usersNames.Concat(plan.Kernels.Select(kernel => kernel.SingleValue.Name)));
        List<KernelMembers> kernels =
        [
            .. plan.Kernels.Select(kernel => new KernelMembers(members, planned, kernel, typeScope)),
        ];

        foreach (KernelMembers kernel in kernels)
        {
            kernel.WriteSingleValues();
        }

        foreach (MemberPlan member in plan.Members)
        {
            planned.Write(member);
        }

        if (plan.Members.Any(member => member.KeepsOtherFields))
        {
            new CopySyntax(code, declaration.Frame).WriteConstructor();
        }

        // An ancestor may be called Complex or Vector2, and its kernels have those names first.
        new NumericsMembers(members, declaration.Frame, isTaken: member =>
            planned.IsClaimed(member.Name, member) || plan.Kernels.Any(kernel => kernel.SingleValue.Name == member.Name)
        ).Write();

        if (declaration.Frame.Attitude is { } attitude)
        {
            new AttitudeType(code, attitude).Write();
        }

        foreach (KernelMembers kernel in kernels)
        {
            kernel.WriteSpans(declaration.HasSpans);
        }
    }
}
