// Every kind of statement, expression and pattern, with a frame's value inside. A marked line has a mistake too.
using System.Collections;
using System.Collections.Generic;
using System.Threading.Tasks;

public unsafe class Statements
{
    readonly object gate = new();
    readonly System.Threading.Lock modernGate = new();

    float Locked(Dq r, Ab0 s) { lock (gate) { return r.D - s.Alpha; } } // TRF101
    float LockedAnew(Dq r, Ab0 s) { lock (modernGate) { return r.D - s.Alpha; } } // TRF101
    float Using(Dq r, Ab0 s, IDisposable d) { using (d) { return r.D - s.Alpha; } } // TRF101
    float UsingDeclared(Dq r, Ab0 s, IDisposable d) { using var held = d; return r.D - s.Alpha; } // TRF101
    float Fixed(Dq[] all, Ab0 s) { fixed (Dq* first = all) { return first->D + (*first).D + first[1].D - s.Alpha; } } // TRF101
    float Unsafe(Dq r, Ab0 s) { unsafe { Dq* at = &r; return at->D - s.Alpha; } } // TRF101
    float Checked(Dq r, Ab0 s) { checked { return unchecked(r.D - s.Alpha); } } // TRF101
    float For(Dq r, Ab0 s) { float x = 0; for (int k = 0; k < 3; k++, x--) { if (k == 1) continue; x = r.D; } return x - s.Alpha; } // TRF101
    float While(Dq r, Ab0 s) { while (r.D > s.Alpha) { break; } ; return 0; } // TRF101
    float Do(Dq r, Ab0 s) { do { r.D /= 2; } while (r.D > s.Alpha); return 0; } // TRF101
    float ForEach(List<Dq> all, Ab0 s) { foreach (Dq r in all) return r.D - s.Alpha; return 0; } // TRF101
    float ForEachApart(Dq[] all, Ab0 s) { foreach (var (first, _) in all) return first - s.Alpha; return 0; } // TRF101
    float Goto(Dq r, Ab0 s) { float x = r.D; again: if (x > 1) { x = r.D; goto again; } return x - s.Alpha; } // TRF101
    float Switch(Dq r, Ab0 s, int k) { switch (k) { case 0: goto case 1; case 1: return r.D - s.Alpha; case > 5 when r.Q > 0: goto default; default: return 0; } } // TRF101
    float Try(Dq r, Ab0 s) { try { throw new Exception($"{r.D}"); } catch (Exception e) when (e.HResult > r.Q) { return r.D - s.Alpha; } catch { throw; } finally { r = default; } } // TRF101
    float Local(Dq r, Ab0 s) { return Inner(); float Inner() => r.D - s.Alpha; } // TRF101
}

public class Coroutines
{
    IEnumerable<float> Yield(Dq r, Ab0 s) { if (r.Q < 0) yield break; yield return r.D - s.Alpha; } // TRF101
    async Task<float> Await(Task<Dq> r, Ab0 s) => (await r).D - s.Alpha; // TRF101
    async Task<float> AwaitEach(IAsyncEnumerable<Dq> all, Ab0 s, IAsyncDisposable d) { await using (d) await foreach (Dq r in all) return r.D - s.Alpha; return 0; } // TRF101
}

public unsafe class Expressions(Dq initial, Ab0 still) : Holder(initial.D - still.Alpha) // TRF101
{
    float first = initial.D - still.Alpha; // TRF101
    float Second { get; } = initial.D - still.Alpha; // TRF101
    event Action<Dq> Changed;

    Expressions(Dq r, Ab0 s, int count = 2) : this(r, s) => first = r.D - s.Alpha; // TRF101
    Dq Kept { get => field; set => field = new(value.Q, value.D); } // TRF109
    float Choice(Dq r, Ab0 s, bool b) => (b && !b || b ? r.D : +-r.D) - s.Alpha; // TRF101
    float ByReference(ref Dq r, ref Dq t, Ab0 s, bool b) { ref Dq one = ref b ? ref r : ref t; scoped ref Dq two = ref one; return two.D - s.Alpha; } // TRF101
    float Missing(Dq? r, Ab0 s, Dq[] all) => (r?.D ?? all?[0].D ?? throw new Exception()) * (r!.Value.D - s.Alpha); // TRF101
    void Maybe(Dq r, Ab0 s, Holder h, float? x) { x ??= r.D; h?.Value = r.D - s.Alpha; } // TRF101
    object Arrays(Dq r, Ab0 s) => (new Dq[2, 2], new float[] { r.D }, new[] { r.D - s.Alpha }); // TRF101
    float Stack(Dq r, Ab0 s) { Span<Dq> a = stackalloc Dq[2], b = stackalloc[] { r }; return a[^1].D + b[..1][0].D - s.Alpha; } // TRF101
    float Inline(Four all, Ab0 s) => all[0].D - s.Alpha; // TRF101
    List<float> Collection(Dq r, Ab0 s, float[] more) => [r.D - s.Alpha, .. more]; // TRF101
    object Initialized(Dq r, Ab0 s) => new Holder(0) { Value = r.D - s.Alpha, Inner = { Value = r.Q }, Items = { r }, [1] = r.D }; // TRF101
    object Anonymous(Dq r, Ab0 s) => new { r.Q, Error = r.D - s.Alpha }; // TRF101
    Dq With(Dq r, Ab0 s) => r with { D = s.Alpha }; // TRF108
    bool Tuples(Dq r, Ab0 s) { (float a, float b) pair = (r.D, r.Q); _ = pair; return pair != (0, 0) && pair.a > s.Alpha; } // TRF101
    float Apart(Dq r, Ab0 s) { var (one, _) = r; (one, _) = r; return one - s.Alpha; } // TRF101
    Func<Dq, float> Lambda(Ab0 s) => r => r.D - s.Alpha; // TRF101
    Func<Dq, Ab0, float> Static() => static (r, s) => r.D - s.Alpha; // TRF101
    Func<Dq, float> Delegate(Ab0 s) => delegate (Dq r) { return r.D - s.Alpha; }; // TRF101
    object Query(Dq[] all, Ab0 s) => from r in all let q = r.Q where r.D > s.Alpha join t in all on q equals t.Q orderby t.D group t by q into g select g.Key; // TRF101
    float Events(Dq r, Ab0 s) { Changed += this.Take; Changed(r); return base.Value * (r.D - s.Alpha); } // TRF101
    string Text(Dq r, Ab0 s) => $"{nameof(r.D)} {r.D - s.Alpha,8:F2}" + "u"u8.Length + typeof(List<>) + sizeof(Dq) + default(Dq); // TRF101
    string Handled(Dq r, Ab0 s) => string.Create(null, stackalloc char[9], $"a{r.Q}" + $"b{r.D - s.Alpha}"); // TRF101
    float Cast(object boxed, Ab0 s) => boxed is Dq && boxed as global::System.ValueType != null ? ((Dq)boxed).D - s.Alpha : 0; // TRF101
    object Dynamic(dynamic d, Dq r, Ab0 s) => (d.Member, d[r.Q], new Holder(d), d.Call(r.D - s.Alpha)); // TRF101
    float Generic<T>(Dq r, Ab0 s) where T : new() => new T().GetHashCode() * (r.D - s.Alpha); // TRF101
    float Pointer(delegate*<float, float> f, Dq r, Ab0 s) => f(r.D - s.Alpha); // TRF101
    float Typed(Dq r, Ab0 s) { TypedReference held = __makeref(r); _ = __reftype(held); return __refvalue(held, Dq).D - s.Alpha; } // TRF101
    [Obsolete("An attribute is an operation too.")] void Take(Dq r) { }
}

public class Patterns
{
    float Declared(object o, Ab0 s) => o is Dq r ? r.D - s.Alpha : 0; // TRF101
    float Property(Dq r, Ab0 s) => r is { D: var x, Q: > 0 and (< 5 or not 7) } ? x - s.Alpha : 0; // TRF101
    float Positional(Dq r, Ab0 s) => r is (var x, _) ? x - s.Alpha : 0; // TRF101
    float Listed(Dq[] all, Ab0 s) => all is [var r, .. var rest] ? r.D + rest[0].D - s.Alpha : 0; // TRF101
    float Switched(object o, Dq r, Ab0 s) => o switch { int or null => r.D - s.Alpha, _ => 0 }; // TRF101
}

public static class Extensions
{
    extension(ref Holder.Sum sum)
    {
        public void operator +=(Dq r) => sum.Total = new(r.Q, r.D); // TRF109
    }

    static void Compound(Holder.Sum sum, Dq r, Ab0 s) => sum += new Dq(s.Alpha, s.Beta); // TRF108
}

public class Holder(float start)
{
    public float Value = start;
    public Holder Inner;
    public List<Dq> Items = [];
    public float this[int index] { set => Value = value; }
    public struct Sum { public Dq Total; }
}

[InlineArray(4)] public struct Four { Dq first; }
