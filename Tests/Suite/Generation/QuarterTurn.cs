namespace Transforms.Tests.Generation;

/// <summary>The component that a struct declares first.</summary>
public enum First
{
    D,
    Q,
}

/// <summary>Runs a Park frame of <see cref="Parent"/> in every form. At 90°, (1, 2) becomes (2, −1).</summary>
internal static class QuarterTurn
{
    public const string Parent = "[Cartesian] public readonly partial record struct P(float X, float Y);";

    public static string Columns(First first) => first == First.D ? "d, q" : "q, d";

    // Forty elements reach the vector loops.
    public static string Probe(string frame, string d = "D", string q = "Q", First first = First.D) =>
        $$"""
            public static partial class Probe
            {
                [Obsolete] public static float[] Run()
                {
                    const float Quarter = 1.5707964f;
                    T[] Same<T>(T value) => Enumerable.Repeat(value, 40).ToArray();
                    {{frame}} one = {{frame}}.FromP(new P(1, 2), Quarter);
                    var many = new {{frame}}[40];
                    var back = new P[40];
                    float[] d = new float[40], q = new float[40];
                    {{frame}}.FromP(Same(new P(1, 2)), Same(Quarter), many);
                    {{frame}}.ToP(many, Same(Quarter), back);
                    {{frame}}.FromP(Same(1f), Same(2f), Same(Quarter), {{Columns(first)}});
                    return
                    [
                        one.{{d}}, one.{{q}},
                        many[3].{{d}}, many[3].{{q}},
                        d[3], q[3],
                        back[3].Y, -back[3].X,
                        (one + one).ToP(Quarter).X, (-one).ToP(Quarter).X,
                    ];
                }
            }
            """;

    /// <summary>Checks that the probe gives 2 and −1 by turns.</summary>
    public static void AssertWorks(Build build, params byte[][] libraries)
    {
        float[] results = build.AssertClean().Run<float[]>(libraries);
        Near.Equal(1e-6, [.. results.Select((value, index) => (index % 2 == 0 ? 2.0 : -1, (double)value))]);
    }
}
