namespace Transforms.Generator.Model;

/// <summary>
/// The struct that is generated inside an <c>[Attitude]</c> frame. It holds a unit quaternion, and by rows the matrix
/// that takes the frame to its parent, so that a kernel costs nine products.
/// </summary>
public sealed record Attitude(Frame Frame)
    : UserStruct(NameIn(Frame.Type), Frame.Number, Numbers, ByConstructor, VectorForms.All)
{
    public const string OwnName = nameof(Attitude);

    /// <summary>The number of components that come before the matrix.</summary>
    public const int QuaternionParts = 4;

    private static readonly EquatableArray<Component> Numbers =
    [
        .. "W X Y Z R11 R12 R13 R21 R22 R23 R31 R32 R33".Split(' ').Select((name, place) => new Component(name, place)),
    ];

    private static readonly Construction ByConstructor = new(
        [.. Numbers.Select(number => new Slot(number.Name.ToLowerInvariant(), number.Axis, Type: "", Keeps: null))],
        NamesArguments: false,
        Initializers: []
    );

    public override Frame InFrame => Frame;

    /// <summary>Which way it turns a vector, for a reader.</summary>
    public string Direction => $"{Frame.Name} to {Frame.Parent!.Name}";

    public RunTimeAngle Angle => Frame.Step.Angles[0];

    /// <summary>The place among its components of an entry of the matrix.</summary>
    public static int EntryAt(int row, int column) => QuaternionParts + (3 * row) + column;

    private static TypeName NameIn(TypeName frame) =>
        new($"{frame.Id}.{OwnName}", $"{frame.Simple}.{OwnName}", $"{frame.Qualified}.{OwnName}", InAttribute: null);
}
