using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Transforms.Analyzers.Judging;

/// <summary>x and y are interchangeable in ways that d and q are not, so crossing them needs strong evidence.</summary>
internal static class Geometry
{
    // How far from an expression, in characters, its twin is looked for.
    private const int FarthestTwin = 300;

    /// <summary>Whether crossed axes may be meant. A label that asks for one of them is taken at its word.</summary>
    public static bool MayMean(Conflict conflict) =>
        conflict is { IsCrossed: true, Left.Tag.IsGeometric: true, Meeting: not Store { IsToLabel: true } }
        && !conflict.Around.HasBrokenTwin(conflict.Code)
        && (Intent.IsSwizzle(conflict.Code) || !IsPlainlyWrong(conflict));

    private static bool IsPlainlyWrong(Conflict conflict) =>
        conflict.Meeting switch
        {
            Store store => IsExchange(store, conflict.Built!) || RepeatsSecondAxis(store, conflict.Built!),
            var meeting => !meeting.IsTraced && !AddsASize(meeting) && DiffersFromItsTwins(meeting),
        };

    /// <summary>Whether two axes of one vector have changed places, and nothing else has changed or chosen that.</summary>
    private static bool IsExchange(Store store, BuiltValue built) =>
        built.Determinant == -1
        && !built.Has(other =>
            other.Right.Tag is not null && !other.Right.IsFromVectorOf(store.Right) && other.IsInList
        )
        && built.Partner!.Right.IsFromVectorOf(store.Right)
        && !Intent.IsStoredBack(store.Code, store.Right.Holder)
        && !Intent.IsInBranch(store.Code);

    // (v.X, v.Y, v.Y) is a line that was copied. (v.X, v.X, v.Z) and (v.X, v.Y, v.X) are the sizes of a cylinder.
    private static bool RepeatsSecondAxis(Store store, BuiltValue built) =>
        store is { IsTraced: false, Left.Tag.Axis: 2, Right.Tag.Axis: 1 }
        && Enumerable
            .Range(0, 2)
            .All(axis => built.To(axis) is { IsCrossed: false } right && right.Right.IsFromVectorOf(store.Right));

    private static bool AddsASize(Meeting meeting) =>
        meeting is Sum { IsSubtraction: false, Right.Vector: { } name } && Spelling.Of(name).IsSetting;

    // What stands in another branch is no twin.
    private static SyntaxNode ScopeOf(SyntaxNode code) =>
        code.Ancestors()
            .FirstOrDefault(node => node is BlockSyntax || node is StatementSyntax { Parent: not BlockSyntax })
        ?? code.MemberAround();

    /// <summary>Whether a.Z − b.Y stands near a.Y − b.Y and no a.Z − b.Z, or is half of (a.X − b.Y, a.Y − b.X).</summary>
    private static bool DiffersFromItsTwins(Meeting meeting)
    {
        (SyntaxToken left, SyntaxToken right) = (meeting.Left.Code.GetLastToken(), meeting.Right.Code.GetLastToken());
        int start = meeting.Left.Code.SpanStart;
        var window = TextSpan.FromBounds(Math.Max(0, start - FarthestTwin), start + FarthestTwin);
        List<SyntaxToken> near = [.. ScopeOf(meeting.Code).DescendantTokens(window)];
        List<SyntaxToken> own = near.FindAll(token => token.SpanStart >= start && token.SpanStart <= right.SpanStart);
        string text = $" {string.Join(" ", near)} ";
        bool isExchanged =
            meeting is Sum { IsSubtraction: true } && Has(right, left) && !Intent.IsInBranch(meeting.Code);
        return own.Contains(right) && left.Text != right.Text && (isExchanged || Has(left, left) != Has(right, right));

        bool Has(SyntaxToken first, SyntaxToken second) =>
            text.Contains(
                $" {string.Join(" ", own.Take(own.Count - 1).Select(token => token == left ? first : token).Append(second))} "
            );
    }
}
