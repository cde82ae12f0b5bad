using System.Globalization;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>The source for one declaration.</summary>
/// <param name="DeclarationId">The declaration's documentation id.</param>
/// <param name="HintName">The file's name.</param>
/// <param name="Text">The source.</param>
/// <param name="GainProblem">Why a kernel is missing, if one is.</param>
internal sealed record GeneratedFile(string DeclarationId, string HintName, string Text, string? GainProblem)
{
    public static GeneratedFile For(Declaration declaration)
    {
        (CodeWriter code, Route? failed) = declaration is FrameDeclaration frame ? Write(frame) : TransformMethod.Write((TransformDeclaration)declaration);

        // File names ignore case and allow few characters, so the hash is what tells declarations apart.
        string readable = new([.. declaration.Name.Where(letter => letter < 128 && char.IsLetterOrDigit(letter)).Take(60)]);
        string hint = $"{(readable.Length == 0 ? "Frame" : readable)}.{(StableHash.Of(declaration.Id) >> 16).ToString("x12", CultureInfo.InvariantCulture)}.g.cs";
        return new GeneratedFile(declaration.Id, hint, code.Finish(), failed is null ? null : Explain(failed));
    }

    private static (CodeWriter Code, Route? Failed) Write(FrameDeclaration declaration)
    {
        Frame frame = declaration.Frame;
        var members = new MemberWriter(new CodeWriter(declaration.Host, FrameSyntax.Layout(frame)), declaration.Host);
        var typeScope = new Names(declaration.Host.Members.Select(member => member.Split('(')[0])
            .Concat(declaration.Ancestors.SelectMany(ancestor => new[] { "From" + ancestor.Frame.Name, "To" + ancestor.Frame.Name })));
        Route? failed = null;
        foreach (Ancestor ancestor in declaration.Ancestors)
        {
            foreach (bool fromAncestor in new[] { true, false })
            {
                Route route = fromAncestor ? Route.Between(ancestor.Frame, frame) : Route.Between(frame, ancestor.Frame);
                if (KernelPlan.For(route) is { } plan)
                {
                    new KernelMembers(members, plan, ancestor, fromAncestor, typeScope).Write(declaration.HasSpans);
                }
                else
                {
                    failed ??= route;
                }
            }
        }

        if (!frame.Number.IsFixed)
        {
            new ValueMembers(members, frame).Write();
        }

        return (members.Code, failed);
    }

    private static string Explain(Route route)
    {
        NumberType arithmetic = NumberType.OfArithmetic(route.Source.Number, route.Target.Number);
        string gain = $"The gain from '{route.Source.Name}' to '{route.Target.Name}' is too large";
        int steps = FixedPointPlanner.PromisedSteps(route.Target.Number, route.Angles.Count > 0);
        return arithmetic.IsFixed
            ? FormattableString.Invariant($"{gain} for Q{route.Target.Number.Bits - 1}: the result's error could pass the promised {steps} step{(steps == 1 ? "" : "s")}. Use a gain nearer 1, or a floating-point frame.")
            : $"{gain} for {arithmetic.Keyword}: a folded constant is not finite. Use a gain nearer 1.";
    }
}
