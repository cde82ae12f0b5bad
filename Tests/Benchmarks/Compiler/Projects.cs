namespace Transforms.Benchmarks;

/// <summary>Writes the projects that the compiler benchmarks compile.</summary>
internal static class Projects
{
    /// <summary>One file for each four frames.</summary>
    public static IEnumerable<string> Frames(int count) =>
        Enumerable
            .Range(0, count / 4)
            .Select(index =>
                $$"""
                    using Transforms;
                    namespace Frames{{index}};
                    [Phases] public readonly partial record struct Abc(float A, float B, float C);
                    [Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Stator(float Alpha, float Beta, float Zero);
                    [Park(typeof(Stator), Angle = "rotor")] public readonly partial record struct Rotor(float D, float Q);
                    [Park(typeof(Stator), Angle = "grid", Harmonic = -5)] public readonly partial record struct Grid(float D, float Q);
                    """
            );

    /// <summary>The largest frame: 18 phases, turned in all their planes.</summary>
    public static string EighteenPhases()
    {
        string components = string.Join(", ", Enumerable.Range(0, 18).Select(index => $"float V{index}"));
        return $$"""
            using Transforms;
            [Phases(Count = 18)] public readonly partial record struct Coils({{components}});
            [Park(typeof(Coils), Scaling.PowerInvariant,
                Harmonics = new[] { 1, 2, 3, 4, 5, 6, 7, 8, 0, 9 }, Multiples = new[] { 1, 2, 3, 4, 5, 6, 7, 8 })]
            public readonly partial record struct Turned({{components}});
            """;
    }

    /// <summary>Control code in which nearly every line handles a frame, in files of 1,000 lines.</summary>
    public static IEnumerable<string> Controllers(int lines) =>
        Frames(4)
            .Concat(
                Enumerable
                    .Range(0, lines / 1000)
                    .Select(file =>
                        $"using System;\nusing Frames0;\npublic class Controller{file}\n{{\nfloat _integralD, _integralQ;\n{string.Concat(Enumerable.Range(0, 50).Select(Tick))}}}"
                    )
            );

    /// <summary>The same code over plain structs, in a project that references the package but has no frame.</summary>
    public static IEnumerable<string> WithoutFrames(int lines) =>
        Controllers(lines)
            .Skip(1)
            .Append(
                """
                namespace Frames0;
                public record struct Abc(float A, float B, float C);
                public record struct Rotor(float D, float Q) { public static Rotor FromAbc(Abc value, float angle) => default; public Abc ToAbc(float angle) => default; }
                """
            );

    /// <summary>One class inside another, with a method on each line.</summary>
    public static IEnumerable<string> NestedClass(int lines)
    {
        IEnumerable<string> methods = Enumerable
            .Range(0, lines)
            .Select(index => $"public float M{index}(Rotor target, Rotor now) => target.D - now.D;\n");
        return Frames(4)
            .Append(
                $"using Frames0;\npublic class Outer {{ public Rotor Same(Rotor r) => r; public class Inner {{\n{string.Concat(methods)}}} }}"
            );
    }

    /// <summary>One method with a variable and a branch on every other line, all inside one loop.</summary>
    public static IEnumerable<string> OneMethod(int lines) =>
        Frames(4)
            .Append(
                $"using Frames0;\npublic static class Long {{ public static float Run(Rotor[] samples) {{\n{string.Concat(Enumerable.Range(0, lines / 2).Select(index => $"float v{index} = 0;\n"))}"
                    + $"foreach (Rotor x in samples) {{\n{string.Concat(Enumerable.Range(0, lines / 2).Select(index => $"if (x.D > {index}) v{index} += x.Q; else v{index} -= 2 * x.Q;\n"))}}} return v0; }} }}"
            );

    private static string Tick(int index) =>
        $$"""
            public Abc Tick{{index}}(Abc measured, Rotor target, float angle, float speed, float limit)
            {
                Rotor current = Rotor.FromAbc(measured, angle);
                float errorD = target.D - current.D;
                float errorQ = target.Q - current.Q;
                _integralD += 0.1f * errorD;
                _integralQ += 0.1f * errorQ;
                float d = 3f * errorD + _integralD - speed * 0.001f * current.Q;
                float q = 3f * errorQ + _integralQ + speed * (0.001f * current.D + 0.05f);
                float length = MathF.Sqrt(d * d + q * q);
                if (length > limit)
                {
                    d *= limit / length;
                    q *= limit / length;
                }

                Abc phases = new Rotor(d, q).ToAbc(angle);
                float common = 0.5f * (MathF.Max(phases.A, MathF.Max(phases.B, phases.C)) + MathF.Min(phases.A, MathF.Min(phases.B, phases.C)));
                return new Abc(phases.A - common, phases.B - common, phases.C - common);
            }

            """;
}
