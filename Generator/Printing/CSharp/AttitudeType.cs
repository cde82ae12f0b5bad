using Transforms.Generator.Planning;
using Transforms.Generator.Planning.Attitudes;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the struct <c>Attitude</c> inside its frame.</summary>
internal sealed class AttitudeType(CodeWriter code, Attitude attitude)
{
    private readonly MemberWriter _members = new(code, new Host(null, [], attitude.Type.Qualified, Members: []));
    private readonly string _type = attitude.Type.Qualified;
    private readonly string _number = attitude.Number.Keyword;
    private readonly List<string> _quaternion =
    [
        .. attitude.Components.Take(Attitude.QuaternionParts).Select(part => part.Name),
    ];

    public void Write()
    {
        code.Gap();
        code.Lines(
            XmlDocs.Summary(
                $"The rotation that takes {attitude.Direction}, as a unit quaternion. Its default is none: use Identity."
            )
        );
        code.MarkGenerated();
        code.Open($"public readonly struct {Attitude.OwnName} : global::System.IEquatable<{_type}>");
        WriteNumbers();
        WriteConstructors();
        foreach (MemberPlan member in new AttitudeMembers(attitude).All.Where(CanName))
        {
            Write(member);
        }

        WriteEquality();
        code.Close();
    }

    private bool Has(string type) => code.Surroundings.Toolbox.Types.Contains(type);

    private bool CanName(MemberPlan member) =>
        member
            .Parameters.Select(port => port.Quantity)
            .Append(member.Result)
            .OfType<NumbersValue>()
            .All(value =>
                value == NumbersValue.Quaternion
                    ? Has(Toolbox.Quaternion)
                    : Has(Toolbox.Tuple) && Has(Toolbox.TupleNames)
            );

    // Serializers see the properties, which are all that an attitude is made from.
    private void WriteNumbers()
    {
        foreach (string name in attitude.Components.Select(part => part.Name))
        {
            bool isEntry = !_quaternion.Contains(name);
            string summary = isEntry
                ? $"Row {name[1]} and column {name[2]} of the matrix that takes {attitude.Direction}."
                : $"The quaternion's {(name == _quaternion[0] ? "scalar part" : "part along " + name)}.";
            Member(summary, isEntry ? $"public readonly {_number} {name};" : $"public {_number} {name} {{ get; }}");
        }
    }

    private void WriteConstructors()
    {
        List<string> names = [.. attitude.Construction.Arguments.Select(slot => slot.Name)];
        code.Gap();
        code.MarkInline();
        code.List($"private {Attitude.OwnName}(", names.Select(name => $"{_number} {name}"), ")");
        code.Open();
        code.Lines(attitude.Components.Zip(names, (part, name) => $"this.{part.Name} = {name};"));
        code.Close();
        if (Has(Toolbox.JsonConstructor))
        {
            code.Gap();
            code.Line($"[global::{Toolbox.JsonConstructor}]");
            code.Line(
                $"private {Attitude.OwnName}({_number} w, {_number} x, {_number} y, {_number} z) => this = FromWxyz(w, x, y, z);"
            );
        }
    }

    private void Write(MemberPlan member)
    {
        string result = code.Spelling.Of(member.Result);
        if (member.Name == AttitudeMembers.Identity)
        {
            IEnumerable<string> parts = member.Code.Results.Select(part => Spelling.Literal(part, member.Word));
            Member(member.Summary, $"public static {result} {member.Name} => {FrameSyntax.New(attitude, parts)};");
            return;
        }

        // A quaternion keeps the label that its attitude has by its type.
        IEnumerable<Formal> parameters = member.DeclaredParameters.Select(port => new Formal(
            code.Spelling.Of(port.Quantity),
            port.Name,
            LabelOf(port.Quantity)
        ));
        var signature = new Signature(result, member.Name, [.. parameters])
        {
            IsStatic = member.Kind == MemberKind.Static,
            ReturnLabel = LabelOf(member.Result, target: "return: "),
        };
        IReadOnlyList<string> arguments = PlannedMembers.Arguments(member);
        _members.WithBlock(signature, XmlDocs.Summary(member.Summary), () =>
            new MemberBody(code, member).Write(arguments, new Names(arguments))
        );

        string LabelOf(Quantity quantity, string target = "") =>
            code.Spelling.AngleOf(quantity == NumbersValue.Quaternion ? attitude.Angle : null, target);
    }

    private void WriteEquality()
    {
        const string Same = "Whether both hold the same four numbers. q and −q are one rotation, but are not equal.";
        string equal = string.Join(" && ", _quaternion.Select(name => $"this.{name}.Equals(other.{name})"));
        string hash = _quaternion
            .Select(name => $"this.{name}.GetHashCode()")
            .Aggregate((sum, next) => $"({sum} * 31 + {next})");
        string shown = string.Join(
            ", ",
            _quaternion.Select((name, index) => FormattableString.Invariant($"{name} = {{{index}}}"))
        );
        string values = string.Join(", ", _quaternion.Select(name => "this." + name));
        Member(Same, $"public static bool operator ==({_type} left, {_type} right) => left.Equals(right);");
        Member(
            "Whether a number differs.",
            $"public static bool operator !=({_type} left, {_type} right) => !left.Equals(right);"
        );
        Member(Same, $"public bool Equals({_type} other) => {equal};");
        Member(Same, $"public override bool Equals(object obj) => obj is {_type} other && this.Equals(other);");
        Member("A hash of the four numbers.", $"public override int GetHashCode() => unchecked{hash};");
        Member("The four numbers.", "public override string ToString() =>");
        code.Indented(() =>
            code.List(
                "string.Format(",
                ["global::System.Globalization.CultureInfo.InvariantCulture", $"\"({shown})\"", values],
                ");"
            )
        );
    }

    private void Member(string summary, string line)
    {
        code.Gap();
        code.Lines([.. XmlDocs.Summary(summary), line]);
    }
}
