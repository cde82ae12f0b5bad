namespace Transforms.Generator.Planning;

/// <summary>A parameter of a member.</summary>
internal sealed record Port(string Name, Quantity Quantity)
{
    /// <summary>The angle of a frame that it is, if it is one.</summary>
    public RunTimeAngle? Angle { get; init; }
}

/// <summary>One of a formula's inputs: a parameter, or one part of it.</summary>
internal sealed record Input(Port Port, Component? Component)
{
    /// <summary>The word that it arrives in, or null if it is not converted to the formula's.</summary>
    public Word? Word =>
        Port.Quantity switch
        {
            StructValue value => Word.Holding(value.Struct.Number),
            NumberValue value => Word.Holding(value.Number),
            NumbersValue value => Word.Holding(value.Number),
            CountValue => Word.Int32,
            PwmValue value when value == PwmValue.Timer => Word.Int32,
            _ => null,
        };
}

internal enum MemberKind
{
    Static,

    /// <summary>The first parameter is the instance.</summary>
    Instance,

    /// <summary>Named Add, Subtract, Negate, Scale, Divide or Multiply.</summary>
    Operator,

    /// <summary>The body of a planned routine, which takes single numbers and gives one or several.</summary>
    Routine,
}

/// <summary>
/// What one member computes from single values, in no language. A printer converts each input to the word, runs the
/// code, and converts each result to <see cref="ResultNumber"/>: to fixed point by rounding and saturating.
/// A timer's counts are cut to whole numbers instead.
/// </summary>
/// <param name="Name">Its name. Members of one frame may share it.</param>
/// <param name="Kind">How it is called.</param>
/// <param name="Parameters">What it takes.</param>
/// <param name="Result">What it gives.</param>
/// <param name="Code">The formula that runs.</param>
/// <param name="Word">The word of the values in <paramref name="Code"/>.</param>
/// <param name="Summary">What it does, in plain text.</param>
internal sealed record MemberPlan(
    string Name,
    MemberKind Kind,
    IReadOnlyList<Port> Parameters,
    Quantity Result,
    Formula Code,
    Word Word,
    string Summary
)
{
    /// <summary>The formula over real numbers, for the docs.</summary>
    public Formula Mathematics { get; init; } = Code;

    /// <summary>For a language without overloads, a name of its own. Null if an earlier overload does the same.</summary>
    public string? UniqueName { get; init; } = Name;

    /// <summary>Whether the result is the instance with new components, and so keeps its other fields.</summary>
    public bool KeepsOtherFields { get; init; }

    /// <summary>Whether only tests of bits guard it against NaN, so that its comparisons may go either way on one.</summary>
    public bool IsGuarded { get; init; }

    /// <summary>What a routine calls its results, if it gives several numbers.</summary>
    public IReadOnlyList<string> ResultNames { get; init; } = [];

    /// <summary>Whether it works on each component alone, so that its formula says nothing new.</summary>
    public bool IsElementwise => Kind == MemberKind.Operator && Name != Members.MatrixMembers.Product;

    /// <summary>What <see cref="Operation.Input"/> counts.</summary>
    public IReadOnlyList<Input> Inputs => InputsOf(Parameters);

    /// <summary>What <see cref="Operation.Angle"/> counts.</summary>
    public IReadOnlyList<Port> Angles => [.. Parameters.Where(port => port.Quantity is SinCosValue)];

    /// <summary>The parameters without the value that an instance member is called on.</summary>
    public IEnumerable<Port> DeclaredParameters => Parameters.Skip(Kind == MemberKind.Instance ? 1 : 0);

    public NumberType ResultNumber =>
        Result switch
        {
            StructValue value => value.Struct.Number,
            SinCosValue value => value.Number,
            NumbersValue value => value.Number,
            _ => ((NumberValue)Result).Number,
        };

    public static IReadOnlyList<Input> InputsOf(IEnumerable<Port> parameters) => [.. parameters.SelectMany(InputsOf)];

    /// <summary>A kernel's single-value form, which takes the source and then each attitude, or sine and cosine.</summary>
    public static MemberPlan Of(KernelPlan kernel, string name, MemberKind kind)
    {
        IReadOnlyList<string> angleNames = Names.OfAngles(kernel.Route.Angles);
        Port source = new(new Names(angleNames).Take("value"), new StructValue(kernel.Source));
        IEnumerable<Port> angles = angleNames.Zip(kernel.Route.Angles, (angleName, angle) =>
            new Port(angleName.TrimStart('@'), kernel.QuantityOf(angle)) { Angle = angle }
        );
        StructValue result = new(kernel.Target);
        return new MemberPlan(name, kind, [source, .. angles], result, kernel.Code, kernel.Word, Describe(kernel))
        {
            Mathematics = kernel.Mathematics,
        };
    }

    private static IEnumerable<Input> InputsOf(Port port) =>
        port.Quantity switch
        {
            StructValue value => value.Struct.Parts.Select(part => new Input(port, part)),
            NumberValue { Number.IsComplex: true } => Enum.GetNames(typeof(ComplexPart))
                .Select((part, index) => new Input(port, new Component(part, index))),
            PwmValue value => value.Fields.Select((field, index) => new Input(port, new Component(field, index))),
            NumbersValue value => value.Fields.Select((field, index) => new Input(port, new Component(field, index))),
            SinCosValue => [],
            _ => [new Input(port, Component: null)],
        };

    private static string Describe(KernelPlan kernel) =>
        kernel.Source is FrameMatrix matrix
            ? $"{matrix.Name} to {kernel.Target.Name}, as {(matrix.IsCovariance ? "T·P·Tᵀ" : "T·M·T⁻¹")}. T is {Describe(kernel.Route)}"
            : Describe(kernel.Route);

    private static string Describe(Route route)
    {
        IEnumerable<string> undone = Steps(route.Up.Reverse()).Select(step => "the inverse of " + step);
        string steps = string.Join(", then ", undone.Concat(Steps(route.Down)));
        string sign = route.ChangesSign ? " An axial vector changes sign across this mirror." : "";
        return $"{route.Source.Name} to {route.Target.Name}{(steps.Length == 0 ? "" : ": " + steps)}.{sign}";

        static IEnumerable<string> Steps(IEnumerable<Frame> frames) =>
            frames.Where(frame => frame.Parent is not null).Select(frame => Conventions.Describe(frame.Step));
    }
}
