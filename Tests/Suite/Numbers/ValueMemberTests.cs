namespace Transforms.Tests.Numbers;

[Scaled(typeof(VariantDq0), 0.1, 0.1, 7)]
public readonly partial record struct PerUnit(double D, double Q, double Zero);

[Park(typeof(Rms), QLags = true, Harmonic = -5, OffsetDegrees = 17)]
public readonly partial record struct Fifth(double D, double Q, double Zero);

[Rotation(typeof(Abc), Axis.X)]
public readonly partial record struct Tumbling(double X, double Y, double Z);

public class ValueMemberTests
{
    [Fact]
    public void Power_is_the_same_in_every_convention_that_keeps_the_zero_component()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 100; trial++)
        {
            Abc v = new(random.Within(1), random.Within(1), random.Within(1)),
                i = new(random.Within(1), random.Within(1), random.Within(1));
            double t = random.Within(4),
                p = (v.A * i.A) + (v.B * i.B) + (v.C * i.C),
                q = (((v.B - v.C) * i.A) + ((v.C - v.A) * i.B) + ((v.A - v.B) * i.C)) / Math.Sqrt(3);
            void Check<T>(Func<Abc, T> convert, Func<T, T, double> active, Func<T, T, double> reactive) =>
                Near.Equal(1e-14, (p, active(convert(v), convert(i))), (q, reactive(convert(v), convert(i))));

            Check(x => x, Abc.ActivePower, Abc.ReactivePower);
            Check(Invariant.FromAbc, Invariant.ActivePower, Invariant.ReactivePower);
            Check(Variant.FromAbc, Variant.ActivePower, Variant.ReactivePower);
            Check(Rms.FromAbc, Rms.ActivePower, Rms.ReactivePower);
            Check(LinuxCnc.FromAbc, LinuxCnc.ActivePower, LinuxCnc.ReactivePower);
            Check(Tilted.FromAbc, Tilted.ActivePower, Tilted.ReactivePower);
            Check(x => InvariantDq0.FromAbc(x, t), InvariantDq0.ActivePower, InvariantDq0.ReactivePower);
            Check(x => Krause.FromAbc(x, t), Krause.ActivePower, Krause.ReactivePower);
            Check(x => PerUnit.FromAbc(x, t), PerUnit.ActivePower, PerUnit.ReactivePower);
            Check(x => Fifth.FromAbc(x, t), Fifth.ActivePower, Fifth.ReactivePower);
        }
    }

    [Fact]
    public void The_factor_three_halves_is_not_left_out()
    {
        Cmsis v = Cmsis.FromAbc(new(1, -0.5, -0.5), 0.3);
        Near.Equal(
            1e-15,
            (1.5, Cmsis.ActivePower(v, v)),
            (1.5, TwoSensors.ActivePower(new(1, -0.5), new(1, -0.5))),
            (1.5, Lines.ActivePower(new(1.5, 0, -1.5), new(1.5, 0, -1.5)))
        );
    }

    [Fact]
    public void Power_exists_only_where_it_needs_no_angle()
    {
        Assert.NotNull(typeof(Tumbling).GetMethod("ActivePower"));
        Assert.Null(typeof(Tumbling).GetMethod("ReactivePower"));
        Assert.Null(typeof(Yawed).GetMethod("ActivePower"));
    }

    [Fact]
    public void Operators_work_on_each_component()
    {
        Krause v = new(1, 2, 3),
            w = new(10, 20, 30);
        Assert.Equal(
            [new(11, 22, 33), new(9, 18, 27), new(-1, -2, -3), w, w, v],
            new[] { v + w, w - v, -v, v * 10, 10 * v, w / 10 }
        );
    }

    [Fact]
    public void Length_and_angle_are_those_of_the_space_vector()
    {
        Assert.Equal(
            (5, Math.Atan2(4, 3)),
            (new Krause(Q: 4, D: 3, Zero: 100).Length(), new Krause(Q: 4, D: 3, Zero: 100).Angle())
        );
        Assert.Equal(7, new World(2, 3, 6).Length());
        Near.Equal(
            1e-15,
            (5, new Cmsis(3e200, 4e200).Length() / 1e200),
            (5, new Cmsis(3e-200, 4e-200).Length() / 1e-200)
        );
        Near.Equal(1e-6, (5, new DqF(3e30f, 4e30f).Length() / 1e30));
    }

    [Fact]
    public void Limiting_keeps_the_direction_and_the_zero_component()
    {
        var v = new VariantDq0(3, 4, 9);
        Assert.Equal(
            [v, new(1.5, 2, 9), new(0, 0, 9), new(0, 0, 9)],
            new[] { v.LimitLength(5), v.LimitLength(2.5), v.LimitLength(0), v.LimitLength(-1) }
        );
        Assert.Equal(default, default(VariantDq0).LimitLength(0));
    }
}
