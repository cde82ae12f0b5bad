using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Flow;

// Calls and constructors. A label crosses a method only through an attribute, or if the method is known here.
internal sealed partial class Evaluator
{
    /// <summary>Evaluates and checks the arguments, and returns them in the order of the parameters.</summary>
    private Operand[] Arguments(ImmutableArray<IArgumentOperation> arguments)
    {
        Operand[] values = arguments.IsEmpty ? [] : new Operand[arguments.Length];
        for (int index = 0; index < arguments.Length; index++)
        {
            values[arguments.PlaceOf(index)] = Operand(arguments[index].Value);
        }

        NameSequences(arguments, values);

        for (int index = 0; index < arguments.Length; index++)
        {
            if (arguments[index] is { Parameter: { } parameter, ArgumentKind: not ArgumentKind.DefaultValue } argument)
            {
                Pass(values[arguments.PlaceOf(index)], argument.Value, parameter, arguments);
            }
        }

        return values;
    }

    // Tools order the sequences in two ways, so the variables that fill them are held to their names.
    private void NameSequences(ImmutableArray<IArgumentOperation> arguments, Operand[] values)
    {
        if (
            arguments
                is not [
                    { Parameter: { ContainingSymbol.Name: WellKnownMemberNames.InstanceConstructorName } first },
                    _,
                    ..,
                ]
            || Labels.FrameOf(first.ContainingType) is not { Frame.Kind: FrameKind.Sequences } rows
        )
        {
            return;
        }

        int?[] axes = rows.AxesNamedBy([.. arguments.Select(each => each.Value.SymbolOf()?.Name ?? "_")]);
        for (int index = 0; index < arguments.Length; index++)
        {
            if (axes[index] is { } axis && values[arguments.PlaceOf(index)] is { Label: null } value)
            {
                values[arguments.PlaceOf(index)] = value with { Label = new FrameValue(rows, rows.Axes[axis]) };
            }
        }
    }

    private void Pass(
        Operand value,
        IOperation written,
        IParameterSymbol parameter,
        ImmutableArray<IArgumentOperation> all
    )
    {
        // A column that is transformed in place is rightly in one frame before and in another after.
        bool isColumn = value.Label is FrameValue && parameter.Type is { IsRefLikeType: true, Name: "Span" };
        if (isColumn && SourceOf(Bare(written)) is { } buffer && IsAlsoRead(buffer, all))
        {
            if (buffer is ILocalSymbol or IParameterSymbol)
            {
                Set(buffer, null);
            }

            return;
        }

        if (parameter.RefKind != RefKind.Out)
        {
            Store(parameter, value);
        }

        if (parameter.RefKind is RefKind.Ref or RefKind.Out)
        {
            bool isOut = parameter.RefKind == RefKind.Out;
            Write(written, new Operand(isOut ? Declared(parameter) : Labels.Of(parameter), value.Syntax), isOut);
        }
    }

    private bool IsAlsoRead(ISymbol buffer, ImmutableArray<IArgumentOperation> arguments) =>
        arguments.Any(other =>
            other.Parameter?.Type.ElementOf("ReadOnlySpan") is not null && buffer.Is(SourceOf(Bare(other.Value)))
        );

    private Label? Create(IObjectCreationOperation creation)
    {
        Operand[] arguments = Arguments(creation.Arguments);
        if (creation.Type is { HoldsTurn: true })
        {
            // A flow graph has moved an object initializer out of the operation.
            bool isEmpty =
                creation.Syntax is not BaseObjectCreationExpressionSyntax { Initializer.Expressions.Count: > 0 };
            Label? bare = isEmpty ? new NoAngle() : null;
            return arguments is [var sin, var cos] ? AngleCheck.Construct(sin, cos, creation.Syntax, _observed) : bare;
        }

        if (Framework.LengthOf(creation.Type) == arguments.Length)
        {
            return new TupleLabel([.. arguments.Select(argument => argument.Label)]);
        }

        bool isView = creation.Type is { Name: "Span" or "ReadOnlySpan" } && arguments.Length > 0;
        return isView ? Element(arguments[0].Label, index: null) : null;
    }

    private Label? Call(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        Label? instance = Evaluate(call.Instance);
        Operand[] arguments = Arguments(call.Arguments);
        _body.Casts.Check(call, _observed);
        if (Labels.Of(method) is { } declared)
        {
            return declared;
        }

        if (instance is FrameValue && method.Name is "CompareTo" or "Equals" && arguments is [var other])
        {
            new Operand(instance, call.Instance!.Syntax).Compare(other, call.Syntax, _observed);
        }

        bool makesSinCos = method is { IsStatic: true, ContainingType.SinCosNumber: not null };
        bool isOfNumbers = method.IsMathematics() || (method.IsStatic && Framework.IsVector(method.ContainingType));
        Label? result = (method, arguments) switch
        {
            (_, [var angle]) when makesSinCos => SinCosOf(angle, method),
            (_, [var angle, var sin, var cos]) when makesSinCos => Evaluated(angle, sin, cos, call),
            ({ Name: "Wrap", ContainingType: { Name: "Angles", IsOurs: true } }, [var angle]) => angle.Label as Angle,
            (_, [_, ..]) when isOfNumbers => MathFunctions.Apply(call, arguments, _observed),
            ({ IsStatic: true }, [var whole, ..]) when Framework.IsView(method) => Element(whole.Label, index: null),
            _ when Framework.IsView(method) => Element(instance, index: null),
            (_, [_]) when NameHints.IsUnitAlone(method.Name) => null,
            _ => NameHints.Of(method.Name),
        };

        // A vector that is made from one in a frame, as by a cross product, may be part of a turn by hand.
        bool mayMixAxes =
            result is null
            && Framework.IsVector(call.Type)
            && Array.Exists(arguments, each => each.Label is FrameValue { Axis: null } or MixedAxes);
        return mayMixAxes ? new MixedAxes() : result;
    }

    private Label? Evaluated(Operand angle, Operand sin, Operand cos, IInvocationOperation call)
    {
        Label? ofPair = AngleCheck.Construct(sin, cos, call.Syntax, _observed);
        return SinCosOf(angle, call.TargetMethod) ?? ofPair;
    }

    private Angle? SinCosOf(Operand angle, IMethodSymbol factory)
    {
        if (factory.Name is not ("FromDegrees" or "FromTurns"))
        {
            Store(new Angle(null), factory.Parameters[0], angle);
        }

        return angle.Label is Angle known ? known with { InDegrees = false } : null;
    }
}
