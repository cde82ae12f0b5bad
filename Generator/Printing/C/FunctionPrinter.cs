using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>Prints one function, with its formula above it.</summary>
internal sealed class FunctionPrinter
{
    private readonly Function _function;
    private readonly MemberPlan _plan;
    private readonly TypeNames _types;
    private readonly Names _scope;
    private readonly Dictionary<Port, string> _parameters;
    private readonly List<string> _body = [];

    private FunctionPrinter(Function function, TypeNames types, IEnumerable<string> structs)
    {
        _function = function;
        _plan = function.Plan;
        _types = types;
        _scope = new Names(Identifiers.Reserved.Concat(structs));
        _parameters = function.Parameters.ToDictionary(port => port, port => Take(port.Name));
    }

    public static IEnumerable<string> Lines(Function function, TypeNames types, IEnumerable<string> structs) =>
        new FunctionPrinter(function, types, structs).Lines();

    private bool IsRoutine => _plan.Kind == MemberKind.Routine;

    private IEnumerable<string> Lines()
    {
        List<string> pointers = [.. _plan.ResultNames.Select(name => "*" + Take(name))];
        if (SoleCall.In(_plan) is { } call)
        {
            _body.AddRange(Delegate(call));
        }
        else
        {
            Compute(pointers);
        }

        IEnumerable<string> formals = _function
            .Parameters.Select(port => $"{TypeOf(port)} {_parameters[port]}")
            .Concat(pointers.Select(pointer => $"{TypeOf(_plan.Result)} {pointer}"));
        string start =
            $"$TRF_{(IsRoutine ? "INLINED" : "FUNCTION")} {(pointers.Count > 0 ? "void" : TypeOf(_plan.Result))}";

        // Integer code does not read as its formula, and a kernel's formula is its convention.
        IEnumerable<string> comment =
            _plan.Word.IsInteger || _function.IsKernel ? Layout.Comment(_plan.Summary, MathematicsPrinter.Lines(_plan))
            : _plan.IsElementwise ? []
            : Layout.Comment(_plan.Summary);
        return
        [
            .. comment,
            .. Layout.Function($"{start} {_function.Name}({string.Join(", ", formals.DefaultIfEmpty("void"))})", _body),
        ];
    }

    private void Compute(List<string> pointers)
    {
        List<string> angles = [.. _plan.Angles.Select(ReadAngle)];
        List<string> inputs = [.. _plan.Inputs.Select(Read)];
        MarkUnusedParameters();
        var printer = new StatementPrinter(_plan, inputs, angles);
        foreach ((string pointer, Node result) in pointers.Zip(_plan.Code.Results, ValueTuple.Create))
        {
            if (result.Operation == Operation.Merge && !_plan.Code.IsShared(result))
            {
                printer.Store(result, pointer);
            }
        }

        (List<string> steps, List<string> results) = printer.Print(_scope);
        _body.AddRange(steps);
        if (pointers.Count == 0)
        {
            Return([.. results.Zip(_plan.Code.Results, Store)]);
        }

        _body.AddRange(
            pointers
                .Zip(results, (pointer, result) => pointer == result ? null : $"{pointer} = {result};")
                .OfType<string>()
        );
    }

    private string[] Delegate(SoleCall call)
    {
        IEnumerable<string> arguments = call.Arguments(Place);
        if (_plan.Result is PwmValue)
        {
            return [$"return {call.Name}({string.Join(", ", arguments)});"];
        }

        string result = Take("to");
        IEnumerable<string> places = call.Fields(_types).Select(field => $"&{result}.{field}");
        return
        [
            $"{TypeOf(_plan.Result)} {result};",
            $"{call.Name}({string.Join(", ", arguments.Concat(places))});",
            $"return {result};",
        ];
    }

    private string Place(Input input) =>
        _parameters[input.Port]
        + input.Component switch
        {
            null => "",
            { } field
                when input.Port.Quantity == PwmValue.Timer || input.Port.Quantity is NumberValue or NumbersValue => "."
                + field.Name,
            { } component => "." + _types.Field(component) + component.Suffix,
        };

    private string Take(string wanted)
    {
        string name = Identifiers.Inner(wanted);
        return _scope.Take(_types.IsHelper(name) ? name + "_" : name).TrimStart('@');
    }

    private string TypeOf(Port port) =>
        TypeOf(port.Quantity is SinCosValue ? _function.AngleType(port) : port.Quantity);

    private string TypeOf(Quantity quantity) =>
        quantity switch
        {
            StructValue value => _types.Struct(value.Struct),
            NumberValue value => Literals.TypeOf(value.Number),
            SinCosValue value => "$" + value.Name,
            PwmValue value => "$" + value.Name,
            NumbersValue value => "$Transforms" + value.Name,
            AxisValue => "$Axis",
            FlagValue => "int",
            _ => "int32_t",
        };

    private string ReadAngle(Port port)
    {
        string angle = _parameters[port];
        if (!_function.WidenedAngles.Contains(port))
        {
            return angle;
        }

        string wide = Take(port.Name + "Wide");
        _body.Add($"const $SinCos {wide} = {{ (double){angle}.Sin, (double){angle}.Cos }};");
        return wide;
    }

    private string Read(Input input, int index)
    {
        string value = Place(input);
        if (input.Word is { } word && word != _plan.Word)
        {
            return $"({Literals.TypeOf(_plan.Word)}){value}";
        }

        Node? node = _plan.Code.Nodes.FirstOrDefault(each =>
            each.Operation == Operation.Input && each.Integer == index
        );
        return node is not null && !_plan.Word.IsInteger && IsSummed(node) ? KeepApart(input, node, value) : value;
    }

    // The caller may pass a product, such as a count times a gain, which gcc would fuse with this function's sum.
    private string KeepApart(Input input, Node node, string value)
    {
        string rounded = StatementPrinter.Rounded(value, _plan.Word);
        if (!_plan.Code.IsShared(node))
        {
            return rounded;
        }

        string local = Take(
            Names.Uncapitalised(Identifiers.Inner($"{input.Component?.Name ?? input.Port.Name}{input.Component?.Part}"))
        );
        _body.Add($"const {Literals.TypeOf(_plan.Word)} {local} = {rounded};");
        return local;
    }

    private bool IsSummed(Node value) =>
        _plan
            .Code.Nodes.Where(user => user.Operands.Contains(value))
            .Any(user => user.Operation == Operation.Negate ? IsSummed(user) : IsSum(user));

    private static bool IsSum(Node node) => node.Operation is Operation.Add or Operation.Subtract;

    private void MarkUnusedParameters()
    {
        IReadOnlyList<Input> inputs = _plan.Inputs;
        IEnumerable<Port> used = IndicesOf(Operation.Input)
            .Select(index => inputs[index].Port)
            .Concat(IndicesOf(Operation.Angle).Select(index => _plan.Angles[index]));
        _body.AddRange(_plan.Parameters.Except(used).Select(port => $"(void){_parameters[port]};"));

        IEnumerable<int> IndicesOf(Operation leaf) =>
            _plan.Code.Nodes.Where(node => node.Operation == leaf).Select(node => (int)node.Integer);
    }

    private string Store(string result, Node node)
    {
        if (_plan.Result is PwmValue)
        {
            return node.IsCondition ? $"({result}) ? 1 : 0" : Cast(result, Word.Int32);
        }

        NumberType number = _plan.ResultNumber;
        return number.IsFixed
            ? FormattableString.Invariant($"$trf_saturate_q{number.Bits - 1}_{Literals.SuffixOf(_plan.Word)}({result})")
            : Cast(result, Word.Holding(number));
    }

    private string Cast(string result, Word stored)
    {
        string operand = result.Contains(' ') ? $"({result})" : result;
        return stored == _plan.Word ? result : $"({Literals.TypeOf(stored)}){operand}";
    }

    private void Return(List<string> results)
    {
        string list = string.Join(", ", results);
        switch (_plan.Result)
        {
            case NumberValue { Number.IsComplex: false }:
                _body.Add($"return {list};");
                break;
            case SinCosValue { Number.IsFixed: true } angle:
                _body.Add($"return ${angle.Name}_Create({list});");
                break;
            case StructValue value:
                _body.Add($"return ${_types.Maker(value.Struct)}({list});");
                break;
            default:
                string result = Take("result");
                _body.Add($"const {TypeOf(_plan.Result)} {result} = {{ {list} }};");
                _body.Add($"return {result};");
                break;
        }
    }
}
