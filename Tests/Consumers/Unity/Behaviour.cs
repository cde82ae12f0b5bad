using Transforms;

namespace Consumer
{
    internal static partial class Behaviour
    {
        [Transform]
        public static partial Dq0 Measure(this AbcQ15 adc, float theta);

        public static float Mistake(AbcQ15 adc, Abc phases) => adc.Measure(1).D - phases.A;
    }
}
