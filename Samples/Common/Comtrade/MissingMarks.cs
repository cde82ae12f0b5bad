namespace Samples.Common;

/// <summary>The numbers that COMTRADE stores in place of a sample that is missing.</summary>
internal static class MissingMarks
{
    private const double Text = 99999;
    private const double TextOf1991 = 999999;

    /// <summary>Whether a number is a mark in some file of text.</summary>
    public static bool MayBe(double number) => Math.Abs(number) is Text or TextOf1991;

    public static double[] Of(Configuration configuration, AnalogChannel channel) =>
        configuration.Format == DataFormat.Ascii && channel.Minimum > -Text
            ? [-Text, .. OfTheStandard(configuration, channel)]
            : OfTheStandard(configuration, channel);

    private static double[] OfTheStandard(Configuration configuration, AnalogChannel channel) =>
        (configuration.Format, configuration.Is1991) switch
        {
            // Recorders mix up the revisions' marks, so the other's counts too unless it is in the channel's range.
            (DataFormat.Ascii, true) => channel.Maximum > Text ? [TextOf1991] : [TextOf1991, Text],
            (DataFormat.Ascii, false) => channel.Maximum > TextOf1991 ? [Text] : [Text, TextOf1991],
            (DataFormat.Binary, true) => [-1, short.MinValue],
            (DataFormat.Binary, false) => [short.MinValue],
            (DataFormat.Binary32, _) => [int.MinValue],
            _ => [float.MinValue, double.PositiveInfinity, double.NegativeInfinity],
        };
}
