using System;
using System.Runtime.InteropServices;
using Transforms;

namespace Consumer
{
    /// <summary>Spans of every length up to 100 against single values, bit for bit, and in place too.</summary>
    internal static class SpanChecks
    {
        private delegate void Structs<T, TSource, TResult>(
            ReadOnlySpan<TSource> source,
            ReadOnlySpan<T> theta,
            Span<TResult> destination
        );

        private delegate void Columns<T>(Memory<T>[] from, Memory<T> theta, Memory<T>[] to);

        public static void Run()
        {
            CheckFloat();
            CheckDouble();
            CheckFixedPoint();
        }

        private static void CheckFloat()
        {
            Func<float> narrow = Inputs.Narrow;
            Func<float> narrowAngle = Inputs.NarrowAngle;
            Check<float, Abc, Dq0>(narrow, narrowAngle, Dq0.FromAbc, Dq0.FromAbc, (i, t, o) =>
                Dq0.FromAbc(i[0].Span, i[1].Span, i[2].Span, t.Span, o[0].Span, o[1].Span, o[2].Span)
            );
            Check<float, Dq0, Abc>(
                narrow,
                narrowAngle,
                (v, t) => v.ToAbc(t),
                Dq0.ToAbc,
                (i, t, o) => Dq0.ToAbc(i[0].Span, i[1].Span, i[2].Span, t.Span, o[0].Span, o[1].Span, o[2].Span)
            );
            Check<float, Abc, Fifth>(narrow, narrowAngle, Fifth.FromAbc, Fifth.FromAbc, (i, t, o) =>
                Fifth.FromAbc(i[0].Span, i[1].Span, i[2].Span, t.Span, o[0].Span, o[1].Span)
            );
            Check<float, Fifth, Abc>(
                narrow,
                narrowAngle,
                (v, t) => v.ToAbc(t),
                Fifth.ToAbc,
                (i, t, o) => Fifth.ToAbc(i[0].Span, i[1].Span, t.Span, o[0].Span, o[1].Span, o[2].Span)
            );
            Check<float, Sensors, Dq>(narrow, narrowAngle, Dq.FromSensors, Dq.FromSensors, (i, t, o) =>
                Dq.FromSensors(i[0].Span, i[1].Span, t.Span, o[0].Span, o[1].Span)
            );
            SinCosF one = SinCosF.FromRadians(2);
            Check<float, Abc, Dq0>(
                narrow,
                narrowAngle,
                (v, t) => Dq0.FromAbc(v, one),
                (source, t, destination) => Dq0.FromAbc(source, one, destination)
            );
        }

        private static void CheckDouble()
        {
            Func<double> wide = Inputs.Wide;
            Func<double> wideAngle = Inputs.WideAngle;
            Check<double, AbcWide, Dq0Wide>(wide, wideAngle, Dq0Wide.FromAbcWide, Dq0Wide.FromAbcWide, (i, t, o) =>
                Dq0Wide.FromAbcWide(i[0].Span, i[1].Span, i[2].Span, t.Span, o[0].Span, o[1].Span, o[2].Span)
            );
            Check<double, AbcWide, DqWide>(wide, wideAngle, DqWide.FromAbcWide, DqWide.FromAbcWide);
            Check<double, DqWide, AbcWide>(wide, wideAngle, (v, t) => v.ToAbcWide(t), DqWide.ToAbcWide);
        }

        private static void CheckFixedPoint()
        {
            Func<short> q15 = Inputs.Q15;
            Check<short, AbcQ15, Dq0Q15>(q15, q15, Dq0Q15.FromAbcQ15, Dq0Q15.FromAbcQ15, (i, t, o) =>
                Dq0Q15.FromAbcQ15(i[0].Span, i[1].Span, i[2].Span, t.Span, o[0].Span, o[1].Span, o[2].Span)
            );
            Check<short, AbcQ15, DqQ15>(q15, q15, DqQ15.FromAbcQ15, DqQ15.FromAbcQ15);
            Check<short, DqQ15, AbcQ15>(q15, q15, (v, t) => v.ToAbcQ15(t), DqQ15.ToAbcQ15);
            Check<int, AbcQ31, Dq0Q31>(Inputs.Q31, Inputs.Q31, Dq0Q31.FromAbcQ31, Dq0Q31.FromAbcQ31);
        }

        private static void Check<T, TSource, TResult>(
            Func<T> number,
            Func<T> angle,
            Func<TSource, T, TResult> single,
            Structs<T, TSource, TResult> structs,
            Columns<T> columns = null
        )
            where T : struct, IConvertible
            where TSource : struct
            where TResult : struct
        {
            int inputs = Components<T, TSource>();
            int outputs = Components<T, TResult>();
            string name = typeof(TSource).Name + " to " + typeof(TResult).Name;
            for (int length = 0; length <= 100; length++)
            {
                // What lies past the inputs' length must stay as it is.
                T[] source = Inputs.Many(inputs * length, number);
                T[] theta = Inputs.Many(length, angle);
                T[] found = Inputs.Many(outputs * (length + 16), number);
                T[] expected = (T[])found.Clone();
                for (int index = 0; index < length; index++)
                {
                    As<T, TResult>(expected)[index] = single(As<T, TSource>(source)[index], theta[index]);
                }

                structs(As<T, TSource>(source), theta, As<T, TResult>(found));
                Program.Require(Same<T>(expected, found), name + " differs over structs");
                if (columns != null)
                {
                    CheckColumns(name, columns, Apart(source, inputs), theta, Apart(expected, outputs));
                }

                if (inputs == outputs)
                {
                    structs(As<T, TSource>(source), theta, As<T, TResult>(source));
                    Program.Require(Same<T>(expected.AsSpan(0, source.Length), source), name + " differs in place");
                }
            }
        }

        private static void CheckColumns<T>(
            string name,
            Columns<T> columns,
            Memory<T>[] from,
            T[] theta,
            Memory<T>[] wanted
        )
            where T : struct, IConvertible
        {
            Memory<T>[] to = Array.ConvertAll(wanted, column => column.ToArray().AsMemory());
            Array.ForEach(to, column => column.Span.Slice(0, theta.Length).Clear());
            columns(from, theta, to);
            for (int column = 0; column < to.Length; column++)
            {
                Program.Require(Same<T>(wanted[column].Span, to[column].Span), name + " differs over columns");
            }

            columns(from, theta, new[] { from[1], from[0], to[to.Length - 1] });
            Span<T> first = wanted[0].Span.Slice(0, theta.Length);
            Program.Require(Same<T>(first, from[1].Span), name + " differs over columns in place");
        }

        private static int Components<T, TFrame>()
            where T : struct
            where TFrame : struct => MemoryMarshal.Cast<TFrame, T>(new Span<TFrame>(new TFrame[1])).Length;

        private static Span<TFrame> As<T, TFrame>(T[] numbers)
            where T : struct
            where TFrame : struct => MemoryMarshal.Cast<T, TFrame>(numbers.AsSpan());

        private static Memory<T>[] Apart<T>(T[] interleaved, int count)
        {
            Memory<T>[] columns = Inputs.Many(count, () => new T[interleaved.Length / count].AsMemory());
            for (int index = 0; index < interleaved.Length; index++)
            {
                columns[index % count].Span[index / count] = interleaved[index];
            }

            return columns;
        }

        // Every number type widens to a double with no loss. Which NaN comes out is not promised.
        private static bool Same<T>(ReadOnlySpan<T> expected, ReadOnlySpan<T> found)
            where T : struct, IConvertible
        {
            for (int index = 0; index < expected.Length; index++)
            {
                double left = expected[index].ToDouble(null);
                double right = found[index].ToDouble(null);
                bool haveSameBits = BitConverter.DoubleToInt64Bits(left) == BitConverter.DoubleToInt64Bits(right);
                bool areNaN = double.IsNaN(left) && double.IsNaN(right);
                if (!haveSameBits && !areNaN)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
