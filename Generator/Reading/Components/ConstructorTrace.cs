using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Transforms.Generator.Reading;

/// <summary>
/// Follows one parameter through a constructor's locals, branches and helpers, to see what each member gets.
/// A limit gives the number back and a conversion gives another, whatever either is called.
/// </summary>
internal sealed class ConstructorTrace
{
    private const int MostCalls = 500;
    private const int MostDepth = 200;

    private readonly StructMembers _members;
    private readonly HashSet<ISymbol> _running = new(SymbolEqualityComparer.Default);
    private readonly List<ISymbol?> _replaced = [];
    private Dictionary<ISymbol, Traced> _values = new(SymbolEqualityComparer.Default);
    private (Traced? Returned, bool TestsInput) _call;
    private int _calls;
    private int _depth;

    public ConstructorTrace(IParameterSymbol input, StructMembers members)
        : this(members)
    {
        var constructor = (IMethodSymbol)input.ContainingSymbol;
        Call(constructor, [.. constructor.Parameters.Select(each => each.Is(input) ? Traced.Input : Unknown(each))]);
    }

    private ConstructorTrace(StructMembers members) => _members = members;

    /// <summary>Whether it may throw, or calls something for its effect alone.</summary>
    public bool RunsOtherCode { get; private set; }

    /// <summary>The private fields in which a getter, or a method like one, keeps what it has worked out.</summary>
    public static IEnumerable<ISymbol> CachesOf(StructMembers members)
    {
        var trace = new ConstructorTrace(members);
        List<IFieldSymbol> fields =
        [
            .. members.Fields.Where(field =>
                field
                    is { IsReadOnly: false, IsImplicitlyDeclared: false, DeclaredAccessibility: Accessibility.Private }
            ),
        ];
        foreach (IMethodSymbol method in members.Type.GetMembers().OfType<IMethodSymbol>().Where(_ => fields.Count > 0))
        {
            if (method is { IsStatic: false, ReturnsVoid: false, Parameters: [] })
            {
                trace.Call(method, []);
            }
        }

        return fields.Where(field => trace._replaced.Any(field.Is));
    }

    public Traced Read(ISymbol variable) =>
        _values.TryGetValue(variable, out Traced known)
            ? known
            : Call((variable as IPropertySymbol)?.GetMethod, []) ?? Traced.Named(variable.Name);

    private static Traced Unknown(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue
            ? Traced.Constant(parameter.ExplicitDefaultValue)
            : Traced.Named(parameter.Name);

    private static bool IsOwn(IOperation? instance) =>
        instance is null or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private static bool Throws(IOperation? way) =>
        way is IThrowOperation || (way is IBlockOperation or IConversionOperation && way.ChildOperations.Any(Throws));

    private static ISymbol? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IVariableDeclaratorOperation declarator => declarator.Symbol,
            IFieldReferenceOperation field when IsOwn(field.Instance) => field.Field.AssociatedSymbol ?? field.Field,
            IPropertyReferenceOperation { Arguments: [] } property when IsOwn(property.Instance) => property.Property,
            _ => null,
        };

    private Traced Evaluate(IOperation? operation)
    {
        Traced result = ++_depth > MostDepth ? Traced.Of([Traced.Input]) : ValueOf(operation);
        _depth--;
        return result;
    }

    private Traced ValueOf(IOperation? operation) =>
        operation switch
        {
            null or ILocalFunctionOperation => Traced.Named(""),
            { ConstantValue: { HasValue: true } constant } => Traced.Constant(constant.Value),
            IVariableDeclaratorOperation local => Assign(local, Evaluate(local.Initializer)),
            _ when VariableOf(operation) is { } variable => Read(variable),
            ISymbolInitializerOperation initializer => Evaluate(initializer.Value),
            IConversionOperation { OperatorMethod: null } conversion => Evaluate(conversion.Operand),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } minus => Evaluate(minus.Operand).Times(new(-1)),
            IBinaryOperation both => Evaluate(both.LeftOperand).Apply(both.OperatorKind, Evaluate(both.RightOperand)),
            ICompoundAssignmentOperation store => Assign(
                store.Target,
                Evaluate(store.Target).Apply(store.OperatorKind, Evaluate(store.Value))
            ),
            IAssignmentOperation store => Assign(store.Target, store.Value),
            IConditionalOperation choice => Branch(choice.Condition, [choice.WhenTrue, choice.WhenFalse]),
            IWhileLoopOperation loop => Branch(loop.Condition, [loop.Body, null]),
            ISwitchExpressionOperation choice => Branch(choice.Value, [.. choice.Arms.Select(arm => arm.Value)]),
            ISwitchOperation choice => Branch(choice.Value, [null, .. choice.Cases]),
            IReturnOperation end => Return(Evaluate(end.ReturnedValue)),
            IInvocationOperation call => Invoke(call),

            // The whole value, or one of our members, which do not exist yet.
            IInstanceReferenceOperation or IInvalidOperation { ChildOperations.Count: 0 } => Traced.Of([
                .. _values.Where(each => each.Key is IFieldSymbol or IPropertySymbol).Select(each => each.Value),
            ]),
            _ => Traced.Of([.. operation.ChildOperations.Select(Evaluate)]),
        };

    private Traced Return(Traced value) =>
        (_call.Returned = Traced.Either(_call.Returned ?? value, value, _call.TestsInput)).Value;

    private Traced Assign(IOperation target, IOperation value)
    {
        // What is computed from its own old value is a count or a sum, and no cache.
        _replaced.AddRange(
            target
                .DescendantsAndSelf()
                .Select(VariableOf)
                .Except(value.DescendantsAndSelf().Select(VariableOf), SymbolEqualityComparer.Default)
        );
        if (
            target is not ITupleOperation targets
            || ((value as IConversionOperation)?.Operand ?? value) is not ITupleOperation values
        )
        {
            return Assign(target, Evaluate(value));
        }

        List<Traced> parts = [.. values.Elements.Select(Evaluate)];
        return Traced.Of([.. targets.Elements.Zip(parts, Assign)]);
    }

    private Traced Assign(IOperation target, Traced value)
    {
        if (VariableOf(target) is not { } variable)
        {
            // A store to a part changes the whole, and a store to a whole tuple each of its parts.
            foreach (IOperation part in target.ChildOperations.Take(target is ITupleOperation ? int.MaxValue : 1))
            {
                Assign(part, Traced.Of([value, Evaluate(part)]));
            }
        }
        else if (Call((variable as IPropertySymbol)?.SetMethod, [value]) is null)
        {
            _values[variable] = value;
        }

        return value;
    }

    private Traced Branch(IOperation? test, IReadOnlyList<IOperation?> ways)
    {
        bool testsInput = Evaluate(test).Follows;
        _call.TestsInput |= testsInput;
        Dictionary<ISymbol, Traced> before = _values;
        List<(Traced Result, Dictionary<ISymbol, Traced> Values)> ends = [];
        RunsOtherCode |= ways.Any(Throws);
        foreach (IOperation? way in ways.Where(way => !Throws(way)))
        {
            _values = new(before, SymbolEqualityComparer.Default);
            ends.Add((Evaluate(way), _values));
        }

        foreach (ISymbol variable in ends.SelectMany(end => end.Values.Keys).Distinct(SymbolEqualityComparer.Default))
        {
            before[variable] = Merged(
                ends.Select(end => end.Values.TryGetValue(variable, out Traced set) ? set : default)
            );
        }

        _values = before;
        return Merged(ends.Select(end => end.Result).DefaultIfEmpty());

        Traced Merged(IEnumerable<Traced> all) => all.Aggregate((one, other) => Traced.Either(one, other, testsInput));
    }

    private Traced Invoke(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        List<IArgumentOperation> ordered = [.. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal)];
        List<Traced> arguments = [.. ordered.Select(argument => Evaluate(argument.Value))];
        Traced? result = IsOwn(call.Instance) ? Call(method.OriginalDefinition, arguments) : null;
        Traced unknown = Traced.Of([.. arguments, Evaluate(call.Instance)]);
        foreach (IArgumentOperation argument in ordered.Where(each => each.Parameter is { IsWritten: true }))
        {
            Assign(argument.Value, result is null ? unknown : Read(argument.Parameter!.OriginalDefinition));
        }

        RunsOtherCode |= result is null && method is { ReturnsVoid: true, IsImplicitlyDeclared: false };

        // Of a method that has no source, only the name can tell.
        return result
            ?? (method.Name, arguments) switch
            {
                ("Sign", [var value]) => value.Sign,
                ("Abs", [var value]) => value.Times(value.Sign),
                ("CopySign", [var size, var signed]) => size.Times(signed.Sign),
                (_, [_, ..]) when ConstructorBody.NamesLimitAlone(method.Name) && !method.ReturnsVoid => arguments
                    .Append(default)
                    .Aggregate((one, other) => Traced.Either(one, other, testsInput: unknown.Follows)),
                _ => unknown,
            };
    }

    /// <summary>What a method returns, or null if its body is not there to be followed.</summary>
    private Traced? Call(IMethodSymbol? called, List<Traced> arguments)
    {
        IMethodSymbol? method = called?.PartialImplementationPart ?? called;
        SyntaxNode? syntax = method?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        bool isPrimary = syntax is TypeDeclarationSyntax && method!.MethodKind == MethodKind.Constructor;
        IOperation? body = syntax is TypeDeclarationSyntax ? null : OperationOf(syntax);
        if (method is null || (body is null && !isPrimary) || ++_calls > MostCalls || !_running.Add(method))
        {
            return null;
        }

        foreach (IParameterSymbol parameter in method.Parameters.Take(arguments.Count))
        {
            _values[parameter] = arguments[parameter.Ordinal];
        }

        (Traced?, bool) caller = _call;
        _call = default;
        Evaluate((body as ILocalFunctionOperation)?.Body ?? body);
        foreach (ISymbol member in _members.Values.Where(_ => isPrimary))
        {
            Initialize(member, method);
        }

        Traced result = _call.Returned ?? default;
        _call = caller;
        _running.Remove(method);
        return result;
    }

    private void Initialize(ISymbol member, IMethodSymbol primary)
    {
        SyntaxNode? written = ConstructorBody.InitializerOf(member);
        if (written is not null)
        {
            _values[member] =
                written is ParameterSyntax
                    ? Read(primary.Parameters.First(parameter => parameter.Name == member.Name))
                    : Evaluate(OperationOf(written.Parent));
        }
    }

    private IOperation? OperationOf(SyntaxNode? syntax) =>
        syntax is not null && _members.Compilation.ContainsSyntaxTree(syntax.SyntaxTree)
            ? _members.Compilation.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax)
            : null;
}
