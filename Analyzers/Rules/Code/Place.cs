using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>A variable, or a member or an element of one, such as <c>state.Currents[k]</c>.</summary>
/// <param name="Symbol">The variable or member. An element has the symbol of its collection.</param>
/// <param name="Holder">What it is part of, unless that is <c>this</c> or a type.</param>
/// <param name="Index">For an element, its index as written.</param>
internal sealed record Place(ISymbol Symbol, Place? Holder = null, string? Index = null)
{
    private const int MaximumDepth = 6;

    public ISymbol Root => Holder?.Root ?? Symbol;

    public bool IsLocal => Root is ILocalSymbol or IParameterSymbol;

    /// <summary>The place that an expression names, or null if it computes something.</summary>
    public static Place? Of(IOperation? operation) => Of(operation, MaximumDepth);

    private static Place? Of(IOperation? operation, int depth) =>
        operation switch
        {
            _ when depth == 0 => null,
            ILocalReferenceOperation local => new(local.Local),
            IParameterReferenceOperation parameter => new(parameter.Parameter),
            IDeclarationExpressionOperation declaration => Of(declaration.Expression, depth - 1),
            IArrayElementReferenceOperation element => Element(element.ArrayReference, element, depth),
            IPropertyReferenceOperation { Property.IsIndexer: true } item => Element(item.Instance, item, depth),
            IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } own => new(own.Member),
            IMemberReferenceOperation part when Of(part.Instance, depth - 1) is { } whole => new(part.Member, whole),
            _ => null,
        };

    private static Place? Element(IOperation? collection, IOperation element, int depth)
    {
        if (element.Syntax is not ElementAccessExpressionSyntax { ArgumentList: var list })
        {
            return null;
        }

        // An index such as k++ names another element each time.
        bool isSteady = list.Arguments.All(index =>
            index.Expression is IdentifierNameSyntax or LiteralExpressionSyntax
        );
        return isSteady && Of(collection, depth - 1) is { } holder ? new(holder.Symbol, holder, list.ToString()) : null;
    }
}
