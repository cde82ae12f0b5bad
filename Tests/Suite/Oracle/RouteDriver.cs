namespace Transforms.Tests.Oracle;

/// <summary>Writes the C# that calls one route in every form, on columns of doubles.</summary>
internal sealed class RouteDriver(TextbookRoute route)
{
    private TextbookFrame From => route.Source;

    private TextbookFrame To => route.Target;

    private bool GoesDown => To.Lineage.SkipLast(1).Contains(From);

    private bool GoesUp => From.Lineage.SkipLast(1).Contains(To);

    private string Kernel =>
        (GoesDown, GoesUp) switch
        {
            (true, _) => $"{To.Name}.From{From.Name}",
            (_, true) => $"{From.Name}.To{To.Name}",
            _ => "Go",
        };

    private string AngleColumns => Angles(index => route.HasAttitude ? SinCos($"t[{index}][0]") : $"t[{index}]");

    private bool HasColumnForm => (GoesDown || GoesUp) && !route.HasAttitude;

    /// <summary>A class whose <c>Run(inputs, angles)</c> returns [form][element][component].</summary>
    /// <remarks>An attitude's column is its quaternion. Beside one, each angle is the same for all elements.</remarks>
    public string Write(string name)
    {
        string withNumbers = Single(Angles(index => $"t[{index}][i]"));
        string withSinCos = Single(Angles(index => SinCos($"t[{index}][i]")));
        string element = $"new {From.Name}({Each(From, index => $"x[{index}][i]")})";
        string components = Each(To, index => "value." + To.Components[index].Name);
        return $$"""
            public static partial class {{name}}
            {
                {{(GoesDown || GoesUp ? "" : Transforms())}}
                public static double[][][] Run(double[][] inputs, double[][] angles)
                {
                    int n = inputs[0].Length;
                    T[] All<T>(Func<int, T> each) => Enumerable.Range(0, n).Select(each).ToArray();
                    T[] Middle<T>(T[] padded) =>
                        padded[..n].Concat(padded[(2 * n)..]).All(each => each.Equals(default(T)))
                            ? padded[n..(2 * n)]
                            : throw new Exception("Wrote outside its span.");

                    var x = Array.ConvertAll(inputs, column => All(i => ({{From.Number}})column[i]));
                    var t = Array.ConvertAll(angles, column => Array.ConvertAll(column, each => ({{route.AngleType}})each));
                    var source = All(i => {{element}});
                    var structs = new {{To.Name}}[3 * n];
                    {{Kernel}}(source{{AngleColumns}}, structs.AsSpan(n));
                    System.Collections.Generic.List<{{To.Name}}[]> forms = [All(i => {{withNumbers}}), Middle(structs)];
                    {{(HasColumnForm ? ColumnForm() : "")}}
                    forms.Add(All(i => {{withSinCos}}));
                    double[] Parts({{To.Name}} value) => [{{components}}];
                    return forms.Select(form => Array.ConvertAll(form, Parts)).ToArray();
                }
            }
            """;
    }

    private static string Each(TextbookFrame frame, Func<int, string> text) =>
        string.Join(", ", frame.Components.Select((_, index) => text(index)));

    private string Angles(Func<int, string> text) =>
        string.Concat(
            route.Angles.Select(
                (angle, index) => ", " + (angle.AttitudeType is { } type ? Attitude(type, $"t[{index}]") : text(index))
            )
        );

    private static string Attitude(string type, string parts) =>
        $"{type}.FromWxyz({parts}[0], {parts}[1], {parts}[2], {parts}[3])";

    private string SinCos(string angle) =>
        $"{route.SinCosType}.{(route.AngleType is "float" or "double" ? "FromRadians" : "FromBinaryAngle")}({angle})";

    private string Single(string angles) =>
        GoesUp ? $"source[i].To{To.Name}({angles.TrimStart(',')})" : $"{Kernel}(source[i]{angles})";

    private string Transforms()
    {
        string spans = route.Formals(route.HasAttitude ? route.SinCosType : $"ReadOnlySpan<{route.AngleType}>");
        List<string> signatures =
        [
            $"{To.Name} Go(this {From.Name} value{route.Formals(route.AngleType)})",
            $"void Go(ReadOnlySpan<{From.Name}> source{spans}, Span<{To.Name}> destination)",
        ];
        if (route.Angles.Count > 0)
        {
            signatures.Add($"{To.Name} Go(in {From.Name} value{route.Formals(route.SinCosType)})");
        }

        return string.Join("\n", signatures.Select(signature => $"[Transform] public static partial {signature};"));
    }

    private string ColumnForm()
    {
        string sources = Each(From, index => $"x[{index}]");
        string destinations = Each(To, index => $"columns[{index}].AsSpan(n)");
        return $"""
            {To.Number}[][] columns = [{Each(To, _ => $"new {To.Number}[3 * n]")}];
            {Kernel}({sources}{AngleColumns}, {destinations});
            columns = Array.ConvertAll(columns, Middle);
            forms.Add(All(i => new {To.Name}({Each(To, index => $"columns[{index}][i]")})));
            """;
    }
}
