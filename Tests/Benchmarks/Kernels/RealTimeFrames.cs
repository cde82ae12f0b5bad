namespace Transforms.Benchmarks;

[Phases(RealTime = true)]
internal readonly partial record struct RealTimeAbc(float A, float B, float C);

[Park(typeof(RealTimeAbc), Scaling.PowerVariant)]
internal readonly partial record struct RealTimeDq(float D, float Q);

/// <summary>The twin of <see cref="RealTimeDq"/> on the default tree.</summary>
[Park(typeof(Abc), Scaling.PowerVariant)]
internal readonly partial record struct DefaultDq(float D, float Q);
