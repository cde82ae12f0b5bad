namespace Transforms.Tests.Oracle;

/// <summary>Writes the C# that calls one route in every form, on columns of doubles.</summary>
internal static class RouteDriver
{
    public static string AngleType(TextbookRoute route)
    {
        string[] both = [route.Source.Number, route.Target.Number];
        return new[] { "double", "float", "int", "short" }.First(both.Contains);
    }

    /// <summary>A class <paramref name="name"/> whose <c>Run(inputs, angles)</c> returns [form][element][component].</summary>
    public static string Write(TextbookRoute route, string name)
    {
        (TextbookFrame from, TextbookFrame to) = (route.Source, route.Target);
        string angle = AngleType(route), sinCos = angle switch { "float" => "SinCosF", "double" => "SinCos", "short" => "SinCosQ15", _ => "SinCosQ31" };
        string Angles(Func<int, string> each) => string.Concat(route.Angles.Select((_, index) => ", " + each(index)));
        string Formals(string type) => Angles(index => $"{type} {route.Angles[index].AngleName ?? "unnamed" + index}");
        string Each(TextbookFrame frame, Func<int, string> each) => string.Join(", ", frame.Axes.Select((_, index) => each(index)));

        bool isFrom = to.Lineage.SkipLast(1).Contains(from), isTo = from.Lineage.SkipLast(1).Contains(to);
        string spans = isFrom ? $"{to.Name}.From{from.Name}" : isTo ? $"{from.Name}.To{to.Name}" : "Go";
        string Single(Func<int, string> each) => isTo ? $"source[i].To{to.Name}({Angles(each).TrimStart(',')})" : $"{spans}(source[i]{Angles(each)})";
        string declared = isFrom || isTo ? "" : $"""
            [Transform] public static partial {to.Name} Go(this {from.Name} value{Formals(angle)});
            {(route.Angles.Count == 0 ? "" : $"[Transform] public static partial {to.Name} Go(in {from.Name} value{Formals(sinCos)});")}
            [Transform] public static partial void Go(ReadOnlySpan<{from.Name}> source{Formals($"ReadOnlySpan<{angle}>")}, Span<{to.Name}> destination);
            """;
        string columns = !isFrom && !isTo ? "" : $"""
            var columns = new[] {"{"} {Each(to, _ => $"new {to.Number}[3 * n]")} {"}"};
            {spans}({Each(from, index => $"x[{index}]")}{Angles(index => $"t[{index}]")}, {Each(to, index => $"columns[{index}].AsSpan(n)")});
            columns = Array.ConvertAll(columns, Middle);
            forms.Add(All(i => new {to.Name}({Each(to, index => $"columns[{index}][i]")})));
            """;
        return $$"""
            public static partial class {{name}}
            {
                {{declared}}
                public static double[][][] Run(double[][] inputs, double[][] angles)
                {
                    int n = inputs[0].Length;
                    {{to.Name}}[] All(Func<int, {{to.Name}}> each) => Enumerable.Range(0, n).Select(each).ToArray();
                    T[] Middle<T>(T[] padded) => padded[..n].Concat(padded[(2 * n)..]).All(each => each.Equals(default(T))) ? padded[n..(2 * n)] : throw new Exception("Wrote outside its span.");
                    var x = Array.ConvertAll(inputs, column => Array.ConvertAll(column, value => ({{from.Number}})value));
                    var t = Array.ConvertAll(angles, column => Array.ConvertAll(column, value => ({{angle}})value));
                    var source = Enumerable.Range(0, n).Select(i => new {{from.Name}}({{Each(from, index => $"x[{index}][i]")}})).ToArray();
                    var forms = new System.Collections.Generic.List<{{to.Name}}[]> { All(i => {{Single(index => $"t[{index}][i]")}}), new {{to.Name}}[3 * n] };
                    {{spans}}(source{{Angles(index => $"t[{index}]")}}, forms[1].AsSpan(n));
                    forms[1] = Middle(forms[1]);
                    {{columns}}
                    forms.Add(All(i => {{Single(index => $"{sinCos}.{(angle is "float" or "double" ? "FromRadians" : "FromBinaryAngle")}(t[{index}][i])")}}));
                    return forms.Select(form => Array.ConvertAll(form, value => new double[] { {{Each(to, index => "value." + to.Roles[to.Axes[index]])}} })).ToArray();
                }
            }
            """;
    }
}
