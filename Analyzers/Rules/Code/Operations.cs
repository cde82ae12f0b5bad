using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Small questions about operations and syntax.</summary>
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
    public static List<IOperation> Flattened(this IOperation root, int expected = 0)
    {
        List<IOperation> all = new(expected);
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

    /// <summary>The lambda or the local function that an operation is in, if any.</summary>
    public static IMethodSymbol? EnclosingFunction(this IOperation operation) =>
        operation
            .Ancestors()
            .Select(outer =>
                (outer as IAnonymousFunctionOperation)?.Symbol ?? (outer as ILocalFunctionOperation)?.Symbol
            )
            .FirstOrDefault(function => function is not null);

    /// <summary>Where an argument stands in the order of the parameters.</summary>
    public static int PlaceOf(this ImmutableArray<IArgumentOperation> arguments, int index) =>
        arguments[index].Parameter?.Ordinal is { } ordinal && ordinal < arguments.Length ? ordinal : index;

    /// <summary>The local or the parameter that an operation names.</summary>
    public static ISymbol? VariableOf(IOperation? operation) =>
        operation?.Kind switch
        {
            OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
            OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
            _ => null,
        };

    public static bool IsVariable(this IOperation operation) =>
        operation.Kind
            is OperationKind.LocalReference
                or OperationKind.ParameterReference
                or OperationKind.FieldReference
                or OperationKind.PropertyReference;

    /// <summary>The variable or the member that an operation names.</summary>
    public static ISymbol? SymbolOf(this IOperation operation) =>
        operation.IsVariable() ? VariableOf(operation) ?? ((IMemberReferenceOperation)operation).Member : null;

    /// <summary>The name of the variable that a value is, or none.</summary>
    public static string Name(this IOperation? value) => value?.WithoutConversions().SymbolOf()?.Name ?? "";

    public static bool Mentions(this IOperation code, ISymbol variable) =>
        code.DescendantsAndSelf().Any(part => variable.Is(part.SymbolOf()));

    public static double? Number(this IOperation value) =>
        value.ConstantValue.Value is (float or double or int or long or short or uint or decimal) and var number
            ? Convert.ToDouble(number, null)
            : null;

    /// <summary>The value for a parameter, wherever it stands among named arguments.</summary>
    public static IOperation? Argument(this IInvocationOperation call, int ordinal) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;

    /// <summary>The argument of a call such as <c>SinCosF.FromRadians(theta)</c>.</summary>
    public static IArgumentOperation? AngleOfSinCos(this IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: { IsStatic: true } method, Arguments: [var angle] }
        && method.ContainingType?.SinCosNumber is not null
            ? angle
            : null;

    /// <summary>The shortest way to name a type where an operation stands, for the text of a fix.</summary>
    public static string NameOfType(this IOperation place, string type) =>
        place
            .SemanticModel!.Compilation.GetTypeByMetadataName(type)
            ?.ToMinimalDisplayString(place.SemanticModel, place.Syntax.SpanStart)
        ?? type;

    public static SyntaxNode MemberAround(this SyntaxNode code) =>
        code.AncestorsAndSelf().FirstOrDefault(node => node.Parent is TypeDeclarationSyntax)
        ?? code.SyntaxTree.GetRoot();

    public static int Line(this SyntaxNode code) => code.GetLocation().GetMappedLineSpan().StartLinePosition.Line + 1;

    public static string Quoted(this IOperation operation) => operation.Syntax.Quoted();

    /// <summary>Some code for a message, on one line and cut short if it is long.</summary>
    public static string Quoted(this SyntaxNode code)
    {
        string text = string.Join(" ", code.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return $"'{(text.Length <= 60 ? text : text.Substring(0, 57) + "...")}'";
    }
}
