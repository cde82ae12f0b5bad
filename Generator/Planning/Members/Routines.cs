namespace Transforms.Generator.Planning.Members;

/// <summary>The routines of a frame's members. In fixed point, each family's name has "Fixed" before it.</summary>
internal static class Routines
{
    public static readonly Routine Length2 = new("Geometry", "Length", ["√({0}² + {1}²)"]);
    public static readonly Routine Length3 = new("Geometry", "Length", ["√({0}² + {1}² + {2}²)"]);
    public static readonly Routine Angle = new("Geometry", "Angle", ["atan2({1}, {0})"]);

    public static readonly Routine Evaluate = new("Geometry", "Evaluate", ["sin({0})", "cos({0})"]);

    public static readonly Routine Direction = new(
        "Geometry",
        "Direction",
        ["{1} / √({0}² + {1}²)", "{0} / √({0}² + {1}²)"]
    );

    public static readonly Routine Limit2 = new(
        "Geometry",
        "Limit",
        ["{0} · min(1, {2} / √({0}² + {1}²))", "{1} · min(1, {2} / √({0}² + {1}²))"]
    );

    public static readonly Routine Limit3 = new(
        "Geometry",
        "Limit",
        [
            "{0} · min(1, {3} / √({0}² + {1}² + {2}²))",
            "{1} · min(1, {3} / √({0}² + {1}² + {2}²))",
            "{2} · min(1, {3} / √({0}² + {1}² + {2}²))",
        ]
    );

    public static readonly Routine LimitFirst = new(
        "Geometry",
        "LimitFirst",
        [
            "{0} within ±{2} if {3} is X, and else within ±√({2}² − {1}²)",
            "{1} within ±{2} if {3} is Y, and else within ±√({2}² − {0}²)",
        ]
    );

    public static readonly Routine Larger = new("Modulation", "Larger", ["max({0}, {1})"]);
    public static readonly Routine Smaller = new("Modulation", "Smaller", ["min({0}, {1})"]);
    public static readonly Routine Positive = new("Modulation", "Positive", ["max({0}, 0)"]);

    /// <summary>From what a demand needs, the bus and, in floating point, a number that is NaN if any phase is.</summary>
    public static readonly Routine Range = new("Modulation", "Range", ["max({0}, {1})"]);

    public static readonly Routine Share = new("Modulation", "Share", ["{0} / {1}"]);

    public static readonly Routine Confine = new("Bounded", "Confine", ["{0} within ±{1}"]);
    public static readonly Routine IsBetween = new("Bounded", "IsBetween", ["{1} ≤ {0} < {2}"]) { IsCondition = true };
    public static readonly Routine IsX = new("Bounded", "IsX", ["{0} is X"]) { IsCondition = true };

    public static readonly Routine Exceeds = new("Bounded", "Exceeds", ["{0} / {1} > {2} / {3}"])
    {
        IsCondition = true,
    };
    public static readonly Routine Portion = new("Bounded", "Portion", ["{0} · {1} / {2}"]);

    /// <summary>With <see cref="CountsPoint"/> bits after the point.</summary>
    public static readonly Routine Counts = new("Bounded", "Counts", ["{2} · {0} / {1}"]);

    public const int CountsPoint = 14;
}
