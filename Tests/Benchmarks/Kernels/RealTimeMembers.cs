using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>The real-time length, limits and duties, each alone and inlined in a loop, where every instruction shows.</summary>
internal static class RealTimeMembers
{
    private const string Ours = "RealTime";
    private const string ByHand = "By hand";
    private const string Default = "Default frames";

    // Components are within ±0.5. A drive stays on one side of its limit for many periods, so each side is a job.
    private const float Wide = 1;
    private const float Tight = 0.001f;

    public static IEnumerable<Contest> All() =>
        [Lengths(), Limits("within the limit", Wide), Limits("past the limit", Tight), LimitsWithDFirst(), Duties()];

    private static Contest Lengths()
    {
        var b = new Buffers<float>(Length, inputs: 2, outputs: 1);
        return b.Contest(
            "Real-time Length",
            Tolerance,
            Each<OurLength, RealTimeDq, float>(b, Ours),
            Each<HandLength, RealTimeDq, float>(b, ByHand),
            Each<DefaultLength, DefaultDq, float>(b, Default)
        );
    }

    private static Contest Limits(string side, float maximum)
    {
        Buffers<float> b = With(components: 2, maximum);
        return b.Contest(
            $"Real-time LimitLength, {side}",
            Tolerance * maximum,
            Each<OurLimit, RealTimeDq, RealTimeDq>(b, Ours),
            Each<HandLimit, RealTimeDq, RealTimeDq>(b, ByHand),
            Each<GuardedHandLimit, RealTimeDq, RealTimeDq>(b, "By hand, safe on a negative maximum"),
            Each<DefaultLimit, DefaultDq, DefaultDq>(b, Default)
        );
    }

    private static Contest LimitsWithDFirst()
    {
        Buffers<float> b = With(components: 2, limit: 0.5f);
        return b.Contest(
            "Real-time LimitLength, d first",
            Tolerance,
            Each<OurDFirst, RealTimeDq, RealTimeDq>(b, Ours),
            Each<HandDFirst, RealTimeDq, RealTimeDq>(b, ByHand),
            Each<DefaultDFirst, DefaultDq, DefaultDq>(b, Default)
        );
    }

    private static Contest Duties()
    {
        Buffers<float> b = With(components: 3, Wide);
        return b.Contest(
            "Real-time SpaceVectorDuty",
            Tolerance,
            Each<OurDuty, RealTimeAbc, RealTimeAbc>(b, Ours),
            Each<HandDuty, RealTimeAbc, RealTimeAbc>(b, ByHand),
            Each<DefaultDuty, Abc, Abc>(b, Default)
        );
    }

    // The limit or the bus takes the angle's column, so that the JIT neither folds nor hoists its checks.
    private static Buffers<float> With(int components, float limit)
    {
        var b = new Buffers<float>(Length, components, components);
        b.Theta.Fill(limit);
        return b;
    }

    private static Entrant Each<TStep, TSource, TResult>(Buffers<float> b, string name)
        where TStep : IStep<TSource, float, TResult>
        where TSource : struct
        where TResult : struct =>
        b.Structs(name, () =>
            UserLoops.Each<TStep, TSource, float, TResult>(b.Source<TSource>(), b.Theta, b.Destination<TResult>())
        );

    private struct OurLength : IStep<RealTimeDq, float, float>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Apply(RealTimeDq value, float unused) => value.Length();
    }

    private struct HandLength : IStep<RealTimeDq, float, float>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Apply(RealTimeDq value, float unused) => HandControl.Length(value.D, value.Q);
    }

    private struct DefaultLength : IStep<DefaultDq, float, float>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Apply(DefaultDq value, float unused) => value.Length();
    }

    private struct OurLimit : IStep<RealTimeDq, float, RealTimeDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeDq Apply(RealTimeDq value, float maximum) => value.LimitLength(maximum);
    }

    private struct HandLimit : IStep<RealTimeDq, float, RealTimeDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeDq Apply(RealTimeDq value, float maximum)
        {
            (float d, float q) = HandControl.Limit(value.D, value.Q, maximum);
            return new(d, q);
        }
    }

    // A negative maximum gives no voltage here, as it does in ours.
    private struct GuardedHandLimit : IStep<RealTimeDq, float, RealTimeDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeDq Apply(RealTimeDq value, float maximum) =>
            HandLimit.Apply(value, float.MaxNative(maximum, 0));
    }

    private struct DefaultLimit : IStep<DefaultDq, float, DefaultDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DefaultDq Apply(DefaultDq value, float maximum) => value.LimitLength(maximum);
    }

    private struct OurDFirst : IStep<RealTimeDq, float, RealTimeDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeDq Apply(RealTimeDq value, float maximum) => value.LimitLength(maximum, Axis.X);
    }

    private struct HandDFirst : IStep<RealTimeDq, float, RealTimeDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeDq Apply(RealTimeDq value, float maximum)
        {
            (float d, float q) = HandControl.LimitDFirst(value.D, value.Q, maximum);
            return new(d, q);
        }
    }

    private struct DefaultDFirst : IStep<DefaultDq, float, DefaultDq>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DefaultDq Apply(DefaultDq value, float maximum) => value.LimitLength(maximum, Axis.X);
    }

    private struct OurDuty : IStep<RealTimeAbc, float, RealTimeAbc>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeAbc Apply(RealTimeAbc value, float bus) => value.SpaceVectorDuty(bus);
    }

    private struct HandDuty : IStep<RealTimeAbc, float, RealTimeAbc>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealTimeAbc Apply(RealTimeAbc value, float bus)
        {
            (float a, float b, float c) = HandControl.SpaceVectorDuty(value.A, value.B, value.C, bus);
            return new(a, b, c);
        }
    }

    private struct DefaultDuty : IStep<Abc, float, Abc>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Abc Apply(Abc value, float bus) => value.SpaceVectorDuty(bus);
    }
}
