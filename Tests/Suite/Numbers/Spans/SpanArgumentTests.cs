using System.Runtime.InteropServices;

namespace Transforms.Tests.Numbers;

/// <summary>The lengths and overlaps that span kernels refuse and accept. All spans are cut from one array.</summary>
public partial class SpanArgumentTests
{
    private const string Unequal = "differ in length";
    private const string Short = "has room for 19";
    private const string PartlyOverlaps = "partly overlaps";
    private const string SharedColumn = "columns overlap";
    private const int Length = 20;

    private readonly float[] _memory = [.. Enumerable.Range(0, 400).Select(index => (float)index)];

    [Fact]
    public void Inputs_must_have_one_length()
    {
        Refuses(Unequal, () => Dq0F.FromAbcF(At<AbcF>(0), Column(100, 19), At<Dq0F>(200)));
        Refuses(Unequal, () => Dq0F.FromAbcF(At<AbcF>(0), Column(100, 21), At<Dq0F>(200, 21)));
        Refuses(Unequal, () =>
            DqF.FromAbcF(Column(0), Column(20), Column(40, 19), Column(60), Column(80), Column(100))
        );
        Refuses(Unequal, () => TwoAngles(At<Dq0F>(0), Column(100), Column(120, 19), At<DqF>(200)));
    }

    [Fact]
    public void A_destination_must_have_room()
    {
        Refuses(Short, () => Dq0F.FromAbcF(At<AbcF>(0), Column(100), At<Dq0F>(200, 19)));
        Refuses(Short, () => Dq0F.FromAbcF(At<AbcF>(0), startAngle: 0, step: 0.1, At<Dq0F>(200, 19)));
        Refuses(Short, () => DqF.ToAbcF(Column(0), Column(20), Column(40), Column(60), Column(80), Column(100, 19)));
    }

    [Fact]
    public void Structs_may_not_overlap_in_part()
    {
        Refuses(PartlyOverlaps, () => Dq0F.FromAbcF(At<AbcF>(0), Column(200), At<Dq0F>(59)));
        Refuses(PartlyOverlaps, () => Dq0F.FromAbcF(At<AbcF>(59), SinCosF.FromTurns(0), At<Dq0F>(0)));
        Refuses(PartlyOverlaps, () => DqF.FromAbcF(At<AbcF>(0), Column(200), At<DqF>(0)));
        Refuses(PartlyOverlaps, () => Dq0F.FromAbcF(At<AbcF>(0), Column(100), At<Dq0F>(100)));
        Refuses(PartlyOverlaps, () => TwoAngles(At<Dq0F>(0), Column(100), Column(239), At<DqF>(200)));
    }

    [Fact]
    public void Columns_may_not_overlap_in_part()
    {
        Refuses(PartlyOverlaps, () =>
            DqF.FromAbcF(Column(0), Column(20), Column(40), Column(100), Column(200), Column(59))
        );
        Refuses(SharedColumn, () =>
            DqF.FromAbcF(Column(0), Column(20), Column(40), Column(60), Column(80), Column(80))
        );
    }

    // Five inputs, the angle and two outputs lie 30 apart, and then one of them is changed.
    [Theory]
    [InlineData(Unequal, 4, 120, 19)]
    [InlineData(Unequal, 5, 150, 21)]
    [InlineData(Short, 7, 210, 19)]
    [InlineData(PartlyOverlaps, 7, 121, Length)]
    [InlineData(PartlyOverlaps, 6, 169, Length)]
    [InlineData(SharedColumn, 7, 180, Length)]
    public void Many_columns_are_checked_as_few_are(string cause, int changed, int start, int length)
    {
        Refuses(cause, () => FiveDq.FromFivePhases(C(0), C(1), C(2), C(3), C(4), C(5), C(6), C(7)));

        Span<float> C(int column) => column == changed ? Column(start, length) : Column(30 * column);
    }

    [Fact]
    public void Spans_may_touch_and_a_long_destination_may_reach_over_an_input()
    {
        new float[] { 9, 9, 9, 1, -0.5f, -0.5f, 0 }.CopyTo(_memory, 0);
        Dq0F.FromAbcF(At<AbcF>(3, length: 1), Column(6, length: 1), At<Dq0F>(0, length: 2));
        Assert.Equal([1, 0, 0, 1, -0.5f, -0.5f, 0], _memory[..7]);
    }

    [Transform]
    private static partial void TwoAngles(
        ReadOnlySpan<Dq0F> source,
        ReadOnlySpan<float> from,
        ReadOnlySpan<float> to,
        Span<DqF> destination
    );

    private Span<float> Column(int start, int length = Length) => _memory.AsSpan(start, length);

    private Span<T> At<T>(int start, int length = Length)
        where T : struct => MemoryMarshal.Cast<float, T>(_memory.AsSpan(start))[..length];

    private void Refuses(string cause, Action call)
    {
        float[] before = [.. _memory];
        Assert.Contains(cause, Assert.Throws<ArgumentException>(call).Message);
        Assert.Equal(before, _memory);
    }
}
