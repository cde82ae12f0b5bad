using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Transforms.Tests.Numbers;

/// <summary>Every sine and cosine comes back from JSON with all its bits.</summary>
public partial class StoredAngleTests
{
    [Fact]
    public void Every_type_comes_back_whole()
    {
        var random = new Random(1);
        Bundle[] bundles = [default, .. Enumerable.Range(0, 2000).Select(index => Draw(random, index))];
        var sparse = new JsonSerializerOptions(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        };
        Assert.Equal(bundles, JsonSerializer.Deserialize<Bundle[]>(JsonSerializer.Serialize(bundles)));
        Assert.Equal(bundles, JsonSerializer.Deserialize<Bundle[]>(JsonSerializer.Serialize(bundles, sparse), sparse));

        string text = JsonSerializer.Serialize(bundles, Generated.Default.BundleArray);
        Assert.Equal(bundles, JsonSerializer.Deserialize(text, Generated.Default.BundleArray));
        Assert.Equal(bundles, Reversed(JsonNode.Parse(text)).Deserialize<Bundle[]>());
    }

    [Fact]
    public void The_text_is_what_earlier_releases_wrote()
    {
        const string Text = """{"Sin":32767,"Cos":0,"WideSin":32768,"WideCos":0,"BinaryAngle":16384}""";
        Assert.Equal(Text, JsonSerializer.Serialize(NarrowSinCosQ15.FromBinaryAngle(16384)));
        Assert.Equal(NarrowSinCosQ15.FromBinaryAngle(16384), JsonSerializer.Deserialize<NarrowSinCosQ15>(Text));
    }

    [Theory]
    [InlineData(typeof(SinCosQ15), 0, 1073741825)]
    [InlineData(typeof(SinCosQ31), long.MinValue, 0)]
    [InlineData(typeof(NarrowSinCosQ15), 32768, -32768)]
    [InlineData(typeof(NarrowSinCosQ31), int.MinValue, 0)]
    public void A_pair_on_which_a_kernel_could_wrap_is_refused(Type type, long sin, long cos) =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            JsonSerializer.Deserialize($$"""{"WideSin":{{sin}},"WideCos":{{cos}}}""", type)
        );

    private static Bundle Draw(Random random, int index)
    {
        int angle = index < 8 ? index << 29 : random.Next(int.MinValue, int.MaxValue);
        (int sin, int cos) = (random.Next(int.MinValue, int.MaxValue), random.Next(int.MinValue, int.MaxValue));
        bool isPair = index % 3 == 2;
        return new Bundle(
            SinCosF.FromRadians(angle * 1e-9f),
            SinCos.FromRadians(angle * 1e-9),
            isPair ? new((short)sin, (short)cos) : -SinCosQ15.FromBinaryAngle((short)(angle >> 16)),
            isPair ? new(sin, cos) : -SinCosQ31.FromBinaryAngle(angle),
            isPair ? new((short)sin, (short)cos) : -NarrowSinCosQ15.FromBinaryAngle((short)(angle >> 16)),
            isPair ? new(sin, cos) : -NarrowSinCosQ31.FromBinaryAngle(angle)
        );
    }

    // A database may keep the properties in any order.
    private static JsonNode Reversed(JsonNode node) =>
        node switch
        {
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            JsonObject members => new JsonObject(
                members.Reverse().Select(each => KeyValuePair.Create(each.Key, Reversed(each.Value)))
            ),
            _ => node.DeepClone(),
        };

    internal record struct Bundle(
        SinCosF Float,
        SinCos Double,
        SinCosQ15 Q15,
        SinCosQ31 Q31,
        NarrowSinCosQ15 NarrowQ15,
        NarrowSinCosQ31 NarrowQ31
    );

    [JsonSerializable(typeof(Bundle[]))]
    internal sealed partial class Generated : JsonSerializerContext;
}
