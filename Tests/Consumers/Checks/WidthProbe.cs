using System;
using System.Runtime.InteropServices;
using Transforms;
using Transforms.CompilerServices;

namespace Consumer
{
    /// <summary>A kernel with no formula. It notes the widest vector that the span loops hand to it.</summary>
    internal struct WidthProbe : IKernel<Abc, Abc, float, float, float, SinCosF>
    {
        private static int _widest;

        public int Inputs => 3;

        public int Outputs => 3;

        public int Angles => 1;

        public VectorForms VectorForms => VectorForms.All;

        public static int Measure()
        {
            SpanLoops<WidthProbe, Abc, Abc, float, float, float, SinCosF>.Structs(
                new Abc[64],
                new Abc[64],
                new float[64]
            );
            return _widest;
        }

        public SinCosF Evaluate(float angle) => SinCosF.FromRadians(angle);

        public Abc Join(float first, float second, float third) =>
            new Abc
            {
                A = first,
                B = second,
                C = third,
            };

        public void Split(Abc value, out float first, out float second, out float third) =>
            (first, second, third) = (value.A, value.B, value.C);

        public Abc Apply<TAngles>(Abc value, ref TAngles angles, int index)
            where TAngles : struct, IAngleSource<SinCosF> => value;

        public void ApplyToLanes<TVector, TMath, TLanes>(TMath math, ref TLanes lanes)
            where TVector : struct
            where TMath : struct, ILaneMath<TVector>
            where TLanes : struct, ILanes<TVector> =>
            _widest = Math.Max(_widest, 8 * MemoryMarshal.AsBytes(new TVector[1].AsSpan()).Length);
    }
}
