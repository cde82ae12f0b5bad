using System.Runtime.CompilerServices;

namespace Transforms.Generator.Model;

/// <summary>Remembers what is derived from a frame, outside it, so that frames still compare by value.</summary>
internal sealed class PerFrame<T>(Func<Frame, T> derive)
    where T : class
{
    private readonly ConditionalWeakTable<Frame, T> _known = new();
    private readonly ConditionalWeakTable<Frame, T>.CreateValueCallback _derive = derive.Invoke;

    public T Of(Frame frame) => _known.GetValue(frame, _derive);
}
