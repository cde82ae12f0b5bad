namespace Transforms.Analyzers.Bodies;

/// <summary>Small questions about operations.</summary>
internal static class Operations
{
    /// <summary>The value inside any built-in casts.</summary>
    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation { OperatorMethod: null } conversion)
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    /// <summary>An operation and all in it, in the order of the code.</summary>
    public static List<IOperation> Flattened(this IOperation root)
    {
        List<IOperation> all = [];
        Stack<IOperation> open = new([root]);
        while (open.Count > 0)
        {
            IOperation operation = open.Pop();
            all.Add(operation);
            foreach (IOperation child in operation.ChildOperations.Reverse())
            {
                open.Push(child);
            }
        }

        return all;
    }

    /// <summary>The operations that contain this one, innermost first.</summary>
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (IOperation? outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            yield return outer;
        }
    }

    /// <summary>Whether a method is one of <c>Math</c>, <c>MathF</c>, Unity's <c>Mathf</c> or a number type.</summary>
    public static bool IsMathematics(this IMethodSymbol method) =>
        method is { IsStatic: true, ContainingType: { } type }
        && (type.Number is not null || type.Name is "Math" or "MathF" or "Mathf");

    /// <summary>The argument of a call such as <c>SinCosF.FromRadians(theta)</c>.</summary>
    public static IArgumentOperation? AngleOfSinCos(this IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: { IsStatic: true } method, Arguments: [var angle] }
        && method.ContainingType?.SinCosNumber is not null
            ? angle
            : null;

    /// <summary>The code of an operation for a message, on one line and cut short if it is long.</summary>
    public static string Quoted(this IOperation operation) => new Checks.Operand(null, operation.Syntax).Quoted;
}
