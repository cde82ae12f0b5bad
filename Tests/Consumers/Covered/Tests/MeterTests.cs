using Xunit;

namespace Plant
{
    public class MeterTests
    {
        [Fact]
        public void MeasuresBalancedPhases() => Assert.Equal(1, Meter.Amplitude(1, -0.5f), 1e-6);
    }
}
