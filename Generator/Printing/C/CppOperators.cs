using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>Gives C++ an operator for each function that stands for one, by the macros of Helpers/Operators.h.</summary>
internal static class CppOperators
{
    private const string IsModernCpp = "defined(__cplusplus) && ((__cplusplus >= 201103L) || defined(_MSVC_LANG))";

    public static Block[] Of(HeaderContents contents, HelperSet library)
    {
        IEnumerable<Block> ofFrames = contents
            .Functions.Where(function => function.Plan.Kind == MemberKind.Operator)
            .Select(function => new Block(Line(function, contents.Types), function.Plan.Word == Word.Float64));
        IEnumerable<Block> ofAngles = contents.AngleTypes.SelectMany(Lines, (angle, line) =>
            new Block(line, angle.Number == NumberType.Float64)
        );
        List<Block> uses = [.. Block.RunOn(ofFrames.Concat(ofAngles))];
        return
        [
            Block.Title("The operators in C++"),
            new($"#if {IsModernCpp} && !defined(TRANSFORMS_NO_OPERATORS)\nextern \"C++\" {{"),
            .. library.Take(uses.SelectMany(use => HelperSet.NamesIn(use.Text))).Select(macro => macro.Whole),
            .. uses,
            new("}\n#endif"),
        ];
    }

    private static IEnumerable<string> Lines(SinCosValue angle) =>
        [
            $"$TRF_OPERATOR(${angle.Name}, +, ${angle.Name}_Add, ${angle.Name})",
            $"$TRF_OPERATOR(${angle.Name}, -, ${angle.Name}_Subtract, ${angle.Name})",
            $"$TRF_NEGATION(${angle.Name}, ${angle.Name}_Negate)",
        ];

    private static string Line(Function function, TypeNames types)
    {
        UserStruct frame = ((StructValue)function.Plan.Result).Struct;
        string type = types.Struct(frame);
        string number = Literals.TypeOf(frame.Number);
        string symbol = MemberNames.SymbolOf(function.Plan);
        return function.Parameters switch
        {
            [_] => $"$TRF_NEGATION({type}, {function.Name})",
            [{ Quantity: StructValue { Struct: FrameMatrix matrix } }, _] when frame is Frame =>
                $"$TRF_PRODUCT({types.Struct(matrix)}, {function.Name}, {type})",
            [_, { Quantity: StructValue }] => $"$TRF_OPERATOR({type}, {symbol}, {function.Name}, {type})",
            _ when symbol == "*" => $"$TRF_FACTOR({type}, {function.Name}, {number})",
            _ => $"$TRF_OPERATOR({type}, {symbol}, {function.Name}, {number})",
        };
    }
}
