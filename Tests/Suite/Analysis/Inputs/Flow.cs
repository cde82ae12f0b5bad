// A line that ends in a rule's id gets that one warning. No other line gets any.
Dq top = default;
float level = new Ab0(1, 2, 3).Alpha;
Console.WriteLine(top.D - level); // TRF101

public class Flow
{
    static Dq target;
    static Ab0 stator;
    float field = target.D - stator.Alpha; // TRF101

    Flow(float value) { }
    Flow() : this(target.D - stator.Alpha) { } // TRF101
    float Property { get { float x = stator.Alpha; return target.D - x; } } // TRF101
    [InFrame(typeof(Ab0), "Alpha")] float Setter { get => 0; set => field = target.D - value; } // TRF101

    float Loop(Ab0[] all)
    {
        float sum = 0;
        foreach (Ab0 each in all) sum += each.Alpha;
        return target.D - sum; // TRF101
    }

    float Elements([InFrame(typeof(Ab0), "Alpha")] ReadOnlySpan<float> all)
    {
        foreach (float each in all[1..])
        {
            field = target.D - each; // TRF101
        }

        return 0;
    }

    float Expressions(bool flag, int mode, Ab0? maybe)
    {
        float x = flag ? stator.Alpha : -stator.Alpha, y = mode switch { 0 => x, _ => 0 };
        field = target.D - y; // TRF101
        field = target.D - maybe.Value.Alpha; // TRF101
        var pair = (first: stator.Alpha, second: target.D);
        return pair.second - pair.first; // TRF101
    }

    void Patterns(object any)
    {
        if (any is Ab0 { Alpha: var x }) field = target.D - x; // TRF101
        if (any is Dq(var first, _)) field = target.Q - first; // TRF106
    }

    void Nested()
    {
        float x = stator.Alpha;
        Func<Dq, float> lambda = r => r.D - x; // TRF101
        float Local(Dq r) => r.D - x; // TRF101
    }

    async System.Threading.Tasks.Task<float> Guarded(IDisposable resource)
    {
        float x = stator.Alpha;
        using (resource) await System.Threading.Tasks.Task.Yield();
        try { Console.WriteLine(); }
        catch (Exception) { return target.D - x; } // TRF101
        return target.D - x; // TRF101
    }

    float EarlyReturn(bool flag) { float x = stator.Alpha; if (flag) { x = target.D; return 0; } return target.D - x; } // TRF101
    float ElseReturns(bool flag) { float x = target.D; if (flag) x = stator.Alpha; else return target.D - x; return target.D - x; } // TRF101
    float IfDisagrees(bool flag) { float x = stator.Alpha; if (flag) x = target.D; return target.D - x; }
    float BranchesDisagree(bool flag) { float x = flag ? stator.Alpha : target.D; return target.D - x; }
    float LaterPass(int count) { float x = stator.Alpha, y = 0; for (int i = 0; i < count; i++) { if (i > 0) y = target.D - x; x = target.D; } return y; }
    float ByReference() { float x = stator.Alpha; Turn(ref x); return target.D - x; }
    float ByAlias() { float x = stator.Alpha; ref float alias = ref x; alias = target.D; return target.D - x; }
    float ByLambda() { float x = stator.Alpha; Action turn = () => x = target.D; turn(); return target.D - x; }
    float ChangedLater() { float x = stator.Alpha; Func<float> read = () => target.D - x; x = target.D; return read(); }
    float InFinally() { float x = stator.Alpha; try { Console.WriteLine(); } finally { x = target.D; } return target.D - x; }
    float InCatch() { float x = stator.Alpha; try { x = target.D; Console.WriteLine(); } catch (Exception) { return target.D - x; } return 0; }
    float TuplePart() { var pair = (stator.Alpha, 0f); pair.Alpha = target.D; return target.D - pair.Alpha; }
    float Swapped() { float x = stator.Alpha, y = target.D; (x, y) = (y, x); return target.D - x; }
    float Branching(bool flag) { float x = stator.Alpha; x = flag ? target.D : 0; return target.D - x; }
    float Rotated([InFrame(typeof(Earth))] Vector3 v, Boat b) { v = Vector3.Transform(v, Matrix4x4.Identity); return v.X - b.X; }
    float Refilled([InFrame(typeof(Earth))] Vector3 v, Boat b) { Vector3 copy = v; copy.X = b.X; return copy.X - b.X; }
    float Opaque() => target.D - Identity(stator.Alpha); // TRF121
    void LambdaInUsing(IDisposable resource) { using (resource) { Func<float> read = () => target.D - target.D; } }
    static void Turn(ref float value) { }
    static float Identity(float value) => value;
}
