namespace Transforms.Analyzers.Code;

/// <summary>Recognises the few types and methods of .NET that labels pass through.</summary>
internal static class Framework
{
    /// <summary>Whether a type is a vector of System.Numerics, whose arithmetic is that of its components.</summary>
    public static bool IsVector(ITypeSymbol? type) => type is { Name: "Vector2" or "Vector3" or "Vector4" };

    public static bool IsComplex(ITypeSymbol? type) =>
        type is { Name: "Complex", ContainingNamespace.Name: "Numerics" };

    /// <summary>Whether a method is one of <c>Math</c>, <c>MathF</c>, Unity's <c>Mathf</c> or a number type.</summary>
    public static bool IsMathematics(this IMethodSymbol method) =>
        method is { IsStatic: true, ContainingType: { } type }
        && (type.SpecialType != SpecialType.None || type.Name is "Math" or "MathF" or "Mathf");

    /// <summary>Whether a method gives the elements of a container in another container.</summary>
    public static bool IsView(IMethodSymbol method) =>
        method.Name is "AsSpan" or "AsMemory" or "Slice" or "ToArray" or "GetEnumerator"
        && method.ContainingNamespace.ToString().StartsWith("System", StringComparison.Ordinal);

    /// <summary>The method that takes a value of some type apart into so many.</summary>
    public static IMethodSymbol? DeconstructorOf(ITypeSymbol? type, int count) =>
        type
            ?.GetMembers(WellKnownMemberNames.DeconstructMethodName)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.Parameters.Length == count);

    /// <summary>How many numbers a vector or a complex number is made of.</summary>
    public static int? LengthOf(ITypeSymbol? type) =>
        type?.Name switch
        {
            "Vector2" => 2,
            "Vector3" => 3,
            "Vector4" => 4,
            _ => IsComplex(type) ? 2 : null,
        };

    /// <summary>The position of a tuple's field, whether it goes by its own name or as <c>Item1</c>.</summary>
    public static int PositionInTuple(IFieldSymbol item) =>
        item
            .ContainingType.TupleElements.TakeWhile(each =>
                !each.CorrespondingTupleField!.Is(item.CorrespondingTupleField)
            )
            .Count();

    /// <summary>The position of a member in a tuple, a vector or a complex number.</summary>
    public static int? PositionOf(ISymbol member) =>
        member.Name switch
        {
            _ when member is IFieldSymbol { CorrespondingTupleField: not null } item => PositionInTuple(item),
            _ when LengthOf(member.ContainingType) is null => null,
            "X" or "x" or "Real" => 0,
            "Y" or "y" or "Imaginary" => 1,
            "Z" or "z" => 2,
            _ => null,
        };
}
