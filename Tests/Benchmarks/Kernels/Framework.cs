using System.Numerics;
using System.Numerics.Tensors;

namespace Transforms.Benchmarks;

// The main job, composed of what .NET itself offers.
internal struct ByMatrix : IStep<Abc, float, Dq0>
{
    private static readonly Matrix4x4 Clarke = Matrix4x4.Create(
        new Vector4(2f / 3, 0, 1f / 3, 0),
        new Vector4(-1f / 3, 0.577350269f, 1f / 3, 0),
        new Vector4(-1f / 3, -0.577350269f, 1f / 3, 0),
        Vector4.UnitW
    );

    public static Dq0 Apply(Abc value, float angle)
    {
        Vector3 stator = Vector3.TransformNormal(new Vector3(value.A, value.B, value.C), Clarke);
        Vector3 rotor = Vector3.TransformNormal(stator, Matrix4x4.CreateRotationZ(-angle));
        return new(rotor.X, rotor.Y, rotor.Z);
    }
}

internal sealed class ByTensors(Buffers<float> b)
{
    private readonly float[] _sin = new float[b.Length];
    private readonly float[] _cos = new float[b.Length];
    private readonly float[] _alpha = new float[b.Length];
    private readonly float[] _beta = new float[b.Length];

    public void Run()
    {
        TensorPrimitives.SinCos<float>(b.Theta, _sin, _cos);
        TensorPrimitives.Add<float>(b.A, b.B, b.Z);
        TensorPrimitives.AddMultiply<float>(b.Z, b.C, 1f / 3, b.Z);
        TensorPrimitives.Subtract<float>(b.A, b.Z, _alpha);
        TensorPrimitives.Subtract<float>(b.B, b.C, _beta);
        TensorPrimitives.Multiply<float>(_beta, 0.577350269f, _beta);
        TensorPrimitives.Multiply<float>(_alpha, _cos, b.X);
        TensorPrimitives.MultiplyAddEstimate<float>(_beta, _sin, b.X, b.X);
        TensorPrimitives.Multiply<float>(_alpha, _sin, _alpha);
        TensorPrimitives.Multiply<float>(_beta, _cos, _beta);
        TensorPrimitives.Subtract<float>(_beta, _alpha, b.Y);
    }
}
