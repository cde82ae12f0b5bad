namespace Transforms.Analyzers.Words;

/// <summary>What a name says of a value that is used as an angle.</summary>
public static class AngleNames
{
    /// <summary>Whether it names a speed. In geometry, unlike in a drive, ω is as often an angle.</summary>
    public static bool IsSpeed(string name, bool omegaIsSpeed)
    {
        IReadOnlyList<string> words = Spelling.Of(name).Words;

        // The last word is the noun, unless it says when an angle holds, as in thetaLowSpeed.
        bool endsAsSpeed =
            words is [_, .., var last]
            && SaysSpeed(last)
            && !Lexicon.Omega.Contains(last)
            && !IsGap(name)
            && !words.Take(words.Count - 2).Any(Lexicon.Angle.MayContain)
            && !words.Any(word => Lexicon.Time.MayContain(word) || Lexicon.Integral.Contains(word));
        return endsAsSpeed || (words.Any(SaysSpeed) && words.All(word => SaysSpeed(word) || IsKindOfSpeed(word)));

        bool SaysSpeed(string word) =>
            Lexicon.Omega.Contains(word) ? omegaIsSpeed : Lexicon.Rate.Contains(word) || Lexicon.Speed.Contains(word);
    }

    public static bool IsAngle(string name) => Lexicon.Angle.MayBeIn(name);

    public static bool MayBeRate(string name) =>
        Lexicon.Speed.MayBeIn(name) || Lexicon.Rate.IsIn(name) || MeasureNames.Of(name)?.Measure.IsSpeed() == true;

    /// <summary>Whether it names a time. The k of <c>kPolePairs</c> is no count of steps.</summary>
    public static bool IsTime(string name) =>
        Lexicon.Time.IsIn(name) || (Lexicon.Time.MayBeIn(name) && Spelling.Of(name).Words is not ["k", _, ..]);

    /// <summary>Whether it names the pole pairs, a sign, or an integer that is no rate of sampling.</summary>
    public static bool IsCount(string name, bool isInteger) =>
        !MayBeRate(name)
        && !Lexicon.Ratio.IsIn(name)
        && (isInteger || Lexicon.Sign.IsIn(name) || (Lexicon.Poles.IsIn(name) && MeasureNames.Of(name) is null));

    /// <summary>Whether it names what lies between two angles, which does not go round.</summary>
    public static bool IsGap(string name) =>
        Lexicon.Offset.IsIn(name) || Lexicon.Increment.IsIn(name) || Lexicon.Gap.IsIn(name);

    /// <summary>Whether it names a factor such as <c>RadToDeg</c>.</summary>
    public static bool IsChangeOfUnit(string name) =>
        !MayBeRate(name)
        && (Lexicon.Radians.IsIn(name) || Lexicon.Degrees.IsIn(name) || Lexicon.Mathematical.IsIn(name));

    /// <summary>Whether a variable is called after a named angle, as <c>yaw</c> and <c>yawAngle</c> are.</summary>
    public static bool IsCalledAfter(string variable, RunTimeAngle angle) =>
        angle.Name is { } name && (variable == name || (Stem(name).Any() && Stem(variable).SequenceEqual(Stem(name))));

    /// <summary>Whether it names an angular velocity or a torque. The last word is the noun, so torqueArm is none.</summary>
    /// <param name="name">The name.</param>
    /// <param name="frames">The words of the frames' names, which may follow the noun.</param>
    public static bool IsAxial(string name, ICollection<string> frames)
    {
        IReadOnlyList<string> words = Spelling.Of(name).Words;
        int noun = words
            .ToList()
            .FindLastIndex(word =>
                !(frames.Contains(word) || IsKindOfSpeed(word) || Lexicon.KindOfQuantity.Contains(word))
            );
        return noun < 0
            ? words is [var only] && Lexicon.Angular.Contains(only)
            : !words.Take(noun).Any(Lexicon.BeforeResult.Contains)
                && (
                    Lexicon.Axial.Contains(words[noun])
                    || (noun > 0 && Lexicon.Angular.Contains(words[noun - 1]) && Lexicon.Motion.Contains(words[noun]))
                );
    }

    public static bool IsElectricalAngle(string name) =>
        IsAngle(name)
        && Lexicon.Electrical.MayBeIn(name)
        && !Lexicon.Mechanical.MayBeIn(name)
        && !Lexicon.Ratio.IsIn(name)
        && !Lexicon.Offset.IsIn(name);

    private static bool IsKindOfSpeed(string word) =>
        Lexicon.KindOfSpeed.Contains(word)
        || Lexicon.Electrical.MayContain(word)
        || Lexicon.Mechanical.MayContain(word)
        || Lexicon.Radians.Contains(word);

    private static IEnumerable<string> Stem(string name) =>
        Spelling.Of(name).Words.Where(word => !Lexicon.Angle.MayContain(word));
}
