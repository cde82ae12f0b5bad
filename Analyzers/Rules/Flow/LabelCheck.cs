namespace Transforms.Analyzers.Flow;

/// <summary>Reports an <c>[InFrame]</c> or <c>[AngleOf]</c> that names nothing it can stand for.</summary>
internal static class LabelCheck
{
    public static void Check(ISymbol symbol, DeclaredLabels labels, Action<Finding> report)
    {
        IEnumerable<AttributeData> attributes = symbol switch
        {
            IMethodSymbol { AssociatedSymbol: not null } accessor => accessor.GetReturnTypeAttributes(),
            IMethodSymbol method => method
                .GetReturnTypeAttributes()
                .Concat(method.Parameters.SelectMany(parameter => parameter.GetAttributes())),
            IPropertySymbol property => property
                .GetAttributes()
                .Concat(property.Parameters.SelectMany(parameter => parameter.GetAttributes())),
            _ => symbol.GetAttributes(),
        };
        foreach (AttributeData attribute in attributes.Where(IsLabel))
        {
            if (labels.Read(attribute, out string? problem) is null && problem is not null)
            {
                report(new Finding(MismatchRules.BadLabel, Symbols.PlaceOf(attribute), problem));
            }
        }
    }

    private static bool IsLabel(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "InFrameAttribute" or "AngleOfAttribute", IsOurs: true };
}
