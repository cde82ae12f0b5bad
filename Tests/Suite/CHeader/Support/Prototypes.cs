using System.Text.RegularExpressions;

namespace Transforms.Tests.CHeader;

/// <summary>A function that a header offers, by its C types.</summary>
internal sealed record Prototype(string Result, string Name, string[] Parameters)
{
    public string Owner => Regex.Match(Name, "^[^_]*(_Attitude)?").Value;

    public string Member => Name[(Owner.Length + 1)..];
}

/// <summary>The structs and the public functions of a header of any release, read from its text.</summary>
internal sealed class Prototypes(string header)
{
    public ILookup<string, (string Type, string Name)> Fields { get; } =
        Regex
            .Matches(header, @"typedef struct (\w+)\s*\{([^}]*)\}")
            .SelectMany(type => FieldsIn(type.Groups[2].Value), (type, field) => (Name: type.Groups[1].Value, field))
            .ToLookup(each => each.Name, each => each.field);

    public IReadOnlyList<Prototype> Functions { get; } =
    [.. Regex.Matches(header, @"(?:inline|TRF_[A-Z]+) (\w+) (?!\w*trf_)(\w+)\(([^)]*)\)\s*\{").Select(ToPrototype)];

    public static bool IsSinCos(string type) => type.Contains("SinCos");

    /// <summary>The type of the number from which a sine and cosine are made.</summary>
    public static string AngleOf(string sinCos) =>
        sinCos switch
        {
            "SinCosF" => "float",
            "SinCos" => "double",
            _ => sinCos.EndsWith("Q15", StringComparison.Ordinal) ? "int16_t" : "int32_t",
        };

    public static string FactoryOf(string sinCos) => sinCos.Contains('Q') ? "FromBinaryAngle" : "FromRadians";

    /// <summary>Whether a function takes or gives a number of a type, alone or in a struct.</summary>
    public bool Touches(Prototype function, string number) =>
        function.Parameters.Append(function.Result).Any(type => type == number || Holds(type, number));

    /// <summary>The numbers in a struct, each with its path through any inner ones.</summary>
    public IEnumerable<(string Type, string Name)> NumbersOf(string type) =>
        Fields[type]
            .SelectMany(field =>
                Fields.Contains(field.Type)
                    ? NumbersOf(field.Type).Select(inner => (inner.Type, $"{field.Name}.{inner.Name}"))
                    : [field]
            );

    private bool Holds(string type, string number) => NumbersOf(type).Any(field => field.Type == number);

    private static IEnumerable<(string Type, string Name)> FieldsIn(string body) =>
        Regex
            .Matches(body, @"(\w+) (?:(\w+),\s+)*(\w+);")
            .SelectMany(
                line => line.Groups[2].Captures.Append(line.Groups[3]),
                (line, name) => (line.Groups[1].Value, name.Value)
            );

    private static Prototype ToPrototype(Match function)
    {
        string[] parameters = function.Groups[3].Value.Split(',', StringSplitOptions.TrimEntries);
        string[] types = [.. parameters.Where(each => each != "void").Select(parameter => parameter.Split(' ')[0])];
        return new Prototype(function.Groups[1].Value, function.Groups[2].Value, types);
    }
}
