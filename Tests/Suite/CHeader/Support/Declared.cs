using Transforms.Tests.Oracle;

namespace Transforms.Tests.CHeader;

/// <summary>Frames for the header's tests.</summary>
internal static class Declared
{
    /// <summary>A drive in every number type.</summary>
    public static string Drives { get; } = string.Concat(Numbers.Select(Drive));

    public static string RealTimeDrives { get; } = string.Concat(Numbers.Select(RealTimeDrive));

    private static string[] Numbers => ["float", "double", "short", "int"];

    /// <summary>A drive's frames, which between them have every member. Their names end with the number type.</summary>
    public static string Drive(string number) =>
        $"""
            [Phases] public partial record struct Abc{number}({number} A, {number} B, {number} C);
            [Park(typeof(Abc{number}), Scaling.PowerVariant)] public partial record struct Dq{number}({number} D, {number} Q);
            [Cartesian] public partial record struct Xyz{number}({number} X, {number} Y, {number} Z);

            """;

    /// <summary>The same frames with <c>RealTime = true</c>, and a winding of five. Their names start with Rt.</summary>
    public static string RealTimeDrive(string number) =>
        $"""
            [Phases(RealTime = true)] public partial record struct RtAbc{number}({number} A, {number} B, {number} C);
            [Park(typeof(RtAbc{number}), Scaling.PowerVariant)] public partial record struct RtDq{number}({number} D, {number} Q);
            [Cartesian(RealTime = true)] public partial record struct RtXyz{number}({number} X, {number} Y, {number} Z);
            [Phases(Count = 5, RealTime = true)] public partial record struct RtFive{number}({number} A, {number} B, {number} C, {number} D, {number} E);

            """;

    /// <summary>Seeded random trees, and transforms between their frames.</summary>
    public static string Forest(int seed, string numbers, int size)
    {
        var random = new Random(seed);
        var forest = new RandomForest(random);
        foreach (string number in numbers.Split(' '))
        {
            forest.AddRoot(number, random.Pick("Phases", "Phases", "LineToLine"));
        }

        while (forest.Frames.Count < size)
        {
            forest.AddChild();
        }

        IEnumerable<string> transforms = Enumerable
            .Range(0, size)
            .Select(index => Transform(new(random.Pick([.. forest.Frames]), random.Pick([.. forest.Frames])), index));
        string frames = string.Join("\n", forest.Frames.Select(forest.Declaration));
        return $"{frames}\npublic static partial class Routes {{ {string.Join("\n", transforms)} }}";
    }

    private static string Transform(TextbookRoute route, int index)
    {
        string[] numbers = [route.Source.Number, route.Target.Number];
        string sinCos = new[] { "double", "float", "int", "short" }.First(numbers.Contains) switch
        {
            "double" => "SinCos",
            "float" => "SinCosF",
            "int" => "SinCosQ31",
            _ => "SinCosQ15",
        };
        IEnumerable<string> angles = route.Angles.Select(
            (angle, place) => $", {sinCos} {angle.AngleName ?? "unnamed" + place}"
        );
        return $"[Transform] public static partial {route.Target.Name} Go{index}({route.Source.Name} value{string.Concat(angles)});";
    }
}
